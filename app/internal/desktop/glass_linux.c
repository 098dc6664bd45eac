//go:build desktop || dev || bindings

#include "glass_linux.h"

#include <X11/Xproto.h>
#include <X11/Xutil.h>
#include <X11/extensions/XInput2.h>
#include <X11/extensions/Xrandr.h>
#include <X11/extensions/shape.h>
#include <X11/keysym.h>
#include <stdlib.h>

static void listen_for(Glass *glass, Window window, const int *types) {
	unsigned char bits[XIMaskLen(XI_LASTEVENT)] = {0};
	for (; *types; types++) XISetMask(bits, *types);
	XISelectEvents(glass->display, window, &(XIEventMask){XIAllMasterDevices, sizeof bits, bits}, 1);
}

Bool glass_open(Glass *glass) {
	Display *display = glass->display = XOpenDisplay(NULL);
	if (!display) return False;
	int unused, major = 2, minor = 2;
	if (!XQueryExtension(display, "XInputExtension", &glass->xinput, &unused, &unused) ||
		XIQueryVersion(display, &major, &minor) != Success || DefaultDepth(display, DefaultScreen(display)) < 15) {
		XCloseDisplay(display);
		return False;
	}
	glass->root = DefaultRootWindow(display);
	// Raw events arrive whichever window is touched, even while a game has grabbed the input.
	listen_for(glass, glass->root, (int[]){XI_RawTouchBegin, XI_RawTouchUpdate, XI_RawTouchEnd,
		XI_RawButtonPress, XI_RawButtonRelease, XI_RawKeyPress, 0});
	return True;
}

XRectangle glass_bounds(Glass *glass) {
	int count = 0, x, y;
	unsigned width, height, unused;
	Window root;
	XGetGeometry(glass->display, glass->root, &root, &x, &y, &width, &height, &unused, &unused);
	XRectangle bounds = {0, 0, width, height};
	// The primary monitor is listed first.
	XRRMonitorInfo *monitors = XRRGetMonitors(glass->display, glass->root, True, &count);
	if (count > 0) bounds = (XRectangle){monitors->x, monitors->y, monitors->width, monitors->height};
	if (monitors) XRRFreeMonitors(monitors);
	return bounds;
}

static unsigned long channel(unsigned value, unsigned alpha, unsigned long mask) {
	return (unsigned long)((double)mask * value / alpha) & mask;
}

// The server repaints a window from its background, and a shape needs no compositor.
static void paint(Glass *glass, Window window, const unsigned char *pixels, int side) {
	Display *display = glass->display;
	int screen = DefaultScreen(display), depth = DefaultDepth(display, screen), stride = (side + 7) / 8;
	XImage *image = XCreateImage(display, DefaultVisual(display, screen), depth, ZPixmap, 0, calloc(side * side, 4), side, side, 32, 0);
	char *solid = calloc(side, stride);
	for (int y = 0; y < side; y++) {
		for (int x = 0; x < side; x++, pixels += 4) {
			if (pixels[3] < 128) continue;
			solid[y * stride + x / 8] |= 1 << x % 8;
			XPutPixel(image, x, y, channel(pixels[0], pixels[3], image->red_mask) |
				channel(pixels[1], pixels[3], image->green_mask) | channel(pixels[2], pixels[3], image->blue_mask));
		}
	}
	Pixmap face = XCreatePixmap(display, window, side, side, depth), shape = XCreateBitmapFromData(display, window, solid, side, side);
	XPutImage(display, face, DefaultGC(display, screen), image, 0, 0, 0, 0, side, side);
	XSetWindowBackgroundPixmap(display, window, face);
	XShapeCombineMask(display, window, ShapeBounding, 0, 0, shape, ShapeSet);
	XFreePixmap(display, face);
	XFreePixmap(display, shape);
	XDestroyImage(image);
	free(solid);
}

void glass_show(Glass *glass, int slot, const unsigned char *pixels, int x, int y, int side) {
	Display *display = glass->display;
	if (glass->slots[slot]) XDestroyWindow(display, glass->slots[slot]);
	glass->slots[slot] = None;
	if (!pixels) return;
	Window window = glass->slots[slot] = XCreateWindow(display, glass->root, x, y, side, side, 0, CopyFromParent,
		InputOutput, CopyFromParent, CWOverrideRedirect, &(XSetWindowAttributes){.override_redirect = True});
	paint(glass, window, pixels, side);
	XStoreName(display, window, slot == HOME_SLOT ? "Pawpass home" : "Pawpass warning");
	if (slot == HOME_SLOT) {
		glass->home = (XRectangle){x, y, side, side};
		listen_for(glass, window, (int[]){XI_TouchBegin, XI_TouchUpdate, XI_TouchEnd, XI_ButtonPress, XI_ButtonRelease, 0});
	} else {
		XShapeCombineRectangles(display, window, ShapeInput, 0, 0, NULL, 0, ShapeSet, Unsorted);
	}
	XMapRaised(display, window);
}

void glass_raise(Glass *glass) {
	// The order never changes, or each round would repaint them.
	Window top[SLOTS];
	int count = 0;
	for (int slot = 0; slot < SLOTS; slot++) {
		if (glass->slots[slot]) top[count++] = glass->slots[slot];
	}
	if (count == 0) return;
	XRaiseWindow(glass->display, top[0]);
	XRestackWindows(glass->display, top, count);
}

