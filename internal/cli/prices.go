package cli

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"bookscope/internal/files"
	"bookscope/internal/prices"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/views"
)

const fewestPrices = 100

// priceFlags say how to read a price file.
type priceFlags struct {
	prices.Options
	plain bool
}

func addPriceFlags(c *cobra.Command) *priceFlags {
	p := new(priceFlags)
	c.Flags().StringVar(&p.Column, "column", "", "the price column: a `NAME`, or a number from 1")
	c.Flags().StringVar(&p.Decimal, "decimal", "", "the prices' decimal `MARK`, if unclear: point or comma")
	c.Flags().StringVar(&p.Dates, "dates", "", "the dates' `ORDER`, if unclear: dmy, mdy, or none to keep the file's order")
	c.Flags().BoolVar(&p.plain, "plain", false, "use plain price differences instead of logarithms")
	return p
}

// market is a real series, measured.
type market struct {
	name            string
	points, skipped int
	source          source
	report          stats.Report
	notes           []string
}

func (m market) String() string {
	return fmt.Sprintf("%s: %s prices from column %q, %s rows skipped, %s scale",
		m.name, views.Grouped(int64(m.points)), m.source.Column, views.Grouped(int64(m.skipped)), m.source.Scale)
}

// readMarket reads and measures the file at path, or standard input for "-".
func (a *app) readMarket(ctx context.Context, path string, flags *priceFlags) (market, error) {
	if err := flags.Validate(); err != nil {
		return market{}, usageError{err}
	}
	type result struct {
		market market
		err    error
	}
	done := make(chan result, 1)
	go func() { // a read can block for ever, and a signal must still end the program
		m, err := a.measureFile(path, flags)
		if err != nil {
			err = fmt.Errorf("%s: %w", m.name, files.Cause(err))
		}
		m.name = filepath.Base(m.name)
		done <- result{m, err}
	}()
	select {
	case r := <-done:
		return r.market, r.err
	case <-ctx.Done():
		return market{}, ctx.Err()
	}
}

func (a *app) measureFile(path string, flags *priceFlags) (market, error) {
	m, input := market{name: "standard input"}, a.stdin
	if path != "-" {
		m.name = path
		f, err := os.Open(path)
		if err != nil {
			return m, err
		}
		defer func() { _ = f.Close() }() // it was only read
		input = f
	}
	series, err := prices.Read(input, flags.Options)
	if err != nil {
		return m, err
	}
	m.points, m.skipped, m.source, m.notes = len(series.Prices), series.Skipped, source{series.Column, "log"}, series.Notes
	return m, m.measure(series.Prices, flags.plain)
}

// measure overwrites x with its logarithms, if it uses them.
func (m *market) measure(x []float64, plain bool) error {
	if len(x) < fewestPrices {
		return fmt.Errorf("%d prices are too few for a Hurst plot; it needs at least %d", len(x), fewestPrices)
	}
	lowest, highest := slices.Min(x), slices.Max(x)
	switch {
	case lowest == highest:
		return fmt.Errorf("column %q is constant, so it has no Hurst exponent; choose another with --column", m.source.Column)
	case plain:
		m.source.Scale = "plain"
	case lowest <= 0:
		m.source.Scale = "plain"
		m.notes = append(m.notes, fmt.Sprintf("a price of %g has no logarithm, so plain differences are used", lowest))
	default:
		for i := range x {
			x[i] = math.Log(x[i])
		}
	}
	m.report = stats.OfSeries(x)
	for _, p := range m.report.Curves[stats.MSDLast] {
		if math.IsInf(p.Y+p.Err, 0) || math.IsNaN(p.Err) || p.X == 1 && p.Y < 1e-200 {
			return errors.New("the price moves are too large or too small to square; rescale them")
		}
	}
	return nil
}

func (a *app) pricesCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "prices FILE", Short: "Put a real series' Hurst plot beside the model's",
		Example: `  bookscope prices oil.csv
  bookscope prices rates.csv --column USD --json
  bookscope run --series - | bookscope prices - --plain`,
	}
	flags := addPriceFlags(c)
	asJSON := c.Flags().Bool("json", false, "print the series' curves as JSON")
	model := addModelFlags(c, 1, seedHelp)
	c.RunE = func(c *cobra.Command, args []string) error {
		if len(args) != 1 {
			return usage("prices takes one FILE, or - for standard input")
		}
		warnings, err := model.resolve()
		if err != nil {
			return err
		}
		m, err := a.readMarket(c.Context(), args[0], flags)
		if err != nil {
			return err
		}
		warnings = append(warnings, m.notes...)
		defer a.warn(warnings)
		if !*asJSON {
			return a.comparePrices(c.Context(), m, model.params, model.seed)
		}
		a.stderr.line(m.String())
		return a.printJSON(document{
			Source: &m.source, Curves: curves(m.report, true),
			Values: map[stats.Name]float64{"points": float64(m.points), "skipped": float64(m.skipped)},
		}, warnings)
	}
	return c
}

func (a *app) comparePrices(ctx context.Context, m market, p sim.Params, seed uint64) error {
	modelled, err := lab.Measure(ctx, lab.NewJob(p, seed, 2e6), nil)
	if err != nil {
		return err
	}
	a.stdout.line(m.String() + "\nmodel: " + chart.Describe(p) + "\n")
	rows := [][]string{{"τ (rows)", "mean square move", "H(τ)", "model's H(τ)"}}
	for _, point := range m.report.Curves[stats.MSDLast] {
		row := []string{views.Grouped(int64(point.X)), views.WithError(stats.Estimate{Value: point.Y, Err: point.Err})}
		for _, r := range []stats.Report{m.report, modelled} {
			text := ""
			if h, ok := r.Curves[stats.Hurst].At(point.X); ok {
				text = views.WithError(h)
			}
			row = append(row, text)
		}
		rows = append(rows, row)
	}
	a.stdout.table(rows)
	a.stdout.line("")
	sources := chart.Sources{Params: p, Long: modelled, LongLabel: "model", Real: m.report, RealLabel: m.name}
	a.plot(sources.Plot(chart.HurstPlot))
	return nil
}
