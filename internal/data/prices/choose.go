package prices

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"bookscope/internal/data/record"
	"bookscope/internal/data/table"
	"bookscope/internal/text"
)

// source is where a table has its series.
type source struct {
	times   *table.Times
	price   int                   // the bid, if there is an ask
	ask     int                   // table.None unless the series is the mid price
	isTrade func(*table.Row) bool // nil unless the rows are events of several kinds
	note    string
}

func choose(t *table.Table, o Options) (s source, err error) {
	s = source{price: table.None, ask: table.None}
	wantsMid := strings.EqualFold(o.Column, "mid") && len(t.Named(o.Column)) == 0
	if o.Column != "" && !wantsMid {
		if s.price, err = t.Find("--column", o.Column); err != nil {
			return s, err
		}
	}
	s.times = t.FindTimes(s.price)
	if c, ok := record.FindTrades(t); ok && (o.Column == "" || s.price == c.Price) {
		if o.Dates != "none" {
			s.times = t.Seconds(c.Time)
		}
		s.price, s.isTrade = c.Price, c.IsTrade
		return s, nil
	}
	if err := t.CheckSnapshots(s.times); err != nil && o.Column == "" && tradeLabels(t) == nil {
		return s, err
	}
	quotes, quoted := t.FindQuotes(s.times)
	switch {
	case wantsMid && !quoted:
		return s, fmt.Errorf("there is no bid and ask to take the mid price of; pass --column with one of: %s", t.List())
	case wantsMid:
		s.useMid(quotes)
		return s, nil
	case s.price == table.None:
		err = s.choosePrice(t, o, quotes, quoted)
	}
	if s.ask == table.None {
		s.isTrade = tradeLabels(t)
	}
	return s, err
}

func (s *source) useMid(q table.Quotes) {
	if s.price, s.ask = q.Bid, q.Ask; q.Guessed {
		s.note = fmt.Sprintf("columns %d and %d are taken as the bid and the ask, and their mid price is used; if they are not, pass --column", q.Bid+1, q.Ask+1)
	} else if q.Rivals {
		s.note = "several columns could be the bid and the ask, and the quotes are " + q.Taken
	}
}

// choosePrice takes the column with the best name; or else a close or a mid price that the values
// show; or else the only column that could hold prices.
func (s *source) choosePrice(t *table.Table, o Options, quotes table.Quotes, quoted bool) error {
	var candidates, numeric []int
	best := []int{0, 0, 0}
	for i, c := range t.Columns {
		if s.times.Uses(i) || c.Kind == table.Date || c.Kind == table.Clock || i == 0 && numbersRows(t) {
			continue
		}
		if c.Kind == table.Number {
			numeric = append(numeric, i)
		}
		// Quote files may keep a column for trades that they do not have.
		unused := quoted && !slices.ContainsFunc(t.Sample(i), func(v float64) bool { return v != 0 && !math.IsNaN(v) })
		merit := meritOf(c.Name, o)
		switch order := slices.Compare(merit, best); {
		case unused || order < 0 || merit[0] == 0 && !mayHoldPrices(t, c):
		case order > 0:
			candidates, best = []int{i}, merit
		default:
			candidates = append(candidates, i)
		}
	}
	named := best[0]+best[1] > 0
	switch closing := findClose(t, s.times); {
	case closing != table.None && !t.HasHeader():
		s.price = closing
	case quoted && (!named || len(candidates) > 1):
		s.useMid(quotes)
	case len(candidates) == 1:
		s.price = candidates[0]
	case !named && slices.Contains(candidates, closing):
		s.price = closing
		s.note = t.Describe(closing) + " is taken as the close, as it and the three before behave as open, high, low and close; if it is not, pass --column"
	case len(candidates) > 1:
		return fmt.Errorf("line %d: several columns could be the price; pass --column with one of: %s", t.TopLine(), t.List(candidates...))
	case len(numeric) == 1 && t.Columns[numeric[0]].Name.IsReturn():
		return fmt.Errorf("line %d: %s looks like returns, not prices; pass --returns to sum them", t.TopLine(), t.Describe(numeric[0]))
	case len(numeric) > 0:
		return fmt.Errorf("line %d: no column looks like a price; pass --column with one of: %s", t.TopLine(), t.List(numeric...))
	default:
		return fmt.Errorf("line %d: %s holds no price; the file needs a column of numbers", t.First().Line, text.Quote(t.First().Text))
	}
	return nil
}

