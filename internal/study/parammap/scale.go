package parammap

import (
	"math"
	"slices"

	"bookscope/internal/text"
	"bookscope/sim/chart"
)

// Scale is a colour scale, from Lo to Hi.
type Scale struct {
	Lo, Hi float64
	Log    bool

	below, above bool // some cells lie far beyond an end
}

// Scale returns the colour scale. Its ends are round numbers, so that it seldom
// moves while the map fills.
func (m *Map) Scale() Scale {
	s, values := Scale{Log: m.Result.Log}, slices.Clone(m.Result.include)
	for _, c := range m.Cells {
		if c.HasValue() && (!s.Log || c.Value > 0) {
			values = append(values, c.Value)
		}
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
	case m.Result.include != nil: // noise must not stretch a scale that has natural ends
		s.Lo, s.Hi = math.Round(s.Lo*10)/10, math.Round(s.Hi*10)/10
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
	return s
}

// Shade returns the place of a value on the scale, from 0 to 1.
func (s Scale) Shade(v float64) float64 {
	axis := chart.Axis{Log: s.Log}
	lo := axis.Scale(s.Lo)
	return (axis.Scale(max(s.Lo, min(v, s.Hi))) - lo) / (axis.Scale(s.Hi) - lo)
}

// Beyond returns " or less" or " or more" for an end of the scale whose colour
// also stands for values past it, and otherwise nothing.
func (s Scale) Beyond(v float64) string {
	switch shade := s.Shade(v); {
	case s.below && shade < 1e-6:
		return " or less"
	case s.above && shade > 1-1e-6:
		return " or more"
	}
	return ""
}
