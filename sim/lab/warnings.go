package lab

import (
	"fmt"
	"strings"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// Starves reports whether a side empties more than once in 1000 steps.
func Starves(r stats.Report) bool { return r.Values[stats.Refills].Value > 1e-3 }

// outpaced reports whether market orders are sure to open the spread for good:
// nothing is placed more than a tick ahead, and they come at least as often as orders that last.
func outpaced(p sim.Params) bool {
	lockstep := p.Alpha == 1 && p.Delta == 1 && !p.Poisson && !p.Rule.Redraws() && p.Fleeting == 0
	byChance := p.P == 0 && (p.Rule.Redraws() || p.Wall && p.Rule.HasSigma()) // the first rates decide
	return p.C0 == 0 && p.C1 == 0 && p.Alpha >= lasting(p) && p.Alpha > 0 && !lockstep && !byChance
}

// lasting bounds the part of δ that narrows a wide spread. A fleeting order does so
// only by meeting a market order in its own step, or by lifting a later deposit.
func lasting(p sim.Params) float64 {
	switch {
	case p.Poisson:
		return p.Delta
	case p.Rule == sim.RuleIV || p.Rule == sim.RuleV: // where the two are on opposite sides
		return p.Delta * (1 - p.Fleeting)
	}
	return p.Delta * (1 - p.Fleeting*(1-p.Alpha/2))
}

// RunsAway reports whether the spread has no stationary state: by the rates,
// by its growth in the sample, or because only the cap on the width holds it.
func RunsAway(p sim.Params, r stats.Report) bool {
	if p.Settles() || p.Model != sim.Exclusion { // however slowly
		return false
	}
	return outpaced(p) || r.Widening || p.C1*r.Values[stats.SpreadMean].Value > sim.MaxWidth/10
}

// Alarms says in plain words what is wrong with the book, if anything.
func Alarms(p sim.Params, r stats.Report) []string {
	var alarms []string
	switch {
	case p.Caveat() != "":
		alarms = append(alarms, p.Caveat())
	case p.Model != sim.Exclusion:
	case p.Fleeting > 0 && RunsAway(p, r) && p.Alpha < p.Delta:
		alarms = append(alarms, "The spread is running away: too few new quotes last. Lower f or α, or raise δ.")
	case outpaced(p):
		alarms = append(alarms, "The spread is running away: α ≥ δ. Lower α or raise δ.")
	case RunsAway(p, r) && p.Dense():
		alarms = append(alarms, "The spread is running away: the α that was drawn exceeds the δ. Raise p.")
	case RunsAway(p, r):
		alarms = append(alarms, "The spread is running away. Raise δ or δ′, or lower α, η or c₁.")
	}
	if Starves(r) {
		alarms = append(alarms, "The book is starved: a side keeps emptying. Lower η or α, or raise δ′.")
	}
	return alarms
}

// FewEvents warns of results whose errors a few events carry, if there are any.
func FewEvents(p sim.Params, r stats.Report) string {
	var names []string
	for _, name := range r.Uneven {
		names = append(names, string(name))
	}
	switch {
	case p.Settles() || RunsAway(p, r): // the tails are exponential, or there is worse to say
	case p.Model == sim.Exclusion && p.ActivityTail > 0 && p.ActivityTail <= 5: // A² has no variance
		return "A few bursts carry every mean square and return_tail, so their errors and H's are too small. Compare several seeds."
	case names != nil:
		return "A few events carry " + strings.Join(names, ", ") + ", so errors may be far too small. Compare several seeds."
	}
	return ""
}

// slowest estimates the longest correlation time of the parameters, in steps.
func slowest(p sim.Params) float64 {
	if p.Traits().Trend != "" && p.P > 0 {
		return max(p.Relaxation(), 1/p.P)
	}
	return p.Relaxation()
}

// Short reports whether the job's runs are too short for their errors to be trusted.
func (j Job) Short() bool { return float64(j.Steps) < leastSpans*max(slowest(j.Params), 1) }

// Warnings is Alarms and what else a reader of a job's results should know.
func Warnings(job Job, r stats.Report) []string {
	p := job.Params
	warnings := Alarms(p, r)
	if job.Short() {
		warnings = append(warnings, fmt.Sprintf(
			"The run is short for these rates, so errors may be too small. Use --steps %.0e or more.", min(200*max(slowest(p), 1), 1e13)))
	}
	if doubt := FewEvents(p, r); doubt != "" {
		warnings = append(warnings, doubt)
	}
	if p.Model != sim.Exclusion {
		return warnings
	}
	if p.Rule.Redraws() && p.P == 0 {
		warnings = append(warnings, "At p = 0 each run keeps its first rates, and theory is their average. Use many --runs.")
	}
	if p.ActivityMemory > 0 {
		warnings = append(warnings, "Activity with long memory outlasts any batch, so errors may be too small.")
	}
	return warnings
}
