package stats

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"bookscope/internal/parallel"
)

// sample is a list of batches in order of time.
type sample []tally

func (s sample) column(f field, i int) []float64 {
	column := make([]float64, len(s))
	for b := range s {
		column[b] = s[b].get(f, i)
	}
	return column
}

// length returns the length of a field's longest list.
func (s sample) length(f field) int {
	n := 0
	for b := range s {
		n = max(n, len(s[b][f]))
	}
	return n
}

// statistic is a value together with each batch's share in its error, to first
// order. The shares carry through arithmetic, so that a slope gets an
// error that allows for the correlation between its ingredients.
type statistic struct {
	value  float64
	shares []float64
}

// ratio returns Σtop/Σbottom, or false if the bottom is empty.
func ratio(top, bottom []float64) (statistic, bool) {
	total := floats.Sum(bottom)
	if total == 0 {
		return statistic{}, false
	}
	s := statistic{floats.Sum(top) / total, make([]float64, len(top))}
	for b := range top {
		s.shares[b] = (top[b] - s.value*bottom[b]) / total
	}
	return s, true
}

func (s statistic) times(factor float64) statistic {
	return statistic{s.value * factor, floats.ScaleTo(make([]float64, len(s.shares)), factor, s.shares)}
}

// estimate gives the batch-means error. Where batches are too short to be
// independent, the covariances of neighbours are added for as long as they stand
// out from their own noise, which is about 1/√n of the variance.
func (s statistic) estimate() Estimate {
	n := len(s.shares)
	variance, used := floats.Dot(s.shares, s.shares), 1
	noise := 1.5 * variance / math.Sqrt(float64(n))
	for lag := 1; lag <= n/8; lag++ {
		covariance := floats.Dot(s.shares[lag:], s.shares[:n-lag])
		if covariance <= noise {
			break
		}
		variance += 2 * covariance
		used += 2
	}
	// Subtracting the sample's own mean takes about 1/n from each term.
	return Estimate{s.value, math.Sqrt(variance * float64(n) / float64(max(n-used, 1)))}
}

// graph is a curve of statistics.
type graph []node

type node struct {
	x float64
	statistic
}

func (g graph) curve() Curve {
	parallel.Breathe() // a whole report takes over a millisecond
	c := make(Curve, len(g))
	for i, n := range g {
		e := n.estimate()
		c[i] = Point{n.x, e.Value, e.Err}
	}
	return c
}

// slope fits log y against log x by least squares. It needs two points or more,
// all positive.
func (g graph) slope() (statistic, bool) {
	if len(g) < 2 {
		return statistic{}, false
	}
	var mean, squares float64
	for _, n := range g {
		if n.value <= 0 {
			return statistic{}, false
		}
		mean += math.Log(n.x) / float64(len(g))
	}
	fit := statistic{shares: make([]float64, len(g[0].shares))}
	for _, n := range g {
		dx := math.Log(n.x) - mean
		squares += dx * dx
		fit.value += dx * math.Log(n.value)
		floats.AddScaled(fit.shares, dx/n.value, n.shares)
	}
	return fit.times(1 / squares), true
}

// slopeOver is slope from lo to hi, if the graph reaches that far.
func (g graph) slopeOver(lo, hi float64) (statistic, bool) {
	if len(g) == 0 || g[len(g)-1].x < hi {
		return statistic{}, false
	}
	return g.within(lo, hi).slope()
}

func (g graph) within(lo, hi float64) graph {
	var part graph
	for _, n := range g {
		if lo <= n.x && n.x <= hi {
			part = append(part, n)
		}
	}
	return part
}

// hurst returns H(τ) = ½·d log msd/d log τ, as the slope from τ/2 to 2τ, and at
// τ = 1 from 1 to 2. The last lag gets none: its slope would be one-sided, and
// unlike that of a longer curve at the same τ.
func (g graph) hurst() graph {
	var h graph
	for i := range len(g) - 1 {
		if slope, ok := g[max(i-1, 0) : i+2].slope(); ok {
			h = append(h, node{g[i].x, slope.times(0.5)})
		}
	}
	return h
}

// HurstOf returns H(τ) for an exact curve, by the differences that are used
// for measured ones. It ends one lag before msd does.
func HurstOf(msd Curve) Curve {
	g := make(graph, len(msd))
	for i, p := range msd {
		g[i] = node{p.X, statistic{value: p.Y}}
	}
	return g.hurst().curve()
}
