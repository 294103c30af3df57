package parammap

import (
	"errors"
	"fmt"
	"slices"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// MaxCells is the size of the largest map.
const MaxCells = 128 * 128

// Spec says what a map shows. Base gives the parameters that are not axes.
type Spec struct {
	Base   sim.Params
	Seed   uint64
	X, Y   Axis
	Result *Result
}

// NewSpec returns a map of about that size, with ranges that suit the parameters.
func NewSpec(base sim.Params, seed uint64, x, y *sim.Param, columns, rows int, result *Result) (Spec, error) {
	switch {
	case columns < 2 || rows < 2 || float64(columns)*float64(rows) > MaxCells:
		return Spec{}, fmt.Errorf("a map takes from 2×2 to %d cells, not %d×%d", MaxCells, columns, rows)
	case x == y:
		return Spec{}, errors.New("a map needs two different parameters")
	}
	return Spec{base, seed, newAxis(x, y, base, columns), newAxis(y, x, base, rows), result}, nil
}

// usual lists the maps to open with. The first whose axes are both in use wins.
// Where nothing makes trends, H has no peak to show.
var usual = []struct {
	x, y   string
	source stats.Name
	at     float64
}{
	{"alpha", "p", stats.HurstPeak, 0},
	{"alpha", "delta", stats.SpreadMean, 0},
	{"limit", "lifetime", stats.Hurst, 32},
	{"traders", "drift", stats.Hurst, 32},
	{"ticks", "renewal", stats.HurstPeak, 0},
}

// Usual returns the axes and the result that say most about p's model and rule.
func Usual(p sim.Params) (x, y *sim.Param, result *Result) {
	for _, u := range usual {
		if x, y = sim.Lookup(u.x), sim.Lookup(u.y); x.Used(p) && y.Used(p) {
			return x, y, ResultOf(u.source, u.at)
		}
	}
	choices := Axes(p)
	return choices[0], choices[1], Results[0]
}

// Axes returns the parameters that can be an axis of a map about p.
func Axes(p sim.Params) []*sim.Param {
	return slices.DeleteFunc(slices.Clone(sim.Table), func(q *sim.Param) bool { return !q.Used(p) || q.Name == "model" || q.At(p, 0) == q.At(p, 1) })
}

// Params returns the parameters of a cell. Those of an Invalid one are not valid.
func (s Spec) Params(column, row int) sim.Params {
	return s.Y.Param.With(s.X.Param.With(s.Base, s.X.Values[column]), s.Y.Values[row])
}

// Locate returns the cell nearest to p, and whether p lies within the map.
func (s Spec) Locate(p sim.Params) (column, row int, inside bool) {
	column, across := s.X.nearest(s.X.Param.Get(p))
	row, up := s.Y.nearest(s.Y.Param.Get(p))
	return column, row, across && up
}

// Covers reports whether p differs from the map's parameters only along its
// axes, so that the map still holds for it.
func (s Spec) Covers(p sim.Params) bool {
	return s.Y.Param.From(s.X.Param.From(p, s.Base), s.Base) == s.Base
}
