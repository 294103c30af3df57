package table

import (
	"bytes"
	"time"
	"unicode"
)

// dayOrder is the order of day and month in a date such as 01/02/2024.
type dayOrder uint8

const (
	anyOrder dayOrder = iota
	dayFirst
	monthFirst
)

// date is a parsed cell. time.Parse would need a layout for each spelling, and allocates on a miss.
type date struct {
	year, month, day int
	clock            timeOfDay
	shortYear        bool     // the year has two digits, and no century yet
	needs            dayOrder // the only order in which the cell is a date
	open             bool     // day and month may be the other way round
}

// datePart is a number or a month name.
type datePart struct {
	value, digits int // a month name has no digits
}

// parseDate reads a day, month or quarter, with an optional time and zone.
func parseDate(cell []byte) (date, bool) {
	var parts [3]datePart
	var spaced, named bool // a space follows a number; the month has a name
	n, rest := 0, cell
	for n < len(parts) && len(rest) > 0 {
		digits := leadingDigits(rest)
		switch {
		case digits == 8 && n == 0:
			v := atoi(rest[:digits])
			parts, n = [3]datePart{{v / 10000, 4}, {v / 100 % 100, 2}, {v % 100, 2}}, 3
			rest = rest[digits:]
		case digits == 3 || digits > 4:
			return date{}, false
		case digits > 0:
			parts[n] = datePart{atoi(rest[:digits]), digits}
			n, rest = n+1, rest[digits:]
			spaced = spaced || n < len(parts) && bytes.HasPrefix(rest, []byte(" ")) && !bytes.HasPrefix(rest, []byte(" Q"))
		case isDatePunctuation(rest[0]):
			if len(rest) == len(cell) {
				return date{}, false
			}
			rest = rest[1:]
		default:
			word := rest[:len(rest)-len(bytes.TrimLeftFunc(rest, unicode.IsLetter))]
			rest = rest[len(word):]
			if month := monthNumber(word); month > 0 {
				parts[n] = datePart{value: month}
				n, named = n+1, true
			} else if !isOneOf(word, dateFillers) {
				return date{}, false
			}
		}
	}
	if spaced && !named {
		return date{}, false // 10 11 12 is three numbers
	}
	if n == 2 {
		return monthDate(parts[0], parts[1])
	}
	d, ok := dayDate(parts[0], parts[1], parts[2])
	if rest = bytes.TrimLeft(bytes.TrimPrefix(bytes.TrimPrefix(rest, []byte("日")), []byte("일")), " ,.Tt_-D"); ok && len(rest) > 0 {
		d.clock, ok = parseTimeAfterDate(rest)
	}
	return d, ok
}

func isDatePunctuation(b byte) bool { return b == '-' || b == '/' || b == '.' || b == ' ' || b == ',' }

// monthDate reads 2024-03, Mar 2024 and, since only the order matters, 2024-Q1.
func monthDate(year, month datePart) (date, bool) {
	if month.digits == 4 {
		year, month = month, year
	}
	d := date{year: year.value, month: month.value, day: 1}
	return d, year.digits == 4 && month.digits <= 2 && d.exists()
}

func dayDate(a, b, c datePart) (date, bool) {
	if a.digits == 4 {
		d := date{year: a.value, month: b.value, day: c.value}
		return d, c.digits > 0 && d.exists()
	}
	d := date{year: c.value, month: b.value, day: a.value, shortYear: c.digits == 2}
	switch {
	case c.digits < 2 || a.digits == 0 && b.digits == 0:
		return date{}, false
	case a.digits == 0:
		d.month, d.day = d.day, d.month
	case b.digits == 0:
	case b.value > 12:
		d.month, d.day, d.needs = d.day, d.month, monthFirst
	case a.value > 12:
		d.needs = dayFirst
	default:
		d.open = true
	}
	return d, d.exists()
}

func (d date) exists() bool {
	if d.month < 1 || d.month > 12 || d.day < 1 {
		return false
	}
	return d.day <= 28 || d.midnight().Day() == d.day
}

// midnight places a two-digit year in the 2000s.
func (d date) midnight() time.Time {
	if d.shortYear {
		d.year += 2000
	}
	return time.Date(d.year, time.Month(d.month), d.day, 0, 0, 0, 0, time.UTC)
}
