package table

import (
	"math"
	"slices"
)

const (
	unlabelled  = 0             // a line whose value was not kept
	mostLabels  = math.MaxUint8 // the values of a column that are told apart
	mostColumns = 32            // that are followed, which bounds the memory
	// A column with more values is followed for this many further lines: time enough for thousands
	// of tickers to take their turns, while a column of order numbers soon costs nothing.
	linesPastFull = 1 << 19
	// mostFractions is how many values such as 102.5 a column may have, and still not be a measurement.
	mostFractions = 8
)

// labels is a column that may say which series a row belongs to. It takes a byte a line, and
// nothing while it has one value.
type labels struct {
	column    int
	values    []string // value i has the label i + 1
	index     map[string]uint8
	letters   [256]uint8 // the index of the values of one byte, as most codes are
	byLine    []uint8    // from the line on which the second value came
	from      int        // that line
	until     int        // the last line to follow
	fractions int
}

// findLabels returns every column that is not the time, nor read as numbers, nor named as a price or a size.
func (t *Times) findLabels() (all []*labels) {
	for i, c := range t.table.Columns {
		if !t.Uses(i) && !slices.Contains(t.table.measured, i) && c.Kind != Clock && (c.Kind != Number || !c.Name.isMeasure()) {
			all = append(all, &labels{column: i, index: map[string]uint8{}, until: maxLines})
		}
	}
	if len(all) > mostColumns {
		// Words, and then numbers that seldom differ, are the likeliest.
		variety := make([]int, len(t.table.Columns))
		for i, c := range t.table.Columns {
			if c.Kind == Number {
				variety[i] = c.distinct()
			}
		}
		slices.SortStableFunc(all, func(a, b *labels) int { return variety[a.column] - variety[b.column] })
	}
	return all[:min(len(all), mostColumns)]
}

// add keeps a row's label, and reports whether the column is still followed.
func (l *labels) add(r *Row) bool {
	cell := r.At(l.column)
	if len(l.values) == 1 && l.values[0] == string(cell) {
		return true
	}
	label := l.find(cell)
	switch {
	case label != unlabelled:
	case len(l.values) == mostLabels:
		l.until = min(l.until, r.Line+linesPastFull)
	default:
		l.values = append(l.values, string(cell))
		label = uint8(len(l.values))
		l.index[l.values[label-1]] = label
		if len(cell) == 1 {
			l.letters[cell[0]] = label
		}
		if n, ok := parseNumber(cell); ok && n.with(n.open) != math.Trunc(n.with(n.open)) {
			l.fractions++
		}
	}
	if len(l.values) > 1 {
		if l.from == 0 {
			l.from = r.Line
		}
		for len(l.byLine) < r.Line-l.from {
			l.byLine = Append(l.byLine, unlabelled)
		}
		l.byLine = Append(l.byLine, label)
	}
	return r.Line < l.until && l.fractions <= mostFractions
}

func (l *labels) find(cell []byte) uint8 {
	if len(cell) == 1 {
		return l.letters[cell[0]]
	}
	return l.index[string(cell)]
}

// splits reports whether the column parts the rows at all.
func (l *labels) splits() bool { return len(l.values) > 1 && l.fractions <= mostFractions }

func (l *labels) at(line int32) uint8 {
	switch i := int(line) - l.from; {
	case i < 0:
		return 1
	case i < len(l.byLine):
		return l.byLine[i]
	}
	return unlabelled
}
