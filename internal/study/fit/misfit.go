// Package fit compares the model with a recorded book, and searches for the
// parameters that match it best.
package fit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"bookscope/sim/stats"
)

const spreadDeviation stats.Name = "spread_deviation"

// measure is one kind of quantity that the misfit compares.
type measure struct {
	name        stats.Name
	lags        []float64 // or a single 0
	label       string
	subject     string
	under, over string // what it is when the model has too little, or too much
	read        func(r stats.Report, name stats.Name, lag float64) (stats.Estimate, bool)
}

var lags, once = []float64{1, 4, 16, 64, 256, 1024}, []float64{0}

var measures = []*measure{
	{stats.MSDMid, lags, "rms move of the mid price", "the mid price's move", "small", "large", rootAt},
	{stats.MSDLast, lags, "rms move of the last price", "the last price's move", "small", "large", rootAt},
	{stats.SpreadMean, once, "mean of ask − bid", "the spread", "narrow", "wide", meanWidth},
	{spreadDeviation, once, "standard deviation of ask − bid", "the spread's scatter", "small", "large", deviation},
	{stats.Trades, once, "trades a step", "the rate of trades", "low", "high", value},
}

func value(r stats.Report, name stats.Name, _ float64) (stats.Estimate, bool) {
	v, ok := r.Values[name]
	return v, ok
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

// leastRatio stands in for a model value of 0, so that a misfit is always finite.
const leastRatio = 1e-6

// Ratio returns the model's value over the record's.
func (q Quantity) Ratio() float64 { return max(q.Model.Value/q.Record.Value, leastRatio) }

func (q Quantity) residual() float64 { return math.Log(q.Ratio()) }

// String says how the model misses, as in "the spread is 32% too narrow".
func (q Quantity) String() string {
	subject, ratio := q.measure.subject, q.Ratio()
	switch {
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

// Comparison is a record beside a run of the model.
type Comparison struct {
	// Misfit is the rms of the logarithms of the quantities' ratios.
	Misfit     float64
	Quantities []Quantity // if there are none, Misfit means nothing
	// Partial says that the run lacks something that the record has: it is still
	// too short, or of a model without quotes.
	Partial bool
}

// Misfit compares a run with a record, in a few microseconds. What the record
// lacks, or has none of, is left out.
func Misfit(record, model stats.Report) Comparison {
	var c Comparison
	var squares float64
	for _, m := range measures {
		for _, lag := range m.lags {
			recorded, has := m.read(record, m.name, lag)
			switch modelled, ok := m.read(model, m.name, lag); {
			case !has || recorded.Value <= 0:
			case !ok:
				c.Partial = true
			default:
				q := Quantity{lag, recorded, modelled, m}
				c.Quantities, squares = append(c.Quantities, q), squares+q.residual()*q.residual()
			}
		}
	}
	c.Misfit = math.Sqrt(squares / float64(max(1, len(c.Quantities))))
	return c
}

// Worst says which quantity the model matches worst, and how. It is empty if
// there is nothing to compare.
func (c Comparison) Worst() string {
	if len(c.Quantities) == 0 {
		return ""
	}
	return slices.MaxFunc(c.Quantities, byMiss).String()
}

func byMiss(a, b Quantity) int { return cmp.Compare(math.Abs(a.residual()), math.Abs(b.residual())) }

// Failures returns the worst quantity of each kind that is off by a tenth and two
// errors, or by a fifth whatever the errors. The worst comes first.
func (c Comparison) Failures() []Quantity {
	var failures []Quantity
	for _, q := range slices.Backward(slices.SortedStableFunc(slices.Values(c.Quantities), byMiss)) {
		sure := math.Abs(q.Model.Value-q.Record.Value) > 2*math.Hypot(q.Model.Err, q.Record.Err)
		off := math.Abs(q.residual())
		if (sure && off > 0.1 || off > 0.2) && !slices.ContainsFunc(failures, func(f Quantity) bool { return f.measure == q.measure }) {
			failures = append(failures, q)
		}
	}
	return failures
}

// Noise returns the misfit that the errors of the record and the run would
// leave between a book and itself.
func (c Comparison) Noise() float64 {
	var squares float64
	for _, q := range c.Quantities {
		noise := math.Hypot(q.Record.Err, q.Model.Err/q.Ratio()) / q.Record.Value
		squares += noise * noise
	}
	return math.Sqrt(squares / float64(max(1, len(c.Quantities))))
}
