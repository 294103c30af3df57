package cli

import (
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/study/parammap"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// sweepColumns are the results of a row. The doubts stand between the two
// lists, so that adding a column moves none.
type sweepColumns struct{ usual, added []*parammap.Result }

func newSweepColumns(added []*parammap.Result) sweepColumns {
	var c sweepColumns
	for _, name := range stats.Values() {
		c.usual = append(c.usual, parammap.ResultOf(name, 0))
	}
	c.usual = append(c.usual, parammap.ResultOf(stats.Autocorrelation, 1))
	for _, name := range []stats.Name{stats.MSDLast, stats.MSDMid, stats.Hurst} {
		c.usual = append(c.usual, parammap.ResultOf(name, 1), parammap.ResultOf(name, 32), parammap.ResultOf(name, 1024))
	}
	for _, result := range added {
		if !slices.ContainsFunc(slices.Concat(c.usual, c.added), func(r *parammap.Result) bool { return r.Name == result.Name }) {
			c.added = append(c.added, result)
		}
	}
	return c
}

// doubts are the columns that give reasons to read a row with care.
var doubts = [...]struct {
	column, meaning string
	holds           func(lab.Job, stats.Report) bool
}{
	{"runaway", "the spread runs away", func(j lab.Job, r stats.Report) bool { return lab.RunsAway(j.Params, r) }},
	{"starved", "the book is starved", func(_ lab.Job, r stats.Report) bool { return lab.Starves(r) }},
	{"short", "--steps is too few to trust the errors", func(j lab.Job, _ stats.Report) bool { return j.Short() }},
}

func (c sweepColumns) header(s lab.Sweep) string {
	var fields []string
	add := func(results []*parammap.Result) {
		for _, result := range results {
			fields = append(fields, result.Name, result.Name+"_err")
		}
	}
	for _, v := range s.Vary {
		fields = append(fields, v.Param.Name)
	}
	add(c.usual)
	for _, doubt := range doubts {
		fields = append(fields, doubt.column)
	}
	add(c.added)
	return strings.Join(fields, ",")
}

func (c sweepColumns) row(s lab.Sweep, p sim.Params, r stats.Report) string {
	var fields []string
	add := func(results []*parammap.Result) {
		for _, result := range results {
			if v, ok := result.Read(r); ok {
				fields = append(fields, strconv.FormatFloat(v.Value, 'g', 9, 64), strconv.FormatFloat(v.Err, 'g', 3, 64))
			} else {
				fields = append(fields, "", "")
			}
		}
	}
	for _, v := range s.Vary {
		fields = append(fields, v.Param.Text(p))
	}
	add(c.usual)
	for _, doubt := range doubts {
		mark := "0"
		if doubt.holds(s.Job(p), r) {
			mark = "1"
		}
		fields = append(fields, mark)
	}
	add(c.added)
	return strings.Join(fields, ",")
}
