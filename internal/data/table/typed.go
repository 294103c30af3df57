package table

import (
	"regexp"
)

// Typed is a date, a time of day or both, as a user gives it.
type Typed struct {
	At    int64 // in microseconds since 1970 or, without a date, since midnight
	Dated bool
	Zoned bool // it names a zone, and At is in UTC
}

var (
	bareHour = regexp.MustCompile(`(?i)(^|[ T])(\d\d?) ?([ap]m)\b`)
	zoneName = regexp.MustCompile(`[A-Za-z]+$`)
)

// ParseTime refuses what it would have to guess: the order of day and month, and a zone that it does not know.
func ParseTime(text string) (_ Typed, ok bool) {
	cell := bareHour.ReplaceAll(trim([]byte(text)), []byte("$1$2:00$3"))
	var typed Typed
	clock, ok := parseClock(cell)
	if !ok {
		d, isDate := parseDate(cell)
		clock, ok = d.clock, isDate && (!d.open || d.day == d.month)
		typed = Typed{At: d.midnight().UnixMicro(), Dated: true}
	}
	typed.At, typed.Zoned = typed.At+clock.utc(), clock.zoned
	_, known := zoneHours[string(zoneName.Find(cell))]
	return typed, ok && (!clock.zoned || known || isDigit(cell[len(cell)-1]))
}

// Local returns a typed time as the table's first row would write it. It fails if only the former has a zone.
func (t *Times) Local(typed Typed) (at int64, ok bool) {
	if !typed.Zoned {
		return typed.At, true
	}
	at = typed.At + t.Zone
	if !typed.Dated {
		at = (at%Day + Day) % Day
	}
	return at, t.style == epochTimes || t.now.clock.zoned
}
