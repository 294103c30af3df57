package prices

import (
	"fmt"
	"hash/crc32"
	"math"

	"bookscope/internal/data/table"
	"bookscope/internal/text"
)

// collector gathers the rows of a series.
type collector struct {
	source
	prices, asks *table.Numbers[float64]
	sums         []uint32 // of each row's text, to tell a row that is repeated whole
	skipped      int
	others       int // events that are not trades
}

func collect(t *table.Table, s source, o Options) (*draft, error) {
	c := collector{source: s, prices: table.NewNumbers[float64](t, s.price), asks: table.NewNumbers[float64](t, s.ask)}
	if err := t.Each(s.times, s.price, c.add); err != nil {
		return nil, err
	}
	prices, err := c.prices.Values()
	if err != nil {
		return nil, err
	}
	asks, err := c.asks.Values()
	if err != nil {
		return nil, err
	}
	sides := [][]float64{prices}
	if s.ask != table.None {
		sides = append(sides, asks)
	}
	err = s.times.Arrange(func(i, j int) {
		table.Swap(prices, i, j)
		table.Swap(asks, i, j)
		table.Swap(c.sums, i, j)
	}, sides...)
	if err != nil {
		return nil, err
	}
	d := &draft{Series: Series{Values: prices, Column: t.Title(s.price), Skipped: c.skipped, Doubts: t.Doubts, Notes: t.Notes}, times: s.times, own: t.IsOwnSeries()}
	name := t.Columns[s.price].Name
	d.namedReturns = name.IsReturn() && !name.Has("cumulative", "cum", "total", "index")
	if s.ask != table.None {
		d.Column = fmt.Sprintf("mid of %s and %s", d.Column, t.Title(s.ask))
		if !d.own {
			t.FillSides(prices, asks)
		}
		for i, ask := range asks {
			prices[i] = prices[i]/2 + ask/2
		}
	}
	if err := c.tidy(d, o); err != nil {
		return nil, err
	}
	switch {
	case len(d.Values) == 0 && c.others > 0:
		return nil, fmt.Errorf("none of its %s is a trade; for the quotes, use bookscope book", text.Count(c.others, "event"))
	case len(d.Values) == 0:
		return nil, fmt.Errorf("%s holds no prices; choose another with --column", t.Describe(s.price))
	}
	return d, nil
}

func (c *collector) add(r *table.Row) error {
	switch {
	case c.isTrade != nil && !c.isTrade(r):
		c.others++
		return nil
	case table.IsMissing(r.At(c.price)) && table.IsMissing(r.At(c.ask)):
		c.skipped++
		return nil
	}
	c.times.Add(r)
	if c.times.Exist() {
		c.sums = table.Append(c.sums, crc32.ChecksumIEEE(r.Text))
	}
	if err := c.prices.Add(r); err != nil {
		return err
	}
	return c.asks.Add(r)
}

// tidy leaves out the rows that are repeated or have no price, and says what was done.
func (c *collector) tidy(d *draft, o Options) error {
	if c.note != "" {
		d.Notes = append(d.Notes, c.note)
	}
	if c.others > 0 {
		d.Notes = append(d.Notes, fmt.Sprintf("the rows are events of several kinds, so only trades are used and %s left out", text.Count(c.others, "other event")))
	}
	if !c.times.Exist() && o.Dates != "none" {
		d.Notes = append(d.Notes, "no dates were found, so the first row is taken as the oldest")
	}
	if c.times.Exist() && c.isTrade == nil { // one order may well make two equal trades
		if repeats := markRepeats(d, c.sums); repeats > 0 {
			d.Skipped -= repeats // they are not rows without a price
			d.Notes = append(d.Notes, fmt.Sprintf("left out %s repeated whole", text.Count(repeats, "row")))
		}
	}
	before := len(d.Values)
	d.keep(func(i int) bool { return !math.IsNaN(d.Values[i]) })
	d.Skipped += before - len(d.Values)
	return d.checkDaily()
}
