package desktop

import "testing"

func TestThePageIsRenewedOnlyOnceItHasGrownPastItsOwnStart(t *testing.T) {
	var g growth
	for i, step := range []struct {
		megabytes int
		want      bool
	}{{0, false}, {70, false}, {94, false}, {0, false}, {95, true}, {200, false}, {210, false}, {225, true}} {
		if got := g.tooMuch(step.megabytes << 20); got != step.want {
			t.Errorf("step %d, at %d MiB: %v", i, step.megabytes, got)
		}
	}
}
