//go:build desktop || dev || bindings

package desktop

/*
#cgo pkg-config: x11 xext xi xrandr
#include <stdlib.h>
#include "glass_linux.h"
*/
import "C"

import (
	"image"
	"os"
	"sync"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"

	"pawpass/app/internal/school"
)

const mostWindows = 256

var tolerateClosedWindows = sync.OnceFunc(func() { C.glass_tolerate_closed_windows() })

// x11 is glass made of override-redirect windows, which no window manager moves or covers.
type x11 struct {
	c      *C.Glass
	owners map[C.Window]owner
}

type owner int

const (
	someoneElse owner = iota + 1
	theKiosk
	theGame
)

func openGlass() (glass, error) {
	g := &x11{c: new(C.Glass), owners: map[C.Window]owner{}}
	if C.glass_open(g.c) == 0 {
		return nil, school.Errorf(school.Unavailable,
			"Programs and web games need an X11 session, where the way home can stay on top. Log this tablet in to one.")
	}
	tolerateClosedWindows()
	for _, window := range g.property(g.c.root, "_NET_CLIENT_LIST") {
		if g.owners[window] = g.ownerOf(window, func(int) bool { return false }); g.owners[window] == theGame {
			g.owners[window] = someoneElse
		}
	}
	return g, nil
}

func (g *x11) close() { C.XCloseDisplay(g.c.display) }

func (g *x11) bounds() image.Rectangle {
	r := C.glass_bounds(g.c)
	return image.Rect(0, 0, int(r.width), int(r.height)).Add(image.Pt(int(r.x), int(r.y)))
}

func (g *x11) show(slot int, picture *image.RGBA, at image.Point) {
	if picture == nil {
		C.glass_show(g.c, C.int(slot), nil, 0, 0, 0)
		return
	}
	C.glass_show(g.c, C.int(slot), (*C.uchar)(&picture.Pix[0]), C.int(at.X), C.int(at.Y), C.int(picture.Rect.Dx()))
}

func (g *x11) property(window C.Window, name string) []C.ulong {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	values := make([]C.ulong, mostWindows)
	return values[:C.glass_property(g.c, window, text, &values[0], mostWindows)]
}

// raise also makes each main window of the game fullscreen when it first appears.
func (g *x11) raise(owns func(pid int) bool) {
	var covered, topmost C.Window
	for _, window := range g.property(g.c.root, "_NET_CLIENT_LIST_STACKING") {
		if g.owners[window] == 0 {
			if g.owners[window] = g.ownerOf(window, owns); g.owners[window] == theGame && len(g.property(window, "WM_TRANSIENT_FOR")) == 0 {
				C.glass_fullscreen(g.c, window)
			}
		}
		switch g.owners[window] {
		case theGame:
			covered, topmost = 0, window
		case theKiosk:
			covered = topmost
		}
	}
	if covered != 0 {
		C.glass_activate(g.c, covered)
	}
	C.glass_raise(g.c)
}

// ownerOf gives the game any window that does not say whose it is.
func (g *x11) ownerOf(window C.Window, owns func(pid int) bool) owner {
	switch pid := g.property(window, "_NET_WM_PID"); {
	case len(pid) == 0 || owns(int(pid[0])):
		return theGame
	case int(pid[0]) == os.Getpid():
		return theKiosk
	}
	return someoneElse
}

func (g *x11) wait(patience time.Duration) (touched, home bool) {
	seen := C.glass_events(g.c)
	for deadline := time.Now().Add(patience); seen&C.WENT_HOME == 0 && time.Until(deadline) > 0; seen |= C.glass_events(g.c) {
		ready := []unix.PollFd{{Fd: int32(C.XConnectionNumber(g.c.display)), Events: unix.POLLIN}}
		_, _ = unix.Poll(ready, int(time.Until(deadline).Milliseconds())+1) // An interruption only means another round.
	}
	return seen&C.TOUCHED != 0, seen&C.WENT_HOME != 0
}

func (g *x11) held() (escape, aSwitch bool) {
	down := C.glass_held(g.c)
	return down&C.ESCAPE_HELD != 0, down&C.SWITCH_HELD != 0
}