// meritOf orders names: returns if they are wanted, then by rank, then "Price" before "Real Price".
func meritOf(n table.Name, o Options) []int {
	merit := []int{0, int(n.Rank()), 0}
	if o.Returns && n.IsReturn() {
		merit[0] = 1
	}
	if n.Rank() != table.Unranked && (len(n) == 1 || n.Is("adjclose", "adjustedclose", "closeprice", "closingprice", "lastprice")) {
		merit[2] = 1
	}
	return merit
}

func mayHoldPrices(t *table.Table, c table.Column) bool {
	switch {
	case c.Name.Rank() != table.Unranked:
		// An unreadable close is to be reported, not passed over for the open. But "Price type" is text.
		return c.Kind != table.Text || !c.All(func(cell []byte) bool { return !bytes.ContainsAny(cell, "0123456789") })
	case len(t.Columns) == 1:
		return c.Kind == table.Number
	case c.Name.IsNeverPrice() || c.Name.IsTime() || c.Name.IsTicker():
		return false
	case c.Kind == table.Missing:
		return len(c.Name) > 0 && !t.IsShort() // its series may start further down
	case len(t.Columns) > 2 && c.All(func(cell []byte) bool { return bytes.HasSuffix(cell, []byte("%")) }):
		return false
	}
	return c.Kind == table.Number
}

// numbersRows reports whether the first column only numbers the rows.
func numbersRows(t *table.Table) bool {
	c := t.Columns[0]
	named := len(c.Name) == 0 || c.Name.Is("index", "idx", "i", "n", "no", "row", "unnamed0")
	return len(t.Columns) > 1 && named && c.Counts() && t.Sample(0)[0] <= 1
}

// Binance's candles give the opening and the closing time of each.
const (
	binanceWidth     = 12
	binanceClose     = 4
	binanceCloseTime = 6
)

// findClose finds the close by the values alone: the last of four columns in a row that behave
// as open, high, low and close.
func findClose(t *table.Table, times *table.Times) int {
	if len(t.Columns) >= binanceWidth && t.Columns[0].IsEpoch() && t.Columns[binanceCloseTime].IsEpoch() {
		return binanceClose
	}
	columns, samples := t.Numeric(times)
	for k := 0; k+3 < len(columns); k++ {
		if columns[k+3] == columns[k]+3 && areBars(samples[k], samples[k+1], samples[k+2], samples[k+3]) {
			return columns[k+3]
		}
	}
	return table.None
}

func areBars(open, high, low, closing []float64) bool {
	rows, fitting, ranging := 0, 0, 0
	for i := range open {
		if math.IsNaN(open[i] + high[i] + low[i] + closing[i]) {
			continue
		}
		if rows++; low[i] <= min(open[i], closing[i]) && high[i] >= max(open[i], closing[i]) {
			fitting++
		}
		if low[i] < high[i] && high[i] < 2*low[i] {
			ranging++
		}
	}
	return 20*fitting >= 19*rows && 10*ranging > rows
}

// tradeLabels picks the trades where a column says in words that only some rows are. Otherwise it is nil.
func tradeLabels(t *table.Table) func(*table.Row) bool {
	column := t.Index(func(c table.Column) bool {
		return c.NamesEvents() && !c.All(table.IsTradeWord) && !c.All(func(cell []byte) bool { return !table.IsTradeWord(cell) })
	})
	if column == table.None {
		return nil
	}
	return func(r *table.Row) bool { return table.IsTradeWord(r.At(column)) }
}
