package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"bookscope/internal/impact"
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
	order, steps := int64(impact.DefaultOrder), int64(impact.DefaultSteps)
	countFlag(c, &order, "order", 1, impact.MaxOrder, "the size of the buy whose aftermath is followed")
	countFlag(c, &steps, "steps", impact.LeastSteps, maxSteps, "steps to measure, in all")
	asJSON := c.Flags().Bool("json", false, "print every value and curve as JSON")
	model := addModelFlags(c, 1, seedHelp)

	c.RunE = func(c *cobra.Command, _ []string) error {
		warnings, err := model.resolve()
		if err != nil {
			return err
		}
		// One of the books, measured as run does, tells whether they are stationary.
		job := lab.NewJob(model.params, model.seed, steps/impact.Books)
		var r impact.Result
		err = a.withFraction(func(tell func(float64)) (err error) {
			r, err = impact.Measure(c.Context(), impact.Spec{Params: job.Params, Seed: job.Seed, Order: order, Steps: steps, Burn: job.Burn}, tell)
			return err
		})
		if errors.Is(err, impact.ErrNotTradable) {
			return usageError{err}
		} else if err != nil {
			return err
		}
		book, err := lab.Measure(c.Context(), job, nil)
		if err != nil {
			return err
		}
		warnings = append(append(warnings, lab.Alarms(job.Params, book)...), r.Warnings()...)
		defer a.warn(warnings)
		if *asJSON {
			return a.printJSON(impactDocument(r), warnings)
		}
		a.printImpact(r)
		return nil
	}
	return c
}

func impactDocument(r impact.Result) document {
	d := newDocument(r.Params, theory.Result{Paper: r.Paper})
	d.Seed, d.Steps, d.Burn = &r.Seed, r.Steps, &r.Burn
	d.Values, d.Errors = values(r.Measured)
	d.Values["order"] = float64(r.Order)
	d.ExactValues, _ = values(r.Exact)
	d.Curves, d.Exact = curves(r.Measured, true), curves(r.Exact, false)
	return d
}

func (a *app) printImpact(r impact.Result) {
	a.stdout.line(chart.Describe(r.Params))
	a.stdout.line(fmt.Sprintf("%s steps in %d books, each after a warm-up of %s, seed %d\n",
		views.Grouped(r.Steps), impact.Books, views.Grouped(r.Burn), r.Seed))
	rows := [][]string{{"Q", "rise of the mid price", ""}}
	for _, p := range r.Measured.Curves[impact.Impact] {
		rise, _ := r.Measured.Curves[impact.Impact].At(p.X)
		row := []string{fmt.Sprint(p.X), views.WithError(rise), ""}
		if r.MeasuresRefills(p.X) {
			row[2] = "refills, not the book"
		}
		rows = append(rows, row)
	}
	a.stdout.table(rows)
	for _, plot := range []chart.Plot{r.ImpactPlot(), r.AftermathPlot()} {
		a.stdout.line("\n" + plot.Reading.String() + ".")
		if len(plot.Series) > 0 {
			plot.Reading = chart.Reading{} // said in full above
			a.plot(plot)
		}
	}
}
