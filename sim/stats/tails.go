package stats

import (
	"math"
	"slices"
)

// tailPrecision is how well a law must be known where its tail is fitted.
const tailPrecision = 0.1

// tail returns the last two octaves of a law that are known to this precision:
// far enough out for its asymptotic form, and short of where few counts would
// bend a fit.
func (g graph) tail(precision float64) graph {
	var end float64
	for _, n := range g {
		if n.estimate().Err <= precision*n.value {
			end = n.x
		}
	}
	if end < 4 {
		return nil
	}
	return g.within(end/4, end)
}

// tailExponent fits a law's tail. The law's errors decide where, and n batches
// give those only to 1/√2n, so the fit's error includes how far that moves it.
func (g graph) tailExponent() (Estimate, bool) {
	fit, ok := g.tail(tailPrecision).slope()
	if !ok {
		return Estimate{}, false
	}
	e := fit.times(-1).estimate()
	doubt := 1 / math.Sqrt(2*float64(len(fit.shares)))
	for _, factor := range [...]float64{1 - doubt, 1 + doubt} {
		if other, ok := g.tail(factor * tailPrecision).slope(); ok {
			e.Err = math.Hypot(e.Err, (other.value-fit.value)/math.Sqrt2)
		}
	}
	return e, true
}

// fewBatches is the least number of batches that an error may rest on. Normal
// scatter spreads it over a third of them, which is 21 or more.
const fewBatches = 4

// uneven reports whether a few batches carry the error. The tail that they
// belong to is then barely sampled, and most runs see too little of it.
func (s statistic) uneven() bool {
	var squares, fourths float64
	for _, share := range s.shares {
		relative := share / s.value
		squares += relative * relative
		fourths += relative * relative * relative * relative
	}
	const rounding = 1e-18 // a constant's shares are not quite 0
	return len(s.shares) >= maxBatches/2 && squares > rounding && squares*squares < fewBatches*fourths
}

// uneven names the means of squares that a few events carry. It looks at lags
// within a batch, since longer ones are few for another reason.
func (s sample) uneven() []Name {
	var names []Name
	for _, walk := range [...]struct {
		name Name
		sums field
	}{{MSDLast, lastSquares}, {MSDMid, midSquares}} {
		if slices.ContainsFunc(s.msd(walk.sums, 1, min(32, s[0].get(squarePairs, 0))), node.uneven) {
			names = append(names, walk.name)
		}
	}
	if v, ok := ratio(s.column(totals, spreadSquareSum), s.column(totals, steps)); ok && v.uneven() {
		names = append(names, SpreadSquare)
	}
	return names
}
