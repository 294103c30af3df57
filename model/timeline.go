package model

import (
	"cmp"
	"slices"

	"bookscope/internal/data/record"
	"bookscope/sim"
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
	market  sim.Market
	params  sim.Params // of the market, or of the model beside a record
	account account
}

func (m moment) clone() moment { return moment{m.market.Copy(), m.params, m.account.clone()} }
func (m moment) now() int64    { return m.market.Now().Time }

type timedEdit struct {
	edit
	time int64
}

// timeline is the book on screen, with its past. It goes back by replaying from
// a copy of the market, edits included, so going on again repeats the same run.
// A record has its past already, and needs no copies.
type timeline struct {
	moment
	record *record.Record
	seed   uint64
	block  sim.Block
	tape   tape

	events []sim.Event // of the latest step
	recent []stamped
	news   string // what has just become of a user's order

	checkpoints []moment // each from before any edit at its time
	edits       []timedEdit
	frontier    int64 // the furthest step reached

	recorder *stats.Recorder // from the last change of parameters to the frontier
	traded   bool            // the user has traded since then
}

func newTimeline(p sim.Params, seed uint64, scale int64) *timeline {
	t := &timeline{moment: moment{market: sim.Open(p, seed, 0), params: p}, seed: seed}
	t.checkpoints, t.recorder = []moment{t.clone()}, stats.RecorderFor(t.market)
	t.tape.reset(scale, t.market)
	return t
}

// replayOf returns a record's timeline. The parameters are the model's beside it.
func replayOf(r *record.Record, p sim.Params, seed uint64, scale int64) *timeline {
	t := &timeline{moment: moment{market: r.At(0), params: p}, record: r, seed: seed, frontier: r.Rows()}
	t.tape.reset(scale, t.market)
	return t
}

// report returns this book's statistics, unless it has gone back before their end.
func (t *timeline) report() stats.Report {
	if t.now() < t.frontier || t.record != nil {
		return stats.Report{}
	}
	return t.recorder.Report()
}

func (t *timeline) ended() bool { return t.record != nil && t.now() == t.frontier }

// tracer is the market as a source that follows the events of each step.
type tracer struct{ *timeline }

func (t tracer) CountBids(o *sim.Octaves) { t.market.CountBids(o) }

func (t tracer) Run(b *sim.Block, n int) {
	for range n {
		t.events = append(t.events[:0], t.market.Trace(b)...) // which an order would overwrite
		t.forget()
		for _, ev := range t.events {
			t.witness(ev)
		}
	}
}

// advance takes n steps. It follows the events of the last few, and of all those
// that may touch an order of the user's.
func (t *timeline) advance(n int64) {
	for end := t.now() + n; t.now() < end && !t.ended(); {
		var source stats.Source = t.market
		left := end - t.now()
		if left <= markSteps || len(t.account.orders) > 0 {
			source = tracer{t}
		} else {
			left -= markSteps
		}
		limit := min(left, t.tape.room(t.now()), sim.BlockSize)
		t.tape.begin(t.now())
		if t.now() < t.frontier {
			t.replay(source, limit)
		} else {
			t.recorder.Advance(source, &t.block, limit)
			t.tape.record(&t.block, t.now())
			t.frontier = t.now()
			t.checkpoint()
		}
		if t.now() == end || t.now()%t.tape.scale == 0 || t.ended() {
			t.tape.capture(&t.moment)
		}
	}
}

// replay takes at most limit steps that have been taken and measured before.
func (t *timeline) replay(source stats.Source, limit int64) {
	until := t.frontier
	if later := t.editsFrom(t.now() + 1); len(later) > 0 {
		until = later[0].time
	}
	t.block.Reset()
	source.Run(&t.block, int(min(limit, until-t.now())))
	t.tape.record(&t.block, t.now())
	t.redo()
}

func (t *timeline) editsFrom(time int64) []timedEdit {
	i, _ := slices.BinarySearchFunc(t.edits, time, func(e timedEdit, time int64) int { return cmp.Compare(e.time, time) })
	return t.edits[i:]
}

// redo applies the edits that were made at the present step.
func (t *timeline) redo() {
	for _, e := range t.editsFrom(t.now()) {
		if e.time > t.now() {
			break
		}
		e.apply(t)
	}
}

// checkpoint copies the market now and then, and drops the copies that are no
// longer needed. A large book waits until its steps have cost more than a copy
// would, which also bounds the work of a replay.
func (t *timeline) checkpoint() {
	state, cost := t.market.Now(), max(8, t.params.Cost())
	if state.Time-t.checkpoints[len(t.checkpoints)-1].now() < int64(max(min(1024, quickWork/2/cost), float64(state.Stored)/cost)) {
		return
	}
	t.checkpoints = append(t.checkpoints, t.clone())
	for t.checkpoints[1].now() <= state.Time-reach-lookBack {
		t.checkpoints = slices.Delete(t.checkpoints, 0, 1)
	}
	t.edits = t.editsFrom(t.earliest())
}

func (t *timeline) earliest() int64 {
	if t.record != nil {
		return 0
	}
	return t.checkpoints[0].now()
}

// quick returns the steps that can be taken without keeping a key waiting.
func (t *timeline) quick() int64 {
	if t.record != nil {
		return 50_000
	}
	return int64(quickWork / t.params.Cost())
}

// seek goes to a step from earliest to the frontier, and redraws the history up
// to it with so many steps to a column.
func (t *timeline) seek(target, scale int64) {
	if back := min(maxColumns*scale, t.quick()/2); t.record != nil {
		t.market = t.record.At(max(0, target-back))
	} else {
		from := t.checkpoints[0]
		for _, c := range t.checkpoints {
			if c.now() <= target-min(back, lookBack) {
				from = c
			}
		}
		t.moment = from.clone()
	}
	t.events, t.recent = nil, nil
	t.tape.reset(scale, t.market)
	t.redo()
	t.advance(target - t.now())
	t.news = ""
}

// rescale changes the steps to a column of the history. It redraws the recent
// past, unless the book is so large that replaying it would keep a key waiting.
func (t *timeline) rescale(scale int64) {
	if t.market.Now().Stored > 20_000 {
		t.tape.reset(scale, t.market)
		return
	}
	t.seek(t.now(), scale)
}

// change makes an edit at the present step. In the past, that starts a new
// branch and forgets the old one.
func (t *timeline) change(e edit) {
	p, tunes := e.(setParams)
	if t.record != nil {
		t.params = sim.Params(p)
		return
	}
	now := t.now()
	branches, acts := now < t.frontier, t.account.acts
	t.edits = append(t.edits[:len(t.edits)-len(t.editsFrom(now+1))], timedEdit{e, now})
	t.checkpoints = slices.DeleteFunc(t.checkpoints, func(c moment) bool { return c.now() > now })
	t.frontier = now
	e.apply(t)
	t.tape.capture(&t.moment)
	if branches || tunes {
		t.recorder, t.traded = stats.RecorderFor(t.market), len(t.account.orders) > 0
	}
	t.traded = t.traded || t.account.acts > acts
}
