package table

import (
	"slices"
	"time"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/text"
)

// This file mends the keys of rows whose order is right although their times step back.

const (
	hour   = Day / 24
	minute = hour / 60
	jitter = minute // by which a row may be late, where the clock itself has not stepped
)

// midnight is the start of the day that t is in.
func midnight(t int64) int64 { return t - (t%Day+Day)%Day }

// local is the time of row i as the file writes it.
func (t *Times) local(i int) int64 { return t.Keys[i] + t.Zone }

func (t *Times) timeOfDay(i int) int64 { return t.local(i) - midnight(t.local(i)) }

// stepsBack returns the rows whose time is before that of the row above, by more than least.
func (t *Times) stepsBack(least int64) (rows []int) {
	for i := 1; i < len(t.Keys); i++ {
		if t.Keys[i] < t.Keys[i-1]-least {
			rows = append(rows, i)
		}
	}
	return rows
}

func every(rows []int, test func(i int) bool) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(i int) bool { return !test(i) })
}

func (t *Times) linesOf(rows []int) string {
	var tally anomaly.Tally
	for _, i := range rows {
		tally.Add(t.Lines[i])
	}
	return tally.Lines()
}

// mendNights moves the evening of a session that runs through midnight under one date to the day
// before, or its small hours to the day after. It does so only if that explains all these steps back.
func (t *Times) mendNights(backs []int, q rowPrices) bool {
	const evening = 16 * hour
	type stretch struct {
		from, to int
		days     int64
	}
	var moved []stretch
	var kept, sorted float64 // the moves where the two parts of a day meet, if trading has no pause to tell the order
	for _, i := range backs {
		date, from, to := midnight(t.local(i)), i, i
		for from > 0 && midnight(t.local(from-1)) == date && (from == i || t.Keys[from-1] <= t.Keys[from]+jitter) {
			from--
		}
		for to+1 < len(t.Keys) && midnight(t.local(to+1)) == date && t.Keys[to+1] >= t.Keys[to]-jitter {
			to++
		}
		if pause := t.Keys[from] - t.Keys[to]; pause < 15*minute || to > i && 2*pause < 3*(t.Keys[to]-t.Keys[to-1]) {
			kept, sorted = kept+q.distance(i-1, i), sorted+q.distance(to, from)
		}
		switch {
		case from == i || t.timeOfDay(i-1) < evening || t.Keys[to] > t.Keys[from]:
			return false
		case t.timeOfDay(from) >= evening && (from == 0 || t.Keys[from]-Day >= t.Keys[from-1]):
			moved = append(moved, stretch{from, i - 1, -1})
		case t.timeOfDay(to) < 7*hour && (to+1 == len(t.Keys) || t.Keys[to]+Day <= t.Keys[to+1]):
			moved = append(moved, stretch{i, to, 1})
		default:
			return false
		}
	}
	if kept > sorted {
		return false
	}
	for _, s := range moved {
		for i := s.from; i <= s.to; i++ {
			t.Keys[i] += s.days * Day
		}
	}
	t.table.notef("a night session runs through midnight under one date (%s), so the file's order is kept", t.linesOf(backs))
	return true
}

// setBackBy reports whether row i would follow the row above as its neighbours do, were the clock not set back by this much.
func (t *Times) setBackBy(i int, size int64) bool {
	const reach = 10
	var longest int64
	for j := max(1, i-reach); j < min(len(t.Keys), i+reach); j++ {
		longest = max(longest, t.Keys[j]-t.Keys[j-1])
	}
	step := t.Keys[i] + size - t.Keys[i-1]
	return step >= 0 && step <= min(size/2, 4*longest)
}

// isAutumnHour reports whether summer time may end on row i: the clock goes back an hour, at night,
// in spring or autumn, and the rows that follow are not those of that hour over again.
func (t *Times) isAutumnHour(i int, q rowPrices) bool {
	at := time.UnixMicro(t.local(i)).UTC()
	months := []time.Month{time.February, time.March, time.April, time.September, time.October, time.November}
	if t.zoneChanges || !t.setBackBy(i, hour) || (at.Hour()+1)%24 > 4 || !slices.Contains(months, at.Month()) && len(t.shifts) == 0 {
		return false
	}
	first := i - 1
	for first > 0 && t.Keys[first-1] >= t.Keys[i] && t.Keys[first-1] <= t.Keys[first] {
		first--
	}
	for k := 0; first+k < i && i+k < len(t.Keys); k++ {
		if t.Keys[first+k] != t.Keys[i+k] || q.distance(first+k, i+k) > 0 {
			return true
		}
	}
	return false
}

