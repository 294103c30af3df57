package model

import (
	"bookscope/internal/live"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/views"
)

// aiming holds the book still while the user chooses the tick of a limit order.
type aiming struct {
	passive
	book  *live.Timeline
	price int64
}

func (m *Model) startAiming() {
	if !m.live.Tradable() {
		return
	}
	now := m.live.Book.Market.Now()
	m.push(&aiming{book: m.live.Book, price: min(now.Bid+1, now.Ask-1)})
	if m.single() {
		m.focus = views.BookPanel
	}
}

func (a *aiming) key(m *Model, k key) bool {
	switch k.action {
	case "", keymap.Close:
		return false
	case keymap.Lower, keymap.Raise:
		a.price += int64(moves[k.action][0]) * max(1, m.frame.Book.Window.Scale)
	case keymap.Type:
		m.place(m.live.OrderAt(a.price))
	case keymap.Buy:
		m.place(chart.Order{Side: sim.Bids, Price: a.price})
	case keymap.Sell:
		m.place(chart.Order{Side: sim.Asks, Price: a.price})
	case keymap.Cancel: // the order under the cursor, or else the latest
		if m.live.CancelWithin(a.price, a.price) || m.live.Cancel() {
			m.pop(a)
		}
	default:
		m.pop(a)
		return k.action == keymap.Limit
	}
	return true
}

// place offers a limit order. A blocked one leaves the cursor where it is.
func (m *Model) place(order chart.Order) {
	if m.live.Place(order) {
		m.pop(find[*aiming](m.modes))
	}
}

// clickTick cancels the user's order in a cell of the lattice, or else places one.
func (m *Model) clickTick(cell int) {
	lo, hi := m.frame.Book.Window.Span(cell)
	if m.live.CancelWithin(lo, hi) || !m.live.Tradable() {
		return
	}
	if m.live.OrderAt(hi).Side == sim.Bids {
		lo = hi // the end that is nearer the spread
	}
	m.place(m.live.OrderAt(lo))
}

func (a *aiming) hints(m *Model) []views.Hint {
	return []views.Hint{
		m.hint("price", 0, keymap.Lower, keymap.Raise), m.hint("place", 0, keymap.Type),
		m.hint("as a bid", 2, keymap.Buy), m.hint("as an ask", 2, keymap.Sell), m.hint("cancel", 1, keymap.Close),
	}
}

func (a *aiming) show(_ *Model, f *views.Frame) {
	f.Status.Paused, f.Trading.Aiming, f.Trading.Aim = true, true, a.price
}

func (a *aiming) over(m *Model) bool { return m.live.Book != a.book }
