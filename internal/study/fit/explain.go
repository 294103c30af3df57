package fit

import (
	"fmt"
	"math"
	"slices"

	"bookscope/internal/study/trend"
	"bookscope/sim/stats"
)

// Compared reports whether both sorts of rates were searched to the end.
func (r *Result) Compared() bool { return !r.Stopped && r.Constant != nil && r.Changing != nil }

// ChangeHelps reports whether changing rates lower the misfit by more than its
// noise. They have more parameters, and so always fit a little better.
func (r *Result) ChangeHelps() bool {
	return r.Compared() && r.Constant.Misfit > math.Hypot(r.Changing.Misfit, r.ShapeNoise())
}

// ShapeNoise is Noise without the volatility of the record's stretch. That is one
// factor in the moves at all lags, which any fit takes up, so it cannot favour one.
// The rest of their errors is known from H, which is the slope between two lags.
func (r *Result) ShapeNoise() float64 {
	var squares float64
	for i, q := range r.Quantities {
		if q.Lag == 0 {
			relative := q.Record.Err / q.Record.Value
			squares += relative * relative
			continue
		}
		// An error in the slope up to this lag parts the moves before it from the rest.
		before := slices.IndexFunc(r.Quantities, func(p Quantity) bool { return p.measure == q.measure })
		after := i
		for after < len(r.Quantities) && r.Quantities[after].measure == q.measure {
			after++
		}
		slope := stats.HurstMid
		if q.measure.ofLastPrice() {
			slope = stats.Hurst
		}
		h, _ := r.spec.Record.Curves[slope].At(q.Lag / 2)
		squares += math.Pow(h.Err*math.Log(4), 2) * float64((i-before)*(after-i)) / float64(after-before)
	}
	return max(leastLeeway, math.Sqrt(squares/float64(max(1, len(r.Quantities)))))
}

// explanation says whether changing rates explain the record's trend, if it has one.
func (r *Result) explanation() string {
	if !r.Compared() {
		return ""
	}
	misfits := fmt.Sprintf("the misfit is %.3f with them and %.3f with constant rates", r.Changing.Misfit, r.Constant.Misfit)
	if !r.ChangeHelps() && r.Constant.missesMidH() && !r.Changing.missesMidH() {
		return "Only changing rates match H of the mid price, though they gain no more than the noise otherwise: " + misfits + "."
	}
	switch trends := r.Trends.Answer == trend.Yes; {
	case trends && !r.ChangeHelps():
		return "The fit does not show that changing rates explain it: " + misfits + ", which is within the noise."
	case trends && r.Changing.fallsShort():
		return "Changing rates explain it only in part: " + misfits + ", but the model's H stays below the record's."
	case trends:
		return "Changing rates explain it: " + misfits + "."
	case r.ChangeHelps():
		return "Changing rates fit better, which alone is no evidence of trends: " + misfits + "."
	}
	return "The fit gives no evidence of trends: changing rates do no better than the noise allows, as " + misfits + "."
}

func (c Comparison) missesMidH() bool {
	return slices.ContainsFunc(c.Others, func(q Quantity) bool { return q.Name() == stats.HurstMid && q.missed() })
}

// fallsShort reports whether the model misses an H above ½ that it is held to, from below.
func (c Comparison) fallsShort() bool {
	return slices.ContainsFunc(c.Others, func(q Quantity) bool {
		return q.measure.part == exponent && c.match.holds(q.measure) && q.Record.Value > max(0.5, q.Model.Value) && q.missed()
	})
}
