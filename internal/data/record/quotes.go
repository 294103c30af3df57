package record

import (
	"fmt"
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/data/table"
	"bookscope/internal/text"
	"bookscope/sim"
)

// readQuotes reads a table with a bid and an ask, and perhaps their sizes, levels behind them and a last price.
func (r *Record) readQuotes(t *table.Table) error {
	r.Layout, r.times = "quotes", t.FindTimes(table.None)
	if t.IsOwnSeries() {
		r.Layout = "series"
	}
	if err := t.CheckSnapshots(r.times); err != nil {
		return err
	}
	q, ok := t.FindQuotes(r.times)
	if !ok {
		return fmt.Errorf("line %d: found no bid and ask; name them in a header, or use bookscope prices for a single series. "+
			"The columns are %s", t.TopLine(), t.List())
	}
	if err := r.readColumns(t, q); err != nil {
		return err
	}
	table.BlankLargest(r.quotes[sim.Bids])
	table.BlankLargest(r.quotes[sim.Asks])
	if err := r.times.Arrange(r.swap, r.quotes[sim.Bids], r.quotes[sim.Asks]); err != nil {
		return err
	}
	r.Columns, r.Warnings, r.causes = q.Taken, slices.Concat(t.Doubts, t.Notes), len(t.Doubts)
	if q.Guessed {
		r.warn("there is no header, so columns %d and %d are taken as the bid and the ask", q.Bid+1, q.Ask+1)
	}
	if q.Rivals {
		r.warn("several columns could be the bid and the ask, and the quotes are %s; to measure others, keep only their columns", q.Taken)
	}
	if r.Layout != "series" {
		r.fillSides(t)
		r.rescale(databentoUnit(t, q))
	}
	r.settleMessages()
	return nil
}

// tradeColumns finds the last price and its size, and the column that says which rows are trades.
func tradeColumns(t *table.Table) (last table.Level, events int) {
	isNumber := func(c table.Column) bool { return c.Kind == table.Number || c.Kind == table.Missing }
	last, events = table.Level{Size: table.None}, table.None
	last.Price = t.Index(func(c table.Column) bool { return c.Name.IsLastPrice() && isNumber(c) })
	if last.Price == table.None {
		return last, events
	}
	if t.Columns[last.Price].Name.Is("price") { // which may be that of any order
		events = t.Index(table.Column.NamesEvents)
	}
	hasHoles := events != table.None || slices.ContainsFunc(t.Sample(last.Price), func(v float64) bool { return !(v > 0) })
	last.Size = t.Index(func(c table.Column) bool {
		sized := c.Name.Is("size", "qty", "quantity", "amount", "volume", "lastsize", "lastqty", "lastvolume", "tradesize", "tradeqty")
		return sized && isNumber(c) && hasHoles // beside a price on every row, a volume is the day's total
	})
	return last, events
}

func (r *Record) readColumns(t *table.Table, q table.Quotes) error {
	last, events := tradeColumns(t)
	hasMessages := events != table.None && namesDatabentoActions(t.Columns[events])
	sides := t.Offers(q)
	columns := [...]*table.Offers{sides[sim.Bids], sides[sim.Asks], t.NewOffers(last)}
	levels := snapshots{Record: r}
	err := t.Each(r.times, q.Bid, func(row *table.Row) error {
		if len(row.Cells) <= max(q.Bid, q.Ask) {
			return cutShort(row, len(t.Columns))
		}
		switch {
		case hasMessages:
			r.messages = table.Append(r.messages, newMessage(databentoActions[string(row.At(events))], sim.Bids))
		case events != table.None && !table.IsTradeWord(row.At(events)) && last.Price < len(row.Cells):
			row.Cells[last.Price] = nil
		}
		r.times.Add(row)
		for _, c := range columns {
			if err := c.Add(row); err != nil {
				return err
			}
		}
		if q.Deep {
			levels.add(sides[sim.Bids].Row, sides[sim.Asks].Row)
		}
		return nil
	})
	levels.flush()
	prices := [...]*[]float64{&r.quotes[sim.Bids], &r.quotes[sim.Asks], &r.prices}
	sizes := [...]*[]float32{&r.sizes[sim.Bids], &r.sizes[sim.Asks], &r.volumes}
	for i, c := range columns {
		if err == nil {
			*prices[i], err = c.Prices.Values()
		}
		if err == nil {
			*sizes[i], err = c.Sizes.Values()
		}
	}
	return err
}

func cutShort(row *table.Row, width int) error {
	return fmt.Errorf("line %d has %s where others have %d; mend or remove it", row.Line, text.Count(len(row.Cells), "field"), width)
}

// rescale turns prices in a unit into those of their currency.
func (r *Record) rescale(unit float64) {
	if unit == 1 {
		return
	}
	for _, column := range [...][]float64{r.quotes[sim.Bids], r.quotes[sim.Asks], r.prices} {
		for i := range column {
			column[i] *= unit
		}
	}
	if r.depth != nil {
		r.depth.unit *= unit
	}
}

// fillSides marks the empty sides and trades as NaN, and carries sizes across blank cells.
func (r *Record) fillSides(t *table.Table) {
	bids, asks := r.quotes[sim.Bids], r.quotes[sim.Asks]
	t.FillSides(bids, asks)
	for _, sizes := range r.sizes {
		for i := 1; i < len(sizes); i++ {
			if math.IsNaN(float64(sizes[i])) {
				sizes[i] = sizes[i-1]
			}
		}
	}
	table.BlankLargest(r.prices)
	var astray anomaly.Tally
	for i, v := range r.prices {
		switch bid, ask := bids[i], asks[i]; {
		case v <= 0 && !(bid <= 0):
			r.prices[i] = math.NaN()
		case r.messages != nil && r.messages[i].action() != traded:
		case math.Abs(v-(bid+ask)/2) > max(0.2*math.Abs(bid), 20*math.Abs(ask-bid)):
			astray.Add(r.times.Lines[i])
		}
	}
	if astray.N > 0 {
		r.warn("the last price is far from the quotes in %s (%s); if it is wrong, mend or remove it",
			text.Count(astray.N, "row"), astray.Lines())
	}
}
