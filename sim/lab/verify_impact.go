package lab

import (
	"context"

	"bookscope/sim"
	"bookscope/sim/internal/impact"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// impactTrials test the impact of a buy: exactly Q/2 for ever in the dense book,
// and in figure 6's an exponent that a separate simulator puts near 0.85.
func impactTrials() []trial {
	return []trial{
		{name: "a buy of Q in the dense book", params: sim.Default(), steps: 4e5, claims: []claim{
			{text: "impact at Q = 1", read: point(impact.Impact, 1)},
			{text: "impact at Q = 8", read: point(impact.Impact, 8)},
			{text: "left of it at τ = 64", read: point(impact.Aftermath, 64)},
		}},
		{name: "a buy of Q in preset figure6", params: feedback(0, 0.68), steps: 16e6, claims: []claim{
			{text: "impact exponent", read: value(impact.Exponent), expected: around(0.85, 0.15)},
		}},
	}
}

func verifyImpact(ctx context.Context, seed uint64) ([]Check, error) {
	var checks []Check
	for _, t := range impactTrials() {
		spec := impact.Spec{Params: t.params, Seed: seed, Order: 8, Steps: t.steps, Burn: warmUp(t.params, t.steps/impact.Books)}
		r, err := impact.Measure(ctx, spec, nil)
		if err != nil {
			return nil, err
		}
		r.Paper.Curves = nil // its line has a slope but no height of its own
		checks = append(checks, t.check([]stats.Report{r.Measured}, theory.Result{Exact: r.Exact, Paper: r.Paper})...)
	}
	return checks, nil
}
