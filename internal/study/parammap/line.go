package parammap

import (
	"cmp"
	"slices"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// Line is a map with one axis.
type Line struct {
	Base   sim.Params
	Seed   uint64
	X      Axis
	Result *Result
	Cells  Cells
}

// Named reports whether the axis has names and not numbers, so that its places
// are 0, 1, 2, …
func (l *Line) Named() bool {
	q := l.X.Param
	return q.Choices != nil || q.IsAuto(q.With(l.Base, slices.Min(l.X.Values)))
}

// Place returns the x of the ith cell.
func (l *Line) Place(i int) float64 {
	if l.Named() {
		return float64(i)
	}
	return l.X.Values[i]
}

// Plot returns the result against the parameter. Cells without a value are left out.
func (l *Line) Plot() chart.Plot {
	q := l.X.Param
	p := chart.Plot{
		Name: l.Result.Name, Title: l.Result.Words + " against " + q.Symbol, Caption: l.Result.Meaning,
		Note:    settings(q.With(l.Base, l.X.Values[0]), l.Seed, q),
		Reading: l.Cells.reading(l.Result, func(i int) string { return q.Symbol + " " + l.X.Text(i) }),
		X:       chart.Axis{Label: q.Symbol, Log: l.X.Log && !l.Named(), Include: []float64{-0.5, float64(len(l.Cells)) - 0.5}},
		Y:       chart.Axis{Label: l.Result.Words, Log: l.Result.Log, Include: l.Result.include},
	}
	if !l.Named() {
		p.X.Include = []float64{slices.Min(l.X.Values), slices.Max(l.X.Values)}
	}
	var points stats.Curve
	for i, c := range l.Cells {
		if c.HasValue() {
			points = append(points, stats.Point{X: l.Place(i), Y: c.Value, Err: c.Err})
			p.Y.Log = p.Y.Log && c.Value > 0
		}
	}
	slices.SortStableFunc(points, func(a, b stats.Point) int { return cmp.Compare(a.X, b.X) })
	p.Add(chart.Series{Label: "measured", Role: chart.Long, Points: points})
	return p
}
