package table

import (
	"bytes"
	"math"
	"time"
)

// zoneHours are the abbreviations whose change, in spring and autumn, could reorder rows.
var zoneHours = map[string]time.Duration{
	"Z": 0, "z": 0, "UTC": 0, "GMT": 0, "BST": 1, "CET": 1, "CEST": 2, "EET": 2, "EEST": 3,
	"EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7,
	"AEST": 10, "AEDT": 11,
}

// timeOfDay is a time as written, and the offset of its zone.
type timeOfDay struct {
	local, zone time.Duration
	zoned       bool // a zone is written
}

// utc is the time after midnight UTC, in microseconds.
func (t timeOfDay) utc() int64 { return (t.local - t.zone).Microseconds() }

// parseClock reads 9:30, 09:30:15.25 or 9:30 PM, with an optional zone.
func parseClock(text []byte) (timeOfDay, bool) {
	n := leadingDigits(text)
	if n < 1 || n > 2 || !startsWithSixtieths(text[n:]) {
		return timeOfDay{}, false
	}
	hour := atoi(text[:n])
	clock := time.Duration(atoi(text[n+1:n+3])) * time.Minute
	if text = text[n+3:]; startsWithSixtieths(text) {
		clock += time.Duration(atoi(text[1:3])) * time.Second
		text = text[3:]
	}
	if len(text) > 1 && (text[0] == '.' || text[0] == ',' || text[0] == ':') {
		unit := time.Second
		for text = text[1:]; len(text) > 0 && isDigit(text[0]); text = text[1:] {
			unit /= 10
			clock += unit * time.Duration(text[0]-'0')
		}
	}
	if text = trim(text); len(text) >= 2 && isOneOf(text[:2], []string{"am", "pm"}) {
		if hour %= 12; text[0] == 'p' || text[0] == 'P' {
			hour += 12
		}
		text = trim(text[2:])
	}
	offset, ok := parseZone(text)
	return timeOfDay{time.Duration(hour)*time.Hour + clock, offset, len(text) > 0}, ok && hour <= 24
}

// startsWithSixtieths accepts :00 to :60, the last for a leap second.
func startsWithSixtieths(text []byte) bool {
	return len(text) >= 3 && text[0] == ':' && leadingDigits(text[1:]) == 2 && atoi(text[1:3]) <= 60
}

// parseBareClock also reads hhmmss, whose leading zeros a spreadsheet may have dropped, and hhmmss or
// hmmss followed by three, six or nine decimals. It takes hhmm for mmss, which keeps the order.
func parseBareClock(text []byte) (timeOfDay, bool) {
	whole := min(len(text), len("hhmmss"))
	if len(text) > whole && len(text)%3 == 2 {
		whole--
	}
	if n := leadingDigits(text); n <= 2 && len(text) >= n+len(".mm.ss") && text[n] == '.' && text[n+3] == '.' {
		return parseClock(bytes.Replace(text, []byte("."), []byte(":"), 2)) // as Finnish and Italian spreadsheets write it
	}
	if !isWhole(text) || len(text) > whole+9 || (len(text)-whole)%3 != 0 {
		return parseClock(text)
	}
	v, decimals := atoi(text[:whole]), text[whole:]
	hour, minute, second := v/10000, v/100%100, v%100
	fraction := time.Duration(atoi(decimals) * int(math.Pow10(9-len(decimals))))
	return timeOfDay{local: time.Duration(hour*3600+minute*60+second)*time.Second + fraction}, hour <= 24 && minute < 60 && second < 60
}

// parseTimeAfterDate takes a time without colons only in full, lest it take a price for one.
func parseTimeAfterDate(text []byte) (timeOfDay, bool) {
	if bare := bytes.TrimSuffix(text, []byte("Z")); len(bare) == len("hhmmss") || len(bare) == len("hhmmssmmm") {
		return parseBareClock(bare)
	}
	return parseClock(text)
}

// parseZone reads a name, an offset, or both as in GMT+1 and +0100 CET.
func parseZone(text []byte) (time.Duration, bool) {
	if len(text) == 0 {
		return 0, true
	}
	sign := bytes.IndexAny(text, "+-")
	if sign < 0 {
		// Another name is taken to hold for the whole file, and so to leave the order alone.
		return zoneHours[string(text)] * time.Hour, countDigits(text) == 0 && len(text) <= 4
	}
	digits, name, _ := bytes.Cut(text[sign+1:], []byte(" "))
	hours, minutes, hasColon := bytes.Cut(digits, []byte(":"))
	if !hasColon && len(digits) == len("hhmm") {
		hours, minutes = digits[:2], digits[2:]
	}
	if countDigits(text[:sign])+countDigits(name) > 0 || !isWhole(hours) || len(hours) > 2 ||
		len(minutes) > 2 || leadingDigits(minutes) < len(minutes) {
		return 0, false
	}
	offset := time.Duration(atoi(hours))*time.Hour + time.Duration(atoi(minutes))*time.Minute
	if text[sign] == '-' {
		offset = -offset
	}
	return offset, true
}
