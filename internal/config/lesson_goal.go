package config

import (
	"errors"
	"math"
	"regexp"
	"slices"
	"strconv"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// Goal is something for the reader to bring about.
type Goal struct {
	name  string
	above bool
	bound float64
}

// State is what a goal is judged by.
type State struct {
	Params           sim.Params
	Long             stats.Report // of the long run
	Spread, Position int64        // of the book on screen, and of the user in it
}

var comparison = regexp.MustCompile(`^\s*([\w-]+)\s*([<>])\s*(\S+)\s*$`)

func parseGoal(text string) (*Goal, error) {
	if text == "runaway" || text == "starved" {
		return &Goal{name: text}, nil
	}
	if parts := comparison.FindStringSubmatch(text); parts != nil {
		name := parts[1]
		measured := append(stats.Values(), stats.HurstPeak, stats.HurstPeakLag, stats.Crossover)
		known := name == "spread" || name == "position" || sim.Lookup(name) != nil || slices.Contains(measured, stats.Name(name))
		if bound, err := strconv.ParseFloat(parts[3], 64); err == nil && known && !math.IsNaN(bound) {
			return &Goal{name, parts[2] == ">", bound}, nil
		}
	}
	return nil, errors.New(`must be "runaway", "starved", or like "spread > 20" with spread, position, a parameter or a value of run --json`)
}

// possible reports whether a goal for a parameter lies within its range.
func (g *Goal) possible(p sim.Params) bool {
	q := sim.Lookup(g.name)
	if q == nil {
		return true
	}
	beyond := math.Nextafter(g.bound, map[bool]float64{true: math.Inf(1), false: math.Inf(-1)}[g.above])
	return q.BelongsTo(p.Model) && slices.ContainsFunc([]float64{beyond, q.Get(p), q.At(p, 0), q.At(p, 1)}, func(v float64) bool {
		bad, refused := errors.AsType[*sim.RangeError](q.With(p, v).Validate())
		return (v == beyond || g.Met(State{Params: q.With(p, v)})) && (!refused || bad.Param != q)
	})
}

// Met reports whether the goal has been reached.
func (g *Goal) Met(s State) bool {
	v, known := s.Long.Values[stats.Name(g.name)]
	switch q := sim.Lookup(g.name); {
	case g.name == "runaway":
		return lab.RunsAway(s.Params, s.Long)
	case g.name == "starved":
		return lab.Starves(s.Long)
	case g.name == "spread":
		v.Value = float64(s.Spread)
	case g.name == "position":
		v.Value = float64(s.Position)
	case q != nil:
		v.Value = q.Get(s.Params)
	case !known:
		return false
	}
	return g.above && v.Value > g.bound || !g.above && v.Value < g.bound
}
