package views

import (
	"slices"
	"strings"
)

// alarmLines gives each alarm up to three lines.
func alarmLines(f *Frame) (lines []string) {
	for _, alarm := range f.Alarms {
		parts := f.Theme.wrap(alarm, f.Width-4)
		if len(parts) > 3 {
			parts = append(parts[:2], strings.Join(parts[2:], " "))
		}
		for i, part := range parts {
			lines = append(lines, []string{"! ", "  "}[min(i, 1)]+part)
		}
	}
	return lines
}

func drawAlarms(a area, f *Frame) {
	for y, line := range alarmLines(f) {
		a.line(1, y, line, alarmInk)
	}
}

// Prompt is a line that is being typed.
type Prompt struct {
	Label, Text string
	Cursor      int // in runes
}

// drawMessage returns the end of a long message, if that may run on to the next row.
func drawMessage(a area, f *Frame, runsOn bool) (rest string) {
	switch prompt := f.Prompt; {
	case prompt != nil:
		x := a.text(a.text(1, 0, prompt.Label+": ", accent), 0, withCursor(prompt.Text, prompt.Cursor), strong)
		if runsOn {
			return f.Message
		}
		a.line(x+2, 0, f.Message, plain)
	case runsOn && a.width(f.Message) > a.W-1:
		lines := a.wrap(f.Message, a.W-1)
		a.line(1, 0, lines[0], strong)
		return strings.Join(lines[1:], " ")
	case f.Message != "":
		a.line(1, 0, f.Message, strong)
	case f.Tip != "":
		a.line(1, 0, f.Tip, plain)
	case f.Lesson == nil:
		a.line(a.text(1, 0, f.Chosen.Symbol+": ", accent), 0, f.Chosen.Meaning, plain)
	}
	return ""
}

// Hint is a key and what it does, for the footer.
type Hint struct {
	Keys, Text string
	Rank       int // the highest gives way first
}

func drawHints(a area, hints []Hint) {
	hints = slices.DeleteFunc(slices.Clone(hints), func(h Hint) bool { return h.Keys == "" })
	items := make([]item, len(hints))
	for i, h := range hints {
		items[i] = item{h.Keys + " " + h.Text, faint, h.Rank}
	}
	x := 0
	for _, it := range a.fit(items, 2) {
		h := hints[slices.IndexFunc(hints, func(h Hint) bool { return h.Keys+" "+h.Text == it.text })]
		x = a.text(a.text(x, 0, h.Keys, accent), 0, " "+h.Text+"  ", faint)
	}
}
