package sim

import (
	"math"
	"math/bits"
)

// book is all that a cited model has to supply. Its orders are at ranks, as in
// a queue. Its zero value is empty, until the first set.
type book interface {
	// set puts m's parameters in force.
	set(m *rival)
	step(m *rival)
	// next returns a side's best occupied rank at or below the given one, and
	// its number of orders, which is 0 if there is no such rank.
	next(s Side, rank int64) (at, orders int64)
	// size returns the orders that rest, or 0 if they are not counted, and the
	// cost of a clone.
	size() (orders, stored int)
	clone() book
}

// top is a rank above every order.
const top = math.MaxInt64 / 2

// rival makes a market of a book.
type rival struct {
	book   book
	params Params
	generator
	tracer
	time, last int64
	trades     int64 // in this Run
}

// opener returns the constructor of the market with this kind of book.
func opener(empty book) func(p Params, seed, stream uint64) Tunable {
	return func(p Params, seed, stream uint64) Tunable {
		m := &rival{book: empty.clone()}
		m.seed(seed, stream)
		m.Set(p)
		return m.market()
	}
}

// market returns m, as a Tradable if its book allows.
func (m *rival) market() Tunable {
	if b, ok := m.book.(openBook); ok {
		return tradableRival{m, b}
	}
	return m
}

func (m *rival) Params() Params { return m.params }
func (m *rival) Traits() Traits { return m.params.Traits() }

func (m *rival) Set(p Params) {
	m.params = p
	m.book.set(m)
}

func (m *rival) Copy() Market {
	c := *m
	c.book, c.events = m.book.clone(), nil
	c.rebind()
	return c.market()
}

func (m *rival) Run(b *Block, n int) {
	m.trades = 0
	for end := b.N + n; b.N < end; b.N++ {
		m.time++
		m.book.step(m)
		b.Last[b.N], b.Bid[b.N], b.Ask[b.N], b.Trend[b.N] = m.last, m.quote(Bids), m.quote(Asks), 0
		orders, _ := m.book.size()
		b.Orders += int64(orders)
	}
	b.Trades += m.trades
}

func (m *rival) Trace(b *Block) []Event { return m.traced(func() { m.Run(b, 1) }) }

// trade notes that an order resting at a rank has traded.
func (m *rival) trade(kind EventKind, s Side, rank int64) {
	m.last = s.price(rank)
	m.trades++
	m.trace(kind, s, rank)
}

// quote returns a side's best price. An empty side's stand-in is the tick next
// to the last price, or to the other side's best if that lies beyond.
func (m *rival) quote(s Side) int64 {
	rank, orders := m.book.next(s, top)
	if orders == 0 {
		rank = s.price(m.last) - 1
		if other, orders := m.book.next(s.other(), top); orders > 0 {
			rank = min(rank, -other-1)
		}
	}
	return s.price(rank)
}

func (m *rival) Now() State {
	_, stored := m.book.size()
	return State{Time: m.time, Bid: m.quote(Bids), Ask: m.quote(Asks), Last: m.last, Stored: stored}
}

func (m *rival) Count(s Side, lo, hi int64) (total int64) {
	if s == Asks {
		lo, hi = -hi, -lo
	}
	for rank, n := m.book.next(s, min(hi, top)); n > 0 && rank >= lo; rank, n = m.book.next(s, rank-1) {
		total += n
	}
	return total
}

func (m *rival) Nearest(prices []int64, s Side, limit int) (_ []int64, more bool) {
	rank, n := m.book.next(s, top)
	for ; n > 0 && limit > 0; limit-- {
		prices = append(prices, s.price(rank))
		rank, n = m.book.next(s, rank-1)
	}
	return prices, n > 0
}

func (m *rival) CountBids(o *Octaves) {
	best, n := m.book.next(Bids, top)
	for rank := best; n > 0; rank, n = m.book.next(Bids, rank-1) {
		o[bits.Len64(uint64(best-rank))] += n
	}
}
