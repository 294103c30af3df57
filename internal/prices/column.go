package prices

import "slices"

// tally counts cells by kind.
type tally [kinds]int

// usual is the commonest kind among the cells that hold something.
func (t tally) usual() kind {
	most := slices.Max(t[numberKind:])
	if most == 0 {
		return missingKind
	}
	return numberKind + kind(slices.Index(t[numberKind:], most))
}

// column is what the sample shows of one column.
type column struct {
	name  name
	kind  kind
	cells [][]byte // those of its kind
}

func newColumn(header []byte, rows []record, index int) column {
	var t tally
	for _, r := range rows {
		// The lines of a footer do not get to outvote a short table.
		if r.has(numberKind) || r.has(dateKind) {
			t[kindOf(r.cell(index))]++
		}
	}
	c := column{name: nameOf(header), kind: t.usual()}
	for _, r := range rows {
		if cell := r.cell(index); kindOf(cell) == c.kind {
			c.cells = append(c.cells, cell)
		}
	}
	return c
}

func (c column) all(test func(cell []byte) bool) bool {
	return len(c.cells) > 0 && !slices.ContainsFunc(c.cells, func(cell []byte) bool { return !test(cell) })
}

func (c column) distinct() int {
	seen := map[string]bool{}
	for _, cell := range c.cells {
		seen[string(cell)] = true
	}
	return len(seen)
}

// counts reports whether the column numbers the rows: it rises by one from 0 or 1, or rises for
// longer than a price is likely to.
func (c column) counts() bool {
	const shortest, unlikelyRun = 3, 12
	if len(c.cells) < shortest || !c.all(isWhole) {
		return false
	}
	for i, cell := range c.cells[1:] {
		if atoi(cell) <= atoi(c.cells[i]) {
			return false
		}
	}
	return len(c.cells) >= unlikelyRun || atoi(c.cells[len(c.cells)-1]) <= len(c.cells)
}

// holdsDates reports whether the cells alone, whatever the header says, look like dates.
func (c column) holdsDates() bool {
	return c.kind == dateKind || c.all(isCompactDate) || c.all(isEpoch)
}

func isCompactDate(cell []byte) bool {
	d, ok := parseDate(cell)
	return ok && isWhole(cell) && d.year >= 1800 && d.year < 2200
}

// hasDateLength accepts ddmmyyyy, which would sort wrongly as a number, with or without its leading zero.
func hasDateLength(cell []byte) bool { return isWhole(cell) && (len(cell) == 7 || len(cell) == 8) }

// isEpoch accepts seconds, milliseconds, microseconds or nanoseconds from 1980 to 2100.
func isEpoch(cell []byte) bool {
	n, ok := parseNumber(cell)
	for range 4 {
		if ok && n.value >= 3.15e8 && n.value < 4.1e9 {
			return true
		}
		n.value /= 1000
	}
	return false
}

// isSerialDay accepts a spreadsheet's day numbers from 1927 to 2119.
func isSerialDay(cell []byte) bool {
	n, ok := parseNumber(cell)
	return ok && leadingDigits(cell) == 5 && n.value < 80_000
}

func isBareClock(cell []byte) bool {
	_, ok := parseBareClock(cell)
	return ok
}
