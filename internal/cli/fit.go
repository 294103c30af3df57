package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/config"
	"bookscope/internal/data/record"
	"bookscope/internal/files"
	"bookscope/internal/study/fit"
	"bookscope/internal/text"
	"bookscope/keymap"
)

func (a *app) fitCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "fit FILE", Short: "Search for the parameters that match a recorded book",
		Example: `  bookscope fit AMZN_2012-06-21_34200000_57600000_message_1.csv -o amzn.toml
  bookscope fit quotes.csv.gz --match mid --from 10:00 --to 15:30
  bookscope fit quotes.csv.gz --every 1s --json`,
	}
	spec := fit.Spec{Seed: 1, Effort: 1}
	asJSON := c.Flags().Bool("json", false, "print the parameters, the misfit and the quantities as JSON")
	out := c.Flags().StringP("output", "o", "", "save the parameters in this settings `FILE`, for --config")
	var match string
	choiceFlag(c, c.Flags(), &match, "match", []string{"all", "mid"}, "fit everything, or leave the last price out")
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
			return usage("fit takes one FILE, or - for standard input; " + record.TwinHint)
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
		if match == "mid" {
			spec.Match = fit.Mid
		}
		result, err := a.fitAndSave(c.Context(), spec, *out)
		if result == nil {
			return err
		}
		if report := newFitReport(rec, result); !*asJSON {
			a.printFit(report)
		} else if err := a.printFitJSON(report); err != nil {
			return err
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
	search := func() {
		err = a.withFraction(func(tell func(float64)) (err error) {
			result, err = fit.Run(ctx, spec, tell)
			return err
		})
	}
	if path == "" {
		search()
		return result, err
	}
	// The file is opened first, so that a bad path costs no computing.
	saving := files.Replace(path, func(w io.Writer) error {
		search()
		if err != nil {
			return err
		}
		return config.WriteSettings(w, result.Params, spec.Seed, keymap.Default())
	})
	return result, cmp.Or(err, saving) // the search's fault is not the file's
}
