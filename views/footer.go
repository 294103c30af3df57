package views

import (
	"slices"
	"strings"

	"bookscope/keymap"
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

// drawMessage writes the line that is being typed, the answer to the latest key, or a
// tip. What does not fit runs on over the footer, and it reports whether any did.
func drawMessage(a area, f *Frame, footer Rect) (ranOn bool) {
	rows := a.at(Rect{a.X + 1, a.Y, a.W - 1, a.H + footer.H})
	var lines []string
	switch {
	case f.Prompt != nil:
		x := rows.text(0, 0, f.Prompt.Label+": ", accent)
		x = rows.typed(x, *f.Prompt)
		if f.Message != "" && rows.H == 1 {
			rows.line(x+2, 0, f.Message, plain)
		} else if f.Message != "" {
			lines = append([]string{""}, rows.within(f.Message, rows.H-1)...)
		}
	case f.Message != "":
		lines = rows.within(f.Message, rows.H)
	case f.Tip != "":
		rows.lines(rows.within(f.Tip, a.H), plain)
	case f.Lesson == nil:
		rows.lines(rows.within(f.Chosen.Symbol+": "+f.Chosen.Meaning, a.H), plain)
		rows.text(0, 0, f.Chosen.Symbol+": ", accent)
	}
	rows.lines(lines, strong)
	for y := range lines {
		rows.link(y, f)
	}
	return len(lines) > a.H
}

// within wraps a text to at most n lines, the last of which may be too long.
func (a area) within(s string, n int) []string {
	lines := a.wrapTied(s, a.W)
	if len(lines) > n && n > 0 {
		lines = append(lines[:n-1], strings.Join(lines[n-1:], " "))
	}
	return lines
}

func (a area) lines(lines []string, fg ink) {
	for y, line := range lines {
		a.line(0, y, line, fg)
	}
}

// typed writes a line from column x, scrolled so that its cursor shows, and returns the column after it.
func (a area) typed(x int, p Prompt) int {
	runes, cursor := []rune(p.Text), max(0, p.Cursor)
	for cursor > 0 && cursor <= len(runes) && x+a.width(string(runes[:cursor]))+2 > a.W {
		runes, cursor = runes[1:], cursor-1
	}
	return a.text(x, 0, withCursor(string(runes), cursor), strong)
}

// Hint is some keys and what they do, for the footer.
type Hint struct {
	Keys, Text string
	Rank       int             // the highest gives way first
	Actions    []keymap.Action // of the keys, for a click
}

func drawHints(a area, hints []Hint) {
	hints = slices.DeleteFunc(slices.Clone(hints), func(h Hint) bool { return h.Keys == "" })
	items := make([]item, len(hints))
	for i, h := range hints {
		items[i] = item{text: h.Keys + " " + h.Text, rank: h.Rank}
	}
	x := 0
	for _, it := range a.fit(items, 2) {
		h := hints[slices.IndexFunc(hints, func(h Hint) bool { return h.Keys+" "+h.Text == it.text })]
		end := a.keys(x, 0, h.Keys, h.Actions, accent)
		x = a.text(end, 0, " "+h.Text+"  ", faint)
		if len(h.Actions) > 0 {
			a.button(end, x-2, 0, h.Actions[len(h.Actions)-1])
		}
	}
}
