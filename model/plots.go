package model

import (
	"fmt"
	"slices"

	"bookscope/internal/shown"
	"bookscope/keymap"
	"bookscope/sim/chart"
	"bookscope/views"
)

const (
	plotPanel = views.PlotPanel
	bookPanel = views.BookPanel
	maxPins   = 3
)

// cycle returns the pages that one key goes round. The others are in the menu.
func (m *Model) cycle() (pages []*shown.Page) {
	for _, kind := range chart.Kinds(m.book.params) {
		pages = append(pages, shown.PageOf(kind))
	}
	if m.book.record != nil {
		pages = append(pages, shown.PageNamed("misfit"))
	}
	return pages
}

func (m *Model) changePlot(dir int) {
	pages := m.cycle()
	hidden := views.Arrange(&m.frame).Single && m.focus != plotPanel
	if m.focus = plotPanel; !hidden {
		m.page = pages[max(0, around(slices.Index(pages, m.page), dir, len(pages)))]
	}
}

func (m *Model) showPage(page *shown.Page) {
	if m.message = m.lacks(page); m.message == "" {
		m.page, m.focus = page, plotPanel
	}
}

// reveal brings a panel into view, where only one shows at a time.
func (m *Model) reveal(panel views.Panel) {
	if views.Arrange(&m.frame).Single {
		m.focus = panel
	}
}

func (m *Model) nextPanel() {
	if m.focus = (m.focus + 1) % views.Panels; !m.zoomed && !views.Arrange(&m.frame).Single {
		name := [views.Panels]string{"plot", "book", "history", "parameters"}[m.focus]
		m.message = fmt.Sprintf("%s zooms the %s.", m.keyFor(keymap.Zoom), name)
	}
}

func toggle(role chart.Role, whose string) func(*Model) {
	return func(m *Model) {
		m.hidden[role] = !m.hidden[role]
		plot := m.plot(m.sources())
		switch {
		case m.hidden[role]:
			m.message = whose + " curve is hidden. The same key shows it again."
		case plot == nil || !slices.ContainsFunc(plot.Series, func(s chart.Series) bool { return s.Role == role }):
			m.message = whose + " curve is on, but this plot has none for these parameters."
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
	pins = append(pins, chart.Pin{Params: s.Params, Report: s.Long, Origin: fmt.Sprintf("seed %d", m.book.seed)})
	m.pins = pins[max(0, len(pins)-maxPins):]
	m.message = fmt.Sprintf("Pinned as %d of %d. Change a parameter or the model to compare; %s unpins.", len(m.pins), maxPins, m.keyFor(keymap.Unpin))
}

func (m *Model) unpin() { m.pins, m.message = nil, "No curve is pinned now." }

// allPins returns a lesson's pins, and then the user's.
func (m *Model) allPins() []chart.Pin {
	if m.visit == nil {
		return m.pins
	}
	var pins []chart.Pin
	for i, run := range m.visit.beside {
		pins = append(pins, chart.Pin{Params: m.visit.scene().Beside[i].Params, Report: run.value.Report})
	}
	return append(pins, m.pins...)
}

func (m *Model) save() {
	name, err := m.options.Save(m.book.params, m.book.seed)
	m.report("Saved. Load it with --config "+name, "Not saved: ", err)
}

func (m *Model) export() {
	m.stale = true
	switch plot := m.plot(m.sources()); {
	case m.page.Source == shown.Atlas && m.survey != nil && m.options.ExportMap != nil:
		name, err := m.options.ExportMap(m.survey.value)
		m.report("Exported to "+name, "Not exported: ", err)
	case plot == nil:
		m.message = "Only plots and maps are exported. The commands run, book and fit give these numbers, with --json."
	case len(plot.Series) == 0:
		m.message = "This plot has nothing to export."
	default:
		name, err := m.options.Export(*plot, m.book.params, m.book.seed)
		m.report("Exported to "+name, "Not exported: ", err)
	}
}

// report tells how the writing of a file went.
func (m *Model) report(done, failed string, err error) {
	if m.message = done; err != nil {
		m.message = failed + err.Error()
	}
}
