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
	// maxTicks keeps sums of prices exact in a float64.
	maxTicks = 1e14
	// sampleRows is how many rows the tick and the lot are judged from.
	sampleRows = 4096
)

var errNoQuotes = errors.New("few rows or none have a bid below their ask; check that the columns are named the right way round")

// toTicks rewrites the prices in ticks. A tick of 0 is inferred.
func (r *Record) toTicks(tick float64) (err error) {
	var doubt string
	switch {
	case tick > 0:
		r.grid = roundGrid(tick)
	case r.Layout == "series":
		r.grid = roundGrid(1)
	default:
		if r.grid, doubt, err = inferGrid(r.quotes[sim.Bids], r.quotes[sim.Asks]); err != nil {
			return err
		}
	}
	var off anomaly.Tally
	bids, asks := r.quotes[sim.Bids], r.quotes[sim.Asks]
	for i := range bids {
		bid, ask := r.ticks(bids[i]), r.ticks(asks[i])
		if math.Abs(bid) > maxTicks || math.Abs(ask) > maxTicks || r.prices != nil && math.Abs(r.ticks(r.prices[i])) > maxTicks {
			return fmt.Errorf("line %d: a price is more than %g ticks of %g; mend it, or pass a larger --tick",
				r.times.Lines[i], maxTicks, r.Tick)
		}
		bids[i], asks[i] = outwards(sim.Bids, bid, r.slack), outwards(sim.Asks, ask, r.slack)
		switch {
		case !(bid < ask): // rounding must not mend a locked or crossed row
			if !math.IsNaN(bid + ask) {
				bids[i], asks[i] = bid, ask
			}
		case !r.isWhole(bid) || !r.isWhole(ask) || bids[i] == asks[i] && ask-bid > 1e-6:
			off.Add(r.times.Lines[i])
			asks[i] = max(asks[i], bids[i]+1)
		}
	}
	for i, price := range r.prices {
		r.prices[i] = math.Round(r.ticks(price))
	}
	if doubt != "" {
		r.alarm(doubt)
	}
	if off.N > 0 {
		r.warn("quotes are off the tick of %g in %s (%s), and are rounded away from the spread",
			r.Tick, text.Count(off.N, "row"), off.Lines())
	}
	return nil
}

// outwards rounds a bid down and an ask up, so that they stay apart.
func outwards(s sim.Side, ticks, slack float64) float64 {
	if s == sim.Bids {
		return math.Floor(ticks + slack)
	}
	return math.Ceil(ticks - slack)
}

// lotOf finds the unit in which sizes are counted: 1, or a power of ten below it if the usual size
// is a fraction. It is 0 if there are none.
func lotOf[T float32 | float64](column []T) float64 {
	var sizes []float64
	for i := 0; i < len(column); i += 1 + len(column)/sampleRows {
		if size := float64(column[i]); size > 0 && !math.IsInf(size, 0) {
			sizes = append(sizes, size)
		}
	}
	slices.Sort(sizes)
	switch {
	case len(sizes) == 0:
		return 0
	case !slices.ContainsFunc(sizes, func(size float64) bool { return !isWhole(size) }):
		return 1
	}
	return min(1, math.Pow10(int(math.Floor(math.Log10(sizes[len(sizes)/2])))-1))
}

// lots counts a size, and gives 1 if it is unknown.
func (r *Record) lots(size float64) int64 {
	if r.Lot == 0 || !(size > r.Lot) {
		return 1
	}
	return int64(min(size/r.Lot+0.5, maxTicks))
}
