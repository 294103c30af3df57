package screen

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"bookscope/internal/config"
	"bookscope/internal/terminal/cells"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim/chart"
	"bookscope/views"
)

// read returns the screen as words. The grid must have been drawn.
func (s *screen) read() Words {
	f, flags := s.model.Frame(), s.model.Flags()
	w := Words{
		Header: sentences(topLine(s.grid), quotes(f), f.Progress), Result: sentences(result(f), f.Notice, sentences(f.Alarms...)),
		Scene: scene(f.Lesson), Message: cmp.Or(f.Message, f.Tip), Buttons: buttons(f), Scrolls: f.Menu != nil || f.HelpPage > 0,
		Link: linkOf(append(flags, s.look()...)),
	}
	if name, open := strings.CutPrefix(flags[len(flags)-1], "--lesson="); open {
		w.Lesson = path.Clean(name)
	}
	switch {
	case f.Menu != nil:
		w.Line, w.Message = &Line{Label: "Search the menu", Text: f.Menu.Text, Optional: true}, "Nothing matches."
		if entries := f.Menu.Entries; len(entries) > 0 {
			w.Message = sentences(entries[f.Menu.Chosen].Name, entries[f.Menu.Chosen].About)
		}
	case f.Prompt != nil:
		w.Line = &Line{Label: f.Prompt.Label, Text: f.Prompt.Text}
	case f.Typing != nil:
		w.Line = &Line{Label: f.Chosen.Symbol, Text: f.Typing.Text}
	}
	return w
}

// sentences joins the parts that are not empty, with a stop after each.
func sentences(parts ...string) string {
	var all []string
	for _, part := range parts {
		if part != "" && strings.TrimRight(part, ".?!…") == part {
			part += "."
		}
		all = append(all, strings.Fields(part)...)
	}
	return strings.Join(all, " ")
}

// topLine returns the rows above the first panel.
func topLine(grid cells.Grid) string {
	var line []rune
	for _, row := range grid[:min(2, len(grid))] {
		if slices.ContainsFunc(row, func(c cells.Cell) bool { return c.Rune >= '─' && c.Rune <= '╿' }) {
			break
		}
		for _, cell := range row {
			if cell.Rune != 0 {
				line = append(line, cell.Rune)
			}
		}
	}
	return strings.TrimSpace(string(line))
}

func quotes(f *views.Frame) string {
	price := f.Market.Price
	if price == nil {
		price = func(ticks float64) string { return text.Price(ticks, 2) }
	}
	return fmt.Sprintf("Best bid %s, ask %s", price(float64(f.Book.Bid)), price(float64(f.Book.Ask)))
}

func result(f *views.Frame) string {
	var title string
	var reading chart.Reading
	switch {
	case !f.Lesson.Shows(config.Plot):
	case f.Map != nil:
		title, reading = f.Map.Title, f.Map.Reading
	case f.Table != nil:
		title, reading = f.Table.Title, f.Table.Reading
	case f.Curves != nil:
		title, reading = f.Curves.Title, f.Curves.Reading
	}
	return sentences(title, reading.String(), reading.Theory)
}

// scene returns a lesson's words as paragraphs, so that an answer can be told without the rest.
func scene(l *views.Lesson) []string {
	if l == nil {
		return []string{}
	}
	last := l.Task
	if l.Answered {
		last = l.Answer
	}
	return []string{fmt.Sprintf("%s, %d of %d", l.Title, l.Number, l.Of), l.Text, last}
}

// buttons gives each key of the footer a button. A touch screen needs no list of keys, and no way to quit.
func buttons(f *views.Frame) []Button {
	all := []Button{}
	for _, hint := range f.Hints {
		for _, action := range hint.Actions {
			b := Button{Label: hint.Text, Name: hint.Text, Action: action}
			if len(hint.Actions) > 1 {
				b.Label = cmp.Or(f.Keys.Label(action), string(action))
				b.Name += " " + b.Label
			}
			if !f.Touch || action != keymap.Quit && (action != keymap.Help || f.HelpPage > 0) {
				all = append(all, b)
			}
		}
	}
	return all
}
