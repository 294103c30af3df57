package table

import (
	"fmt"
	"math"
	"slices"
	"time"

	"bookscope/internal/text"
)

// Day is a day in the unit of Times.Keys.
const Day = int64(24 * time.Hour / time.Microsecond)

const (
	century = 36525 * Day // has 25 leap days, which is true from 1901 to 2099
	// serialDayOf1970 is a spreadsheet's number for the first day of 1970.
	serialDayOf1970 = 25569
)

// timeline is what the rows so far have shown of their times.
type timeline struct {
	now         date  // of the row in hand, if its date is written out
	key         int64 // of that row otherwise
	epochUnit   float64
	zoneChanges bool // so the file has allowed for summer time

	order  dayOrder
	proof  witness // the date that showed the order; none if --dates gave it
	shifts []int16 // the days by which each key moves if the month comes first, until the order is known

	shortYear            witness // the first date with a two-digit year
	lastYear             int     // in full
	lastYMD              int64   // the latest of those dates if they were yy/mm/dd
	roseAsYMD, fellAsYMD bool
	notYMD               bool // some date cannot be yy/mm/dd
}

// parse reads a row's time, and reports whether it has one.
func (t *Times) parse(r *Row) (ok bool) {
	var clock timeOfDay
	if cell := r.At(t.clock); len(cell) > 0 {
		if clock, ok = parseBareClock(cell); !ok {
			return false
		}
	}
	switch cell := r.At(t.date); t.style {
	case writtenDates:
		t.now, ok = parseDate(cell)
		t.now.clock.local += clock.local
		t.now.clock.zone += clock.zone
	case splitDates:
		t.now = date{year: atoi(cell), month: 1, day: 1, clock: clock}
		if t.month != None {
			t.now.month = monthOf(r.At(t.month))
		}
		if t.day != None {
			t.now.day = atoi(r.At(t.day))
		}
		ok = len(cell) == 4 && isWhole(cell) && (t.day == None || isWhole(r.At(t.day))) && t.now.exists()
	case clockOnly:
		t.now.clock, ok = parseBareClock(cell)
		t.key = t.now.clock.utc()
	default:
		var n number
		if n, ok = parseNumber(cell); ok {
			t.now.clock = clock
			t.key = t.keyOf(n.with(n.open)) + clock.utc() // 1.125 seconds comes before 1.25
		}
	}
	for _, part := range t.parts {
		ok = ok && part.join(t, r.At(part.column))
	}
	return ok
}

// keyOf turns a time that is a number into a key.
func (t *Times) keyOf(v float64) int64 {
	switch t.style {
	case counter:
		return orderedBits(v)
	case serialDays:
		v = math.Round((v-serialDayOf1970)*86400e3) * 1e3 // a spreadsheet keeps milliseconds
	case epochTimes:
		v *= t.unitOf(v)
	default:
		v *= 1e6
	}
	return int64(math.Round(max(-1<<61, min(v, 1<<61))))
}

// unitOf returns the microseconds in the unit of an epoch time. The unit may change within a file,
// as Binance's did, but only where that keeps the row near the one before.
func (t *Times) unitOf(v float64) float64 {
	near := func(unit float64) bool { return math.Abs(v*unit-float64(t.key)) < float64(366*Day) }
	if !near(t.epochUnit) || t.epochUnit == 0 {
		if unit := epochUnit(v); unit != 0 && (t.epochUnit == 0 || near(unit)) {
			t.epochUnit = unit
		}
	}
	return t.epochUnit
}

// orderedBits maps floats to integers in the same order, so the unit of a count need not be known.
func orderedBits(v float64) int64 {
	bits := int64(math.Float64bits(math.Abs(v)))
	if v < 0 {
		return -bits
	}
	return bits
}

// Add keeps the row that Each has just read.
func (t *Times) Add(r *Row) {
	if len(t.Lines) == 0 {
		t.Zone = t.now.clock.zone.Microseconds()
	}
	t.zoneChanges = t.zoneChanges || t.now.clock.zone.Microseconds() != t.Zone
	t.Lines = Append(t.Lines, int32(r.Line))
	for i := len(t.followed) - 1; i >= 0; i-- {
		if !t.followed[i].add(r) {
			t.followed = slices.Delete(t.followed, i, i+1)
		}
	}
	switch t.style {
	case noTimes:
	case writtenDates, splitDates:
		t.Keys = Append(t.Keys, t.place(r))
	default:
		t.Keys = Append(t.Keys, t.key)
	}
}

// place returns the key of a written date. While the order is unknown, the day comes first.
func (t *Times) place(r *Row) int64 {
	d := t.now
	key := d.midnight().UnixMicro()
	if d.open && t.order != dayFirst {
		swapped := d
		swapped.day, swapped.month = d.month, d.day
		if other := swapped.midnight().UnixMicro(); t.order == monthFirst {
			key = other
		} else {
			for len(t.shifts) < len(t.Keys) {
				t.shifts = Append(t.shifts, 0)
			}
			t.shifts = Append(t.shifts, int16((other-key)/Day))
		}
	}
	key += d.clock.utc()
	if !d.shortYear {
		t.lastYear, t.notYMD = d.year, true
		return key
	}
	t.shortYear.keepFirst(r.Line, r.At(t.date))
	t.notYMD = t.notYMD || !d.open && d.needs != dayFirst || d.year < 1 || d.year > 31
	asYMD := int64(d.day*10000+d.month*100+d.year)*Day + d.clock.utc()
	if t.shortYear.line != r.Line {
		t.roseAsYMD, t.fellAsYMD = t.roseAsYMD || asYMD > t.lastYMD, t.fellAsYMD || asYMD < t.lastYMD
	}
	t.lastYMD = asYMD
	return key + t.centuriesFrom2000(d.year)*century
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

// observeOrder learns the order of day and month from the row in hand.
func (t *Times) observeOrder(r *Row) error {
	switch needs, cell := t.now.needs, r.At(t.date); {
	case needs == anyOrder || needs == t.order:
		return nil
	case t.order == anyOrder:
		t.order = needs
		t.proof.keepFirst(r.Line, cell)
		return nil
	case t.proof.line > 0:
		return fmt.Errorf("line %d: %s has day and month the other way round from %s on line %d; write them alike, or pass --dates none",
			r.Line, text.Quote(cell), t.proof.quoted, t.proof.line)
	case needs == dayFirst:
		return fmt.Errorf("line %d: %s does not fit --dates mdy; try --dates dmy", r.Line, text.Quote(cell))
	default:
		return fmt.Errorf("line %d: %s does not fit --dates dmy; try --dates mdy", r.Line, text.Quote(cell))
	}
}
