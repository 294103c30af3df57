package sim

import "slices"

var (
	lifetime = stored(1000, func(p *Params) *float64 { return &p.Lifetime }, Param{
		Name: "lifetime", Symbol: "lifetime", Words: "order lifetime", Whole: true,
		Meaning: "how many steps an order rests before it expires. At 0 it never does.",
		limits:  wholeNumbers(0, 1e6), stops: roundStops(1, 1e6),
	})
	limitShare = stored(0.5, func(p *Params) *float64 { return &p.Limit }, Param{
		Name: "limit", Symbol: "limit", Words: "limit orders", limits: upTo(1), stops: evenly(0, 1, 0.01),
		Meaning: "the chance that a new order rests. Otherwise it is a market order.",
	})
	reach = stored(4, func(p *Params) *float64 { return &p.Reach }, Param{
		Name: "reach", Symbol: "reach", Words: "placement width", Whole: true,
		Meaning: "the most ticks from the last price at which a new order lands.",
		limits:  wholeNumbers(1, 1000), stops: slices.Concat(evenly(1, 10, 1), roundStops(20, 1000)[1:]),
	})
	maslovParams = []*Param{lifetime, limitShare, reach}
)

func maslovPace(p Params) pace {
	pace := pace{cost: 5, relaxation: lifetime.Get(p)}
	if lifetime.Get(p) == 0 && limitShare.Get(p) >= 0.5 {
		pace.caveat = "Orders pile up for ever, so the book never settles. Set a lifetime."
	}
	return pace
}

// maxOrders is more than any lifetime allows. With none, the oldest order goes
// when there are this many.
const maxOrders = 1 << 20

// limitUnit is a chance of 1, in the 31 random bits that choose the kind of an order.
const limitUnit = 1 << 31

// maslov is the book of S. Maslov, Physica A 278 (2000) 571. A tick may hold many orders.
type maslov struct {
	ticks  [2][]tick // the occupied ones, ascending
	orders []order   // a ring by age through element 0, which is no order
	free   int32     // the first unused element, or 0; the rest follow by behind
	live   int

	lifetime     int64
	limit, reach uint64
}

// tick is a queue of orders, given as indices.
type tick struct {
	rank           int64
	first, last, n int32
}

type order struct {
	rank, born           int64
	older, newer, behind int32 // behind is the next on its tick
	side                 int8
}

func (b *maslov) set(m *rival) {
	p := m.params
	b.lifetime, b.limit, b.reach = int64(lifetime.Get(p)), uint64(limitShare.Get(p)*limitUnit+0.5), uint64(reach.Get(p))
	if b.lifetime == 0 {
		b.lifetime = never
	}
	if b.orders == nil {
		b.orders = make([]order, 1)
	}
}

func (b *maslov) step(m *rival) {
	for b.live > 0 {
		oldest := &b.orders[b.orders[0].newer]
		if m.time-oldest.born <= b.lifetime && b.live < maxOrders {
			break
		}
		s := Side(oldest.side)
		m.trace(Cancelled, s, oldest.rank)
		b.removeFirst(s, b.above(s, oldest.rank)-1)
	}
	word := m.source.Uint64() // the coin, 31 bits for the kind of order, and 32 for its distance
	if s := Side(word & 1); word>>1&(limitUnit-1) < b.limit {
		b.place(m, s, s.price(m.last)-1-int64(word>>32*b.reach>>32))
	} else {
		b.take(m, s, Taken)
	}
}

// place rests an order, unless it reaches the other side. The model's own can
// reach only one that was placed by hand.
func (b *maslov) place(m *rival, s Side, rank int64) {
	if others := b.ticks[s.other()]; len(others) > 0 && rank >= -others[len(others)-1].rank {
		b.take(m, s.other(), Crossed)
		return
	}
	b.add(s, rank, m.time)
	m.trace(Placed, s, rank)
}

// take trades a side's best order, if it has any.
func (b *maslov) take(m *rival, s Side, kind EventKind) {
	if best := len(b.ticks[s]) - 1; best >= 0 {
		m.trade(kind, s, b.ticks[s][best].rank)
		b.removeFirst(s, best)
	}
}

// cancel withdraws the newest order at a rank, if there is one.
func (b *maslov) cancel(m *rival, s Side, rank int64) {
	i := b.above(s, rank) - 1
	if i < 0 || b.ticks[s][i].rank != rank {
		return
	}
	// The newest goes to the front of the queue, from where orders leave.
	t := &b.ticks[s][i]
	b.orders[t.last].behind, t.first = t.first, t.last
	for range t.n - 1 {
		t.last = b.orders[t.last].behind
	}
	b.removeFirst(s, i)
	m.trace(Cancelled, s, rank)
}

// above returns the index of a side's first tick above a rank.
func (b *maslov) above(s Side, rank int64) int {
	ticks := b.ticks[s]
	i := len(ticks)
	if i == 0 || ticks[i-1].rank <= rank {
		return i
	}
	for i = 0; len(ticks) > 1; {
		half := len(ticks) / 2
		skip := half & -int(bit(ticks[half-1].rank <= rank))
		i, ticks = i+skip, ticks[skip:][:len(ticks)-half]
	}
	return i
}

func (b *maslov) add(s Side, rank, now int64) {
	if b.free == 0 {
		b.free, b.orders = int32(len(b.orders)), append(b.orders, order{})
	}
	id, newest := b.free, b.orders[0].older
	b.free = b.orders[id].behind
	b.orders[id] = order{rank: rank, born: now, older: newest, side: int8(s)}
	b.orders[newest].newer, b.orders[0].older = id, id
	b.live++

	i := b.above(s, rank)
	if i == 0 || b.ticks[s][i-1].rank != rank {
		b.ticks[s] = slices.Insert(b.ticks[s], i, tick{rank, id, id, 1})
		return
	}
	t := &b.ticks[s][i-1]
	b.orders[t.last].behind, t.last = id, id
	t.n++
}

// removeFirst removes the oldest order of a side's tick i.
func (b *maslov) removeFirst(s Side, i int) {
	t := &b.ticks[s][i]
	o := &b.orders[t.first]
	b.orders[o.older].newer, b.orders[o.newer].older = o.newer, o.older
	t.first, o.behind, b.free = o.behind, b.free, t.first
	b.live--
	if t.n--; t.n == 0 {
		b.ticks[s] = slices.Delete(b.ticks[s], i, i+1)
	}
}

func (b *maslov) next(s Side, rank int64) (at, orders int64) {
	i := b.above(s, rank)
	if i == 0 {
		return 0, 0
	}
	return b.ticks[s][i-1].rank, int64(b.ticks[s][i-1].n)
}

func (b *maslov) size() (orders, stored int) { return b.live, len(b.orders) }

func (b *maslov) clone() book {
	c := *b
	c.ticks, c.orders = [2][]tick{slices.Clone(b.ticks[Bids]), slices.Clone(b.ticks[Asks])}, slices.Clone(b.orders)
	return &c
}
