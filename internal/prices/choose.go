package prices

import (
	"fmt"
	"slices"
	"strings"
)

// noColumn is the index of a column that the file does not have.
const noColumn = -1

// timeColumns says where and how the rows tell their time.
type timeColumns struct {
	style       timeStyle
	date, clock int
}

var noTimeColumns = timeColumns{noTimes, noColumn, noColumn}

// chooseTimes prefers real dates to counters, and among them the column that tells most rows apart.
// The column asked for as the price is not a candidate.
func (t table) chooseTimes(price int) timeColumns {
	best, bestScore := noTimeColumns, []int{0, 0}
	for i, c := range t.columns {
		style := t.timeStyle(i)
		if style == noTimes || i == price {
			continue
		}
		score := []int{1, c.distinct()}
		if style == numericDates || style == writtenDates && c.kind != textKind {
			score[0] = 2
		}
		if slices.Compare(score, bestScore) > 0 {
			best, bestScore = timeColumns{style, i, noColumn}, score
		}
	}
	if best.style == noTimes || best.style == clockOnly || best.style == counter {
		return best
	}
	// A date that has its own time of day needs no other.
	if t.columns[best.date].all(isEpoch) || t.columns[best.date].all(hasClock) {
		return best
	}
	best.clock = slices.IndexFunc(t.columns, func(c column) bool {
		return c.kind == clockKind || c.name.is("time") && c.all(isBareClock)
	})
	return best
}

func hasClock(cell []byte) bool {
	d, ok := parseDate(cell)
	return ok && d.clock != 0
}

// timeStyle is noTimes unless column i could order the rows.
func (t table) timeStyle(i int) timeStyle {
	c := t.columns[i]
	named := c.name.isTime()
	// Volumes can look like epoch times, so numbers count as dates only by their name or place.
	mayBeDates := len(t.columns) > 1 && (named || i == 0 && c.name.rank() == unranked && !c.name.isNeverPrice() ||
		len(c.name) == 0 && t.header != nil)
	switch {
	case c.kind == dateKind, mayBeDates && c.all(isCompactDate):
		return writtenDates
	case c.kind == clockKind:
		return clockOnly
	case mayBeDates && c.all(isEpoch), named && mayBeDates && !c.name.is("time", "step", "t") && c.all(isSerialDay):
		return numericDates
	case !named || !mayBeDates || c.kind == missingKind:
		return noTimes
	case c.kind == numberKind && (!c.name.has("date", "datum") || !c.all(hasDateLength)):
		return counter
	}
	// The header promises dates that cannot be read. Ignoring them might leave the rows backwards.
	return writtenDates
}

// findColumn resolves --column. A number beyond the last column may be a name, such as the ticker 7203.
func (t table) findColumn(o Options) (int, error) {
	var named, all []int
	wanted := strings.TrimSpace(o.Column)
	for i := range t.columns {
		all = append(all, i)
		if strings.EqualFold(string(t.header.cell(i)), wanted) {
			named = append(named, i)
		}
	}
	n, numbered := o.columnNumber()
	switch inRange := numbered && n <= len(t.columns); {
	case len(named) == 1 && !inRange:
		return named[0], nil
	case inRange:
		return n - 1, nil
	case len(named) > 1:
		return noColumn, fmt.Errorf("several columns have that name; pass --column with the number of one: %s", t.list(named))
	}
	return noColumn, fmt.Errorf("there is no column %s; pass --column with one of: %s", quote(o.Column), t.list(all))
}

// choosePrice takes the column with the best name, or the only one that could hold prices.
func (t table) choosePrice(times timeColumns) (int, error) {
	if t.isBinance() {
		return binanceClose, nil
	}
	var candidates, numeric []int
	best := unranked
	for i, c := range t.columns {
		if i == times.date || i == times.clock || c.kind == dateKind || c.kind == clockKind {
			continue
		}
		if c.kind == numberKind {
			numeric = append(numeric, i)
		}
		switch rank := c.name.rank(); {
		case !t.mayHoldPrices(c) || rank < best:
		case rank > best:
			candidates, best = []int{i}, rank
		default:
			candidates = append(candidates, i)
		}
	}
	number := t.sample.lines[t.start].number
	if len(t.headerLines) > 0 {
		number = t.headerLines[0].number
	}
	switch {
	case len(candidates) == 1:
		return candidates[0], nil
	case len(candidates) > 1:
		return noColumn, fmt.Errorf("line %d: several columns could be the price; pass --column with one of: %s", number, t.list(candidates))
	case len(numeric) > 0:
		return noColumn, fmt.Errorf("line %d: no column looks like a price; pass --column with one of: %s", number, t.list(numeric))
	}
	first := t.sample.lines[t.start]
	return noColumn, fmt.Errorf("line %d: %s holds no price; the file needs a column of numbers", first.number, quote(first.text))
}

func (t table) mayHoldPrices(c column) bool {
	switch {
	case c.name.rank() != unranked:
		// An unreadable close is to be reported, not passed over for the open. But "Price type" is text.
		return c.kind != textKind || !c.all(func(cell []byte) bool { return countDigits(cell) == 0 })
	case len(t.columns) == 1:
		return c.kind == numberKind
	case c.name.isNeverPrice() || c.name.isTime() || c.name.isTicker():
		return false
	case c.kind == missingKind:
		return len(c.name) > 0 && !t.sample.whole // its series may start further down
	}
	return c.kind == numberKind
}

// withoutRowNumbers hides a first column that only numbers the rows from choosePrice.
func (t table) withoutRowNumbers() table {
	if c := t.columns[0]; len(t.columns) > 1 && c.name.isRowNumber() && c.counts() && atoi(c.cells[0]) <= 1 {
		t.columns = slices.Concat([]column{{}}, t.columns[1:])
	}
	return t
}

// Binance's candles have no header. They give the opening and the closing time of each.
const (
	binanceWidth     = 12
	binanceClose     = 4
	binanceCloseTime = 6
)

func (t table) isBinance() bool {
	return t.header == nil && len(t.columns) >= binanceWidth &&
		t.columns[0].all(isEpoch) && t.columns[binanceCloseTime].all(isEpoch)
}

// list names columns for a message, by number where a name is missing or is not the only one.
func (t table) list(columns []int) string {
	const room = 320 // enough for the ECB's forty currencies
	var labels []string
	for done, i := range columns {
		if listed := strings.Join(labels, ", "); len(listed) > room {
			return fmt.Sprintf("%s and %d more", listed, len(columns)-done)
		}
		cell := t.header.cell(i)
		same := func(other []byte) bool { return strings.EqualFold(string(other), string(cell)) }
		switch {
		case len(cell) == 0:
			labels = append(labels, fmt.Sprint(i+1))
		case slices.ContainsFunc(t.header[:i], same) || slices.ContainsFunc(t.header[i+1:], same):
			labels = append(labels, fmt.Sprintf("%d (%s)", i+1, quote(cell)))
		default:
			labels = append(labels, quote(cell))
		}
	}
	return strings.Join(labels, ", ")
}
