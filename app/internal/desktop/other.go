//go:build (desktop || dev || bindings) && !linux

package desktop

func checkDisplay() error { return nil }
func reviveWebProcess()   {}
func useGPU() bool        { return true }

// The page is not measured here, so it is never renewed.
func pageHeap() int          { return 0 }
func renewWebProcess(string) {}
func thawWindow()            {}
