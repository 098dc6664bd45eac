package desktop

import (
	"image"
	"slices"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	user32 = windows.NewLazySystemDLL("user32.dll")
	gdi32  = windows.NewLazySystemDLL("gdi32.dll")

	createWindow     = user32.NewProc("CreateWindowExW")
	destroyWindow    = user32.NewProc("DestroyWindow")
	updateLayered    = user32.NewProc("UpdateLayeredWindow")
	setWindowPos     = user32.NewProc("SetWindowPos")
	setForeground    = user32.NewProc("SetForegroundWindow")
	systemMetrics    = user32.NewProc("GetSystemMetrics")
	lastInput        = user32.NewProc("GetLastInputInfo")
	keyState         = user32.NewProc("GetAsyncKeyState")
	peekMessage      = user32.NewProc("PeekMessageW")
	dispatchMessage  = user32.NewProc("DispatchMessageW")
	waitForMessage   = user32.NewProc("MsgWaitForMultipleObjects")
	createDC         = gdi32.NewProc("CreateCompatibleDC")
	deleteDC         = gdi32.NewProc("DeleteDC")
	createDIBSection = gdi32.NewProc("CreateDIBSection")
	selectObject     = gdi32.NewProc("SelectObject")
	deleteObject     = gdi32.NewProc("DeleteObject")
)

// The names are those of the Windows API.
const (
	wsPopup, ssNotify                            = 0x80000000, 0x100
	wsExTopmost, wsExTransparent, wsExToolWindow = 0x8, 0x20, 0x80
	wsExLayered, wsExNoActivate                  = 0x80000, 0x8000000
	swpNoSize, swpNoMove                         = 0x1, 0x2
	swpNoActivate, swpShowWindow                 = 0x10, 0x40
	hwndTopmost                                  = ^uintptr(0)
	wmLButtonDown, wmLButtonUp, wmRButtonUp      = 0x201, 0x202, 0x205
	smCxScreen, smCyScreen                       = 0, 1
	pmRemove, qsAllInput, ulwAlpha               = 1, 0x4ff, 2
)

type point struct{ x, y int32 }

// layered is glass made of topmost layered windows. A touch reaches them as a click.
type layered struct {
	windows   [slots]uintptr
	lastInput uint32
	pressed   bool
}

func openGlass() (glass, error) {
	g := &layered{}
	for slot, passThrough := range [slots]uintptr{warningSlot: wsExTransparent} {
		var err error
		g.windows[slot], _, err = createWindow.Call(wsExLayered|wsExTopmost|wsExToolWindow|wsExNoActivate|passThrough,
			uintptr(unsafe.Pointer(windows.StringToUTF16Ptr("STATIC"))), 0, wsPopup|ssNotify, 0, 0, 0, 0, 0, 0, 0, 0)
		if g.windows[slot] == 0 {
			g.close()
			return nil, err
		}
	}
	return g, nil
}

func (g *layered) close() {
	for _, window := range g.windows {
		_, _, _ = destroyWindow.Call(window)
	}
}

func (g *layered) bounds() image.Rectangle {
	width, _, _ := systemMetrics.Call(smCxScreen)
	height, _, _ := systemMetrics.Call(smCyScreen)
	return image.Rect(0, 0, int(width), int(height))
}

func (g *layered) show(slot int, picture *image.RGBA, at image.Point) {
	if picture == nil {
		picture = image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	place, size := point{int32(at.X), int32(at.Y)}, point{int32(picture.Rect.Dx()), int32(picture.Rect.Dy())}
	// BITMAPINFOHEADER, for 32 bits a pixel with the top row first.
	header := [10]int32{40, size.x, -size.y, 32<<16 | 1}
	var bits *byte
	bitmap, _, _ := createDIBSection.Call(0, uintptr(unsafe.Pointer(&header)), 0, uintptr(unsafe.Pointer(&bits)), 0, 0)
	if bitmap == 0 {
		return
	}
	defer deleteObject.Call(bitmap)
	pixels := unsafe.Slice(bits, len(picture.Pix))
	copy(pixels, picture.Pix)
	for pixel := range slices.Chunk(pixels, 4) {
		pixel[0], pixel[2] = pixel[2], pixel[0]
	}
	canvas, _, _ := createDC.Call(0)
	defer deleteDC.Call(canvas)
	_, _, _ = selectObject.Call(canvas, bitmap)
	// BLENDFUNCTION, for the picture's own alpha.
	blend, origin := [4]byte{0, 0, 255, 1}, point{}
	_, _, _ = updateLayered.Call(g.windows[slot], 0, uintptr(unsafe.Pointer(&place)), uintptr(unsafe.Pointer(&size)),
		canvas, uintptr(unsafe.Pointer(&origin)), 0, uintptr(unsafe.Pointer(&blend)), ulwAlpha)
}

func processOf(window windows.HWND) int {
	var pid uint32
	_, _ = windows.GetWindowThreadProcessId(window, &pid) // A window that has gone belongs to nobody.
	return int(pid)
}

var activateGame = windows.NewCallback(func(window windows.HWND, owns *func(pid int) bool) uintptr {
	if !windows.IsWindowVisible(window) || !(*owns)(processOf(window)) {
		return 1
	}
	_, _, _ = setForeground.Call(uintptr(window))
	return 0
})

func (g *layered) raise(owns func(pid int) bool) {
	if processOf(windows.GetForegroundWindow()) == int(windows.GetCurrentProcessId()) {
		_ = windows.EnumWindows(activateGame, unsafe.Pointer(&owns)) // Stopping early counts as failing.
	}
	for _, window := range g.windows {
		_, _, _ = setWindowPos.Call(window, hwndTopmost, 0, 0, 0, 0, swpNoSize|swpNoMove|swpNoActivate|swpShowWindow)
	}
}

func (g *layered) wait(patience time.Duration) (touched, home bool) {
	_, _, _ = waitForMessage.Call(0, 0, 0, uintptr(patience.Milliseconds()), qsAllInput)
	// MSG
	var message struct {
		window uintptr
		kind   uint32
		_      [5]uintptr
	}
	for {
		if got, _, _ := peekMessage.Call(uintptr(unsafe.Pointer(&message)), 0, 0, 0, pmRemove); got == 0 {
			break
		}
		if message.window == g.windows[homeSlot] {
			// A finger that stays down comes as a right click.
			home = home || (g.pressed && message.kind == wmLButtonUp) || message.kind == wmRButtonUp
			g.pressed = g.pressed || message.kind == wmLButtonDown
		}
		_, _, _ = dispatchMessage.Call(uintptr(unsafe.Pointer(&message)))
	}
	// LASTINPUTINFO
	input := struct{ size, at uint32 }{size: 8}
	_, _, _ = lastInput.Call(uintptr(unsafe.Pointer(&input)))
	touched, g.lastInput = input.at != g.lastInput, input.at
	return touched, home
}

func (*layered) held() (escape, aSwitch bool) {
	down := func(key uintptr) bool {
		state, _, _ := keyState.Call(key)
		return state&0x8000 != 0
	}
	switches := []uintptr{windows.VK_SPACE, windows.VK_RETURN, '1', '2', windows.VK_LBUTTON, windows.VK_RBUTTON}
	return down(windows.VK_ESCAPE), slices.ContainsFunc(switches, down)
}
