package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/config"
	"bookscope/internal/data/record"
	"bookscope/internal/files"
	"bookscope/internal/study/fit"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
	"bookscope/views"
)

func (a *app) fitCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "fit FILE", Short: "Search for the parameters that match a recorded book",
		Example: `  bookscope fit AMZN_2012-06-21_34200000_57600000_message_1.csv -o amzn.toml
  bookscope fit quotes.csv.gz --every 1s --json`,
	}
	spec := fit.Spec{Seed: 1, Effort: 1}
	asJSON := c.Flags().Bool("json", false, "print the parameters, the misfit and the quantities as JSON")
	out := c.Flags().StringP("output", "o", "", "save the parameters in this settings `FILE`, for --config")
	seedFlag(c, &spec.Seed, seedHelp)
	c.Flags().Var(&parsed{kind: "X", shown: "1", parse: func(text string) (err error) {
		spec.Effort, err = strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !(spec.Effort >= 0.01 && spec.Effort <= 100) {
			return fmt.Errorf("must be a number from 0.01 to 100, not %q", text)
		}
		return nil
	}}, "effort", "scale the work of the search, which at 1 is some 20 s of two cores")
	flags := addBookFlags(c)

	c.RunE = func(c *cobra.Command, args []string) error {
		if len(args) != 1 {
			return usage("fit takes one FILE, or - for standard input; either file of a LOBSTER pair finds its twin")
		}
		if info, err := os.Stat(*out); err == nil && info.Mode().IsRegular() && extension(*out) != "toml" {
			return usage(fmt.Sprintf("-o would replace %s, which is no settings file; give a name that ends in .toml", text.Quote(*out)))
		}
		rec, err := a.readBook(c.Context(), args[0], flags)
		if err != nil {
			return err
		}
		a.warn(rec.Warnings)
		spec.Record = rec.Report()
		result, err := a.fitAndSave(c.Context(), spec, *out)
		switch {
		case result == nil:
			return err
		case *asJSON:
			a.warn(result.Findings())
			if err := a.printJSON(fitDocument(rec, result), slices.Concat(rec.Warnings, result.Findings())); err != nil {
				return err
			}
		default:
			a.printFit(rec, result)
		}
		if err == nil && result.Stopped {
			return c.Context().Err()
		}
		return err
	}
	return c
}

// fitAndSave searches, and saves the parameters if there is a path. If only the
// saving fails, it still returns the result.
func (a *app) fitAndSave(ctx context.Context, spec fit.Spec, path string) (result *fit.Result, err error) {
	search := func() error {
		return a.withFraction(func(tell func(float64)) (err error) {
			result, err = fit.Run(ctx, spec, tell)
			return err
		})
	}
	if path == "" {
		err = search()
		return result, err
	}
	// The file is opened first, so that a bad path costs no computing.
	err = files.Replace(path, func(w io.Writer) error {
		if err := search(); err != nil {
			return err
		}
		return config.WriteSettings(w, result.Params, spec.Seed, keymap.Default())
	})
	return result, err
}

func fitDocument(rec *record.Record, r *fit.Result) document {
	both := stats.NewReport()
	for _, q := range r.Quantities {
		for name, report := range map[stats.Name]stats.Report{q.Name(): r.Report, "record_" + q.Name(): rec.Report()} {
			both.Put(name, report.Curves[q.Name()])
			if v, ok := q.In(report); ok {
				both.Values[name] = v
			}
		}
	}
	d := newDocument(r.Params, theory.Result{})
	d.Source, d.Seed, d.Steps, d.Runs, d.Burn = bookSource(rec), &r.Job.Seed, r.Job.Steps, r.Job.Runs, &r.Job.Burn
	d.Values, d.Errors = values(both)
	d.Curves = curves(both, true)
	d.Values["misfit"], d.Values["misfit_noise"] = r.Misfit, r.Noise()
	if r.Trends != fit.Unjudged {
		d.Values["misfit_constant"], d.Values["misfit_changing"], d.Values["trends"] = r.Constant.Misfit, r.Changing.Misfit, 0
	}
	if r.Trends == fit.Clear {
		d.Values["trends"] = 1
	}
	for _, q := range r.Loose {
		d.Values[stats.Name("loose_"+q.Name)] = 1
	}
	return d
}

func (a *app) printFit(rec *record.Record, r *fit.Result) {
	a.stdout.line(describeBook(rec))
	a.stdout.line(fmt.Sprintf("Misfit %.3f, from a fresh run of %s steps.\n", r.Misfit, views.Grouped(r.Job.Steps)))
	var rows [][]string
	for _, q := range sim.Table {
		if q.Active(r.Params) {
			rows = append(rows, []string{q.Name, chart.Value(q, r.Params), q.Words, ""})
			if slices.Contains(r.Loose, q) {
				rows[len(rows)-1][3] = "not pinned down"
			}
		}
	}
	a.stdout.table(rows)
	a.stdout.line("")
	rows = [][]string{{"in ticks", "record", "model", "ratio"}}
	for _, q := range r.Quantities {
		rows = append(rows, []string{q.Label(), views.WithError(q.Record), views.WithError(q.Model), fmt.Sprintf("%.2f", q.Ratio())})
	}
	a.stdout.table(rows)
	a.stdout.line("\n" + strings.Join(r.Findings(), "\n"))
	a.stdout.line("\nTo watch it: " + commandLine(r.Params, r.Job.Seed))
	if r.Trends == fit.None && r.Constant.Params != r.Params {
		a.stdout.line("With constant rates: " + commandLine(r.Constant.Params, r.Job.Seed))
	}
}
