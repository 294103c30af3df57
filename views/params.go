package views

import (
	"math"
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// Typing is a value that is being typed for the chosen parameter.
type Typing struct {
	Text   string
	Cursor int // in runes
}

// Slot is where a parameter is shown.
type Slot struct {
	Param        *sim.Param
	Rect, Slider Rect

	valueAt, meaningAt int // columns within Rect; no meaning at 0
}

func (f *Frame) valueText(q *sim.Param) string {
	if f.Typing != nil && q == f.Chosen {
		runes := []rune(f.Typing.Text)
		return "[" + string(runes[:f.Typing.Cursor]) + "_" + string(runes[f.Typing.Cursor:]) + "]"
	}
	text := chart.Value(q, f.Sources.Params)
	if q.Choices == nil && len(text) > 6 {
		return Number(q.Get(f.Sources.Params), 4)
	}
	return text
}

// compactWidth is the width of "▸α 0.44".
func (f *Frame) compactWidth(q *sim.Param) int {
	return 2 + f.Theme.width(q.Symbol) + f.Theme.width(f.valueText(q))
}

// stripRows returns the rows that the parameters need as a strip.
func stripRows(f *Frame) int {
	rows, x := 1, 0
	for _, q := range f.Rows {
		if x += f.compactWidth(q); x > f.Width {
			rows, x = rows+1, f.compactWidth(q)
		}
	}
	return rows
}

// stripSlots flows the parameters along a strip. Room to spare goes to sliders
// for the main ones; if there is too little, the strip scrolls to the chosen one.
func stripSlots(f *Frame, strip Rect) []Slot {
	main := func(q *sim.Param) bool { return q.Name == "alpha" || q.Name == "delta" || q.Name == "p" }
	rows, spare := f.Rows, strip.W
	for _, q := range rows {
		spare -= f.compactWidth(q)
	}
	for chosen := slices.Index(rows, f.Chosen); strip.H == 1 && spare < 0 && chosen > 0; chosen-- {
		through := 0
		for _, q := range rows[:chosen+1] {
			through += f.compactWidth(q)
		}
		if through > strip.W {
			rows = rows[1:]
		}
	}
	air := min(1+spare/40, max(0, spare/len(f.Rows)))
	slider := min(16, (spare-air*len(rows))/3-1)

	var slots []Slot
	x, y := 0, 0
	for _, q := range rows {
		width := f.compactWidth(q)
		if x > 0 && x+width > strip.W {
			x, y = 0, y+1
		}
		if y >= strip.H {
			break
		}
		s := Slot{Param: q, valueAt: 2 + f.Theme.width(q.Symbol)}
		if main(q) && slider >= 4 {
			s.Slider = Rect{strip.X + x + width + 1, strip.Y + y, slider, 1}
			width += slider + 1
		}
		s.Rect = Rect{strip.X + x, strip.Y + y, min(width, strip.W-x), 1}
		slots = append(slots, s)
		x += width + air
	}
	return slots
}

// gridSlots lists the parameters down a panel: in one column with their meanings
// where they fit, otherwise in two, scrolled to the chosen one if need be.
func gridSlots(f *Frame, inside Rect) []Slot {
	if inside.H == 0 {
		return nil
	}
	columns, rows := 1, f.Rows
	if len(rows) > inside.H && inside.W >= 44 {
		columns = 2
	}
	perColumn := min(inside.H, (len(rows)+columns-1)/columns)
	rows = rows[max(0, slices.Index(rows, f.Chosen)+1-columns*perColumn):]
	pitch, width, nameWidth := min(inside.H/perColumn, 3), inside.W/columns, 0
	for _, q := range f.Rows {
		nameWidth = max(nameWidth, f.Theme.width(q.Symbol))
	}

	var slots []Slot
	for i, q := range rows[:min(len(rows), columns*perColumn)] {
		s := Slot{Param: q, valueAt: nameWidth + 2}
		s.Rect = Rect{inside.X + i/perColumn*width, inside.Y + i%perColumn*pitch, width, 1}
		start := s.valueAt + max(7, f.Theme.width(f.valueText(q))+1)
		if length := min(40, width-start-2); q.Choices == nil && length >= 4 {
			s.Slider = Rect{s.Rect.X + start, s.Rect.Y, length, 1}
		}
		switch {
		case columns == 1 && width >= 140:
			s.meaningAt = s.valueAt + 50
		case columns == 1 && pitch > 1:
			s.Rect.H, s.meaningAt = 2, s.valueAt
		}
		slots = append(slots, s)
	}
	return slots
}

func drawParams(screen area, f *Frame, l Layout) {
	p := f.Sources.Params
	for _, s := range l.Slots {
		a, name, value, filled := screen.at(s.Rect), faint, plain, faint
		if s.Param == f.Chosen {
			name, value, filled = accent, strong, accent
			a.set(0, 0, '▸', accent)
		}
		a.text(1, 0, s.Param.Symbol, name)
		a.text(s.valueAt, 0, f.valueText(s.Param), value)
		if s.meaningAt > 0 {
			a.line(s.meaningAt, a.H-1, upperFirst(s.Param.Meaning), faint)
		}
		slider := screen.at(s.Slider)
		knob := int(math.Round(s.Param.Position(p) * float64(slider.W-1)))
		for x := range slider.W {
			switch {
			case x < knob:
				slider.set(x, 0, '━', filled)
			case x == knob:
				slider.set(x, 0, '┃', filled)
			default:
				slider.set(x, 0, '─', border)
			}
		}
	}
}

func describe(f *Frame) string { return chart.Describe(f.Sources.Params) }