// isTwelveHour reports whether no row is past 12:59, and each of these steps is from about twelve to about one.
func (t *Times) isTwelveHour(backs []int) bool {
	for i := range t.Keys {
		if t.timeOfDay(i) >= 13*hour {
			return false
		}
	}
	return every(backs, func(i int) bool {
		step := t.Keys[i] + 12*hour - t.Keys[i-1]
		return step >= 0 && step <= 3*hour && t.timeOfDay(i) >= hour && t.timeOfDay(i-1) >= 11*hour
	})
}

// keepOrder takes the file's order for the true one, and says why the times step back.
func (t *Times) keepOrder(because string) {
	keys, backs, all := t.Keys, t.stepsBack(jitter), t.stepsBack(0)
	if !t.HasDates() { // one late row does not start a day
		backs = slices.DeleteFunc(backs, func(i int) bool { return keys[i-1]-keys[min(i+1, len(keys)-1)] <= jitter })
	}
	size := func(i int) int64 { return keys[i-1] - keys[i] + max(0, keys[i-1]-keys[max(0, i-2)]) }
	switch {
	case t.isTwelveHour(backs):
		size = func(int) int64 { return 12 * hour }
		t.table.doubtf("the clock has twelve hours and no AM or PM (%s), so the file's order is kept; its times may be 12 hours out",
			t.linesOf(backs))
	case every(backs, func(i int) bool { return t.setBackBy(i, hour) }):
		size = func(int) int64 { return hour }
		t.table.notef("the clock goes back an hour (%s), as when summer time ends; the file's order is kept", t.linesOf(backs))
	case len(backs) > 0 && !t.HasDates():
		size = func(int) int64 { return Day }
		t.table.notef("the time of day starts over (%s), which is taken as the next day", t.linesOf(backs))
	case slices.ContainsFunc(backs, func(i int) bool { return keys[i-1]-keys[i] > hour }):
		t.table.doubtf("the time steps back (%s)%s, so the file's order is kept; check those times, and that the rows are one series",
			t.linesOf(backs), because)
	default:
		t.table.notef("the time steps back in %s (%s); the file's order is kept", text.Count(len(all), "row"), t.linesOf(all))
	}
	sizes := make([]int64, len(backs))
	for k, i := range backs {
		sizes[k] = size(i)
	}
	t.runOn(backs, sizes)
}

// runOn makes the keys rise. From each of these rows they are later than written by a size, until a gap
// between dates can take that up. Any other row that is late takes the time of the row before.
func (t *Times) runOn(backs []int, sizes []int64) {
	ahead, previous := int64(0), t.Keys[0]
	for i, key := range t.Keys {
		if len(backs) > 0 && backs[0] == i {
			ahead, backs, sizes = ahead+sizes[0], backs[1:], sizes[1:]
		} else if t.HasDates() && key >= previous {
			ahead = 0
		}
		previous = max(previous, key+ahead)
		t.Keys[i] = previous
	}
}

// mendSwappedDates exchanges day and month where a spreadsheet has, if that puts all rows in order,
// and they then span at most this share of the time that they do now.
func (t *Times) mendSwappedDates(share float64) bool {
	span := int64(share * float64(slices.Max(t.Keys)-slices.Min(t.Keys)))
	swapped := func(i int) int64 {
		year, month, day := time.UnixMicro(t.local(i)).UTC().Date()
		if day > 12 {
			return t.Keys[i]
		}
		return t.Keys[i] + time.Date(year, time.Month(day), int(month), 0, 0, 0, 0, time.UTC).UnixMicro() - midnight(t.local(i))
	}
	// Each row takes the earlier reading that is not before the row above.
	next := func(i int, previous int64) int64 {
		early, late := min(t.Keys[i], swapped(i)), max(t.Keys[i], swapped(i))
		if early >= previous {
			return early
		}
		return late
	}
	fits := func(first int64) bool {
		previous := first
		for i := 1; i < len(t.Keys); i++ {
			key := next(i, previous)
			if key < previous || key-first > span {
				return false
			}
			previous = key
		}
		return true
	}
	starts := []int64{max(t.Keys[0], swapped(0)), min(t.Keys[0], swapped(0))}
	start := slices.IndexFunc(starts, fits)
	if start < 0 {
		return false
	}
	var changed anomaly.Tally
	key := starts[start]
	for i := range t.Keys {
		if i > 0 {
			key = next(i, key)
		}
		if key != t.Keys[i] {
			changed.Add(t.Lines[i])
		}
		t.Keys[i] = key
	}
	t.table.doubtf("day and month seem swapped in %s (%s), as a spreadsheet may do; they are swapped back, and the file's order is kept",
		text.Count(changed.N, "date"), changed.Lines())
	return true
}
