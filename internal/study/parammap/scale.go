package parammap

import (
	"cmp"
	"math"
	"slices"

	"bookscope/internal/text"
	"bookscope/sim/chart"
)

// Scale is a colour scale, from Lo to Hi. It is bent so that Mid, a round number near
// the median, has the middle colour: values that crowd at one end are then told apart.
type Scale struct {
	Lo, Mid, Hi float64
	Log         bool

	below, above bool // some cells lie far beyond an end
}

// Scale returns the colour scale. Its numbers are round, so that it seldom
// moves while the map fills.
func (m *Map) Scale() Scale {
	s := Scale{Log: m.Result.Log}
	var values []float64
	for _, c := range m.Cells {
		if c.HasValue() && (!s.Log || c.Value > 0) {
			values = append(values, c.Value)
		}
	}
	if len(values) == 0 {
		values = slices.Clone(m.Result.include)
	}
	if len(values) == 0 {
		values = []float64{1, 10}
	}
	slices.Sort(values)
	least, most := values[0], values[len(values)-1]
	switch s.Lo, s.Hi = least, most; {
	case s.Log:
		s.Lo, s.Hi = 1/chart.RoundUp(1/s.Lo), chart.RoundUp(s.Hi)
		s.Hi = max(s.Hi, 2*s.Lo)
	case m.Result.include != nil: // an H, whose noise must neither stretch the scale nor fill it
		s.Hi = math.Ceil(most*20-0.2) / 20
		s.Lo = min(math.Floor(least*20+0.2), math.Round(s.Hi*20)-2) / 20
	case least == most:
		s.Hi++
	default:
		// C(1) plunges at the edge of a runaway, and would leave the rest one colour.
		if lo, hi := values[len(values)/8], values[len(values)-1-len(values)/8]; lo < hi {
			s.Lo, s.Hi = max(least, lo-(hi-lo)), min(most, hi+(hi-lo))
		}
		step := chart.RoundUp((s.Hi - s.Lo) / 8)
		s.Lo, s.Hi = text.Round(step*math.Floor(s.Lo/step+1e-9), 12), text.Round(step*math.Ceil(s.Hi/step-1e-9), 12)
		s.below, s.above = least < s.Lo-1e-6*step, most > s.Hi+1e-6*step
	}
	s.Mid = s.middleNear((values[len(values)/2] + values[(len(values)-1)/2]) / 2)
	return s
}

// middleNear returns the round number nearest to v that is well inside the scale.
func (s Scale) middleNear(v float64) float64 {
	inside := slices.DeleteFunc(span{s.Lo, s.Hi, s.Log}.rounds(26), func(r float64) bool { return math.Abs(s.share(r)-0.5) > 0.43 })
	if len(inside) == 0 {
		return (s.Lo + s.Hi) / 2
	}
	distance := func(r float64) float64 { return math.Abs(s.share(r) - s.share(v)) }
	return slices.MinFunc(inside, func(a, b float64) int { return cmp.Compare(distance(a), distance(b)) })
}

// Shade returns the place of a value on the scale, from 0 to 1.
func (s Scale) Shade(v float64) float64 {
	x, mid := s.share(v), s.share(s.Mid)
	return x * (1 - mid) / (x*(1-mid) + (1-x)*mid)
}

// share is Shade on a scale that is not bent.
func (s Scale) share(v float64) float64 {
	axis := chart.Axis{Log: s.Log}
	lo := axis.Scale(s.Lo)
	return (axis.Scale(max(s.Lo, min(v, s.Hi))) - lo) / (axis.Scale(s.Hi) - lo)
}

// Beyond returns " or less" or " or more" for an end of the scale whose colour
// also stands for values past it, and otherwise nothing.
func (s Scale) Beyond(v float64) string {
	switch shade := s.share(v); {
	case s.below && shade < 1e-6:
		return " or less"
	case s.above && shade > 1-1e-6:
		return " or more"
	}
	return ""
}
