package views

import (
	"math"
	"slices"
	"unicode/utf8"

	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Typing is a value that is being typed for the chosen parameter.
type Typing struct {
	Text   string
	Cursor int // in runes
}

// withCursor returns typed text with its cursor.
func withCursor(text string, cursor int) string {
	runes := []rune(text)
	cursor = max(0, min(cursor, len(runes)))
	return string(runes[:cursor]) + "_" + string(runes[cursor:])
}

// Slot is where a parameter is shown.
type Slot struct {
	Param        *sim.Param
	Rect, Slider Rect

	wordsAt, valueAt, restAt int // columns within Rect; 0 leaves out the words, or the keys and meaning
}

func (f *Frame) valueText(q *sim.Param) string {
	if f.Typing != nil && q == f.Chosen {
		return "[" + withCursor(f.Typing.Text, f.Typing.Cursor) + "]"
	}
	text := chart.Value(q, f.Sources.Params)
	if q.Choices == nil && len(text) > 6 {
		return Number(q.Get(f.Sources.Params), 4)
	}
	return text
}

// compact returns the slot "▸α market orders 0.44", with no place yet.
func (f *Frame) compact(q *sim.Param) Slot {
	s := Slot{Param: q, valueAt: 2 + f.Theme.width(q.Symbol)}
	if f.Width >= 60 && utf8.RuneCountInString(q.Symbol) <= 2 {
		s.wordsAt, s.valueAt = s.valueAt, s.valueAt+f.Theme.width(q.Words)+1
	}
	s.Rect = Rect{W: s.valueAt + f.Theme.width(f.valueText(q)), H: 1}
	return s
}

// flow lays parameters out in rows of the frame's width, with room for dots at either end.
func (f *Frame) flow(params []*sim.Param) []Slot {
	slots, x, y := make([]Slot, len(params)), 0, 0
	for i, q := range params {
		s := f.compact(q)
		if x > 0 && x+s.Rect.W > f.Width-2 {
			x, y = 0, y+1
		}
		s.Rect.X, s.Rect.Y = x, y
		slots[i], x = s, x+s.Rect.W+2
	}
	return slots
}

func stripRows(f *Frame) int { return f.flow(f.Rows)[len(f.Rows)-1].Rect.Y + 1 }

// stripSlots flows the parameters along a strip, scrolled to the chosen one. The
// rule is in the top line too, so it is the first to give way. The chosen one may get a slider.
func stripSlots(f *Frame, strip, slider Rect) []Slot {
	rows := f.Rows
	if len(rows) == 0 || strip.H == 0 {
		return nil
	}
	if rows[0].Name == "rule" && f.Chosen != rows[0] && stripRows(f) > strip.H {
		rows = rows[1:]
	}
	slots := f.flow(rows)
	for chosen := slices.Index(rows, f.Chosen); chosen > 0 && slots[chosen].Rect.Y >= strip.H; chosen-- {
		rows = rows[1:]
		slots = f.flow(rows)
	}
	slots = slices.DeleteFunc(slots, func(s Slot) bool { return s.Rect.Y >= strip.H })
	for i, s := range slots {
		slots[i].Rect = Rect{strip.X + s.Rect.X, strip.Y + s.Rect.Y, min(s.Rect.W, strip.W-s.Rect.X), 1}
		if s.Param == f.Chosen && s.Param.Choices == nil {
			slots[i].Slider = slider.inset(2, 0)
		}
	}
	return slots
}

// listSlots lists the parameters down a panel, scrolled to the chosen one.
func listSlots(f *Frame, inside Rect) []Slot {
	if inside.H == 0 || len(f.Rows) == 0 {
		return nil
	}
	var symbols, words int
	for _, q := range f.Rows {
		symbols, words = max(symbols, f.Theme.width(q.Symbol)), max(words, f.Theme.width(q.Words))
	}
	// A narrow panel has each slider under its parameter, and a thumb needs room.
	beneath := inside.W < symbols+words+30 && inside.H >= 6
	least := max(1+count(beneath), 3*count(f.Touch && inside.H >= 12))
	rows := f.Rows[max(0, min(slices.Index(f.Rows, f.Chosen)+2, len(f.Rows))-inside.H/least):]
	rows = rows[:min(len(rows), inside.H/least)]
	slots, pitch := make([]Slot, len(rows)), max(least, min(inside.H/len(rows), 2))
	for i, q := range rows {
		s := Slot{Param: q, Rect: Rect{inside.X, inside.Y + i*pitch, inside.W, least}, wordsAt: symbols + 2, valueAt: symbols + words + 4}
		start := s.valueAt + max(8, f.Theme.width(f.valueText(q))+1)
		if length := min(32, inside.W-start-5); beneath {
			s.Slider = Rect{s.Rect.X + 1, s.Rect.Y + 1, inside.W - 2, least - 1}
		} else if length >= 4 {
			s.restAt, s.Slider = start+length+2, Rect{s.Rect.X + start, s.Rect.Y, length, least}
		}
		if q.Choices != nil {
			s.Slider = Rect{}
		}
		slots[i] = s
	}
	return slots
}

// directKeys lists the actions that change a parameter without choosing it first.
var directKeys = map[string][]keymap.Action{
	"rule":  {keymap.RuleConst, keymap.RuleI, keymap.RuleII, keymap.RuleIII, keymap.RuleIV, keymap.RuleV},
	"alpha": {keymap.LowerAlpha, keymap.RaiseAlpha}, "delta": {keymap.LowerDelta, keymap.RaiseDelta},
	"p": {keymap.LowerP, keymap.RaiseP}, "eta": {keymap.LowerEta, keymap.RaiseEta}, "model": {keymap.Model},
}

func drawParamsPanel(b box, f *Frame) {
	more := f.Keys.Label(keymap.Variants) + " more"
	b.draw("Parameters", more, "")
	b.button(b.W-3-b.width(more), b.W-1, 0, keymap.Variants)
}

func drawParams(screen area, f *Frame, l Layout) {
	for _, s := range l.Slots {
		a, name, filled := screen.at(s.Rect), plain, faint
		if s.Param == f.Chosen {
			name, filled = accent, accent
			a.set(0, 0, '▸', accent)
		}
		if a.text(1, 0, s.Param.Symbol, name); s.wordsAt > 0 {
			a.text(s.wordsAt, 0, s.Param.Words, faint)
		}
		a.text(s.valueAt, 0, f.valueText(s.Param), strong)
		if s.restAt > 0 {
			actions := directKeys[s.Param.Name]
			a.keys(s.restAt, 0, f.Keys.Label(actions...), actions, faint)
		}
		if s.restAt > 0 && a.W-s.restAt > 60 {
			a.line(s.restAt+6, 0, upperFirst(s.Param.Meaning), faint)
		}
		drawSlider(screen.at(s.Slider), s.Param.Position(f.Sources.Params), filled)
	}
	if n := len(l.Slots); n > 0 && n < len(f.Rows) && l.Slots[n-1].Param != f.Rows[len(f.Rows)-1] {
		if strip, panel := screen.at(l.strip), screen.at(l.Panels[ParamsPanel]); strip.H > 0 {
			x := min(l.Slots[n-1].Rect.X+l.Slots[n-1].Rect.W+3, strip.W-strip.width("…"))
			if strip.label(x, strip.H-1, "…", faint) {
				strip.button(x-1, strip.W, strip.H-1, keymap.Next)
			}
		} else {
			panel.text(2, panel.H-1, " … ", faint)
		}
	}
}

func drawSlider(a area, position float64, filled ink) {
	knob := int(math.Round(position * float64(a.W-1)))
	for x := range a.W {
		switch {
		case x < knob:
			a.set(x, 0, '━', filled)
		case x == knob:
			a.set(x, 0, '┃', filled)
		default:
			a.set(x, 0, '─', border)
		}
	}
}
