package model

import (
	"cmp"

	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/views"
)

// snapshot fills in the frame that View draws: first from the session, and then from each mode.
func (m *Model) snapshot() {
	s, f := m.live, &m.frame
	if m.drawn != s.Book {
		m.drawn, f.Book.Window, f.History.Window = s.Book, views.Window{}, views.Window{}
	}
	page, now := s.Watch(), s.Book.Market.Now()
	*f = views.Frame{
		Width: f.Width, Height: f.Height, Theme: m.options.Theme, Keys: m.options.Keys, Book: f.Book, History: f.History,
		Touch: m.options.Touch, Focus: m.focus, Cursor: m.cursor, Rows: m.rows(), Chosen: m.chosen,
		Status:  views.Status{Step: now.Time, Behind: s.Book.Behind(), Speed: s.Speed, Paused: s.Paused, Trend: now.Trend, Seed: s.Book.Seed},
		Market:  views.Market{Traits: s.Book.Market.Traits(), Imbalance: now.Imbalance, Cancels: s.Book.Cancels(), Alone: s.Alone()},
		Trading: views.Trading{Orders: s.Book.Account.Resting(), Summary: s.Book.Summary()},
		Sources: page.Sources, Curves: page.Plot, Map: page.Map, Table: page.Table, Progress: page.Progress,
		Marks: s.Marks(), Alarms: s.Alarms(), Hints: []views.Hint{},
	}
	f.Message = m.withKeys(s.Message)
	if s.Book.Record == nil && (s.Size != live.DefaultSize || f.Trading.Summary != nil) && find[*visit](m.modes) == nil {
		f.Trading.Size = s.Size
	}
	if r := s.Book.Record; r != nil {
		f.Market.Name, f.Market.Clock, f.Market.Price, f.Notice = r.Name, r.Clock(now.Time), r.Price, m.withKeys(s.MisfitLine())
	}
	if p := s.Book.Params; m.chosen.Name == "alpha" && p.Alpha == 0 && p.Delta > 0 {
		f.Tip = "At α 0 there are still trades: a new order that reaches the other side crosses."
	}
	if f.Table != nil {
		f.Table.More = keyFor(keymap.Zoom) + " zooms, for the rest"
	}
	for _, each := range m.modes {
		each.show(m, f)
	}
	if f.Table != nil {
		f.Table.More = m.withKeys(f.Table.More)
	}
	for i := len(m.modes) - 1; len(f.Hints) == 0; i-- {
		f.Hints = append(f.Hints, m.modes[i].hints(m)...)
	}
	m.snapshotBook(now)
}

// snapshotBook comes last, since the layout decides which prices are in view.
func (m *Model) snapshotBook(now sim.State) {
	s, f := m.live, &m.frame
	f.Book.Bid, f.Book.Ask, f.Book.Last, f.Book.Events = now.Bid, now.Ask, now.Last, s.Book.Events
	f.Book.Ticks, f.Book.Columns = m.lattice.ticks, m.lattice.columns
	columns, scale := s.Book.History()
	f.History.Columns, f.History.Scale, f.Book.Cells = f.History.Columns[:0], scale, f.Book.Cells[:0]
	for _, c := range columns[max(0, len(columns)-f.Width):] {
		f.History.Columns = append(f.History.Columns, views.Column(c))
	}
	for i := range f.Follow() {
		f.Book.Cells = append(f.Book.Cells, s.Count(f.Book.Window.Span(i)))
	}
	f.Book.Bid, f.Book.Ask = s.Quotes()
}

// withKeys fills in the keys that a message names, and has the frame make buttons of them.
func (m *Model) withKeys(message string) string {
	return live.NameKeys(message, func(name string) string {
		m.frame.Named = append(m.frame.Named, keymap.Action(name))
		return cmp.Or(m.options.Keys.Label(keymap.Action(name)), "the menu")
	})
}
