// Package parallel shares work out among all cores, or among the moments of a single thread.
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
	work := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			do(i)
		}
	}
	var others sync.WaitGroup
	for range min(n, Count()) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
}

// InOrder is Each for work whose results must be used in order: it calls what do
// returns one at a time, from 0 up, and stops at the first error. Only a few
// results wait behind a slow one, so memory is bounded however large n is.
func InOrder(n int, do func(i int) (use func() error)) (err error) {
	var lock sync.Mutex
	var started, used int
	room, waiting := sync.NewCond(&lock), make([]func() error, 4*Count())
	Each(min(n, Count()), func(int) {
		lock.Lock()
		for started < n && err == nil {
			if started == used+len(waiting) {
				room.Wait()
				continue
			}
			i := started
			started++
			lock.Unlock()
			use := do(i)
			lock.Lock()
			waiting[i%len(waiting)] = use
			for next := &waiting[used%len(waiting)]; *next != nil && err == nil; next = &waiting[used%len(waiting)] {
				err, *next = (*next)(), nil
				used++
			}
			room.Broadcast()
		}
		lock.Unlock()
	})
	return err
}
