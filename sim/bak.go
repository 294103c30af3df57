package sim

import (
	"math"
	"slices"
)

var (
	traders = stored(200, func(p *Params) *float64 { return &p.Traders }, Param{
		Name: "traders", Symbol: "traders", Words: "resting orders", Whole: true,
		Meaning: "how many orders wander, half of them bids. Each moves once a step.",
		limits:  wholeNumbers(2, 1e4), stops: slices.Concat([]float64{2, 4}, roundStops(10, 1e4)[1:]),
	})
	latticeTicks = stored(Auto, func(p *Params) *float64 { return &p.Ticks }, Param{
		Name: "ticks", Symbol: "ticks", Words: "lattice size", Whole: true, auto: true,
		Meaning: "how many ticks the lattice has: at first 101 for bak, 501 for willmann.",
		limits:  wholeNumbers(3, 10001), stops: []float64{3, 5, 11, 21, 51, 101, 201, 501, 1001, 2001, 5001, 10001},
		usual: func(p Params) float64 { return 101 + 400*float64(bit(p.Model == Willmann)) },
	})
	drift = &Param{
		Name: "drift", Symbol: "drift", Words: "pull inwards", limits: eitherWay, stops: evenly(-1, 1, 0.05),
		Meaning: "how much likelier an order is to move towards the other side than away.",
		raw:     func(p Params) float64 { return p.Drift },
		put:     func(p *Params, v float64) { p.Drift = v },
	}
	bakParams = []*Param{traders, latticeTicks, drift}
)

// bakPace takes the relaxation to be the time that an order needs to diffuse
// from its end to the price.
func bakPace(p Params) pace {
	ticks := latticeTicks.Get(p)
	return pace{cost: 3 + 0.3*traders.Get(p), relaxation: ticks * ticks / 10}
}

// bak is the book of P. Bak, M. Paczuski and M. Shubik, Physica A 246 (1997) 430.
// Each side counts places from its own end of the lattice, so that a bid and an
// ask meet where their places add up to the last one.
type bak struct {
	places []int32    // of each order, the bids first
	counts [2][]int32 // by place
	best   [2]int32   // a place; within a step, only a bound on it
	origin [2]int64   // the rank of place 0
	inward uint64     // the chance of a move towards the other side, in units of 2⁻³²
}

// set deals the orders afresh, about the last price, if their number or the
// lattice has changed.
func (b *bak) set(m *rival) {
	b.inward = uint64(math.Round((1 + m.params.Drift) * (1 << 31)))
	n, ticks := int(traders.Get(m.params)), int32(latticeTicks.Get(m.params))
	if n == len(b.places) && int(ticks) == len(b.counts[Bids]) {
		return
	}
	b.places, b.best = make([]int32, n), [2]int32{}
	middle := [2]int32{ticks / 2, ticks - 1 - ticks/2}
	for s := range Side(2) {
		b.counts[s], b.origin[s] = make([]int32, ticks), s.price(m.last)-int64(middle[s])
	}
	for i := range n {
		b.deal(m, i, middle[b.side(i)])
	}
}

func (b *bak) side(i int) Side { return Side(bit(i >= len(b.places)/2)) }

// deal puts order i on a place short of the given one.
func (b *bak) deal(m *rival, i int, short int32) {
	s, place := b.side(i), m.random.Int32N(short)
	b.places[i], b.best[s] = place, max(b.best[s], place)
	b.counts[s][place]++
	m.trace(Placed, s, b.origin[s]+int64(place))
}

func (b *bak) step(m *rival) {
	places, end := b.places, int32(len(b.counts[Bids])-1)
	var word uint64
	for move := range places {
		if word >>= 32; move&1 == 0 {
			word = m.source.Uint64()
		}
		// Of half a word times the number of orders, the whole part picks one and
		// the fraction its direction.
		pick := uint64(uint32(word)) * uint64(len(places))
		i := int(pick >> 32)
		s, from := b.side(i), places[i]
		to := from - 1 + 2*int32(bit(uint64(uint32(pick)) < b.inward))
		switch {
		case uint32(to) >= uint32(end): // off the lattice, or a trade on its end
		case b.counts[s.other()][end-to] > 0:
			b.meet(m, i, to, end-to)
		default:
			places[i], b.best[s] = to, max(b.best[s], to)
			b.counts[s][from]--
			b.counts[s][to]++
			m.trace(Moved, s, b.origin[s]+int64(to))
		}
	}
	for s := range b.best {
		for b.counts[s][b.best[s]] == 0 {
			b.best[s]--
		}
	}
}

// meet trades order i, which has reached a place, with one of the other side
// whose own name for that place is theirs.
func (b *bak) meet(m *rival, i int, place, theirs int32) {
	s := b.side(i)
	j := int(s.other()) * (len(b.places) / 2)
	j += slices.Index(b.places[j:], theirs)
	b.counts[s][b.places[i]]--
	b.counts[s.other()][theirs]--
	m.trade(Crossed, s.other(), b.origin[s.other()]+int64(theirs))
	b.deal(m, i, place)
	b.deal(m, j, theirs)
}

func (b *bak) next(s Side, rank int64) (at, orders int64) {
	for place := min(rank-b.origin[s], int64(b.best[s])); place >= 0; place-- {
		if n := b.counts[s][place]; n > 0 {
			return b.origin[s] + place, int64(n)
		}
	}
	return 0, 0
}

func (b *bak) size() (orders, stored int) { return len(b.places), len(b.places) + len(b.counts[Bids]) }

func (b *bak) clone() book {
	c := *b
	c.places, c.counts = slices.Clone(b.places), [2][]int32{slices.Clone(b.counts[Bids]), slices.Clone(b.counts[Asks])}
	return &c
}
