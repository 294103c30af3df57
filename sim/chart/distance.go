package chart

import (
	"fmt"
	"math"

	"bookscope/sim/stats"
)

// farthest is the last lag of Distance.
const farthest = 64

func distancePlot() kind {
	return kind{
		name: "distance", checks: stats.MSDLast, skipsNoisy: true, of: distances,
		frame: Plot{
			Name: "distance", Title: "How far the price gets",
			X: Axis{Label: "τ", Include: []float64{0, farthest}}, Y: Axis{Label: "ticks", Include: []float64{0}},
			Caption: "The typical distance that the price covers in τ steps, up or down.",
		},
		read: func(_ *Sources, _ Role, r stats.Report) Reading { return distanceReading(distances(r)) },
		note: func(*Sources) string { return "" },
		guide: func(c stats.Curve) Series {
			walk := Series{Label: "random walk"}
			for root := 0.0; root*root <= farthest && len(c) > 1; root += 0.5 {
				walk.Points = append(walk.Points, stats.Point{X: root * root, Y: root * c[1].Y})
			}
			return walk
		},
	}
}

// distances returns the root of the mean square move, from lag 0.
func distances(r stats.Report) stats.Curve {
	msd := r.Curves[stats.MSDLast]
	if len(msd) == 0 {
		return nil
	}
	roots := stats.Curve{{}}
	for _, p := range msd {
		if root := math.Sqrt(p.Y); p.X <= farthest && root > 0 {
			roots = append(roots, stats.Point{X: p.X, Y: root, Err: p.Err / (2 * root)})
		}
	}
	return roots
}

func distanceReading(c stats.Curve) Reading {
	const near, far = 4, 64
	first, _ := c.At(near)
	last, ok := c.At(far)
	if !ok || first.Value == 0 || last.Err > 0.05*last.Value {
		return tooEarly
	}
	return Reading{
		Headline: fmt.Sprintf("It gets %s ticks in %d steps", rough(last.Value, 2), far),
		Detail:   fmt.Sprintf("; that is %s times as far as in %d", rough(last.Value/first.Value, 2), near),
	}
}
