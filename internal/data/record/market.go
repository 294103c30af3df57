package record

import (
	"math/bits"

	"bookscope/sim"
)

// market is a place in a record.
type market struct {
	*Record
	time    int64 // steps taken
	row     int   // the row shown; before the first step, that step's
	traded  int   // trades so far
	cursor  cursor
	scratch []level // for levels
	events  []sim.Event
}

// At returns the record as a market that has taken this many steps, from 0 to Rows. It costs next
// to nothing, as does its Copy. Run past the end, it stands still.
func (r *Record) At(row int64) sim.Market { return r.at(row) }

func (r *Record) at(row int64) *market {
	return &market{Record: r, time: max(0, min(row, r.Rows())), row: int(r.steps[r.shown(row)]), traded: r.tradesBy(row)}
}

func (m *market) Copy() sim.Market { return m.at(m.time) }

func (m *market) Now() sim.State {
	return sim.State{Time: m.time, Bid: m.best(sim.Bids), Ask: m.best(sim.Asks), Last: m.last()}
}

func (m *market) best(s sim.Side) int64 { return int64(m.quotes[s][m.row]) }

// last is the first trade's price until that trade, and the bid in a record without trades.
func (m *market) last() int64 {
	if len(m.trades) == 0 {
		return m.best(sim.Bids)
	}
	return int64(m.prices[m.trades[max(0, m.traded-1)]])
}

func (m *market) Run(b *sim.Block, n int) {
	for range n {
		if m.time < m.Rows() {
			m.row = int(m.steps[m.time])
			m.time++
		}
		for m.traded < len(m.trades) && int(m.trades[m.traded]) <= m.row {
			m.traded++
			b.Trades++
		}
		b.Last[b.N], b.Bid[b.N], b.Ask[b.N], b.Trend[b.N] = m.last(), m.best(sim.Bids), m.best(sim.Asks), 0
		b.N++
	}
}

// Trace gives the file's messages, or else the trades that a file of quotes shows. A change of the
// quotes alone does not say what caused it, and so is no event.
func (m *market) Trace(b *sim.Block) []sim.Event {
	const most = 1000 // the latest of them, in a step of the clock
	from, traded := m.row+1, m.traded
	if m.time == 0 {
		from = 0
	}
	m.Run(b, 1)
	m.events = m.events[:0]
	if m.messages == nil {
		for _, row := range m.trades[max(traded, m.traded-most):m.traded] {
			// The first price in a column of last prices may be from before the record.
			if !m.uncounted || row != m.trades[0] {
				t := m.trade(int(row))
				m.events = append(m.events, sim.Event{Kind: sim.Taken, Side: t.Side, Price: t.Price})
			}
		}
		return m.events
	}
	for row := max(from, m.row+1-most); row <= m.row; row++ {
		if event, ok := m.event(row); ok {
			m.events = append(m.events, event)
		}
	}
	return m.events
}

// levels returns what is known of a side, best first, in ticks and lots. It is valid until the next call.
func (m *market) levels(s sim.Side) []level {
	m.scratch = append(m.scratch[:0], level{price: m.best(s)})
	if m.depth != nil {
		slack := max(m.slack, min(0.5, m.depth.unit/2/m.Tick))
		for _, l := range m.cursor.seek(m.depth, m.row)[s] {
			price := int64(outwards(s, max(-maxTicks, min(m.ticks(float64(l.price)*m.depth.unit), maxTicks)), slack))
			if last := &m.scratch[len(m.scratch)-1]; last.size == 0 || rank(s, price) <= rank(s, last.price) {
				last.size += l.size
			} else {
				m.scratch = append(m.scratch, level{price, l.size})
			}
		}
	} else if m.sizes[s] != nil {
		m.scratch[0].size = m.lots(float64(m.sizes[s][m.row]))
	}
	m.scratch[0].size = max(1, m.scratch[0].size)
	return m.scratch
}

// Count gives the size in lots, or 1 for a quote of unknown size.
func (m *market) Count(s sim.Side, lo, hi int64) (size int64) {
	if s == sim.Bids && lo > m.best(s) || s == sim.Asks && hi < m.best(s) {
		return 0
	}
	for _, l := range m.levels(s) {
		if lo <= l.price && l.price <= hi {
			size += l.size
		}
	}
	return size
}

func (m *market) Nearest(prices []int64, s sim.Side, limit int) (_ []int64, more bool) {
	levels := m.levels(s)
	for _, l := range levels[:max(0, min(limit, len(levels)))] {
		prices = append(prices, l.price)
	}
	return prices, len(levels) > limit
}

func (m *market) CountBids(o *sim.Octaves) {
	for _, l := range m.levels(sim.Bids) {
		o[bits.Len64(uint64(m.best(sim.Bids)-l.price))] += l.size
	}
}
