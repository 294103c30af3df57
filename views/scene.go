package views

import (
	"fmt"

	"bookscope/keymap"
)

// Scene is what the tour says at one of its stops.
type Scene struct {
	Number, Of  int
	Title, Text string
	Panel       Panel // that it points at
	Try         keymap.Action
	TryText     string // completes "Press [key] "
}

func (s *Scene) try(f *Frame) string { return "Press [" + f.Keys.Label(s.Try) + "] " + s.TryText }

func (s *Scene) height(f *Frame) int {
	return 2 + len(f.Theme.wrap(s.Text, f.Width-4)) + len(f.Theme.wrap(s.try(f), f.Width-4))
}

func drawScene(b box, f *Frame) {
	s, keys := f.Scene, f.Keys.Label
	a := b.draw(s.Title, fmt.Sprintf("tour %d of %d", s.Number, s.Of), "")
	y := min(a.paragraph(0, s.Text, plain), a.H-1)
	last := a.at(Rect{a.X, a.Y + y, a.W, a.H - y})
	last.clear()
	switch {
	case f.Message != "":
		last.line(0, 0, f.Message, strong)
	case b.H < s.height(f):
		last.line(0, 0, "Enlarge the window to read it all.", accent)
	default:
		last.paragraph(0, s.try(f), accent)
	}
	next := "next"
	if s.Number == s.Of {
		next = "finish"
	}
	edge := b.at(Rect{b.X + 2, b.Y + b.H - 1, b.W - 4, 1})
	b.set(1, b.H-1, ' ', plain)
	drawHints(edge, []hint{{keys(keymap.NextPreset), next, 0}, {keys(keymap.PreviousPreset), "back", 2}, {keys(keymap.Close), "leave the tour", 1}})
}
