package stats

import (
	"maps"
	"math"

	"bookscope/sim"
)

// parts is a set of the things that a recorder can gather.
type parts uint

const (
	lastWalk parts = 1 << iota
	midWalk
	lastMoves
	spreadSums
	quoteLaws // of the spread, its excursions and the mid price's moves
	trendPart
	activityPart
	depthPart
	tradePart // this and the next two cost nothing
	orderPart
	exclusionPart

	traded = lastWalk | lastMoves | tradePart
	quoted = midWalk | spreadSums | quoteLaws
)

func (p parts) has(part parts) bool { return p&part != 0 }

// partOf says which part yields each value and curve.
var partOf = map[Name]parts{
	MSDLast: lastWalk, Hurst: lastWalk, HurstPeak: lastWalk, HurstPeakLag: lastWalk, Crossover: lastWalk,
	MSDMid: midWalk, HurstMid: midWalk, HurstMidPeak: midWalk, HurstMidPeakLag: midWalk,
	Returns: lastMoves, Autocorrelation: lastMoves, ReturnsMid: quoteLaws, ReturnTail: quoteLaws,
	SpreadMean: spreadSums, SpreadSquare: spreadSums, P0: quoteLaws, Spread: quoteLaws, Excursion: quoteLaws,
	Flips: trendPart, Trend: trendPart, Activity: activityPart, ActivityFall: activityPart,
	Depth: depthPart, DepthSlope: depthPart,
	Trades: tradePart, Orders: orderPart, Crosses: exclusionPart, Refills: exclusionPart,
}

// prune drops from r what was not gathered.
func (p parts) prune(r Report) {
	maps.DeleteFunc(r.Values, func(name Name, _ Estimate) bool { return !p.has(partOf[name]) })
	maps.DeleteFunc(r.Curves, func(name Name, _ Curve) bool { return !p.has(partOf[name]) })
}

// depthWait is the least number of steps between two looks at the whole book.
const depthWait = 8

// NewRecorder returns a recorder for a run with these parameters.
func NewRecorder(p sim.Params) *Recorder {
	if p.Model != sim.Exclusion {
		return recorderWith(p.Traits())
	}
	r := &Recorder{parts: traded | quoted | trendPart | exclusionPart}
	if p.ActivityTail > 0 {
		r.parts, r.median = r.parts|activityPart, p.MedianActivity()
	}
	if p.Eta > 0 {
		// A book of about 1/η orders is renewed in 1/η steps, so this costs the
		// same per step whatever its size, and looking more often would add little.
		// Decay makes the book larger and slower.
		wait := math.Pow(8, min(p.CancelDecay, 2)) * max(depthWait, 0.5/p.Eta)
		r.parts, r.depthEvery = r.parts|depthPart|orderPart, int64(wait)
	}
	return r
}

// RecorderFor returns a recorder for a market, which leaves out what the market
// lacks. If any results are named it gathers only those, and what comes free
// with them: Trades, Refills and the like. Report.Widening needs SpreadMean.
func RecorderFor(m sim.Market, wanted ...Name) *Recorder {
	var r *Recorder
	if tunable, ok := m.(sim.Tunable); ok {
		r = NewRecorder(tunable.Params())
	} else {
		r = recorderWith(m.Traits())
	}
	if len(wanted) > 0 {
		asked := tradePart | orderPart | exclusionPart
		for _, name := range wanted {
			asked |= partOf[name]
		}
		r.parts &= asked
	}
	return r
}

// recorderWith gathers what can be measured of any market with these traits.
func recorderWith(t sim.Traits) *Recorder {
	p := orderPart
	if !t.NoTrades {
		p |= traded
	}
	if !t.NoQuotes {
		p |= quoted
	}
	if !t.NoQuotes && !t.NoDepth {
		p |= depthPart
	}
	if t.Trend != "" {
		p |= trendPart
	}
	return &Recorder{parts: p, depthEvery: depthWait}
}
