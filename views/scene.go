package views

import (
	"fmt"
	"slices"

	"bookscope/keymap"
)

// Lesson is what a lesson says at one of its scenes.
type Lesson struct {
	Lesson      string // its title
	Number, Of  int
	Title, Text string
	Task        string        // what to try, or to think about
	Try         keymap.Action // what a click on the task does
	Answer      string
	Answered    bool // so the answer takes the task's place
	Withheld    bool // the next key reveals the answer

	Show  []string // parts and parameters, by their names in a lesson's file; nil shows all
	Point string
}

// The parts of the screen that a lesson can show and point at.
const bookPart, historyPart, plotPart, trendPart, spreadPart, theoryPart = "book", "history", "plot", "trend", "spread", "theory"

var partNames = [Panels]string{plotPart, bookPart, historyPart, "parameters"}

// Shows reports whether a part or a parameter is on screen. Outside a lesson, all are.
func (l *Lesson) Shows(name string) bool {
	return l == nil || l.Show == nil || slices.Contains(l.Show, name)
}

// sceneWidth keeps lines short enough to read on a wide screen.
func sceneWidth(f *Frame) int { return min(f.Width-4, 120) }

// sceneHeight leaves room for the answer, so that nothing moves when it comes.
func sceneHeight(f *Frame) int {
	s := f.Lesson
	lines := func(text string) int { return len(f.Theme.wrap(text, sceneWidth(f))) }
	return 2 + lines(s.Text) + max(lines(s.Task), lines(s.Answer))
}

func drawScene(b box, f *Frame) {
	s := f.Lesson
	remark := fmt.Sprintf("%d of %d", s.Number, s.Of)
	if b.width(s.Title+s.Lesson+remark)+10 < b.W {
		remark = s.Lesson + ": " + remark
	}
	a := b.draw(s.Title, remark, "")
	a.W = min(a.W, sceneWidth(f))
	y := a.paragraph(0, s.Text, plain)
	for row := y; row < a.H; row++ {
		a.button(0, a.W, row, s.Try)
	}
	switch {
	case b.H < sceneHeight(f):
		last := a.at(Rect{a.X, a.Y + a.H - 1, a.W, min(a.H, 1)})
		last.clear()
		last.line(0, 0, "Enlarge the window to read it all.", accent)
	case s.Answered:
		a.paragraph(y, s.Answer, strong)
	default:
		a.paragraph(y, s.Task, accent)
	}
	if !f.Touch {
		b.hints(f.Hints)
	}
}
