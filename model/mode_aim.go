package model

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/live"
	"bookscope/internal/text"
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
	typed *line // nil until a price is typed
}

func (m *Model) startAiming() {
	if !m.live.Tradable() {
		return
	}
	now := m.live.Book.Market.Now()
	a := &aiming{book: m.live.Book, price: min(now.Bid+1, now.Ask-1)}
	for price := a.price; price > now.Bid-20; price-- { // the best free tick for a bid, if one is near
		if m.live.Count(price, price) == [2]int64{} || m.live.Book.Market.Traits().Stacks {
			a.price = price
			break
		}
	}
	m.push(a)
	m.reveal(views.BookPanel)
}

func (a *aiming) key(m *Model, k key) bool {
	if a.edits(k) {
		a.edit(m, k)
		return true
	}
	switch k.action {
	case keymap.Lower, keymap.Raise:
		a.price, a.typed = a.price+int64(moves[k.action][0])*max(1, m.frame.Book.Window.Scale), nil
	case keymap.Type, keymap.Buy, keymap.Sell:
		a.send(m, k.action)
	case keymap.Cancel: // the order under the cursor, or else the latest
		if m.live.CancelWithin(a.price, a.price) || m.live.Cancel() {
			m.pop(a)
		}
	case keymap.Limit:
		m.pop(a)
	default:
		return m.guard(k, "a price is being chosen")
	}
	return true
}

// edits reports whether a key belongs to a typed price.
func (a *aiming) edits(k key) bool {
	return k.Paste || k.clicked && k.action == keymap.Jump || k.Type == tea.KeyBackspace && a.typed != nil ||
		k.Type == tea.KeyRunes && strings.Trim(string(k.Runes), "0123456789.,-") == ""
}

// edit moves the cursor to the price typed so far, once that is near enough to be seen.
func (a *aiming) edit(m *Model, k key) {
	if a.typed == nil {
		a.typed = new(newLine())
	}
	a.typed.edit(k.KeyMsg)
	if price, err := m.live.ParsePrice(a.typed.input.Value()); err == nil && max(price-a.price, a.price-price) < 500 {
		a.price = price
	}
}

// send places the order: as a bid for Buy, as an ask for Sell, and otherwise on the side where it would rest.
func (a *aiming) send(m *Model, how keymap.Action) {
	if a.typed != nil && a.typed.input.Value() != "" {
		price, err := m.live.ParsePrice(a.typed.input.Value())
		if err != nil {
			m.say(text.Sentence(err.Error()))
			return
		}
		a.price = price
	}
	order := m.live.OrderAt(a.price)
	if side, chosen := map[keymap.Action]sim.Side{keymap.Buy: sim.Bids, keymap.Sell: sim.Asks}[how]; chosen {
		order.Side = side
	}
	a.typed = nil
	m.place(order)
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
		m.hint("price", 0, keymap.Lower, keymap.Raise), fixedHint("0-9", "type it", 1, keymap.Jump), m.hint("place", 0, keymap.Type),
		m.hint("as a bid", 2, keymap.Buy), m.hint("as an ask", 2, keymap.Sell), m.hint("cancel", 1, keymap.Close),
	}
}

func (a *aiming) show(m *Model, f *views.Frame) {
	f.Status.Paused, f.Trading.Aiming, f.Trading.Aim, f.Trading.Size = true, true, a.price, 1
	side := [2]string{sim.Bids: "buy", sim.Asks: "sell"}[m.live.OrderAt(a.price).Side]
	f.Tip = "A limit order to " + side + " 1 at " + text.Price(float64(a.price), 2) + "."
	if a.typed != nil {
		f.Prompt = new(a.typed.shown("Price of 1 share"))
	}
}

func (a *aiming) over(m *Model) bool { return m.live.Book != a.book }
