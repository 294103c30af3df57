package chart

import (
	"fmt"
	"math"

	"bookscope/sim/stats"
)

// rarest is the least probability that the plots of laws show.
const rarest = 1e-7

var (
	durationAxis = Axis{Label: "t", Log: true}
	returnAxis   = Axis{Label: "|r|", Include: []float64{0}}
)

func spreadPlot() kind {
	k := law("spread", stats.Spread, "Spread", Axis{Label: "s", Include: []float64{0}},
		"How often the spread is s ticks. A straight line is an exponential law.",
		func(_ *Sources, c stats.Curve, r stats.Report) Reading {
			return Reading{
				Headline: "The mean spread is " + rough(r.Values[stats.SpreadMean].Value, 3),
				Detail:   fmt.Sprintf("; 0 in %s%% of steps%s", rough(100*r.Values[stats.P0].Value, 2), rare(c, 1)),
			}
		})
	k.applies = hasQuotes
	return k
}

func excursionPlot() kind {
	k := law("excursions", stats.Excursion, "Excursions", durationAxis,
		"How long a spread of 1 takes to close: mostly at once, sometimes very long.", durationReading)
	k.applies = hasQuotes
	return k
}

func trendPlot() kind {
	k := law("trends", stats.Trend, "Trend duration", durationAxis, "How many steps a trend lasts before it reverses.", durationReading)
	k.applies, k.ofTrend, k.alwaysSteady, k.mark = isExclusion, true, true, (*Sources).trendMark
	k.note = func(s *Sources) string {
		if s.Params.P == 0 {
			return "at p = 0 the trend never ends"
		}
		return s.theoryNote(stats.Trend)
	}
	return k
}

func returnPlot() kind {
	k := law("returns", stats.Returns, "Returns", returnAxis, "The last price's move in one step. Large ones are jumps across the spread.",
		func(_ *Sources, c stats.Curve, _ stats.Report) Reading { return moveReading(c, 1) })
	k.note = func(s *Sources) string {
		if s.Theory.Exact.Curves[stats.Returns] == nil && s.Theory.Limit == "" {
			return "no exact law; the tail is the spread's"
		}
		return s.theoryNote(stats.Returns)
	}
	return k
}

func midReturnPlot() kind {
	const unit = 0.5
	k := law("mid-returns", stats.ReturnsMid, "Mid-price returns", returnAxis,
		"The mid price's move in one step. A straight tail in log-log is a fat tail.",
		func(s *Sources, c stats.Curve, r stats.Report) Reading {
			tail, fat := r.Values[stats.ReturnTail]
			if !fat || s.Params.ActivityTail == 0 {
				return moveReading(c, unit)
			}
			return Reading{Headline: fmt.Sprintf("A fat tail: r^−%.1f", tail.Value), Detail: fmt.Sprintf(" ± %.1f%s", max(tail.Err, 0.1), rare(c, unit))}
		})
	k.applies = hasQuotes
	k.note = func(s *Sources) string {
		if gamma := s.Params.ActivityTail; gamma > 0 {
			return fmt.Sprintf("the tail should near γ = %g", gamma)
		}
		return s.theoryNote(stats.ReturnsMid)
	}
	return k
}

// law is what the plots of probabilities have in common.
func law(name string, curve stats.Name, title string, x Axis, caption string, read func(*Sources, stats.Curve, stats.Report) Reading) kind {
	return kind{
		name: name, skipsNoisy: true,
		frame: Plot{Name: string(curve), Title: title, Caption: caption, X: x, Y: Axis{Label: "probability", Log: true, Include: []float64{0.01}}},
		read: func(s *Sources, _ Role, r stats.Report) Reading {
			if r.Steps > 0 && r.Steps < 1000 {
				return tooEarly
			}
			return read(s, r.Curves[curve], r)
		},
		axes: func(s *Sources, p *Plot) {
			c := s.Long.Curves[curve]
			if s.Params.ActivityTail > 0 || s.Params.C1 >= 1 || len(c) > 0 && c[len(c)-1].X > 5000 { // too far for a linear axis
				p.X.Log, p.X.Include = true, nil
			}
			if s.Live {
				p.Y.include(rarest)
			}
		},
		trim: func(_ *Sources, series Series) stats.Curve {
			return keep(series.Points, func(p stats.Point) bool { return p.Y >= rarest && (series.Role == Book || p.Err <= 0.3*p.Y) })
		},
	}
}

func rare(law stats.Curve, unit float64) string {
	return "; 1 in 100 exceeds " + rough(quantile(law, unit, 0.99), 2)
}

func durationReading(_ *Sources, c stats.Curve, _ stats.Report) Reading {
	return Reading{Headline: "Half last " + rough(quantile(c, 1, 0.5), 2) + " steps or less", Detail: rare(c, 1)}
}

func moveReading(c stats.Curve, unit float64) Reading {
	return Reading{
		Headline: "1 move in 100 exceeds " + rough(quantile(c, unit, 0.99), 2),
		Detail:   "; 1 in 1000 exceeds " + rough(quantile(c, unit, 0.999), 2),
	}
}

// quantile returns the least x up to which a law holds the given share. A point
// stands for a bin, and Y is the chance of each multiple of unit within it.
func quantile(law stats.Curve, unit, share float64) float64 {
	var sum float64
	for _, p := range law {
		lo, width := stats.Bin(p.X / unit)
		if sum+p.Y*width >= share {
			return unit * (lo + math.Ceil((share-sum)/p.Y-1e-9) - 1)
		}
		sum += p.Y * width
	}
	return law[len(law)-1].X
}
