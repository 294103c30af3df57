package model

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/config"
	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/views"
)

// line is text that the user is typing.
type line struct{ input textinput.Model }

func newLine() line {
	l := line{textinput.New()}
	l.input.CharLimit = 300
	l.input.Cursor.SetMode(cursor.CursorStatic)
	l.input.Focus()
	return l
}

func (l *line) edit(msg tea.KeyMsg) {
	l.input, _ = l.input.Update(msg) // its commands only blink and read the clipboard
}

func (l *line) shown(label string) views.Prompt {
	return views.Prompt{Label: label, Text: l.input.Value(), Cursor: l.input.Position()}
}

// prompt asks for a value. A bad one stays, to be mended.
type prompt struct {
	passive
	line
	label    string
	param    *sim.Param             // whose value is typed in its own place, with no label
	accept   func(text string) bool // or it says what is wrong
	optional bool                   // so an empty line is accepted too
}

func (m *Model) ask(label string, accept func(string) bool) {
	m.push(&prompt{line: newLine(), label: label, accept: accept})
}

func (p *prompt) key(m *Model, k key) bool {
	switch typed := p.input.Value(); {
	case k.Type == tea.KeyEsc, k.Type == tea.KeyEnter && (strings.TrimSpace(typed) == "" && !p.optional || p.accept(typed)):
		m.pop(p)
	case k.Type != tea.KeyEnter:
		p.edit(k.KeyMsg)
	}
	return true
}

func (p *prompt) click(*Model, click) bool { return true }

func (p *prompt) hints(*Model) []views.Hint {
	return []views.Hint{fixedHint("enter", "set", 0, keymap.Type), fixedHint("esc", "cancel", 0, keymap.Close)}
}

func (p *prompt) show(_ *Model, f *views.Frame) {
	if typed := p.shown(p.label); p.param == nil {
		f.Prompt = &typed
	} else {
		f.Typing, f.Tip = &views.Typing{Text: typed.Text, Cursor: typed.Cursor}, "Type "+p.param.Accepts(f.Sources.Params)+"."
	}
}

func (p *prompt) over(m *Model) bool { return p.param != nil && p.param != m.chosen }

func (m *Model) askValue() {
	m.pop(m.zoomedPlot()) // which hides the parameters
	q := m.chosen
	m.push(&prompt{line: newLine(), param: q, accept: func(typed string) bool {
		p, err := q.Parse(m.live.Book.Params, typed)
		if err != nil {
			m.say(fmt.Sprintf("%s must be %s.", q.Symbol, q.Accepts(p)))
		}
		return err == nil && m.live.Set(q, p)
	}})
}

func (m *Model) askSize() {
	m.ask("Size of a market order", func(typed string) bool {
		size, err := strconv.ParseInt(strings.TrimSpace(typed), 10, 64)
		if err != nil || size < 1 || size > live.MaxSize {
			m.say(fmt.Sprintf("Type a whole number from 1 to %d.", live.MaxSize))
			return false
		}
		m.live.SetSize(size)
		return true
	})
}

func (m *Model) askJump() {
	label := "Go to step"
	if r := m.live.Book.Record; r != nil && r.Clock(0) != "" {
		label = "Go to a time, such as 12:30, or a step"
	}
	m.ask(label, m.live.Jump)
}

func (m *Model) askSeed() {
	m.ask("Seed", func(typed string) bool {
		seed, err := config.ParseSeed(strings.TrimSpace(typed))
		if err != nil {
			m.say("A seed " + err.Error() + ".")
			return false
		}
		m.live.SetSeed(seed)
		return true
	})
}
