package table

import (
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
)

// Quotes are the columns of the bids and the asks.
type Quotes struct {
	Bid, Ask int        // the best
	Levels   [2][]Level // those of the bids, then of the asks, best first
	Deep     bool       // they are the levels of one book, rather than the quotes of several
	Guessed  bool       // from their values, as there is no header
	Rivals   bool       // other columns could have served
	Taken    string     // which give the best quotes, if there was a choice
}

// FindQuotes finds a bid and an ask: by name or, without a header, as the two columns that stay
// just apart.
func (t *Table) FindQuotes(times *Times) (Quotes, bool) {
	if !t.HasHeader() {
		return t.guessQuotes(times)
	}
	if q, ok := t.chooseQuotes(t.pairs([2][]string{bidWords, askWords})); ok {
		return q, true
	}
	for _, names := range loosePairs {
		for _, words := range [][2][]string{{{names[0]}, {names[1]}}, {{names[1]}, {names[0]}}} {
			pairs := slices.DeleteFunc(t.pairs(words), func(p pair) bool { return p.family != "" })
			if q, ok := t.chooseQuotes(pairs); ok && rowsJustApart(t.Sample(q.Bid), t.Sample(q.Ask)) > 0 {
				return q, true
			}
		}
	}
	return Quotes{Bid: None, Ask: None}, false
}

// loosePairs are names that may be those of quotes, in either order: who buys depends on the source.
var loosePairs = [][2]string{
	{"b", "a"}, {"buy", "sell"}, {"buyprice", "sellprice"}, {"buying", "selling"},
	{"achat", "vente"}, {"kauf", "verkauf"}, {"compra", "venta"}, {"compra", "venda"}, {"denaro", "lettera"},
	{"bied", "laat"}, {"спрос", "предложение"}, {"покупка", "продажа"}, {"kupno", "sprzedaż"}, {"köp", "sälj"},
}

func (t *Table) guessQuotes(times *Times) (Quotes, bool) {
	columns, samples := t.Numeric(times)
	best, most, tied := Quotes{Guessed: true}, 0, false
	for i, bids := range samples {
		for j, asks := range samples {
			if n := rowsJustApart(bids, asks); n > most {
				best.Bid, best.Ask, most, tied = columns[i], columns[j], n, false
			} else if n == most {
				tied = true
			}
		}
	}
	best.Levels = ladder{{{best.Bid, None}}, {{best.Ask, None}}}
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

// BlankIsUnchanged reports MetaTrader's ticks, the one layout that leaves a side blank when it has not changed.
func (t *Table) BlankIsUnchanged() bool {
	names := []string{"bid", "ask", "last", "volume"}
	at := t.Index(func(c Column) bool { return c.Name.Is(names[0]) })
	rest := t.Columns[max(0, at):min(max(0, at)+len(names), len(t.Columns))]
	return t.Title(at) == "<BID>" || slices.EqualFunc(rest, names, func(c Column, name string) bool { return c.Name.Is(name) }) &&
		t.Index(func(c Column) bool { return c.Name.Is("flags") }) != None
}

// FillSides leaves NaN where a side is empty: blank, or a placeholder. 0 is one, unless the prices go below it too.
func (t *Table) FillSides(bids, asks []float64) {
	blankIsUnchanged := t.BlankIsUnchanged()
	for _, side := range [...][]float64{bids, asks} {
		for i := 1; i < len(side) && blankIsUnchanged; i++ {
			if math.IsNaN(side[i]) {
				side[i] = side[i-1]
			}
		}
		BlankLargest(side)
		blank(side, placeholders(side)...)
	}
	if !slices.ContainsFunc(bids, func(v float64) bool { return v < 0 }) {
		blank(bids, 0)
		blank(asks, 0)
	}
}

// placeholders judges a side as if each price stood through the rows that have none.
func placeholders(side []float64) []float64 {
	var holes []int32
	first := max(0, slices.IndexFunc(side, func(v float64) bool { return !math.IsNaN(v) }))
	for i := first + 1; i < len(side); i++ {
		if math.IsNaN(side[i]) {
			side[i], holes = side[i-1], append(holes, int32(i))
		}
	}
	values := anomaly.Placeholders(side[first:])
	for _, i := range holes {
		side[i] = math.NaN()
	}
	return values
}

func blank(column []float64, values ...float64) {
	for i, v := range column {
		if slices.Contains(values, v) {
			column[i] = math.NaN()
		}
	}
}
