package live

import (
	"cmp"
	"slices"

	"bookscope/internal/data/record"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

const (
	reach    = 10_000 // steps that can always be gone back
	lookBack = 2048   // the most steps of a model that are replayed to redraw the history
	// quickWork is the steps of the dense book that fit in the wait for a key.
	quickWork = 2e6
)

// moment is all that is needed to go on from a step.
type moment struct {
	Market  sim.Market
	Params  sim.Params // of the market, or of the model beside a record
	Account Account
}

func (m moment) clone() moment { return moment{m.Market.Copy(), m.Params, m.Account.clone()} }

// Now returns the present step.
func (m moment) Now() int64 { return m.Market.Now().Time }

type timedEdit struct {
	edit
	time int64
}

// Timeline is the book on screen, with its past. It goes back by replaying from
// a copy of the market, edits included, so going on again repeats the same run.
// A record has its past already, and needs no copies.
type Timeline struct {
	moment
	Record *record.Record
	Seed   uint64
	block  sim.Block
	tape   tape

	Events []sim.Event // of the latest step
	recent []stamped
	news   string // what has just become of a user's order

	checkpoints []moment // each from before any edit at its time
	edits       []timedEdit
	frontier    int64 // the furthest step reached

	recorder *stats.Recorder // from the last change of parameters to the frontier
	traded   bool            // the user has traded since then
}

func newTimeline(p sim.Params, seed uint64, scale int64) *Timeline {
	t := &Timeline{moment: moment{Market: sim.Open(p, seed, 0), Params: p}, Seed: seed}
	t.checkpoints, t.recorder = []moment{t.clone()}, stats.RecorderFor(t.Market)
	t.tape.reset(scale, t.Market)
	return t
}

// replayOf returns a record's timeline. The parameters are the model's beside it.
func replayOf(r *record.Record, p sim.Params, seed uint64, scale int64) *Timeline {
	t := &Timeline{moment: moment{Market: r.At(0), Params: p}, Record: r, Seed: seed, frontier: r.Rows()}
	t.tape.reset(scale, t.Market)
	return t
}

// report returns this book's statistics, unless it has gone back before their end.
func (t *Timeline) report() stats.Report {
	if t.Now() < t.frontier || t.Record != nil {
		return stats.Report{}
	}
	return t.recorder.Report()
}

// Behind returns the steps by which a model has gone back.
func (t *Timeline) Behind() int64 {
	if t.Record != nil {
		return 0
	}
	return t.frontier - t.Now()
}

// Cancels reports whether an order that goes without a trade has been cancelled.
func (t *Timeline) Cancels() bool {
	return t.Record == nil && (t.Params.Model == sim.Maslov || sim.Lookup("eta").Used(t.Params) && t.Params.Eta > 0)
}

// History returns the recent past, oldest first, and the steps to each column.
func (t *Timeline) History() (columns []chart.Column, scale int64) {
	return t.tape.columns, t.tape.scale
}

func (t *Timeline) ended() bool { return t.Record != nil && t.Now() == t.frontier }

// tracer is the market as a source that follows the events of each step.
type tracer struct{ *Timeline }

func (t tracer) CountBids(o *sim.Octaves) { t.Market.CountBids(o) }

func (t tracer) Run(b *sim.Block, n int) {
	for range n {
		t.Events = append(t.Events[:0], t.Market.Trace(b)...) // which an order would overwrite
		t.forget()
		for _, ev := range t.Events {
			t.witness(ev)
		}
	}
}

// Advance takes n steps. It follows the events of the last few, and of all those
// that may touch an order of the user's.
func (t *Timeline) Advance(n int64) {
	for end := t.Now() + n; t.Now() < end && !t.ended(); {
		var source stats.Source = t.Market
		left := end - t.Now()
		if left <= markSteps || len(t.Account.orders) > 0 {
			source = tracer{t}
		} else {
			left -= markSteps
		}
		limit := min(left, t.tape.room(t.Now()), sim.BlockSize)
		t.tape.begin(t.Now())
		if t.Now() < t.frontier {
			t.replay(source, limit)
		} else {
			t.recorder.Advance(source, &t.block, limit)
			t.tape.record(&t.block, t.Now())
			t.frontier = t.Now()
			t.checkpoint()
		}
		if t.Now() == end || t.Now()%t.tape.scale == 0 || t.ended() {
			t.tape.capture(&t.moment)
		}
	}
}

// replay takes at most limit steps that have been taken and measured before.
func (t *Timeline) replay(source stats.Source, limit int64) {
	until := t.frontier
	if later := t.editsFrom(t.Now() + 1); len(later) > 0 {
		until = later[0].time
	}
	t.block.Reset()
	source.Run(&t.block, int(min(limit, until-t.Now())))
	t.tape.record(&t.block, t.Now())
	t.redo()
}

func (t *Timeline) editsFrom(time int64) []timedEdit {
	i, _ := slices.BinarySearchFunc(t.edits, time, func(e timedEdit, time int64) int { return cmp.Compare(e.time, time) })
	return t.edits[i:]
}

// redo applies the edits that were made at the present step.
func (t *Timeline) redo() {
	for _, e := range t.editsFrom(t.Now()) {
		if e.time > t.Now() {
			break
		}
		e.apply(t)
	}
}

// checkpoint copies the market now and then, and drops the copies that are no
// longer needed. A large book waits until its steps have cost more than a copy
// would, which also bounds the work of a replay.
func (t *Timeline) checkpoint() {
	state, cost := t.Market.Now(), max(8, t.Params.Cost())
	if state.Time-t.checkpoints[len(t.checkpoints)-1].Now() < int64(max(min(1024, quickWork/2/cost), float64(state.Stored)/cost)) {
		return
	}
	t.checkpoints = append(t.checkpoints, t.clone())
	for t.checkpoints[1].Now() <= state.Time-reach-lookBack {
		t.checkpoints = slices.Delete(t.checkpoints, 0, 1)
	}
	t.edits = t.editsFrom(t.earliest())
}

func (t *Timeline) earliest() int64 {
	if t.Record != nil {
		return 0
	}
	return t.checkpoints[0].Now()
}

// quick returns the steps that can be taken without keeping a key waiting.
func (t *Timeline) quick() int64 {
	if t.Record != nil {
		return 50_000
	}
	return int64(quickWork / t.Params.Cost())
}

// seek goes to a step from earliest to the frontier, and redraws the history up
// to it with so many steps to a column.
func (t *Timeline) seek(target, scale int64) {
	if back := min(maxColumns*scale, t.quick()/2); t.Record != nil {
		t.Market = t.Record.At(max(0, target-back))
	} else {
		from := t.checkpoints[0]
		for _, c := range t.checkpoints {
			if c.Now() <= target-min(back, lookBack) {
				from = c
			}
		}
		t.moment = from.clone()
	}
	t.Events, t.recent = nil, nil
	t.tape.reset(scale, t.Market)
	t.redo()
	t.Advance(target - t.Now())
	t.news = ""
}

// rescale changes the steps to a column of the history. It redraws the recent
// past, unless the book is so large that replaying it would keep a key waiting.
func (t *Timeline) rescale(scale int64) {
	if t.Market.Now().Stored > 20_000 {
		t.tape.reset(scale, t.Market)
		return
	}
	t.seek(t.Now(), scale)
}

// change makes an edit at the present step. In the past, that starts a new
// branch and forgets the old one.
func (t *Timeline) change(e edit) {
	p, tunes := e.(setParams)
	if t.Record != nil {
		t.Params = sim.Params(p)
		return
	}
	now := t.Now()
	branches, acts := now < t.frontier, t.Account.acts
	t.edits = append(t.edits[:len(t.edits)-len(t.editsFrom(now+1))], timedEdit{e, now})
	t.checkpoints = slices.DeleteFunc(t.checkpoints, func(c moment) bool { return c.Now() > now })
	t.frontier = now
	e.apply(t)
	t.tape.capture(&t.moment)
	if branches || tunes {
		t.recorder, t.traded = stats.RecorderFor(t.Market), len(t.Account.orders) > 0
	}
	t.traded = t.traded || t.Account.acts > acts
}
