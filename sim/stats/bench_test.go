package stats_test

import (
	"strings"
	"sync"
	"testing"
	"time"

	"bookscope/sim"
	"bookscope/sim/internal/textbook"
	"bookscope/sim/stats"
)

func with(change func(*sim.Params)) sim.Params {
	p := sim.Default()
	change(&p)
	return p
}

// cited returns a model's parameters, with settings like "ticks=21".
func cited(model sim.Model, settings ...string) sim.Params {
	p := with(func(p *sim.Params) { p.Model = model })
	for _, setting := range settings {
		name, text, _ := strings.Cut(setting, "=")
		var err error
		if p, err = sim.Lookup(name).Parse(p, text); err != nil {
			panic(err)
		}
	}
	return p
}

func record(src stats.Source, r *stats.Recorder, b *sim.Block, steps int64) {
	for end := r.Steps() + steps; r.Steps() < end; {
		r.Advance(src, b, end-r.Steps())
	}
}

// measured times steps with the wanted statistics on, or all, after a warm-up.
func measured(p sim.Params, wanted ...stats.Name) func(*testing.B) {
	return func(b *testing.B) {
		e := sim.Open(p, 1, 0)
		r, block := stats.RecorderFor(e, wanted...), new(sim.Block)
		record(e, r, block, int64(min(1<<20, 1<<23/p.Cost())))
		b.ReportAllocs()
		b.ResetTimer()
		record(e, r, block, int64(b.N))
		if orders, ok := r.Report().Values[stats.Orders]; ok {
			b.ReportMetric(orders.Value, "orders")
		}
	}
}

// fittedDay is a book such as a fit to a real day runs.
const fittedDay = "rule=iii alpha=.0086 alpha1=.0072 delta=.109 delta1=.098 p=.0246 bulk=.7 eta=.0002 c0=31.3 c1=.0435 fleeting=.59"

// BenchmarkStep sets the engine, with all statistics on, against the textbook
// engine with none. One op is one step.
func BenchmarkStep(b *testing.B) {
	for _, c := range []struct {
		name string
		p    sim.Params
	}{
		{"iv", sim.Default()},
		{"i", with(func(p *sim.Params) { p.Rule = sim.RuleI })},
		{"ii", with(func(p *sim.Params) { p.Rule = sim.RuleII })},
		{"iii", with(func(p *sim.Params) { p.Rule = sim.RuleIII })},
		{"figure6", with(func(p *sim.Params) { p.Rule, p.Alpha, p.Bulk, p.Eta, p.C0, p.C1 = sim.RuleConst, 0, 0.68, 0.01, 2, 3 })},
		{"fitted", cited(sim.Exclusion, strings.Fields(fittedDay)...)},
		{"maslov", cited(sim.Maslov)},
		{"bak", cited(sim.Bak)},
		{"willmann", cited(sim.Willmann)},
	} {
		b.Run(c.name+"/textbook", func(b *testing.B) {
			e := textbook.Open(c.p, 1)
			for b.Loop() {
				e.Step()
			}
		})
		b.Run(c.name+"/engine", measured(c.p))
		if c.name == "iv" {
			b.Run(c.name+"/map", measured(c.p, stats.Hurst))
		}
	}
}

// BenchmarkBookSize compares a step among about 100 and 10,000 resting orders.
func BenchmarkBookSize(b *testing.B) {
	book := func(eta, c0 float64) sim.Params {
		return with(func(p *sim.Params) { p.Rule, p.Alpha, p.Bulk, p.Eta, p.C0 = sim.RuleConst, 0.1, 0.9, eta, c0 })
	}
	b.Run("100", measured(book(0.01, 100)))
	b.Run("10000", measured(book(0.0001, 10000)))
}

// BenchmarkCores reports the throughput of two runs at once over that of one.
// The two take turns, so that a busy machine slows both alike.
func BenchmarkCores(b *testing.B) {
	var spent [2]time.Duration
	for b.Loop() {
		for i := range spent {
			var group sync.WaitGroup
			start := time.Now()
			for stream := range uint64(i + 1) {
				group.Go(func() {
					p := sim.Default()
					record(sim.New(p, 1, stream), stats.NewRecorder(p), new(sim.Block), 1e7)
				})
			}
			group.Wait()
			spent[i] += time.Since(start)
		}
	}
	b.ReportMetric(2*spent[0].Seconds()/spent[1].Seconds(), "times")
}
