package parammap

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Axis is a parameter and its value in each column or row.
type Axis struct {
	Param  *sim.Param
	Values []float64
	Log    bool // the values have even ratios
}

// span is the range of an axis.
type span struct {
	lo, hi float64
	log    bool
}

// spans are the ranges worth seeing of the parameters that allow far more.
var spans = map[string]span{
	"p":   {1e-4, 1, true},
	"eta": {1e-4, 0.3, true},
	"c0":  {0.5, 100, true},
	"c1":  {0, 3, false},

	"lifetime": {10, 1e4, true},
	"limit":    {0.2, 0.8, false},
	"reach":    {1, 32, true},
	"traders":  {10, 500, true},
	"ticks":    {10, 501, true},
	"renewal":  {1e-3, 1, true},
	"drift":    {-0.1, 0.5, false},
}

// spanOf returns a range for a parameter, which includes its value in p if the
// scale has a place for that. It is taken from the values that keys go through.
func spanOf(q *sim.Param, p sim.Params) span {
	s, listed := spans[q.Name]
	now := q.Get(p)
	if !listed {
		s = span{lo: q.At(p, 0), hi: q.At(p, 1)}
		least, _ := q.Next(q.With(p, 0), 1)
		if s.lo == 0 && q.Variant && least > s.hi/10 { // 0 is off, and far from the next value
			s.lo = least
		}
		s.log = s.lo >= 0 && q.At(p, 0.5) < s.hi/20 // most of the keys' values are tiny beside the largest
		if s.log {
			s.lo, s.hi = max(s.lo, least), min(s.hi, 30*max(now, q.At(p, 0.25)))
		}
	}
	if now > 0 || now < 0 && !s.log {
		s.lo, s.hi = min(s.lo, now), max(s.hi, now)
	}
	return s
}

// newAxis returns an axis of about n values about p. It has fewer if the
// parameter has no more to give, as with a choice.
func newAxis(q, other *sim.Param, p sim.Params, n int) Axis {
	s := spanOf(q, p)
	if q.Name == "alpha" && other.Name != "delta" && p.Dense() && p.Delta > 0 { // from δ on the spread runs away
		s.hi = min(s.hi, max(text.Round(1.15*p.Delta, 2), p.Alpha))
	}
	if q.Choices != nil {
		s, n = span{hi: float64(len(q.Choices) - 1)}, len(q.Choices)
	}
	a := Axis{Param: q, Log: s.log, Values: s.rounds(n + n/3)} // a cell is a place to go to, so its value should be round
	for i, v := range a.Values {
		if q.Whole {
			a.Values[i] = math.Round(v)
		}
		if q.Name == "ticks" { // an even ring drifts
			a.Values[i] = float64(int(v) | 1)
		}
	}
	a.Values = slices.Compact(a.Values)
	if now := q.Get(p); s.lo <= now && now <= s.hi {
		if _, inside := a.nearest(now); !inside {
			a.Values = append(a.Values, now)
			slices.Sort(a.Values)
		}
	}
	return a
}

// Text returns the ith value for reading.
func (a Axis) Text(i int) string {
	switch {
	case a.Param.Choices != nil:
		return a.Param.Choices[int(a.Values[i])]
	case a.Values[i] == sim.Auto && a.Param.IsAuto(a.Param.With(sim.Default(), sim.Auto)):
		return "auto"
	}
	if a.Param.Whole {
		return strconv.Itoa(int(a.Values[i]))
	}
	// Close values need more digits to tell them apart.
	precision := 4
	for _, j := range []int{i - 1, i + 1} {
		for j >= 0 && j < len(a.Values) && precision < 12 && a.Values[j] != a.Values[i] && text.Round(a.Values[j], precision) == text.Round(a.Values[i], precision) {
			precision++
		}
	}
	return strconv.FormatFloat(text.Round(a.Values[i], precision), 'g', -1, 64)
}

// Position returns where v lies, in cells from the centre of the first. The
// values must be in order.
func (a Axis) Position(v float64) float64 {
	if len(a.Values) < 2 {
		return 0
	}
	scale := chart.Axis{Log: a.Log}.Scale
	i, _ := slices.BinarySearch(a.Values, v)
	i = max(1, min(i, len(a.Values)-1))
	below, above := scale(a.Values[i-1]), scale(a.Values[i])
	return float64(i-1) + (scale(v)-below)/(above-below)
}

func (a Axis) nearest(v float64) (i int, inside bool) {
	at := math.Round(a.Position(v))
	within := max(0, min(at, float64(len(a.Values)-1)))
	return int(within), at == within
}

// Ordered reports whether the values only rise, or only fall.
func (a Axis) Ordered() bool {
	return slices.IsSorted(a.Values) || slices.IsSortedFunc(a.Values, func(a, b float64) int { return cmp.Compare(b, a) })
}

// Even reports whether the values are evenly spaced on the axis's scale, but for rounding.
func (a Axis) Even() bool {
	scale, last := chart.Axis{Log: a.Log}.Scale, len(a.Values)-1
	first, step := scale(a.Values[0]), (scale(a.Values[last])-scale(a.Values[0]))/float64(last)
	for i, v := range a.Values {
		if !(math.Abs(scale(v)-first-float64(i)*step) < math.Abs(step)/2) {
			return false
		}
	}
	return true
}
