package desktop

import (
	"image"
	"testing"
	"time"

	"pawpass/app/internal/game"
)

func TestTheWayHomeIsOnTheScreenAndNeverUnderTheWarning(t *testing.T) {
	for _, screen := range []image.Rectangle{image.Rect(0, 0, 1024, 600), image.Rect(0, 0, 800, 1280), image.Rect(1280, 0, 3200, 1200)} {
		homes := map[image.Rectangle]bool{}
		for _, corner := range game.Corners {
			for _, large := range []bool{false, true} {
				places := layout(screen, corner, true, large)
				home, warning := places[homeSlot], places[warningSlot]
				homes[home] = true
				if home.Dx() < 72 || warning.Empty() || !home.In(screen) || !warning.In(screen) || home.Overlaps(warning) {
					t.Errorf("%s of %v: home %v, warning %v", corner, screen, home, warning)
				}
			}
		}
		if len(homes) != len(game.Corners) {
			t.Errorf("the corners of %v give %v", screen, homes)
		}
	}
}

func TestOnlyAnUnbrokenHoldThatBeganInTheGameGoesHome(t *testing.T) {
	// One letter for each second: down or up.
	for seconds, want := range map[string]bool{"uddd": true, "udd": false, "uddudd": false, "dddddd": false, "dduddd": true} {
		var press longPress
		home := false
		for i, state := range seconds {
			home = home || press.done(state == 'd', time.Unix(int64(i), 0))
		}
		if home != want {
			t.Errorf("%s: went home %v", seconds, home)
		}
	}
}
