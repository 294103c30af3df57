package table

import (
	"fmt"
	"math"

	"bookscope/internal/text"
)

// Numbers gathers a column of numbers.
type Numbers[T float32 | float64] struct {
	table  *Table
	column int
	values []T
	opens  []decimalMark // of each value as in number, for as long as the mark is unknown
	judge  decimalJudge
}

// NewNumbers starts to gather a column. If that is None, it gathers nothing.
func NewNumbers[T float32 | float64](t *Table, column int) *Numbers[T] {
	t.measured = append(t.measured, column)
	return &Numbers[T]{table: t, column: column, judge: decimalJudge{mark: decimalOptions[t.options.Decimal]}}
}

// Add appends the row's number, or NaN if it is missing.
func (c *Numbers[T]) Add(r *Row) error {
	if c.column == None {
		return nil
	}
	cell := r.At(c.column)
	n, ok := parseNumber(cell)
	switch {
	case ok:
		if err := c.judge.observe(n, r.Line, cell); err != nil {
			return err
		}
	case IsMissing(cell):
		n = number{value: math.NaN()}
	default:
		return c.table.notANumber(r, c.column)
	}
	if c.judge.mark == anyMark {
		c.opens = Append(c.opens, n.open)
	}
	c.values = Append(c.values, T(n.with(c.judge.mark)))
	return nil
}

// Values settles the decimal mark, and returns the column. Call it once, after the last row.
func (c *Numbers[T]) Values() ([]T, error) {
	mark, note, err := c.judge.settle(c.table)
	if err != nil {
		return nil, err
	}
	c.table.note(note)
	for i, open := range c.opens {
		c.values[i] = T(number{value: float64(c.values[i]), open: open}.with(mark))
	}
	return c.values, nil
}

// with is the number's value if mark is the decimal mark.
func (n number) with(mark decimalMark) float64 {
	if n.open == mark && mark != anyMark {
		return n.value / 1000 // of two exact integers, so it rounds just as parsing the fraction would
	}
	return n.value
}

func (t *Table) notANumber(r *Row, column int) error {
	return fmt.Errorf("line %d: %s in %s is not a number; mend or remove the line", r.Line, text.Quote(r.At(column)), t.Describe(column))
}

// Whole reads a cell that must hold a whole number, so that any mark in 1,234 is for thousands.
func (t *Table) Whole(r *Row, column int) (int64, error) {
	n, ok := parseNumber(r.At(column))
	if !ok || !isInteger(n.value) {
		return 0, fmt.Errorf("line %d: %s in %s is not a whole number; mend the line", r.Line, text.Quote(r.At(column)), t.Describe(column))
	}
	return int64(n.value), nil
}

func isInteger(v float64) bool { return v == math.Trunc(v) && math.Abs(v) <= 1<<53 }

// Sample returns a column's numbers on the first rows, with NaN for anything else. They are for
// judging what a column is: the decimal mark may be a guess.
func (t *Table) Sample(column int) []float64 {
	mark := decimalOptions[t.options.Decimal]
	if mark == anyMark {
		mark = t.mark
	}
	values := make([]float64, len(t.rows)-t.start)
	for i, r := range t.rows[t.start:] {
		values[i] = math.NaN()
		if n, ok := parseNumber(r.At(column)); ok {
			values[i] = n.with(mark)
		}
	}
	return values
}
