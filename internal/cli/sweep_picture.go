package cli

import (
	"fmt"
	"io"
	"slices"

	"bookscope/internal/export/picture"
	"bookscope/internal/study/parammap"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

func checkSweepPicture(path string, s lab.Sweep, shards int64) error {
	switch format := extension(path); {
	case format == "csv":
		return usage("-o is for a picture; the CSV goes to standard output, so write > FILE")
	case !slices.Contains(picture.Formats(), format):
		return usage(fmt.Sprintf("-o must end in .svg, .png or .pdf, not %q", path))
	case shards > 1:
		return usage("-o draws a whole sweep; drop --shard")
	case s.Points() > parammap.MaxCells:
		return usage(fmt.Sprintf("-o draws at most %d points, not %d; lower a COUNT", parammap.MaxCells, s.Points()))
	}
	return nil
}

// sweepDrawing gathers one result of a sweep: a line for one parameter, and a
// map for two, with the first across.
type sweepDrawing struct {
	sweep   lab.Sweep
	seed    uint64
	results []*parammap.Result // the first that has a value anywhere is drawn
	cells   []parammap.Cells   // for each of them, in the order of the rows
}

func newSweepDrawing(s lab.Sweep, seed uint64, added []*parammap.Result) *sweepDrawing {
	results := []*parammap.Result{parammap.ResultOf(stats.HurstPeak, 0), parammap.ResultOf(stats.Hurst, 32)}
	if len(added) > 0 {
		results = added[:1]
	}
	return &sweepDrawing{s, seed, results, make([]parammap.Cells, len(results))}
}

func (d *sweepDrawing) add(p sim.Params, r stats.Report) {
	for i, result := range d.results {
		d.cells[i] = append(d.cells[i], result.Cell(p, r))
	}
}

func (d *sweepDrawing) write(w io.Writer, format string) error {
	i := max(0, slices.IndexFunc(d.cells, func(cells parammap.Cells) bool { return cells.Count(parammap.Measured) > 0 }))
	result, cells := d.results[i], d.cells[i]
	var axes []parammap.Axis
	for _, v := range d.sweep.Vary {
		axes = append(axes, parammap.Axis{Param: v.Param, Values: v.Values(), Log: v.Log()})
	}
	if len(axes) == 1 {
		return picture.WriteLine(w, &parammap.Line{Base: d.sweep.Base, Seed: d.seed, X: axes[0], Result: result, Cells: cells}, format)
	}
	m := &parammap.Map{Spec: parammap.Spec{Base: d.sweep.Base, Seed: d.seed, X: axes[0], Y: axes[1], Result: result}, Progress: 1}
	for row := range m.Y.Values {
		for column := range m.X.Values {
			m.Cells = append(m.Cells, cells[column*len(m.Y.Values)+row])
		}
	}
	return picture.WriteMap(w, m, format)
}
