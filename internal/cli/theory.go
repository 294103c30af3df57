package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

func (a *app) theoryCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "theory", Short: "Give the exact results and the paper's formulas", Args: cobra.NoArgs,
		Example: `  bookscope theory --alpha 0.4 --delta 0.8 --p 0.1
  bookscope theory --preset locked --plot autocorrelation
  bookscope theory --rule iii --json`,
	}
	output := addOutputFlags(c)
	model := addModelFlags(c, 1, "accepted for symmetry with run; theory needs none")
	c.RunE = func(c *cobra.Command, _ []string) error {
		warnings, err := model.resolve()
		if err != nil {
			return err
		}
		solved, err := theory.Solve(c.Context(), model.params)
		if err != nil {
			return err
		}
		warnings = slices.Concat(warnings, lab.Alarms(model.params, stats.Report{}), solved.Notes())
		defer a.warn(warnings)
		if output.json {
			d := newDocument(model.params, solved)
			d.Values, _ = values(solved.Exact)
			d.Curves = curves(solved.Exact, false)
			return a.printJSON(d, warnings)
		}
		a.stdout.line(chart.Describe(model.params) + "\n")
		a.summary(&chart.Sources{Params: model.params, Theory: solved}, output.kind(model.preset))
		return nil
	}
	return c
}
