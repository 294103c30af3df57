package chart

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// Pin is a long run that is kept for comparison.
type Pin struct {
	Params sim.Params
	Report stats.Report
	Origin string // such as its seed, for a file of numbers
}

// ThisBook is the usual label of the book on screen.
const ThisBook = "this book"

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

	Live        bool   // the long run is still growing, so the axes leave room for it
	BookLabel   string // in place of ThisBook
	RunsAway    bool   // the spread has no stationary state
	RealInTicks bool   // Real is a recorded book, which goes on every plot as it is
}

// Plot builds one kind of plot.
func (s *Sources) Plot(k Kind) Plot {
	p, settings := k.Frame(), Describe(s.Params)
	if s.heavyTailed(k) {
		p.X.Log, p.X.Include = true, nil
	}
	if s.Live {
		s.foresee(&p, k)
	}
	add := func(series Series) {
		if s.shows(series.Role) {
			series.Points = s.trim(k, series)
			if series.Role <= Paper {
				series.Settings = settings
			}
			p.Add(series)
		}
	}
	add(Series{Label: cmp.Or(s.BookLabel, ThisBook), Role: Book, Points: k.of(s.Book)})
	add(Series{Label: s.LongLabel, Role: Long, Points: k.of(s.Long)})
	for _, series := range s.theorySeries(k) {
		add(series)
	}
	for i, pin := range s.Pins {
		settings := strings.TrimSuffix(Describe(pin.Params)+", "+pin.Origin, ", ")
		add(Series{Label: pinLabel(pin.Params, s.Params), Role: Pinned, Case: i, Points: k.of(pin.Report), Settings: settings})
	}
	if points := k.of(s.realFor(k)); k == HurstPlot && !s.RealInTicks {
		add(Series{Label: s.RealLabel + ", scaled to meet at τ = 1", Role: Real, Points: meeting(points, s.best(k))})
	} else {
		add(Series{Label: s.RealLabel, Role: Real, Points: points})
	}
	if k == HurstPlot {
		under := s.Plot(Exponent)
		p.Under = &under
	}
	if s.Params.Rule.Redraws() && s.Params.Dense() && k <= Exponent {
		p.Caption = "Theory is for the mid price. The last price also bounces across the spread."
	}
	AddGuide(&p, k, s.best(k))
	p.Mark, p.Note, p.Reading = s.mark(k), s.note(k), s.reading(k)
	return p
}

func (s *Sources) shows(role Role) bool { return role > Paper || !s.Hidden[role] }

// realFor returns what may be shown of the real data on a plot. Prices have no
// ticks, so only the shape of their Hurst curve compares with the model's.
func (s *Sources) realFor(k Kind) stats.Report {
	if k > Exponent && !s.RealInTicks {
		return stats.Report{}
	}
	return s.Real
}

func (s *Sources) realName() string {
	return text.Cut(strings.ReplaceAll(s.RealLabel, ";", ","), 20)
}

// best returns the most trustworthy version of a curve that there is yet.
func (s *Sources) best(k Kind) stats.Curve {
	for _, r := range []stats.Report{s.Theory.Exact, s.Long, s.Book} {
		if c := k.of(r); c != nil {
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
	exact, paper := s.Theory.Exact.Curves, s.Theory.Paper.Curves
	series := []Series{{Label: "exact", Role: Exact, Points: k.of(s.Theory.Exact)}, {Label: "paper", Role: Paper, Points: k.of(s.Theory.Paper)}}
	second := func(label string, c stats.Curve) {
		series = append(series, Series{Label: label, Role: Paper, Form: 1, Points: c})
	}
	if s.Params.Rule.Redraws() && s.Params.Model == sim.Exclusion && k <= Exponent {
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
			series[1].Label, series[1].Points = "paper: slope −1", depthLine(s.best(k), slope.Value)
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
		line("random walk", near*curve[0].Y, far*curve[0].Y)
	case k == Distance && len(curve) > 1:
		var walk stats.Curve
		for root := 0.0; root*root <= farthest; root += 0.5 {
			walk = append(walk, stats.Point{X: root * root, Y: root * curve[1].Y})
		}
		p.Add(Series{Label: "random walk", Role: Guide, Points: walk})
	case k == Exponent:
		line("H = ½", 0.5, 0.5)
	case k == Autocorrelation || k == C1AgainstP:
		line("", 0, 0)
	}
}
