package parammap

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Title names the map, as in "peak of H against α and p".
func (s Spec) Title() string {
	return fmt.Sprintf("%s against %s and %s", s.Result.Words, s.X.Param.Symbol, s.Y.Param.Symbol)
}

// Reading says what the map shows, and where its values come from.
func (m *Map) Reading() chart.Reading {
	return m.reading(m.Result, func(i int) string { return m.place(i%len(m.X.Values), i/len(m.X.Values)) })
}

// Highest returns the cell with the highest value, which the Reading names, if any has one.
func (m *Map) Highest() (column, row int, found bool) {
	_, i := m.extremes()
	return i % len(m.X.Values), i / len(m.X.Values), i >= 0
}

// extremes returns the indices of the lowest and the highest value, or −1.
func (cells Cells) extremes() (lowest, highest int) {
	lowest, highest = -1, -1
	for i, c := range cells {
		if !c.HasValue() || c.Borrowed {
			continue
		}
		if lowest < 0 || c.Value < cells[lowest].Value {
			lowest = i
		}
		if highest < 0 || c.Value > cells[highest].Value {
			highest = i
		}
	}
	return lowest, highest
}

func (cells Cells) reading(result *Result, place func(i int) string) chart.Reading {
	lowest, highest := cells.extremes()
	var r chart.Reading
	switch {
	case cells.Count(Pending) == len(cells):
		return chart.Reading{Headline: "Measuring…"}
	case highest < 0 && cells.Count(Unclear) > 0:
		r.Headline = "Too little data yet"
	case highest < 0:
		r.Headline = "No " + result.Words + " here"
	default:
		r.Headline = fmt.Sprintf("%s: %s to %s", result.Words, Short(cells[lowest].Value), Short(cells[highest].Value))
		r.Detail = ", highest at " + place(highest)
	}
	for _, s := range []State{RunsAway, Starved, Absent, Unclear} {
		if n := cells.Count(s); n > 0 {
			r.Detail += fmt.Sprintf("; %s in %.0f%%", result.Says(s), max(1, 100*float64(n)/float64(len(cells))))
		}
	}
	r.Theory = cells.origin(result)
	return r
}

// origin says how many values are exact, and how well the rest are known.
func (cells Cells) origin(result *Result) string {
	var worst float64
	for _, c := range cells {
		switch {
		case c.State != Measured:
		case !result.Log:
			worst = max(worst, c.Err)
		case c.Value > 0:
			worst = max(worst, c.Err/c.Value)
		}
	}
	how := "measured"
	switch {
	case worst > 0 && result.Log:
		how += fmt.Sprintf(" to ± %.0f%%", math.Ceil(100*worst))
	case worst > 0:
		how += fmt.Sprintf(" to ± %g", text.Round(worst, 1))
	}
	switch exact, measured := cells.Count(Exact), cells.Count(Measured); {
	case exact+measured == 0:
		return ""
	case measured == 0:
		return "exact theory"
	case exact > 0:
		return fmt.Sprintf("%d cells from exact theory, %d %s", exact, measured, how)
	}
	return how
}

func (s Spec) place(column, row int) string {
	return fmt.Sprintf("%s %s, %s %s", s.X.Param.Symbol, s.X.Text(column), s.Y.Param.Symbol, s.Y.Text(row))
}

// Describe says what one cell holds, as in "α 0.43, p 0.01: peak of H 0.87 ± 0.004".
func (m *Map) Describe(column, row int) string {
	c, place := m.At(column, row), m.place(column, row)+": "
	switch {
	case c.Borrowed:
		return place + m.Result.Says(Pending)
	case !c.HasValue():
		return place + m.Result.Says(c.State)
	}
	s := place + m.Result.Words + " " + Short(c.Value)
	switch {
	case c.State == Exact:
		s += ", exact"
	case c.Err > 0:
		s += " ± " + Short(text.Round(c.Err, 1))
	}
	return s
}

// Short writes a value to two digits, or to three from 10 on.
func Short(v float64) string {
	switch size := math.Abs(v); {
	case v == math.Floor(v) && size < 10:
		return strconv.Itoa(int(v))
	case size >= 0.1 && size < 10:
		return strconv.FormatFloat(v, 'f', 2, 64)
	case size >= 10 && size < 1e6:
		return strconv.FormatFloat(text.Round(v, 3), 'f', -1, 64)
	}
	return strconv.FormatFloat(v, 'g', 2, 64)
}

// Settings lists the parameters that are not axes, and the seed.
func (s Spec) Settings() string { return settings(s.Params(0, 0), s.Seed, s.X.Param, s.Y.Param) }

// settings lists the parameters in force but the varied ones, and the seed.
func settings(p sim.Params, seed uint64, varied ...*sim.Param) string {
	var text string
	for _, q := range sim.Table {
		if q.Active(p) && !slices.Contains(varied, q) && (!q.IsAuto(p) || q.Whole) {
			text += q.Symbol + " " + chart.Value(q, p) + ", "
		}
	}
	return fmt.Sprintf("%sseed %d", text, seed)
}
