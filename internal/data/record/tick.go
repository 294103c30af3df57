package record

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/text"
	"bookscope/sim"
)

const (
	// slack is how far from a whole tick a price may be through the rounding of floats.
	slack = 0.02
	// maxTicks keeps sums of prices exact in a float64.
	maxTicks = 1e14
	// sampleRows is how many rows the tick and the lot are judged from.
	sampleRows = 4096
)

var errNoQuotes = errors.New("few rows or none have a bid below their ask; check that the columns are named the right way round")

// toTicks rewrites the prices in ticks. A tick of 0 is inferred.
func (r *Record) toTicks(tick float64) (err error) {
	switch r.Tick = tick; {
	case tick > 0:
	case r.Layout == "series":
		r.Tick = 1
	default:
		if r.Tick, err = r.inferTick(); err != nil {
			return err
		}
	}
	var off anomaly.Tally
	bids, asks := r.quotes[sim.Bids], r.quotes[sim.Asks]
	for i := range bids {
		bid, ask := bids[i]/r.Tick, asks[i]/r.Tick
		if math.Abs(bid) > maxTicks || math.Abs(ask) > maxTicks || r.prices != nil && math.Abs(r.prices[i]/r.Tick) > maxTicks {
			return fmt.Errorf("line %d: a price is more than %g ticks of %g; mend it, or pass a larger --tick", r.times.Lines[i], maxTicks, r.Tick)
		}
		bids[i], asks[i] = onGrid(sim.Bids, bid), onGrid(sim.Asks, ask)
		switch {
		case !(bid < ask): // rounding must not mend a locked or crossed row
			bids[i], asks[i] = bid, ask
		case !isOnGrid(bid) || !isOnGrid(ask) || bids[i] == asks[i] && ask-bid > 1e-6:
			off.Add(r.times.Lines[i])
			asks[i] = max(asks[i], bids[i]+1)
		}
	}
	for i, price := range r.prices {
		r.prices[i] = math.Round(price / r.Tick)
	}
	if off.N > 0 {
		r.warn("quotes are off the tick of %g in %s (%s), and are rounded away from the spread", r.Tick, text.Count(off.N, "row"), off.Lines())
	}
	return nil
}

func isOnGrid(ticks float64) bool { return math.Abs(ticks-math.Round(ticks)) <= slack }

// onGrid rounds a bid down and an ask up, so that they stay apart.
func onGrid(s sim.Side, ticks float64) float64 {
	if s == sim.Bids {
		return math.Floor(ticks + slack)
	}
	return math.Ceil(ticks - slack)
}

// inferTick returns the largest step of which nearly all quotes are multiples. It divides the usual
// spread, so the candidates are that spread's whole fractions.
func (r *Record) inferTick() (float64, error) {
	const widestSpread = 200_000 // ticks
	var prices, spreads []float64
	bids, asks := r.quotes[sim.Bids], r.quotes[sim.Asks]
	for i := 0; i < len(bids); i++ {
		if bids[i] < asks[i] {
			prices, spreads = append(prices, bids[i], asks[i]), append(spreads, asks[i]-bids[i])
			i += len(bids) / sampleRows
		}
	}
	if len(spreads) == 0 {
		return 0, errNoQuotes
	}
	slices.Sort(spreads)
	slices.Sort(prices)
	// A quote that stands for long must not outvote the others.
	distinct := slices.Compact(slices.Clone(prices))
	for parts := 1.0; parts <= widestSpread; parts++ {
		for _, precision := range []int{1, 6} { // 0.01 before 0.0100098, as single precision leaves it
			exact := spreads[len(spreads)/2] / parts
			tick := text.Round(exact, precision)
			if math.Abs(tick/exact-1) < slack && fits(prices, tick, 0.01) && fits(distinct, tick, 0.25) {
				return tick, nil
			}
		}
	}
	return 0, errors.New("the prices lie on no grid, so the tick cannot be inferred; pass --tick")
}

// fits reports whether at most a share of the prices are off the grid of a tick.
func fits(prices []float64, tick, share float64) bool {
	allowed := int(share * float64(len(prices)))
	for _, price := range prices {
		if !isOnGrid(price / tick) {
			if allowed--; allowed < 0 {
				return false
			}
		}
	}
	return true
}

// chooseLot finds the unit in which sizes are counted: 1, or a power of ten below it if the usual
// size is a fraction.
func (r *Record) chooseLot() {
	var sizes []float64
	bids := r.sizes[sim.Bids]
	for i := 0; i < len(bids); i += 1 + len(bids)/sampleRows {
		if size := float64(bids[i]); size > 0 && !math.IsInf(size, 0) {
			sizes = append(sizes, size)
		}
	}
	if len(sizes) == 0 {
		return
	}
	slices.Sort(sizes)
	if r.Lot = 1; slices.ContainsFunc(sizes, func(size float64) bool { return size != math.Round(size) }) {
		r.Lot = min(1, math.Pow10(int(math.Floor(math.Log10(sizes[len(sizes)/2])))-1))
	}
}
