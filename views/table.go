package views

import (
	"bookscope/internal/shown"
	"bookscope/sim/stats"
)

// ValueLabel names a measured value in words.
func ValueLabel(name stats.Name) string {
	return map[stats.Name]string{
		stats.P0: "P(spread = 0)", stats.SpreadMean: "mean spread", stats.SpreadSquare: "mean square spread",
		stats.Orders: "resting orders", stats.Trades: "trades a step", stats.Crosses: "crosses a step",
		stats.Refills: "refills a step", stats.Flips: "reversals a step", stats.DepthSlope: "depth slope",
		stats.ReturnTail: "return exponent", stats.ActivityFall: "activity exponent",
		stats.HurstPeak: "peak of H", stats.HurstPeakLag: "lag of the peak", stats.Crossover: "crossover",
	}[name]
}

// drawTable draws a page of numbers. Columns that do not fit are left out, the last first.
func drawTable(b box, t *shown.Table) {
	a := b.draw(t.Title, "", "")
	top := drawReading(a, t.Reading, 1+min(a.H/18, 1))
	var notes []string
	for _, note := range t.Notes {
		notes = append(notes, a.wrap(note, a.W)...)
	}
	end := 0
	for column := 0; len(t.Rows) > 0 && column < len(t.Rows[0]); column++ {
		width := 0
		for _, row := range t.Rows {
			width = max(width, a.width(row[column]))
		}
		if end += width + count(column > 0)*(1+a.W/30); end > a.W && column > 0 {
			break
		}
		for y, row := range t.Rows {
			switch {
			case column == 0:
				a.text(0, top+y, row[0], faint)
			case y == 0:
				a.right(end, top, row[column], strong)
			default:
				a.right(end, top+y, row[column], plain)
			}
		}
	}
	top += len(t.Rows) + count(len(t.Rows) > 0 && top+len(t.Rows)+len(notes) < a.H)
	for y, line := range notes {
		a.text(0, top+y, line, plain)
	}
	if top+len(notes) > a.H {
		b.text(2, b.H-1, " zoom or enlarge for the rest ", faint)
	}
}
