package sim

import "slices"

// BlockSize is the most steps that a Block holds.
const BlockSize = 1024

// Counts are totals over some steps.
type Counts struct {
	Trades  int64 // crosses included
	Crosses int64
	Refills int64
	Orders  int64 // stored orders at the end of each step, summed
}

// Block holds the state at the end of each of N consecutive steps.
type Block struct {
	N int
	Counts
	Last, Bid, Ask [BlockSize]int64
	Trend          [BlockSize]int8
	Activity       [BlockSize]float64 // filled only if ActivityTail is on
}

// Reset empties the block.
func (b *Block) Reset() { b.N, b.Counts = 0, Counts{} }

// Run takes n steps and appends them to b, which must have room. The run does
// not depend on how its steps are split between calls.
func (e *Engine) Run(b *Block, n int) {
	e.counts = b.Counts
	for end := b.N + n; b.N < end; {
		// The rates hold for this many steps, and may change after the last.
		held := int(min(int64(end-b.N), e.rates.nextChange-e.time))
		from, to := b.N, b.N+held
		if e.packed() && !e.tracing {
			e.runDense(b, from, to)
		} else {
			e.runPlain(b, from, to)
		}
		b.N, e.time = to, e.time+int64(held)

		e.noteRates(b, from, to)
		if e.time == e.rates.nextChange {
			e.changeRates()
			e.noteRates(b, to-1, to)
		}
	}
	b.Counts = e.counts
}

// packed reports whether the book is dense now and will stay so.
func (e *Engine) packed() bool {
	return e.sides[Bids].full() && e.sides[Asks].full() && e.params.Dense() && !e.anyFleeting()
}

func (e *Engine) runPlain(b *Block, from, to int) {
	dense := e.params.Dense()
	for i := uint(from); i < uint(to); i++ {
		if e.anyFleeting() {
			e.withdrawFleeting()
		}
		switch {
		case e.params.Poisson:
			e.poissonStep()
		case dense && e.packed(): // it has no free tick behind the best
			e.step(e.decide() % depositBack)
		default:
			e.step(e.decide())
		}
		b.Last[i%BlockSize], b.Bid[i%BlockSize], b.Ask[i%BlockSize] = e.last, e.Bid(), e.Ask()
		e.counts.Orders += int64(e.Stored())
	}
}

func (e *Engine) noteRates(b *Block, from, to int) {
	copy(b.Trend[from:to], steadyTrends[e.rates.trend+1])
	if e.params.ActivityTail > 0 {
		for i := from; i < to; i++ {
			b.Activity[i] = e.activity.level
		}
	}
}

// steadyTrends holds a block of −1, of 0 and of 1: copying is quicker than filling.
var steadyTrends = [3][]int8{slices.Repeat([]int8{-1}, BlockSize), make([]int8, BlockSize), slices.Repeat([]int8{1}, BlockSize)}
