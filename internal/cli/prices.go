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

	"bookscope/internal/data/anomaly"
	"bookscope/internal/data/prices"
	"bookscope/internal/files"
	"bookscope/internal/study/trend"
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/views"
)

const fewestPrices = 100

// priceFlags say how to read a price file.
type priceFlags struct{ prices.Options }

func addPriceFlags(c *cobra.Command) *priceFlags {
	p := new(priceFlags)
	c.Flags().StringVar(&p.Column, "column", "", "the price column: a `NAME`, a number from 1, or mid")
	addTableFlags(c, &p.Decimal, &p.Dates)
	addWhereFlag(c, &p.Where)
	c.Flags().BoolVar(&p.Plain, "plain", false, "use plain price differences instead of logarithms")
	c.Flags().BoolVar(&p.Returns, "returns", false, "the column holds returns or ratios of prices: sum them")
	c.Flags().BoolVar(&p.DropJumps, "drop-jumps", false, "leave out the few price moves that outweigh the others")
	c.Flags().BoolVar(&p.DropGaps, "drop-gaps", false, "leave out price moves across gaps in time")
	c.Flags().BoolVar(&p.KeepPlaceholders, "keep-placeholders", false, "take a lone 0 or -999 for a price")
	return p
}

// addTableFlags adds the flags that any file of market data may need.
func addTableFlags(c *cobra.Command, decimal, dates *string) {
	c.Flags().StringVar(decimal, "decimal", "", "the prices' decimal `MARK`, if unclear: point or comma")
	c.Flags().StringVar(dates, "dates", "", "the dates' `ORDER`, if unclear: dmy, mdy, or none to keep the file's order")
	complete(c, "decimal", []string{"point", "comma"})
	complete(c, "dates", []string{"dmy", "mdy", "none"})
}

// addWhereFlag adds the flag that chooses among the series of one file.
func addWhereFlag(c *cobra.Command, where *[]string) {
	c.Flags().StringArrayVar(where, "where", nil, "keep the rows with `COLUMN=VALUE`, such as one instrument's; may be repeated")
}

// market is a real series, measured.
type market struct {
	name            string // safe to show
	points, skipped int
	source          source
	report          stats.Report
	notes           []string // every warning, the gravest first
	doubts          []string // those of them that say why the curve may mislead
}

func (m market) String() string {
	return fmt.Sprintf("%s: %s prices from column %q, %s skipped, %s scale",
		m.name, views.Grouped(int64(m.points)), m.source.Column, text.Count(m.skipped, "row"), m.source.Scale)
}

// readMarket reads and measures the file at path, or standard input for "-".
func (a *app) readMarket(ctx context.Context, path string, flags *priceFlags) (market, error) {
	if err := flags.Validate(); err != nil {
		return market{}, usageError{err}
	}
	return unlessStopped(ctx, func() (market, error) {
		m, err := a.measureFile(path, flags)
		if err != nil {
			err = fmt.Errorf("%s: %w", text.Safe(m.name), files.Cause(err))
		}
		m.name = text.Safe(filepath.Base(m.name))
		return m, err
	})
}

// unlessStopped returns what read does, or sooner if the context ends: a read can block for ever,
// and a signal must still end the program.
func unlessStopped[T any](ctx context.Context, read func() (T, error)) (T, error) {
	var result, nothing T
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = read()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return nothing, ctx.Err()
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
	m.points, m.skipped, m.source = len(series.Values), series.Skipped, source{Column: series.Column, Scale: "plain"}
	if series.Log {
		m.source.Scale = "log"
	}
	if err := m.measure(series.Values); err != nil {
		return m, err
	}
	m.doubts = series.Doubts
	if doubt := anomaly.ImpossibleH(m.report.Curves[stats.Hurst]); doubt != "" {
		m.doubts = append(m.doubts, doubt)
	}
	m.notes = slices.Concat(m.doubts, series.Notes)
	return m, nil
}

func (m *market) measure(x []float64) error {
	if len(x) < fewestPrices {
		return fmt.Errorf("%d prices are too few for a Hurst plot; it needs at least %d", len(x), fewestPrices)
	}
	if slices.Min(x) == slices.Max(x) {
		return fmt.Errorf("column %q is constant, so it has no Hurst exponent; choose another with --column", m.source.Column)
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
		d := document{Source: &m.source, Curves: curves(m.report, true)}
		d.Values, d.Errors = values(m.report)
		d.Values["points"], d.Values["skipped"] = float64(m.points), float64(m.skipped)
		d.Values[trend.Name] = trend.Judge(m.report).Value()
		return a.printJSON(d, warnings)
	}
	return c
}

func (a *app) comparePrices(ctx context.Context, m market, p sim.Params, seed uint64) error {
	modelled, err := lab.Measure(ctx, lab.NewJob(p, seed, 2e6), nil)
	if err != nil {
		return err
	}
	a.stdout.line(m.String() + "\nmodel: " + chart.Describe(p) + "\n")
	a.lagTable("τ (rows)", []lagColumn{
		{"mean square move", m.report.Curves[stats.MSDLast]}, {"H(τ)", m.report.Curves[stats.Hurst]}, {"model's H(τ)", modelled.Curves[stats.Hurst]},
	})
	verdict := trend.Judge(m.report)
	a.stdout.line("\n" + verdict.String() + "\n")
	sources := chart.Sources{Params: p, Long: modelled, LongLabel: "model", Real: m.report, RealLabel: m.name, RealTrend: chart.Reading{Headline: verdict.Headline()}}
	a.plot(sources.Plot(chart.HurstPlot))
	return nil
}

// lagColumn is a curve as a column of a table.
type lagColumn struct {
	title string
	curve stats.Curve
}

// lagTable prints curves side by side, at the lags of the first.
func (a *app) lagTable(corner string, columns []lagColumn) {
	rows := [][]string{{corner}}
	for _, c := range columns {
		rows[0] = append(rows[0], c.title)
	}
	for _, point := range columns[0].curve {
		row := []string{views.Grouped(int64(point.X))}
		for _, c := range columns {
			text := ""
			if v, ok := c.curve.At(point.X); ok {
				text = views.WithError(v)
			}
			row = append(row, text)
		}
		rows = append(rows, row)
	}
	a.stdout.table(rows)
}
