package views

import (
	"math"
	"slices"

	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// about fits a range to n rows so that a level falls between two of them. Areas
// then grow from it in eighths of a row, upwards and downwards.
func about(axis chart.Axis, fill chart.Fill, r chart.Range, n int) *scale {
	up, down := max(r.Hi-fill.Level, 1e-9), max(fill.Level-r.Lo, 0)
	below := 0
	if down > 0 {
		below = max(1, min(n-1, int(math.Round(float64(n)*down/(up+down)))))
	}
	unit := max(up/float64(n-below), down/float64(max(below, 1)))
	s := &scale{Axis: axis, lo: fill.Level - (float64(below)-0.5)*unit, unit: unit}
	// A label stands in the row that its value closes, on the side away from the level.
	label := func(v float64) {
		rows := (v - fill.Level) / unit
		if place := below + int(math.Ceil(rows-1e-6)) - count(rows > 0); place >= 0 && place < n && place != below {
			s.ticks = append(s.ticks, tick{place: place, label: Number(v, 2)})
		}
	}
	if label(fill.Level - down); n-below >= 8 {
		label(fill.Level + up/2)
	}
	level := tick{place: below, label: fill.Label, glyph: '▁'} // at the foot of its row
	if n-below == 1 {
		level.label += "–" + Number(fill.Level+unit, 2)
	}
	s.ticks = append(s.ticks, level)
	label(fill.Level + up)
	return s
}

// level returns the number of rows below the level of a filled graph.
func (g graph) level() int { return int(math.Round(g.y.place(g.plot.Fill.Level) + 0.5)) }

// fill draws the area between a curve and the level.
func (g graph) fill(rows []float64) {
	below := g.level()
	upper, lower := g.at(Rect{g.X, g.Y, g.W, g.H - below}), g.at(Rect{g.X, g.Y + g.H - below, g.W, below})
	for x, row := range rows {
		switch eighths := math.Round(8 * (row + 0.5 - float64(below))); {
		case eighths > 0:
			upper.bar(x, min(eighths/8, float64(g.H)), accentFill)
		case eighths < 0:
			lower.hang(x, int(min(-eighths, float64(8*g.H))), belowFill)
		case eighths == 0:
			upper.set(x, upper.H-1, '_', accentFill)
		}
	}
}

// hang draws a column down from the top. Unicode's eighths stand on the floor,
// so it draws what is left of the cell, in reverse.
func (a area) hang(x, eighths int, fg ink) {
	for y := 0; y < a.H && eighths > 0; y, eighths = y+1, eighths-8 {
		switch {
		case eighths >= 8:
			a.set(x, y, '█', fg)
		case a.styled() && a.rich():
			a.paint(x, y, cell{glyph: '█' - rune(eighths), fg: fg, reverse: true})
		default:
			a.set(x, y, []rune("▔▀█")[eighths/3], fg)
		}
	}
}

// explainFill says what each side of the level means, if the curve goes there and there is room.
func (g graph) explainFill() {
	fill, below := g.plot.Fill, g.level()
	place := func(text string, fg ink, rows ...int) {
		for _, y := range rows {
			if g.label(g.W-g.width(text), y, text, fg) || g.label(1, y, text, fg) {
				return
			}
		}
	}
	if g.H < 4 {
		return
	}
	reaches := func(side float64) bool { // clearly, and not by noise
		return g.plot.Leader() >= 0 && slices.ContainsFunc(g.plot.Series[g.plot.Leader()].Points, func(p stats.Point) bool {
			return side*(p.Y-fill.Level) > 0.01+4*p.Err
		})
	}
	if reaches(1) {
		place(fill.Above, accent, 0, 1)
	}
	if below > 0 && reaches(-1) {
		place(fill.Below, exactInk, g.H-1)
	}
}
