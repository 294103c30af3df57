package model

import (
	"fmt"
	"slices"

	"bookscope/keymap"
	"bookscope/sim/chart"
	"bookscope/views"
)

const maxPins = 3

func (m *Model) changePlot(dir int) {
	kinds := chart.Kinds(m.book.params())
	hidden := views.Arrange(&m.frame).Single && m.focus != views.PlotPanel
	if m.focus = views.PlotPanel; !hidden {
		m.plot = kinds[around(slices.Index(kinds, m.plot), dir, len(kinds))]
	}
}

func (m *Model) nextPanel() {
	if m.focus = (m.focus + 1) % views.Panels; !m.zoomed && !views.Arrange(&m.frame).Single {
		name := [views.Panels]string{"plot", "book", "history", "parameters"}[m.focus]
		m.message = fmt.Sprintf("%s zooms the %s.", m.options.Keys.Label(keymap.Zoom), name)
	}
}

func toggle(role chart.Role, whose string) func(*Model) {
	return func(m *Model) {
		if m.hidden[role] = !m.hidden[role]; m.hidden[role] {
			m.message = whose + " curve is hidden. The same key shows it again."
		}
	}
}

// pin keeps the long run. It replaces a pin of the same parameters, or else the oldest.
func (m *Model) pin() {
	s := m.sources()
	if s.Long.Steps == 0 {
		m.message = "The long run has no curve yet. Try again in a moment."
		return
	}
	pins := slices.DeleteFunc(slices.Clone(m.pins), func(p chart.Pin) bool { return p.Params == s.Params })
	pins = append(pins, chart.Pin{Params: s.Params, Report: s.Long})
	m.pins = pins[max(0, len(pins)-maxPins):]
	m.message = fmt.Sprintf("Pinned as %d of %d. Change a parameter to compare; %s unpins.",
		len(m.pins), maxPins, m.options.Keys.Label(keymap.Unpin))
}

func (m *Model) save() {
	name, err := m.options.Save(m.book.params(), m.book.seed)
	if m.message = "Saved. Load it with --config " + name; err != nil {
		m.message = "Not saved: " + err.Error()
	}
}

func (m *Model) export() {
	m.stale = true
	plot := m.sources().Plot(m.plot)
	if len(plot.Series) == 0 {
		m.message = "This plot has nothing to export."
		return
	}
	name, err := m.options.Export(plot, m.book.params(), m.book.seed)
	if m.message = "Exported to " + name; err != nil {
		m.message = "Not exported: " + err.Error()
	}
}
