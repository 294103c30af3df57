package model

import (
	"bookscope/keymap"
	"bookscope/views"
)

// help lists the keys, a page at a time. Any other key closes it, and then acts, unless that would change the market.
type help struct {
	passive
	page int
}

func (h *help) key(m *Model, k key) bool {
	switch {
	case k.Paste:
	case k.action == keymap.Help && h.page < views.HelpPages(&m.frame):
		h.page++
	default:
		m.pop(h)
	}
	stray := m.guard(k, "")
	if stray {
		m.say("The help is closed. Press the key again to use it.")
	}
	return stray || k.action == keymap.Help
}

func (h *help) click(m *Model, _ click) bool {
	m.pop(h)
	return true
}

func (h *help) hints(m *Model) []views.Hint {
	return []views.Hint{m.hint("more", 1, keymap.Help), m.hint("close", 0, keymap.Close)}
}

func (h *help) show(m *Model, f *views.Frame) { f.HelpPage, f.Trading.Size = h.page, m.live.Size }
