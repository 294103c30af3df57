package sim

import "math"

const octaveParts = 64

// roots holds 2^(k/octaveParts).
var roots = func() (table [octaveParts]float64) {
	for k := range table {
		table[k] = math.Exp2(float64(k) / octaveParts)
	}
	return table
}()

// exp is e^x to 13 digits, for |x| < 700, at a fraction of the cost of math.Exp. It is a
// power of two, times one of roots, times a short series. The conversions forbid fusing, as in width.
func exp(x float64) float64 {
	const offset = 1023 * octaveParts // the bias of a float's exponent, which also keeps k above 0
	k := int64(float64(x*(octaveParts/math.Ln2)) + (offset + 0.5))
	r := x - float64(float64(k-offset)*(math.Ln2/octaveParts))
	rr := r * r
	series := (1 + r) + float64(rr*((0.5+float64(r*(1.0/6)))+float64(rr*(1.0/24+float64(r*(1.0/120))))))
	return math.Float64frombits(uint64(k)/octaveParts<<52) * roots[uint64(k)%octaveParts] * series
}
