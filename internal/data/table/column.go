package table

import "slices"

// tally counts cells by kind.
type tally [kinds]int

// usual is the commonest kind among the cells that hold something.
func (t tally) usual() Kind {
	most := slices.Max(t[Number:])
	if most == 0 {
		return Missing
	}
	return Number + Kind(slices.Index(t[Number:], most))
}

// Column is what the sample shows of one column.
type Column struct {
	Name  Name
	Kind  Kind
	cells [][]byte // those of its kind
}

func newColumn(header []byte, rows []Cells, index int) Column {
	var t tally
	for _, r := range rows {
		// The lines of a footer do not get to outvote a short table.
		if r.has(Number) || r.has(Date) {
			t[kindOf(r.At(index))]++
		}
	}
	c := Column{Name: nameOf(header), Kind: t.usual()}
	for _, r := range rows {
		if cell := r.At(index); kindOf(cell) == c.Kind {
			c.cells = append(c.cells, cell)
		}
	}
	return c
}

// All reports whether the column has cells of its kind, and all of them pass a test.
func (c Column) All(test func(cell []byte) bool) bool {
	return len(c.cells) > 0 && !slices.ContainsFunc(c.cells, func(cell []byte) bool { return !test(cell) })
}

func (c Column) distinct() int {
	seen := map[string]bool{}
	for _, cell := range c.cells {
		seen[string(cell)] = true
	}
	return len(seen)
}

// Counts reports whether the column numbers the rows: it rises by one from 0 or 1, or rises for
// longer than a price is likely to.
func (c Column) Counts() bool {
	const shortest, unlikelyRun = 3, 12
	if len(c.cells) < shortest || !c.All(isWhole) {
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
func (c Column) holdsDates() bool {
	return c.Kind == Date || c.All(isCompactDate) || c.All(isEpoch)
}

func isCompactDate(cell []byte) bool {
	d, ok := parseDate(cell)
	return ok && isWhole(cell) && d.year >= 1800 && d.year < 2200
}

// hasDateLength accepts ddmmyyyy, which would sort wrongly as a number, with or without its leading zero.
func hasDateLength(cell []byte) bool { return isWhole(cell) && (len(cell) == 7 || len(cell) == 8) }

func isEpoch(cell []byte) bool {
	n, ok := parseNumber(cell)
	return ok && epochUnit(n.value) != 0
}

// epochUnit returns the microseconds in the unit that puts v between 1980 and 2100, or 0 if none does.
func epochUnit(v float64) float64 {
	for _, unit := range [...]float64{1e6, 1e3, 1, 1e-3} {
		if v*unit >= 3.15e14 && v*unit < 4.1e15 {
			return unit
		}
	}
	return 0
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
