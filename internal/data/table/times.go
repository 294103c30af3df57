package table

import (
	"slices"
	"strings"
)

// timeStyle is how a table tells the time.
type timeStyle uint8

const (
	noTimes      timeStyle = iota
	counter                // steps, years or other numbers that may start over, so are never sorted
	seconds                // a counter of seconds, as after midnight
	clockOnly              // times of day, which start over at midnight
	writtenDates           // 2024-03-14, 14 Mar 2024, 20240314
	splitDates             // a column each for the year, and perhaps the month and the day
	epochTimes             // in any unit
	serialDays             // a spreadsheet's day numbers
)

// Times gathers the time and the line of each row that is kept.
type Times struct {
	// Keys order the rows, and are nil without times. If the table has a clock they are in
	// microseconds: since 1970 in UTC if it has dates, and otherwise since midnight.
	Keys  []int64
	Lines []int32
	Zone  int64 // what to add to a key for the time as the first row writes it

	table      *Table
	style      timeStyle
	date       int // the year's column, if the date is split
	month, day int
	clock      int
	parts      []clockPart
	timeline

	labels, followed []*labels // every column that may tell series apart, and those that Add still looks at
	found            finding
}

// Exist reports whether anything orders the rows.
func (t *Times) Exist() bool { return t.style != noTimes }

// HasClock reports whether the keys are times, not just a count.
func (t *Times) HasClock() bool { return t.style >= seconds }

// HasDates reports whether the keys tell the day.
func (t *Times) HasDates() bool { return t.style >= writtenDates }

// Uses reports whether a column is part of the time.
func (t *Times) Uses(column int) bool {
	return column != None && slices.Contains([]int{t.date, t.month, t.day, t.clock}, column) ||
		slices.ContainsFunc(t.parts, func(p clockPart) bool { return p.column == column })
}

func (t *Table) newTimes(style timeStyle, column int) *Times {
	return &Times{table: t, style: style, date: column, month: None, day: None, clock: None, timeline: timeline{order: dateOptions[t.options.Dates]}}
}

// NoTimes is for a table that is known to have none.
func (t *Table) NoTimes() *Times { return t.newTimes(noTimes, None) }

// Seconds is for a table whose column is known to hold the time of day, in seconds or written out.
func (t *Table) Seconds(column int) *Times {
	if t.Columns[column].Kind == Clock {
		return t.newTimes(clockOnly, column)
	}
	return t.newTimes(seconds, column)
}

// clockNames are those under which a number such as 93015 is a time of day.
var clockNames = strings.Fields("time updatetime tradetime quotetime ticktime mdtime zeit uhrzeit heure hora ora 时间 時間 時刻 시간 время")

// FindTimes prefers real dates to counters, and among them the column that tells most rows apart.
// The column that was asked for as a value, if any, is not a candidate. With --dates none the
// columns are still found, but not read.
func (t *Table) FindTimes(value int) *Times {
	best, bestScore := t.NoTimes(), []int{0, 0}
	for i, c := range t.Columns {
		style := t.timeStyle(i)
		if style == noTimes || i == value {
			continue
		}
		score := []int{1, c.distinct()}
		if style >= writtenDates && c.Kind != Text {
			score[0] = 2
		}
		if slices.Compare(score, bestScore) > 0 {
			best, bestScore = t.newTimes(style, i), score
		}
	}
	if split := t.findSplitDate(); split != nil && bestScore[0] < 2 && !split.Uses(value) {
		best = split
	}
	// A date that has its own time of day needs no other.
	if best.HasDates() && best.style != epochTimes && !t.Columns[best.date].All(hasClock) {
		best.clock = t.Index(func(c Column) bool { return c.Kind == Clock || c.Name.Is(clockNames...) && c.All(isBareClock) })
		if best.clock == best.date {
			best.clock = None
		}
	}
	if best.HasClock() {
		best.findParts(value)
	}
	if t.options.Dates == "none" {
		best.style = noTimes
	}
	return best
}

