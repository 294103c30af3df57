package chart

import (
	"cmp"
	"fmt"
	"math"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// agreement checks a measured curve against exact theory, at the points whose
// errors can be trusted.
func (s *Sources) agreement(k Kind, r stats.Report) string {
	name := cmp.Or(kinds[k].checks, k.curve())
	if s.Params.Rule.Redraws() && name == stats.MSDLast { // theory has the mid price alone
		name = stats.MSDMid
	}
	var compared int
	var worst, where float64
	for _, p := range r.Curves[name] {
		exact, ok := s.Theory.Exact.Curves[name].At(p.X)
		noisy := kinds[k].skipsNoisy && p.Err > 0.05*p.Y
		if !ok || noisy || p.X > Horizon(s.Params) {
			continue
		}
		if z := math.Abs(p.Y-exact.Value) / (math.Hypot(p.Err, exact.Err) + 1e-9*math.Abs(exact.Value) + 1e-12); z > worst {
			worst, where = z, p.X
		}
		compared++
	}
	switch {
	case compared < 3 || r.Steps < 10_000 || s.Params.Rule == sim.RuleV && r.Steps < 100_000:
		return ""
	case worst <= tolerance:
		return matches
	}
	return fmt.Sprintf("%s errors off exact at %s", rough(worst, 2), rough(where, 3))
}

const matches = "matches exact ✓"

// tolerance is how many errors the worst of some dozens of points may be off.
// docs/screen.md says how often chance alone exceeds it.
const tolerance = 4.5
