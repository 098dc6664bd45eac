package app

import (
	"context"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"syscall"

	"pawpass/app/internal/appliance"
	"pawpass/app/internal/desktop"
	"pawpass/app/internal/machine"
)

var localDisplay = regexp.MustCompile(`^:(\d+)`)

func checkDisplay() finding {
	display := os.Getenv("DISPLAY")
	switch {
	case os.Getenv("WAYLAND_DISPLAY") != "":
		return finding{"display", warning, "This is a Wayland session, where the way home cannot stay on top of programs and web games.",
			"Choose an X11 session at the login screen, or run \"sudo pawpass kiosk enable\"."}
	case display == "" && appliance.System{Root: "/"}.Enabled():
		return finding{Check: "display", Status: well, Found: "This tablet starts its own X11 session."}
	case display == "":
		return finding{"display", warning, "There is none here.", "Run this in the tablet's own session, or use \"pawpass serve\" and a browser."}
	}
	if number := localDisplay.FindStringSubmatch(display); number != nil {
		if _, err := os.Stat("/tmp/.X11-unix/X" + number[1]); err != nil { //nolint:gosec // It is all digits.
			return finding{"display", failure, "No X server is running on " + display + ".", "Log in at the tablet's screen, and run this there."}
		}
	}
	if desktop.Available() != nil {
		return finding{"display", warning, "This build has no window.", "On a tablet, install the package pawpass and not pawpass-hub."}
	}
	return finding{Check: "display", Status: well, Found: "X11, on " + display + "."}
}

var inputDevice = regexp.MustCompile(`(?s)N: Name="([^\n]*)"\n.*?B: PROP=(\w+)`)

func checkTouch() finding {
	// Set on a device that is touched where it shows, unlike a touchpad.
	const direct = 1 << 1
	devices, _ := os.ReadFile("/proc/bus/input/devices") // A container has none.
	for _, device := range inputDevice.FindAllSubmatch(devices, -1) {
		if properties, _ := strconv.ParseUint(string(device[2]), 16, 64); properties&direct != 0 {
			return finding{Check: "touch", Status: well, Found: string(device[1])}
		}
	}
	return finding{"touch", warning, "The kernel knows of no touch screen. A mouse works too.",
		"Look in \"sudo dmesg\" for missing firmware, which many cheap tablets need."}
}

func checkSound(ctx context.Context) finding {
	// sudo leaves out the way to this user's sound server.
	if os.Getenv("XDG_RUNTIME_DIR") == "" {
		_ = os.Setenv("XDG_RUNTIME_DIR", fmt.Sprint("/run/user/", os.Getuid())) // The name is well formed.
	}
	level, err := machine.Volume(ctx)
	switch {
	case err != nil:
		return finding{"sound", warning, "No loudspeaker answers, so children would not hear the prompts.",
			"Install pipewire-pulse, wireplumber and pulseaudio-utils, and log in again."}
	case *level == 0:
		return finding{"sound", warning, "The volume is at 0%.", "Behind the PIN, choose Settings and Louder."}
	}
	return finding{Check: "sound", Status: well, Found: fmt.Sprintf("The volume is at %d%%.", *level)}
}

func freeBytes(dir string) (uint64, error) {
	var disk syscall.Statfs_t
	err := syscall.Statfs(dir, &disk)
	return disk.Bavail * uint64(disk.Bsize), err
}
