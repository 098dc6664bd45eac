//go:build desktop || dev || bindings

package desktop

import (
	"os"
	"path/filepath"

	"pawpass/app/internal/school"
)

// checkDisplay comes first because Wails panics without one.
func checkDisplay() error {
	if os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
		return school.Errorf(school.Unavailable,
			"There is no display for the window. Start Pawpass in a desktop session, or use \"pawpass serve\" and a browser.")
	}
	return nil
}

// useGPU reports whether there is one. Where there is not, it keeps GTK and
// WebKit from probing an emulated OpenGL, which only slows the start.
func useGPU() bool {
	nodes, _ := filepath.Glob("/dev/dri/renderD*") // The pattern is well formed.
	if len(nodes) == 0 {
		// Setenv fails only on a malformed name.
		_ = os.Setenv("WEBKIT_DISABLE_DMABUF_RENDERER", "1")
		_ = os.Setenv("GDK_GL", "disable")
	}
	return len(nodes) > 0
}
