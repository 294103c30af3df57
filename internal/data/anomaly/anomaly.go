// Package anomaly finds what is well formed in a series and yet would mislead: placeholders, wrong
// prices, gaps in time, returns given as prices, and coarse rounding. It reports, and changes nothing.
package anomaly

import (
	"slices"
	"strconv"

	"bookscope/internal/text"
)

// sampleSize is how many values a typical size is judged from, so that a long series costs no memory.
const sampleSize = 1 << 15

// sample returns in order the positive ones among at most sampleSize of value(0) … value(n−1).
func sample(n int, value func(i int) float64) []float64 {
	var values []float64
	for k := range min(n, sampleSize) {
		i := k
		if n > sampleSize {
			i = scatter(k, n)
		}
		if v := value(i); v > 0 {
			values = append(values, v)
		}
	}
	slices.Sort(values)
	return values
}

// scatter spreads k = 0, 1, … evenly below n by the golden ratio, which no period of a series divides.
func scatter(k, n int) int { return int(uint64(k) * 0x9e3779b97f4a7c15 >> 32 * uint64(n) >> 32) }

func quantile(sorted []float64, q float64) float64 { return sorted[int(q*float64(len(sorted)-1))] }

// namedLines is how many lines a message names.
const namedLines = 5

// Lines writes "line 3" or "lines 3, 5 and 12 others". first holds at least the first few of n.
func Lines(first []int32, n int) string {
	var names []string
	for _, line := range first[:min(len(first), namedLines)] {
		names = append(names, strconv.Itoa(int(line)))
	}
	if n == 1 {
		return "line " + names[0]
	}
	if n > len(names) {
		names = append(names, text.Count(n-len(names), "other"))
	}
	return "lines " + text.List(names)
}

// Tally counts the rows of one kind, and remembers the first few.
type Tally struct {
	N     int
	first []int32
}

// Add counts the row on this line.
func (t *Tally) Add(line int32) {
	if t.N++; t.N <= namedLines {
		t.first = append(t.first, line)
	}
}

// Lines names the rows, of which there must be some.
func (t *Tally) Lines() string { return Lines(t.first, t.N) }
