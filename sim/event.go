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
	Moved                      // a resting order went one tick, to Price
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
func (e *Engine) Trace(b *Block) []Event { return e.traced(func() { e.Run(b, 1) }) }

// tracer collects events, but only while it is asked to.
type tracer struct {
	tracing bool
	events  []Event
}

// traced returns the events of an action.
func (t *tracer) traced(act func()) []Event {
	t.tracing, t.events = true, t.events[:0]
	act()
	t.tracing = false
	return t.events
}

func (t *tracer) trace(kind EventKind, s Side, rank int64) {
	if t.tracing {
		t.events = append(t.events, Event{kind, s, s.price(rank)})
	}
}
