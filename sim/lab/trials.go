package lab

import (
	"fmt"
	"math"

	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// trials lists what Verify checks. The samples are sized for errors of about
// half of what a check allows.
func trials() []trial {
	var (
		closed = claim{text: "P(s = 0)", read: value(stats.P0)}
		spread = claim{text: "⟨s⟩", read: value(stats.SpreadMean)}
		flips  = claim{text: "reversals a step", read: value(stats.Flips)}
		at     = func(format string, name stats.Name) func(float64) claim {
			return func(x float64) claim { return claim{text: fmt.Sprintf(format, x), read: point(name, x)} }
		}
		last, mid   = at("msd_last(%g)", stats.MSDLast), at("msd_mid(%g)", stats.MSDMid)
		correlation = at("C(%g)", stats.Autocorrelation)
		excursion   = at("excursion(%g)", stats.Excursion)
		trend       = at("trend(%g)", stats.Trend)
	)
	scaled := claim{text: "msd_mid(256), paper·U", read: point(stats.MSDMid, 256), paper: point(theory.ScaledMSD, 256)}
	bare := claim{text: "C(1), paper's C₀", read: point(stats.Autocorrelation, 1), paper: point(theory.BareC1, 1)}
	double := claim{text: "P(|r| = 2)", read: point(stats.Returns, 2), paper: says(0), expected: above(0)}

	narrow := swinging(0.01)
	narrow.Alpha = 0.19

	return append([]trial{
		dense(rates(sim.RuleConst, 0.2, 0.25, 0), 24e6, closed, spread, last(32), mid(32)),
		dense(rates(sim.RuleConst, 0.15, 0.25, 0), 24e6, last(1), correlation(1)),
		dense(rates(sim.RuleI, 0.1, 1, 0.01), 48e6, mid(1), mid(32), scaled),
		dense(rates(sim.RuleII, 0.1, 1, 0.01), 48e6, mid(1), mid(32), scaled),
		dense(swinging(0.01), 32e6, spread, last(32), last(256), excursion(4)),
		dense(narrow, 32e6, last(1), correlation(1)),
		dense(rates(sim.RuleIV, 0.44, 0.5, 0.001), 48e6, closed, spread, last(1), last(32), last(1024), excursion(4)),
		dense(rates(sim.RuleIV, 0.9, 1, 0.001), 2e6, spread),
		dense(rates(sim.RuleIV, 0.2, 0.5, 0.01), 16e6, excursion(1), excursion(8)),
		dense(rates(sim.RuleIV, 0.4, 0.8, 0.001), 4e6, correlation(1), bare),
		dense(rates(sim.RuleIV, 0.4, 0.8, 0.1), 12e6, flips, trend(4), last(32), mid(32)),
		dense(rates(sim.RuleIV, 0.4, 0.5, 0.5), 48e6, correlation(1)),
		dense(rates(sim.RuleV, 0.44, 0.5, 0.5), 12e6, flips, trend(1), last(32), correlation(1), correlation(32), double),
	}, variantTrials()...)
}

// variantTrials have no exact values. Each has the range that was expected of
// it before it was measured: for fleeting orders, 2% about a separate simulator's value.
func variantTrials() []trial {
	cancelling := rates(sim.RuleConst, 0.2, 0.25, 0)
	uncancelled := theory.Stationary(cancelling).Exact.Values[stats.SpreadMean].Value
	cancelling.Eta = 0.001
	return []trial{
		{name: "const, α 0.2, δ 0.25, η 0.001", params: cancelling, steps: 2e6, claims: []claim{
			{text: "⟨s⟩ wider than at η = 0", read: value(stats.SpreadMean), expected: above(uncancelled)},
		}},
		{name: "preset figure6", params: feedback(0, 0.68), steps: 8e6, claims: []claim{
			{text: "depth slope", read: value(stats.DepthSlope), expected: around(-0.95, 0.1)},
		}},
		{name: "preset wall", params: wall(), steps: 8e6, claims: []claim{
			{text: "depth slope", read: value(stats.DepthSlope), expected: around(-0.9, 0.1)},
		}},
		{name: "preset fat-tails", params: poisson(3.5, 0), steps: 10e6, claims: []claim{
			{text: "mid-return exponent", read: value(stats.ReturnTail), paper: says(3.5), expected: around(3.5, 0.3)},
		}},
		{name: "preset poisson", params: poisson(0, 0), steps: 4e6, claims: []claim{
			{text: "tail falls exponentially", read: tailSteepening, expected: above(1)},
		}},
		{name: "preset memory", params: poisson(3.5, 0.5), steps: 10e6, claims: []claim{
			{text: "activity decay exponent", read: value(stats.ActivityFall), expected: around(0.5, 0.1)},
		}},
		tailTrial(),
		{name: "iv, α 0.2, δ 0.8, p 0.01, f 0.5 (ours)", params: halfFleeting(rates(sim.RuleIV, 0.2, 0.8, 0.01)), steps: 4e6, claims: []claim{
			{text: "⟨s⟩", read: value(stats.SpreadMean), expected: around(1.045, 0.02)},
			{text: "msd_mid(1)", read: point(stats.MSDMid, 1), expected: around(0.2501, 0.005)},
		}},
	}
}

func halfFleeting(p sim.Params) sim.Params {
	p.Fleeting = 0.5
	return p
}

// tailSteepening is how much the log of the mid-return law falls from |r| = 6
// to 8, over how much it falls from 4 to 6. It is 1 for an exponential tail,
// more for a thinner one, and 0.71 for any power law.
func tailSteepening(r stats.Report) (stats.Estimate, bool) {
	var logs, errs [3]float64
	for i := range logs {
		p, ok := r.Curves[stats.ReturnsMid].At(float64(4 + 2*i))
		if !ok {
			return stats.Estimate{}, false
		}
		logs[i], errs[i] = math.Log(p.Value), p.Err/p.Value
	}
	near := logs[0] - logs[1]
	ratio := (logs[1] - logs[2]) / near
	return stats.Estimate{Value: ratio, Err: math.Hypot(math.Hypot(ratio*errs[0], (1+ratio)*errs[1]), errs[2]) / near}, true
}

func dense(p sim.Params, steps int64, claims ...claim) trial {
	name := fmt.Sprintf("%s, α %g, δ %g", p.Rule, p.Alpha, p.Delta)
	if p.Rule == sim.RuleIII {
		name += fmt.Sprintf(", α₁ %g, δ₁ %g", p.Alpha1, p.Delta1)
	}
	if p.Rule != sim.RuleConst {
		name += fmt.Sprintf(", p %g", p.P)
	}
	return trial{name: name, params: p, steps: steps, claims: claims}
}

// says is a number that the paper states in words.
func says(v float64) reading {
	return func(stats.Report) (stats.Estimate, bool) { return stats.Estimate{Value: v}, true }
}

func above(bound float64) *Interval { return &Interval{bound, math.Inf(1)} }

func around(centre, tolerance float64) *Interval {
	return &Interval{centre - tolerance, centre + tolerance}
}
