package model

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/terminal/keys"
	"bookscope/keymap"
)

// keys answers a key message, which holds several keys if they came fast.
func (m *Model) keys(msg tea.KeyMsg) {
	for _, key := range keys.Presses(msg, func(name string) bool { return m.options.Keys.Action(name) != "" }) {
		if !key.Paste || m.prompt != nil || m.menu != nil {
			m.key(key)
		}
	}
}

func (m *Model) key(msg tea.KeyMsg) {
	name := keys.Name(msg)
	action := m.options.Keys.Action(name)
	m.message, m.walk = "", nil
	m.tidy()
	switch {
	case name == keymap.Interrupt:
		m.request = tea.Quit
	case action == keymap.Suspend && msg.Type != tea.KeyRunes:
		m.suspend()
	case m.menu != nil:
		m.menuKey(msg)
	case m.prompt != nil:
		m.promptKey(msg)
	case action == "" && len(msg.Runes) == 1:
		m.helpPage = 0
		m.hintAtLayout(msg.Runes[0])
	case action != keymap.Help && m.helpPage > 0:
		// Any key closes the help, and one that it lists also acts.
		if m.helpPage = 0; action != keymap.Close {
			m.act(action)
		}
	default:
		m.act(action)
	}
}

// act does what an action means in the present mode.
func (m *Model) act(action keymap.Action) {
	m.visit.tried(action)
	if m.aim != nil && m.aimKey(action) || m.exploring() && m.mapKey(action) {
		return
	}
	for _, a := range actions() {
		if a.Action == action {
			a.do(m)
		}
	}
}

func (m *Model) hintAtLayout(r rune) {
	switch latin, foreign := keys.Foreign(r); {
	case foreign && latin != 0:
		m.message = fmt.Sprintf("The keys need a Latin layout: switch to one, and %c becomes %c.", r, latin)
	case foreign:
		m.message = "The keys need a Latin layout: switch to one. ctrl+c quits in any."
	}
}

func (m *Model) suspend() {
	if m.options.CanSuspend {
		m.request = tea.Suspend
	} else {
		m.message = "Not suspended: there is no shell here to resume from."
	}
}

// keyFor names an action's key in a message.
func (m *Model) keyFor(action keymap.Action) string {
	if key := m.options.Keys.Label(action); key != "" {
		return key
	}
	return "the menu"
}

// leave backs out of the innermost mode.
func (m *Model) leave() {
	switch {
	case m.fitting.running():
		m.fit()
	case m.zoomed:
		m.zoomed = false
	case m.visit != nil:
		m.endLesson()
	}
}

// around returns the index dir places on from i, in a ring of n.
func around(i, dir, n int) int { return (i + dir + n) % n }
