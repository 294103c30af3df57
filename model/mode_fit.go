package model

import (
	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/views"
)

// fitting lasts while a search runs. Leaving it ends the search with the best so far.
type fitting struct {
	passive
	search *live.Fitting
}

func (m *Model) startFit() {
	if m.live.Fit() {
		m.push(&fitting{search: m.live.Fitting})
	}
}

func (f *fitting) key(m *Model, k key) bool {
	if k.action == keymap.Fit {
		m.pop(f)
	}
	return k.action == keymap.Fit
}

func (f *fitting) over(*Model) bool { return !f.search.Running() }
func (f *fitting) left(*Model)      { f.search.Conclude() }

// showFit shows the findings of a search, on the whole screen if they need it.
func (m *Model) showFit() {
	m.focus = views.PlotPanel
	if m.frame.Width < 160 {
		m.setZoom(true)
	}
}
