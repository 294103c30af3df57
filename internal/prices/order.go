package prices

import (
	"cmp"
	"fmt"
	"slices"
)

const keepOrderHint = "pass --dates none to keep the file's order"

// arrange puts the rows oldest first, and may return a note.
func (t *timeline) arrange(rows []row) (note string, err error) {
	var moves trend
	turn := int32(0) // the line on which the keys first change direction
	for i := range rows {
		if t.order == monthFirst {
			rows[i].key = rows[i].monthFirstKey()
		}
		if moves.add(rows[i].key); turn == 0 && moves.mixed() {
			turn = rows[i].line
		}
	}
	if t.mayBeYearFirst(moves) {
		return "", fmt.Errorf("line %d: %s may start or end with its year; pass --dates dmy if it ends with it, or else --dates none",
			t.shortYear.line, t.shortYear.quoted)
	}
	switch {
	case moves.mixed() && (t.style == counter || t.style == clockOnly):
		return "", fmt.Errorf("line %d: the times change direction, with no full date to sort them by; %s", turn, keepOrderHint)
	case moves.mixed():
		slices.SortFunc(rows, func(a, b row) int { return cmp.Compare(a.key, b.key) })
		note = fmt.Sprintf("the rows were out of order, first at line %d, and are sorted by date", turn)
	case moves.fell:
		slices.Reverse(rows)
		note = "the file lists the newest row first"
	}
	if moves.mixed() && t.shortYear.line > 0 && rows[len(rows)-1].key-rows[0].key >= centuryMicros/2 {
		return "", fmt.Errorf("line %d is out of order, and two-digit years leave its century open; write the years in full, or %s", turn, keepOrderHint)
	}
	if t.order == anyOrder {
		err = sameOrderMonthFirst(rows)
	}
	return note, err
}

// mayBeYearFirst reports whether dates such as 24-03-14 are in order when read as yy-mm-dd,
// and in another order when read as dd-mm-yy.
func (t *timeline) mayBeYearFirst(moves trend) bool {
	given := t.order != anyOrder && t.proof.line == 0
	if given || t.shortYear.line == 0 || t.notYMD || t.yearFirst.mixed() {
		return false
	}
	return t.yearFirst.rose != moves.rose || t.yearFirst.fell != moves.fell
}

// sameOrderMonthFirst checks that rows sorted with the day first are also sorted with the month first.
func sameOrderMonthFirst(rows []row) error {
	for i := 1; i < len(rows); i++ {
		a, b := rows[i-1], rows[i]
		if cmp.Compare(a.key, b.key) != cmp.Compare(a.monthFirstKey(), b.monthFirstKey()) {
			return fmt.Errorf("the order of lines %d and %d depends on whether the day or the month comes first; pass --dates dmy or --dates mdy",
				min(a.line, b.line), max(a.line, b.line))
		}
	}
	return nil
}

// dropRepeats keeps one of the sorted rows that agree in date and price, as where two downloads
// overlap. Two prices for one date are an error, since they are most often two series.
func dropRepeats(rows []row) ([]row, error) {
	for i := 1; i < len(rows); i++ {
		if a, b := rows[i-1], rows[i]; a.key == b.key && a.price != b.price {
			return nil, fmt.Errorf("lines %d and %d give two prices for one date; keep the rows of one ticker, or %s",
				min(a.line, b.line), max(a.line, b.line), keepOrderHint)
		}
	}
	return slices.CompactFunc(rows, func(a, b row) bool { return a.key == b.key }), nil
}
