package desktop

import (
	"image"
	"runtime"
	"strings"
	"sync"
	"time"

	"pawpass/app/internal/game"
	"pawpass/app/internal/school"
)

const (
	// frame is how soon the overlay is back on top of a window that covered it.
	frame = 100 * time.Millisecond
	// settle keeps the second half of a double tap on the shelf from going home.
	settle = 700 * time.Millisecond
	// A warning is large for largeFor, and then waits beside the way home.
	largeFor = 3 * time.Second
	// homeHold is how long Escape, or a child's switch, is held to go home.
	homeHold = 3 * time.Second
)

const (
	homeSlot = iota
	warningSlot
	slots
)

// glass is one system's way to keep pictures over every window. Only the way
// home takes touches. One thread makes all the calls.
type glass interface {
	bounds() image.Rectangle
	// show puts a picture in a slot; nil empties it.
	show(slot int, picture *image.RGBA, at image.Point)
	// raise puts the game over the kiosk, and the pictures over the game.
	raise(owns func(pid int) bool)
	// wait reports whether, meanwhile, the screen was touched and the way home tapped.
	wait(time.Duration) (touched, home bool)
	// held reports whether Escape is down now, and whether anything is that a switch interface sends.
	held() (escape, aSwitch bool)
	close()
}

// longPress times a key that is held. The press that opened the game does not count.
type longPress struct{ lastUp time.Time }

func (p *longPress) done(down bool, now time.Time) bool {
	if !down {
		p.lastUp = now
	}
	return !p.lastUp.IsZero() && now.Sub(p.lastUp) >= homeHold
}

type overlay struct {
	home, closing, closed chan struct{}

	mu      sync.Mutex
	touched time.Time
	// warned is zero unless the warning is on.
	warned   time.Time
	owns     func(pid int) bool
	bySwitch bool
}

func startOverlay(open func() (glass, error), art [slots]image.Image, corner school.Corner) (game.Overlay, error) {
	o := &overlay{
		home: make(chan struct{}), closing: make(chan struct{}), closed: make(chan struct{}),
		touched: time.Now(), owns: func(int) bool { return false },
	}
	opened := make(chan error)
	go func() {
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		defer close(o.closed)
		g, err := open()
		if opened <- err; err == nil {
			defer g.close()
			o.run(g, art, corner)
		}
	}()
	if err := <-opened; err != nil {
		return nil, err
	}
	return o, nil
}

func (o *overlay) run(g glass, art [slots]image.Image, corner school.Corner) {
	var shown [slots]image.Rectangle
	var press longPress
	started, goHome := time.Now(), sync.OnceFunc(func() { close(o.home) })
	for {
		o.mu.Lock()
		warned, owns, bySwitch := o.warned, o.owns, o.bySwitch
		o.mu.Unlock()
		for slot, place := range layout(g.bounds(), corner, !warned.IsZero(), time.Since(warned) < largeFor) {
			switch {
			case place == shown[slot]:
			case place.Empty():
				g.show(slot, nil, image.Point{})
			default:
				g.show(slot, scaled(art[slot], place.Size()), place.Min)
			}
			shown[slot] = place
		}
		g.raise(owns)
		touched, home := g.wait(frame)
		if touched {
			o.set(func() { o.touched = time.Now() })
		}
		escape, aSwitch := g.held()
		if press.done(escape || (aSwitch && bySwitch), time.Now()) || (home && time.Since(started) > settle) {
			goHome()
		}
		select {
		case <-o.closing:
			return
		default:
		}
	}
}

// layout makes the way home as large as a round button on the child's screens.
func layout(screen image.Rectangle, corner school.Corner, warning, large bool) (places [slots]image.Rectangle) {
	side := min(screen.Dx(), screen.Dy()) / 8
	margin, beside := side/10, side+side/10
	at := screen.Min.Add(image.Pt(margin, margin))
	if strings.HasSuffix(string(corner), "right") {
		at.X, beside = screen.Max.X-margin-side, -beside
	}
	if strings.HasPrefix(string(corner), "bottom") {
		at.Y = screen.Max.Y - margin - side
	}
	places[homeSlot] = image.Rectangle{at, at.Add(image.Pt(side, side))}
	switch middle := screen.Min.Add(screen.Max).Div(2); {
	case warning && large:
		places[warningSlot] = image.Rectangle{middle, middle}.Inset(-side * 3 / 2)
	case warning:
		places[warningSlot] = places[homeSlot].Add(image.Pt(beside, 0))
	}
	return places
}

func (o *overlay) set(change func()) {
	o.mu.Lock()
	defer o.mu.Unlock()
	change()
}

func (o *overlay) Home() <-chan struct{}          { return o.home }
func (o *overlay) HomeBySwitch()                  { o.set(func() { o.bySwitch = true }) }
func (o *overlay) Follow(owns func(pid int) bool) { o.set(func() { o.owns = owns }) }

func (o *overlay) Idle() time.Duration {
	o.mu.Lock()
	defer o.mu.Unlock()
	return time.Since(o.touched)
}

func (o *overlay) Warn(on bool) {
	o.set(func() {
		if !on {
			o.warned = time.Time{}
		} else if o.warned.IsZero() {
			o.warned = time.Now()
		}
	})
}

func (o *overlay) Close() {
	close(o.closing)
	<-o.closed
}
