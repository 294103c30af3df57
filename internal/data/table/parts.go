package table

import (
	"slices"
	"strings"
	"time"
)

// clockPart is a column that holds a part of the time: a number of some unit or, if that is 0, AM, PM or a zone.
type clockPart struct {
	column int
	unit   time.Duration
}

// clockUnits are in falling order. A column joins only a time that is in whole multiples of within.
var clockUnits = []struct {
	unit, within time.Duration
	words        string
}{
	{time.Hour, 24 * time.Hour, "hour hours hr hh stunde heure hora"},
	{time.Minute, time.Hour, "minute minutes min minuto"},
	{time.Second, time.Minute, "second seconds sec secs ss sekunde seconde"},
	{time.Millisecond, time.Second, "ms msec msecs milli millis millisec millisecs millisecond milliseconds 毫秒 最后修改毫秒"},
	{time.Microsecond, time.Millisecond, "us μs usec usecs micro micros microsec microsecond microseconds 微秒"},
	{time.Nanosecond, time.Millisecond, "ns nsec nano nanos nanosec nanosecond nanoseconds"},
}

// clockWords may stand beside a unit, as in UpdateMillisec and ms_of_day. Others, as in latency_ms, may not.
var clockWords = strings.Fields("update time timestamp ts of day trade quote tick event exchange exch part")

// findParts joins the columns that make the time finer.
func (t *Times) findParts(value int) {
	join := func(unit time.Duration, test func(i int, c Column) bool) {
		for i, c := range t.table.Columns {
			if i != value && !t.Uses(i) && test(i, c) {
				t.parts = append(t.parts, clockPart{i, unit})
				return
			}
		}
	}
	for _, u := range clockUnits {
		words := strings.Fields(u.words)
		join(u.unit, func(i int, c Column) bool {
			rest := slices.DeleteFunc(slices.Clone(c.Name), func(word string) bool { return slices.Contains(clockWords, word) })
			named := rest.Is(words...) && (!rest.Is("min") || len(t.parts) > 0) // or it is the lowest price
			if (u.unit == time.Second || u.unit == time.Millisecond) && t.HasDates() && c.Name.Is(clockNames...) {
				named = t.isMultipleOf(24 * time.Hour) // it counts from midnight, beside a date alone
			}
			withinDay := func(v float64) bool { return v >= 0 && v*float64(u.unit) <= float64(24*time.Hour) }
			return c.Kind == Number && (named || u.unit == time.Millisecond && t.countsMilliseconds(i)) &&
				t.table.Mostly(i, withinDay) && t.isMultipleOf(u.within)
		})
	}
	join(0, func(_ int, c Column) bool { return c.All(isMeridiem) })
	join(0, func(_ int, c Column) bool {
		return c.Name.Has("zone", "tz", "timezone") && c.All(func(cell []byte) bool { return zoneHours[string(cell)] != 0 })
	})
}

// sampleTimes returns the times of the first rows, without any date that is written out.
func (t *Times) sampleTimes() []int64 {
	trial, keys := *t, []int64(nil)
	for _, cells := range t.table.rows[t.table.start:] {
		trial.key = 0
		trial.parse(&Row{Cells: cells})
		if t.style == writtenDates || t.style == splitDates {
			trial.key = trial.now.clock.local.Microseconds()
		}
		keys = append(keys, trial.key)
	}
	return keys
}

func (t *Times) isMultipleOf(unit time.Duration) bool {
	return !slices.ContainsFunc(t.sampleTimes(), func(key int64) bool { return key%unit.Microseconds() != 0 })
}

// countsMilliseconds reports whether the column after the time rises within each second, below 1000, and then starts over.
func (t *Times) countsMilliseconds(column int) bool {
	if column != max(t.date, t.clock)+1 || t.table.Columns[column].Name.isMeasure() || !t.table.Columns[column].All(isWhole) {
		return false
	}
	keys, values := t.sampleTimes(), t.table.Sample(column)
	if keys[len(keys)-1] < keys[0] {
		slices.Reverse(keys)
		slices.Reverse(values)
	}
	rises, restarts := 0, 0
	for i := 1; i < len(keys); i++ {
		switch {
		case values[i] > 999, keys[i] == keys[i-1] && values[i] < values[i-1]:
			return false
		case keys[i] == keys[i-1] && values[i] > values[i-1]:
			rises++
		case values[i] < values[i-1]-200:
			restarts++
		}
	}
	return rises >= 20 && restarts > 0
}

func isMeridiem(cell []byte) bool { return isOneOf(cell, []string{"am", "pm"}) }

// join adds a cell to the time of the row in hand, and reports whether it could.
func (p clockPart) join(t *Times, cell []byte) bool {
	var later time.Duration
	switch {
	case len(cell) == 0:
	case p.unit > 0:
		n, ok := parseNumber(cell)
		later = time.Duration(n.with(n.open) * float64(p.unit))
		if !ok || later < 0 || later > 24*time.Hour {
			return false
		}
	case isMeridiem(cell):
		later = t.now.clock.local%(12*time.Hour) - t.now.clock.local
		if cell[0] == 'p' || cell[0] == 'P' {
			later += 12 * time.Hour
		}
	default:
		zone := zoneHours[string(cell)] * time.Hour
		t.key -= (zone - t.now.clock.zone).Microseconds()
		t.now.clock.zone, t.now.clock.zoned = zone, true
	}
	t.now.clock.local += later
	t.key += later.Microseconds()
	return true
}
