package parammap

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

// Result is a quantity that a map can show.
type Result struct {
	Name    string // as a column of a sweep
	Words   string // "peak of H"
	Meaning string // one plain sentence
	None    string // what an Absent cell means
	Log     bool   // of the colour scale

	source  stats.Name // a value, or a curve that is read at x
	x       float64
	include []float64 // natural ends, which a line's axis covers

	// A survey stops at an error of absolute + relative × the value.
	absolute, relative float64
}

// Results lists what a survey can measure. The first is the default.
var Results = []*Result{
	{
		Name: "hurst_peak", Words: "peak of H", None: "no peak",
		Meaning: "How strong the trends are: ½ is a random walk, 1 a steady trend.",
		source:  stats.HurstPeak, include: []float64{0.5, 1}, absolute: 0.005,
	},
	{
		Name: "crossover", Words: "crossover", None: "no crossover in sight", Log: true,
		Meaning: "The number of steps beyond which the price is a random walk.",
		source:  stats.Crossover, relative: 0.1,
	},
	{
		Name: "spread_mean", Words: "mean spread", None: "no spread", Log: true,
		Meaning: "The mean number of empty ticks between the best quotes.",
		source:  stats.SpreadMean, relative: 0.02,
	},
	{
		Name: "autocorrelation_1", Words: "C(1)", None: "no value",
		Meaning: "Above 0 a move tends to repeat in the next step; below 0 it bounces back.",
		source:  stats.Autocorrelation, x: 1, absolute: 0.005, relative: 0.02,
	},
	{
		Name: "hurst_32", Words: "H(32)", None: "no trades",
		Meaning: "Over 32 steps the price trends if H is above ½, and bounces back if it is below.",
		source:  stats.Hurst, x: 32, include: []float64{0.4, 0.6}, absolute: 0.01,
	},
}

var shape = []stats.Name{stats.HurstPeak, stats.HurstPeakLag, stats.Crossover, stats.HurstMidPeak, stats.HurstMidPeakLag}

// ParseResult reads the name of a value, or of a curve and a place on it, as in hurst_16.
func ParseResult(name string) (*Result, bool) {
	name = strings.ToLower(strings.TrimSpace(name))
	if value := stats.Name(name); slices.Contains(shape, value) || slices.Contains(stats.Values(), value) {
		return ResultOf(value, 0), true
	}
	cut := max(0, strings.LastIndex(name, "_"))
	x, err := strconv.Atoi(strings.TrimPrefix(name[cut:], "_"))
	switch curve := stats.Name(name[:cut]); curve {
	case stats.MSDLast, stats.MSDMid, stats.Hurst, stats.HurstMid, stats.Depth:
		return ResultOf(curve, float64(x)), err == nil && x > 0 && x <= 1<<29 && x&(x-1) == 0
	case stats.Autocorrelation:
		return ResultOf(curve, float64(x)), err == nil && slices.Contains(stats.CorrelationLags(), x)
	}
	return nil, false
}

// ResultOf returns the result that is a value, or a curve at x > 0.
func ResultOf(source stats.Name, x float64) *Result {
	name := string(source)
	if x > 0 {
		name = fmt.Sprintf("%s_%.10g", source, x)
	}
	for _, r := range Results {
		if r.Name == name {
			return r
		}
	}
	wide := slices.Contains([]stats.Name{stats.MSDLast, stats.MSDMid, stats.SpreadSquare, stats.HurstPeakLag, stats.HurstMidPeakLag}, source)
	return &Result{Name: name, Words: name, None: "no value", Log: wide, source: source, x: x}
}

// Read returns the result from a report, if that has it.
func (r *Result) Read(report stats.Report) (stats.Estimate, bool) {
	if r.x > 0 {
		return report.Curves[r.source].At(r.x)
	}
	v, ok := report.Values[r.source]
	return v, ok
}

// ofShape reports whether the result sums up a curve of H(τ).
func (r *Result) ofShape() bool { return slices.Contains(shape, r.source) }

// Cell returns the cell for a run with these parameters.
func (r *Result) Cell(p sim.Params, report stats.Report) Cell {
	v, ok := r.Read(report)
	hurst := report.Curves[stats.Hurst]
	if r.source == stats.HurstMidPeak || r.source == stats.HurstMidPeakLag {
		hurst = report.Curves[stats.HurstMid]
	}
	switch {
	case lab.RunsAway(p, report):
		return Cell{State: RunsAway}
	case lab.Starves(report):
		return Cell{State: Starved}
	case ok:
		return Cell{State: Measured, Estimate: v}
	case r.ofShape() && !outlastsTrends(p, hurst), r.source != stats.Depth && r.x*16 > float64(report.Steps):
		return Cell{State: Unclear}
	}
	return Cell{State: Absent}
}

// outlastsTrends reports whether H is known at the lags where a peak would be.
func outlastsTrends(p sim.Params, hurst stats.Curve) bool {
	lag := 8.0
	if p.Traits().Trend != "" && p.P > 0 {
		lag = max(lag, 1/p.P)
	}
	return len(hurst) == 0 || slices.ContainsFunc(hurst, func(h stats.Point) bool { return h.X >= lag && h.Err <= 0.02 })
}

// Says returns what a state means for this result.
func (r *Result) Says(s State) string {
	return [...]string{
		Pending: "not yet measured", Measured: "measured", Exact: "exact theory", Absent: r.None,
		Unclear: "too noisy to tell", RunsAway: "the spread runs away", Starved: "the book starves", Invalid: "not allowed",
	}[s]
}
