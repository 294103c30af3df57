package fit

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

func preset(name string) sim.Params {
	found, _ := lab.FindPreset(name)
	return found.Params
}

func recordOf(t testing.TB, p sim.Params, steps int64) stats.Report {
	t.Helper()
	r, err := lab.Measure(t.Context(), lab.NewJob(p, 99, steps), nil)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// search fits a record within one kind of book, which keeps it quick.
func search(ctx context.Context, t *testing.T, record stats.Report, b book, effort float64, rules ...sim.Rule) *Search {
	t.Helper()
	var some []*family
	for _, rule := range rules {
		some = append(some, newFamily(record, rule, b, plain))
	}
	s, err := start(ctx, Spec{Record: record, Seed: 1, Effort: effort}, some)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func (s *Search) wait() *Result {
	for {
		if known, final := s.Next(); final {
			return known.Result
		}
	}
}

// says reports whether the findings hold all these words.
func says(r *Result, words ...string) bool {
	findings := strings.Join(r.Findings(), " ")
	return !slices.ContainsFunc(words, func(w string) bool { return !strings.Contains(findings, w) })
}

func made(msdMid stats.Curve, values map[stats.Name]float64) stats.Report {
	r := stats.NewReport()
	r.Put(stats.MSDMid, msdMid)
	for name, v := range values {
		r.Values[name] = stats.Estimate{Value: v}
	}
	return r
}

func TestTheMisfitIsTheRMSOfTheLogRatiosOfWhatTheRecordHas(t *testing.T) {
	record := made(stats.Curve{{X: 1, Y: 1}, {X: 2, Y: 7}, {X: 4, Y: 4}}, map[stats.Name]float64{stats.SpreadMean: 3, stats.SpreadSquare: 13})
	model := made(stats.Curve{{X: 1, Y: 9}, {X: 4, Y: 4}, {X: 16, Y: 1}}, map[stats.Name]float64{stats.SpreadMean: 1, stats.SpreadSquare: 5, stats.Trades: 9})
	// The ratios are 3 and 1 for the moves, ½ for a − b, and 1 for its deviation.
	c := Misfit(record, model)
	if want := math.Hypot(math.Log(3), math.Log(2)) / 2; math.Abs(c.Misfit-want) > 1e-12 || len(c.Quantities) != 4 || c.Partial {
		t.Errorf("got %+v, not %g", c, want)
	}
	if failures, _ := c.failures(); c.Worst() != "the mid price's move in a step is 3.0 times too large" ||
		len(failures) != 2 || failures[1].String() != "ask − bid is 2.0 times too small" {
		t.Errorf("the worst is %q, of %q", c.Worst(), failures)
	}
	if c := Misfit(model, record); !c.Partial || len(c.Quantities) != 4 {
		t.Errorf("against a shorter run: %+v", c)
	}
	if c := Misfit(record, stats.Report{}); c.Worst() != "" || c.Misfit != 0 || !c.Partial {
		t.Errorf("against nothing: %+v", c)
	}
	if c := Misfit(record, made(stats.Curve{{X: 1}}, nil)); math.IsInf(c.Misfit, 0) || c.Misfit < 10 || !strings.HasSuffix(c.Worst(), " is 0") {
		t.Errorf("against a frozen book: %+v", c)
	}
}

func TestEveryPlaceOfEveryFamilyIsValid(t *testing.T) {
	c := contender{random: rand.New(rand.NewPCG(1, 1))}
	for _, f := range families(stats.Report{}) {
		for i := range 2000 {
			p := f.params(c.near(f.start(), float64(i)/100))
			if err := p.Validate(); err != nil || f.book == dense && p.Alpha >= p.Delta*(1-p.Fleeting) {
				t.Fatalf("%+v: %v", p, err)
			}
		}
	}
}

func TestAFindCarriesOverToAnotherFamily(t *testing.T) {
	found := sim.Default()
	found.C0, found.C1 = 30, 0.2
	f := newFamily(stats.Report{}, sim.RuleIII, endless, plain)
	p := f.params(f.place(found))
	got := []float64{p.Alpha, p.Alpha1, p.Delta, p.Delta1, p.P, p.Bulk, p.C0, p.C1}
	for i, want := range []float64{0.22, 0.22, 0.25, 0.25, 0.01, 0.5, 30, 0.2} {
		if math.Abs(got[i]/want-1) > 0.03 { // a dial has 1000 notches
			t.Fatalf("rule iv becomes %v", got)
		}
	}
}

func TestATrendingRecordGivesBackItsParameters(t *testing.T) {
	p := preset("trend")
	p.Alpha, p.Delta, p.P = 0.3, 0.7, 0.02
	record := recordOf(t, p, 3e5)
	r := search(t.Context(), t, record, dense, 0.2, sim.RuleConst, sim.RuleIV, sim.RuleV).wait()
	near := func(got, want float64) bool { return math.Abs(got/want-1) < 0.15 }
	loose := func(name string) bool { return slices.Contains(r.Loose, sim.Lookup(name)) }
	// Rule v with a larger p makes much the same record, and the fit must say so.
	if got := r.Params; r.Misfit > 0.05 || !loose("rule") || !near(got.Alpha, p.Alpha) || !near(got.Delta, p.Delta) || got.Rule == p.Rule && !near(got.P, p.P) {
		t.Errorf("a misfit of %g at %+v", r.Misfit, got)
	}
	if !says(r, "The price trends", "Changing rates explain it:") || !loose("bulk") || !loose("eta") || loose("alpha") || loose("delta") || loose("p") {
		t.Errorf("finds %q", r.Findings())
	}
	if again, _ := lab.Measure(t.Context(), lab.NewJob(r.Params, 1, r.Job.Steps), nil); Misfit(record, again).Misfit != r.Misfit {
		t.Errorf("a run of the parameters does not give the misfit %g", r.Misfit)
	}
}

func TestConstantRatesGiveNoEvidenceOfTrendsOnAnyCores(t *testing.T) {
	record := recordOf(t, preset("balanced"), 3e5)
	r := search(t.Context(), t, record, dense, 0.1, sim.RuleConst, sim.RuleIII).wait()
	if r.Misfit > 0.05 || r.Params.Rule != sim.RuleConst || !says(r, "does not trend", "no evidence of trends", "matches every") {
		t.Errorf("a misfit of %g, and %q", r.Misfit, r.Findings())
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	again := search(t.Context(), t, record, dense, 0.1, sim.RuleConst, sim.RuleIII).wait()
	if again.Changing.Params != r.Changing.Params || !reflect.DeepEqual(again.Comparison, r.Comparison) || !slices.Equal(again.Loose, r.Loose) {
		t.Errorf("got %+v, and before %+v", again.Changing.Params, r.Changing.Params)
	}
}

func TestFleetingOrdersAreFoundFromTheMidPriceAlone(t *testing.T) {
	p := preset("trend")
	p.Alpha, p.Delta, p.Fleeting = 0.2, 0.8, 0.5
	record := recordOf(t, p, 3e5)
	for i := range record.Curves[stats.MSDLast] {
		record.Curves[stats.MSDLast][i].Y *= 9 // which the search must not chase
	}
	some := []*family{newFamily(record, sim.RuleIV, dense, plain), newFamily(record, sim.RuleIV, dense, fleeting)}
	s, err := start(t.Context(), Spec{Record: record, Match: Mid, Seed: 1, Effort: 0.2}, some)
	if err != nil {
		t.Fatal(err)
	}
	r := s.wait()
	// The mid price shows the rate of the deposits that last far better than it does f itself.
	lasting := r.Params.Delta * (1 - r.Params.Fleeting)
	if r.Misfit > 0.03 || r.Params.Fleeting == 0 || math.Abs(lasting/0.4-1) > 0.15 ||
		!says(r, "matches every", "left out of the fit, and is not matched") {
		t.Errorf("a misfit of %g at %+v, and %q", r.Misfit, r.Params, r.Findings())
	}
}

func TestAStarvedRecordGetsASoundBook(t *testing.T) {
	p := preset("sparse")
	p.Rule, p.Eta, p.Bulk = sim.RuleConst, 0.1, 0.2
	record := recordOf(t, p, 1e5)
	r := search(t.Context(), t, record, cancelling, 0.15, sim.RuleConst).wait()
	if !lab.Starves(record) || r == nil || lab.Alarms(r.Params, recordOf(t, r.Params, 3e5)) != nil {
		t.Errorf("got %+v", r)
	}
}

func TestAStoppedSearchKeepsItsBest(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	s := search(ctx, t, recordOf(t, preset("balanced"), 1e5), dense, 10, sim.RuleConst, sim.RuleIII)
	for known := (Snapshot{}); !known.Found; {
		known, _ = s.Next()
	}
	stop()
	if r := s.wait(); r == nil || !r.Stopped || r.Misfit > 0.15 || r.Compared() || !says(r, "stopped") {
		t.Errorf("got %+v", r)
	}
}

func TestShortAndStillRecordsAreRefused(t *testing.T) {
	still := sim.Default()
	still.Alpha, still.Delta = 0, 0
	for want, record := range map[string]stats.Report{"at least 4096": recordOf(t, sim.Default(), LeastSteps-1), "never moves": recordOf(t, still, 1e4)} {
		if _, err := Start(t.Context(), Spec{Record: record}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, not %q", err, want)
		}
	}
}

// BenchmarkFit does whole searches on the model's own records of 3·10⁵ steps.
func BenchmarkFit(b *testing.B) {
	for _, name := range []string{"trend", "sparse", "balanced", "locked", "figure3a", "poisson"} {
		b.Run(name, func(b *testing.B) {
			spec := Spec{Record: recordOf(b, preset(name), 3e5), Seed: 1}
			for b.Loop() {
				r, err := Run(b.Context(), spec, func(float64) {})
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(r.Misfit, "misfit")
			}
		})
	}
}

func BenchmarkMisfit(b *testing.B) {
	record, model := recordOf(b, preset("sparse"), 1e5), recordOf(b, sim.Default(), 1e5)
	for b.Loop() {
		Misfit(record, model)
	}
}
