package chart

import (
	"fmt"
	"math"
	"slices"

	"bookscope/sim/stats"
)

func depthPlot() kind {
	return kind{
		name: "depth", applies: hasQuotes, trim: clearOfNoise, read: depthReading,
		frame: Plot{
			Name: string(stats.Depth), Title: "Depth", X: Axis{Label: "Δ", Log: true}, Y: Axis{Label: "bids beyond Δ", Log: true},
			Caption: "Bids Δ or more ticks behind the best. A straight tail is a power law.",
		},
		note: func(s *Sources) string {
			if s.Params.Eta == 0 {
				return "at η = 0 the book has no end: raise η"
			}
			if _, fitted := s.Long.Values[stats.DepthSlope]; !fitted {
				return "no tail out to Δ = 8192 to fit"
			}
			return "no exact theory"
		},
		theory: func(s *Sources, exact, paper Series) []Series {
			if slope, ok := s.Theory.Paper.Values[stats.DepthSlope]; ok {
				paper.Label, paper.Points = "paper: slope −1", depthLine(s.best(DepthProfile), slope.Value)
			}
			return []Series{exact, paper}
		},
	}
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

func depthReading(_ *Sources, _ Role, r stats.Report) Reading {
	if slope, ok := r.Values[stats.DepthSlope]; ok && slope.Err < 0.2 {
		return Reading{Headline: fmt.Sprintf("The tail's slope is %.2f", slope.Value), Detail: fmt.Sprintf(" ± %.2f; from Δ = 512 to 8192", slope.Err)}
	}
	c := r.Curves[stats.Depth]
	reading := Reading{Headline: rough(c[0].Y, 2) + " bids behind the best"}
	if i := slices.IndexFunc(c, func(p stats.Point) bool { return p.Y <= c[0].Y/10 }); i > 0 {
		reading.Detail = fmt.Sprintf("; nine in ten within %.0f ticks", c[i].X)
	}
	return reading
}
