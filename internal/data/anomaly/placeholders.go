package anomaly

import (
	"math"
	"slices"
)

// standIns are the numbers that vendors write where there is no price.
var standIns = slices.Sorted(slices.Values([]float64{
	0, -1, -9, -99, -999, -9999, -99999, -999999, -99.9, -99.99, -999.9, -999.99, -9999.9, -9999.99,
	-99999.9, -99999.99, -9999999, -99999999, -999999999, -9999999999, -888, -8888, -777, -7777, -32768,
	999, 9999, 99999, 999999, 9999999, 99999999, 999999999, 9999999999, 999.9, 999.99, 9999.9, 9999.99, 99999.99, 999999.99,
	199999.99, 199999.9999, 9999.999, 9999.9999, 99999.999, 99999.9999, 999999.999, 999999.9999, 9999999.99, 99999999.99,
}))

// standIn finds a value among the standIns, or is −1.
func standIn(v float64) int {
	if v > 0 && (v < 999 || uint64(v)%10 != 9) { // saves the search
		return -1
	}
	i, found := slices.BinarySearch(standIns, v)
	if !found {
		return -1
	}
	return i
}

// IsStandIn reports whether a value may stand for no price, the largest integer or float included.
func IsStandIn(v float64) bool { return standIn(v) >= 0 || math.Abs(v) > 9e18 }

// Placeholders returns the values that stand for no price. The series must leap to such a value
// and back on most of its visits, and stay to one side of it: one that passes through zero keeps it.
func Placeholders(x []float64) (values []float64) {
	seen := make([]bool, len(standIns))
	for _, v := range x {
		if i := standIn(v); i >= 0 {
			seen[i] = true
		}
	}
	for i, v := range standIns {
		if seen[i] && staysAside(x, v) && leapsTo(x, v) {
			values = append(values, v)
		}
	}
	return values
}

func staysAside(x []float64, value float64) bool {
	above, below := 0, 0
	for _, v := range x {
		switch {
		case v > value:
			above++
		case v < value && standIn(v) < 0:
			below++
		}
	}
	return 100*min(above, below) < above+below
}

// leapsTo reports whether most runs of a value are far from both their neighbours, by the measure
// of the moves nearby.
func leapsTo(x []float64, value float64) bool {
	const reach, leap = 20, 5
	runs, leaps := 0, 0
	for from := 0; from < len(x) && runs < sampleSize; from++ {
		if x[from] != value {
			continue
		}
		to := from
		for to < len(x) && x[to] == value {
			to++
		}
		distance := math.Inf(1)
		for _, i := range []int{from - 1, to} {
			if i >= 0 && i < len(x) {
				distance = min(distance, math.Abs(x[i]-value))
			}
		}
		nearby := slices.Concat(x[max(0, from-reach):from], x[to:min(len(x), to+reach)])
		nearby = slices.DeleteFunc(nearby, func(v float64) bool { return standIn(v) >= 0 })
		moves := sample(len(nearby)-1, func(i int) float64 { return math.Abs(nearby[i+1] - nearby[i]) })
		if runs++; len(moves) > 0 && distance > leap*quantile(moves, 0.75) {
			leaps++
		}
		from = to
	}
	return 2*leaps > runs
}
