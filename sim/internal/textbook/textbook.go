// Package textbook is the model written as plainly as possible, for tests
// alone: sorted slices, and one random number per decision and per order. It is
// the speed baseline, and the real engine is tested against it in distribution.
package textbook

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"bookscope/sim"
)

// Fault is a deliberate mistake, with which a test shows that a check can fail.
type Fault int

// The faults.
const (
	None        Fault = iota
	FixedOrder        // always deposit, cancel, market
	RedrawSigma       // draw σ afresh instead of reversing it
)

// Engine is the plain engine. It has no heavy-tailed activity.
type Engine struct {
	p      sim.Params
	fault  Fault
	random *rand.Rand

	orders       [2][]int64 // best last; asks are negated, so both ascend
	fleeting     [2][]int64 // those of the orders that the next step withdraws
	alpha, delta [2]float64
	sigma        float64
	last         int64
	counts       sim.Counts
}

// New returns an engine at step 0.
func New(p sim.Params, seed, stream uint64, fault Fault) *Engine {
	e := &Engine{p: p, fault: fault, random: rand.New(rand.NewPCG(seed, stream)), sigma: 1}
	for i := int64(-99); i <= 0; i++ {
		e.orders[sim.Bids] = append(e.orders[sim.Bids], i)
		e.orders[sim.Asks] = append(e.orders[sim.Asks], i-1)
	}
	e.redraw(1)
	e.setRates()
	return e
}

// Step takes one step.
func (e *Engine) Step() {
	if e.p.Fleeting > 0 {
		e.withdraw(sim.Bids)
		e.withdraw(sim.Asks)
	}
	first := sim.Side(e.random.IntN(2))
	if e.random.IntN(2) == 0 || e.fault == FixedOrder {
		e.deposit(first)
		e.cancel(first)
		e.market(first)
	} else {
		e.market(first)
		e.cancel(first)
		e.deposit(first)
	}
	e.changeRates()
}

func (e *Engine) chance(p float64) bool  { return e.random.Float64() < p }
func (e *Engine) best(s sim.Side) int64  { return e.orders[s][len(e.orders[s])-1] }
func (e *Engine) spread() int64          { return -e.best(sim.Asks) - e.best(sim.Bids) - 1 }
func (e *Engine) walled(s sim.Side) bool { return e.p.Wall && s == sim.Asks }

func (e *Engine) deposit(first sim.Side) {
	if e.p.Poisson {
		for _, kind := range e.shuffled(e.delta[0], e.delta[1], e.p.Bulk, e.p.Bulk) {
			if s := sim.Side(kind % 2); kind < 2 {
				e.inFront(s)
			} else {
				e.behind(s)
			}
		}
		return
	}
	for _, s := range [...]sim.Side{first, 1 - first} {
		if e.chance(e.delta[s]) {
			e.inFront(s)
		}
		if e.chance(e.p.Bulk) {
			e.behind(s)
		}
	}
}

func (e *Engine) market(first sim.Side) {
	if e.p.Poisson {
		for _, s := range e.shuffled(e.alpha[0], e.alpha[1]) {
			e.trade(sim.Side(s))
		}
		return
	}
	for _, s := range [...]sim.Side{first, 1 - first} {
		if e.chance(e.alpha[s]) {
			e.trade(s)
		}
	}
}

// shuffled returns a Poisson number of each index of means, in random order.
func (e *Engine) shuffled(means ...float64) []int {
	var kinds []int
	for kind, mean := range means {
		for product := e.random.Float64(); product > math.Exp(-mean); product *= e.random.Float64() {
			kinds = append(kinds, kind)
		}
	}
	e.random.Shuffle(len(kinds), func(i, j int) { kinds[i], kinds[j] = kinds[j], kinds[i] })
	return kinds
}

func (e *Engine) distance(behind bool) int64 {
	w := min(e.p.C0+e.p.C1*float64(e.spread()), 1e6)
	switch {
	case e.p.Placement == sim.Power && behind:
		return min(1+int64(min(max(w, 1)*(math.Pow(1-e.random.Float64(), -1/0.6)-1), 1e6)), 1e6)
	case w == 0:
		return 1
	case e.p.Placement == sim.Flat:
		return 1 + int64(w*math.Sqrt(3)*e.random.Float64())
	}
	return 1 + int64(w*math.Abs(e.random.NormFloat64()))
}

func (e *Engine) inFront(s sim.Side) {
	if e.walled(s) {
		return
	}
	if d := e.distance(false); d <= e.spread() {
		e.orders[s] = append(e.orders[s], e.best(s)+d)
		if e.p.Fleeting > 0 && e.chance(e.p.Fleeting) {
			e.fleeting[s] = append(e.fleeting[s], e.best(s))
		}
		return
	}
	e.counts.Crosses++
	e.trade(1 - s)
}

