package chart

import (
	"fmt"
	"math"
	"slices"

	"bookscope/sim/stats"
	"bookscope/sim/theory"
)

// C1 names the curve of C(1) against p, and BareC1 the paper's C₀(1).
const (
	C1     stats.Name = "c1_against_p"
	BareC1 stats.Name = "c0_against_p"
)

func autocorrelationPlot() kind {
	return kind{
		name: "autocorrelation", mark: (*Sources).trendMark, guide: zeroLine,
		frame: Plot{
			Name: string(stats.Autocorrelation), Title: "Autocorrelation", X: lagAxis, Y: Axis{Label: "C(τ)", Include: []float64{0}},
			Caption: "Above 0 a move tends to repeat τ steps later; below 0 it bounces back.",
		},
		read: func(_ *Sources, _ Role, r stats.Report) Reading {
			return correlationReading(r.Curves[stats.Autocorrelation])
		},
		theory: func(s *Sources, exact, paper Series) []Series {
			return []Series{exact, paper, s.formula("paper C₀", theory.BareC1), s.formula("paper τ^−½", theory.PowerC)}
		},
	}
}

func c1Plot() kind {
	return kind{
		name: "c1", applies: isExclusion, ofTrend: true, comesLate: true, trim: (*Sources).aboveTrough, guide: zeroLine,
		frame: Plot{
			Name: string(C1), Title: "C(1) against p",
			X: Axis{Label: "p", Log: true, Include: []float64{0.001, 1}}, Y: Axis{Label: "C(1)", Include: []float64{0}},
			Caption: "Frequent reversals bounce the price across the spread: C(1) turns negative.",
		},
		read: func(_ *Sources, _ Role, r stats.Report) Reading { return signReading(r.Curves[C1]) },
		mark: func(s *Sources) Mark { return Mark{s.Params.P, "now"} },
		theory: func(s *Sources, exact, paper Series) []Series {
			return []Series{exact, paper, s.formula("paper C₀", BareC1)}
		},
	}
}

func zeroLine(stats.Curve) Series { return line("", 0, 0) }

// aboveTrough cuts C(1) off towards p = 1, where it can plunge so far that its
// change of sign, which is the plot's point, would be lost.
func (s *Sources) aboveTrough(series Series) stats.Curve {
	c := s.best(C1AgainstP)
	if s.Roomy || len(c) == 0 || c[0].Y <= 0 {
		return series.Points
	}
	return keep(series.Points, func(p stats.Point) bool { return p.Y >= -5*c[0].Y || p.X <= s.Params.P })
}

func correlationReading(c stats.Curve) Reading {
	first := c[0]
	if len(c) < 8 {
		return tooEarly
	}
	r := Reading{Headline: "C(1) = " + rough(first.Y, 2)}
	switch {
	case first.Y > sure*first.Err:
		r.Detail = ": moves go on"
	case first.Y < -sure*first.Err:
		r.Detail = ": moves bounce back"
	default:
		return Reading{Headline: "No correlation", Detail: ": C(1) is 0 ± " + rough(first.Err, 1)}
	}
	for _, p := range slices.Backward(c) {
		if p.X > 1 && p.Y > max(sure*p.Err, 0.01*math.Abs(first.Y)) {
			r.Detail += fmt.Sprintf("; above 0 out to τ = %.0f", p.X)
			break
		}
	}
	return r
}

// signReading tells where C(1) changes sign as p grows.
func signReading(c stats.Curve) Reading {
	var above, below *stats.Point
	for i, p := range c {
		if p.Y > sure*p.Err && below == nil {
			above = &c[i]
		} else if p.Y < -sure*p.Err && below == nil {
			below = &c[i]
		}
	}
	switch {
	case above == nil && below == nil:
		return Reading{Headline: "C(1) is near 0", Detail: " at every p"}
	case below == nil:
		return Reading{Headline: "C(1) is above 0", Detail: fmt.Sprintf(" up to p = %g", above.X)}
	case above == nil:
		return Reading{Headline: "C(1) is below 0", Detail: fmt.Sprintf(" from p = %g", below.X)}
	}
	zero := above.X + (below.X-above.X)*above.Y/(above.Y-below.Y)
	return Reading{Headline: "C(1) changes sign", Detail: " near p = " + rough(zero, 2)}
}
