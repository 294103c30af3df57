package views

import (
	"slices"

	"bookscope/sim/chart"
)

// entry is one item of a legend, and its place.
type entry struct {
	pen  pen // no glyph for plain text
	text string
	x, y int
}

// legendOf lays a plot's legend out over the area's width. If reading, each
// entry has its series' value at the cursor.
func legendOf(a area, p *chart.Plot, cursor float64, reading bool) (entries []entry, rows int) {
	if reading {
		entries = append(entries, entry{text: "At " + p.X.Label + " = " + Number(cursor, 8) + ":"})
	}
	figure := p.IsFigure()
	for i, s := range p.Series {
		e := entry{pen: penFor(p, i), text: seriesName(s, max(20, a.W/2))}
		if v, ok := s.Points.At(cursor); ok && reading {
			value := WithError(v)
			if s.Settling {
				value = Number(v.Value, 3) + " (still settling)"
			}
			e.text += ": " + value + companionValue(p, s, cursor)
		}
		if figure && s.Role == chart.Paper { // one entry serves every case
			e.pen.fg = faint
		}
		if s.Role != chart.Guide && !slices.Contains(entries, e) {
			entries = append(entries, e)
		}
	}
	if figure {
		slices.SortStableFunc(entries, func(a, b entry) int { return count(a.pen.stroke != thin) - count(b.pen.stroke != thin) })
	}

	// A narrow legend closes ranks rather than take a second row from the plot.
	gap, total := 3, 0
	for _, e := range entries {
		total += 3 + a.width(e.text)
	}
	for gap > 1 && total+gap*(len(entries)-1) > a.W {
		gap--
	}
	if total+len(entries)-1 > a.W {
		gap = 2
	}
	x, y := 0, 0
	for i, e := range entries {
		width := a.width(e.text) + 3
		if x > 0 && x+width > a.W {
			x, y = 0, y+1
		}
		entries[i].x, entries[i].y = x, y
		x += width + gap
	}
	return entries, y + 1
}

// companionValue reads the same series off the plot underneath.
func companionValue(p *chart.Plot, s chart.Series, x float64) string {
	if p.Under == nil {
		return ""
	}
	for _, other := range p.Under.Series {
		if v, ok := other.Points.At(x); ok && other.Role == s.Role && other.Case == s.Case && other.Form == s.Form {
			return ", H " + Number(v.Value, 3)
		}
	}
	return ""
}

func drawLegend(a area, entries []entry) {
	for _, e := range entries {
		if e.pen.glyph == 0 {
			a.line(e.x, e.y, e.text, strong)
			continue
		}
		a.right(e.x+2, e.y, a.specimen(e.pen), e.pen.fg)
		a.line(e.x+3, e.y, e.text, plain)
	}
}
