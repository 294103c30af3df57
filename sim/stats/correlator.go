package stats

import (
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
	for i, lag := range correlationLags {
		from := c.end + int(max(0, int64(lag)-c.seen))
		if from >= end {
			break
		}
		t.add(sums, i, float64(gonum.Implementation{}.Sdot(end-from, c.window[from:], 1, c.window[from-lag:], 1)))
		t.add(pairs, i, float64(end-from))
	}
	c.end = end
	c.seen += int64(n)
}
