package table

import (
	"math"
	"slices"
)

// Numeric returns the first few columns of numbers that are not part of the time, with their samples.
func (t *Table) Numeric(times *Times) (columns []int, samples [][]float64) {
	const most = 16 // a file without a header that has more is beyond guessing
	for i, c := range t.Columns {
		if c.Kind == Number && !times.Uses(i) && !c.IsEpoch() && len(columns) < most {
			columns, samples = append(columns, i), append(samples, t.Sample(i))
		}
	}
	return columns, samples
}

var tradeWords = []string{"trade", "t", "fill", "execution", "execute", "executed", "match"}

// IsTradeWord reports whether a cell calls its row a trade.
func IsTradeWord(cell []byte) bool { return isOneOf(cell, tradeWords) }

// NamesEvents reports whether the column may say in words what happened on each row.
func (c Column) NamesEvents() bool { return c.Kind == Text && c.Name.Has("type", "event", "action") }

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
