package views

import (
	"math"
	"slices"

	"bookscope/sim/chart"
)

// nameSeries writes each series' name beside its curve, in its ink. One that
// finds no room there goes to any free place, after a sample of its line. With
// all unset, only guides and a figure's cases are named.
func (g graph) nameSeries(all bool) {
	series := g.plot.Series
	courses := make([][]float64, len(series))
	order := make([]int, len(series))
	for i, s := range series {
		courses[i], order[i] = g.sample(s, 1), i
	}
	// The book moves all the time, so it goes last and pushes no other name about.
	turn := func(i int) int {
		return count(i != g.plot.Leader()) * (1 + count(series[i].Role == chart.Guide) + 2*count(series[i].Role == chart.Book))
	}
	slices.SortStableFunc(order, func(a, b int) int { return turn(a) - turn(b) })
	for _, i := range order {
		s, p := series[i], penFor(g.plot, i)
		if s.Label == "" || !all && s.Role != chart.Guide && s.Role != chart.Measured || !g.drawn(i) && i != g.plot.Leader() {
			continue
		}
		name := seriesName(s, max(20, g.W/2))
		if s.Role == chart.Book && i != g.plot.Leader() {
			if s.Label == chart.ThisBook && g.cellsIn(p.fg) < 5 { // it lies under the leader
				continue
			}
			p.fg = faint
		}
		if x, y, ok := g.beside(courses, i, g.width(name)); ok {
			g.text(x, y, name, p.fg)
		} else if s.Role != chart.Guide && all {
			g.anywhere(g.specimen(p)+" "+name, p.fg)
		}
	}
}

// cellsIn counts the cells that are drawn in an ink.
func (a area) cellsIn(fg ink) (n int) {
	for y := range a.H {
		for x := range a.W {
			n += count(a.cell(x, y).glyph != 0 && a.cell(x, y).fg == fg)
		}
	}
	return n
}

// beside finds the free place for a name that most clearly belongs to one curve:
// close to it, and with no other curve closer.
func (g graph) beside(courses [][]float64, own, width int) (bestX, bestY int, found bool) {
	// Each role has its favourite stretch, which spreads the names out.
	favourite := float64(g.W) * [...]float64{0.3, 0.55, 0.75, 0.9, 0.5, 0.7, 0.85, 0.9}[g.plot.Series[own].Role]
	distance := func(course []float64, x int, row float64) float64 {
		nearest := math.Inf(1)
		for _, at := range []int{x, x + width/2, x + width - 1} {
			if gap := math.Abs(course[at] - row); gap < nearest {
				nearest = gap
			}
		}
		return nearest
	}
	least := math.Inf(1)
	for x := 1; x+width <= g.W; x++ {
		far := 3 * math.Abs(float64(x+width/2)-favourite) / float64(g.W)
		for _, end := range []int{x, x + width - 1} {
			for _, step := range []float64{1, -1} {
				row := math.Round(courses[own][end]) + step
				y := g.H - 1 - int(row)
				if !(row >= 0 && row < float64(g.H)) {
					continue
				}
				near := distance(courses[own], x, row)
				cost := near + far
				if cost >= least || !g.blank(x-1, y, min(width+2, g.W-x+1)) {
					continue
				}
				for other, course := range courses {
					if other != own && g.plot.Series[other].Role != chart.Book && distance(course, x, row) < near-0.25 {
						cost += 4
					}
				}
				if cost < least {
					least, bestX, bestY = cost, x, y
				}
			}
		}
	}
	return bestX, bestY, least < 4.5
}

// anywhere writes a name in the first free place, down the left and then up the right.
func (g graph) anywhere(text string, fg ink) {
	for y := range 2 * g.H {
		if y < g.H && g.label(1, y, text, fg) || y >= g.H && g.label(g.W-g.width(text), 2*g.H-1-y, text, fg) {
			return
		}
	}
}

// specimen is a short piece of a pen's line.
func (t *Theme) specimen(p pen) string {
	if !t.braille() {
		return string(p.glyph)
	}
	return [...]string{sparse: "⠂ ", dotted: "⠂⠂", thin: "⠒⠒", thick: "⠶⠶", dashed: "⠒ "}[p.stroke]
}
