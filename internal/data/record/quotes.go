package record

import (
	"fmt"
	"math"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/data/table"
	"bookscope/internal/text"
	"bookscope/sim"
)

// readQuotes reads a table with a bid and an ask, and perhaps their sizes and a last price.
func (r *Record) readQuotes(t *table.Table) error {
	r.Layout, r.times = "quotes", t.FindTimes(table.None)
	if t.IsOwnSeries() {
		r.Layout = "series"
	}
	q, ok := t.FindQuotes(r.times)
	if !ok {
		return fmt.Errorf("line %d: found no bid and ask; name them in a header, or use bookscope prices for a single series. The columns are %s", t.TopLine(), t.List())
	}
	if q.BidSize == table.None || q.AskSize == table.None {
		q.BidSize, q.AskSize = table.None, table.None
	}
	if err := r.readColumns(t, q); err != nil {
		return err
	}
	if err := r.arrange(); err != nil {
		return err
	}
	r.Warnings = append(r.Warnings, t.Notes...)
	if q.Guessed {
		r.warn("there is no header, so columns %d and %d are taken as the bid and the ask", q.Bid+1, q.Ask+1)
	}
	if t.HasSeveralVenues() {
		r.warn("the rows come from several exchanges, so the quotes leap between their books; keep the rows of one, or use the best of all")
	}
	if r.Layout != "series" {
		r.fillSides(t.Title(q.Bid) == "<BID>") // MetaTrader's
	}
	return nil
}

func (r *Record) readColumns(t *table.Table, q table.Quotes) error {
	last := t.Index(func(c table.Column) bool {
		return c.Name.IsLastPrice() && (c.Kind == table.Number || c.Kind == table.Missing)
	})
	events := table.None // beside which "price" is that of any order, not only of a trade
	if last != table.None && t.Columns[last].Name.Is("price") {
		events = t.Index(table.Column.NamesEvents)
	}
	prices := [...]*table.Numbers[float64]{table.NewNumbers[float64](t, q.Bid), table.NewNumbers[float64](t, q.Ask), table.NewNumbers[float64](t, last)}
	sizes := [...]*table.Numbers[float32]{table.NewNumbers[float32](t, q.BidSize), table.NewNumbers[float32](t, q.AskSize)}
	adders := []func(*table.Row) error{prices[0].Add, prices[1].Add, prices[2].Add, sizes[0].Add, sizes[1].Add}
	err := t.Each(r.times, q.Bid, func(row *table.Row) error {
		if len(row.Cells) <= max(q.Bid, q.Ask) {
			return cutShort(row, len(t.Columns))
		}
		if events != table.None && !table.IsTradeWord(row.At(events)) && last < len(row.Cells) {
			row.Cells[last] = nil
		}
		r.times.Add(row)
		for _, add := range adders {
			if err := add(row); err != nil {
				return err
			}
		}
		return nil
	})
	for i, column := range []*[]float64{&r.quotes[sim.Bids], &r.quotes[sim.Asks], &r.prices} {
		if err == nil {
			*column, err = prices[i].Values()
		}
	}
	for side := range sizes {
		if err == nil {
			r.sizes[side], err = sizes[side].Values()
		}
	}
	return err
}

func cutShort(row *table.Row, width int) error {
	return fmt.Errorf("line %d has %s where others have %d; mend or remove it", row.Line, text.Count(len(row.Cells), "field"), width)
}

// arrange puts the rows in order of time.
func (r *Record) arrange() error {
	if r.times.HasClock() && !r.times.HasDates() && !isFalling(r.times.Keys) {
		r.unrollDays()
	}
	return r.times.Arrange(r.swap)
}

// fillSides marks the empty sides and trades as NaN, and carries quotes and sizes across blank cells.
func (r *Record) fillSides(blankIsUnchanged bool) {
	var blanks anomaly.Tally
	bids, asks := r.quotes[sim.Bids], r.quotes[sim.Asks]
	for i := 1; i < len(bids) && !blankIsUnchanged; i++ {
		if math.IsNaN(bids[i] + asks[i]) {
			blanks.Add(r.times.Lines[i])
		}
	}
	if blanks.N > 0 {
		r.warn("a side is blank in %s (%s), and is taken as unchanged; write 0 where a side is empty", text.Count(blanks.N, "row"), blanks.Lines())
	}
	table.FillSides(bids, asks)
	for _, sizes := range r.sizes {
		for i := 1; i < len(sizes); i++ {
			if math.IsNaN(float64(sizes[i])) {
				sizes[i] = sizes[i-1]
			}
		}
	}
	var astray anomaly.Tally
	for i, v := range r.prices {
		switch bid, ask := bids[i], asks[i]; {
		case v <= 0 && !(bid <= 0):
			r.prices[i] = math.NaN()
		case math.Abs(v-(bid+ask)/2) > max(0.2*math.Abs(bid), 20*math.Abs(ask-bid)):
			astray.Add(r.times.Lines[i])
		}
	}
	if astray.N > 0 {
		r.warn("the last price is far from the quotes in %s (%s); if it is wrong, mend or remove it", text.Count(astray.N, "row"), astray.Lines())
	}
}
