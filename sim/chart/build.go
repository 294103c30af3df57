package chart

import (
	"fmt"
	"math"
	"slices"

	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// Pin is a long run that is kept for comparison.
type Pin struct {
	Params sim.Params
	Report stats.Report
}

// Sources is everything known about one set of parameters. Any part may be empty.
type Sources struct {
	Params     sim.Params
	Book, Long stats.Report
	LongLabel  string
	Theory     theory.Result
	Pins       []Pin
	Real       stats.Report
	RealLabel  string
	Hidden     [Paper + 1]bool // by role
	Roomy      bool            // for a figure, which has room for long lags and deep troughs
}

// Plot builds one kind of plot.
func (s *Sources) Plot(k Kind) Plot {
	p, name, settings := k.Frame(), k.curve(), Describe(s.Params)
	if s.heavyTailed(k) {
		p.X.Log, p.X.Include = true, nil
	}
	add := func(series Series) {
		if series.Role > Paper || !s.Hidden[series.Role] {
			series.Points = s.trim(k, series)
			if series.Role <= Paper {
				series.Settings = settings
			}
			p.Add(series)
		}
	}
	add(Series{Label: "this book", Role: Book, Points: s.Book.Curves[name]})
	add(Series{Label: s.LongLabel, Role: Long, Points: s.Long.Curves[name]})
	for _, series := range s.theorySeries(k) {
		add(series)
	}
	for i, pin := range s.Pins {
		add(Series{Label: "with " + Difference(pin.Params, s.Params), Role: Pinned, Case: i, Points: pin.Report.Curves[name], Settings: Describe(pin.Params)})
	}
	switch k {
	case HurstPlot:
		add(Series{Label: fmt.Sprintf("%.13s, scaled to meet at τ = 1", s.RealLabel), Role: Real, Points: meeting(s.Real.Curves[name], s.best(name))})
		under := s.Plot(Exponent)
		p.Under = &under
	case Exponent:
		add(Series{Label: s.RealLabel, Role: Real, Points: s.Real.Curves[name]})
	}
	if s.Params.Rule.Redraws() && s.Params.Dense() && k <= Exponent {
		p.Caption = "Theory is for the mid price. The last price also bounces across the spread."
	}
	AddGuide(&p, k, s.best(name))
	p.Mark, p.Note = s.mark(k), s.note(k)
	return p
}

// best returns the most trustworthy version of a curve that there is yet.
func (s *Sources) best(name stats.Name) stats.Curve {
	for _, r := range []stats.Report{s.Theory.Exact, s.Long, s.Book} {
		if c := r.Curves[name]; c != nil {
			return c
		}
	}
	return nil
}

// heavyTailed reports whether a law reaches too far for a linear axis.
func (s *Sources) heavyTailed(k Kind) bool {
	c := s.Long.Curves[k.curve()]
	wild := s.Params.ActivityTail > 0 || s.Params.C1 >= 1
	return k.isLaw() && (wild || len(c) > 0 && c[len(c)-1].X > 5000)
}

func (s *Sources) theorySeries(k Kind) []Series {
	exact, paper, name := s.Theory.Exact.Curves, s.Theory.Paper.Curves, k.curve()
	series := []Series{{Label: "exact", Role: Exact, Points: exact[name]}, {Label: "paper", Role: Paper, Points: paper[name]}}
	second := func(label string, c stats.Curve) {
		series = append(series, Series{Label: label, Role: Paper, Form: 1, Points: c})
	}
	if s.Params.Rule.Redraws() && k <= Exponent {
		series[0].Label, series[0].Points = "exact mid", exact[stats.MSDMid]
		if k == Exponent {
			series[0].Points = stats.HurstOf(exact[stats.MSDMid])
		}
	}
	switch k {
	case HurstPlot:
		second("paper·U", paper[theory.ScaledMSD])
	case Autocorrelation:
		second("paper C₀", paper[theory.BareC1])
		second("paper τ^−½", paper[theory.PowerC])
	case C1AgainstP:
		second("paper C₀", paper[BareC1])
	case DepthProfile:
		if slope, ok := s.Theory.Paper.Values[stats.DepthSlope]; ok {
			series[1].Label, series[1].Points = "paper: slope −1", depthLine(s.best(name), slope.Value)
		}
	}
	return series
}

// meeting scales a Hurst curve so that it meets the model's at τ = 1.
func meeting(c, model stats.Curve) stats.Curve {
	if len(c) == 0 || len(model) == 0 || c[0].Y == 0 {
		return nil
	}
	factor, scaled := model[0].Y/c[0].Y, slices.Clone(c)
	for i := range scaled {
		scaled[i].Y *= factor
		scaled[i].Err *= factor
	}
	return scaled
}

// depthLine returns a line of the given slope through the profile at Δ = 2048,
// the middle of the fitted range. The paper gives a slope but no height.
func depthLine(depth stats.Curve, slope float64) stats.Curve {
	anchor, ok := depth.At(2048)
	if !ok {
		return nil
	}
	var line stats.Curve
	for x := 128.0; x <= 65536; x *= 2 {
		line = append(line, stats.Point{X: x, Y: anchor.Value * math.Pow(x/2048, slope)})
	}
	return line
}

// AddGuide adds the kind's reference line: a random walk that starts where the
// curve does, or zero correlation.
func AddGuide(p *Plot, k Kind, curve stats.Curve) {
	const near, far = 1e-9, 1e12
	line := func(label string, y0, y1 float64) {
		p.Add(Series{Label: label, Role: Guide, Points: stats.Curve{{X: near, Y: y0}, {X: far, Y: y1}}})
	}
	switch {
	case (k == HurstPlot || k == MidPrice) && len(curve) > 0:
		line("H = ½", near*curve[0].Y, far*curve[0].Y)
	case k == Exponent:
		line("H = ½", 0.5, 0.5)
	case k == Autocorrelation || k == C1AgainstP:
		line("", 0, 0)
	}
}
