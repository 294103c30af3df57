package table

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
)

const keepOrderHint = "pass --dates none to keep the file's order"

// Arrange puts the rows oldest first, and calls swap for the caller's columns to follow. Rows that
// share a time keep the file's order, or its reverse if the file lists the newest first.
func (t *Times) Arrange(swap func(i, j int)) error {
	if t.order == monthFirst {
		t.putMonthFirst()
	}
	if t.order != anyOrder {
		t.shifts = nil
	}
	var moves trend
	turn := int32(0) // the line on which the keys first change direction
	for i, key := range t.Keys {
		if moves.add(key); turn == 0 && moves.mixed() {
			turn = t.Lines[i]
		}
	}
	if t.mayBeYearFirst(moves) {
		return fmt.Errorf("line %d: %s may start or end with its year; pass --dates dmy if it ends with it, or else --dates none",
			t.shortYear.line, t.shortYear.quoted)
	}
	for len(t.shifts) > 0 && len(t.shifts) < len(t.Keys) {
		t.shifts = Append(t.shifts, 0)
	}
	rows, n := byTime{t, swap}, len(t.Keys)
	switch {
	case moves.mixed() && !t.HasDates():
		return fmt.Errorf("line %d: the times change direction, with no full date to sort them by; %s", turn, keepOrderHint)
	case moves.mixed():
		sort.Sort(rows)
		t.table.note(fmt.Sprintf("the rows were out of order, first at line %d, and are sorted by date", turn))
	case moves.fell:
		for i := range n / 2 {
			rows.Swap(i, n-1-i)
		}
		t.table.note("the file lists the newest row first")
	}
	if moves.mixed() && t.shortYear.line > 0 && t.Keys[n-1]-t.Keys[0] >= century/2 {
		return fmt.Errorf("line %d is out of order, and two-digit years leave its century open; write the years in full, or %s", turn, keepOrderHint)
	}
	return t.settleOpenOrder()
}

func (t *Times) putMonthFirst() {
	for i := range t.shifts {
		t.Keys[i] = t.monthFirstKey(i)
	}
}

func (t *Times) monthFirstKey(i int) int64 { return t.Keys[i] + int64(t.shifts[i])*Day }

// mayBeYearFirst reports whether dates such as 24-03-14 are in order when read as yy-mm-dd,
// and in another order when read as dd-mm-yy.
func (t *timeline) mayBeYearFirst(moves trend) bool {
	given := t.order != anyOrder && t.proof.line == 0
	if given || t.shortYear.line == 0 || t.notYMD || t.yearFirst.mixed() {
		return false
	}
	return t.yearFirst.rose != moves.rose || t.yearFirst.fell != moves.fell
}

// settleOpenOrder checks that rows sorted with the day first are also sorted with the month first.
// It then takes the reading whose longest step is the shorter, as 1/1, 2/1, … 12/1 and the next
// year's 1/1 are months.
func (t *Times) settleOpenOrder() error {
	var longest, longestMonthFirst int64
	for i := 1; i < len(t.shifts); i++ {
		step, other := t.Keys[i]-t.Keys[i-1], t.monthFirstKey(i)-t.monthFirstKey(i-1)
		if cmp.Compare(step, 0) != cmp.Compare(other, 0) {
			return fmt.Errorf("the order of lines %d and %d depends on whether the day or the month comes first; pass --dates dmy or --dates mdy",
				slices.Min(t.Lines[i-1:i+1]), slices.Max(t.Lines[i-1:i+1]))
		}
		longest, longestMonthFirst = max(longest, step), max(longestMonthFirst, other)
	}
	if longestMonthFirst < longest {
		t.putMonthFirst()
	}
	return nil
}

// byTime sorts columns in place, since a sorted copy would double their memory.
type byTime struct {
	*Times
	swap func(i, j int)
}

func (r byTime) Len() int { return len(r.Keys) }

func (r byTime) Less(i, j int) bool {
	return r.Keys[i] < r.Keys[j] || r.Keys[i] == r.Keys[j] && r.Lines[i] < r.Lines[j]
}

func (r byTime) Swap(i, j int) {
	Swap(r.Keys, i, j)
	Swap(r.Lines, i, j)
	Swap(r.shifts, i, j)
	r.swap(i, j)
}

// Swap exchanges two rows of a column, unless the table lacks that column.
func Swap[T any](column []T, i, j int) {
	if len(column) > 0 {
		column[i], column[j] = column[j], column[i]
	}
}
