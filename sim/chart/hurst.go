package chart

import (
	"cmp"
	"fmt"
	"slices"

	"bookscope/sim"
	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

var lagAxis = Axis{Label: "τ", Log: true, Include: []float64{1, 1024}}

func hurstPlot() kind {
	k := hurstKind("hurst", stats.MSDLast, Plot{
		Name: string(stats.MSDLast), Title: "Hurst plot", X: lagAxis, Y: Axis{Label: "⟨Δprice²⟩", Log: true},
		Caption: "How far the price moves in τ steps. H is half the slope of that curve.",
	})
	k.theory = func(s *Sources, exact, paper Series) []Series {
		if s.exactIsOfMid() {
			exact.Label, exact.Points = "exact mid", s.Theory.Exact.Curves[stats.MSDMid]
		}
		return []Series{exact, paper, s.formula("paper·U", theory.ScaledMSD)}
	}
	k.prices = func(s *Sources) Series {
		return Series{Label: s.RealLabel + ", scaled to meet at τ = 1", Points: meeting(HurstPlot.of(s.Real), s.best(HurstPlot))}
	}
	k.finish = func(s *Sources, p *Plot) {
		p.Under = new(s.Plot(Exponent))
		s.explainLastPrice(p)
	}
	return k
}

func exponentPlot() kind {
	k := hurstKind("exponent", stats.MSDLast, Plot{
		Name: string(stats.Hurst), Title: "Hurst exponent", X: lagAxis, Y: Axis{Label: "H(τ)", Include: []float64{0.5, 1}},
		Fill:    Fill{0.5, "½", "above ½: moves go on", "below ½: moves bounce back"},
		Caption: "Half the Hurst plot's slope: ½ is a random walk, 1 a steady trend.",
	})
	k.theory = func(s *Sources, exact, paper Series) []Series {
		if s.exactIsOfMid() {
			exact.Label, exact.Points = "exact mid", stats.HurstOf(s.Theory.Exact.Curves[stats.MSDMid])
		}
		return []Series{exact, paper}
	}
	k.trim = func(s *Sources, series Series) stats.Curve {
		return keep(s.withinHorizons(series), func(p stats.Point) bool { return p.Err <= 0.1 })
	}
	k.prices = func(s *Sources) Series { return Series{Label: s.RealLabel, Points: Exponent.of(s.Real)} }
	k.guide = func(stats.Curve) Series { return line("H = ½", 0.5, 0.5) }
	k.finish = (*Sources).explainLastPrice
	return k
}

func midPricePlot() kind {
	k := hurstKind("mid", stats.MSDMid, Plot{
		Name: string(stats.MSDMid), Title: "Mid-price Hurst plot", X: lagAxis, Y: Axis{Label: "⟨Δmid²⟩", Log: true},
		Caption: "The mid price does not bounce between bid and ask, though quotes may flicker.",
	})
	k.applies = hasQuotes
	return k
}

// midExponentPlot does not reach up to H = 1, which would flatten the low hill of a real book.
func midExponentPlot() kind {
	exponent := exponentPlot()
	frame := exponent.frame
	frame.Name, frame.Title, frame.Y.Include = string(stats.HurstMid), "H of the mid price", []float64{0.4, 0.6}
	k := hurstKind("mid-exponent", stats.MSDMid, frame)
	k.applies, k.trim, k.guide = hasQuotes, exponent.trim, exponent.guide
	k.theory = func(s *Sources, exact, _ Series) []Series {
		exact.Points = stats.HurstOf(s.Theory.Exact.Curves[stats.MSDMid])
		return []Series{exact}
	}
	return k
}

// hurstKind is what the plots of a mean square move, and of its slope, have in common.
func hurstKind(name string, msd stats.Name, frame Plot) kind {
	return kind{
		name: name, frame: frame, checks: msd, skipsNoisy: true, readsReal: true,
		read: func(s *Sources, role Role, r stats.Report) Reading { return s.hurstReading(msd, role, r) },
		axes: (*Sources).foreseeLags, trim: (*Sources).withinHorizons, mark: (*Sources).trendMark,
		guide: func(c stats.Curve) Series {
			if len(c) == 0 {
				return Series{}
			}
			return line("random walk", nearest*c[0].Y, furthest*c[0].Y)
		},
	}
}

// exactIsOfMid reports whether theory has the mid price alone.
func (s *Sources) exactIsOfMid() bool {
	return s.Params.Rule.Redraws() && s.Params.Model == sim.Exclusion
}

func (s *Sources) explainLastPrice(p *Plot) {
	if s.Params.Rule.Redraws() && s.Params.Dense() {
		p.Caption = "Theory is for the mid price. The last price also bounces across the spread."
	}
	if model := s.Params.Model; model != sim.Exclusion {
		p.Note = fmt.Sprintf("its authors give H = %.2f", model.Exponent())
	}
}

// foreseeLags has a live plot's axes cover what its curves will reach once the run is long.
func (s *Sources) foreseeLags(p *Plot) {
	if !s.Live {
		return
	}
	horizon := s.horizon()
	p.X.include(horizon)
	c := keep(s.Long.Curves[stats.Name(p.Name)], func(pt stats.Point) bool { return pt.X <= horizon && pt.Y > 0 })
	if p.Y.Log && len(c) > 0 {
		p.Y.include(c[len(c)-1].Y * horizon / c[len(c)-1].X)
	}
}

// withinHorizons also cuts a pin at the horizon of its own parameters.
func (s *Sources) withinHorizons(series Series) stats.Curve {
	for i, pin := range s.Pins {
		if own := Horizon(pin.Params); series.Role == Pinned && series.Case == s.pinCase(i) {
			series.Points = keep(series.Points, func(p stats.Point) bool { return p.X <= own })
		}
	}
	return s.withinHorizon(series)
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

func (s *Sources) hurstReading(name stats.Name, role Role, report stats.Report) Reading {
	h, msd := report.Curves[stats.Hurst], report.Curves[name]
	if name == stats.MSDMid {
		h = report.Curves[stats.HurstMid]
	}
	if role == Real && s.RealTrend.Headline != "" {
		return s.RealTrend
	}
	if len(msd) > 0 && msd[len(msd)-1].Y == 0 {
		return Reading{Headline: "The price never moves"}
	}
	// The absence of a trend can be told only from lags as long as one would last.
	needed := 32.0
	if p := s.Params; role != Real && p.Traits().Trend != "" && p.P > 0 {
		needed = max(needed, min(1/p.P, 1024))
	}
	known, shape := stats.WellKnown(h), stats.Shape(h)
	peak, trends := shape[stats.HurstPeak]
	if len(known) < 3 || !trends && known[len(known)-1].X < needed {
		return tooEarly
	}

	var r Reading
	lag := shape[stats.HurstPeakLag].Value
	falls := slices.ContainsFunc(known, func(p stats.Point) bool { return p.X > lag && p.Y+2*p.Err < peak.Value-0.01 })
	dip := slices.MinFunc(known, func(a, b stats.Point) int { return cmp.Compare(a.Y+2*a.Err, b.Y+2*b.Err) })
	switch {
	case trends && !falls:
		return Reading{Headline: fmt.Sprintf("H reaches %.2f", peak.Value), Detail: fmt.Sprintf(" by τ = %.0f; no fall is seen yet", lag)}
	case trends:
		r = Reading{Headline: fmt.Sprintf("H peaks at %.2f", peak.Value), Detail: fmt.Sprintf(" near τ = %.0f", lag)}
	case dip.Y+sure*dip.Err < 0.48:
		r = Reading{Headline: fmt.Sprintf("No trend: H dips to %.2f", max(dip.Y, 0)), Detail: fmt.Sprintf(" at τ = %.0f", dip.X)}
	default:
		return Reading{Headline: "No trend", Detail: ": H stays near ½; a random walk"}
	}
	if crossover, ok := shape[stats.Crossover]; ok && crossover.Value > 1 {
		r.Detail += "; a random walk beyond τ ≈ " + rough(crossover.Value, 2)
	}
	return r
}
