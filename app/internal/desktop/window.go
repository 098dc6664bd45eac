//go:build desktop || dev || bindings

package desktop

import (
	"context"
	"net/url"
	"sync/atomic"

	"github.com/wailsapp/wails/v2"
	"github.com/wailsapp/wails/v2/pkg/logger"
	"github.com/wailsapp/wails/v2/pkg/options"
	"github.com/wailsapp/wails/v2/pkg/options/assetserver"
	"github.com/wailsapp/wails/v2/pkg/options/linux"
	"github.com/wailsapp/wails/v2/pkg/options/windows"
	"github.com/wailsapp/wails/v2/pkg/runtime"
)

// Bridge is all that the page can call directly. Any frame can reach the asset
// handler, but only the page has bindings, so this is how it gets the token.
type Bridge struct {
	token  string
	growth growth
}

// Token returns the bearer token of this launch.
func (b *Bridge) Token() string { return b.token }

// Renew gives the page a new process, opening on this class, if the old one has
// grown. The screen stands still meanwhile, so the page asks during a goodbye.
func (b *Bridge) Renew(class string) {
	if b.growth.tooMuch(pageHeap()) {
		renewWebProcess("wails://wails/#class=" + url.QueryEscape(class))
	}
}

// Shown says that a new page is ready to be seen.
func (*Bridge) Shown() { thawWindow() }

// Available returns nil if a window can be opened here.
func Available() error { return checkDisplay() }

// Run shows the window until ctx ends. It must be called from the main goroutine.
func Run(ctx context.Context, w Window) error {
	state := options.Fullscreen
	if w.Windowed {
		state = options.Normal
	}
	gpu := linux.WebviewGpuPolicyOnDemand
	if !useGPU() {
		gpu = linux.WebviewGpuPolicyNever
	}
	var quitting atomic.Bool
	return wails.Run(&options.App{
		// DisableResize would break fullscreen.
		Title: "Pawpass", Width: 1280, Height: 800, WindowStartState: state,
		BackgroundColour: options.NewRGB(0xfd, 0xf6, 0xe7),
		AssetServer:      &assetserver.Options{Handler: w.Handler},
		Bind:             []any{&Bridge{token: w.Token}},
		// A dropped file would otherwise replace the page.
		DragAndDrop:        &options.DragAndDrop{DisableWebViewDrop: true},
		LogLevelProduction: logger.ERROR,
		Linux:              &linux.Options{Icon: w.Icon, ProgramName: "pawpass", WebviewGpuPolicy: gpu},
		Windows:            &windows.Options{DisablePinchZoom: true},
		OnStartup: func(window context.Context) {
			reviveWebProcess()
			<-ctx.Done()
			quitting.Store(true)
			runtime.Quit(window)
		},
		// Wails asks this on SIGTERM too, which is why ctx has its own way out.
		OnBeforeClose: func(context.Context) bool { return !w.Windowed && !quitting.Load() },
	})
}
