package cli

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/files"
	"bookscope/internal/picture"
	"bookscope/internal/settings"
	"bookscope/internal/terminal"
	"bookscope/model"
	"bookscope/sim"
	"bookscope/sim/chart"
)

func (a *app) screenCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "bookscope",
		Long: `Watch a limit order book evolve, in the exclusion particle model of Challet
and Stinchcombe. With no command it opens the live screen; press ? there.`,
		Example: `  bookscope                       the live screen
  bookscope --tour                a guided tour, for a first visit
  bookscope --preset sparse       a book with gaps
  bookscope run --p 0.001 --json  measure without a screen
  bookscope figure 4 -o hurst.svg a figure of the paper`,
		Args: cobra.NoArgs,
	}
	options := model.Options{Speed: model.DefaultSpeed}
	c.Flags().Var(&parsed{kind: "N", shown: "30", parse: func(text string) (err error) {
		if options.Speed = model.FlatOut; text != "max" {
			options.Speed, err = parseCount(text, 1, 1e9)
		}
		if err != nil {
			return fmt.Errorf("must be max or a whole number from 1 to 1e9, not %q", text)
		}
		return nil
	}}, "speed", "steps a second, or max")
	c.Flags().BoolVar(&options.Paused, "paused", false, "start paused, at step 0")
	c.Flags().BoolVar(&options.Tour, "tour", false, "start the guided tour")
	fps := fpsFlag(c)
	noMouse := c.Flags().Bool("no-mouse", false, "leave the mouse to the terminal, for selecting text")
	pricesPath := c.Flags().String("prices", "", "plot the real prices in this `FILE` beside the model")
	priceFlags := addPriceFlags(c)
	flags := addModelFlags(c, model.RandomSeed(), "repeat a run (default: a new seed, shown on screen)")

	c.RunE = func(c *cobra.Command, _ []string) error {
		warnings, err := flags.resolve()
		if err != nil {
			return err
		}
		if a.stdout.terminal() == nil || os.Getenv("TERM") == "dumb" {
			return usage("the live screen needs a terminal; use bookscope run to measure without one")
		}
		if *pricesPath != "" {
			m, err := a.readMarket(c.Context(), *pricesPath, priceFlags)
			if err != nil {
				return err
			}
			options.Real, options.RealLabel, options.Greeting = m.report, m.name, m.String()
			a.stderr.line(m.String())
			warnings = append(warnings, m.notes...)
		}
		a.warn(warnings)
		options.Params, options.Seed, options.Preset, options.Keys = flags.params, flags.seed, flags.preset.Name, flags.keys
		options.Theme, options.Mouse, options.CanSuspend, options.Export = a.theme(), !*noMouse, terminal.CanSuspend(), export
		options.Save = func(p sim.Params, seed uint64) (string, error) {
			name := files.FreeStem("bookscope", ".toml") + ".toml"
			return name, files.Create(name, func(w io.Writer) error { return settings.Write(w, p, seed, flags.keys) })
		}
		return a.show(c.Context(), model.New(options), int(*fps))
	}
	return c
}

// export writes a plot as a picture and as numbers, under a name that is free.
func export(plot chart.Plot, p sim.Params, seed uint64) (string, error) {
	stem := files.FreeStem("bookscope-"+strings.ReplaceAll(plot.Name, "_", "-"), ".svg", ".csv")
	plot.Note = strings.TrimSuffix(fmt.Sprintf("%s; seed %d; %s", chart.Describe(p), seed, plot.Note), "; ")
	plot.AddSeed(seed)
	for _, format := range []string{"svg", "csv"} {
		if err := files.Create(stem+"."+format, func(w io.Writer) error { return picture.Write(w, &plot, format) }); err != nil {
			return "", err
		}
	}
	return stem + ".svg and .csv", nil
}
