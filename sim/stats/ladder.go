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
	earlier [rungs][overlap]float64 // each rung's latest samples
	seen    int64
	buffer  [overlap + sim.BlockSize]float64
}

// input returns the place for the next prices. A climb must follow.
func (l *ladder) input() *[sim.BlockSize]float64 {
	return (*[sim.BlockSize]float64)(l.buffer[overlap:])
}

// climb adds the n prices of input to the sums in f, and their number to
// squarePairs if count is set.
func (l *ladder) climb(n int, t *tally, f field, count bool) {
	put := func(octave int, sum float64, pairs int) {
		if t.add(f, octave, sum); count {
			t.add(squarePairs, octave, float64(pairs))
		}
	}
	x := l.buffer[:overlap+n]
	copy(x, l.earlier[0][:])
	var sums [3]float64
	quick := 0 // the prices that nearSquares has done
	if l.seen >= overlap {
		sums, quick = l.nearSquares(n), n&^1
	}
	for octave, lag := 0, 1; lag <= overlap; octave, lag = octave+1, 2*lag {
		if from := overlap + int(max(0, int64(lag)-l.seen)); from < len(x) {
			put(octave, sums[octave]+sumSquares(x[from+quick:], x[from+quick-lag:]), len(x)-from)
		}
	}
	copy(l.earlier[0][:], x[n:])

	x = x[overlap:]
	for k := 1; k < rungs; k++ {
		stride, earlier := 1<<k, &l.earlier[k]
		i := int(-l.seen & int64(stride-1))
		if i >= n {
			break
		}
		for ; i < n && (l.seen+int64(i))>>k < overlap; i += stride { // no earlier sample to pair with
			earlier[(l.seen+int64(i))>>k] = x[i]
		}
		if i < n {
			put(k+2, sumStrided(earlier, x[i:], uint(stride)), (n-i-1)>>k+1)
		}
	}
	l.seen += int64(n)
}

// nearSquares is sumSquares at the lags 1, 2 and 4 in one pass, over the n prices of input but for an odd last one.
func (l *ladder) nearSquares(n int) [3]float64 {
	var one, two, four float64
	x := &l.buffer
	for i := 0; i < n-1; i += 2 {
		i := i & (sim.BlockSize - 2) // the same, but it needs no bounds check
		four += square(x[i]-x[i+4]) + square(x[i+1]-x[i+5])
		two += square(x[i+2]-x[i+4]) + square(x[i+3]-x[i+5])
		one += square(x[i+3]-x[i+4]) + square(x[i+4]-x[i+5])
	}
	return [...]float64{one, two, four}
}

func square(v float64) float64 { return v * v }

// sumStrided continues a rung with every stride-th of x, and returns its squares.
func sumStrided(earlier *[overlap]float64, x []float64, stride uint) (sum float64) {
	a, b, c, d := earlier[0], earlier[1], earlier[2], earlier[3]
	i := uint(0)
	for ; i+3*stride < uint(len(x)); i += 4 * stride {
		e, f, g, h := x[i], x[i+stride], x[i+2*stride], x[i+3*stride]
		sum += (square(e-a) + square(f-b)) + (square(g-c) + square(h-d))
		a, b, c, d = e, f, g, h
	}
	for ; i < uint(len(x)); i += stride {
		sum += square(x[i] - a)
		a, b, c, d = b, c, d, x[i]
	}
	*earlier = [...]float64{a, b, c, d}
	return sum
}

// sumSquares returns Σ(a[i] − b[i])² over the length of a. Four partial sums
// let the additions overlap.
func sumSquares(a, b []float64) float64 {
	var s0, s1, s2, s3 float64
	b = b[:len(a)]
	for i := 0; i < len(a)-3; i += 4 {
		d0, d1, d2, d3 := a[i]-b[i], a[i+1]-b[i+1], a[i+2]-b[i+2], a[i+3]-b[i+3]
		s0, s1, s2, s3 = s0+d0*d0, s1+d1*d1, s2+d2*d2, s3+d3*d3
	}
	for i := len(a) &^ 3; i < len(a); i++ {
		s0 += (a[i] - b[i]) * (a[i] - b[i])
	}
	return s0 + s1 + s2 + s3
}
