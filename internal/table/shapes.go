package table

import (
	"math"
	"slices"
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
	return q, q.Bid != None && q.Ask != None
}

// findSide takes the first of several levels, and the close of a bar.
func (t *Table) findSide(words, opposite []string) (price, size int) {
	price, size = None, None
	for i, c := range slices.Backward(t.Columns) {
		switch n := c.Name; {
		case !n.Has(words...) || n.Has(opposite...) || n.IsTime() || n.Has("exchange", "ex", "count", "ct", "orders", "id"):
		case c.Kind != Number && (c.Kind != Text || !c.All(func(cell []byte) bool { return countDigits(cell) > 0 })):
		case n.Has(sizeWords...):
			size = i
		case !n.Has(otherWords...) && !n.IsNeverPrice():
			price = i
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

// Numeric returns the first few columns of numbers that are not part of the time, with their samples.
func (t *Table) Numeric(times *Times) (columns []int, samples [][]float64) {
	const most = 16 // a file without a header that has more is beyond guessing
	for i, c := range t.Columns {
		if c.Kind == Number && !times.Uses(i) && len(columns) < most {
			columns, samples = append(columns, i), append(samples, t.Sample(i))
		}
	}
	return columns, samples
}

// The columns of LOBSTER's message file.
const (
	MessageTime = iota
	MessageType
	_ // the order's id
	MessageSize
	MessagePrice
	MessageDirection
)

// The types of LOBSTER's messages.
const (
	Placed = iota + 1
	PartlyCancelled
	Cancelled
	Traded
	TradedHidden
	Auction
	Halt
)

// IsMessages recognises LOBSTER's message file, with or without a header.
func (t *Table) IsMessages() bool {
	if len(t.Columns) <= MessageDirection || len(t.Columns) > MessageDirection+2 || t.Columns[MessagePrice].Kind != Number {
		return false
	}
	times := t.Columns[MessageTime]
	return (times.Kind == Clock || times.Kind == Number && t.Mostly(MessageTime, func(v float64) bool { return v >= 0 && v < 2*86400 })) &&
		t.Mostly(MessageType, func(v float64) bool { return isInteger(v) && v >= Placed && v <= Halt }) &&
		t.Mostly(MessagePrice, isInteger) && t.Mostly(MessageDirection, func(v float64) bool { return v == 1 || v == -1 })
}

// Mostly reports whether a column holds numbers, and nine in ten of those in the sample pass a test.
// A faulty row is thus reported with its line, rather than making the whole file unrecognisable.
func (t *Table) Mostly(column int, test func(float64) bool) bool {
	all := slices.DeleteFunc(t.Sample(column), math.IsNaN)
	n := len(all)
	return n > 0 && 10*len(slices.DeleteFunc(all, test)) <= n
}

// IsOwnSeries recognises what `run --series` writes.
func (t *Table) IsOwnSeries() bool {
	names := []string{"step", "last", "mid", "bid", "ask"}
	return len(t.Columns) >= len(names) &&
		slices.EqualFunc(t.Columns[:len(names)], names, func(c Column, name string) bool { return c.Name.Is(name) })
}

// IsEpoch reports whether the column holds epoch times.
func (c Column) IsEpoch() bool { return c.All(isEpoch) }
