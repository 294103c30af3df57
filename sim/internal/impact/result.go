package impact

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/stat"

	"bookscope/sim/stats"
)

// The names of the results, which are also their JSON keys.
const (
	Impact    stats.Name = "impact"    // the rise of the mid price at once, against the size Q
	Aftermath stats.Name = "aftermath" // what is left of it τ steps later
	Refilled  stats.Name = "refilled"  // the share of buys that empty the asks, against Q

	Exponent   stats.Name = "impact_exponent" // of Impact, over Q = 1–8 and short of RefillSize
	RefillSize stats.Name = "refill_size"     // the least Q at which refills are measured, and not the book
)

const (
	// PaperExponent is what the paper infers from the depth of its figure 6.
	PaperExponent = 0.5

	fittedSizes = 4    // Q = 1, 2, 4, 8
	refillShare = 0.05 // of the buys, from which a size measures refills
)

// Result is what an experiment has found so far. It never changes.
type Result struct {
	Spec
	Measured, Exact, Paper stats.Report
	Progress               float64 // 1 when it is final

	fitted int // the sizes that the exponent is from
}

// all stands for no book, as the one to leave out.
const all = -1

// mean returns the mean of the kth sums of all books but one.
func (e *Experiment) mean(sums func(*book) []sum, k, without int) float64 {
	var total sum
	for i := range e.books {
		if s := sums(&e.books[i])[k]; i != without {
			total = sum{total.total + s.total, total.trials + s.trials}
		}
	}
	return total.total / total.trials
}

// jackknife returns a statistic and its error, from leaving out each book in
// turn. It reports false if they are not numbers.
func jackknife(statistic func(without int) float64) (stats.Estimate, bool) {
	var values [Books]float64
	for i := range values {
		values[i] = statistic(i)
	}
	e := stats.Estimate{Value: statistic(all), Err: stat.PopStdDev(values[:], nil) * math.Sqrt(Books-1)}
	if e.Err < 1e-12 { // rounding
		e.Err = 0
	}
	return e, !math.IsNaN(e.Value+e.Err) && !math.IsInf(e.Value+e.Err, 0)
}

func (e *Experiment) curve(sums func(*book) []sum) stats.Curve {
	var c stats.Curve
	for k := range sums(&e.books[0]) {
		if v, ok := jackknife(func(without int) float64 { return e.mean(sums, k, without) }); ok {
			c = append(c, stats.Point{X: math.Ldexp(1, k), Y: v.Value, Err: v.Err})
		}
	}
	return c
}

func impacts(b *book) []sum { return b.impact }

// exponent fits a power law to the first n sizes.
func (e *Experiment) exponent(n int) (stats.Estimate, bool) {
	return jackknife(func(without int) float64 {
		x, y := make([]float64, n), make([]float64, n)
		for k := range n {
			x[k], y[k] = float64(k), math.Log2(e.mean(impacts, k, without))
		}
		_, slope := stat.LinearRegression(x, y, nil, false)
		return slope
	})
}

func (e *Experiment) result() Result {
	r := Result{Spec: e.spec, Measured: stats.NewReport(), Exact: stats.NewReport(), Paper: stats.NewReport(), fitted: fittedSizes}
	var done, quota int64
	for i := range e.books {
		b := &e.books[i]
		done, quota = done+b.done, quota+b.quota
		r.Measured.Steps += max(0, b.done-b.burn)
	}
	r.Progress = float64(done) / float64(quota)

	impact := e.curve(impacts)
	r.Measured.Put(Impact, impact)
	r.Measured.Put(Aftermath, e.curve(func(b *book) []sum { return b.aftermath }))
	r.Measured.Put(Refilled, e.curve(func(b *book) []sum { return b.refilled }))
	for k, p := range r.Measured.Curves[Refilled] {
		if p.Y >= refillShare {
			r.Measured.Values[RefillSize], r.fitted = stats.Estimate{Value: p.X}, min(k, fittedSizes)
			break
		}
	}
	if r.fitted >= 2 {
		if v, ok := e.exponent(r.fitted); ok {
			r.Measured.Values[Exponent] = v
		}
	}

	r.Paper.Values[Exponent] = stats.Estimate{Value: PaperExponent}
	if len(impact) > 0 && impact[0].Y > 0 { // the paper gives a slope but no height
		r.Paper.Put(Impact, along(impact, func(q float64) float64 { return impact[0].Y * math.Pow(q, PaperExponent) }))
	}
	if e.spec.Params.Dense() { // each order moves the ask by a tick, and no later event heeds that
		r.Exact.Values[Exponent] = stats.Estimate{Value: 1}
		r.Exact.Put(Impact, along(impact, func(q float64) float64 { return q / 2 }))
		r.Exact.Put(Aftermath, along(r.Measured.Curves[Aftermath], func(float64) float64 { return float64(e.spec.Order) / 2 }))
	}
	return r
}

// along returns f at the places of a curve.
func along(c stats.Curve, f func(x float64) float64) stats.Curve {
	made := make(stats.Curve, len(c))
	for i, p := range c {
		made[i] = stats.Point{X: p.X, Y: f(p.X)}
	}
	return made
}

// MeasuresRefills reports whether buys of this size empty the asks too often to
// tell of the book.
func (r Result) MeasuresRefills(size float64) bool {
	from, ok := r.Measured.Values[RefillSize]
	return ok && size >= from.Value
}

// Warnings says which of the numbers may mislead.
func (r Result) Warnings() []string {
	var warnings []string
	if first, ok := r.Measured.Curves[Impact].At(1); ok && first.Err > 0.1*first.Value {
		warnings = append(warnings, fmt.Sprintf(
			"The impact is known only to %.0f%%, as a few wide gaps carry it. Use more steps, or compare seeds.", 100*first.Err/first.Value))
	}
	if from, ok := r.Measured.Values[RefillSize]; ok {
		share, _ := r.Measured.Curves[Refilled].At(from.Value)
		warnings = append(warnings, fmt.Sprintf(
			"From Q = %g the impact measures refills, not the book: %.0f%% of such buys empty the asks.", from.Value, 100*share.Value))
		if r.MeasuresRefills(float64(r.Order)) {
			warnings = append(warnings, "So does the aftermath. Lower the size of its order.")
		}
	}
	if c := r.Measured.Curves[Aftermath]; len(r.clear()) < len(c) {
		warnings = append(warnings, fmt.Sprintf(
			"From τ = %g the aftermath is lost in the price's own wandering. More steps would take it further.", c[len(r.clear())].X))
	}
	return warnings
}

// clear returns the aftermath for as long as its errors are small beside its start.
func (r Result) clear() stats.Curve {
	c := r.Measured.Curves[Aftermath]
	for i, p := range c {
		if p.Err > math.Abs(c[0].Y)/4 {
			return c[:i]
		}
	}
	return c
}
