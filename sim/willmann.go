package sim

import (
	"math"
	"math/bits"
	"slices"
)

var willmannParams = []*Param{latticeTicks, {
	Name: "renewal", Symbol: "renewal", Words: "cancel and place", limits: upTo(1), stops: roundStops(1e-4, 1),
	Meaning: "the chance that a tick is emptied or filled afresh in a step.",
	raw:     func(p Params) float64 { return p.Renewal },
	put:     func(p *Params, v float64) { p.Renewal = v },
}}

func willmannPace(p Params) pace {
	ticks := latticeTicks.Get(p)
	pace := pace{cost: 3 + ticks*(0.2+0.6*p.Renewal), relaxation: min(math.Pow(ticks, 1.5)/6, 1/p.Renewal)}
	if p.Renewal == 0 && int(ticks)%2 == 0 {
		pace.caveat = "An even ring cannot be half and half, so the price drifts. Use odd ticks."
	}
	return pace
}

// site is what a site of the ring holds. Neighbours swap if the left one is the
// greater, which is 10 → 01, 1P → P1 and P0 → 0P.
type site uint8

const (
	zero site = iota
	thePrice
	one
)

// willmann is the book of R. Willmann, G. Schütz and D. Challet, Physica A 316
// (2002) 430. The bids are the 1s in the half of the ring on the price's left,
// and the asks are the 0s in the half on its right.
type willmann struct {
	ring   []site
	at     int   // the price's site
	price  int64 // and its value
	renews bool
	flips  countdown // of sites that renewal leaves as they were
}

// set deals the ring afresh if its size has changed, or if renewal has stopped,
// which would leave it out of balance.
func (b *willmann) set(m *rival) {
	ticks, renewed := int(latticeTicks.Get(m.params)), b.renews
	// A site that is redrawn changes with chance ½.
	b.renews, b.flips = m.params.Renewal > 0, newCountdown(m.params.Renewal/2)
	if ticks == len(b.ring) && (b.renews || !renewed) {
		return
	}
	b.ring, b.at = make([]site, ticks), 0
	b.ring[0] = thePrice
	rest := b.ring[1:]
	for i := range len(rest) / 2 {
		rest[i] = one
	}
	m.random.Shuffle(len(rest), func(i, j int) { rest[i], rest[j] = rest[j], rest[i] })
}

func (b *willmann) step(m *rival) {
	ring := b.ring
	var word, left uint64
	for try := range ring {
		if try&3 == 0 { // a word has room for four sites
			word = m.source.Uint64()
		}
		left, word = bits.Mul64(word, uint64(len(ring)))
		right := left + 1
		if right == uint64(len(ring)) {
			right = 0
		}
		l, r := ring[left], ring[right]
		swap := (l ^ r) & -site(bit(l > r))
		ring[left], ring[right] = l^swap, r^swap
		if swap&thePrice != 0 || m.tracing && swap != 0 {
			b.swapped(m, int(left), int(right))
		}
	}
	if b.renews {
		b.renew(m)
	}
}

// swapped follows a swap of two neighbours: a trade, or an order's move.
func (b *willmann) swapped(m *rival, left, right int) {
	switch b.at {
	case right:
		b.at, b.price = left, b.price-1
		m.trade(Taken, Bids, b.price)
	case left:
		b.at, b.price = right, b.price+1
		m.trade(Taken, Asks, -b.price)
	default:
		if s, rank := b.locate(left); s == Asks {
			m.trace(Moved, s, rank)
		} else {
			m.trace(Moved, s, rank+1)
		}
	}
}

func (b *willmann) renew(m *rival) {
	for i := b.flips.draw(m.random); i < int64(len(b.ring)); i += 1 + b.flips.draw(m.random) {
		if b.ring[i] = one - b.ring[i]; m.tracing && int(i) != b.at { // which leaves the price as it is
			kind := Cancelled
			s, rank := b.locate(int(i))
			if b.ring[i] == orderOf(s) {
				kind = Placed
			}
			m.trace(kind, s, rank)
		}
	}
}

func orderOf(s Side) site { return one * site(s.other()) }

// half returns the number of sites that a side has.
func (b *willmann) half(s Side) int { return (len(b.ring) - int(s.other())) / 2 }

// locate returns the side and the rank of a site.
func (b *willmann) locate(i int) (Side, int64) {
	ahead := (i - b.at + len(b.ring)) % len(b.ring)
	if ahead <= b.half(Asks) {
		return Asks, -b.price - int64(ahead)
	}
	return Bids, b.price - int64(len(b.ring)-ahead)
}

func (b *willmann) next(s Side, rank int64) (at, orders int64) {
	for away := max(1, s.price(b.price)-rank); away <= int64(b.half(s)); away++ {
		if b.ring[(b.at+len(b.ring)-int(s.price(away)))%len(b.ring)] == orderOf(s) {
			return s.price(b.price) - away, 1
		}
	}
	return 0, 0
}

func (b *willmann) size() (orders, stored int) { return 0, len(b.ring) }

func (b *willmann) clone() book {
	c := *b
	c.ring = slices.Clone(b.ring)
	return &c
}
