package stats

import "math/bits"

// Whole numbers below exactBins have a bin each. Above, every octave has 8.
const (
	exactBins = 64
	binCount  = 512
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

// histogram counts in integers, which is quicker than adding to a tally.
type histogram struct {
	counts [binCount]int64
	top    int // the highest logarithmic bin in use
}

func (h *histogram) add(v uint64) {
	if v < exactBins {
		h.counts[v]++
		return
	}
	bin := binOf(v)
	h.counts[bin]++
	h.top = max(h.top, bin)
}

// drain moves the counts into a tally.
func (h *histogram) drain(t *tally, f field) {
	for bin := max(h.top, exactBins-1); bin >= 0; bin-- {
		if h.counts[bin] > 0 {
			t.add(f, bin, float64(h.counts[bin]))
			h.counts[bin] = 0
		}
	}
	h.top = 0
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
