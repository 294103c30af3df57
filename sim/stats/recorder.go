package stats

import (
	"math/bits"

	"bookscope/sim"
)

// Source is an engine as a Recorder sees it.
type Source interface {
	Run(b *sim.Block, n int)
	CountBids(o *sim.Octaves)
}

// Recorder measures one run with fixed parameters.
type Recorder struct {
	batches batches
	steps   int64

	parts      parts   // what is gathered
	median     float64 // of the activity
	depthEvery int64   // steps between two looks at the whole book

	last, mid           ladder
	returns, activity   correlator
	spreads             histogram
	lastJumps, midJumps histogram
	excursions, trends  histogram

	narrow  [sim.BlockSize]uint16 // scratch space for recordQuotes
	octaves sim.Octaves           // scratch space for recordDepth

	lastPrice, twiceMid int64
	trend               int8
	trendStart          int64 // a step number, or 0 before the first change
	excursionStart      int64 // a step number, or 0 outside an excursion
}

// Steps returns the number of steps recorded.
func (r *Recorder) Steps() int64 { return r.steps }

// Expect tells an empty recorder how many steps are to come. It then starts with
// batches of their final length, which spares a short run most of its cost.
func (r *Recorder) Expect(steps int64) { r.batches.doublings = bits.Len64(uint64(steps / maxBatches)) }

// Advance runs src for at least one and at most limit steps, records them, and
// leaves them in b.
func (r *Recorder) Advance(src Source, b *sim.Block, limit int64) {
	b.Reset()
	for n := int(min(limit, sim.BlockSize, r.batches.room())); b.N < n; {
		if !r.parts.has(depthPart) {
			src.Run(b, n)
			break
		}
		wait := r.depthEvery - (r.steps+int64(b.N))%r.depthEvery
		run := min(wait, int64(n-b.N))
		src.Run(b, int(run))
		if run == wait {
			r.recordDepth(src)
		}
	}
	r.record(b)
}

func (r *Recorder) record(b *sim.Block) {
	t := r.batches.open()
	t.add(totals, steps, float64(b.N))
	t.add(totals, tradeCount, float64(b.Trades))
	t.add(totals, crossCount, float64(b.Crosses))
	t.add(totals, refillCount, float64(b.Refills))
	t.add(totals, orderSum, float64(b.Orders))
	if r.steps == 0 {
		r.lastPrice, r.twiceMid, r.trend = b.Last[0], b.Bid[0]+b.Ask[0], b.Trend[0]
	}
	for _, pass := range passes {
		if r.parts.has(pass.gathers) {
			pass.record(r, b, t)
		}
	}
	r.lastPrice, r.twiceMid = b.Last[b.N-1], b.Bid[b.N-1]+b.Ask[b.N-1]
	r.steps += int64(b.N)
	if r.batches.room() == 0 {
		r.drain()
		r.batches.closeIfFull()
	}
}

func (r *Recorder) recordDepth(src Source) {
	t := r.batches.open()
	clear(r.octaves[:])
	src.CountBids(&r.octaves)
	var beyond int64
	for k := len(r.octaves) - 1; k > 0; k-- {
		if beyond += r.octaves[k]; beyond > 0 {
			t.add(depths, k-1, float64(beyond))
		}
	}
	t.add(totals, depthSamples, 1)
}

func (r *Recorder) drain() {
	t := r.batches.open()
	t.addSpreads(r.spreads.drain(t, spreads))
	r.lastJumps.drain(t, lastReturns)
	r.midJumps.drain(t, midReturns)
	r.excursions.drain(t, excursions)
	r.trends.drain(t, trends)
}

func (r *Recorder) sample() sample {
	r.drain()
	return r.batches.used()
}

// Report returns the results so far. Recording can go on afterwards.
func (r *Recorder) Report() Report {
	s := r.sample()
	report := s.report(1, r.parts)
	report.Widening = s.widening()
	return report
}
