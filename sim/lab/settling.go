package lab

import (
	"bookscope/sim"
	"bookscope/sim/stats"
)

const (
	// leastSpans is how many of its slowest correlation times a sample must span for its errors to hold.
	leastSpans = 100
	// leastSpreads is how many independent looks at the spread it must be worth.
	leastSpreads = 50
)

// Settling reports whether a book that was measured with no warm-up, from its start or
// from a change of parameters, has yet to reach its long-run values. Its errors are then too small.
func Settling(p sim.Params, r stats.Report) bool {
	steps := float64(r.Steps)
	if steps < leastSpans*max(slowest(p), 1) || RunsAway(p, r) {
		return true
	}
	if p.Model == sim.Exclusion && p.Eta == 0 && !p.Wall {
		// Trends leave gaps that little fills, and break into the full far book ever more rarely.
		ages := p.C0+p.C1 > 0 && p.Rule != sim.RuleConst && p.Bulk <= 2*p.Delta
		// Rare draws of α above δ carry the spread.
		waits := p.Dense() && p.Rule.Redraws() && steps*p.P < leastSpans*leastSpans
		if ages || waits {
			return true
		}
	}
	mean, square := r.Values[stats.SpreadMean], r.Values[stats.SpreadSquare].Value
	drifts := square-mean.Value*mean.Value < leastSpreads*mean.Err*mean.Err
	// An exponential law has ⟨s²⟩ = 2⟨s⟩². The mean of a far wider one climbs for as long as it is poorly known.
	climbs := square > 4*mean.Value*mean.Value && mean.Err > 0.05*mean.Value
	return mean.Err > 1e-9*mean.Value && drifts || climbs
}
