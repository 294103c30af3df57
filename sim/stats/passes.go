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
	{quoteLaws, (*Recorder).recordQuotes},
	{spreadSums, (*Recorder).sumSpread},
	{trendPart, (*Recorder).recordTrend},
	{activityPart, (*Recorder).recordActivity},
}

// recordLast converts four prices at a time. The mask changes nothing, but spares the bounds checks.
func (r *Recorder) recordLast(b *sim.Block, t *tally) {
	last := r.last.input()
	for i := 0; i < b.N; i += 4 {
		i := i & (sim.BlockSize - 4)
		last[i], last[i+1], last[i+2], last[i+3] = float64(b.Last[i]), float64(b.Last[i+1]), float64(b.Last[i+2]), float64(b.Last[i+3])
	}
	r.last.climb(b.N, t, lastSquares, true)
}

func (r *Recorder) recordMid(b *sim.Block, t *tally) {
	mid := r.mid.input()
	for i := 0; i < b.N; i += 4 {
		i := i & (sim.BlockSize - 4)
		mid[i], mid[i+1] = float64(b.Bid[i]+b.Ask[i]), float64(b.Bid[i+1]+b.Ask[i+1])
		mid[i+2], mid[i+3] = float64(b.Bid[i+2]+b.Ask[i+2]), float64(b.Bid[i+3]+b.Ask[i+3])
	}
	r.mid.climb(b.N, t, midSquares, !r.parts.has(lastWalk))
}

// firstMove is the first step of a block that has a return: the run's first has none.
func (r *Recorder) firstMove() int { return int(1 - min(r.steps, 1)) }

func (r *Recorder) recordReturns(b *sim.Block, t *tally) {
	prices, previous := b.Last[r.firstMove():b.N], r.lastPrice
	returns, seen := r.returns.input(len(prices))[:len(prices)], uint64(0)
	for i, price := range prices {
		returns[i] = float32(price - previous)
		seen |= r.lastJumps.count(magnitude(price - previous))
		previous = price
	}
	r.lastJumps.seen |= seen
	r.returns.correlate(len(returns), t, products, productPairs)
}

func magnitude(v int64) uint64 { return uint64(v ^ v>>63 - v>>63) }

func (r *Recorder) sumSpread(b *sim.Block, t *tally) {
	if r.parts.has(quoteLaws) { // the histogram yields the sums
		return
	}
	var sum, squares float64
	asks := b.Ask[:b.N]
	for i, bid := range b.Bid[:len(asks)] {
		s := float64(asks[i] - bid - 1)
		sum += s
		squares += s * s
	}
	t.addSpreads(sum, squares)
}

func (t *tally) addSpreads(sum, squares float64) {
	t.add(totals, spreadSum, sum)
	t.add(totals, spreadSquareSum, squares)
}

// recordQuotes counts spreads and the mid price's moves. In one loop, each
// counter is busy while the other is awaited.
func (r *Recorder) recordQuotes(b *sim.Block, t *tally) {
	asks, previous := b.Ask[:b.N], r.twiceMid
	var seen uint64
	var n uint
	for i, bid := range b.Bid[:len(asks)] {
		spread, move := uint64(asks[i]-bid-1), magnitude(asks[i]+bid-previous)
		if spread < smallValues && move < smallValues {
			r.spreads.small[spread]++
			r.midJumps.small[move]++
		} else {
			r.spreads.add(spread)
			r.midJumps.add(move)
			if s := float64(spread); spread >= smallValues {
				t.addSpreads(s, s*s)
			}
		}
		seen, previous = seen|spread|move, asks[i]+bid
		r.narrow[n%sim.BlockSize] = uint16(i)
		n += uint((spread - 2) >> 63)
	}
	r.spreads.seen |= seen
	r.midJumps.seen |= seen
	r.midJumps.small[0] -= int64(r.firstMove()) // which was counted as no move
	r.recordExcursions(b, r.narrow[:n])
}

// recordExcursions times from the first step that ends with s = 1 to the next
// that ends with s = 0, given the steps with s ≤ 1. It uses masks, as branches
// here cannot be predicted, and a step that ends none is counted under 0.
func (r *Recorder) recordExcursions(b *sim.Block, narrow []uint16) {
	start, seen := r.excursionStart, uint64(0)
	for _, i := range narrow {
		now, closed := r.steps+int64(i)+1, b.Ask[i%sim.BlockSize]-b.Bid[i%sim.BlockSize]-2
		start |= now & ((start - 1) >> 63)
		seen |= r.excursions.count(uint64((now - start) & closed))
		start &^= closed
	}
	r.excursionStart, r.excursions.small[0] = start, 0
	r.excursions.seen |= seen
}

func (r *Recorder) recordTrend(b *sim.Block, t *tally) {
	flips := 0
	for i := steadyFor(b.Trend[:b.N], r.trend); i < b.N; i += steadyFor(b.Trend[i:b.N], r.trend) {
		now := r.steps + int64(i) + 1
		if r.trendStart > 0 {
			r.trends.add(uint64(now - r.trendStart))
		}
		r.trend, r.trendStart = b.Trend[i], now
		flips++
	}
	t.add(totals, flipCount, float64(flips))
}

// steadyFor returns how many of the first trends are t. It compares eight at a time.
func steadyFor(trends []int8, t int8) (n int) {
	for same := [...]int8{t, t, t, t, t, t, t, t}; n+8 <= len(trends) && [8]int8(trends[n:n+8]) == same; {
		n += 8
	}
	for n < len(trends) && trends[n] == t {
		n++
	}
	return n
}

// recordActivity correlates the sign of A less its median. Each A is drawn
// afresh, so every function of it has the same normalised autocorrelation, and
// this one is spared the noise of the heavy tail.
func (r *Recorder) recordActivity(b *sim.Block, t *tally) {
	signs := r.activity.input(b.N)
	for i := range signs {
		signs[i] = float32(math.Copysign(1, b.Activity[i]-r.median))
	}
	r.activity.correlate(b.N, t, activityTerms, activityPairs)
}
