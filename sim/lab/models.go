package lab

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// FigureModels computes the Hurst plots of all the models at their defaults,
// with the exponents that their authors published. Steps is the length of each
// run, or 0 for the paper's usual one.
func FigureModels(ctx context.Context, seed uint64, steps int64, progress *Progress) (chart.Plot, error) {
	f := figure{steps: cmp.Or(steps, paperSample), runs: 1}
	var cases []Preset
	for _, model := range sim.Models() {
		cases = append(cases, Preset{Params: cited(model)})
	}
	reports, err := f.measure(ctx, cases, seed, progress)
	if err != nil {
		return chart.Plot{}, err
	}

	plot, under := chart.HurstPlot.Frame(), chart.Exponent.Frame()
	plot.Name, plot.Title, plot.Under = "models", "The paper's model beside those that it cites", &under
	plot.Caption = "Changing rates give strong trends, then a random walk. Bak's H passes ¼ with no plateau."
	plot.Note = fmt.Sprintf("each at its defaults; %s; seed %d", f.sample(), seed)
	under.Y.Include = []float64{0, 1}
	for i, c := range cases {
		model := c.Params.Model
		add := func(p *chart.Plot, measured stats.Curve, published func(tau float64) float64) {
			measured = upTo(measured, longestModelLag)
			p.Add(chart.Series{Label: model.String(), Role: chart.Measured, Case: i, Points: measured, Settings: chart.Describe(c.Params)})
			if model.Exponent() == 0 {
				return
			}
			line := chart.Series{Label: "published H = " + fraction(model.Exponent()), Role: chart.Paper, Case: i, Settings: "model " + model.String()}
			line.Form = int(2 * model.Exponent()) // trends and their opposite get different dashes
			for _, point := range measured {
				line.Points = append(line.Points, stats.Point{X: point.X, Y: published(point.X)})
			}
			p.Add(line)
		}
		// A published exponent has no height, so its line meets the curve.
		msd := reports[i].Curves[stats.MSDLast]
		anchor := msd[min(len(msd)-1, 5)]
		add(&plot, msd, func(tau float64) float64 { return anchor.Y * math.Pow(tau/anchor.X, 2*model.Exponent()) })
		sources := chart.Sources{Params: c.Params, Long: reports[i]}
		plot.Reading.AddCase(model.String(), sources.Plot(chart.HurstPlot).Reading)
		add(&under, reports[i].Curves[stats.Hurst], func(float64) float64 { return model.Exponent() })
	}
	chart.AddGuide(&under, chart.Exponent, nil)
	plot.AddSeed(seed)
	return plot, nil
}

// longestModelLag is past every model's crossover that 10⁶ steps can show.
const longestModelLag = 16384

func upTo(c stats.Curve, x float64) stats.Curve {
	for len(c) > 0 && c[len(c)-1].X > x {
		c = c[:len(c)-1]
	}
	return c
}

func fraction(v float64) string {
	return cmp.Or(map[float64]string{1.0 / 4: "¼", 2.0 / 3: "⅔"}[v], fmt.Sprintf("%.2g", v))
}
