package desktop

import "sync"

// mostGrowth is under a tenth of what the whole window needs.
const mostGrowth = 24 << 20

// growth compares the page's heap with what it was after the first child.
// WebKit keeps a little more with every login, and only ending its process gives that back.
type growth struct {
	mu    sync.Mutex
	first int
}

// tooMuch starts again when it reports true. A heap of 0 is one that could not be measured.
func (g *growth) tooMuch(heap int) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.first == 0 {
		g.first = heap
	}
	if heap-g.first <= mostGrowth {
		return false
	}
	g.first = 0
	return true
}
