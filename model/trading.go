package model

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/config"
	"bookscope/internal/shown"
	"bookscope/keymap"
	"bookscope/sim"
)

// tradable reports whether the book takes the user's orders, and says why not.
func (m *Model) tradable() bool {
	_, ok := m.book.market.(sim.Tradable)
	switch {
	case m.book.record != nil:
		m.message = "A record is the past, and takes no orders."
	case !ok:
		m.message = fmt.Sprintf("The model %s has a fixed number of orders, and takes none by hand.", m.book.params.Model)
	}
	return ok
}

// trade sends an order for a side: at market or, while a tick is being chosen, to rest there.
func (m *Model) trade(side sim.Side) {
	switch {
	case m.aim != nil:
		m.place(shown.Order{Side: side, Price: *m.aim})
	case m.tradable():
		before := len(m.book.recent)
		m.send(marketOrder{opposite(side), m.size})
		m.walk = newWalk(m.book.recent[before:])
	}
}

func (m *Model) send(e edit) {
	m.undos = m.pastUndos() // the others are on the branch that this leaves
	m.book.change(e)
	m.stale = true
}

// place offers a limit order. A blocked one leaves the cursor where it is.
func (m *Model) place(order shown.Order) {
	before := len(m.book.recent)
	m.send(limitOrder(order))
	if !slices.ContainsFunc(m.book.recent[before:], func(s stamped) bool { return s.Kind == sim.Blocked }) {
		m.aim = nil
	}
}

// orderAt returns the order that would rest at a price: a bid below the middle, or an ask.
func (m *Model) orderAt(price int64) shown.Order {
	if state := m.book.market.Now(); 2*price > state.Bid+state.Ask {
		return shown.Order{Side: sim.Asks, Price: price}
	}
	return shown.Order{Side: sim.Bids, Price: price}
}

// startAiming holds the book still while the user chooses a tick.
func (m *Model) startAiming() {
	if m.aim != nil {
		m.aim = nil
	} else if m.tradable() {
		state := m.book.market.Now()
		m.aim = new(min(state.Bid+1, state.Ask-1))
		m.reveal(bookPanel)
	}
}

// aimKey answers a key while a tick is being chosen, and reports whether it did.
func (m *Model) aimKey(action keymap.Action) bool {
	switch action {
	case keymap.Lower:
		*m.aim -= max(1, m.frame.Book.Window.Scale)
	case keymap.Raise:
		*m.aim += max(1, m.frame.Book.Window.Scale)
	case keymap.Type:
		m.place(m.orderAt(*m.aim))
	case keymap.Close:
		m.aim = nil
	case keymap.Buy, keymap.Sell, keymap.Cancel, keymap.Limit:
		return false
	default:
		m.aim = nil
		return false
	}
	return true
}

// clickTick cancels the user's order in a cell of the lattice, or else places one.
func (m *Model) clickTick(cell int) {
	lo, hi := m.frame.Book.Window.Span(cell)
	if m.cancelWithin(lo, hi) || !m.tradable() {
		return
	}
	if m.orderAt(hi).Side == sim.Bids {
		lo = hi // the end that is nearer the spread
	}
	m.place(m.orderAt(lo))
}

// cancel withdraws the order under the cursor, or else the latest.
func (m *Model) cancel() {
	if m.aim != nil && m.cancelWithin(*m.aim, *m.aim) || m.cancelWithin(-1<<62, 1<<62) {
		m.aim = nil
		return
	}
	m.message = "You have no order in the book. " + m.keyFor(keymap.Limit) + " places one."
}

func (m *Model) cancelWithin(lo, hi int64) bool {
	for _, order := range slices.Backward(m.book.account.orders) {
		if lo <= order.Price && order.Price <= hi {
			m.send(cancelOrder(order.Order))
			return true
		}
	}
	return false
}

// resize moves the size of a market order to the next power of two.
func (m *Model) resize(dir int) {
	size := int64(1) << bits.Len64(uint64(m.size))
	if dir < 0 {
		size = int64(1) << bits.Len64(uint64(m.size-1)) / 2
	}
	m.setSize(max(1, min(size, config.MaxSize)))
}

func (m *Model) setSize(size int64) {
	m.size = size
	m.message = fmt.Sprintf("A market order is now for %d. %s buys and %s sells.", size, m.keyFor(keymap.Buy), m.keyFor(keymap.Sell))
}

func (m *Model) askSize() {
	m.ask("Size of a market order", func(text string) bool {
		size, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
		if err != nil || size < 1 || size > config.MaxSize {
			m.message = fmt.Sprintf("Type a whole number from 1 to %d.", config.MaxSize)
			return false
		}
		m.setSize(size)
		return true
	})
}

// walk shows a market order going through the book. The order was done in no
// time; the book waits while its trades are revealed one after another.
type walk struct {
	left    []stamped // the trades that are not yet shown
	stride  int
	waiting bool
}

const walkTime = 60 * time.Millisecond

type walkMsg struct{ walk *walk }

func newWalk(events []stamped) *walk {
	trades := slices.DeleteFunc(slices.Clone(events), func(s stamped) bool { return !isTrade(s.Event) })
	if len(trades) < 2 || trades[0].Price == trades[len(trades)-1].Price {
		return nil
	}
	return &walk{left: trades[1:], stride: (len(trades) + 9) / 10}
}

func (w *walk) next() tea.Cmd {
	if w == nil || w.waiting {
		return nil
	}
	w.waiting = true
	return tea.Tick(walkTime, func(time.Time) tea.Msg { return walkMsg{w} })
}

// step returns the walk a frame later, or nil at its end.
func (w *walk) step() *walk {
	if w == nil || len(w.left) <= w.stride {
		return nil
	}
	return &walk{left: w.left[w.stride:], stride: w.stride}
}

func (w *walk) hides(s stamped) bool { return w != nil && slices.Contains(w.left, s) }
