package stats

import "math/bits"

// Whole numbers below exactBins have a bin each. Above, every octave has 8.
const (
	exactBins = 64
	binCount  = 512

	smallValues = 1024
)

func binOf(v uint64) int {
	if v < exactBins {
		return int(v)
	}
	shift := bits.Len64(v) - 4
	return min(32+8*shift+int(v>>shift), binCount-1)
}

// binRange returns a bin's first value and its number of values.
func binRange(bin int) (first, width float64) {
	if bin < exactBins {
		return float64(bin), 1
	}
	width = float64(uint64(1) << (bin/8 - 5))
	return float64(8+bin%8) * width, width
}

// binCentre is the x at which a bin's mean probability is shown.
func binCentre(bin int) float64 {
	first, width := binRange(bin)
	return first + (width-1)/2
}

// histogram counts in integers, which is quicker than adding to a tally. All but
// rare values have a counter each, so that counting seldom branches.
type histogram struct {
	small [smallValues]int64 // by value
	large [binCount]int64    // by bin
	seen  uint64             // the values, or-ed together, which bounds them
}

func (h *histogram) add(v uint64) { h.seen |= h.count(v) }

// count is add for a hot loop: it returns v, which the caller must or into seen.
func (h *histogram) count(v uint64) uint64 {
	if v < smallValues {
		h.small[v]++
	} else {
		h.large[binOf(v)]++
	}
	return v
}

// drain moves the counts into a tally, and returns the sums of the small values
// and of their squares.
func (h *histogram) drain(t *tally, f field) (sum, squares float64) {
	for v, n := range h.small[:min(h.seen+1, smallValues)] {
		h.large[binOf(uint64(v))] += n
		sum, squares, h.small[v] = sum+float64(n)*float64(v), squares+float64(n)*float64(v*v), 0
	}
	for bin := binOf(h.seen); bin >= 0; bin-- {
		if h.large[bin] > 0 {
			t.add(f, bin, float64(h.large[bin]))
			h.large[bin] = 0
		}
	}
	h.seen = 0
	return sum, squares
}

// Binned puts an exact law, given as P(0), P(1), …, into the bins of the
// measured ones. It leaves out a last bin that the law only partly covers.
func Binned(law []float64) Curve {
	var c Curve
	for bin := 0; ; bin++ {
		first, width := binRange(bin)
		if int(first+width) > len(law) {
			return c
		}
		var sum float64
		for _, p := range law[int(first):int(first+width)] {
			sum += p
		}
		if sum > 0 {
			c = append(c, Point{X: binCentre(bin), Y: sum / width})
		}
	}
}

// BinCentres returns the x of every bin up to limit.
func BinCentres(limit float64) []float64 {
	var xs []float64
	for bin := 0; bin < binCount && binCentre(bin) <= limit; bin++ {
		xs = append(xs, binCentre(bin))
	}
	return xs
}
