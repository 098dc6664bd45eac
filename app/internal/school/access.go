package school

import (
	"cmp"
	"time"
)

// Access is how the screens are fitted to one child. It can tell of a
// disability, so it goes only to that child's own screens and to a teacher.
type Access struct {
	HighContrast  bool `json:"highContrast,omitempty"`
	LargeTargets  bool `json:"largeTargets,omitempty"`
	ReducedMotion bool `json:"reducedMotion,omitempty"`
	Captions      bool `json:"captions,omitempty"`
	SelfVoicing   bool `json:"selfVoicing,omitempty"`
	HoldMs        int  `json:"holdMs,omitempty" doc:"How long a finger or switch must stay down to count"`
	RestMs        int  `json:"restMs,omitempty" doc:"How long after one choice any other is ignored"`
	TimeFactor    int  `json:"timeFactor,omitempty" doc:"How many times longer the time-outs are"`
	Switches      int  `json:"switches,omitempty" doc:"With 1 the scan moves by itself; with 2 a switch moves it"`
	ScanMs        int  `json:"scanMs,omitempty" doc:"How long a one-switch scan stays on each thing"`
}

// Check refuses values with which a child could not use the tablet. Zero is always the usual behaviour.
func (a Access) Check() error {
	within := func(what string, value, least, most int) error {
		if value != 0 && (value < least || value > most) {
			return Errorf(Invalid, "The setting %s is %d. Use a number from %d to %d, or 0 for the usual.", what, value, least, most)
		}
		return nil
	}
	return cmp.Or(
		within("holdMs", a.HoldMs, 100, 4000),
		within("restMs", a.RestMs, 100, 10000),
		within("timeFactor", a.TimeFactor, 1, 10),
		within("switches", a.Switches, 1, 2),
		within("scanMs", a.ScanMs, 300, 10000),
	)
}

// Stretch returns how long this child has where others have usual.
func (a Access) Stretch(usual time.Duration) time.Duration {
	return usual * time.Duration(max(1, a.TimeFactor))
}

// SlipsEasily reports whether a wrong pick is as likely to be a slip of the hand as a guess.
func (a Access) SlipsEasily() bool {
	return a.HoldMs > 0 || a.RestMs > 0 || a.Switches > 0 || a.LargeTargets || a.SelfVoicing
}
