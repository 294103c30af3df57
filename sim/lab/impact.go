package lab

import (
	"context"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/internal/impact"
	"bookscope/sim/stats"
)

// ImpactBooks is the number of independent books that share the steps of an ImpactJob.
const ImpactBooks = impact.Books

// ImpactJob is a measurement of how far a buy moves the mid price. The parameters must be valid.
type ImpactJob struct {
	Params sim.Params
	Seed   uint64
	Order  int64 // the size of the buy whose aftermath is followed
	Steps  int64 // of all the books together
}

// Impact is what an ImpactJob has found so far.
type Impact struct {
	Measured, Exact, Paper stats.Report
	AtOnce, Aftermath      chart.Plot
	Warnings               []string
	Progress               float64 // 1 when it is final
}

func (j ImpactJob) spec() impact.Spec {
	return impact.Spec{Params: j.Params, Seed: j.Seed, Order: j.Order, Steps: j.Steps, Burn: warmUp(j.Params, j.Steps/ImpactBooks)}
}

func impactOf(r impact.Result) Impact {
	return Impact{r.Measured, r.Exact, r.Paper, r.ImpactPlot(), r.AftermathPlot(), r.Warnings(), r.Progress}
}

// Blank returns the result before any step: empty plots with their titles and axes.
func (j ImpactJob) Blank() Impact { return impactOf(impact.Result{Spec: j.spec()}) }

// Start returns a function that measures for about a tenth of a second on all cores
// at each call, until the result is final. Its error says why the job cannot be done.
func (j ImpactJob) Start() (advance func(context.Context) (_ Impact, final bool), err error) {
	e, err := impact.New(j.spec())
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context) (Impact, bool) {
		r, final := e.Advance(ctx)
		return impactOf(r), final
	}, nil
}
