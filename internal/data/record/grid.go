package record

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"bookscope/internal/text"
)

// The shares of the quotes that may be off a grid. By chance, half or more would be off one that is too coarse.
const few, some = 0.1, 0.3

// grid is the prices that a market allows.
type grid struct {
	Tick   float64 // in the unit of the prices
	origin float64 // the price of tick 0, which is 0 unless the prices were rescaled or shifted
	slack  float64 // how far from a whole tick a price may be through rounding
}

// roundGrid allows for the rounding of floats.
func roundGrid(tick float64) grid { return grid{Tick: tick, slack: 0.02} }

func (g grid) ticks(price float64) float64 { return (price - g.origin) / g.Tick }

func (g grid) isWhole(ticks float64) bool { return math.Abs(ticks-math.Round(ticks)) <= g.slack }

// missed is the share of the prices that are off the grid, or 1 if it is more than most.
func (g grid) missed(prices []float64, most float64) float64 {
	off := 0.0
	for _, price := range prices {
		if !g.isWhole(g.ticks(price)) {
			off++
		}
		if off > most*float64(len(prices)) {
			return 1
		}
	}
	return off / float64(max(1, len(prices)))
}

// quoteSample is what the grid is judged from.
type quoteSample struct {
	prices   []float64
	changes  []float64 // the prices that differ from the last of their side: a quote that stands for long must not outvote the others
	distinct []float64 // by their distance from the median
	steps    []float64 // the spreads and the moves, in order
	spread   float64   // the median
}

func sampleQuotes(bids, asks []float64) (s quoteSample) {
	var spreads []float64
	last := [2]float64{math.NaN(), math.NaN()}
	for i := 0; i < len(bids); i++ {
		if !(bids[i] < asks[i]) {
			continue
		}
		for side, quotes := range [...][]float64{bids, asks} {
			if quotes[i] != last[side] {
				s.changes, last[side] = append(s.changes, quotes[i]), quotes[i]
			}
			if move := math.Abs(quotes[i] - quotes[max(0, i-1)]); move > 0 {
				s.steps = append(s.steps, move)
			}
		}
		s.prices, spreads = append(s.prices, bids[i], asks[i]), append(spreads, asks[i]-bids[i])
		i += len(bids) / sampleRows
	}
	if len(spreads) == 0 {
		return s
	}
	slices.Sort(s.prices)
	slices.Sort(spreads)
	s.steps, s.spread = slices.Sorted(slices.Values(append(s.steps, spreads...))), spreads[len(spreads)/2]
	median := s.prices[len(s.prices)/2]
	s.distinct = slices.Compact(slices.Clone(s.prices))
	slices.SortStableFunc(s.distinct, func(a, b float64) int { return cmp.Compare(math.Abs(a-median), math.Abs(b-median)) })
	return s
}

// stepGrid measures the step between prices from a rough value, ever further from the median and so
// ever more finely. Rescaled prices were rounded to some digits, so its slack is wider.
func (s quoteSample) stepGrid(tick float64) grid {
	const slack = 0.12
	median, misses := s.distinct[0], 0
	for _, price := range s.distinct {
		ticks := math.Abs(price-median) / tick
		switch whole := math.Round(ticks); {
		case math.Abs(ticks-whole) > 2*slack:
			misses++
		case whole*tick > s.spread:
			tick *= ticks / whole
		}
		if 4*misses > len(s.distinct) {
			break
		}
	}
	tick = text.Round(tick, 6)
	return grid{Tick: tick, origin: math.Remainder(median, tick), slack: slack}
}

// candidates are the grids with about this tick, the plainest first: 0.01 before 0.0100098, as single precision leaves it.
// One that is not round is offered only while the prices may have been rescaled.
func (s quoteSample) candidates(rough float64, rescaled bool) (grids []grid) {
	const fewestPrices, mostParts = 12, 1000 // fewer prices fit some grid by chance
	for _, digits := range []int{1, 6} {
		if g := roundGrid(text.Round(rough, digits)); math.Abs(g.Tick/rough-1) < g.slack {
			grids = append(grids, g)
		}
	}
	// Over a narrow range, 0.0313 fits most multiples of 1/32 by chance.
	mostlyFits := func(g grid) bool { return g.Tick == text.Round(g.Tick, 2) && g.missed(s.prices, some) < 1 }
	from, _ := slices.BinarySearch(s.steps, 0.85*rough)
	to, _ := slices.BinarySearch(s.steps, 1.15*rough)
	taken := to-from >= fewestPrices // the quotes do move by that much
	measurable := taken && len(s.distinct) >= fewestPrices && s.spread < mostParts*rough
	if rescaled && measurable && !slices.ContainsFunc(head(grids, 1), mostlyFits) {
		grids = append(grids, s.stepGrid(rough))
	}
	return grids
}

// inferGrid returns the coarsest grid that holds nearly all quotes, and a warning if it is in doubt.
// The tick divides the usual spread, so the candidates are that spread's whole fractions.
func inferGrid(bids, asks []float64) (_ grid, doubt string, err error) {
	const widestSpread, fewestQuotes = 200_000, 100
	s := sampleQuotes(bids, asks)
	if s.prices == nil {
		return grid{}, "", errNoQuotes
	}
	coarse, off := grid{}, 1.0 // a grid that most quotes keep to, and the share that does not
	for parts := 1.0; parts <= widestSpread; parts++ {
		for _, g := range s.candidates(s.spread/parts, off == 1) {
			if g.missed(s.prices, 0.01) < 1 && g.missed(s.distinct, 0.25) < 1 {
				if off == 1 || coarse.Tick < 1.5*g.Tick {
					return g, s.doubt(g), nil
				}
				taken, other := g, coarse
				if off <= few {
					taken, other = coarse, g
				}
				return taken, fmt.Sprintf("%.2g%% of the quotes lie between ticks of %g, on a grid of %g; the tick is taken as %g, "+
					"and --tick %g would multiply distances in ticks by about %.3g",
					100*off, coarse.Tick, g.Tick, taken.Tick, other.Tick, taken.Tick/other.Tick), nil
			}
			if off > few && len(s.changes) >= fewestQuotes && g.missed(s.changes, some) < 1 {
				if share := g.missed(s.prices, some); share < off && (off == 1 || share <= few) {
					coarse, off = g, share
				}
			}
		}
	}
	if off <= few {
		return coarse, "", nil
	}
	return grid{}, "", errors.New("the prices lie on no grid, so the tick cannot be inferred; pass --tick")
}

// doubt warns of a tick that is only the last digit written.
func (s quoteSample) doubt(g grid) string {
	const fewestSteps, far, sixthDigit = 100, 20, 2e-6
	least, largest := s.steps[len(s.steps)/100], max(-s.prices[0], s.prices[len(s.prices)-1])
	if len(s.steps) >= fewestSteps && least > far*g.Tick && g.Tick < sixthDigit*largest {
		return fmt.Sprintf("the tick is taken as %g, yet prices seldom differ by less than %.3g; "+
			"if they were rescaled or averaged, pass --tick %.3[2]g", g.Tick, least)
	}
	return ""
}
