#include <X11/Xlib.h>

#define SLOTS 2
#define HOME_SLOT 0
#define TOUCHED 1
#define WENT_HOME 2
#define ESCAPE_HELD 1
#define SWITCH_HELD 2

// Glass has a connection of its own to the X server, so it works whatever GTK is doing.
typedef struct {
	Display *display;
	Window root, slots[SLOTS];
	XRectangle home;
	int xinput;
	// Whether a press began on the way home, as its window saw it and as the whole screen did.
	Bool pressed, pressed_raw;
	// Whether a mouse's button is down. A finger is none.
	Bool clicking;
} Glass;

Bool glass_open(Glass *glass);
XRectangle glass_bounds(Glass *glass);
// pixels are side by side premultiplied RGBA, or NULL to empty the slot.
void glass_show(Glass *glass, int slot, const unsigned char *pixels, int x, int y, int side);
void glass_raise(Glass *glass);
// glass_events returns TOUCHED and WENT_HOME for what has arrived.
int glass_events(Glass *glass);
// glass_held returns ESCAPE_HELD and SWITCH_HELD for what is down now.
int glass_held(Glass *glass);
// glass_property copies up to most numbers from a window's property, and returns how many.
int glass_property(Glass *glass, Window window, const char *name, unsigned long *into, int most);
void glass_fullscreen(Glass *glass, Window window);
void glass_activate(Glass *glass, Window window);
// A game's window can close while it is being asked about, which by default ends the process.
void glass_tolerate_closed_windows(void);
