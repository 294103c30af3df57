package views

import (
	"fmt"

	"bookscope/internal/shown"
	"bookscope/keymap"
)

// Scene is what a tour says at one of its stops.
type Scene struct {
	Number, Of  int
	Title, Text string
	Panel       Panel // that it points at
	Try         keymap.Action
	TryText     string // completes "Press [key] "
}

// withScene returns the frame with a Scene given as a lesson's.
func (f *Frame) withScene() *Frame {
	s := f.Scene
	if s == nil || f.Extras.Scene != nil {
		return f
	}
	other := *f
	other.Extras.Scene = &shown.Scene{
		Lesson: "tour", Number: s.Number, Of: s.Of, Title: s.Title, Text: s.Text,
		Task: "Press [" + f.Keys.Label(s.Try) + "] " + s.TryText, Point: partNames[min(max(s.Panel, 0), Panels-1)],
	}
	return &other
}

// sceneWidth keeps lines short enough to read on a wide screen.
func sceneWidth(f *Frame) int { return min(f.Width-4, 120) }

// sceneHeight leaves room for the answer, so that nothing moves when it comes.
func sceneHeight(f *Frame) int {
	s := f.Extras.Scene
	lines := func(text string) int { return len(f.Theme.wrap(text, sceneWidth(f))) }
	return 2 + lines(s.Text) + max(lines(s.Task), lines(s.Answer))
}

func drawScene(b box, f *Frame) {
	s, keys := f.Extras.Scene, f.Keys.Label
	remark := fmt.Sprintf("%d of %d", s.Number, s.Of)
	if b.width(s.Title+s.Lesson+remark)+10 < b.W {
		remark = s.Lesson + ": " + remark
	}
	a := b.draw(s.Title, remark, "")
	a.W = min(a.W, sceneWidth(f))
	switch y := a.paragraph(0, s.Text, plain); {
	case b.H < sceneHeight(f):
		last := a.at(Rect{a.X, a.Y + a.H - 1, a.W, min(a.H, 1)})
		last.clear()
		last.line(0, 0, "Enlarge the window to read it all.", accent)
	case s.Answered:
		a.paragraph(y, s.Answer, strong)
	default:
		a.paragraph(y, s.Task, accent)
	}
	next := "next"
	switch {
	case s.Withheld:
		next = "answer"
	case s.Number == s.Of:
		next = "finish"
	}
	edge := b.at(Rect{b.X + 2, b.Y + b.H - 1, b.W - 4, 1})
	b.set(1, b.H-1, ' ', plain)
	drawHints(edge, []hint{{keys(keymap.NextPreset), next, 0}, {keys(keymap.PreviousPreset), "back", 2}, {keys(keymap.Close), "leave", 1}})
}
