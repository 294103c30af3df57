package record

import (
	"time"

	"bookscope/sim"
)

// Of returns the record that a market replays, or nil if it is a model.
func Of(m sim.Market) *Record {
	if replay, ok := m.(*market); ok {
		return replay.Record
	}
	return nil
}

// Time returns the time after this many steps as the file writes it, if it has times. A record
// without dates starts on the first day of the year 1.
func (r *Record) Time(row int64) (_ time.Time, known bool) {
	if !r.times.HasClock() {
		return time.Time{}, false
	}
	now := r.localTime(r.shown(row))
	if !r.times.HasDates() {
		now += time.Time{}.UnixMicro() - midnight(r.localTime(0))
	}
	return time.UnixMicro(now).UTC(), true
}
