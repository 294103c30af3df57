package sim

import (
	"math"
	"slices"
)

// Side is the bids or the asks.
type Side int

// The two sides.
const (
	Bids Side = iota
	Asks
)

func (s Side) other() Side { return s ^ 1 }

// price turns a rank on this side into a price, and a price into a rank.
func (s Side) price(rank int64) int64 { return rank * int64(1-2*s) }

// Engine is a book, its rates and its random generator.
type Engine struct {
	params Params
	generator

	sides    [2]queue
	fleeting [2][]int64 // see fleeting.go
	last     int64
	time     int64

	rates    rates
	activity activity
	cancel   countdown // of slots that cancellation passes over
	hazards  []hazard  // never changed, so copies may share it
	spared   int64     // slots left before the next one is cancelled

	word                        uint64 // decides the next step, which need not wait for it to be drawn
	spans, powers, exponentials stock

	counts Counts
	tracer
}

// New returns an engine at step 0. Each stream of a seed is an independent run.
// The parameters must be valid. It is always the exclusion model: see Open.
func New(p Params, seed, stream uint64) *Engine {
	e := &Engine{rates: rates{sigma: 1}}
	e.seed(seed, stream)
	e.word = e.source.Uint64()
	e.fill(0, 1)
	e.Set(p)
	return e
}

// fill makes the book full on both sides of the given quotes.
func (e *Engine) fill(bid, ask int64) {
	e.sides[Bids].endless, e.sides[Bids].floor, e.sides[Bids].best = true, bid, bid
	e.sides[Asks].endless, e.sides[Asks].floor, e.sides[Asks].best = true, -ask, -ask
}

// Set changes the parameters between two steps and keeps the book. They must
// be valid.
func (e *Engine) Set(p Params) {
	old := e.params
	e.params, e.spans.left = p, 0
	e.dropStaleMarks()
	if p.Wall {
		wall := e.sides[Asks].best
		e.sides[Asks], e.fleeting[Asks] = queue{endless: true, floor: wall, best: wall}, nil
	}
	e.sides[Bids].setEndless(p.Eta == 0)
	e.sides[Asks].setEndless(p.Eta == 0 || p.Wall)
	e.cancel, e.hazards = newCountdown(p.Eta), p.nearHazards()
	e.spared = e.cancel.draw(e.random)
	e.resetRates(old)
}

// Clone returns a copy that will run as the original would.
func (e *Engine) Clone() *Engine {
	c := *e
	c.rebind()
	c.events = nil
	for i := range c.sides {
		c.sides[i].adopt(slices.Clone(e.sides[i].slots))
		c.fleeting[i] = slices.Clone(e.fleeting[i])
	}
	return &c
}

// Params returns the parameters in force.
func (e *Engine) Params() Params { return e.params }

// Time returns the number of steps taken.
func (e *Engine) Time() int64 { return e.time }

// Bid returns the best bid.
func (e *Engine) Bid() int64 { return e.sides[Bids].best }

// Ask returns the best ask.
func (e *Engine) Ask() int64 { return -e.sides[Asks].best }

// Last returns the price of the latest trade.
func (e *Engine) Last() int64 { return e.last }

// Spread returns the number of empty ticks between the best quotes.
func (e *Engine) Spread() int64 { return e.Ask() - e.Bid() - 1 }

// exclusionPace leaves the rates out of the relaxation: they start in their
// stationary state, up to a mirror image.
func exclusionPace(p Params) pace {
	pace := pace{cost: 8 + 16*float64(bit(p.CancelDecay > 0))}
	switch {
	case p.Dense():
		pace.cost = 1
	case p.Poisson:
		pace.cost += 2*(p.Alpha+p.Delta+p.Bulk) - 4
	}
	if p.Eta > 0 {
		pace.relaxation = math.Pow(100, p.CancelDecay) / p.Eta // of an order 100 ticks deep
	}
	if v := p.Delta*(1-p.Fleeting) - p.Alpha; v > 0 {
		if spread := (p.Alpha + p.Delta) / (v * v); p.Eta == 0 || spread < pace.relaxation {
			pace.relaxation += spread
		}
	}
	return pace
}
