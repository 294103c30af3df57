package table

import (
	"bytes"
	"fmt"
	"slices"

	"bookscope/internal/text"
)

// separators are in order of preference. The comma comes late, as it also occurs within numbers.
var separators = []separator{'\t', ';', '|', ',', wideGaps, spaces, spacesBesideDate}

// findLayout splits the sample at the separator that leaves the most digits within numbers and dates.
func findLayout(s sample, o Options) (layout, error) {
	if s.hint != unknownSeparator {
		return newLayout(s, s.hint), nil
	}
	list := newLayout(s, oneColumn)
	best, bestScore := list, []int{0}
	for _, sep := range separators {
		if sep.isSpaces() && best.isSurelySeparated() {
			break // spaces would only add the numbers within a column of text
		}
		t := newLayout(s, sep)
		if score := t.score(); score[0] > 0 && slices.Compare(score, bestScore) > 0 {
			best, bestScore = t, score
		}
	}
	if 4*list.readableDigits(1) < 3*bestScore[0] {
		return best, nil
	}
	if best.sep != ',' && !best.sep.isSpaces() || len(best.columns) < 2 {
		return list, nil
	}
	return listOrColumns(list, best, o)
}

// listOrColumns decides whether lines such as 101,25 are one number or two.
func listOrColumns(list, split layout, o Options) (layout, error) {
	first := split.sample.lines[split.start]
	counts := split.columns[0].Counts()
	// "Price, USD" is one name if its comma has a space that those of the rows lack.
	spaced := func(ln line) bool { return bytes.Contains(ln.text, []byte(", ")) }
	named := split.headerFits() && (spaced(first) || !slices.ContainsFunc(split.headerLines, spaced))
	switch {
	case o.Columns > 1, named && (counts || split.sep == ','), split.columns[0].holdsDates():
		return split, nil
	case !named && !counts:
		return list, nil
	case o.Columns == 1:
		return split, nil
	case o.Decimal != "":
		return list, nil
	}
	return layout{}, fmt.Errorf("line %d: %s may be one number or two columns; pass --decimal point or comma for one, or --column for two",
		first.number, text.Quote(first.text))
}

// score ranks a way to split. The ways to split at spaces often tie on digits. Then the header tells
// "Date Time Close" from "Date Close", and without one, a loose "Mar" shows a date cut apart.
func (t layout) score() []int {
	digits := t.readableDigits(2)
	switch {
	case !t.sep.isSpaces():
		return []int{digits, 3}
	case t.headerFits():
		return []int{digits, 2}
	case t.start < len(t.rows) && t.rows[t.start].has(Date):
		return []int{digits, 1}
	}
	return []int{digits, 0}
}

// isSurelySeparated is false for "14.03.2024 101,25" split at its comma, and where only a title
// holds the separator.
func (t layout) isSurelySeparated() bool {
	split := 0
	for _, r := range t.rows {
		if len(r) > 1 {
			split++
		}
	}
	return !t.sep.isSpaces() && 2*split > len(t.rows) && (t.sep != ',' || t.headerFits())
}

// readableDigits counts the digits of the numbers, dates and times on lines with enough cells.
func (t layout) readableDigits(minCells int) int {
	n := 0
	for _, r := range t.rows {
		for _, cell := range r {
			if k := kindOf(cell); len(r) >= minCells && k != Text && (t.sep != oneColumn || k == Number) {
				n += countDigits(cell)
			}
		}
	}
	return n
}
