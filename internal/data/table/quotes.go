package table

import (
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
)

// Quotes are the columns of the best bid and ask. A size may be None.
type Quotes struct {
	Bid, Ask         int
	BidSize, AskSize int
	Guessed          bool // from their values, as there is no header
}

// FindQuotes finds a bid and an ask: by name or, without a header, as the two columns that stay
// just apart.
func (t *Table) FindQuotes(times *Times) (Quotes, bool) {
	if !t.HasHeader() {
		return t.guessQuotes(times)
	}
	var q Quotes
	q.Bid, q.BidSize = t.findSide(bidWords, askWords)
	q.Ask, q.AskSize = t.findSide(askWords, bidWords)
	if q.Bid == None && q.Ask == None {
		q.Bid, q.Ask = t.findLoosePair()
	}
	return q, q.Bid != None && q.Ask != None
}

// loosePairs are names that may be those of quotes, in either order: who buys depends on the source.
var loosePairs = [][2]string{
	{"b", "a"}, {"b1", "a1"}, {"buy", "sell"}, {"buyprice", "sellprice"}, {"buying", "selling"},
	{"achat", "vente"}, {"kauf", "verkauf"}, {"compra", "venta"}, {"compra", "venda"}, {"denaro", "lettera"},
}

func (t *Table) findLoosePair() (bid, ask int) {
	for _, names := range loosePairs {
		a := t.Index(func(c Column) bool { return c.Name.Is(names[0]) })
		b := t.Index(func(c Column) bool { return c.Name.Is(names[1]) })
		for _, q := range [][2]int{{a, b}, {b, a}} {
			if rowsJustApart(t.Sample(q[0]), t.Sample(q[1])) > 0 {
				return q[0], q[1]
			}
		}
	}
	return None, None
}

// findSide takes the best of several levels, and the close of a bar.
func (t *Table) findSide(words, opposite []string) (price, size int) {
	price, size = None, None
	better := func(old, i int) int {
		if old == None || t.Columns[i].Name.level() < t.Columns[old].Name.level() {
			return i
		}
		return old
	}
	for i, c := range t.Columns {
		switch n := c.Name; {
		case !n.Has(words...) || n.Has(opposite...) || n.IsTime() || n.Has("exchange", "ex", "count", "ct", "orders", "id"):
		case c.Kind != Number && (c.Kind != Text || !c.All(func(cell []byte) bool { return countDigits(cell) > 0 })):
		case n.Has(sizeWords...):
			size = better(size, i)
		case !n.Has(otherWords...) && !n.IsNeverPrice():
			price = better(price, i)
		}
	}
	return price, size
}

func (t *Table) guessQuotes(times *Times) (Quotes, bool) {
	columns, samples := t.Numeric(times)
	best, most, tied := Quotes{BidSize: None, AskSize: None, Guessed: true}, 0, false
	for i, bids := range samples {
		for j, asks := range samples {
			if n := rowsJustApart(bids, asks); n > most {
				best.Bid, best.Ask, most, tied = columns[i], columns[j], n, false
			} else if n == most {
				tied = true
			}
		}
	}
	return best, most > 0 && !tied
}

// rowsJustApart counts the rows whose ask is a little above their bid. It is 0 unless nearly all are.
func rowsJustApart(bids, asks []float64) int {
	const widest = 0.05 // of the price
	both, apart, locked := 0, 0, 0
	for i, bid := range bids {
		switch spread := asks[i] - bid; {
		case math.IsNaN(spread):
			continue
		case spread == 0:
			locked++
		case spread > 0 && spread < widest*bid:
			apart++
		}
		both++
	}
	if 10*(apart+locked) < 9*both || apart <= locked {
		return 0
	}
	return apart
}

// HasSeveralVenues reports whether the first rows name more than one exchange.
func (t *Table) HasSeveralVenues() bool {
	return t.Index(func(c Column) bool { return c.Name.Is("ex", "exchange", "venue") && c.distinct() > 1 }) != None
}

// FillSides carries a side forward where its cell is blank, which MetaTrader writes for no change,
// and leaves NaN where a placeholder says that it is empty. 0 is one, unless the prices go below it too.
func FillSides(bids, asks []float64) {
	sides := [...][]float64{bids, asks}
	for _, side := range sides {
		for i := 1; i < len(side); i++ {
			if math.IsNaN(side[i]) {
				side[i] = side[i-1]
			}
		}
		first := slices.IndexFunc(side, func(v float64) bool { return !math.IsNaN(v) })
		blank(side, append(anomaly.Placeholders(side[max(0, first):]), 9_999_999_999, -9_999_999_999)...)
	}
	if !slices.ContainsFunc(bids, func(v float64) bool { return v < 0 }) {
		blank(bids, 0)
		blank(asks, 0)
	}
}

func blank(column []float64, values ...float64) {
	for i, v := range column {
		if slices.Contains(values, v) {
			column[i] = math.NaN()
		}
	}
}
