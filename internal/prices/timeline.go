package prices

import (
	"fmt"
	"math"
	"time"
)

const (
	dayMicros = int64(24 * time.Hour / time.Microsecond)
	// centuryMicros has 25 leap days, which is true from 1901 to 2099.
	centuryMicros = 36525 * dayMicros
)

// timeStyle is how a column tells the time.
type timeStyle uint8

const (
	noTimes      timeStyle = iota
	writtenDates           // 2024-03-14, 14 Mar 2024, 20240314
	numericDates           // epoch times in any unit, or a spreadsheet's day numbers
	counter                // steps, years or other numbers that may start over, so are never sorted
	clockOnly              // times of day, which start over at midnight
)

// timeline turns the date cells into sort keys, and learns the order of day and month from them.
type timeline struct {
	style timeStyle
	order dayOrder
	proof witness // the date that showed the order; none if --dates gave it

	shortYear witness // the first date with a two-digit year
	lastYear  int     // in full
	yearFirst trend   // of those dates if they were yy/mm/dd
	notYMD    bool    // some date cannot be yy/mm/dd
}

// parse reads the date cell and, where the file has one, the cell with the time of day.
func (t *timeline) parse(cell, clockCell []byte) (d date, key int64, ok bool) {
	var clock time.Duration
	if len(clockCell) > 0 {
		if clock, ok = parseBareClock(clockCell); !ok {
			return date{}, 0, false
		}
	}
	switch t.style {
	case writtenDates:
		d, ok = parseDate(cell)
		d.clock += clock
		return d, 0, ok
	case clockOnly:
		clock, ok = parseClock(cell)
		return date{}, int64(clock), ok
	default:
		n, ok := parseNumber(cell)
		if n.open != anyMark {
			n.value /= 1000 // 1.125 seconds comes before 1.25
		}
		return date{}, orderedBits(n.value + clock.Hours()/24), ok
	}
}

// orderedBits maps floats to integers in the same order, so the unit of a time need not be known.
func orderedBits(v float64) int64 {
	bits := int64(math.Float64bits(math.Abs(v)))
	if v < 0 {
		return -bits
	}
	return bits
}

// place sets the key of a row from its written date.
func (t *timeline) place(r *row, d date, cell []byte) error {
	if err := t.observeOrder(d.needs, int(r.line), cell); err != nil {
		return err
	}
	midnight := d.midnight().UnixMicro()
	r.key = midnight + d.clock.Microseconds()
	if d.open {
		swapped := d
		swapped.day, swapped.month = d.month, d.day
		r.monthFirstDays = int16((swapped.midnight().UnixMicro() - midnight) / dayMicros)
	}
	if !d.shortYear {
		t.lastYear, t.notYMD = d.year, true
		return nil
	}
	t.shortYear.keepFirst(int(r.line), cell)
	r.key += t.centuriesFrom2000(d.year) * centuryMicros
	t.notYMD = t.notYMD || !d.open && d.needs != dayFirst || d.year < 1 || d.year > 31
	t.yearFirst.add(int64(d.day*10000+d.month*100+d.year)*dayMicros + d.clock.Microseconds())
	return nil
}

// centuriesFrom2000 puts a two-digit year nearest to the row before. A fixed pivot would cut a long
// series in two and swap the halves.
func (t *timeline) centuriesFrom2000(year int) int64 {
	if t.lastYear == 0 {
		t.lastYear = 2000
	}
	centuries := int(math.Round(float64(t.lastYear-2000-year) / 100))
	t.lastYear = 2000 + 100*centuries + year
	return int64(centuries)
}

func (t *timeline) observeOrder(needs dayOrder, line int, cell []byte) error {
	switch {
	case needs == anyOrder || needs == t.order:
		return nil
	case t.order == anyOrder:
		t.order = needs
		t.proof.keepFirst(line, cell)
		return nil
	case t.proof.line > 0:
		return fmt.Errorf("line %d: %s has day and month the other way round from %s on line %d; write them alike, or pass --dates none",
			line, quote(cell), t.proof.quoted, t.proof.line)
	case needs == dayFirst:
		return fmt.Errorf("line %d: %s does not fit --dates mdy; try --dates dmy", line, quote(cell))
	default:
		return fmt.Errorf("line %d: %s does not fit --dates dmy; try --dates mdy", line, quote(cell))
	}
}

// trend is the directions in which a sequence of keys has moved.
type trend struct {
	last                int64
	started, rose, fell bool
}

func (t *trend) add(key int64) {
	if t.started {
		t.rose = t.rose || key > t.last
		t.fell = t.fell || key < t.last
	}
	t.last, t.started = key, true
}

func (t *trend) mixed() bool { return t.rose && t.fell }
