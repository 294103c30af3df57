package config

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/live"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// Goal is something for the reader to bring about.
type Goal struct {
	name     string
	relation string // <, <=, =, >= or >
	bound    float64
}

// State is what a goal is judged by.
type State struct {
	Params           sim.Params
	Long             stats.Report // of the long run
	Spread, Position int64        // of the book on screen, and of the user in it
	Orders           int64        // of the user's, resting in the book
	Traded           bool         // the user has bought or sold in this scene
}

var comparison = regexp.MustCompile(`^([^\s<>=]+)\s*([<>=]=?)\s*(\S+)$`)

var relationSigns = strings.NewReplacer("≤", "<=", "≥", ">=", "==", "=")

func parseGoal(text string) (*Goal, error) {
	text = relationSigns.Replace(strings.TrimSpace(text))
	if name := fold(text); name == "runaway" || name == "starved" {
		return &Goal{name: name}, nil
	}
	if parts := comparison.FindStringSubmatch(text); parts != nil {
		name := foldAll(parts[1:2])[0]
		counted := slices.Contains([]string{"spread", "position", "orders"}, name) || sim.Lookup(name) != nil
		if !counted {
			name = strings.ReplaceAll(name, "-", "_")
		}
		measured := slices.Contains(append(stats.Values(), stats.HurstPeak, stats.HurstPeakLag, stats.Crossover), stats.Name(name))
		switch bound, err := strconv.ParseFloat(parts[3], 64); {
		case err != nil || math.IsNaN(bound):
		case !counted && measured && parts[2] == "=":
			return nil, errors.New("cannot ask a measured value to equal a number; use > or <")
		case counted || measured:
			return &Goal{name, parts[2], bound}, nil
		}
	}
	return nil, errors.New(`must be "runaway", "starved", or like "spread > 20" with spread, position, orders, ` +
		"a parameter or a value of run --json")
}

// String returns the goal as a lesson writes it, or "" for none.
func (g *Goal) String() string {
	switch {
	case g == nil:
		return ""
	case g.relation == "":
		return g.name
	}
	return fmt.Sprintf("%s %s %v", g.name, g.relation, g.bound)
}

// Measured reports whether the goal is judged by a long run.
func (g *Goal) Measured() bool {
	return !slices.Contains([]string{"runaway", "spread", "position", "orders"}, g.name) && sim.Lookup(g.name) == nil
}

// possible reports whether a market could reach the goal: whether a parameter's range allows it,
// and whether a count is asked to be whole.
func (g *Goal) possible(p sim.Params) bool {
	q := sim.Lookup(g.name)
	if q == nil {
		return (g.name != "orders" || live.TakesOrders(p.Model)) && (g.relation != "=" || g.bound == math.Floor(g.bound))
	}
	near := []float64{math.Nextafter(g.bound, math.Inf(-1)), g.bound, math.Nextafter(g.bound, math.Inf(1))}
	return q.BelongsTo(p.Model) && slices.ContainsFunc(append(near, q.Get(p), q.At(p, 0), q.At(p, 1)), func(v float64) bool {
		bad, refused := errors.AsType[*sim.RangeError](q.With(p, v).Validate())
		met := g.Met(State{Params: q.With(p, v)}) || slices.Contains(near, v) && g.holds(v)
		return met && (!refused || bad.Param != q)
	})
}

// Met reports whether the goal has been reached. Every scene starts with no position, so a goal
// of exactly that waits for a trade.
func (g *Goal) Met(s State) bool {
	switch q := sim.Lookup(g.name); {
	case g.name == "runaway":
		return lab.RunsAway(s.Params, s.Long)
	case g.name == "starved":
		return lab.Starves(s.Long)
	case g.name == "spread":
		return g.holds(float64(s.Spread))
	case g.name == "position":
		return g.holds(float64(s.Position)) && (s.Traded || s.Position != 0 || g.relation != "=")
	case g.name == "orders":
		return g.holds(float64(s.Orders))
	case q != nil:
		return g.holds(q.Get(s.Params))
	}
	v, known := s.Long.Values[stats.Name(g.name)]
	return known && g.holds(v.Value)
}

func (g *Goal) holds(v float64) bool {
	return v < g.bound && g.relation[0] == '<' || v > g.bound && g.relation[0] == '>' || v == g.bound && strings.HasSuffix(g.relation, "=")
}
