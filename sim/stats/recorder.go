package stats

import (
	"math"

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

	finite     bool    // η > 0
	median     float64 // of the activity, or 0 if that does not vary
	depthEvery int64   // steps between two looks at the whole book

	last, mid           ladder
	returns, activity   correlator
	spreads             histogram
	lastJumps, midJumps histogram
	excursions, trends  histogram

	octaves sim.Octaves // scratch space for recordDepth

	lastPrice, twiceMid int64
	trend               int8
	trendStart          int64 // a step number, or 0 before the first change
	excursionStart      int64 // a step number, or 0 outside an excursion
}

// NewRecorder returns a recorder for a run with these parameters.
func NewRecorder(p sim.Params) *Recorder {
	r := &Recorder{finite: p.Eta > 0}
	if p.ActivityTail > 0 {
		r.median = p.MedianActivity()
	}
	if r.finite {
		// A book of about 1/η orders is renewed in 1/η steps, so this costs the
		// same per step whatever its size, and looking more often would add little.
		r.depthEvery = max(8, int64(0.5/p.Eta))
	}
	return r
}

// RecorderFor returns a recorder for a market.
func RecorderFor(m sim.Market) *Recorder {
	if tunable, ok := m.(sim.Tunable); ok {
		return NewRecorder(tunable.Params())
	}
	return new(Recorder)
}

// Steps returns the number of steps recorded.
func (r *Recorder) Steps() int64 { return r.steps }

// Advance runs src for at least one and at most limit steps, records them, and
// leaves them in b.
func (r *Recorder) Advance(src Source, b *sim.Block, limit int64) {
	b.Reset()
	for n := int(min(limit, sim.BlockSize, r.batches.room())); b.N < n; {
		if !r.finite {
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
	if r.finite {
		t.add(totals, orderSum, float64(b.Orders))
	}
	r.recordPrices(b, t)
	r.recordSpread(b, t)
	r.recordTrend(b, t)
	if r.median > 0 {
		r.recordActivity(b, t)
	}
	r.steps += int64(b.N)
	if r.batches.room() == 0 {
		r.drain()
		r.batches.closeIfFull()
	}
}

func (r *Recorder) recordPrices(b *sim.Block, t *tally) {
	last, mid, from := r.last.input(b.N), r.mid.input(b.N), 0
	if r.steps == 0 { // the first step has no return
		r.lastPrice, r.twiceMid, from = b.Last[0], b.Bid[0]+b.Ask[0], 1
		last[0], mid[0] = float64(r.lastPrice), float64(r.twiceMid)
	}
	last, mid = last[from:], mid[from:]

	returns, previous := r.returns.input(len(last))[:len(last)], r.lastPrice
	for i, price := range b.Last[from:][:len(last)] {
		last[i], returns[i] = float64(price), float64(price-previous)
		r.lastJumps.add(magnitude(price - previous))
		previous = price
	}
	r.lastPrice = previous

	asks, previous := b.Ask[from:][:len(mid)], r.twiceMid
	for i, bid := range b.Bid[from:][:len(mid)] {
		twice := bid + asks[i]
		mid[i] = float64(twice)
		r.midJumps.add(magnitude(twice - previous))
		previous = twice
	}
	r.twiceMid = previous

	r.returns.correlate(len(returns), t, products, productPairs)
	r.last.climb(b.N, t, lastSquares, true)
	r.mid.climb(b.N, t, midSquares, false)
}

func magnitude(v int64) uint64 { return uint64(v ^ v>>63 - v>>63) }

// recordSpread also times excursions: from the first step that ends with s = 1
// to the next that ends with s = 0.
func (r *Recorder) recordSpread(b *sim.Block, t *tally) {
	var sum, squares float64
	start, now, asks := r.excursionStart, r.steps, b.Ask[:b.N]
	for i, bid := range b.Bid[:len(asks)] {
		now++
		s := asks[i] - bid - 1
		sum += float64(s)
		squares += float64(s) * float64(s)
		r.spreads.add(uint64(s))
		if start == 0 {
			if s == 1 {
				start = now
			}
		} else if s == 0 {
			r.excursions.add(uint64(now - start))
			start = 0
		}
	}
	r.excursionStart = start
	t.add(totals, spreadSum, sum)
	t.add(totals, spreadSquareSum, squares)
}

func (r *Recorder) recordTrend(b *sim.Block, t *tally) {
	if r.steps == 0 {
		r.trend = b.Trend[0]
	}
	current, flips := r.trend, 0
	for i, trend := range b.Trend[:b.N] {
		if trend == current {
			continue
		}
		now := r.steps + int64(i) + 1
		if r.trendStart > 0 {
			r.trends.add(uint64(now - r.trendStart))
		}
		current, r.trendStart = trend, now
		flips++
	}
	r.trend = current
	t.add(totals, flipCount, float64(flips))
}

// recordActivity correlates the sign of A less its median. Each A is drawn
// afresh, so every function of it has the same normalised autocorrelation, and
// this one is spared the noise of the heavy tail.
func (r *Recorder) recordActivity(b *sim.Block, t *tally) {
	signs := r.activity.input(b.N)
	for i := range signs {
		signs[i] = math.Copysign(1, b.Activity[i]-r.median)
	}
	r.activity.correlate(b.N, t, activityTerms, activityPairs)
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
	r.spreads.drain(t, spreads)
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
	report := s.report(1)
	report.Widening = s.widening()
	return report
}
