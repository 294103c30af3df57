//go:build js

package main

import (
	"runtime"
	"sync/atomic"
	"syscall/js"
	"time"

	"bookscope/internal/parallel"
)

// turn is how long background work may keep the thread.
const turn = 4 * time.Millisecond

// shareThread makes background work take turns. Go has one thread here, and the browser delivers
// nothing until every goroutine waits. So each waits in line when its time is up, and a message
// through the channel, which follows any keys, starts the next.
func shareThread(channel js.Value, answering *atomic.Bool) {
	var line []chan struct{}
	var began time.Time
	port := channel.Get("port2")
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		close(line[0])
		line = line[1:]
		if len(line) > 0 {
			port.Call("postMessage", 0)
		}
		return nil
	}))
	parallel.OnBreath = func() {
		if time.Since(began) < turn {
			return
		}
		if answering.Load() { // this may be the screen's own work, for which the user waits
			began = time.Now()
			runtime.Gosched()
			return
		}
		mine := make(chan struct{})
		line = append(line, mine)
		if len(line) == 1 {
			port.Call("postMessage", 0)
		}
		<-mine
		began = time.Now()
	}
}
