package sim

// decisions holds a step's two coins and which of its events happen, one bit
// each. An event has two bits: the bids' and, above it, the asks'.
type decisions uint64

const (
	asksFirst    decisions = 1 << 0
	marketFirst  decisions = 1 << 1
	depositFront decisions = 1 << 2
	marketOrder  decisions = 1 << 4
	depositBack  decisions = 1 << 6
)

// has reports whether the bids' event happens.
func (d decisions) has(event decisions) bool { return d&event != 0 }

// of moves a side's bits to the bids' places.
func (d decisions) of(s Side) decisions { return d >> uint(s&1) }

// step is one step of the model, up to the change of rates that follows it.
func (e *Engine) step(d decisions) {
	first := Side(d & asksFirst)
	if d&marketFirst == 0 {
		e.depositPhase(d, first)
		e.cancelPhase(first)
		e.marketPhase(d, first)
	} else {
		e.marketPhase(d, first)
		e.cancelPhase(first)
		e.depositPhase(d, first)
	}
}

func (e *Engine) depositPhase(d decisions, first Side) {
	if d.of(first).has(depositFront) {
		e.depositInFront(first)
	}
	if d.of(first).has(depositBack) {
		e.depositBehind(first)
	}
	second := first.other()
	if d.of(second).has(depositFront) {
		e.depositInFront(second)
	}
	if d.of(second).has(depositBack) {
		e.depositBehind(second)
	}
}

func (e *Engine) cancelPhase(first Side) {
	if e.params.Eta > 0 {
		e.cancelOrders(first)
	}
}

func (e *Engine) marketPhase(d decisions, first Side) {
	if d.of(first).has(marketOrder) {
		e.trade(first, Taken)
	}
	if second := first.other(); d.of(second).has(marketOrder) {
		e.trade(second, Taken)
	}
}

// depositInFront places an order towards the spread. If it would reach the
// other side it crosses: it trades there and does not rest.
func (e *Engine) depositInFront(s Side) {
	distance := e.distance()
	if distance > e.Spread() {
		e.counts.Crosses++
		e.trade(s.other(), Crossed)
		return
	}
	q := &e.sides[s]
	if e.params.Fleeting > 0 {
		e.markIfFleeting(s, q.best+distance)
	}
	q.improve(q.best + distance)
	e.trace(Placed, s, q.best)
}

// depositBehind places an order behind the best, if its tick is free.
func (e *Engine) depositBehind(s Side) {
	q := &e.sides[s]
	rank := q.best
	if e.params.Placement == Power {
		rank -= e.powerDistance()
	} else {
		rank -= e.distance()
	}
	e.tracePlacing(s, rank, q.insert(rank))
}

func (e *Engine) tracePlacing(s Side, rank int64, free bool) {
	switch {
	case !e.tracing: // which spares a branch that cannot be predicted
	case free:
		e.trace(Placed, s, rank)
	default:
		e.trace(Blocked, s, rank)
	}
}

func (e *Engine) cancelOrders(first Side) {
	if n := int64(len(e.sides[Bids].slots) + len(e.sides[Asks].slots)); e.spared >= n && e.params.CancelDecay == 0 {
		e.spared -= n // none is due, as is usual in a small book
		return
	}
	for _, s := range [...]Side{first, first.other()} {
		q := &e.sides[s&1]
		before, deepest := q.live, int64(0)
		switch n := int64(len(q.slots)); {
		case q.endless: // the wall
		case e.params.CancelDecay > 0:
			deepest = e.cancelDecaying(s)
		case e.spared >= n:
			e.spared -= n
			continue
		default:
			deepest = e.cancelEvenly(s)
		}
		if q.live < before && q.settle(deepest) {
			e.noteRefill(s)
		}
	}
}

// cancelEvenly removes each order of a side with chance η. The number of slots
// between two cancelled ones is geometric, so one draw passes over them all.
func (e *Engine) cancelEvenly(s Side) (deepest int64) {
	q := &e.sides[s]
	n := int64(len(q.slots))
	for ; e.spared < n; e.spared += 1 + e.cancel.after(e.exponential()) {
		if i := int(n - 1 - e.spared); !q.slots[i].dead() {
			deepest = q.kill(i)
			e.trace(Cancelled, s, deepest)
		}
	}
	e.spared -= n
	return deepest
}

// withdraw cancels the order at a rank, if there is one.
func (e *Engine) withdraw(s Side, rank int64) {
	if q := &e.sides[s]; q.holds(rank) {
		e.trace(Cancelled, s, rank)
		if q.remove(rank) {
			e.noteRefill(s)
		}
	}
}

// trade executes a side's best order.
func (e *Engine) trade(s Side, kind EventKind) {
	q := &e.sides[s]
	e.last = s.price(q.best)
	e.counts.Trades++
	e.trace(kind, s, q.best)
	if !e.isWall(s) && q.takeBest() {
		e.noteRefill(s)
	}
}

func (e *Engine) isWall(s Side) bool { return e.params.Wall && s == Asks }

func (e *Engine) noteRefill(s Side) {
	e.counts.Refills++
	e.fleeting[s] = e.fleeting[s][:0]
	e.trace(Refilled, s, e.sides[s].best)
}
