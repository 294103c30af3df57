package parammap

import (
	"context"
	"math"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

const (
	passes = 5 // each with runs four times as long as the one before

	// The last pass has at most this many steps, and the work of this many dense ones.
	mostSteps = 1 << 21
	mostWork  = 1 << 22
)

// measure returns a cell as one pass finds it, given what the last found, and whether that is the last word.
func (s Spec) measure(ctx context.Context, p sim.Params, pass int, before Cell) (_ Cell, settled bool) {
	switch {
	case p.Validate() != nil:
		return Cell{State: Invalid}, true
	case lab.RunsAway(p, stats.Report{}):
		return Cell{State: RunsAway}, true
	}
	cost := p.Cost()
	if p.Rule.Redraws() { // a redraw is dear, and where they are frequent a short run will do
		cost += 32 * p.P
	}
	steps := max(1024, int64(min(mostSteps, mostWork/cost))>>(2*(passes-1-pass)))
	if cell, ok := s.Result.exact(ctx, p, min(16*float64(steps), mostWork)); ok {
		return cell, true
	}
	job := lab.NewJob(p, s.Seed, steps)
	// The last pass but one would only halve an error, and is a quarter of the work of the last.
	if pass == passes-2 && before.HasValue() && (job.Short() || before.Err > 3*s.Result.goal(before)) {
		return before, false
	}
	job.Only = []stats.Name{s.Result.source}
	if !p.Settles() {
		job.Only = append(job.Only, stats.SpreadMean) // to see it run away
	}
	job.Burn = min(job.Burn, steps)
	report, err := lab.Measure(ctx, job, nil)
	if err != nil { // the context's, which the caller sees
		return Cell{}, false
	}
	cell := s.Result.Cell(p, report)
	cell.Steps = steps
	unsound, tenfold := cell.State == RunsAway || cell.State == Starved, lab.Job{Params: p, Steps: 10 * steps}
	switch {
	case unsound && cell.State == before.State && pass >= 2 && !tenfold.Short(): // that needs a tenth of the sample that errors do
		return cell, true
	case job.Short() || pass == 0:
		return cell, false
	case cell.HasValue() && s.Result.source != stats.Crossover: // which moves out as longer lags come into view
		return cell, cell.Err <= s.Result.goal(cell)
	}
	return cell, pass >= passes-2 && cell.State != Unclear && s.Result.source != stats.Crossover
}

// goal is the error at which a survey leaves a cell alone.
func (r *Result) goal(c Cell) float64 { return r.absolute + r.relative*math.Abs(c.Value) }

// exact returns the cell from exact theory, if there is any and it is no more
// work than so many dense steps. The estimates of work are from timings.
func (r *Result) exact(ctx context.Context, p sim.Params, budget float64) (Cell, bool) {
	if !p.Settles() {
		return Cell{}, false
	}
	relaxation := (p.Alpha + p.Delta) / ((p.Delta - p.Alpha) * (p.Delta - p.Alpha))
	work := 1000 * relaxation
	if p.Rule == sim.RuleV {
		work = 4*work + 1000/p.P
	}
	var solved theory.Result
	switch stationary := r.source == stats.SpreadMean || r.source == stats.Autocorrelation && r.x == 1; {
	case stationary && 1e4*math.Sqrt(relaxation) <= budget:
		solved = theory.Stationary(p)
	case !stationary && work <= budget:
		solved, _ = theory.Solve(ctx, p) // the caller sees the context's error
	default:
		return Cell{}, false
	}
	if solved.Limit != "" || solved.CutShort[stats.Hurst] != "" {
		return Cell{}, false
	}
	if v, ok := r.Read(solved.Exact); ok {
		return Cell{State: Exact, Estimate: v}, true
	}
	return Cell{State: Absent}, true
}
