package cli

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"bookscope/internal/data/record"
	"bookscope/internal/study/trend"
	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
	"bookscope/views"
)

// bookFlags say how to read a recorded book.
type bookFlags struct {
	record.Options
	shared *priceFlags // for --decimal, --dates and --where
}

func addBookFlags(c *cobra.Command) *bookFlags {
	p := new(priceFlags)
	addTableFlags(c, &p.Decimal, &p.Dates)
	addWhereFlag(c, &p.Where)
	return addBookFlagsBeside(c, p)
}

// addBookFlagsBeside is for a command that has the price flags, some of which it shares.
func addBookFlagsBeside(c *cobra.Command, p *priceFlags) *bookFlags {
	b := &bookFlags{shared: p}
	c.Flags().Var(&parsed{kind: "X", parse: func(text string) (err error) {
		b.Tick, err = strconv.ParseFloat(strings.Replace(strings.TrimSpace(text), ",", ".", 1), 64)
		if err != nil || !(b.Tick > 0) || math.IsInf(b.Tick, 0) {
			return fmt.Errorf("must be a positive number such as 0.01, not %q", text)
		}
		return nil
	}}, "tick", "the recorded book's tick, in its currency (default: inferred)")
	c.Flags().Var(&parsed{kind: "TIME", parse: func(text string) (err error) {
		b.Every, err = time.ParseDuration(strings.Replace(strings.ReplaceAll(strings.ToLower(text), " ", ""), "min", "m", 1))
		if err != nil || b.Every < time.Microsecond {
			return fmt.Errorf("must be a time such as 100ms, 1s or 5m, not %q", text)
		}
		return nil
	}}, "every", "make a step of each stretch of the recorded book's clock, such as 1s (default: of each row)")
	c.Flags().StringVar(&b.From, "from", "", "keep the recorded book's rows from this `TIME`, such as 10:00 or \"2024-03-14 10:00\"")
	c.Flags().StringVar(&b.To, "to", "", "keep its rows up to this `TIME`, which is left out")
	return b
}

// readBook reads and measures the record at path, or standard input for "-", under a progress bar.
// The caller shows its warnings.
func (a *app) readBook(ctx context.Context, path string, flags *bookFlags) (rec *record.Record, err error) {
	o := flags.Options
	o.Decimal, o.Dates, o.Where, o.Stdin = flags.shared.Decimal, flags.shared.Dates, flags.shared.Where, a.stdin
	if err := o.Validate(); err != nil {
		return nil, usageError{err}
	}
	err = a.withFraction(func(tell func(float64)) (err error) {
		rec, err = unlessStopped(ctx, func() (*record.Record, error) { return record.Read(ctx, path, o, tell) })
		return err
	})
	return rec, err
}

func bookSource(rec *record.Record) *source {
	return &source{Column: rec.Columns, Layout: rec.Layout, Levels: rec.Levels, Tick: rec.Tick, Every: rec.Every.Seconds()}
}

// describeBook says in a line what was read.
func describeBook(rec *record.Record) string {
	steps := text.Count(int(rec.Rows()), "row")
	if rec.Every > 0 {
		steps = fmt.Sprintf("%s of %v", text.Count(int(rec.Rows()), "step"), rec.Every)
	}
	if first := rec.Clock(1); first != "" {
		steps += fmt.Sprintf(" from %s to %s", first, rec.Clock(rec.Rows()))
	}
	tick := strconv.FormatFloat(rec.Tick, 'f', -1, 64)
	return fmt.Sprintf("%s: %s, %s, tick %s", rec.Name, steps, text.Count(rec.Levels, "level"), tick)
}

func (a *app) bookCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "book FILE", Short: "Measure a recorded order book as the model is measured",
		Example: `  bookscope book AMZN_2012-06-21_34200000_57600000_message_1.csv
  bookscope book quotes.csv.gz --every 1s --json
  bookscope book quotes.csv --from 10:00 --to 15:30
  bookscope run --series - | bookscope book -`,
	}
	flags := addBookFlags(c)
	asJSON := c.Flags().Bool("json", false, "print every value and curve as JSON")
	c.RunE = func(c *cobra.Command, args []string) error {
		if len(args) != 1 {
			return usage("book takes one FILE, or - for standard input; " + record.TwinHint)
		}
		rec, err := a.readBook(c.Context(), args[0], flags)
		if err != nil {
			return err
		}
		defer a.warn(rec.Warnings)
		if !*asJSON {
			a.bookSummary(rec)
			return nil
		}
		a.stderr.line(describeBook(rec))
		d := document{Source: bookSource(rec), Steps: rec.Rows(), Curves: curves(rec.Report(), true)}
		d.Values, d.Errors = values(rec.Report())
		d.Values[trend.Name] = trend.Judge(rec.Report()).Value()
		return a.printJSON(d, rec.Warnings)
	}
	return c
}

func (a *app) bookSummary(rec *record.Record) {
	report := rec.Report()
	a.stdout.line(describeBook(rec))
	if rec.Columns != "" {
		a.stdout.line("The best quotes are " + rec.Columns + ".")
	}
	a.stdout.line("Prices are in ticks. The spread is s = ask − bid − 1, the empty ticks between the quotes.\n")
	var rows [][]string
	for _, name := range stats.Values() {
		if v, ok := report.Values[name]; ok {
			rows = append(rows, []string{views.ValueLabel(name), views.WithError(v)})
		}
	}
	a.stdout.table(rows)
	a.flowTable(rec)
	mid := report.Curves[stats.MSDMid]
	if len(mid) == 0 {
		return
	}
	columns := slices.DeleteFunc([]lagColumn{
		{string(stats.MSDMid), mid}, {"H of the mid", report.Curves[stats.HurstMid]},
		{string(stats.MSDLast), report.Curves[stats.MSDLast]}, {"H of the last", report.Curves[stats.Hurst]},
	}, func(c lagColumn) bool { return len(c.curve) == 0 })
	a.stdout.line("")
	a.lagTable("τ (steps)", columns)
	a.stdout.line("\n" + trend.Judge(report).String() + "\n")
	plot := chart.MidPrice.Frame()
	plot.Add(chart.Series{Label: rec.Name, Role: chart.Long, Points: mid})
	chart.AddGuide(&plot, chart.MidPrice, mid)
	a.plot(plot)
}

// flowTable counts the events, if the file has them.
func (a *app) flowTable(rec *record.Record) {
	if rec.Flow == nil {
		return
	}
	rows := [][]string{{"orders", "count", "a step"}}
	var fleeting string
	for _, c := range rec.Flow {
		if c.Name == record.FleetingShare {
			fleeting = fmt.Sprintf("Of those placed inside the spread, %.1f%% (%s) are fleeting: cancelled by the next step.",
				100*c.Value, text.Grouped(c.Count))
			continue
		}
		rows = append(rows, []string{c.Label, text.Grouped(c.Count), views.WithError(c.Estimate)})
	}
	a.stdout.line("")
	a.stdout.table(rows)
	a.stdout.line(fleeting + "\n" + rec.FlowNote())
}
