package record

import "bookscope/sim"

// action is what led to a row, in a file that tells.
type action uint8

const (
	other action = iota // nothing that the visible book shows
	placed
	cancelled
	traded
	hiddenTrade
	auction
	haltBegins
	halted // any other row of a halt, up to the notice of its end
)

// eventKinds are the model's names for the actions that change the visible book.
var eventKinds = [...]sim.EventKind{placed: sim.Placed, cancelled: sim.Cancelled, traded: sim.Taken}

// message is a row's action, and the side of the order that rests. It takes one byte.
type message uint8

func newMessage(a action, s sim.Side) message { return message(a)<<1 | message(s) }

func (m message) action() action { return action(m >> 1) }

func (m message) side() sim.Side { return sim.Side(m & 1) }

// event is a row's message as the model would tell it, if it changes the visible book.
func (r *Record) event(row int) (_ sim.Event, ok bool) {
	m := r.messages[row]
	if m.action() < placed || m.action() > traded {
		return sim.Event{}, false
	}
	return sim.Event{Kind: eventKinds[m.action()], Side: m.side(), Price: int64(r.prices[row])}, true
}
