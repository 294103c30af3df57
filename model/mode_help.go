package model

import (
	"bookscope/keymap"
	"bookscope/views"
)

// help lists the keys, a page at a time. Any other key closes it, and then acts.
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
	return k.action == keymap.Help
}

func (h *help) click(m *Model, _ click) bool {
	m.pop(h)
	return true
}

func (h *help) show(_ *Model, f *views.Frame) { f.HelpPage = h.page }
