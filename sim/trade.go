package sim

// Tradable is a market that takes orders between two steps. Each method returns
// its events, which are valid until the market next changes. They are counted
// in no Block.
type Tradable interface {
	Market
	// Take sends one market order against a side's best. An empty side gives no event.
	Take(s Side) []Event
	// Place offers an order at a price. It is Placed, Blocked or, if it reaches
	// the other side, Crossed at that side's best. Where a tick holds many orders
	// it is never Blocked: it queues, and the oldest trades or expires first.
	Place(s Side, price int64) []Event
	// Cancel withdraws the newest order at a price, if there is one.
	Cancel(s Side, price int64) []Event
}

// Take sends one market order against a side's best, with a refill if need be.
func (e *Engine) Take(s Side) []Event {
	return e.traced(func() { e.trade(s, Taken) })
}

// Place offers an order at any tick. It is never fleeting. No ask can rest beside a wall.
func (e *Engine) Place(s Side, price int64) []Event {
	e.dropStaleMarks()
	return e.traced(func() {
		switch q, rank := &e.sides[s], s.price(price); {
		case rank > q.best+e.Spread():
			e.trade(s.other(), Crossed)
		case e.isWall(s):
			e.trace(Blocked, s, rank)
		case rank > q.best:
			q.improve(rank)
			e.trace(Placed, s, rank)
		default:
			e.tracePlacing(s, rank, q.insert(rank))
		}
	})
}

// Cancel withdraws the order at a price, unless there is none or it is a wall's.
func (e *Engine) Cancel(s Side, price int64) []Event {
	return e.traced(func() {
		if !e.isWall(s) {
			e.withdraw(s, s.price(price))
		}
	})
}

// openBook is a cited model's book that has room for orders from outside.
type openBook interface {
	take(m *rival, s Side, kind EventKind)
	place(m *rival, s Side, rank int64)
	cancel(m *rival, s Side, rank int64)
}

type tradableRival struct {
	*rival
	open openBook
}

func (m tradableRival) Take(s Side) []Event {
	return m.traced(func() { m.open.take(m.rival, s, Taken) })
}

func (m tradableRival) Place(s Side, price int64) []Event {
	return m.traced(func() { m.open.place(m.rival, s, s.price(price)) })
}

func (m tradableRival) Cancel(s Side, price int64) []Event {
	return m.traced(func() { m.open.cancel(m.rival, s, s.price(price)) })
}
