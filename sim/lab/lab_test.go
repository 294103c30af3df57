package lab

import (
	"context"
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"bookscope/internal/parallel"
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/internal/textbook"
	"bookscope/sim/stats"
)

func TestVerifyCatchesFaultyEngines(t *testing.T) {
	statistical(t)
	// The two cheapest trials are enough to show both faults.
	list := slices.DeleteFunc(trials(), func(t trial) bool { return t.params.Rule != sim.RuleIV || t.params.Delta != 0.8 })
	for fault, want := range map[textbook.Fault]string{textbook.None: "", textbook.FixedOrder: "C(1)", textbook.RedrawSigma: "msd_last(32)"} {
		checks, err := verify(t.Context(), list, 1, func(p sim.Params, seed, stream uint64) stats.Source {
			return textbook.New(p, seed, stream, fault)
		}, nil)
		if err != nil {
			t.Fatal(err)
		}
		var failed []string
		for _, c := range checks {
			if c.Failure() != "" {
				failed = append(failed, c.Claim)
			}
		}
		if len(checks) == 0 || want == "" && failed != nil || want != "" && !slices.Contains(failed, want) {
			t.Errorf("fault %d: failed %q, want %q", fault, failed, want)
		}
	}
}

func TestVerdicts(t *testing.T) {
	one, off := 1.0, 0.8
	for _, c := range []struct {
		check Check
		want  string
	}{
		{Check{Measured: stats.Estimate{Value: 1.01, Err: 0.005}, Exact: &one, Paper: &off}, ""},
		{Check{Measured: stats.Estimate{Value: 1.03, Err: 0.005}, Exact: &one}, "6.0 errors off"},
		{Check{Measured: stats.Estimate{Value: 1, Err: 0.01}, Exact: &one}, "error too large"},
		{Check{Measured: stats.Estimate{Value: math.NaN()}, Exact: &one}, "not measured"},
		{Check{Measured: stats.Estimate{Value: 3.9, Err: 0.01}, Expected: around(3.5, 0.3)}, "out of range"},
		{Check{Measured: stats.Estimate{Value: 1.1, Err: 0.05}, Expected: above(1)}, "error too large"},
	} {
		if got := c.check.Failure(); got != c.want {
			t.Errorf("%+v: %q, want %q", c.check, got, c.want)
		}
		if c.check.Paper != nil && math.Abs(c.check.PaperMiss()+0.2) > 1e-12 {
			t.Errorf("the paper's miss is %g", c.check.PaperMiss())
		}
	}
}

func sweepOf(t *testing.T, specs ...string) Sweep {
	t.Helper()
	s := Sweep{Base: sim.Default(), Job: func(p sim.Params) Job {
		job := NewJob(p, 1, 3000)
		job.Runs = 3
		return job
	}}
	for _, spec := range specs {
		v, err := ParseVariation(spec)
		if err != nil {
			t.Fatal(err)
		}
		s.Vary = append(s.Vary, v)
	}
	return s
}

func TestSweepIsTheSameOnAnyCoresAndInShards(t *testing.T) {
	s := sweepOf(t, "alpha=0.1:0.3:3", "p=0.001:0.1:3:log")
	var points [][2]float64
	collect := func(cores int, shards int64) (reports []stats.Report) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		points = nil
		for k := range shards {
			if err := s.Run(t.Context(), k+1, shards, new(Progress), func(p sim.Params, r stats.Report) error {
				points, reports = append(points, [2]float64{p.Alpha, p.P}), append(reports, r)
				return nil
			}); err != nil {
				t.Fatal(err)
			}
		}
		return reports
	}
	whole := collect(1, 1)
	if !reflect.DeepEqual(whole, collect(8, 1)) || !reflect.DeepEqual(whole, collect(3, 4)) || !reflect.DeepEqual(whole, collect(2, 20)) {
		t.Error("the results depend on the cores or the shards")
	}
	if len(points) != 9 || points[1] != [2]float64{0.1, 0.01} || points[3] != [2]float64{0.2, 0.001} {
		t.Errorf("the grid is %v", points)
	}
}

func TestSweepStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	rows := 0
	err := sweepOf(t, "alpha=0:0.4:1000").Run(ctx, 1, 1, nil, func(sim.Params, stats.Report) error {
		if rows++; rows == 2 {
			cancel()
		}
		return nil
	})
	if !errors.Is(err, context.Canceled) || rows < 2 || rows == 1000 {
		t.Errorf("%d rows, %v", rows, err)
	}
}

func TestAllLongWorkBreathesAndStopsSoonAfterItIsCancelled(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	defer func() { parallel.OnBreath = nil }()
	for name, work := range map[string]func(context.Context){
		"job":      func(ctx context.Context) { _, _ = Measure(ctx, NewJob(sparse(), 1, 1e7), nil) },
		"long run": func(ctx context.Context) { NewLongRun(sparse(), 1).Advance(ctx, time.Hour) },
		"scan":     func(ctx context.Context) { NewScan(sim.Default(), 1).Advance(ctx) },
		"theory":   func(ctx context.Context) { _, _ = Solve(ctx, rates(sim.RuleV, 0.48, 0.5, 0.5)) },
		"impact": func(ctx context.Context) {
			advance, _ := ImpactJob{Params: sparse(), Order: 1, Steps: 1e7}.Start()
			advance(ctx)
		},
	} {
		const before = 200
		ctx, cancel := context.WithCancel(t.Context())
		breaths := 0
		parallel.OnBreath = func() {
			if breaths++; breaths == before {
				cancel()
			}
		}
		work(ctx)
		cancel()
		if breaths < before || breaths > before+64 { // each of impact's 32 books looks once
			t.Errorf("%s took %d breaths, and was cancelled at the %dth", name, breaths, before)
		}
	}
}

