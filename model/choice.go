package model

import (
	"fmt"
	"slices"

	"bookscope/internal/config"
	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/views"
)

// choice is where the user's attention is. A lesson puts it aside with the setup.
type choice struct {
	focus    views.Panel
	chosen   *sim.Param
	variants bool    // are listed even while off
	cursor   float64 // the x that a zoomed plot reads off
	lattice  latticeZoom
}

func newChoice() choice { return choice{cursor: 32} }

// single reports whether one panel shows at a time.
func (m *Model) single() bool { return views.Arrange(&m.frame).Single }

func (m *Model) nextPanel() {
	m.focus = (m.focus + 1) % views.Panels
	if find[*zoom](m.modes) == nil && !m.single() && m.frame.Width >= 80 {
		name := [views.Panels]string{"plot", "book", "history", "parameters"}[m.focus]
		m.say(fmt.Sprintf("%s zooms the %s.", keyFor(keymap.Zoom), name))
	}
}

// hidden reports whether a panel is out of view until it gets the focus.
func (m *Model) hidden(panel views.Panel) bool {
	return m.focus != panel && views.Arrange(&m.frame).Panels[panel].H == 0 && m.frame.Lesson.Shows(partOf(panel))
}

func (m *Model) reveal(panel views.Panel) {
	if m.hidden(panel) {
		m.focus = panel
	}
}

// turnPlot goes round the plots, or first brings a hidden one into view.
func (m *Model) turnPlot(dir int) {
	if !m.hidden(views.PlotPanel) {
		m.live.TurnPage(dir)
	}
	m.focus = views.PlotPanel
}

func (m *Model) showPage(page *live.Page) {
	if m.live.Show(page) {
		m.focus = views.PlotPanel
	}
	if m.live.Page == page && !m.frame.Lesson.Shows(config.Plot) { // the scene has no place for it
		m.setZoom(true)
	}
}

// rows returns the parameters on show.
func (m *Model) rows() []*sim.Param {
	p, lesson := m.live.Book.Params, find[*visit](m.modes)
	return slices.DeleteFunc(slices.Clone(sim.Table), func(q *sim.Param) bool {
		if lesson != nil && lesson.scene().Show != nil {
			return !q.Used(p) || !lesson.scene().Shows(q.Name) && (q != m.chosen || find[*prompt](m.modes) == nil)
		}
		return !q.Active(p) && (!q.Used(p) || !m.variants && q != m.chosen)
	})
}

// firstParam returns the first number that matters in a model.
func firstParam(p sim.Params) *sim.Param {
	return sim.Table[slices.IndexFunc(sim.Table, func(q *sim.Param) bool { return q.Choices == nil && q.Used(p) })]
}

func (m *Model) choose(dir int) {
	rows := m.rows()
	if len(rows) == 0 {
		m.say("This scene has no parameter to choose.")
		return
	}
	m.chosen = rows[max(0, live.Around(slices.Index(rows, m.chosen), dir, len(rows)))]
	switch {
	case m.zoomedPlot() != nil:
		m.say(m.chosen.Symbol + " is chosen. Leave the zoom to change it with the arrows.")
	case find[*visit](m.modes) != nil: // which leaves the usual line out
		m.say(m.chosen.Symbol + ": " + m.chosen.Meaning)
	}
}

// direct changes a parameter that has keys of its own, and chooses it.
func direct(q *sim.Param, dir int) func(*Model) {
	return func(m *Model) {
		switch {
		case !m.live.Has(q):
		case !q.Used(m.live.Book.Params):
			m.say(q.Symbol + " has no effect while the rates are constant. Choose another rule.")
		default:
			m.chosen = q
			m.live.Nudge(q, dir)
		}
	}
}

func rule(r sim.Rule) func(*Model) {
	return func(m *Model) {
		if q := sim.Lookup("rule"); m.live.Has(q) {
			m.live.Set(q, q.With(m.live.Book.Params, float64(r)))
		}
	}
}

func (m *Model) toggleVariants() {
	m.variants = !m.variants
	if m.variants {
		m.chosen = sim.Table[slices.IndexFunc(sim.Table, func(q *sim.Param) bool { return q.Variant && q.Used(m.live.Book.Params) })]
	} else {
		m.leaveVariant()
	}
}

// leaveVariant moves the choice off a variant, which is listed only while it is on or chosen.
func (m *Model) leaveVariant() {
	if m.chosen.Variant {
		m.chosen = firstParam(m.live.Book.Params)
	}
}
