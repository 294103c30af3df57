package model

import (
	"slices"

	"bookscope/internal/shown"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/views"
)

// rows returns the parameters on show.
func (m *Model) rows() []*sim.Param {
	p := m.book.params
	return slices.DeleteFunc(slices.Clone(sim.Table), func(q *sim.Param) bool {
		if m.visit != nil && m.visit.scene().Show != nil {
			return !q.Used(p) || !slices.Contains(m.visit.scene().Show, q.Name) && (q != m.chosen || m.prompt == nil)
		}
		return !q.Active(p) && (!q.Used(p) || !m.variants && q != m.chosen)
	})
}

// tidy moves the choice of parameter and of plot off any that no longer apply.
func (m *Model) tidy() {
	if p := m.book.params; m.chosen == nil || !m.chosen.Used(p) {
		m.chosen, m.prompt, m.drag = firstParam(p), nil, nil
	}
	if m.lacks(m.page) != "" {
		m.page = shown.Pages[0]
	}
}

// firstParam returns the first number that matters in a model.
func firstParam(p sim.Params) *sim.Param {
	return sim.Table[slices.IndexFunc(sim.Table, func(q *sim.Param) bool { return q.Choices == nil && q.Used(p) })]
}

// snapshot fills in the frame that View draws.
func (m *Model) snapshot() {
	f, now := &m.frame, m.book.market.Now()
	f.Width, f.Height, f.Theme, f.Keys = m.width, m.height, m.options.Theme, m.options.Keys
	f.Focus, f.Zoomed, f.HelpPage, f.Message = m.focus, m.zoomed, m.helpPage, m.message
	f.Status = views.Status{Step: now.Time, Speed: m.speed, Paused: m.paused || m.aim != nil, Trend: now.Trend, Seed: m.book.seed}
	f.Extras = shown.Extras{Marks: m.marks(), Menu: m.menu.shown(), Scene: m.visit.shown(m.options.Keys)}
	f.Rows, f.Chosen, f.Typing = m.rows(), m.chosen, nil
	if m.prompt != nil {
		if typed := m.prompt.shown(); typed.Label == "" {
			f.Typing = &views.Typing{Text: typed.Text, Cursor: typed.Cursor}
		} else {
			f.Extras.Prompt = &typed
		}
	}
	m.snapshotPage()
	m.snapshotMarket(now)
	m.snapshotLattice(now)
}

func (m *Model) snapshotPage() {
	f := &m.frame
	f.Sources, f.Plot, f.Progress, f.Cursor = m.sources(), m.page.Kind, m.background.progress(m.page.Kind), m.cursor
	f.Sources.Live = true
	if f.Extras.Plot = m.plot(f.Sources); f.Extras.Plot != nil {
		m.hold(f.Extras.Plot)
	}
	switch m.page.Source {
	case shown.Impact, shown.Aftermath:
		f.Progress = percent(m.experiment.value.Progress)
	case shown.Atlas:
		s := m.survey
		f.Extras.Map, f.Progress = &shown.Map{Map: s.value, Aiming: m.exploring(), Column: s.column, Row: s.row}, percent(s.value.Progress)
	case shown.Averages:
		f.Extras.Table = averages(f.Sources)
	case shown.Misfit:
		f.Extras.Table = m.misfitTable(f.Sources.Long)
	}
	if t := f.Extras.Table; t != nil {
		switch t.More = "enlarge the window for the rest"; {
		case !m.zoomed:
			t.More = m.keyFor(keymap.Zoom) + " zooms, for the rest"
		case t.Notes != nil && m.notesOnly:
			t.Rows = nil
		case t.Notes != nil:
			t.More = m.keyFor(keymap.Raise) + " shows all the words, and " + m.keyFor(keymap.Lower) + " comes back"
		}
	}

	evidence := f.Sources.Long
	evidence.Widening = evidence.Widening || f.Sources.Book.Widening && !m.book.traded
	if f.Alarms = lab.Alarms(m.book.params, evidence); m.visit == nil && m.options.Doubt != "" {
		f.Alarms = append(f.Alarms, m.options.Doubt)
	}
}

func (m *Model) snapshotMarket(now sim.State) {
	f, t := &m.frame, m.book
	f.Extras.Market = shown.Market{Traits: t.market.Traits(), Imbalance: now.Imbalance}
	if r := t.record; r != nil {
		f.Extras.Market.Name, f.Extras.Market.Clock, f.Extras.Market.Price = r.Name, r.Clock(now.Time), r.Price
		f.Extras.Notice = m.misfitLine(f.Sources.Long)
		return
	}
	f.Status.Behind = t.frontier - now.Time
	f.Extras.Market.Cancels = t.params.Model == sim.Maslov || sim.Lookup("eta").Used(t.params) && t.params.Eta > 0
	value := float64(now.Bid+now.Ask) / 2
	if f.Extras.Market.NoQuotes {
		value = float64(now.Last)
	}
	f.Extras.Trading = shown.Trading{Orders: t.account.resting(), Aiming: m.aim != nil}
	if f.Extras.Scene.Shows(shown.Account) {
		f.Extras.Trading.Summary = t.account.summary(value)
	}
	if m.aim != nil {
		f.Extras.Trading.Aim = *m.aim
	}
}

func (m *Model) snapshotLattice(now sim.State) {
	f, t := &m.frame, m.book
	f.Book.Bid, f.Book.Ask, f.Book.Last, f.Book.Events = now.Bid, now.Ask, now.Last, t.events
	f.History.Scale, f.History.Columns = t.tape.scale, t.tape.columns
	f.Book.Cells = f.Book.Cells[:0]
	for i := range f.Follow() {
		lo, hi := f.Book.Window.Span(i)
		f.Book.Cells = append(f.Book.Cells, [2]int64{t.market.Count(sim.Bids, lo, hi), t.market.Count(sim.Asks, lo, hi)})
		if m.walk == nil {
			continue
		}
		for _, trade := range m.walk.left { // which still seem to rest
			if lo <= trade.Price && trade.Price <= hi {
				f.Book.Cells[i][trade.Side]++
			}
		}
	}
	if m.walk != nil {
		next := m.walk.left[0]
		*[2]*int64{sim.Bids: &f.Book.Bid, sim.Asks: &f.Book.Ask}[next.Side] = next.Price
	}
}
