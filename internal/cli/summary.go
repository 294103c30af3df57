package cli

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
	"bookscope/views"
)

// outputFlags choose between JSON and a summary with one plot.
type outputFlags struct {
	command *cobra.Command
	json    bool
	plot    string
}

// plotKinds are the plots that one run can give.
func plotKinds() []chart.Kind {
	return slices.DeleteFunc(chart.Kinds(sim.Params{ActivityTail: 3}), func(k chart.Kind) bool { return k == chart.C1AgainstP })
}

func addOutputFlags(c *cobra.Command) *outputFlags {
	o := &outputFlags{command: c}
	var names []string
	for _, k := range plotKinds() {
		names = append(names, k.Frame().Name)
	}
	c.Flags().BoolVar(&o.json, "json", false, "print every value and curve as JSON")
	choiceFlag(c, c.Flags(), &o.plot, "plot", names, "the summary's curve")
	return o
}

// kind returns the plot that was asked for, or else the preset's own.
func (o *outputFlags) kind(preset lab.Preset) chart.Kind {
	kinds := plotKinds()
	if !o.command.Flags().Changed("plot") && slices.Contains(kinds, preset.Plot) {
		return preset.Plot
	}
	return kinds[slices.IndexFunc(kinds, func(k chart.Kind) bool { return k.Frame().Name == o.plot })]
}

var shapeValues = [...]struct {
	name  stats.Name
	label string
}{{stats.HurstPeak, "peak of H"}, {stats.HurstPeakLag, "τ of the peak"}, {stats.Crossover, "H near ½ from τ"}}

// summary prints a table of measured, exact and paper values, and a plot.
func (a *app) summary(s *chart.Sources, kind chart.Kind) {
	rows, reports := [][]string{{""}}, []stats.Report{}
	for i, r := range []stats.Report{s.Long, s.Theory.Exact, s.Theory.Paper} {
		if len(r.Values)+len(r.Curves) > 0 {
			rows[0], reports = append(rows[0], []string{"measured", "exact", "paper"}[i]), append(reports, r)
		}
	}
	add := func(label string, read func(stats.Report) (stats.Estimate, bool)) {
		row, known := []string{label}, false
		for _, r := range reports {
			text := ""
			if v, ok := read(r); ok {
				text, known = views.WithError(v), true
			}
			row = append(row, text)
		}
		if known {
			rows = append(rows, row)
		}
	}
	for _, name := range stats.Values() {
		add(views.ValueLabel(name), func(r stats.Report) (stats.Estimate, bool) { v, ok := r.Values[name]; return v, ok })
	}
	for _, name := range []stats.Name{stats.MSDLast, stats.MSDMid} {
		add(string(name)+"(32)", func(r stats.Report) (stats.Estimate, bool) { return r.Curves[name].At(32) })
	}
	add("C(1)", func(r stats.Report) (stats.Estimate, bool) { return r.Curves[stats.Autocorrelation].At(1) })
	for _, tau := range []float64{1, 32, 1024} {
		add(fmt.Sprintf("H(%g)", tau), func(r stats.Report) (stats.Estimate, bool) { return r.Curves[stats.Hurst].At(tau) })
	}
	for _, v := range shapeValues {
		add(v.label, func(r stats.Report) (stats.Estimate, bool) { e, ok := r.Values[v.name]; return e, ok })
	}
	if len(rows) > 1 {
		a.stdout.table(rows)
		a.stdout.line("")
	}
	if plot := s.Plot(kind); len(plot.Series) > 0 {
		a.plot(plot)
	} else {
		a.stdout.line(fmt.Sprintf("No plot of %s: %s.", plot.Name, cmp.Or(plot.Note, "there are too few steps")))
	}
}
