package chart

import (
	"fmt"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func activityPlot() kind {
	return kind{
		name: "activity", trim: clearOfNoise, read: activityReading,
		applies: func(p sim.Params) bool { return isExclusion(p) && p.ActivityTail > 0 },
		needs:   "This plot needs bursts of activity. Try the preset memory.",
		frame: Plot{
			Name: string(stats.Activity), Title: "Activity memory", X: lagAxis, Y: Axis{Label: "correlation", Log: true},
			Caption: "How long busy spells persist. A straight line is an algebraic decay.",
		},
		note: func(s *Sources) string {
			if _, fitted := s.Long.Values[stats.ActivityFall]; !fitted {
				return "no algebraic decay to fit"
			}
			return fmt.Sprintf("it should near κ = %g", s.Params.ActivityMemory)
		},
	}
}

func activityReading(_ *Sources, _ Role, r stats.Report) Reading {
	if fall, ok := r.Values[stats.ActivityFall]; ok {
		return Reading{Headline: fmt.Sprintf("Memory fades as τ^−%.2f", fall.Value), Detail: fmt.Sprintf(" ± %.2f; from τ = 4 to 64", fall.Err)}
	}
	return tooEarly
}
