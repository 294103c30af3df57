package impact

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

// ImpactPlot returns the immediate impact against the size of the buy.
func (r Result) ImpactPlot() chart.Plot {
	p := chart.Plot{
		Name: string(Impact), Title: "Market impact", Reading: r.impactReading(),
		Caption: "How many ticks a buy of Q orders lifts the mid price at once.",
		X:       chart.Axis{Label: "Q", Log: true, Include: []float64{1, 64}},
		Y:       chart.Axis{Label: "rise, in ticks", Log: true},
	}
	r.add(&p, Impact, r.Measured.Curves[Impact])
	p.Add(chart.Series{Label: "paper: √Q", Role: chart.Paper, Points: r.Paper.Curves[Impact]})
	if from, ok := r.Measured.Values[RefillSize]; ok {
		p.Mark = chart.Mark{X: from.Value, Label: "refills from here"}
	}
	return p
}

// AftermathPlot returns what is left of the impact of one buy, against time.
func (r Result) AftermathPlot() chart.Plot {
	p := chart.Plot{
		Name: string(Aftermath), Title: fmt.Sprintf("Aftermath of a buy of %d", r.Order), Reading: r.aftermathReading(),
		Caption: "The mid price τ steps after a buy, less that of a twin book with no buy.",
		X:       chart.Axis{Label: "τ", Log: true, Include: []float64{1, longFollow}},
		Y:       chart.Axis{Label: "rise, in ticks", Include: []float64{0}},
	}
	shown := r.clear()
	r.add(&p, Aftermath, shown)
	if len(shown) > 0 {
		p.Y.Include = append(p.Y.Include, 1.25*shown[0].Y) // a level curve must not hug the frame
		if len(shown) < len(r.Measured.Curves[Aftermath]) {
			p.Note = fmt.Sprintf("too noisy beyond τ = %g", shown[len(shown)-1].X)
		}
	}
	if r.MeasuresRefills(float64(r.Order)) {
		p.Note = "this buy may empty the asks, so refills are measured"
	}
	return p
}

func (r Result) add(p *chart.Plot, name stats.Name, measured stats.Curve) {
	settings := chart.Describe(r.Params)
	p.Add(chart.Series{Label: "measured", Role: chart.Long, Points: measured, Settings: settings})
	p.Add(chart.Series{Label: "exact: Q/2", Role: chart.Exact, Points: r.Exact.Curves[name], Settings: settings})
}

var (
	tooEarly = chart.Reading{Headline: "Too little data yet"}
	unmoved  = chart.Reading{Headline: "A buy moves nothing", Detail: ": the best ask stays where it is"}
)

func (r Result) impactReading() chart.Reading {
	c := r.Measured.Curves[Impact]
	exponent, fitted := r.Measured.Values[Exponent]
	switch {
	case len(c) == 0:
		return tooEarly
	case c[len(c)-1].Y == 0:
		return unmoved
	case !fitted:
		return chart.Reading{Headline: "Too thin a book to tell", Detail: ": even small buys empty the asks"}
	}
	reading := chart.Reading{Headline: fmt.Sprintf("Impact grows as Q^%.2f", exponent.Value), Theory: r.agreement(Impact)}
	if exponent.Err >= 0.005 {
		reading.Detail = fmt.Sprintf(" ± %.2f", exponent.Err)
	}
	if !r.Params.Dense() {
		reading.Detail += fmt.Sprintf(" up to Q = %g", c[r.fitted-1].X)
	}
	reading.Detail += "; " + r.verdict()
	return reading
}

// verdict sets the exponent beside the paper's, or is empty if there is none.
func (r Result) verdict() string {
	switch exponent, ok := r.Measured.Values[Exponent]; {
	case !ok:
		return ""
	case math.Abs(exponent.Value-PaperExponent) > 3*exponent.Err:
		return "a deviation from the paper's ½"
	}
	return "within errors of the paper's ½"
}

func (r Result) aftermathReading() chart.Reading {
	c := r.clear()
	if len(c) < 2 {
		return tooEarly
	}
	first, last := c[0], c[len(c)-1]
	if first.Y == 0 {
		return unmoved
	}
	// A change is told from the last lag at which it stands out from the noise.
	for _, p := range slices.Backward(c) {
		if change := p.Y - first.Y; math.Abs(change) > max(3*math.Hypot(p.Err, first.Err), 0.02*first.Y) {
			verb := "fades"
			if change > 0 {
				verb = "grows"
			}
			return chart.Reading{
				Headline: fmt.Sprintf("The rise %s to %.0f%%", verb, 100*p.Y/first.Y),
				Detail:   fmt.Sprintf(" by τ = %g; from %g ticks to %g ± %s", p.X, round(first.Y), round(p.Y), rough(p.Err)),
				Theory:   r.agreement(Aftermath),
			}
		}
	}
	reading := chart.Reading{Headline: fmt.Sprintf("A rise of %g ticks lasts", round(first.Y)), Theory: r.agreement(Aftermath)}
	if reading.Detail = fmt.Sprintf(" to τ = %g", last.X); last.Err > 0 {
		reading.Detail += "; within ± " + rough(last.Err)
	}
	return reading
}

func round(ticks float64) float64 {
	if ticks >= 100 {
		return math.Round(ticks)
	}
	return math.Round(10*ticks) / 10
}

// rough writes an error to two digits, and never with an exponent.
func rough(err float64) string { return strconv.FormatFloat(text.Round(err, 2), 'f', -1, 64) }

// agreement checks a curve against the dense book's, if that applies.
func (r Result) agreement(name stats.Name) string {
	for i, exact := range r.Exact.Curves[name] {
		if p := r.Measured.Curves[name][i]; math.Abs(p.Y-exact.Y) > 4*p.Err+1e-9 {
			return fmt.Sprintf("differs from the exact Q/2 at %g", p.X)
		}
	}
	if r.Exact.Curves[name] == nil {
		return ""
	}
	return "agrees with the exact Q/2"
}
