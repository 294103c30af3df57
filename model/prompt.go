package model

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/shown"
)

// prompt is a line that the user is typing.
type prompt struct {
	input  textinput.Model
	label  string                 // none for the chosen parameter's value
	accept func(text string) bool // or it says what is wrong
}

func newPrompt(label string, accept func(string) bool) *prompt {
	p := &prompt{input: textinput.New(), label: label, accept: accept}
	p.input.CharLimit = 30
	p.input.Cursor.SetMode(cursor.CursorStatic)
	p.input.Focus()
	return p
}

func (p *prompt) edit(msg tea.KeyMsg) {
	p.input, _ = p.input.Update(msg) // its commands only blink and read the clipboard
}

func (p *prompt) shown() shown.Prompt {
	return shown.Prompt{Label: p.label, Text: p.input.Value(), Cursor: p.input.Position()}
}

func (m *Model) ask(label string, accept func(string) bool) { m.prompt = newPrompt(label, accept) }

// promptKey edits the line being typed. A bad one stays, to be mended.
func (m *Model) promptKey(msg tea.KeyMsg) {
	switch text := m.prompt.input.Value(); {
	case msg.Type == tea.KeyEsc, msg.Type == tea.KeyEnter && (strings.TrimSpace(text) == "" || m.prompt.accept(text)):
		m.prompt = nil
	case msg.Type != tea.KeyEnter:
		m.prompt.edit(msg)
	}
}
