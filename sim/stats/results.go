package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"bookscope/internal/parallel"
)

// windowsPerLag is how many times a run must span a lag for it to be reported.
const windowsPerLag = 16

// report works out the results of a sample that consists of equal runs.
func (s sample) report(runs int64, gathered parts) Report {
	r, count := NewReport(), s.column(totals, steps)
	r.Steps = int64(floats.Sum(count))
	if r.Steps == 0 {
		return r
	}
	put := func(name Name) func(statistic, bool) {
		return func(v statistic, ok bool) {
			if ok {
				r.Values[name] = v.estimate()
			}
		}
	}
	put(P0)(ratio(s.column(spreads, 0), count))
	for name, i := range map[Name]int{
		SpreadMean: spreadSum, SpreadSquare: spreadSquareSum, Orders: orderSum,
		Trades: tradeCount, Crosses: crossCount, Refills: refillCount, Flips: flipCount,
	} {
		put(name)(ratio(s.column(totals, i), count))
	}
	if r.Values[Orders].Value == 0 { // a market that does not count them
		delete(r.Values, Orders)
	}

	maxLag := float64(r.Steps/runs) / windowsPerLag
	depth, jumps := s.depth(), s.law(midReturns, 0.5)
	returns, activity := s.correlation(products, productPairs, maxLag), s.correlation(activityTerms, activityPairs, maxLag)
	s.putWalk(r, maxLag)
	mid := s.msd(midSquares, 0.25, 2*maxLag)
	r.Put(MSDMid, mid.within(1, maxLag).curve())
	r.PutHurstMid(mid.measuredHurst())
	r.Put(Autocorrelation, returns.curve())
	r.Put(Spread, s.law(spreads, 1).curve())
	r.Put(Excursion, s.law(excursions, 1).curve())
	r.Put(Trend, s.law(trends, 1).curve())
	r.Put(Returns, s.law(lastReturns, 1).curve())
	r.Put(ReturnsMid, jumps.curve())
	r.Put(Depth, depth.curve())
	r.Put(Activity, activity.curve())

	put(DepthSlope)(depth.slopeOver(512, 8192))
	put(ActivityFall)(negated(activity.slopeOver(4, 64)))
	if len(activity) > 0 {
		if exponent, ok := jumps.tailExponent(); ok {
			r.Values[ReturnTail] = exponent
		}
	}
	r.Uneven = s.uneven()
	gathered.prune(r)
	return r
}

// putWalk adds MSDLast and what follows from it. One more lag is measured than
// is reported, for the slope at the last.
func (s sample) putWalk(r Report, maxLag float64) {
	msd := s.msd(lastSquares, 1, 2*maxLag)
	r.Put(MSDLast, msd.within(1, maxLag).curve())
	r.PutHurst(msd.measuredHurst())
}

func negated(s statistic, ok bool) (statistic, bool) { return s.times(-1), ok }

func (s sample) msd(f field, scale, maxLag float64) graph {
	var g graph
	for k := 0; math.Ldexp(1, k) <= maxLag; k++ {
		if v, ok := ratio(s.column(f, k), s.column(squarePairs, k)); ok {
			g = append(g, node{math.Ldexp(1, k), v.times(scale)})
		}
	}
	return g
}

func (s sample) correlation(sums, pairs field, maxLag float64) graph {
	var g graph
	for i, lag := range correlationLags {
		if v, ok := ratio(s.column(sums, i), s.column(pairs, i)); ok && float64(lag) <= maxLag {
			g = append(g, node{float64(lag), v})
		}
	}
	return g
}

// law returns the probability of each value, averaged within a bin. Values
// were counted in the given unit. Empty bins are left out.
func (s sample) law(f field, unit float64) graph {
	all := make([]float64, len(s))
	for b := range s {
		all[b] = floats.Sum(s[b][f])
	}
	var g graph
	for bin := range s.length(f) {
		if bin%64 == 63 {
			parallel.Breathe()
		}
		if v, ok := ratio(s.column(f, bin), all); ok && v.value > 0 {
			_, width := binRange(bin)
			g = append(g, node{unit * binCentre(bin), v.times(1 / width)})
		}
	}
	return g
}

func (s sample) depth() graph {
	var g graph
	for k := range s.length(depths) {
		if v, ok := ratio(s.column(depths, k), s.column(totals, depthSamples)); ok {
			g = append(g, node{math.Ldexp(1, k), v})
		}
	}
	return g
}

// widening reports whether every batch of the last quarter had a wider spread
// than any of the first, by a margin, and wider than a small book ever shows.
func (s sample) widening() bool {
	if len(s) < maxBatches/2 {
		return false
	}
	means := floats.DivTo(make([]float64, len(s)), s.column(totals, spreadSum), s.column(totals, steps))
	early, late := slices.Max(means[:len(s)/4]), slices.Min(means[len(s)-len(s)/4:])
	return late > max(1.25*early, 100)
}
