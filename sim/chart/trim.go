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

// withinHorizon leaves out the lags far past the crossover, which would only crowd a plot.
func (s *Sources) withinHorizon(series Series) stats.Curve {
	horizon := s.horizon()
	return keep(series.Points, func(p stats.Point) bool { return s.Roomy || p.X <= horizon })
}

// clearOfNoise leaves out the end of a falling curve, where it is mostly noise.
func clearOfNoise(_ *Sources, series Series) stats.Curve {
	return keep(series.Points, func(p stats.Point) bool { return p.Y >= 1e-4 && p.Err <= 0.5*p.Y })
}
