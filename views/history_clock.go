package views

import (
	"strconv"
	"time"

	"bookscope/sim/chart"
)

const day = 24 * time.Hour

// clockUnits are the intervals between round times, the longest first.
var clockUnits = []time.Duration{
	3640 * day, 364 * day, 91 * day, 28 * day, 7 * day, day, 6 * time.Hour, 2 * time.Hour, time.Hour,
	30 * time.Minute, 10 * time.Minute, 5 * time.Minute, time.Minute, 30 * time.Second, 10 * time.Second, 5 * time.Second, time.Second,
	500 * time.Millisecond, 100 * time.Millisecond, 50 * time.Millisecond, 10 * time.Millisecond, time.Millisecond,
}

// drawClock labels the columns in which the clock passes a round time, the roundest first. A column
// is so many steps, so each stretch of the axis takes the finest unit that it has room for. If
// that leaves the axis bare, it takes any that fit.
func drawClock(b box, strip Rect, shown []Column) {
	a, left, last := b.at(strip), strip.W-len(shown), shown[len(shown)-1].Replay
	if !last.Clocked {
		drawSteps(b, strip, shown)
		return
	}
	times := make([]int64, len(shown)) // in milliseconds from the zero time, as Truncate counts
	for i := range shown {
		times[i] = shown[i].Replay.Time.UnixMilli() - time.Time{}.UnixMilli()
	}
	labels, columns := 0, make([]int, 0, len(shown))
	for _, bare := range []bool{false, true} {
		for _, unit := range clockUnits {
			if bare && labels >= 2 {
				return
			}
			columns = appendPasses(columns[:0], times, unit.Milliseconds())
			for k, i := range columns {
				room := max(i-columns[max(0, k-1)], columns[min(k+1, len(columns)-1)]-i)
				if bare || len(columns) == 1 {
					room = a.W
				}
				if room < len("|00:00 ") {
					continue
				}
				if label := roundTime(shown, i, unit); label != "" && len(label)+2 <= room {
					labels += count(a.tickLabel(left+i, label))
				}
			}
		}
	}
	if labels == 0 {
		a.tickLabel(a.W-1, clockText(last.Time))
	}
}

// appendPasses adds the columns in which the clock passes a multiple of a unit.
func appendPasses(columns []int, times []int64, unit int64) []int {
	next := (times[0]/unit + 1) * unit
	for i, at := range times {
		if at >= next {
			columns, next = append(columns, i), (at/unit+1)*unit
		}
	}
	return columns
}

// roundTime names the multiple of a unit that a column passed, unless that fell in a gap.
func roundTime(shown []Column, column int, unit time.Duration) string {
	at := func(i int) time.Time { return shown[i].Replay.Time }
	round, others := at(column).Truncate(unit), at(len(shown)-1).Sub(at(column))+at(column-1).Sub(at(0))
	switch {
	case unit >= day:
		return dayText(at(column))
	case at(column).Sub(round) > others/4:
		return ""
	}
	return clockText(round)
}

func dayText(at time.Time) string {
	if at.Year() == 1 {
		return "day " + strconv.Itoa(at.YearDay())
	}
	return at.Format(time.DateOnly)
}

// clockText writes a time of day without the zeros at its end.
func clockText(at time.Time) string {
	if at.Second() == 0 && at.Nanosecond() == 0 {
		return at.Format("15:04")
	}
	return at.Format("15:04:05.999")
}

// drawSteps stands in for the clock of a record that has none.
func drawSteps(b box, strip Rect, shown []Column) {
	labels := b.gutter(strip)
	labels.right(labels.W, 0, "step", faint)
	last := shown[len(shown)-1].Replay.Step
	perColumn := float64(last-shown[0].Replay.Step+1) / float64(len(shown))
	every := int64(chart.RoundUp(perColumn * float64(len(Grouped(last))+5)))
	for i := 1; i < len(shown); i++ {
		if round := shown[i].Replay.Step / every * every; round > shown[i-1].Replay.Step {
			b.at(strip).tickLabel(strip.W-len(shown)+i, Grouped(round))
		}
	}
}

// tickLabel points at a column, and reports whether there was room. At the edge, the label turns back.
func (a area) tickLabel(x int, label string) bool {
	corners := [2]string{"└", "┘"}
	if a.look.ASCII {
		corners = [2]string{"|", "|"}
	}
	if x+len(label) < a.W {
		return a.label(x, 0, corners[0]+label, faint)
	}
	return a.label(x-len(label), 0, label+corners[1], faint)
}