static Bool on_home(Glass *glass, int x, int y) {
	XRectangle home = glass->home;
	return x >= home.x && y >= home.y && x < home.x + home.width && y < home.y + home.height;
}

// A raw event has no place, but the pointer follows the first finger.
static Bool pointer_on_home(Glass *glass) {
	Window window;
	int x, y, unused;
	unsigned buttons;
	return XQueryPointer(glass->display, glass->root, &window, &window, &x, &y, &unused, &unused, &buttons) && on_home(glass, x, y);
}

// A tap starts and ends on the way home, so a stroke that crosses it is none.
static Bool is_tap(Glass *glass, XGenericEventCookie *event) {
	XIDeviceEvent *own = event->data;
	switch (event->evtype) {
	case XI_TouchBegin:
	case XI_ButtonPress:
		glass->pressed = True;
		return False;
	case XI_TouchEnd:
	case XI_ButtonRelease:
		return glass->pressed && on_home(glass, own->root_x, own->root_y);
	case XI_RawTouchBegin:
	case XI_RawButtonPress:
		glass->pressed_raw = pointer_on_home(glass);
		return False;
	case XI_RawTouchEnd:
	case XI_RawButtonRelease:
		return glass->pressed_raw && pointer_on_home(glass);
	}
	return False;
}

int glass_events(Glass *glass) {
	int seen = 0;
	while (XPending(glass->display)) {
		XEvent event;
		XNextEvent(glass->display, &event);
		if (event.type != GenericEvent || event.xcookie.extension != glass->xinput || !XGetEventData(glass->display, &event.xcookie)) continue;
		seen |= TOUCHED | (is_tap(glass, &event.xcookie) ? WENT_HOME : 0);
		XIRawEvent *raw = event.xcookie.data;
		if (raw->evtype == XI_RawButtonPress) glass->clicking = !(raw->flags & XIPointerEmulated);
		if (raw->evtype == XI_RawButtonRelease) glass->clicking = False;
		XFreeEventData(glass->display, &event.xcookie);
	}
	return seen;
}

static Bool is_down(Glass *glass, const char *keys, KeySym symbol) {
	KeyCode code = XKeysymToKeycode(glass->display, symbol);
	return code && keys[code / 8] & 1 << code % 8;
}

int glass_held(Glass *glass) {
	char keys[32];
	XQueryKeymap(glass->display, keys);
	Bool a_switch = glass->clicking;
	for (const KeySym *key = (KeySym[]){XK_space, XK_Return, XK_1, XK_2, NoSymbol}; *key; key++) a_switch |= is_down(glass, keys, *key);
	return (is_down(glass, keys, XK_Escape) ? ESCAPE_HELD : 0) | (a_switch ? SWITCH_HELD : 0);
}

int glass_property(Glass *glass, Window window, const char *name, unsigned long *into, int most) {
	Atom type;
	int format;
	unsigned long count = 0, left, *values = NULL;
	if (XGetWindowProperty(glass->display, window, XInternAtom(glass->display, name, False), 0, most, False,
			AnyPropertyType, &type, &format, &count, &left, (unsigned char **)&values) != Success || format != 32) count = 0;
	for (unsigned long i = 0; i < count; i++) into[i] = values[i];
	if (values) XFree(values);
	return count;
}

static void ask_manager(Glass *glass, Window window, const char *what, long first, long second) {
	XEvent event = {.xclient = {.type = ClientMessage, .window = window, .format = 32,
		.message_type = XInternAtom(glass->display, what, False), .data.l = {first, second}}};
	XSendEvent(glass->display, glass->root, False, SubstructureRedirectMask | SubstructureNotifyMask, &event);
}

// The numbers are those of the Extended Window Manager Hints.
enum { ADD_STATE = 1, FROM_PAGER = 2 };

void glass_fullscreen(Glass *glass, Window window) {
	XSizeHints hints = {0};
	long supplied;
	// A window of a fixed size would paint only a corner of the screen.
	if (XGetWMNormalHints(glass->display, window, &hints, &supplied) && hints.flags & PMaxSize && hints.min_width == hints.max_width) return;
	ask_manager(glass, window, "_NET_WM_STATE", ADD_STATE, XInternAtom(glass->display, "_NET_WM_STATE_FULLSCREEN", False));
}

void glass_activate(Glass *glass, Window window) {
	// A fullscreen kiosk stays on top while it has the focus, so a window that wants none is given it all the same.
	XWMHints *hints = XGetWMHints(glass->display, window);
	if (hints && hints->flags & InputHint && !hints->input) XSetInputFocus(glass->display, window, RevertToPointerRoot, CurrentTime);
	if (hints) XFree(hints);
	ask_manager(glass, window, "_NET_ACTIVE_WINDOW", FROM_PAGER, CurrentTime);
}

static XErrorHandler next_handler;

static int ignore_closed_windows(Display *display, XErrorEvent *error) {
	return error->error_code == BadWindow || error->request_code == X_SetInputFocus ? 0 : next_handler(display, error);
}

void glass_tolerate_closed_windows(void) { next_handler = XSetErrorHandler(ignore_closed_windows); }
