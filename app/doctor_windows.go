package app

import (
	"context"

	"golang.org/x/sys/windows"
	"golang.org/x/sys/windows/registry"
)

const webViewKey = `SOFTWARE\Microsoft\EdgeUpdate\Clients\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}`

func checkDisplay() finding {
	for _, hive := range []registry.Key{registry.LOCAL_MACHINE, registry.CURRENT_USER} {
		if key, err := registry.OpenKey(hive, webViewKey, registry.QUERY_VALUE|registry.WOW64_32KEY); err == nil {
			version, _, _ := key.GetStringValue("pv")
			if _ = key.Close(); version != "" && version != "0.0.0.0" {
				return finding{Check: "display", Status: well, Found: "WebView2 " + version + "."}
			}
		}
	}
	return finding{"display", failure, "The WebView2 Runtime is missing.", "Install it from https://developer.microsoft.com/microsoft-edge/webview2/"}
}

func checkTouch() finding {
	const mostTouches = 95
	if fingers, _, _ := windows.NewLazySystemDLL("user32.dll").NewProc("GetSystemMetrics").Call(mostTouches); fingers == 0 {
		return finding{"touch", warning, "Windows knows of no touch screen. A mouse works too.", "Look for a missing driver in Device Manager."}
	}
	return finding{Check: "touch", Status: well, Found: "There is a touch screen."}
}

func checkSound(context.Context) finding {
	if outputs, _, _ := windows.NewLazySystemDLL("winmm.dll").NewProc("waveOutGetNumDevs").Call(); outputs == 0 {
		return finding{"sound", warning, "There is no loudspeaker, so children would not hear the prompts.", "Look for a missing driver in Device Manager."}
	}
	return finding{Check: "sound", Status: well, Found: "There is a loudspeaker."}
}

func freeBytes(dir string) (free uint64, err error) {
	path, err := windows.UTF16PtrFromString(dir)
	if err == nil {
		err = windows.GetDiskFreeSpaceEx(path, &free, nil, nil)
	}
	return free, err
}
