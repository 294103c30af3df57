package sim

// EventKind says what happened to an order.
type EventKind int

// The kinds of event.
const (
	Placed    EventKind = iota // a new order rests
	Blocked                    // a new order found its tick taken
	Crossed                    // a new order reached the other side and traded there
	Taken                      // a market order took the best quote
	Cancelled                  // a resting order was withdrawn
	Refilled                   // an empty side was given an order
)

// Event is one thing that happened in a step. Side is the side of the tick at
// Price, so for a trade it is the side of the order that was resting.
type Event struct {
	Kind  EventKind
	Side  Side
	Price int64
}

// isTrade reports whether the event set the last price.
func (ev Event) isTrade() bool { return ev.Kind == Crossed || ev.Kind == Taken }

// Trace takes one step as Run does, and returns its events in order. They are
// valid until the next Trace.
func (e *Engine) Trace(b *Block) []Event {
	e.tracing, e.events = true, e.events[:0]
	e.Run(b, 1)
	e.tracing = false
	return e.events
}

func (e *Engine) trace(kind EventKind, s Side, rank int64) {
	if e.tracing {
		e.events = append(e.events, Event{kind, s, s.price(rank)})
	}
}
