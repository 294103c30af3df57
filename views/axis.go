package views

import (
	"math"
	"strconv"

	"bookscope/sim/chart"
)

// scale maps an axis's values to rows or columns.
type scale struct {
	chart.Axis
	lo, unit float64 // the scaled value at place 0, and from one place to the next
	ticks    []tick
}

type tick struct {
	place int
	label string
	glyph rune // if the value is not at the middle of its row
}

func (s *scale) place(v float64) float64 { return (s.Scale(v) - s.lo) / s.unit }

// mark puts a tick at every multiple of step within n places.
func (s *scale) mark(step float64, n int) {
	const slack = 1e-6
	s.ticks = s.ticks[:0]
	for i := math.Ceil(s.lo/step - slack); i*step <= s.lo+s.unit*(float64(n-1)+slack) && len(s.ticks) < n; i++ {
		label := Number(i*step, 6)
		if s.Log {
			label = decade(int(i * step))
		}
		s.ticks = append(s.ticks, tick{place: int(math.Round((i*step - s.lo) / s.unit)), label: label})
	}
}

// markWithinDecades adds 2 and 5 to a log axis that has few powers of ten.
func (s *scale) markWithinDecades(n int) {
	for power := int(math.Floor(s.lo)); len(s.ticks) > 0 && s.unit*float64(n) < 2.4 && power >= 0 && power <= 2; power++ {
		for _, v := range []float64{2 * math.Pow10(power), 5 * math.Pow10(power)} {
			if place := int(math.Round(s.place(v))); place >= 0 && place < n {
				s.ticks = append(s.ticks, tick{place: place, label: Number(v, 3)})
			}
		}
	}
}

func decade(power int) string {
	if power >= -2 && power <= 2 {
		return Number(math.Pow10(power), 1)
	}
	return "1e" + strconv.Itoa(power)
}

// across spreads a range over n columns.
func across(axis chart.Axis, r chart.Range, n int) *scale {
	s := &scale{Axis: axis, lo: r.Lo, unit: (r.Hi - r.Lo) / float64(max(n-1, 1))}
	if axis.Log {
		s.mark(math.Ceil(5*s.unit), n)
		s.markWithinDecades(n)
	} else {
		s.mark(chart.RoundUp(7*s.unit), n)
	}
	return s
}

// upward fits a range to n rows. Rows are too coarse for a label to be merely
// near its value, so it takes the finest scale that puts a whole number of rows
// between round values.
func upward(axis chart.Axis, r chart.Range, n int) *scale {
	span, apart := r.Hi-r.Lo, 1+min(n/8, 1)
	steps := []float64{1, 2, 3, 4, 5, 6, 8, 10, 20, 50, 100, 1000}
	if !axis.Log {
		power := math.Pow10(int(math.Floor(math.Log10(span))) - 1)
		steps = []float64{power, 2 * power, 2.5 * power, 5 * power, 10 * power, 20 * power, 25 * power, 50 * power, 100 * power}
	}
	best := &scale{Axis: axis, lo: r.Lo, unit: math.Inf(1)}
	bestStep, bestCost := 0.0, math.Inf(1)
	for _, step := range steps {
		for rows := apart; rows <= max(apart, min(n-1, 8)); rows++ {
			// A value may lie up to half a row beyond either end, and still round to it.
			unit := step / float64(rows)
			lo := math.Floor(r.Lo/unit+0.49) * unit
			hi := lo + unit*float64(n-1)
			labels := math.Floor(hi/step+1e-6) - math.Ceil(lo/step-1e-6) + 1
			cost := unit * (1 + 0.05*float64(rows) + 0.3*float64(count(labels < 3))) // closer labels are worth a little detail
			if hi+0.49*unit >= r.Hi && labels >= 2 && cost < bestCost {
				best.lo, best.unit, bestStep, bestCost = lo, unit, step, cost
			}
		}
	}
	if bestStep == 0 {
		best.unit = span / float64(max(n-1, 1))
		return best
	}
	best.mark(bestStep, n)
	return best
}
