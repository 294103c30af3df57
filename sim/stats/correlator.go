package stats

import (
	"runtime"
	"slices"

	"gonum.org/v1/gonum/blas/gonum"

	"bookscope/sim"
)

var correlationLags = []int{1, 2, 3, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, maxCorrelationLag}

const maxCorrelationLag = 8192

// CorrelationLags returns the lags at which autocorrelations are measured.
func CorrelationLags() []int { return slices.Clone(correlationLags) }

// correlator sums x(t)·x(t−τ) over a sliding window of the series. Single
// precision is four times as quick. It is exact until a block's sum passes 2²⁴,
// and good to about seven digits beyond.
type correlator struct {
	window [2*maxCorrelationLag + sim.BlockSize]float32
	end    int
	seen   int64
}

// input returns the place for the next n values. A correlate must follow.
func (c *correlator) input(n int) []float32 {
	if c.end+n > len(c.window) {
		c.end = copy(c.window[:], c.window[c.end-maxCorrelationLag:c.end])
	}
	return c.window[c.end : c.end+n]
}

// correlate adds the n values of input to the sums and counts their terms.
func (c *correlator) correlate(n int, t *tally, sums, pairs field) {
	end := c.end + n
	var dots [15]float32
	atOnce := runtime.GOARCH != "amd64" && c.seen >= maxCorrelationLag // elsewhere Sdot is a plain loop
	if atOnce {
		dots = atEveryLag(c.window[c.end-maxCorrelationLag : end])
	}
	for i, lag := range correlationLags {
		from := c.end + int(max(0, int64(lag)-c.seen))
		if from >= end {
			break
		}
		if !atOnce {
			dots[i] = gonum.Implementation{}.Sdot(end-from, c.window[from:], 1, c.window[from-lag:], 1)
		}
		t.add(sums, i, float64(dots[i]))
		t.add(pairs, i, float64(end-from))
	}
	c.end = end
	c.seen += int64(n)
}

// atEveryLag returns Σx(t)·x(t−τ) for each of correlationLags, over all of x past the longest.
func atEveryLag(x []float32) [15]float32 {
	const t = maxCorrelationLag
	var a, b, c, d, e, f, g, h, i, j, k, l, m, n, o float32
	for ; len(x) > t; x = x[1:] {
		now := x[t]
		a, b, c, d, e = a+now*x[t-1], b+now*x[t-2], c+now*x[t-3], d+now*x[t-4], e+now*x[t-8]
		f, g, h, i, j = f+now*x[t-16], g+now*x[t-32], h+now*x[t-64], i+now*x[t-128], j+now*x[t-256]
		k, l, m, n, o = k+now*x[t-512], l+now*x[t-1024], m+now*x[t-2048], n+now*x[t-4096], o+now*x[0]
	}
	return [...]float32{a, b, c, d, e, f, g, h, i, j, k, l, m, n, o}
}
