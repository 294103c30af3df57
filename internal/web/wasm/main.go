//go:build js

// Command wasm is the live screen inside a browser's worker. The builder in the folder above compiles it.
package main

import (
	"encoding/json"
	"runtime/debug"
	"sync/atomic"
	"syscall/js"

	"codeberg.org/go-fonts/dejavu/dejavusansmono"

	"bookscope/internal/web/screen"
)

func main() {
	debug.SetGCPercent(300) // the collector shares the one thread
	host := js.Global().Get("host")
	events := make(chan screen.Event)
	host.Set("receive", js.FuncOf(func(_ js.Value, args []js.Value) any {
		var e screen.Event
		check(json.Unmarshal([]byte(args[0].String()), &e))
		events <- e
		return nil
	}))
	var answering atomic.Bool
	shareThread(host.Get("turns"), &answering)
	font := js.Global().Get("Uint8Array").New(len(dejavusansmono.TTF)) // for the page's own words
	js.CopyBytesToJS(font, dejavusansmono.TTF)
	host.Call("ready", font)
	screen.Run(events, &answering, func(r screen.Report) {
		data, err := json.Marshal(r)
		check(err)
		host.Call("report", string(data))
	})
}

// check stops on a message that is not as screen/messages.go says. The page then reports a crash.
func check(err error) {
	if err != nil {
		panic(err)
	}
}
