package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sort"

	"bookscope/internal/text"
)

const keepOrderHint = "pass --dates none to keep the file's order"

// Arrange puts the rows oldest first, so that the keys rise, and calls swap for the caller's columns to
// follow. Rows that share a time keep the file's order, or its reverse if the file lists the newest first.
//
// prices is one of those columns, or the bids and the asks. They outrank the times: an order that
// makes the moves far larger is the wrong one. They also show whether the rows are several series.
func (t *Times) Arrange(swap func(i, j int), prices ...[]float64) error {
	if err := t.settleDates(); err != nil {
		return err
	}
	rows := &byTime{Times: t, swap: swap}
	if rises, falls := t.directions(); falls > 3*rises {
		for i, n := 0, len(t.Keys); i < n/2; i++ {
			rows.Swap(i, n-1-i)
		}
		rows.reversed = true
		t.table.note("the file lists the newest row first")
	}
	err := t.compareStreams(prices)
	if err != nil {
		return err
	}
	err = rows.mend(prices)
	t.reportStreams()
	return err
}

// settleDates applies the order of day and month, if a row has shown it.
func (t *Times) settleDates() error {
	if t.order == monthFirst {
		t.putMonthFirst()
	}
	if t.order != anyOrder {
		t.shifts = nil
	}
	for len(t.shifts) > 0 && len(t.shifts) < len(t.Keys) {
		t.shifts = Append(t.shifts, 0)
	}
	if t.mayBeYearFirst() {
		return fmt.Errorf("line %d: %s may start or end with its year; pass --dates dmy if it ends with it, or else --dates none",
			t.shortYear.line, t.shortYear.quoted)
	}
	return nil
}

func (t *Times) directions() (rises, falls int) {
	for i := 1; i < len(t.Keys); i++ {
		if t.Keys[i] > t.Keys[i-1] {
			rises++
		} else if t.Keys[i] < t.Keys[i-1] {
			falls++
		}
	}
	return rises, falls
}

// mend deals with rows whose times step back: it finds why their order is right, or else sorts them.
func (r *byTime) mend(q rowPrices) error {
	_, falls := r.directions()
	if r.HasDates() && falls > manyRows && !r.areFew(falls) {
		return r.sortOrKeep(q, falls) // a list of the steps back would only take memory
	}
	backs := r.stepsBack(jitter)
	if r.HasDates() && len(backs) > 0 && r.mendNights(backs, q) {
		backs = nil
		_, falls = r.directions()
	}
	const fewest = 30 // rows, for a pattern in their dates to be no accident
	switch {
	case falls == 0:
	case r.HasClock() && !r.HasDates() && r.areFew(len(backs)),
		r.HasDates() && (r.isTwelveHour(backs) || every(backs, func(i int) bool { return r.isAutumnHour(i, q) })):
		r.keepOrder("")
	case r.HasDates() && len(r.shifts) == 0 && len(r.Keys) >= fewest && r.mendSwappedDates(0.5):
	default:
		return r.sortOrKeep(q, falls)
	}
	return r.settleOpenOrder()
}

// areFew reports whether a file with this many steps back can still be in order of time.
func (t *Times) areFew(steps int) bool { return steps < 3 || 4*steps < len(t.Keys) }

