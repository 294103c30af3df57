package chart

import (
	"math"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// Horizon is the longest lag worth plotting: well past the crossover.
func Horizon(p sim.Params) float64 {
	lag := 4096.0
	switch {
	case p.Model != sim.Exclusion:
		lag = 16384
	case p.Rule == sim.RuleV:
		lag = 65536
	}
	if p.Traits().Trend != "" && p.P > 0 {
		lag = max(lag, 100/p.P)
	}
	return min(math.Exp2(math.Ceil(math.Log2(lag))), 1<<24)
}

func (s *Sources) horizon() float64 {
	horizon := Horizon(s.Params)
	for _, pin := range s.Pins {
		horizon = max(horizon, Horizon(pin.Params))
	}
	return horizon
}

// rarest is the least probability that the plots of laws show.
const rarest = 1e-7

// trim leaves out the points that would only crowd a plot: lags far past the
// crossover, very rare values, and the noise at the end of a measured curve.
func (s *Sources) trim(k Kind, series Series) stats.Curve {
	horizon, trough := s.horizon(), s.trough()
	if s.Roomy {
		horizon, trough = math.Inf(1), math.Inf(-1)
	}
	return keep(series.Points, func(p stats.Point) bool {
		switch {
		case k == C1AgainstP:
			return p.Y >= trough || p.X <= s.Params.P
		case k.isLaw():
			return p.Y >= rarest && (series.Role == Book || p.Err <= 0.3*p.Y)
		case k == DepthProfile || k == ActivityMemory:
			return p.Y >= 1e-4 && p.Err <= 0.5*p.Y
		case k <= MidPrice && series.Role == Pinned && p.X > Horizon(s.Pins[series.Case].Params):
			return false
		case k == Exponent:
			return p.X <= horizon && p.Err <= 0.1
		}
		return p.X <= horizon
	})
}

// trough is where the plot of C(1) against p is cut off. Towards p = 1 it can
// plunge so far that its change of sign, which is its point, would be lost.
func (s *Sources) trough() float64 {
	if c := s.best(C1AgainstP); len(c) > 0 && c[0].Y > 0 {
		return -5 * c[0].Y
	}
	return math.Inf(-1)
}
