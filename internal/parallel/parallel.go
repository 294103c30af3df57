// Package parallel shares work out among all cores.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Count returns the number of workers to start. It leaves alone the spare threads
// that the screen keeps for its keys.
func Count() int { return min(runtime.GOMAXPROCS(0), runtime.NumCPU()) }

// Each calls do for 0 to n − 1, starting them in order, and returns when all have.
func Each(n int, do func(i int)) {
	var next atomic.Int64
	var group sync.WaitGroup
	for range min(n, Count()) {
		group.Go(func() {
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				do(i)
			}
		})
	}
	group.Wait()
}
