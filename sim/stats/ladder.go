package stats

import "bookscope/sim"

const (
	overlap = 4  // samples of a rung that its lag spans
	rungs   = 28 // so the longest lag is 2²⁹
)

// ladder sums (x(t+τ) − x(t))² for τ = 1, 2, 4, …. Rung k sees every 2^k-th
// price and serves τ = 4·2^k; rung 0 serves τ = 1 and 2 as well. All the rungs
// together cost twice the first, and the windows of a lag still overlap enough
// that skipping the others adds under 2% to a random walk's error.
type ladder struct {
	earlier [rungs][overlap]float64
	seen    [rungs]int64
	buffer  [overlap + sim.BlockSize]float64
}

// input returns the place for the next n prices. A climb must follow.
func (l *ladder) input(n int) []float64 { return l.buffer[overlap : overlap+n] }

// climb adds the n prices of input to the sums in f, and their number to
// squarePairs if count is set.
func (l *ladder) climb(n int, t *tally, f field, count bool) {
	for k := 0; k < rungs && n > 0; k++ {
		x := l.buffer[:overlap+n]
		copy(x, l.earlier[k][:])
		first := 2
		if k == 0 {
			first = 0
		}
		for octave := first; octave <= 2; octave++ {
			lag := 1 << octave
			from := overlap + int(max(0, int64(lag)-l.seen[k]))
			if from >= len(x) {
				continue
			}
			t.add(f, k+octave, sumSquares(x[from:], x[from-lag:]))
			if count {
				t.add(squarePairs, k+octave, float64(len(x)-from))
			}
		}
		copy(l.earlier[k][:], x[n:])

		// The next rung gets this one's even samples.
		x, odd := x[overlap:], int(l.seen[k]&1)
		l.seen[k] += int64(n)
		n = 0
		for i := odd; i < len(x); i += 2 {
			x[n] = x[i]
			n++
		}
	}
}

// sumSquares returns Σ(a[i] − b[i])² over the length of a. Four partial sums
// let the additions overlap.
func sumSquares(a, b []float64) float64 {
	var s0, s1, s2, s3 float64
	for len(a) >= 4 && len(b) >= 4 {
		d0, d1, d2, d3 := a[0]-b[0], a[1]-b[1], a[2]-b[2], a[3]-b[3]
		s0, s1, s2, s3 = s0+d0*d0, s1+d1*d1, s2+d2*d2, s3+d3*d3
		a, b = a[4:], b[4:]
	}
	for i, v := range a {
		s0 += (v - b[i]) * (v - b[i])
	}
	return s0 + s1 + s2 + s3
}
