package record

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"bookscope/internal/data/table"
	"bookscope/internal/text"
)

const minute = table.Day / 24 / 60

// bound is --from or --to: a time as the file writes it.
type bound struct {
	at           int64
	given, dated bool
	typed        table.Typed
}

func parseBound(flag, s string) (bound, error) {
	typed, ok := table.ParseTime(s)
	if s != "" && !ok {
		return bound{}, fmt.Errorf("%s takes a time such as 10:00, or a date and time such as \"2024-03-14 10:00\", not %s",
			flag, text.Quote(s))
	}
	return bound{typed.At, ok, ok && typed.Dated, typed}, nil
}

// stretch is the rows to keep: from one time up to, but not including, another.
type stretch struct{ from, to bound }

func (o Options) stretch() (stretch, error) {
	from, errFrom := parseBound("--from", o.From)
	to, errTo := parseBound("--to", o.To)
	err := cmp.Or(errFrom, errTo)
	if err == nil && from.given && to.given && from.dated == to.dated && from.typed.Zoned == to.typed.Zoned &&
		(from.at == to.at || from.dated && from.at > to.at) {
		err = errors.New("--to must be later than --from")
	}
	return stretch{from, to}, err
}

// pin gives a time of day its date, in a record of under a day: that of the first row, unless the
// record passes midnight and the next day's is nearer.
func (b *bound) pin(first, last int64) {
	if b.dated {
		return
	}
	b.at, b.dated = b.at+midnight(first), true
	if midnight(last) > first && b.at+table.Day-last < first-b.at {
		b.at += table.Day
	}
}

// reached reports whether a time is at or after the bound. A time of day recurs daily.
func (b bound) reached(t int64) bool {
	if b.dated {
		return t >= b.at
	}
	return t-midnight(t) >= b.at
}

func (s stretch) has(t int64) bool {
	begun, ended := !s.from.given || s.from.reached(t), s.to.given && s.to.reached(t)
	if s.from.given && s.to.given && !s.from.dated && !s.to.dated && s.from.at > s.to.at { // each night
		return begun || !ended
	}
	return begun && !ended
}

// keepStretch drops the rows outside --from and --to. Where it drops some between two others, it notes a seam.
func (r *Record) keepStretch(o Options) error {
	s, err := o.stretch()
	keys, zone := r.times.Keys, r.times.Zone
	switch {
	case err != nil || !s.from.given && !s.to.given || len(r.times.Lines) == 0:
		return err
	case !r.times.HasClock():
		return errors.New("--from and --to need the time of each row, which this record lacks")
	case (s.from.dated || s.to.dated) && !r.times.HasDates():
		return errors.New("the record has no dates; give --from and --to a time alone, such as 10:00")
	}
	for _, b := range []*bound{&s.from, &s.to} {
		at, ok := r.times.Local(b.typed)
		if !ok {
			return errors.New("the record's times name no zone; give --from and --to without one, as the file writes them")
		}
		b.at = at
	}
	first, last := keys[0]+zone, keys[len(keys)-1]+zone
	if last-first < table.Day {
		s.from.pin(first, last)
		s.to.pin(first, last)
	}
	kept, previous := 0, 0
	for i := range keys {
		if !s.has(keys[i] + zone) {
			continue
		}
		if kept > 0 && i > previous+1 {
			r.seams = append(r.seams, kept)
		}
		table.Swap(keys, kept, i)
		table.Swap(r.times.Lines, kept, i)
		r.swap(kept, i)
		kept, previous = kept+1, i
	}
	if kept == 0 {
		return fmt.Errorf("--from and --to leave no rows: the record runs from %s to %s",
			r.clock(first, first, last), r.clock(last, first, last))
	}
	r.truncate(kept)
	return nil
}

// checkEnds warns if the open or the close, which are few of the steps, carry much of the movement.
func (r *Record) checkEnds() {
	const fewestMoves, heavy, excess = 200, 1.0 / 3, 3
	if !r.times.HasClock() {
		return
	}
	place := func(step int) int64 { return r.localTime(step) }
	opens, closes := place(0), place(len(r.steps)-1)
	if closes-opens >= table.Day { // the days are pooled
		place = func(step int) int64 { t := r.localTime(step); return t - midnight(t) }
		opens, closes = table.Day, 0
		for step := range r.steps {
			opens, closes = min(opens, place(step)), max(closes, place(step))
		}
	}
	lengths := []int64{30, 15, 10, 5, 2} // in minutes
	i := slices.IndexFunc(lengths, func(n int64) bool { return 6*n*minute <= closes-opens+minute })
	if i < 0 {
		return
	}
	toMinute := func(t int64) int64 { return int64(math.Round(float64(t)/float64(minute))) * minute }
	ends := [...]struct {
		name, flag      string
		at              int64
		steps, movement float64
	}{
		{name: "first", flag: "--from", at: toMinute(opens) + lengths[i]*minute},
		{name: "last", flag: "--to", at: toMinute(closes) - lengths[i]*minute},
		{}, // the rest
	}
	moves, total := 0, 0.0
	for step := 1; step < len(r.steps); step++ {
		end := &ends[2]
		if t := place(step); t < ends[0].at {
			end = &ends[0]
		} else if t >= ends[1].at {
			end = &ends[1]
		}
		end.steps++
		if move := r.move(step); move != 0 {
			end.movement += move * move
			moves, total = moves+1, total+move*move
		}
	}
	// Each end must stand out from the middle, and those that do must together be heavy.
	var names, flags []string
	var steps, movement float64
	for _, end := range ends[:2] {
		if end.movement*ends[2].steps > excess*ends[2].movement*end.steps {
			names, flags = append(names, end.name), append(flags, end.flag+" "+time.UnixMicro(end.at).UTC().Format("15:04"))
			steps, movement = steps+end.steps, movement+end.movement
		}
	}
	if moves >= fewestMoves && movement > heavy*total {
		r.alarm(fmt.Sprintf("the %s %s are %.0f%% of the steps but carry %.0f%% of the squared movement, and may hide the rest; "+
			"to leave them out, pass %s", text.List(names), text.Count(int(lengths[i]), "minute"),
			100*steps/float64(len(r.steps)), 100*movement/total, strings.Join(flags, " ")))
	}
}