// sortOrKeep sorts the rows, and undoes that if it makes the moves far larger.
func (r *byTime) sortOrKeep(q rowPrices, falls int) error {
	turn := 1
	for r.Keys[turn] >= r.Keys[turn-1] {
		turn++
	}
	line := r.Lines[turn]
	if !r.HasDates() {
		sort.Sort(r)
		if r.compareStreams(q) != nil || r.found.gravity >= doubt {
			return errors.New(r.found.message)
		}
		return fmt.Errorf("line %d: the times change direction, with no full date to sort them by; %s", line, keepOrderHint)
	}
	// A file that was sorted by its price, or by a column such as the side, moves less than any true series.
	trusted := len(q) > 0 && r.areFew(falls) && !slices.IsSorted(q[0]) && (falls >= mostLabels || !r.areNewStreams(r.stepsBack(0)))
	var before movement
	if trusted {
		before, r.origin = q.movement(), make([]int32, len(r.Keys))
		for i := range r.origin {
			r.origin[i] = int32(i)
		}
	}
	sort.Sort(r)
	if r.shortYear.line > 0 && r.Keys[len(r.Keys)-1]-r.Keys[0] >= century/2 {
		return fmt.Errorf("line %d is out of order, and two-digit years leave its century open; write the years in full, or %s",
			line, keepOrderHint)
	}
	if err := cmp.Or(r.settleOpenOrder(), r.compareStreams(q)); err != nil {
		return err
	}
	if trusted {
		if seams, factor := sortingCost(q, r.origin, before); factor > 0 {
			return r.unsort(seams, factor)
		}
	}
	r.table.notef("the rows were out of order, first at line %d, and are sorted by date", line)
	return nil
}

// areNewStreams reports whether some column changes on just the rows where the time steps back.
func (t *Times) areNewStreams(backs []int) bool {
	return slices.ContainsFunc(t.labels, func(l *labels) bool {
		return l.splits() && len(l.values) == len(backs)+1 &&
			!slices.ContainsFunc(backs, func(i int) bool { return l.at(t.Lines[i]) == l.at(t.Lines[i-1]) })
	})
}

// unsort brings back the file's order, which sorting made worse by a factor.
func (r *byTime) unsort(seams int, factor float64) error {
	for i := range r.origin {
		for int(r.origin[i]) != i {
			r.Swap(i, int(r.origin[i]))
		}
	}
	backs := r.stepsBack(0)
	because := fmt.Sprintf(", and sorting would make the moves %g times as large", text.Round(factor, 2))
	switch {
	case len(backs) == 0 || r.mendSwappedDates(1.5):
	case r.Keys[backs[0]-1]-r.Keys[backs[0]] > Day && 4*seams > len(r.Keys):
		return fmt.Errorf("line %d: the dates start over%s, so the rows may be several series; keep those of one, or %s",
			r.Lines[backs[0]], because, keepOrderHint)
	default:
		r.keepOrder(because)
	}
	return nil
}

func (t *Times) putMonthFirst() {
	for i := range t.shifts {
		t.Keys[i] = t.monthFirstKey(i)
	}
}

func (t *Times) monthFirstKey(i int) int64 { return t.Keys[i] + int64(t.shifts[i])*Day }

// mayBeYearFirst reports whether dates such as 24-03-14 are in order when read as yy-mm-dd,
// and in another order when read as dd-mm-yy.
func (t *Times) mayBeYearFirst() bool {
	given := t.order != anyOrder && t.proof.line == 0
	if given || t.shortYear.line == 0 || t.notYMD || t.roseAsYMD && t.fellAsYMD {
		return false
	}
	rises, falls := t.directions()
	return t.roseAsYMD != (rises > 0) || t.fellAsYMD != (falls > 0)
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
	swap     func(i, j int)
	reversed bool    // the file lists the newest first
	origin   []int32 // where each row was, if the sorting may have to be undone
}

func (r *byTime) Len() int { return len(r.Keys) }

func (r *byTime) Less(i, j int) bool {
	return r.Keys[i] < r.Keys[j] || r.Keys[i] == r.Keys[j] && (r.Lines[i] < r.Lines[j]) != r.reversed
}

func (r *byTime) Swap(i, j int) {
	Swap(r.Keys, i, j)
	Swap(r.Lines, i, j)
	Swap(r.shifts, i, j)
	Swap(r.origin, i, j)
	r.swap(i, j)
}

// Swap exchanges two rows of a column, unless the table lacks that column.
func Swap[T any](column []T, i, j int) {
	if len(column) > 0 {
		column[i], column[j] = column[j], column[i]
	}
}
