package record

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"

	"bookscope/internal/data/table"
	"bookscope/internal/text"
)

// shown is the index of the step that a market shows after this many.
func (r *Record) shown(row int64) int { return int(max(0, min(row, r.Rows())-1)) }

// localTime is the time of a step as the file writes it.
func (r *Record) localTime(step int) int64 {
	if r.starts == nil {
		return r.rowTime(step) + r.times.Zone
	}
	passed, _ := slices.BinarySearch(r.breaks, step+1)
	if passed > 0 {
		step -= r.breaks[passed-1]
	}
	return r.starts[passed] + int64(step)*r.Every.Microseconds() + r.times.Zone
}

// midnight is the start of the day that t is in.
func midnight(t int64) int64 { return t - (t%table.Day+table.Day)%table.Day }

// Clock writes the time after this many steps, with the day if the record has several. It is "" if
// the record has no times.
func (r *Record) Clock(row int64) string {
	if !r.times.HasClock() {
		return ""
	}
	return r.clock(r.localTime(r.shown(row)), r.localTime(0), r.localTime(len(r.steps)-1))
}

// clock writes a time of a record that runs from first to last.
func (r *Record) clock(now, first, last int64) string {
	at := time.UnixMicro(now).UTC()
	switch clock := at.Format("15:04:05.000"); {
	case midnight(last) == midnight(first):
		return clock
	case r.times.HasDates():
		return at.Format(time.DateOnly) + " " + clock
	default:
		return fmt.Sprintf("day %d %s", (now-midnight(first))/table.Day+1, clock)
	}
}

// Find returns the first row at or after a place: a time such as 10:30, a date, both, a row's
// number, or a share such as 50%. A time of day is its first occurrence in the record.
func (r *Record) Find(s string) (row int64, err error) {
	number, percent := strings.CutSuffix(strings.TrimSpace(s), "%")
	if v, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(number), ",", ""), 64); err == nil {
		if percent {
			v *= float64(r.Rows()) / 100
		}
		v = math.Round(v)
		if !(v >= 0 && v <= float64(r.Rows())) {
			return 0, fmt.Errorf("the record has %s", text.Count(len(r.steps), "row"))
		}
		return int64(v), nil
	}
	var day int64 // as Clock numbers them in a record without dates
	if _, err := fmt.Sscanf(s, "day %d %s", &day, &s); err != nil || day < 1 || day > table.MaxRows {
		day = 0
	}
	typed, ok := table.ParseTime(s)
	at, placed := r.times.Local(typed)
	dated := typed.Dated
	switch {
	case !r.times.HasClock():
		return 0, errors.New("the record has no times; give a row's number, or a share such as 50%")
	case !ok || !placed || dated && !r.times.HasDates():
		return 0, fmt.Errorf("give a time such as %s, a row's number, or a share such as 50%%", r.Clock(1))
	}
	const margin = 5 * minute // 9:30 and 16:00 are just outside a day of trading
	first, last := r.localTime(0), r.localTime(len(r.steps)-1)
	if dated && at == midnight(first) {
		return 1, nil
	}
	if !dated {
		at += midnight(first) + max(0, day-1)*table.Day
		if at < first-margin && day == 0 {
			at += table.Day
		}
	}
	if at < first-margin || at > last+margin {
		return 0, fmt.Errorf("the record runs from %s to %s", r.Clock(1), r.Clock(r.Rows()))
	}
	return int64(sort.Search(len(r.steps)-1, func(step int) bool { return r.localTime(step) >= at })) + 1, nil
}