func (t *Table) findSplitDate() *Times {
	part := func(names string, test func([]byte) bool) int {
		return t.Index(func(c Column) bool { return c.Name.Is(strings.Fields(names)...) && c.All(test) })
	}
	split := t.newTimes(splitDates, part("year yr yyyy jahr année año anno ano 年 年份", func(cell []byte) bool { return len(cell) == 4 && isWhole(cell) }))
	split.month = part("month mon mo mm monat mois mes mese mês 月 月份", func(cell []byte) bool { return monthOf(cell) > 0 })
	split.day = part("day dd tag jour día giorno dia 日", isWhole)
	// A year that several rows share, with no month to part them, is only a counter.
	if split.date == None || split.month == None && (split.day != None || t.Columns[split.date].distinct() < len(t.Columns[split.date].cells)) {
		return nil
	}
	return split
}

// monthOf reads a month's number or name, and is 0 for anything else.
func monthOf(cell []byte) int {
	if isWhole(cell) && len(cell) <= 2 && atoi(cell) <= 12 {
		return atoi(cell)
	}
	return monthNumber(cell)
}

func hasClock(cell []byte) bool {
	d, ok := parseDate(cell)
	return ok && d.clock.local != 0
}

// timeStyle is noTimes unless column i could order the rows.
func (t *Table) timeStyle(i int) timeStyle {
	c := t.Columns[i]
	named := c.Name.IsTime()
	// Volumes can look like epoch times, so numbers count as dates only by their name or place.
	mayBeDates := len(t.Columns) > 1 && (named || i == t.usualTimeColumn() && c.Name.Rank() == Unranked && !c.Name.IsNeverPrice() ||
		len(c.Name) == 0 && t.header != nil)
	isDate := func(c Column) bool { return c.Kind == Date && !c.Name.Is(clockNames...) }
	switch {
	case c.Kind == Date && c.Name.Is(clockNames...) && c.All(isBareClock) && t.Index(isDate) != None: // 10.30.00, beside the date
		return noTimes
	case c.Kind == Date, mayBeDates && c.All(isCompactDate):
		return writtenDates
	case c.Kind == Clock:
		return clockOnly
	case mayBeDates && c.All(isEpoch):
		return epochTimes
	case !named || !mayBeDates || c.Kind == Missing:
		return noTimes
	case !c.Name.Is("time", "step", "t", "seconds") && c.All(isSerialDay):
		return serialDays
	case c.Name.Is("time") && c.All(func(cell []byte) bool { return len(cell) == len("hhmmssnnnnnnnnn") && isBareClock(cell) }):
		return clockOnly
	case c.Name.Is("seconds") && c.Kind == Number, c.Name.Is("time", "timestamp") && c.All(isSecondOfDay) && !c.All(isWhole):
		return seconds
	case c.Kind == Number && (!c.Name.Has("date", "datum") || !c.All(hasDateLength)):
		return counter
	}
	// The header promises dates that cannot be read. Ignoring them might leave the rows backwards.
	return writtenDates
}

// usualTimeColumn is the first, except in Binance's bookTicker, which starts with an id and ends in two times.
func (t *Table) usualTimeColumn() int {
	const width, time = 7, 5
	if !t.HasHeader() && len(t.Columns) == width && t.Columns[time].IsEpoch() && t.Columns[time+1].IsEpoch() {
		return time
	}
	return 0
}

func isSecondOfDay(cell []byte) bool {
	n, ok := parseNumber(cell)
	return ok && n.value >= 0 && n.with(n.open) <= 86400
}

// written is the row's time as the file has it.
func (t *Times) written(r *Row) string {
	return strings.Join(strings.Fields(string(slices.Concat(r.At(t.date), space, r.At(t.month), space, r.At(t.day), space, r.At(t.clock)))), " ")
}

var space = []byte(" ")
