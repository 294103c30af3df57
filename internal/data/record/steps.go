package record

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/data/table"
	"bookscope/internal/text"
	"bookscope/sim"
)

// chooseSteps decides which rows are steps, and where the record breaks off.
func (r *Record) chooseSteps() error {
	if crossed := r.keepQuotedRows(); len(r.steps) == 0 || crossed > 3*len(r.steps) {
		return errNoQuotes
	}
	r.findGaps()
	r.checkJumps()
	if r.Every > 0 {
		return r.sampleByClock()
	}
	return nil
}

// keepQuotedRows makes a step of each row that has a spread, outside halts. It returns how many are crossed.
func (r *Record) keepQuotedRows() int {
	var empty, locked, crossed, halts anomaly.Tally
	haltedRows := 0
	r.steps = make([]int32, 0, len(r.times.Lines))
	for i, line := range r.times.Lines {
		a := other
		if r.messages != nil {
			a = r.messages[i].action()
		}
		if a == haltBegins {
			halts.Add(line)
			r.breaks = append(r.breaks, len(r.steps))
		}
		switch bid, ask := r.quotes[sim.Bids][i], r.quotes[sim.Asks][i]; {
		case a == haltBegins || a == halted:
			haltedRows++
		case math.IsNaN(bid) || math.IsNaN(ask):
			empty.Add(line)
		case bid == ask:
			locked.Add(line)
		case bid > ask:
			crossed.Add(line)
		default:
			r.steps = append(r.steps, int32(i))
		}
	}
	for _, kind := range []struct {
		*anomaly.Tally
		what string
	}{{&empty, "an empty side"}, {&locked, "locked quotes, the bid at the ask"}, {&crossed, "crossed quotes, the bid above the ask"}} {
		if kind.N > 0 {
			r.warn("left out %s with %s (%s)", text.Count(kind.N, "row"), kind.what, kind.Lines())
		}
	}
	if 5*empty.N > len(r.steps) && empty.N > 20 {
		r.warn("so many empty sides may mean unchanged ones; if so, fill each price down into the rows that lack it")
	}
	if halts.N > 0 {
		r.warn("left out %s during %s (%s), and the price's move across each",
			text.Count(haltedRows, "row"), text.Count(halts.N, "halt"), halts.Lines())
	} else if haltedRows > 0 {
		r.warn("left out %s announcing the end of a halt", text.Count(haltedRows, "row"))
	}
	return crossed.N
}

func (r *Record) line(step int) int32 { return r.times.Lines[r.steps[step]] }

func (r *Record) rowTime(step int) int64 { return r.times.Keys[r.steps[step]] }

// findGaps adds nights, weekends and outages to the breaks.
func (r *Record) findGaps() {
	if r.times.HasClock() {
		gaps := anomaly.FindGaps(len(r.steps), r.rowTime)
		gaps.Rows = slices.DeleteFunc(gaps.Rows, func(step int) bool { return r.rowTime(step)-r.rowTime(step-1) <= r.Every.Microseconds() })
		if len(gaps.Rows) > 0 {
			r.warn("the rows have %s; the price's move across a gap, as overnight, is left out of the measurements", gaps.Describe(r.line))
		}
		r.breaks = append(r.breaks, gaps.Rows...)
	}
	for _, row := range r.seams {
		step, _ := slices.BinarySearch(r.steps, int32(row))
		r.breaks = append(r.breaks, step)
	}
	slices.Sort(r.breaks)
	r.breaks = slices.DeleteFunc(slices.Compact(r.breaks), func(step int) bool { return step == 0 || step == len(r.steps) })
}

func (r *Record) mid(step int) float64 {
	return (r.quotes[sim.Bids][r.steps[step]] + r.quotes[sim.Asks][r.steps[step]]) / 2
}

// move is that of the mid price into a step, or 0 across a break.
func (r *Record) move(step int) float64 {
	move := r.mid(step) - r.mid(step-1)
	if move != 0 && r.breaks != nil {
		if _, broken := slices.BinarySearch(r.breaks, step); broken {
			return 0
		}
	}
	return move
}

// checkJumps warns of wild quotes.
func (r *Record) checkJumps() {
	jumps, found := anomaly.FindJumps(anomaly.Series{
		Len: len(r.steps), Line: r.line, Simulated: r.Layout == "series",
		Move: r.move,
		Ratio: func(i int) float64 {
			if r.Layout == "series" {
				return math.NaN()
			}
			return r.mid(i) / r.mid(i-1)
		},
	})
	if found {
		r.alarm("in the mid price, " + jumps.Warning() + "; if those quotes are wrong, mend or remove them")
	}
}

// sampleByClock replaces the steps with one for each tick of a clock, which stops at a break. A
// step shows the last row at or before its time.
func (r *Record) sampleByClock() error {
	if !r.times.HasClock() {
		return errors.New("--every needs the time of each row, which this record lacks; leave it out to make each row a step")
	}
	every, zone := r.Every.Microseconds(), r.times.Zone
	roundUp := func(t int64) int64 { return t + ((-t-zone)%every+every)%every }
	bounds := slices.Concat([]int{0}, r.breaks, []int{len(r.steps)})
	var count int64
	for k, from := range bounds[:len(bounds)-1] {
		count += (roundUp(r.rowTime(bounds[k+1]-1))-roundUp(r.rowTime(from)))/every + 1
	}
	if count > table.MaxRows {
		return fmt.Errorf("--every %v makes more than %d million steps of it; choose a longer time", r.Every, table.MaxRows/1_000_000)
	}
	steps, breaks := make([]int32, 0, count), []int(nil)
	for k, from := range bounds[:len(bounds)-1] {
		if k > 0 {
			breaks = append(breaks, len(steps))
		}
		r.starts = append(r.starts, roundUp(r.rowTime(from)))
		for end, next := r.starts[k], from; next < bounds[k+1]; end += every {
			for next < bounds[k+1] && r.rowTime(next) <= end {
				next++
			}
			steps = append(steps, r.steps[next-1])
		}
	}
	r.steps, r.breaks = steps, breaks
	return nil
}
