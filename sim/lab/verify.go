package lab

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat"

	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

const (
	allowedErrors = 4    // standard errors between a measurement and its exact value
	smallestFault = 0.03 // that a check must be sharp enough to catch
)

// Check is one claim, measured.
type Check struct {
	Case     string
	Claim    string
	Measured stats.Estimate // NaN if the run did not yield it
	Exact    *float64
	Expected *Interval // for a claim with no exact value
	Paper    *float64
}

// Interval is a range of acceptable values. Hi may be infinite.
type Interval struct{ Lo, Hi float64 }

// width is the room that a measurement's margin must fit in. For a lower bound
// alone, it is the distance from that bound.
func (i Interval) width(v float64) float64 {
	if math.IsInf(i.Hi, 1) {
		return v - i.Lo
	}
	return i.Hi - i.Lo
}

// Failure returns why the check fails, or "" if it passes.
func (c Check) Failure() string {
	v, margin := c.Measured.Value, allowedErrors*c.Measured.Err
	switch {
	case math.IsNaN(v):
		return "not measured"
	case c.Expected != nil && (v < c.Expected.Lo || v > c.Expected.Hi):
		return "out of range"
	case c.Expected != nil && margin > c.Expected.width(v):
		return "error too large"
	case c.Expected != nil:
		return ""
	case c.Exact == nil:
		return "no exact value"
	case math.Abs(v-*c.Exact) > margin:
		return fmt.Sprintf("%.1f errors off", math.Abs(v-*c.Exact)/c.Measured.Err)
	case margin > smallestFault*math.Abs(*c.Exact):
		return "error too large"
	}
	return ""
}

// PaperMiss returns how far the paper is from the exact value, or else from the
// measured one, as a share of it. It is 0 where the paper is within 3% or the
// measurement's margin, or says nothing.
func (c Check) PaperMiss() float64 {
	if c.Paper == nil {
		return 0
	}
	truth, margin := c.Measured.Value, allowedErrors*c.Measured.Err
	if c.Exact != nil {
		truth, margin = *c.Exact, 0
	}
	if miss := *c.Paper - truth; math.Abs(miss) > max(margin, smallestFault*math.Abs(truth)) {
		return miss / truth
	}
	return 0
}

// Verify measures every claim and sets it against exact theory and the paper.
func Verify(ctx context.Context, seed uint64, progress *Progress) ([]Check, error) {
	checks, err := verify(ctx, trials(), seed, nil, progress)
	if err != nil {
		return nil, err
	}
	more, err := verifyImpact(ctx, seed)
	return append(checks, more...), err
}

func verify(ctx context.Context, list []trial, seed uint64, engine func(sim.Params, uint64, uint64) stats.Source, progress *Progress) ([]Check, error) {
	var jobs []Job
	var stream uint64
	for _, t := range list {
		runs := 4 // keeps the cores evenly loaded
		if t.params.ActivityMemory > 0 {
			runs = 100 // or one spell of activity could take up much of the sample
		}
		if t.apart > 0 {
			runs = 1
		}
		for range t.reports() {
			job := NewJob(t.params, seed, t.steps/int64(runs*t.reports()))
			job.Runs, job.firstStream, job.engine = runs, stream, engine
			stream += uint64(runs)
			jobs = append(jobs, job)
		}
	}
	reports, err := measureAll(ctx, jobs, progress)
	if err != nil {
		return nil, err
	}
	var checks []Check
	for _, t := range list {
		solved, err := theory.Solve(ctx, t.params)
		if err != nil {
			return nil, err
		}
		checks, reports = append(checks, t.check(reports[:t.reports()], solved)...), reports[t.reports():]
	}
	return checks, nil
}

// trial is a run and the claims that it tests.
type trial struct {
	name   string
	params sim.Params
	steps  int64
	claims []claim
	apart  int // if set, so many runs are read one by one, and their scatter gives the errors
}

func (t trial) reports() int { return max(t.apart, 1) }

func (t trial) check(measured []stats.Report, solved theory.Result) []Check {
	checks := make([]Check, len(t.claims))
	for i, c := range t.claims {
		checks[i] = Check{
			Case: t.name, Claim: c.text, Measured: c.read.mean(measured),
			Exact: c.read.of(solved.Exact), Expected: c.expected, Paper: c.read.of(solved.Paper),
		}
		if c.paper != nil {
			checks[i].Paper = c.paper.of(solved.Paper)
		}
	}
	return checks
}

// reading finds one number in a report.
type reading func(stats.Report) (stats.Estimate, bool)

func value(name stats.Name) reading {
	return func(r stats.Report) (stats.Estimate, bool) { v, ok := r.Values[name]; return v, ok }
}

func point(name stats.Name, x float64) reading {
	return func(r stats.Report) (stats.Estimate, bool) { return r.Curves[name].At(x) }
}

func (read reading) of(r stats.Report) *float64 {
	if v, ok := read(r); ok {
		return &v.Value
	}
	return nil
}

// mean reads one report, or averages several. It is NaN if any lacks the number.
func (read reading) mean(reports []stats.Report) stats.Estimate {
	var values []float64
	for _, r := range reports {
		v, ok := read(r)
		if !ok {
			return stats.Estimate{Value: math.NaN()}
		} else if len(reports) == 1 {
			return v
		}
		values = append(values, v.Value)
	}
	mean, scatter := stat.MeanStdDev(values, nil)
	return stats.Estimate{Value: mean, Err: stat.StdErr(scatter, float64(len(values)))}
}

type claim struct {
	text     string
	read     reading
	paper    reading   // if the paper's number is not under the same name
	expected *Interval // if there is no exact value
}
