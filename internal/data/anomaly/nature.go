package anomaly

import (
	"math"
	"slices"
)

// Nature is what the values of a series look like.
type Nature int

// The natures.
const (
	Prices  Nature = iota // each value is near the one before
	Returns               // they scatter about 0
	Ratios                // they scatter about 1 or 100
	Noise                 // they scatter about another level, or take turns between several
)

// NatureOf compares the distance between neighbours with that between rows taken at random. For
// returns the two are about equal; for a walk of n steps the first is about 2/√n of the second.
func NatureOf(x []float64) Nature {
	const fewest = 50
	n := len(x)
	if n < fewest {
		return Prices
	}
	near := trimmedMean(n-1, func(i int) float64 { return math.Abs(x[i+1] - x[i]) })
	apart := trimmedMean(n, func(i int) float64 { return math.Abs(x[i] - x[scatter(i, n)]) })
	// A short walk may stay in a narrow band by chance, so it needs stronger evidence.
	if apart == 0 || near < min(0.3+3.5/math.Sqrt(float64(n)), 0.6)*apart {
		return Prices
	}
	takesTurns := slices.ContainsFunc([]int{2, 3, 4}, func(lag int) bool {
		return trimmedMean(n-lag, func(i int) float64 { return math.Abs(x[i+lag] - x[i]) }) < near/2
	})
	switch centre := Centre(x); {
	case takesTurns:
		return Noise
	case math.Abs(centre) < apart && slices.Min(x) < 0:
		return Returns
	case math.Abs(centre-1) < apart && apart < 0.25, math.Abs(centre-100) < apart/2 && apart < 25:
		return Ratios
	case near > 0.8*apart:
		return Noise
	}
	return Prices
}

// Centre is the median, of a sample if the series is long.
func Centre(x []float64) float64 {
	values := make([]float64, min(len(x), sampleSize))
	for k := range values {
		values[k] = x[int64(k)*int64(len(x))/int64(len(values))]
	}
	slices.Sort(values)
	return quantile(values, 0.5)
}

// trimmedMean leaves out the largest fifth of the positive values, so that spikes do not decide it.
func trimmedMean(n int, value func(i int) float64) (mean float64) {
	values := sample(n, value)
	for _, v := range values[:len(values)*4/5] {
		mean += v / float64(min(n, sampleSize))
	}
	return mean
}

// Grain is how finely a series moves.
type Grain struct {
	Unit        float64 // its smallest move
	Zero, Small float64 // the shares of the moves that are zero, and at most one unit
}

// IsCoarse reports whether most moves are small, and enough are zero to show that rounding hides some.
func (g Grain) IsCoarse() bool { return g.Small > 0.5 && g.Zero > 0.1 }

// GrainOf judges the moves to the rows that count.
func GrainOf(x []float64, counts func(i int) bool) (g Grain) {
	moves := sample(len(x)-1, func(i int) float64 { return math.Abs(x[i+1] - x[i]) })
	if len(moves) == 0 {
		return g
	}
	g.Unit = quantile(moves, 0.02) // not the least, which one finer price would set
	var all float64
	for i := 1; i < len(x); i++ {
		if !counts(i) {
			continue
		}
		move := math.Abs(x[i] - x[i-1])
		if all++; move < 1.5*g.Unit {
			g.Small++
		}
		if move == 0 {
			g.Zero++
		}
	}
	g.Zero, g.Small = g.Zero/max(1, all), g.Small/max(1, all)
	return g
}
