package views

import (
	"fmt"
	"strings"

	"bookscope/keymap"
	"bookscope/sim"
)

var sentences = [...][2]string{
	sim.Placed:    {"bid placed at %s", "ask placed at %s"},
	sim.Blocked:   {"bid blocked: %s is taken", "ask blocked: %s is taken"},
	sim.Crossed:   {"new ask crossed and sold at %s", "new bid crossed and bought at %s"},
	sim.Taken:     {"market sell took the bid at %s", "market buy took the ask at %s"},
	sim.Cancelled: {"bid at %s cancelled", "ask at %s cancelled"},
	sim.Refilled:  {"no bids left: refilled at %s", "no asks left: refilled at %s"},
}

// drawStory tells what the latest step did, if there is time to read it.
func drawStory(a area, f *Frame) {
	var parts []string
	var moved int64
	for _, ev := range f.Book.Events {
		if ev.Kind == sim.Moved {
			moved++
		} else if len(parts) < 12 {
			parts = append(parts, fmt.Sprintf(sentences[ev.Kind][ev.Side], f.price(ev.Price)))
		}
	}
	if moved > 0 {
		parts = append(parts, Grouped(moved)+" orders moved a tick")
	}
	switch {
	case f.Status.Step == 0 && len(parts) == 0: // nothing to tell yet
	case !f.slow():
		x := 0
		if !f.traits().NoTrades {
			x = a.text(0, 0, "last trade at "+f.price(f.Book.Last), plain)
		}
		if hint := "slow down with " + f.Keys.Label(keymap.Slower) + " to follow each order"; f.Lesson == nil && x+a.width(hint) < a.W-4 {
			a.right(a.W, 0, hint, faint)
			a.button(a.W-a.width(hint), a.W, 0, keymap.Slower)
		}
	case len(parts) > 0:
		a.lines(a.within(strings.Join(parts, " · "), a.H), plain)
	case f.Market.Price == nil:
		a.line(0, 0, "no order came or went", faint)
	}
}
