package fit

import (
	"fmt"
	"math"
	"strings"

	"bookscope/sim/stats"
)

const spreadDeviation stats.Name = "spread_deviation"

// part is what a kind of quantity is there for.
type part int

const (
	term     part = iota // a term of the misfit
	exponent             // an H: no term, but the model answers for it, by the difference
	aside                // only shown
)

// measure is one kind of quantity that the record and the model are compared in.
type measure struct {
	name        stats.Name
	part        part
	lags        []float64 // or a single 0
	label       string
	short       string // the label in a narrow panel
	subject     string
	under, over string // what it is when the model has too little, or too much
	read        func(r stats.Report, name stats.Name, lag float64) (stats.Estimate, bool)
}

var lags, exponentLags, once = []float64{1, 4, 16, 64, 256, 1024}, []float64{1, 4, 16, 32, 64}, []float64{0}

var measures = []*measure{
	{stats.HurstMid, exponent, exponentLags, "H of the mid price", "H of mid", "", "", "", pointAt},
	{stats.Hurst, exponent, exponentLags, "H of the last price", "H of last", "", "", "", pointAt},
	{stats.SpreadMean, aside, once, "mean spread, s = ask − bid − 1", "mean spread s", "", "", "", value},
	{stats.MSDMid, term, lags, "rms move of the mid price", "mid move", "the mid price's move", "small", "large", rootAt},
	{stats.MSDLast, term, lags, "rms move of the last price", "last move", "the last price's move", "small", "large", rootAt},
	{stats.SpreadMean, term, once, "mean of s + 1, or ask − bid", "mean of s + 1", "ask − bid", "small", "large", meanWidth},
	{spreadDeviation, term, once, "standard deviation of s", "s.d. of s", "the spread's scatter", "small", "large", deviation},
	{stats.Trades, term, once, "trades a step", "trades a step", "the rate of trades", "low", "high", value},
}

func (m *measure) ofLastPrice() bool { return m.name == stats.MSDLast || m.name == stats.Hurst }

func value(r stats.Report, name stats.Name, _ float64) (stats.Estimate, bool) {
	v, ok := r.Values[name]
	return v, ok
}

func pointAt(r stats.Report, name stats.Name, lag float64) (stats.Estimate, bool) {
	return r.Curves[name].At(lag)
}

func rootAt(r stats.Report, name stats.Name, lag float64) (stats.Estimate, bool) {
	v, ok := r.Curves[name].At(lag)
	return root(v), ok
}

func root(v stats.Estimate) stats.Estimate {
	if v.Value <= 0 {
		return stats.Estimate{}
	}
	return stats.Estimate{Value: math.Sqrt(v.Value), Err: v.Err / (2 * math.Sqrt(v.Value))}
}

// meanWidth is the mean of a − b, which unlike that of s is never 0.
func meanWidth(r stats.Report, _ stats.Name, _ float64) (stats.Estimate, bool) {
	v, ok := r.Values[stats.SpreadMean]
	v.Value++
	return v, ok
}

// deviation takes the variance to have the relative error of the mean square.
func deviation(r stats.Report, _ stats.Name, _ float64) (stats.Estimate, bool) {
	mean := r.Values[stats.SpreadMean].Value
	square, ok := r.Values[stats.SpreadSquare]
	if square.Value == 0 {
		return square, ok
	}
	variance := square.Value - mean*mean
	return root(stats.Estimate{Value: variance, Err: square.Err * variance / square.Value}), ok
}

// Quantity is one number of the record beside the model's.
type Quantity struct {
	Lag           float64 // or 0
	Record, Model stats.Estimate

	measure *measure
}

// Name returns the name of the value or curve that the quantity is taken from.
func (q Quantity) Name() stats.Name { return q.measure.name }

// In returns the value of that name in a report, unless the quantity is from a curve.
func (q Quantity) In(r stats.Report) (stats.Estimate, bool) {
	if q.Name() == spreadDeviation {
		return deviation(r, q.Name(), 0)
	}
	return value(r, q.Name(), 0)
}

// Label names the quantity for a table.
func (q Quantity) Label() string {
	if q.Lag > 0 {
		return fmt.Sprintf("%s, τ = %g", q.measure.label, q.Lag)
	}
	return q.measure.label
}

// ShortLabel is Label for a narrow panel. A move is the root mean square.
func (q Quantity) ShortLabel() string {
	if q.Lag > 0 {
		return fmt.Sprintf("%s, τ %g", q.measure.short, q.Lag)
	}
	return q.measure.short
}

// leastRatio stands in for a model value of 0, so that a misfit is always finite.
const leastRatio = 1e-6

// Ratio returns the model's value over the record's.
func (q Quantity) Ratio() float64 { return max(q.Model.Value/q.Record.Value, leastRatio) }

// residual is the logarithm of the ratio, or for an H the difference.
func (q Quantity) residual() float64 {
	if q.measure.part == exponent {
		return q.Model.Value - q.Record.Value
	}
	return math.Log(q.Ratio())
}

// Gap says for a table how far the model is off: by a factor, or in H by a difference.
func (q Quantity) Gap() string {
	switch q.measure.part {
	case exponent:
		return strings.Replace(fmt.Sprintf("%+.2f", q.residual()), "-0.00", "+0.00", 1)
	case aside:
		return ""
	}
	return fmt.Sprintf("×%.2f", q.Ratio())
}

// The residuals from which a quantity is missed, if it is also off by two errors.
const (
	termTolerance     = 0.1
	exponentTolerance = 0.03
)

// miss is the residual in units of its tolerance.
func (q Quantity) miss() float64 {
	if q.measure.part == exponent {
		return math.Abs(q.residual()) / exponentTolerance
	}
	return math.Abs(q.residual()) / termTolerance
}

// missed reports whether the model is surely off, or far off whatever the errors:
// by a fifth, or by 0.09 in H.
func (q Quantity) missed() bool {
	sure := math.Abs(q.Model.Value-q.Record.Value) > 2*math.Hypot(q.Model.Err, q.Record.Err)
	switch q.measure.part {
	case term:
		return sure && q.miss() > 1 || q.miss() > 2
	case exponent:
		return sure && q.miss() > 1 || q.miss() > 3
	}
	return false
}

// String says how the model misses, as in "the rate of trades is 32% too low".
func (q Quantity) String() string {
	subject, ratio := q.measure.subject, q.Ratio()
	switch {
	case q.measure.part == exponent:
		return fmt.Sprintf("%s at τ = %g is %.2f for the record's %.2f", q.measure.label, q.Lag, q.Model.Value, q.Record.Value)
	case q.Lag == 1:
		subject += " in a step"
	case q.Lag > 1:
		subject += fmt.Sprintf(" in %g steps", q.Lag)
	}
	way := q.measure.over
	if ratio < 1 {
		way = q.measure.under
	}
	switch factor := max(ratio, 1/ratio); {
	case q.Model.Value == 0:
		return subject + " is 0"
	case factor >= 10:
		return fmt.Sprintf("%s is %.0f times too %s", subject, factor, way)
	case factor >= 2:
		return fmt.Sprintf("%s is %.1f times too %s", subject, factor, way)
	}
	return fmt.Sprintf("%s is %.0f%% too %s", subject, 100*math.Abs(ratio-1), way)
}
