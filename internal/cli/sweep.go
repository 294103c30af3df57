package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/files"
	"bookscope/internal/study/parammap"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

func (a *app) sweepCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "sweep --vary NAME=FROM:TO:COUNT[:log]", Short: "Measure over a grid of parameters, a CSV row a point", Args: cobra.NoArgs,
		Example: `  bookscope sweep --vary p=0.001:1:10:log > c1.csv
  bookscope sweep --vary alpha=0.1:0.45:8 --vary rule=iii,iv,v --runs 4
  bookscope sweep --vary alpha=0:0.49:50 --shard 3/10
  bookscope sweep --vary alpha=0:0.48:25 --vary p=1e-3:1:16:log --add crossover -o map.png`,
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
	cobra.CheckErr(c.RegisterFlagCompletionFunc("vary", offerVariations))
	c.Flags().Var(&parsed{kind: "K/N", parse: func(text string) error {
		k, n, _ := strings.Cut(text, "/")
		shards, _ = parseCount(n, 1, lab.MaxPoints)
		if shard, _ = parseCount(k, 1, float64(shards)); shard == 0 {
			return fmt.Errorf("must be K/N with K from 1 to N, as in 3/10, not %q", text)
		}
		return nil
	}}, "shard", "do only part K of N, counted from 1; each part has the header row")
	var added []*parammap.Result
	c.Flags().Var(&parsed{kind: "NAME,...", parse: func(text string) error {
		for name := range strings.SplitSeq(text, ",") {
			result, ok := parammap.ParseResult(name)
			if !ok {
				return fmt.Errorf("must be hurst_peak, hurst_peak_lag, crossover, another value, or a curve at a power of two as in hurst_16, not %q", name)
			}
			added = append(added, result)
		}
		return nil
	}}, "add", "more columns: hurst_peak, hurst_peak_lag, crossover, or a curve at a power of two, as in hurst_16")
	complete(c, "add", addable())
	out := c.Flags().StringP("output", "o", "", "also draw the first of --add, or else the peak of H, in this .svg, .png or .pdf `FILE`")
	jobs := addJobFlags(c)
	model := addModelFlags(c, 1, seedHelp)

	c.RunE = func(c *cobra.Command, _ []string) error {
		if len(sweep.Vary) == 0 {
			return usage("sweep needs --vary, as in --vary alpha=0.1:0.4:4")
		}
		model.anyModel = slices.ContainsFunc(sweep.Vary, func(v lab.Variation) bool { return v.Param.Name == "model" })
		warnings, err := model.merge()
		if err != nil {
			return err
		}
		a.warn(warnings)
		for _, v := range sweep.Vary {
			if !model.anyModel && !v.Param.BelongsTo(model.params.Model) {
				return foreign("--vary ", v.Param, model.params.Model)
			}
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
		columns := newSweepColumns(added)
		if !c.Flags().Changed("output") {
			return a.sweep(c.Context(), sweep, shard, shards, columns, nil)
		}
		if err := checkSweepPicture(*out, sweep, shards); err != nil {
			return err
		}
		// The file is opened first, so that a bad path costs no computing.
		return files.Replace(*out, func(w io.Writer) error {
			drawing := newSweepDrawing(sweep, model.seed, added)
			if err := a.sweep(c.Context(), sweep, shard, shards, columns, drawing.add); err != nil {
				return err
			}
			return drawing.write(w, extension(*out))
		})
	}
	return c
}

// sweep prints a shard's rows, and then says how many of them need care. If watch
// is not nil it sees each row's report.
func (a *app) sweep(ctx context.Context, s lab.Sweep, shard, shards int64, columns sweepColumns, watch func(sim.Params, stats.Report)) error {
	var rows, uneven int
	var caveats []string
	var doubted [len(doubts)]int
	unused := slices.Clone(s.Vary)
	a.stdout.raw().line(columns.header(s))
	err := a.withProgress(func(progress *lab.Progress) error {
		return s.Run(ctx, shard, shards, progress, func(p sim.Params, r stats.Report) error {
			for i, doubt := range doubts {
				if doubt.holds(s.Job(p), r) {
					doubted[i]++
				}
			}
			if lab.FewEvents(p, r) != "" {
				uneven++
			}
			if caveat := p.Caveat(); caveat != "" && !slices.Contains(caveats, caveat) {
				caveats = append(caveats, caveat)
			}
			if watch != nil {
				watch(p, r)
			}
			rows++
			unused = slices.DeleteFunc(unused, func(v lab.Variation) bool { return v.Param.Used(p) })
			if a.stdout.terminal() != nil {
				a.stdout.write(eraseLine) // the progress bar
			}
			a.stdout.raw().line(columns.row(s, p, r))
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
	if uneven > 0 {
		warnings = append(warnings, fmt.Sprintf("In %d of %d rows a few events carry the results, so errors may be far too small. Compare several seeds.", uneven, rows))
	}
	for _, caveat := range caveats {
		warnings = append(warnings, "In some rows: "+caveat)
	}
	a.warn(warnings)
	return err
}