func TestLongRunStopsAtTheSamePlaceAtAnyPace(t *testing.T) {
	statistical(t)
	finish := func(slice time.Duration) (r stats.Report, status Status) {
		for run := NewLongRun(rates(sim.RuleIV, 0.2, 0.5, 0.1), 1); status == Running; {
			r, status = run.Advance(t.Context(), slice)
		}
		return r, status
	}
	whole, status := finish(time.Hour)
	if sliced, _ := finish(5 * time.Millisecond); status != Converged || !reflect.DeepEqual(whole, sliced) {
		t.Errorf("status %d after %d steps, and %d in slices", status, whole.Steps, sliced.Steps)
	}
}

func TestACostlyLongRunPoolsTwoRunsAtAnyPace(t *testing.T) {
	var sliced stats.Report
	for run := NewLongRun(sparse(), 1); sliced.Steps < paperSample; {
		sliced, _ = run.Advance(t.Context(), 5*time.Millisecond)
	}
	job := NewJob(sparse(), 1, paperSample/2)
	job.Runs, job.firstStream = 2, 1
	if want, _ := Measure(t.Context(), job, nil); !reflect.DeepEqual(sliced, want) {
		t.Errorf("got %+v, not %+v", sliced.Values, want.Values)
	}
}

// 1/√2 and the values of a fit to a real day, which has fleeting orders, have no place on a scale.
func TestAKeyAndItsOppositeReturnToAPresetsValue(t *testing.T) {
	for _, preset := range append(Presets(), Preset{Name: "typed", Params: rates(sim.RuleIV, 0.07, 0.3, 0.003)}) {
		for _, q := range sim.Table {
			p, want := preset.Params, q.Get(preset.Params)
			for _, dir := range []int{1, -1} {
				there, moved := q.Next(p, dir)
				back, _ := q.Next(q.With(p, there), -dir)
				if moved && q.Used(p) && back != want && want == text.Round(want, 3) && p.Fleeting == 0 {
					t.Errorf("%s of %s goes from %g to %g and back to %g", q.Name, preset.Name, want, there, back)
				}
			}
		}
	}
}

func TestAlarms(t *testing.T) {
	starved := sparse()
	starved.Eta = 0.5
	cases := map[sim.Params]string{
		rates(sim.RuleIV, 0.5, 0.5, 0.01): "running away", feedback(0, 0.5): "running away", starved: "starved",
		rates(sim.RuleIV, 0.49999, 0.5, 0.01): "", rates(sim.RuleIV, 1, 1, 0.01): "", rates(sim.RuleIV, 0, 0, 0.01): "",
	}
	for p, want := range map[sim.Params]string{
		rates(sim.RuleIV, 0.26, 0.5, 0.01): "Lower f", rates(sim.RuleIV, 0.23, 0.5, 0.01): "",
		rates(sim.RuleConst, 0.29, 0.5, 0): "Lower f", rates(sim.RuleConst, 0.26, 0.5, 0): "", // market orders take some fleeting ones
	} {
		cases[halfFleeting(p)] = want
	}
	pinned := rates(sim.RuleIV, 0.6, 0.5, 0) // its bids stay against the wall
	pinned.Wall = true
	cases[pinned] = ""
	// At p = 0 the first rates hold for good, and about one seed in three draw α above δ.
	drawn, runaways := rates(sim.RuleI, 0.4, 0.5, 0), 0
	for seed := range uint64(20) {
		if RunsAway(drawn, measure(t, drawn, seed, 100000, 1)) {
			runaways++
		}
	}
	if runaways == 0 || runaways > 15 {
		t.Errorf("%d of 20 runs under rule i are said to run away", runaways)
	}
	for _, preset := range Presets() {
		if err := preset.Params.Validate(); err != nil {
			t.Errorf("%s: %v", preset.Name, err)
		}
		cases[preset.Params] = ""
	}
	for p, want := range cases {
		got := strings.Join(Alarms(p, measure(t, p, 1, 100000, 2)), " ")
		if (got == "") != (want == "") || !strings.Contains(got, want) {
			t.Errorf("%+v: %q, want %q", p, got, want)
		}
	}
}

// BenchmarkLongRun times a long run to its first milestone, for each preset with
// gaps or Poisson events. It needs two cores.
func BenchmarkLongRun(b *testing.B) {
	for _, preset := range Presets() {
		if p := preset.Params; p.Model == sim.Exclusion && !p.Dense() {
			b.Run(preset.Name, func(b *testing.B) {
				for b.Loop() {
					NewLongRun(p, 7).Advance(b.Context(), time.Minute)
				}
			})
		}
	}
}
