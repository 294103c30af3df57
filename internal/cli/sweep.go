package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

func (a *app) sweepCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "sweep --vary NAME=FROM:TO:COUNT[:log]", Short: "Measure over a grid of parameters, a CSV row a point", Args: cobra.NoArgs,
		Example: `  bookscope sweep --vary p=0.001:1:10:log > c1.csv
  bookscope sweep --vary alpha=0.1:0.45:8 --vary rule=iii,iv,v --runs 4
  bookscope sweep --vary alpha=0:0.49:50 --shard 3/10`,
	}
	var sweep lab.Sweep
	shard, shards := int64(1), int64(1)
	c.Flags().Var(&parsed{kind: "SPEC", parse: func(text string) error {
		v, err := lab.ParseVariation(text)
		switch {
		case err != nil:
			return fmt.Errorf("%s: %w", text, err)
		case len(sweep.Vary) == 2 || len(sweep.Vary) == 1 && sweep.Vary[0].Param == v.Param:
			return errors.New("takes one parameter, or two different ones")
		}
		sweep.Vary = append(sweep.Vary, v)
		return nil
	}}, "vary", "NAME=FROM:TO:COUNT, with :log for even ratios, or NAME=A,B,C; once or twice")
	c.Flags().Var(&parsed{kind: "K/N", parse: func(text string) error {
		k, n, _ := strings.Cut(text, "/")
		shards, _ = parseCount(n, 1, lab.MaxPoints)
		if shard, _ = parseCount(k, 1, float64(shards)); shard == 0 {
			return fmt.Errorf("must be K/N with K from 1 to N, as in 3/10, not %q", text)
		}
		return nil
	}}, "shard", "do only part K of N, counted from 1; each part has the header row")
	jobs := addJobFlags(c)
	model := addModelFlags(c, 1, seedHelp)

	c.RunE = func(c *cobra.Command, _ []string) error {
		if len(sweep.Vary) == 0 {
			return usage("sweep needs --vary, as in --vary alpha=0.1:0.4:4")
		}
		model.anyModel = slices.ContainsFunc(sweep.Vary, func(v lab.Variation) bool { return v.Param.Name == "model" })
		if err := model.merge(); err != nil {
			return err
		}
		for _, v := range sweep.Vary {
			if _, given := model.given[v.Param]; given {
				return usage(fmt.Sprintf("--%s is both given and varied; drop one", v.Param.Name))
			}
		}
		sweep.Base, sweep.Job = model.params, func(p sim.Params) lab.Job { return jobs.job(p, model.seed) }
		if err := sweep.Validate(); err != nil {
			bad, ok := errors.AsType[*sim.RangeError](err)
			if ok && !slices.ContainsFunc(sweep.Vary, func(v lab.Variation) bool { return v.Param == bad.Param }) {
				return model.blame(err)
			}
			return usage("--vary: " + err.Error())
		}
		return a.sweep(c.Context(), sweep, shard, shards)
	}
	return c
}

// sweep prints a shard's rows, and then says how many of them need care.
func (a *app) sweep(ctx context.Context, s lab.Sweep, shard, shards int64) error {
	var rows int
	var doubted [len(doubts)]int
	unused := slices.Clone(s.Vary)
	a.stdout.line(sweepHeader(s))
	err := a.withProgress(func(progress *lab.Progress) error {
		return s.Run(ctx, shard, shards, progress, func(p sim.Params, r stats.Report) error {
			fields := sweepRow(s, p, r)
			for i, doubt := range doubts {
				mark := "0"
				if doubt.holds(s.Job(p), r) {
					mark = "1"
					doubted[i]++
				}
				fields = append(fields, mark)
			}
			rows++
			unused = slices.DeleteFunc(unused, func(v lab.Variation) bool { return v.Param.Used(p) })
			if a.stdout.terminal() != nil {
				a.stdout.write(eraseLine) // the progress bar
			}
			a.stdout.line(strings.Join(fields, ","))
			return a.stdout.err
		})
	})
	if rows == 0 || a.stdout.err != nil {
		return err
	}
	var warnings []string
	for _, v := range unused {
		warnings = append(warnings, v.Param.Name+" has no effect in any row.")
	}
	for i, doubt := range doubts {
		if doubted[i] > 0 {
			warnings = append(warnings, fmt.Sprintf("In %d of %d rows %s; see the column %s.", doubted[i], rows, doubt.meaning, doubt.column))
		}
	}
	a.warn(warnings)
	return err
}

// doubts are the last columns of a sweep: reasons to read a row with care.
var doubts = [...]struct {
	column, meaning string
	holds           func(lab.Job, stats.Report) bool
}{
	{"runaway", "the spread runs away", func(j lab.Job, r stats.Report) bool { return lab.RunsAway(j.Params, r) }},
	{"starved", "the book is starved", func(_ lab.Job, r stats.Report) bool { return lab.Starves(r) }},
	{"short", "--steps is too few to trust the errors", func(j lab.Job, _ stats.Report) bool { return j.Short() }},
}

// column is a measured quantity of a sweep: a value, or a curve at some x.
type column struct {
	name stats.Name
	x    float64
}

func sweepColumns() []column {
	var columns []column
	for _, name := range stats.Values() {
		columns = append(columns, column{name, 0})
	}
	columns = append(columns, column{stats.Autocorrelation, 1})
	for _, name := range []stats.Name{stats.MSDLast, stats.MSDMid, stats.Hurst} {
		columns = append(columns, column{name, 1}, column{name, 32}, column{name, 1024})
	}
	return columns
}

func sweepHeader(s lab.Sweep) string {
	var fields []string
	for _, v := range s.Vary {
		fields = append(fields, v.Param.Name)
	}
	for _, c := range sweepColumns() {
		name := string(c.name)
		if c.x > 0 {
			name += fmt.Sprintf("_%g", c.x)
		}
		fields = append(fields, name, name+"_err")
	}
	for _, doubt := range doubts {
		fields = append(fields, doubt.column)
	}
	return strings.Join(fields, ",")
}

func sweepRow(s lab.Sweep, p sim.Params, r stats.Report) []string {
	var fields []string
	for _, v := range s.Vary {
		fields = append(fields, v.Param.Text(p))
	}
	for _, c := range sweepColumns() {
		v, ok := r.Values[c.name]
		if c.x > 0 {
			v, ok = r.Curves[c.name].At(c.x)
		}
		if ok {
			fields = append(fields, strconv.FormatFloat(v.Value, 'g', 9, 64), strconv.FormatFloat(v.Err, 'g', 3, 64))
		} else {
			fields = append(fields, "", "")
		}
	}
	return fields
}
