package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/theory"
	"bookscope/views"
)

func (a *app) impactCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "impact", Short: "Measure how far a buy moves the price, at once and afterwards", Args: cobra.NoArgs,
		Example: `  bookscope impact --preset sparse
  bookscope impact --preset figure6 --order 4 --steps 1e7 --json`,
	}
	order, steps := int64(8), int64(4e6)
	countFlag(c, &order, "order", 1, 1<<16, "the size of the buy whose aftermath is followed")
	countFlag(c, &steps, "steps", 1000, maxSteps, "steps to measure, in all")
	asJSON := c.Flags().Bool("json", false, "print every value and curve as JSON")
	model := addModelFlags(c, 1, seedHelp)

	c.RunE = func(c *cobra.Command, _ []string) error {
		warnings, err := model.resolve()
		if err != nil {
			return err
		}
		job := lab.ImpactJob{Params: model.params, Seed: model.seed, Order: order, Steps: steps}
		advance, err := job.Start()
		if err != nil {
			return usageError{err}
		}
		var r lab.Impact
		err = a.withFraction(func(tell func(float64)) error {
			for final := false; !final && c.Context().Err() == nil; tell(r.Progress) {
				r, final = advance(c.Context())
			}
			return c.Context().Err()
		})
		if err != nil {
			return err
		}
		// One of the books, measured as run does, tells whether they are stationary.
		one := lab.NewJob(job.Params, job.Seed, steps/lab.ImpactBooks)
		book, err := lab.Measure(c.Context(), one, nil)
		if err != nil {
			return err
		}
		warnings = append(append(warnings, lab.Alarms(job.Params, book)...), r.Warnings...)
		defer a.warn(warnings)
		if *asJSON {
			return a.printJSON(impactDocument(job, one.Burn, r), warnings)
		}
		a.printImpact(job, one.Burn, r)
		return nil
	}
	return c
}

func impactDocument(job lab.ImpactJob, burn int64, r lab.Impact) document {
	d := newDocument(job.Params, theory.Result{Paper: r.Paper})
	d.Seed, d.Steps, d.Burn = &job.Seed, job.Steps, &burn
	d.Values, d.Errors = values(r.Measured)
	d.Values["order"] = float64(job.Order)
	d.ExactValues, _ = values(r.Exact)
	d.Curves, d.Exact = curves(r.Measured, true), curves(r.Exact, false)
	return d
}

func (a *app) printImpact(job lab.ImpactJob, burn int64, r lab.Impact) {
	a.stdout.line(chart.Describe(job.Params))
	a.stdout.line(fmt.Sprintf("%s steps in %d books, each after a warm-up of %s, seed %d\n",
		views.Grouped(job.Steps), lab.ImpactBooks, views.Grouped(burn), job.Seed))
	rows := [][]string{{"Q", "rise of the mid price", ""}}
	for _, p := range r.Measured.Curves["impact"] {
		rise, _ := r.Measured.Curves["impact"].At(p.X)
		row := []string{fmt.Sprint(p.X), views.WithError(rise), ""}
		if from, ok := r.Measured.Values["refill_size"]; ok && p.X >= from.Value {
			row[2] = "refills, not the book"
		}
		rows = append(rows, row)
	}
	a.stdout.table(rows)
	for _, plot := range []chart.Plot{r.AtOnce, r.Aftermath} {
		a.stdout.line("\n" + plot.Reading.String() + ".")
		if len(plot.Series) > 0 {
			plot.Reading = chart.Reading{} // said in full above
			a.plot(plot)
		}
	}
}
