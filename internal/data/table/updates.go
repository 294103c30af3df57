package table

import (
	"errors"
	"math"
	"slices"
)

// CheckSnapshots refuses a file whose rows each tell of one side only. It is neither a book nor a series of prices.
func (t *Table) CheckSnapshots(times *Times) error {
	q, quoted := t.FindQuotes(times)
	switch {
	case quoted && !t.BlankIsUnchanged() && t.takeTurns(q.Bid, q.Ask), !quoted && !t.HasHeader() && t.hasSidesInTurn(times):
		return errors.New("each row has a bid or an ask but not both, so the file lists updates and not snapshots; " +
			"fill each side's last price down into its empty rows, and name the columns bid and ask")
	case !quoted && t.listsChanges():
		return errors.New("the file lists updates to a book, one side a row, and not snapshots of it; download the vendor's quotes or " +
			"snapshots (book_snapshot_5 at Tardis, mbp-1 or mbp-10 at Databento), or replay the updates into rows with a bid and an ask")
	}
	return nil
}

// takeTurns reports whether nearly every row has just one of two columns, and their prices are alike.
func (t *Table) takeTurns(a, b int) bool {
	const fewest = 3
	c := comparer{t, map[int][]float64{}}
	var alone [2][]float64
	for i, x := range c.prices(a) {
		switch y := c.prices(b)[i]; {
		case math.IsNaN(x) == math.IsNaN(y):
		case math.IsNaN(y):
			alone[0] = append(alone[0], x)
		default:
			alone[1] = append(alone[1], y)
		}
	}
	if min(len(alone[0]), len(alone[1])) < fewest || 4*(len(alone[0])+len(alone[1])) < 3*len(c.prices(a)) {
		return false
	}
	slices.Sort(alone[0])
	slices.Sort(alone[1])
	return math.Abs(alone[0][len(alone[0])/2]/alone[1][len(alone[1])/2]-1) < 0.2
}

func (t *Table) hasSidesInTurn(times *Times) bool {
	columns, _ := t.Numeric(times)
	for i, a := range columns {
		if slices.ContainsFunc(columns[:i], func(b int) bool { return t.takeTurns(a, b) }) {
			return true
		}
	}
	return false
}

// listsChanges tells changes to levels or orders from a list of trades, which has sides too.
func (t *Table) listsChanges() bool {
	holds := func(c Column, words ...string) bool {
		return c.All(func(cell []byte) bool { return isOneOf(cell, words) })
	}
	sided := t.Index(func(c Column) bool {
		return c.Name.Is("side", "direction", "isbid", "isbuy") || holds(c, "bid", "ask", "bids", "asks", "offer", "buy", "sell")
	})
	if sided == None || t.Index(func(c Column) bool { return c.NamesEvents() && c.All(IsTradeWord) || c.Name.Has("trade") }) != None {
		return false
	}
	for i, c := range t.Columns {
		removes := c.Name.Has(sizeWords...) && slices.Contains(t.Sample(i), 0)
		named := c.Name.Has("snapshot", "update", "action", "level") && !c.Name.IsTime()
		if removes || named || holds(c, "bid", "ask", "bids", "asks", "offer") {
			return true
		}
	}
	return false
}
