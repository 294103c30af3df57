package sim

// Tradable is a market that takes orders between two steps. Each method returns
// its events, which are valid until the market next changes. They are counted
// in no Block.
type Tradable interface {
	Market
	// Take sends one market order against a side's best.
	Take(s Side) []Event
	// Place offers an order at a price. It is Placed, Blocked or, if it reaches
	// the other side, Crossed at that side's best.
	Place(s Side, price int64) []Event
	// Cancel withdraws the order at a price, if there is one.
	Cancel(s Side, price int64) []Event
}

// Take sends one market order against a side's best, with a refill if need be.
func (e *Engine) Take(s Side) []Event {
	return e.traced(func() { e.trade(s, Taken) })
}

// Place offers an order at any tick. No ask can rest beside a wall.
func (e *Engine) Place(s Side, price int64) []Event {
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
			e.placeBehind(s, rank)
		}
	})
}

// Cancel withdraws the order at a price, unless there is none or it is a wall's.
func (e *Engine) Cancel(s Side, price int64) []Event {
	return e.traced(func() {
		if q, rank := &e.sides[s], s.price(price); !e.isWall(s) && q.count(rank, rank) > 0 {
			e.trace(Cancelled, s, rank)
			if q.remove(rank) {
				e.noteRefill(s)
			}
		}
	})
}
