// Package version names this build.
package version

import (
	"runtime/debug"
	"sync"
)

// Number is the release that packages carry.
const Number = "0.9.0"

// Full is Number with the commit that it was built from, if that is known.
var Full = sync.OnceValue(func() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" && len(setting.Value) > 7 {
				return Number + "+" + setting.Value[:7]
			}
		}
	}
	return Number
})
