package record

import (
	"math"

	"bookscope/internal/data/table"
)

// Databento's schemas mbp-1 and mbp-10 are snapshots, each with the action, price and size of the event that led to it.

// databentoUnit is that of a file's prices: 10⁻⁹ if they are Databento's raw integers, and otherwise 1.
func databentoUnit(t *table.Table, q table.Quotes) float64 {
	isRaw := func(v float64) bool {
		return math.Mod(v, 10) == 0 && math.Abs(v) >= 1e6 || math.Abs(v) > 1e18 || v == 0
	}
	if t.Columns[q.Bid].Name.Has("px") && t.Mostly(q.Bid, isRaw) {
		return 1e-9
	}
	return 1
}

// databentoActions are by their letter. A modification, a clearing and a fill, which repeats its trade, are none of the model's.
var databentoActions = map[string]action{"A": placed, "C": cancelled, "T": traded, "M": other, "R": other, "F": other, "N": other}

func namesDatabentoActions(c table.Column) bool {
	return c.Name.Is("action") && c.All(func(cell []byte) bool { _, ok := databentoActions[string(cell)]; return ok })
}

// settleMessages gives each its side, by its price. A trade leaves the book alone, and a
// cancellation at the same time and price then removes the order: that is no withdrawal.
func (r *Record) settleMessages() {
	const reach = 64 // rows of one sweep
	for row, m := range r.messages {
		a, met := m.action(), max(0, row-1)
		switch {
		case math.IsNaN(r.prices[row]):
			a = other
		case a == placed:
			met = row
		case a == cancelled && r.times.HasClock():
			for k := row - 1; k >= max(0, row-reach) && r.times.Keys[k] == r.times.Keys[row]; k-- {
				if r.messages[k].action() == traded && r.prices[k] == r.prices[row] {
					a = other
				}
			}
		}
		r.messages[row] = newMessage(a, r.nearerSide(r.prices[row], met))
	}
}
