package stats

import (
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Values that sum up the curve Hurst. Each is absent where the curve does not show it.
const (
	HurstPeak    Name = "hurst_peak"     // the highest H, if it is surely above ½
	HurstPeakLag Name = "hurst_peak_lag" // its τ
	Crossover    Name = "crossover"      // the τ beyond which H stays within 0.05 of ½
)

// HurstMid is H(τ) of the mid price. Its peak is found as that of Hurst is.
const (
	HurstMid        Name = "hurst_mid"
	HurstMidPeak    Name = "hurst_mid_peak"
	HurstMidPeakLag Name = "hurst_mid_peak_lag"
)

const (
	faintestTrend = 0.01 // H − ½ must exceed this by sureErrors
	sureErrors    = 4
	nearHalf      = 0.05
	// Larger errors belong to lags that the sample spans only a few dozen times,
	// and are themselves too uncertain to judge by.
	largestError = 0.04
)

// loneBurstError is the least error of an H that one batch carries. With m such
// batches it is 1/m of this.
const loneBurstError = 0.2

// measuredHurst returns H(τ) of a measured msd. Errors come from the scatter of
// the batches, and so vanish as a single burst comes to outweigh all else, just
// when H is known worst. The squares of the batches' relative shares in msd add
// up to about 1/m, which gives a floor that an even sample never meets.
func (g graph) measuredHurst() Curve {
	c := g.hurst().curve()
	for i, p := range c {
		msd := g[slices.IndexFunc(g, func(n node) bool { return n.x == p.X })]
		relative := floats.Norm(msd.shares, 2) / msd.value
		c[i].Err = max(p.Err, loneBurstError*relative*relative)
	}
	return c
}

// PutHurst adds the curve Hurst and its Shape.
func (r Report) PutHurst(c Curve) {
	r.Put(Hurst, c)
	maps.Copy(r.Values, Shape(c))
}

// PutHurstMid adds the curve HurstMid and its peak, in place of any earlier ones.
func (r Report) PutHurstMid(c Curve) {
	r.Put(HurstMid, c)
	delete(r.Values, HurstMidPeak)
	delete(r.Values, HurstMidPeakLag)
	shape := Shape(c)
	if peak, ok := shape[HurstPeak]; ok {
		r.Values[HurstMidPeak], r.Values[HurstMidPeakLag] = peak, shape[HurstPeakLag]
	}
}

// WellKnown returns a curve of H(τ) without the long lags that are too noisy to
// judge by. Rare jumps can blur shorter lags as well, so it goes on past a noisy
// stretch if three good points in a row follow.
func WellKnown(hurst Curve) Curve {
	end, good := 0, 0
	for i, p := range hurst {
		if good++; p.Err > largestError {
			good = 0
		} else if good >= 3 || end == i {
			end = i + 1
		}
	}
	return hurst[:end]
}

// Shape returns the peak and the crossover of a curve of H(τ), measured or exact.
func Shape(hurst Curve) map[Name]Estimate {
	hurst = WellKnown(hurst)
	values := map[Name]Estimate{}
	if peak, ok := hurst.peak(); ok {
		// The lag's error is half the span of the lags whose H is as high, within errors.
		lo, hi := peak.X, peak.X
		for _, p := range hurst {
			if p.Y+p.Err >= peak.Y-peak.Err {
				lo, hi = min(lo, p.X), max(hi, p.X)
			}
		}
		values[HurstPeak], values[HurstPeakLag] = Estimate{peak.Y, peak.Err}, Estimate{peak.X, (hi - lo) / 2}
	}
	if lag, ok := hurst.crossover(); ok {
		values[Crossover] = lag
	}
	return values
}

// peak ranks points by what they are sure to reach, so that a noisy one at a
// long lag cannot outrank a well-known one.
func (c Curve) peak() (best Point, found bool) {
	for _, p := range c {
		if p.Y-sureErrors*p.Err > 0.5+faintestTrend && (!found || p.Y-2*p.Err > best.Y-2*best.Err) {
			best, found = p, true
		}
	}
	return best, found
}

// crossover finds the last point that is surely far from ½, and interpolates
// where the curve first comes near after that. One more point must confirm it.
func (c Curve) crossover() (Estimate, bool) {
	excess := func(i int) float64 { return math.Abs(c[i].Y-0.5) - nearHalf }
	near := 0
	for i, p := range c {
		if excess(i) > 2*p.Err {
			near = i + 1
		}
	}
	for near < len(c) && excess(near) > 0 {
		near++
	}
	switch {
	case near+1 >= len(c):
		return Estimate{}, false
	case near == 0:
		return Estimate{Value: c[0].X}, true
	}
	before, after := c[near-1], c[near]
	fall, octaves := math.Abs(before.Y-after.Y), math.Log(after.X/before.X)
	lag := before.X * math.Exp(octaves*excess(near-1)/fall)
	return Estimate{lag, lag * octaves * min(1, max(before.Err, after.Err)/fall)}, true
}
