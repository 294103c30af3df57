package cli

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"bookscope/internal/files"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
	"bookscope/views"
)

const seedHelp = "the same seed gives the same result (default 1)"

func (a *app) runCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "run", Short: "Measure the model without a screen", Args: cobra.NoArgs,
		Example: `  bookscope run --rule iii --alpha 0.2 --delta 0.25 --steps 1e7
  bookscope run --preset sparse --runs 8 --json
  bookscope run --steps 1e5 --series prices.csv`,
	}
	jobs, output := addJobFlags(c), addOutputFlags(c)
	series := c.Flags().String("series", "", "write every step of the first run to this CSV `FILE`; - is standard output, alone")
	model := addModelFlags(c, 1, seedHelp)

	c.RunE = func(c *cobra.Command, _ []string) error {
		warnings, err := model.resolve()
		if err != nil {
			return err
		}
		if *series == "-" && output.json {
			return usage("--series - and --json both want standard output; give --series a file")
		}
		job := jobs.job(model.params, model.seed)
		report, err := a.measure(c.Context(), job, *series)
		if err != nil {
			return err
		}
		solved, err := theory.Solve(c.Context(), job.Params)
		if err != nil {
			return err
		}
		solved.Paper = theory.Paper(job.Params, report)
		warnings = append(warnings, lab.Warnings(job, report)...)
		if job.Params.Settles() { // theory is owed in full
			warnings = append(warnings, solved.Notes()...)
		}
		defer a.warn(warnings)
		switch {
		case *series == "-":
			return nil
		case output.json:
			return a.printJSON(runDocument(job, report, solved), warnings)
		}
		a.stdout.line(chart.Describe(job.Params))
		a.stdout.line(fmt.Sprintf("%d × %s steps after a warm-up of %s, seed %d\n", job.Runs, views.Grouped(job.Steps), views.Grouped(job.Burn), job.Seed))
		a.summary(&chart.Sources{Params: job.Params, Long: report, LongLabel: "measured", Theory: solved}, output.kind(model.preset))
		return nil
	}
	return c
}

func runDocument(job lab.Job, report stats.Report, solved theory.Result) document {
	d := newDocument(job.Params, solved)
	d.Seed, d.Steps, d.Runs, d.Burn = &job.Seed, job.Steps, job.Runs, &job.Burn
	d.Values, d.Errors = values(report)
	d.ExactValues, _ = values(solved.Exact)
	d.Curves, d.Exact = curves(report, true), curves(solved.Exact, false)
	return d
}

// measure does the job, and writes its series if a path is given.
func (a *app) measure(ctx context.Context, job lab.Job, series string) (report stats.Report, err error) {
	measure := func(w io.Writer) error {
		if w != nil {
			job.Watch = seriesWriter(w)
		}
		return a.withProgress(func(progress *lab.Progress) (err error) {
			report, err = lab.Measure(ctx, job, progress)
			return err
		})
	}
	switch series {
	case "":
		err = measure(nil)
	case "-":
		w := bufio.NewWriter(a.stdout)
		if err = measure(w); err == nil {
			err = w.Flush()
		}
	default:
		err = files.Replace(series, measure)
	}
	return report, err
}

// seriesWriter returns a function that writes blocks as CSV rows.
func seriesWriter(w io.Writer) func(*sim.Block) error {
	text, step := []byte("step,last,mid,bid,ask,spread,sigma\n"), int64(0)
	return func(b *sim.Block) error {
		for i := range b.N {
			step++
			text = append(strconv.AppendInt(text, step, 10), ',')
			text = append(strconv.AppendInt(text, b.Last[i], 10), ',')
			text = strconv.AppendFloat(text, float64(b.Bid[i]+b.Ask[i])/2, 'f', -1, 64)
			for _, v := range [...]int64{b.Bid[i], b.Ask[i], b.Ask[i] - b.Bid[i] - 1, int64(b.Trend[i])} {
				text = strconv.AppendInt(append(text, ','), v, 10)
			}
			text = append(text, '\n')
		}
		_, err := w.Write(text)
		text = text[:0]
		return err
	}
}
