package lab

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// Figures is the number of figures in the paper.
const Figures = 6

// figure says how to compute one. Its cases are the presets named after it.
type figure struct {
	title, caption string
	steps          int64 // the paper's sample; for figure 6 it states none
	runs           int
}

var figures = [Figures]figure{
	{"Excursions of the spread, rule iv", "The paper's first-passage law holds near α = δ, and falls too fast far from it.", 1e7, 1},
	{"Hurst plot, rule i", "Redrawn rates give trends up to τ ≈ 1/p. Bouncing lifts the points above the mid price's lines.", 1e6, 1},
	{"Hurst plot, rule iii", "Bouncing flattens the start; trends then steepen the curve up to τ ≈ 1/p.", 1e6, 1},
	{"Hurst plot, rule iv", "H falls from 1 to ½ near τ = 1/p. The paper's formula is near at long lags, and off at short ones.", 1e6, 1},
	{"C(1) against p, rule iv", "Frequent reversals bounce the price across the spread and turn C(1) negative.", 1e5, 50},
	{"Depth of the bids", "Spread feedback gives a power-law tail, whose slope depends on δ′.", 1e7, 1},
}

func figureCases(number int) []Preset {
	return slices.DeleteFunc(Presets(), func(p Preset) bool {
		return !strings.HasPrefix(p.Name, fmt.Sprintf("figure%d", number))
	})
}

// Figure computes one of the paper's figures afresh, numbered from 1. Steps is
// the length of each run, or 0 for the paper's.
func Figure(ctx context.Context, number int, seed uint64, steps int64, progress *Progress) (chart.Plot, error) {
	f, cases := figures[number-1], figureCases(number)
	if steps != 0 {
		f.steps = steps
	}
	kind := cases[0].Plot
	reports, err := f.measure(ctx, cases, seed, progress)
	if err != nil {
		return chart.Plot{}, err
	}

	plot := kind.Frame()
	plot.Name, plot.Title, plot.Caption = fmt.Sprintf("figure%d", number), fmt.Sprintf("Figure %d. %s", number, f.title), f.caption
	plot.Note = fmt.Sprintf("%s; %s; seed %d", common(cases, kind), f.sample(), seed)
	for i, c := range cases {
		sources := chart.Sources{Params: c.Params, Long: reports[i], LongLabel: "measured", Roomy: true}
		if sources.Theory, err = Solve(ctx, c.Params); err != nil {
			return chart.Plot{}, err
		}
		if len(cases) > 1 {
			sources.LongLabel = chart.Difference(c.Params, cases[(i+1)%len(cases)].Params)
		} else if slope, ok := reports[i].Values[stats.DepthSlope]; ok {
			plot.Caption += fmt.Sprintf(" Over Δ = 512–8192 it is %.2f ± %.2f.", slope.Value, slope.Err)
		}
		one := sources.Plot(kind)
		addCase(&plot, one, i, min(float64(f.steps)/16, 65536))
		if plot.Reading.AddCase(sources.LongLabel, one.Reading); len(cases) == 1 {
			plot.Reading = one.Reading
		}
	}
	if kind == chart.HurstPlot {
		chart.AddGuide(&plot, kind, reports[0].Curves[stats.MSDLast])
	}
	plot.AddSeed(seed)
	return plot, nil
}

// addCase adds the series of one case, on Hurst plots as far as maxLag.
func addCase(plot *chart.Plot, one chart.Plot, index int, maxLag float64) {
	for _, s := range one.Series {
		switch s.Role {
		case chart.Guide:
			if s.Label == "" && index == 0 {
				plot.Add(s)
			}
			continue
		case chart.Long:
			s.Role = chart.Measured
		}
		if one.Under != nil {
			s.Points = upTo(s.Points, maxLag)
		}
		s.Case = index
		plot.Add(s)
	}
}

func (f figure) sample() string {
	steps := strings.Replace(fmt.Sprintf("%.3g steps", float64(f.steps)), "e+0", "e", 1)
	if f.runs > 1 {
		return fmt.Sprintf("%d runs of %s a point", f.runs, steps)
	}
	return steps
}

// common lists the parameters that all the cases share and that matter.
func common(cases []Preset, kind chart.Kind) string {
	var parts []string
	first := cases[0].Params
	for _, q := range sim.Table {
		differs := slices.ContainsFunc(cases, func(c Preset) bool { return q.Get(c.Params) != q.Get(first) })
		idle := first.Dense() && (q.Name == "bulk" || q.Get(first) == 0 && q.Choices == nil)
		if q.Active(first) && !differs && !idle && (q.Name != "p" || kind != chart.C1AgainstP) {
			parts = append(parts, q.Symbol+" "+q.Text(first))
		}
	}
	return strings.Join(parts, ", ")
}

// measure returns a report for each case. Every run has its own random stream.
func (f figure) measure(ctx context.Context, cases []Preset, seed uint64, progress *Progress) ([]stats.Report, error) {
	scan := cases[0].Plot == chart.C1AgainstP
	var jobs []Job
	for _, c := range cases {
		chances := []float64{c.Params.P}
		if scan {
			chances = scanChances
		}
		for _, c.Params.P = range chances {
			job := NewJob(c.Params, seed, f.steps)
			job.Runs, job.firstStream = f.runs, uint64(len(jobs)*f.runs)
			jobs = append(jobs, job)
		}
	}
	reports, err := measureAll(ctx, jobs, progress)
	if err != nil || !scan {
		return reports, err
	}
	var scans []stats.Report
	for points := range slices.Chunk(reports, len(scanChances)) {
		var curve stats.Curve
		for i, r := range points {
			curve = appendC1(curve, scanChances[i], r, stats.Autocorrelation)
		}
		scan := stats.NewReport()
		scan.Put(chart.C1, curve)
		scans = append(scans, scan)
	}
	return scans, nil
}
