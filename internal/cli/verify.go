package cli

import (
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"bookscope/sim/lab"
	"bookscope/views"
)

func (a *app) verifyCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "verify", Short: "Check the engine against exact theory and the paper", Args: cobra.NoArgs,
		Long: `Check the engine against exact theory and the paper.

A check passes within 4 standard errors of the exact value, and only if those
are less than 3% of it. A claim with no exact value must lie in the range shown.
Where the paper is more than 3% off, that is noted; it is no failure.`,
	}
	seed := uint64(1)
	seedFlag(c, &seed, seedHelp)
	c.RunE = func(c *cobra.Command, _ []string) error {
		var checks []lab.Check
		if err := a.withProgress(func(progress *lab.Progress) (err error) {
			checks, err = lab.Verify(c.Context(), seed, progress)
			return err
		}); err != nil {
			return err
		}
		return a.printChecks(checks)
	}
	return c
}

func (a *app) printChecks(checks []lab.Check) error {
	rows, failed, deviations := [][]string{{"claim", "measured", "exact", "paper", "verdict"}}, 0, 0
	headings := map[int]string{}
	for i, c := range checks {
		if i == 0 || c.Case != checks[i-1].Case {
			headings[len(rows)] = c.Case
		}
		measured, verdict := "none", "pass"
		if !math.IsNaN(c.Measured.Value) {
			measured = views.WithError(c.Measured)
		}
		if failure := c.Failure(); failure != "" {
			verdict = "FAIL: " + failure
			failed++
		} else if miss := c.PaperMiss(); miss != 0 {
			verdict += fmt.Sprintf("; paper %+.0f%%", 100*miss)
			deviations++
		}
		rows = append(rows, []string{"  " + c.Claim, measured, expectation(c), optional(c.Paper, 4), verdict})
	}
	for i, line := range a.stdout.align(rows) {
		if heading, ok := headings[i]; ok {
			a.stdout.line(heading)
		}
		a.stdout.line(line)
	}
	a.stdout.line(fmt.Sprintf("\n%d of %d checks pass. The paper deviates by more than 3%% in %d.", len(checks)-failed, len(checks), deviations))
	if failed > 0 {
		return fmt.Errorf("%d of the checks failed; a fault fails again with another --seed, and chance rarely does", failed)
	}
	return nil
}

func expectation(c lab.Check) string {
	switch r := c.Expected; {
	case r == nil:
		return optional(c.Exact, 5)
	case math.IsInf(r.Hi, 1):
		return "> " + views.Number(r.Lo, 4)
	default:
		return views.Number(r.Lo, 3) + ".." + views.Number(r.Hi, 3)
	}
}

func optional(v *float64, digits int) string {
	if v == nil {
		return ""
	}
	return views.Number(*v, digits)
}
