//go:build desktop || dev || bindings

package desktop

/*
#cgo pkg-config: gtk+-3.0 webkit2gtk-4.1
#include <stdlib.h>

void page_watch(void);
void page_renew(const char *address);
void page_thaw(void);
*/
import "C"

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unsafe"
)

// reviveWebProcess reloads the page if its process dies. Wails would leave a
// frozen window that its own reload cannot revive.
func reviveWebProcess() { C.page_watch() }

func renewWebProcess(address string) {
	text := C.CString(address)
	defer C.free(unsafe.Pointer(text))
	C.page_renew(text)
}

func thawWindow() { C.page_thaw() }

var webHeap = regexp.MustCompile(`(?s)^Name:\s+WebKitWebProc.*\nRssAnon:\s+(\d+) kB`)

// pageHeap is in bytes. A web game's view is not a child of this process, so it does not count.
func pageHeap() int {
	lists, _ := filepath.Glob("/proc/self/task/*/children") // The pattern is well formed.
	for _, list := range lists {
		pids, _ := os.ReadFile(list) // A thread or process that has just ended is passed over.
		for pid := range strings.FieldsSeq(string(pids)) {
			status, _ := os.ReadFile(filepath.Join("/proc", pid, "status"))
			if found := webHeap.FindSubmatch(status); found != nil {
				kilobytes, _ := strconv.Atoi(string(found[1])) // It is all digits.
				return kilobytes << 10
			}
		}
	}
	return 0
}
