package parammap

import (
	"math"
	"slices"
	"strconv"

	"bookscope/internal/text"
)

// ladders are round numbers within a decade, of about even ratios, from fine to coarse.
var ladders = [][]float64{{1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8}, {1, 1.5, 2, 3, 5, 7}, {1, 2, 3, 5}, {1, 2, 5}, {1, 3}, {1}}

// rounds returns the round numbers of a span, as closely spaced as leaves at most so many.
func (s span) rounds(most int) []float64 {
	if !(s.lo < s.hi) {
		return []float64{s.lo}
	}
	most = max(most, 1)
	if s.log && s.hi >= 2*s.lo {
		for i := 0; ; i++ { // past the last ladder, decades are left out
			if values := s.climb(ladders[min(i, len(ladders)-1)], max(1, i+2-len(ladders))); len(values) <= most {
				return values
			}
		}
	}
	for decade := int(math.Floor(math.Log10((s.hi - s.lo) / float64(most)))); ; decade++ {
		for _, digit := range []float64{1, 2, 5} {
			step := digit * math.Pow10(decade)
			if values := s.multiples(step); len(values) <= most {
				return values
			}
		}
	}
}

func (s span) climb(ladder []float64, decades int) (values []float64) {
	for decade := math.Floor(math.Log10(s.hi)); decade > math.Log10(s.lo)-1; decade -= float64(decades) {
		for _, digit := range slices.Backward(ladder) {
			if v := text.Round(digit*math.Pow10(int(decade)), 2); s.lo <= v && v <= s.hi {
				values = append(values, v)
			}
		}
	}
	slices.Reverse(values)
	return values
}

func (s span) multiples(step float64) (values []float64) {
	first := math.Ceil(s.lo/step - 1e-9)
	for i := range int(math.Floor(s.hi/step+1e-9)-first) + 1 {
		values = append(values, text.Round((first+float64(i))*step, 12)+0) // + 0, for -0
	}
	return values
}

// Tick is a label on an axis.
type Tick struct {
	Position float64 // in cells from the centre of the first
	Label    string
}

// Ticks returns at most so many labels, in order. They are at round values, unless
// the axis is a list of names or of uneven values: then they are at its cells.
func (a Axis) Ticks(most int) (ticks []Tick) {
	n := len(a.Values)
	if a.Param.Choices == nil && n > 2 && slices.IsSorted(a.Values) && a.Text(0) != "auto" && (n > 10 || a.Even()) {
		for _, v := range (span{a.Values[0], a.Values[n-1], a.Log}).rounds(min(most, n)) {
			if !a.Param.Whole || v == math.Floor(v) {
				ticks = append(ticks, Tick{a.Position(v), strconv.FormatFloat(v, 'g', -1, 64)})
			}
		}
	}
	if len(ticks) >= 2 {
		return ticks
	}
	ticks = nil
	for i := 0; i < n && most > 0; i += (n + most - 1) / most {
		ticks = append(ticks, Tick{float64(i), a.Text(i)})
	}
	return ticks
}
