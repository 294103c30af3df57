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
// is so many steps, so each stretch of the axis takes the finest unit that it has room for.
func drawClock(b box, strip Rect, shown []Column) {
	a, left, last := b.at(strip), strip.W-len(shown), len(shown)-1
	if !shown[last].Replay.Clocked {
		drawSteps(b, strip, shown)
		return
	}
	at := func(i int) time.Time { return shown[i].Replay.Time }
	var passes []int
	for _, unit := range clockUnits {
		passes = passes[:0]
		for i, next := 1, at(0).Truncate(unit).Add(unit); i <= last; i++ {
			if !at(i).Before(next) {
				passes, next = append(passes, i), at(i).Truncate(unit).Add(unit)
			}
		}
		for k, i := range passes {
			apart := max(i-passes[max(0, k-1)], passes[min(k+1, len(passes)-1)]-i, a.W*count(len(passes) == 1))
			if apart < len("└00:00 ") {
				continue
			}
			round, rest := at(i).Truncate(unit), at(last).Sub(at(i))+at(i-1).Sub(at(0))
			if unit >= day {
				a.tickLabel(left+i, dayText(at(i)), apart)
			} else if at(i).Sub(round) <= rest/4 { // or else the round time fell in a gap
				a.tickLabel(left+i, clockText(round), apart)
			}
		}
	}
	if a.blank(0, 0, a.W) {
		a.tickLabel(left+last, clockText(at(last).Truncate(time.Second)), a.W)
	}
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
			b.at(strip).tickLabel(strip.W-len(shown)+i, Grouped(round), strip.W)
		}
	}
}

// tickLabel points at a column, if the label fits in a pitch and its place is free. At the edge, it turns back.
func (a area) tickLabel(x int, label string, pitch int) {
	corners := [2]string{"└", "┘"}
	if a.look.ASCII {
		corners = [2]string{"|", "|"}
	}
	switch {
	case len(label)+2 > pitch:
	case x+len(label) < a.W:
		a.label(x, 0, corners[0]+label, faint)
	default:
		a.label(x-len(label), 0, label+corners[1], faint)
	}
}
