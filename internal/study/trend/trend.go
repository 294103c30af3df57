// Package trend says whether a recorded price trends. The verdict is measured,
// and owes nothing to a fit.
package trend

import (
	"fmt"

	"bookscope/sim/stats"
)

// Name is the JSON key of Verdict.Value.
const Name stats.Name = "trends"

// Answer is what a record says when asked whether its price trends.
type Answer int

// The answers.
const (
	CannotTell Answer = iota
	Yes               // H has a peak, by the rule of stats.Shape
	No                // H is below ceiling by two errors at every lag from firstLag to lastLag
)

const (
	ceiling           = 0.55
	firstLag, lastLag = 4, 256
)

// Verdict is an answer, and the measurement that it rests on.
type Verdict struct {
	Answer Answer
	Reason string // a clause, without a full stop
}

// Headline gives the answer in a few words.
func (v Verdict) Headline() string {
	return [...]string{
		CannotTell: "The record cannot tell whether the price trends",
		Yes:        "The price trends",
		No:         "The price does not trend",
	}[v.Answer]
}

// String gives the verdict as one sentence.
func (v Verdict) String() string { return v.Headline() + ": " + v.Reason + "." }

// Value is 1 if the price trends, and otherwise 0.
func (v Verdict) Value() float64 {
	if v.Answer == Yes {
		return 1
	}
	return 0
}

// reading is a point of one price's H(τ).
type reading struct {
	of string
	stats.Point
}

func (r reading) String() string {
	return fmt.Sprintf("%s is %.3f ± %.3f at τ = %.0f", r.of, r.Y, r.Err, r.X)
}

// Judge gives the verdict on a recorded book or a series of prices, from the
// curves stats.HurstMid and stats.Hurst, whichever it has.
func Judge(r stats.Report) Verdict {
	last := "H"
	if _, quoted := r.Curves[stats.MSDMid]; quoted {
		last = "H of the last price"
	}
	var doubt *reading // of the points that may reach the ceiling, the surest to be high
	var measured, short bool
	for _, price := range []struct {
		of    string
		curve stats.Curve
	}{{"H of the mid price", r.Curves[stats.HurstMid]}, {last, r.Curves[stats.Hurst]}} {
		if len(price.curve) == 0 {
			continue
		}
		shape := stats.Shape(price.curve)
		if peak, ok := shape[stats.HurstPeak]; ok {
			at := reading{price.of, stats.Point{X: shape[stats.HurstPeakLag].Value, Y: peak.Value, Err: peak.Err}}
			return Verdict{Yes, fmt.Sprintf("%v, surely above a random walk's ½", at)}
		}
		measured, short = true, short || price.curve[len(price.curve)-1].X < lastLag
		for _, p := range price.curve {
			if firstLag <= p.X && p.X <= lastLag && p.Y+2*p.Err >= ceiling && (doubt == nil || p.Y-2*p.Err > doubt.Y-2*doubt.Err) {
				doubt = &reading{price.of, p}
			}
		}
	}
	switch {
	case !measured:
		return Verdict{CannotTell, "it has too few moves to measure H"}
	case doubt != nil:
		return Verdict{CannotTell, fmt.Sprintf("%v, which neither shows a trend nor rules one out", doubt)}
	case short:
		return Verdict{CannotTell, fmt.Sprintf("it shows no trend, but is too short to measure H up to τ = %d", lastLag)}
	}
	return Verdict{No, fmt.Sprintf("H is surely below %g at every τ from %d to %d", ceiling, firstLag, lastLag)}
}