func (e *Engine) behind(s sim.Side) {
	if e.walled(s) {
		return
	}
	at := e.best(s) - e.distance(true)
	if e.p.Eta == 0 && at < e.orders[s][0] {
		return // the far book is full
	}
	if i, taken := slices.BinarySearch(e.orders[s], at); !taken {
		e.orders[s] = slices.Insert(e.orders[s], i, at)
	}
}

func (e *Engine) cancel(first sim.Side) {
	for _, s := range [...]sim.Side{first, 1 - first} {
		if e.p.Eta > 0 && !e.walled(s) {
			deepest := e.orders[s][0]
			if best := e.best(s); e.p.CancelDecay > 0 {
				e.orders[s] = slices.DeleteFunc(e.orders[s], func(at int64) bool {
					return e.chance(e.p.Eta * math.Pow(float64(1+best-at), -e.p.CancelDecay))
				})
			} else {
				e.orders[s] = slices.DeleteFunc(e.orders[s], func(int64) bool { return e.chance(e.p.Eta) })
			}
			e.refill(s, deepest)
		}
	}
}

func (e *Engine) withdraw(s sim.Side) {
	deepest := e.orders[s][0]
	for _, at := range e.fleeting[s] {
		i, _ := slices.BinarySearch(e.orders[s], at)
		e.orders[s] = slices.Delete(e.orders[s], i, i+1)
	}
	e.refill(s, deepest)
}

func (e *Engine) trade(s sim.Side) {
	best := e.best(s)
	e.last = best * int64(1-2*s)
	e.counts.Trades++
	if !e.walled(s) {
		e.orders[s] = e.orders[s][:len(e.orders[s])-1]
		e.refill(s, best)
	}
}

// refill follows every loss of orders. It also uncovers the next order of the far book, which is no refill.
func (e *Engine) refill(s sim.Side, deepestLost int64) {
	if e.p.Fleeting > 0 {
		e.fleeting[s] = slices.DeleteFunc(e.fleeting[s], func(at int64) bool {
			_, rests := slices.BinarySearch(e.orders[s], at)
			return !rests
		})
	}
	if len(e.orders[s]) == 0 {
		e.orders[s] = append(e.orders[s], deepestLost-1)
		if e.p.Eta > 0 {
			e.counts.Refills++
		}
	}
}

func (e *Engine) changeRates() {
	switch rule := e.p.Rule; {
	case rule == sim.RuleII:
		e.redraw(e.p.P)
	case rule == sim.RuleConst || !e.chance(e.changeChance()) || rule == sim.RuleV && e.spread() > 0:
	case rule == sim.RuleI:
		e.redraw(1)
	case e.fault != RedrawSigma || e.chance(0.5):
		e.sigma = -e.sigma
		e.setRates()
	}
}

func (e *Engine) changeChance() float64 {
	if e.p.Imbalance == 0 {
		return e.p.P
	}
	bids, asks := float64(len(e.orders[sim.Bids])), float64(len(e.orders[sim.Asks]))
	return e.p.P * (1 - e.p.Imbalance*e.sigma*(bids-asks)/(bids+asks))
}

// redraw draws each of the four rates afresh with the given chance.
func (e *Engine) redraw(chance float64) {
	for s := range 2 {
		if e.chance(chance) {
			e.alpha[s] = e.p.Alpha * e.random.Float64()
		}
		if e.chance(chance) {
			e.delta[s] = e.p.Delta * e.random.Float64()
		}
	}
}

func (e *Engine) setRates() {
	a, d := e.p.Alpha, e.p.Delta
	var a1, d1 float64
	switch e.p.Rule {
	case sim.RuleI, sim.RuleII:
		return
	case sim.RuleIII:
		a1, d1 = e.p.Swings()
	case sim.RuleIV, sim.RuleV:
		a, a1, d, d1 = a/2, a/2, d/2, d/2
	}
	e.alpha = [2]float64{a - a1*e.sigma, a + a1*e.sigma}
	e.delta = [2]float64{d + d1*e.sigma, d - d1*e.sigma}
}

func (e *Engine) trend() int8 {
	switch drift := e.alpha[sim.Asks] + e.delta[sim.Bids] - e.alpha[sim.Bids] - e.delta[sim.Asks]; {
	case e.p.Rule == sim.RuleConst:
		return 0
	case drift < 0:
		return -1
	}
	return 1
}

// Run takes n steps and appends them to b.
func (e *Engine) Run(b *sim.Block, n int) {
	e.counts = b.Counts
	for range n {
		e.Step()
		b.Last[b.N], b.Bid[b.N], b.Ask[b.N], b.Trend[b.N] = e.last, e.best(sim.Bids), -e.best(sim.Asks), e.trend()
		b.N++
		e.counts.Orders += int64(len(e.orders[sim.Bids]))
		if !e.p.Wall {
			e.counts.Orders += int64(len(e.orders[sim.Asks]))
		}
	}
	b.Counts = e.counts
}

// CountBids adds the bids to o.
func (e *Engine) CountBids(o *sim.Octaves) {
	for _, price := range e.orders[sim.Bids] {
		o[bits.Len64(uint64(e.best(sim.Bids)-price))]++
	}
}
