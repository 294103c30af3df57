package model

import (
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/views"
)

// rows returns the parameters on show.
func (m *Model) rows() []*sim.Param {
	p := m.book.params()
	return slices.DeleteFunc(slices.Clone(sim.Table), func(q *sim.Param) bool {
		return !q.Active(p) && (!q.Used(p) || !m.variants && q != m.chosen)
	})
}

// tidy moves the choice of parameter and of plot off any that no longer apply.
func (m *Model) tidy() {
	if !m.chosen.Used(m.book.params()) {
		m.chosen, m.typing, m.drag = sim.Lookup("alpha"), nil, nil
	}
	if !slices.Contains(chart.Kinds(m.book.params()), m.plot) {
		m.plot = chart.HurstPlot
	}
}

// sources gathers what is known about the parameters in force.
func (m *Model) sources() *chart.Sources {
	if m.stale {
		m.bookReport, m.stale = m.book.report(), false
	}
	s := &chart.Sources{
		Params: m.book.params(), Book: m.bookReport, LongLabel: "long run",
		Pins: m.pins, Hidden: m.hidden, Real: m.options.Real, RealLabel: m.options.RealLabel,
	}
	// Within a burst of keys, the background may still be the last parameters'.
	if b := m.background; b.params == s.Params && b.seed == m.book.seed {
		s.Long, s.Theory = b.report(), b.theory
	}
	return s
}

// snapshot fills in the frame that View draws.
func (m *Model) snapshot() {
	m.tidy()
	f, e := &m.frame, m.book.engine
	f.Width, f.Height, f.Theme, f.Keys = m.width, m.height, m.options.Theme, m.options.Keys
	f.Focus, f.Zoomed, f.HelpPage, f.Message = m.focus, m.zoomed, m.helpPage, m.message
	f.Status = views.Status{
		Step: e.Time(), Behind: m.book.frontier - e.Time(), Speed: m.speed, Paused: m.paused, Trend: e.Trend(), Seed: m.book.seed,
	}
	f.Sources, f.Plot, f.Progress, f.Cursor = m.sources(), m.plot, m.background.progress(m.plot), m.cursor
	evidence := f.Sources.Long
	evidence.Widening = evidence.Widening || f.Sources.Book.Widening
	f.Alarms = lab.Alarms(e.Params(), evidence)
	f.Rows, f.Chosen, f.Typing, f.Scene = m.rows(), m.chosen, nil, m.tour.scene()
	if m.typing != nil {
		f.Typing = &views.Typing{Text: m.typing.Value(), Cursor: m.typing.Position()}
	}
	f.Book.Bid, f.Book.Ask, f.Book.Last, f.Book.Events = e.Bid(), e.Ask(), e.Last(), m.book.events
	f.History.Scale, f.History.Columns = m.book.tape.scale, m.book.tape.columns

	panels := views.Arrange(f).Panels
	if r := panels[views.HistoryPanel]; r.H > 0 {
		f.History.Follow(r)
	}
	if r := panels[views.BookPanel]; r.H > 0 {
		f.Book.Cells = f.Book.Cells[:0]
		for i := range f.Book.Follow(r) {
			lo, hi := f.Book.Window.Span(i)
			f.Book.Cells = append(f.Book.Cells, [2]int64{e.Count(sim.Bids, lo, hi), e.Count(sim.Asks, lo, hi)})
		}
	}
}
