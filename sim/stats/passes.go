package stats

import (
	"math"

	"bookscope/sim"
)

// passes lists the loops over a block, and the parts that need each.
var passes = [...]struct {
	gathers parts
	record  func(*Recorder, *sim.Block, *tally)
}{
	{lastWalk, (*Recorder).recordLast},
	{midWalk, (*Recorder).recordMid},
	{lastMoves, (*Recorder).recordReturns},
	{midMoves, (*Recorder).recordMidReturns},
	{spreadSums, (*Recorder).sumSpread},
	{spreadLaws, (*Recorder).recordSpread},
	{trendPart, (*Recorder).recordTrend},
	{activityPart, (*Recorder).recordActivity},
}

func (r *Recorder) recordLast(b *sim.Block, t *tally) {
	last := r.last.input(b.N)
	for i, price := range b.Last[:len(last)] {
		last[i] = float64(price)
	}
	r.last.climb(b.N, t, lastSquares, true)
}

func (r *Recorder) recordMid(b *sim.Block, t *tally) {
	mid := r.mid.input(b.N)
	asks := b.Ask[:len(mid)]
	for i, bid := range b.Bid[:len(mid)] {
		mid[i] = float64(bid + asks[i])
	}
	r.mid.climb(b.N, t, midSquares, !r.parts.has(lastWalk))
}

// firstMove is the first step of a block that has a return: the run's first has none.
func (r *Recorder) firstMove() int { return int(1 - min(r.steps, 1)) }

func (r *Recorder) recordReturns(b *sim.Block, t *tally) {
	prices, previous := b.Last[r.firstMove():b.N], r.lastPrice
	returns := r.returns.input(len(prices))[:len(prices)]
	for i, price := range prices {
		returns[i] = float64(price - previous)
		r.lastJumps.add(magnitude(price - previous))
		previous = price
	}
	r.returns.correlate(len(returns), t, products, productPairs)
}

func (r *Recorder) recordMidReturns(b *sim.Block, _ *tally) {
	asks, previous := b.Ask[r.firstMove():b.N], r.twiceMid
	for i, bid := range b.Bid[r.firstMove():][:len(asks)] {
		twice := bid + asks[i]
		r.midJumps.add(magnitude(twice - previous))
		previous = twice
	}
}

func magnitude(v int64) uint64 { return uint64(v ^ v>>63 - v>>63) }

func (r *Recorder) sumSpread(b *sim.Block, t *tally) {
	var sum, squares float64
	asks := b.Ask[:b.N]
	for i, bid := range b.Bid[:len(asks)] {
		s := float64(asks[i] - bid - 1)
		sum += s
		squares += s * s
	}
	t.add(totals, spreadSum, sum)
	t.add(totals, spreadSquareSum, squares)
}

// recordSpread also times excursions: from the first step that ends with s = 1
// to the next that ends with s = 0.
func (r *Recorder) recordSpread(b *sim.Block, _ *tally) {
	start, now, asks := r.excursionStart, r.steps, b.Ask[:b.N]
	for i, bid := range b.Bid[:len(asks)] {
		now++
		s := asks[i] - bid - 1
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
}

func (r *Recorder) recordTrend(b *sim.Block, t *tally) {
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
