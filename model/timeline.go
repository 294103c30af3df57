package model

import (
	"cmp"
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

const (
	reach    = 10_000 // steps that can always be gone back
	lookBack = 2048   // the most steps that are replayed to redraw the history
)

// edit is something that the user did to the engine after some step.
type edit struct {
	time    int64
	params  sim.Params
	reverse bool // the trend, instead of setting params
}

// timeline is the book on screen, with its past. It goes back by replaying from
// a copy of the engine, edits included, so going on again repeats the same run.
type timeline struct {
	engine *sim.Engine
	seed   uint64
	block  sim.Block
	events []sim.Event
	tape   tape

	checkpoints []*sim.Engine // each from before any edit at its time
	edits       []edit
	frontier    int64 // the furthest step reached

	recorder *stats.Recorder // from the last change of parameters to the frontier
}

func newTimeline(p sim.Params, seed uint64, scale int64) *timeline {
	t := &timeline{engine: sim.New(p, seed, 0), seed: seed, recorder: stats.NewRecorder(p)}
	t.checkpoints = []*sim.Engine{t.engine.Clone()}
	t.tape.reset(scale)
	return t
}

func (t *timeline) now() int64         { return t.engine.Time() }
func (t *timeline) params() sim.Params { return t.engine.Params() }

// report returns this book's statistics, unless it has gone back before their end.
func (t *timeline) report() stats.Report {
	if t.now() < t.frontier {
		return stats.Report{}
	}
	return t.recorder.Report()
}

// tracer is the engine as a source that keeps the events of its step.
type tracer struct{ *timeline }

func (t tracer) Run(b *sim.Block, _ int)  { t.events = t.engine.Trace(b) }
func (t tracer) CountBids(o *sim.Octaves) { t.engine.CountBids(o) }

// advance takes n steps, and keeps the events of the last.
func (t *timeline) advance(n int64) {
	for end := t.now() + n; t.now() < end; {
		var source stats.Source = t.engine
		limit := min(end-t.now()-1, t.tape.room(t.now()), sim.BlockSize)
		if limit == 0 {
			source, limit = tracer{t}, 1
		}
		if t.now() < t.frontier {
			t.replay(source, limit)
			continue
		}
		t.recorder.Advance(source, &t.block, limit)
		t.tape.record(t.engine, &t.block)
		t.frontier = t.now()
		t.checkpoint()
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
	t.tape.record(t.engine, &t.block)
	t.redo()
}

func (t *timeline) editsFrom(time int64) []edit {
	i, _ := slices.BinarySearchFunc(t.edits, time, func(e edit, time int64) int { return cmp.Compare(e.time, time) })
	return t.edits[i:]
}

// redo applies the edits that were made at the present step.
func (t *timeline) redo() {
	for _, e := range t.editsFrom(t.now()) {
		if e.time > t.now() {
			break
		}
		t.apply(e)
	}
}

func (t *timeline) apply(e edit) {
	if e.reverse {
		t.engine.Reverse()
		t.tape.mark("reversed")
		return
	}
	t.tape.mark(chart.Difference(e.params, t.params()))
	t.engine.Set(e.params)
}

// checkpoint copies the engine now and then, and drops the copies that are no
// longer needed: at most 14 remain. A large book waits until its events have
// cost more than a copy would, which also bounds the work of a replay.
func (t *timeline) checkpoint() {
	events := 8.0 // a generous count for one step
	if p := t.params(); p.Poisson {
		events += 2 * (p.Alpha + p.Delta + p.Bulk)
	}
	if t.now()-t.checkpoints[len(t.checkpoints)-1].Time() < max(1024, int64(float64(t.engine.Stored())/events)) {
		return
	}
	t.checkpoints = append(t.checkpoints, t.engine.Clone())
	for t.checkpoints[1].Time() <= t.now()-reach-lookBack {
		t.checkpoints = slices.Delete(t.checkpoints, 0, 1)
	}
	t.edits = t.editsFrom(t.earliest())
}

func (t *timeline) earliest() int64 { return t.checkpoints[0].Time() }

// seek goes to a step from earliest to the frontier, and redraws the history up
// to it with so many steps to a column.
func (t *timeline) seek(target, scale int64) {
	from := t.checkpoints[0]
	for _, c := range t.checkpoints {
		if c.Time() <= target-min(maxColumns*scale, lookBack) {
			from = c
		}
	}
	t.engine, t.events = from.Clone(), nil
	t.tape.reset(scale)
	t.redo()
	t.advance(target - t.now())
}

// rescale changes the steps to a column of the history. It redraws the recent
// past, unless the book is so large that replaying it would keep a key waiting.
func (t *timeline) rescale(scale int64) {
	if t.engine.Stored() > 20_000 {
		t.tape.reset(scale)
		return
	}
	t.seek(t.now(), scale)
}

// change makes an edit at the present step. In the past, that starts a new
// branch and forgets the old one.
func (t *timeline) change(e edit) {
	e.time = t.now()
	branches := t.now() < t.frontier
	t.edits = append(t.edits[:len(t.edits)-len(t.editsFrom(e.time+1))], e)
	t.checkpoints = slices.DeleteFunc(t.checkpoints, func(c *sim.Engine) bool { return c.Time() > e.time })
	t.frontier = e.time
	t.apply(e)
	if branches || !e.reverse {
		t.recorder = stats.NewRecorder(t.params())
	}
}
