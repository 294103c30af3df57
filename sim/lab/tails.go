package lab

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"bookscope/sim/stats"
)

// tailTrial tests what the paper says of the density of figure 6: that it is
// fitted by (1 + aΔ)^b with b ≈ −2.03, and has the tail of the spread and of the
// returns. The depth's slope moves by 0.35 with δ′, which the paper does not
// give, so b is allowed about as much.
func tailTrial() trial {
	density, spread, returns := tailSlope(bidDensity), tailSlope(octaveLaw(stats.Spread)), tailSlope(octaveLaw(stats.Returns))
	return trial{name: "preset figure6, far out", params: feedback(0, 0.68), steps: 24e6, apart: 8, claims: []claim{
		{text: "b of the density", read: shiftedPower(bidDensity), paper: says(-2.03), expected: around(-2.03, 0.3)},
		{text: "b of its integral", read: shiftedPower(bidDepth), paper: says(-2.03), expected: around(-1.03, 0.3)},
		{text: "tail of the density", read: density, expected: around(-2.03, 0.3)},
		{text: "spread's tail over it", read: over(spread, density), paper: says(1), expected: around(1, 0.1)},
		{text: "returns' tail over it", read: over(returns, density), paper: says(1), expected: around(1, 0.1)},
	}}
}

// A profile gives a function's value in the octave from x to 2x, and where in
// the octave that stands.
type profile func(r stats.Report, x float64) (at, value float64)

// The octaves end well short of the cap on the placement width.
const nearTail, farTail = 4096, 65536

func bidDepth(r stats.Report, x float64) (at, value float64) {
	depth, _ := r.Curves[stats.Depth].At(x)
	return x, depth.Value
}

func bidDensity(r stats.Report, x float64) (at, value float64) {
	_, from := bidDepth(r, x)
	_, to := bidDepth(r, 2*x)
	return math.Sqrt(x * (2*x - 1)), (from - to) / x
}

// octaveLaw averages a law's eight bins of an octave, so x must be 64 or more.
func octaveLaw(name stats.Name) profile {
	return func(r stats.Report, x float64) (at, value float64) {
		for _, p := range r.Curves[name] {
			if x <= p.X && p.X < 2*x {
				value += p.Y / 8
			}
		}
		return math.Sqrt2 * x, value
	}
}

// fit is the least-squares line of the profile's log against log(shift + x),
// over the octaves from first up to farTail. It is NaN if one is empty.
func (f profile) fit(r stats.Report, first, shift float64) (slope, quality float64) {
	var xs, ys []float64
	for x := first; x < farTail; x *= 2 {
		at, value := f(r, x)
		xs, ys = append(xs, math.Log(shift+at)), append(ys, math.Log(value))
	}
	height, slope := stat.LinearRegression(xs, ys, nil, false)
	return slope, stat.RSquared(xs, ys, nil, height, slope)
}

func tailSlope(f profile) reading {
	return func(r stats.Report) (stats.Estimate, bool) {
		slope, _ := f.fit(r, nearTail, 0)
		return stats.Estimate{Value: slope}, !math.IsNaN(slope)
	}
}

// shiftedPower reads the b of the best fit by a multiple of (1 + aΔ)^b.
func shiftedPower(f profile) reading {
	return func(r stats.Report) (b stats.Estimate, found bool) {
		var best float64
		for shift := 1.0; shift < farTail; shift *= 1.01 { // which is 1/a
			if slope, quality := f.fit(r, 1, shift); quality > best {
				b.Value, best = slope, quality
			}
		}
		return b, best > 0
	}
}

func over(top, bottom reading) reading {
	return func(r stats.Report) (stats.Estimate, bool) {
		a, ok := top(r)
		b, too := bottom(r)
		return stats.Estimate{Value: a.Value / b.Value}, ok && too
	}
}
