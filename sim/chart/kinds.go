package chart

import (
	"math"

	"bookscope/sim"
	"bookscope/sim/stats"
)

// Kind is one of the plots that can be made of a run.
type Kind int

// The kinds, in the order in which the screen goes through them.
const (
	HurstPlot Kind = iota
	Exponent
	MidPrice
	Autocorrelation
	C1AgainstP
	SpreadLaw
	ExcursionLaw
	TrendLaw
	ReturnLaw
	MidReturnLaw
	DepthProfile
	ActivityMemory
	Distance // √⟨Δprice²⟩ on plain axes, as a way into the Hurst plot. Kinds leaves it out.
	kindCount
)

// Kinds returns the plots on offer for these parameters.
func Kinds(p sim.Params) []Kind {
	var kinds []Kind
	for k := range Distance {
		if k.applies(p) {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

func (k Kind) applies(p sim.Params) bool {
	switch k {
	case ActivityMemory:
		return p.Model == sim.Exclusion && p.ActivityTail > 0
	case C1AgainstP, TrendLaw:
		return p.Model == sim.Exclusion
	case MidPrice, SpreadLaw, ExcursionLaw, MidReturnLaw, DepthProfile:
		return !p.Traits().NoQuotes
	}
	return true
}

// C1 names the curve of C(1) against p, and BareC1 the paper's C₀(1).
const (
	C1     stats.Name = "c1_against_p"
	BareC1 stats.Name = "c0_against_p"
)

var (
	lagAxis = Axis{Label: "τ", Log: true, Include: []float64{1, 1024}}
	lawAxis = Axis{Label: "probability", Log: true, Include: []float64{0.01}}
)

// frames holds each kind's text and axes. Name is also its curve's.
var frames = [kindCount]Plot{
	HurstPlot: {
		Name: string(stats.MSDLast), Title: "Hurst plot", X: lagAxis, Y: Axis{Label: "⟨Δprice²⟩", Log: true},
		Caption: "How far the price moves in τ steps. H is half the slope of that curve.",
	},
	Exponent: {
		Name: string(stats.Hurst), Title: "Hurst exponent", X: lagAxis, Y: Axis{Label: "H(τ)", Include: []float64{0.5, 1}},
		Fill:    Fill{0.5, "½", "above ½: moves go on", "below ½: moves bounce back"},
		Caption: "Half the Hurst plot's slope: ½ is a random walk, 1 a steady trend.",
	},
	MidPrice: {
		Name: string(stats.MSDMid), Title: "Mid-price Hurst plot", X: lagAxis, Y: Axis{Label: "⟨Δmid²⟩", Log: true},
		Caption: "The mid price does not bounce across the spread, so it shows trends alone.",
	},
	Autocorrelation: {
		Name: string(stats.Autocorrelation), Title: "Autocorrelation", X: lagAxis, Y: Axis{Label: "C(τ)", Include: []float64{0}},
		Caption: "Above 0 a move tends to repeat τ steps later; below 0 it bounces back.",
	},
	C1AgainstP: {
		Name: string(C1), Title: "C(1) against p",
		X: Axis{Label: "p", Log: true, Include: []float64{0.001, 1}}, Y: Axis{Label: "C(1)", Include: []float64{0}},
		Caption: "Frequent reversals bounce the price across the spread: C(1) turns negative.",
	},
	SpreadLaw: {
		Name: string(stats.Spread), Title: "Spread", X: Axis{Label: "s", Include: []float64{0}}, Y: lawAxis,
		Caption: "How often the spread is s ticks. A straight line is an exponential law.",
	},
	ExcursionLaw: {
		Name: string(stats.Excursion), Title: "Excursions", X: Axis{Label: "t", Log: true}, Y: lawAxis,
		Caption: "How long a spread of 1 takes to close: mostly at once, sometimes very long.",
	},
	TrendLaw: {
		Name: string(stats.Trend), Title: "Trend duration", X: Axis{Label: "t", Log: true}, Y: lawAxis,
		Caption: "How many steps a trend lasts before it reverses.",
	},
	ReturnLaw: {
		Name: string(stats.Returns), Title: "Returns", X: Axis{Label: "|r|", Include: []float64{0}}, Y: lawAxis,
		Caption: "The last price's move in one step. Large ones are jumps across the spread.",
	},
	MidReturnLaw: {
		Name: string(stats.ReturnsMid), Title: "Mid-price returns", X: Axis{Label: "|r|", Include: []float64{0}}, Y: lawAxis,
		Caption: "The mid price's move in one step. A straight tail in log-log is a fat tail.",
	},
	DepthProfile: {
		Name: string(stats.Depth), Title: "Depth", X: Axis{Label: "Δ", Log: true}, Y: Axis{Label: "bids beyond Δ", Log: true},
		Caption: "Bids Δ or more ticks behind the best. A straight tail is a power law.",
	},
	ActivityMemory: {
		Name: string(stats.Activity), Title: "Activity memory", X: lagAxis, Y: Axis{Label: "correlation", Log: true},
		Caption: "How long busy spells persist. A straight line is an algebraic decay.",
	},
	Distance: {
		Name: "distance", Title: "How far the price gets",
		X: Axis{Label: "τ", Include: []float64{0, farthest}}, Y: Axis{Label: "ticks", Include: []float64{0}},
		Caption: "The typical distance that the price covers in τ steps, up or down.",
	},
}

// Frame returns the kind's plot with no series in it.
func (k Kind) Frame() Plot { return frames[k] }

func (k Kind) curve() stats.Name { return stats.Name(frames[k].Name) }

// farthest is the last lag of Distance.
const farthest = 64

// msd names the mean square move behind one of the Hurst plots.
func (k Kind) msd() stats.Name {
	if k == MidPrice {
		return stats.MSDMid
	}
	return stats.MSDLast
}

// of returns the kind's curve in a report.
func (k Kind) of(r stats.Report) stats.Curve {
	msd := r.Curves[stats.MSDLast]
	if k != Distance || len(msd) == 0 {
		return r.Curves[k.curve()]
	}
	roots := stats.Curve{{}}
	for _, p := range msd {
		if root := math.Sqrt(p.Y); p.X <= farthest && root > 0 {
			roots = append(roots, stats.Point{X: p.X, Y: root, Err: p.Err / (2 * root)})
		}
	}
	return roots
}

// unit is the step between the values of a law.
func (k Kind) unit() float64 {
	if k == MidReturnLaw {
		return 0.5
	}
	return 1
}

func (k Kind) isLaw() bool { return SpreadLaw <= k && k <= MidReturnLaw }
