package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim/stats"
)

var tooEarly = Reading{Headline: "Too little data yet"}

// sure is the number of errors by which a difference must stand out to be told.
const sure = 4

// reading says what the curve that leads a plot shows.
func (s *Sources) reading(k Kind) Reading {
	role, report, ok := s.leader(k)
	if !ok {
		return s.absence(k)
	}
	var r Reading
	switch c := k.of(report); {
	case s.RunsAway && role != Real && k != TrendLaw:
		r = Reading{Headline: "No steady result", Detail: ": the spread runs away"}
	case k <= MidPrice:
		r = s.hurstReading(k, role, report)
	case k == Distance:
		r = distanceReading(c)
	case k == Autocorrelation:
		r = correlationReading(c)
	case k == C1AgainstP:
		r = signReading(c)
	case k == DepthProfile:
		r = depthReading(report)
	case k == ActivityMemory:
		r = activityReading(report)
	default:
		r = s.lawReading(k, report)
	}
	if role == Book || role == Long {
		r.Theory = s.agreement(k, report)
	}
	if len(k.of(s.realFor(k))) == 0 {
		return r
	}
	// Beside real data, each result says whose it is.
	if role != Real && k <= MidPrice {
		data := s.hurstReading(k, Real, s.Real)
		data.Headline = strings.TrimSuffix(data.Headline, " yet") // no more will come
		r.Headline = s.realName() + ": " + lowerFirst(data.Headline) + ". Model: " + lowerFirst(r.Headline)
		r.Detail, _, _ = strings.Cut(r.Detail, ";")
	}
	if r.Theory == matches { // it would read as a match to the data
		r.Theory = ""
	}
	return r
}

// leader returns the source that a plot is read from.
func (s *Sources) leader(k Kind) (Role, stats.Report, bool) {
	for _, source := range []struct {
		role   Role
		report stats.Report
	}{{Long, s.Long}, {Book, s.Book}, {Exact, s.Theory.Exact}, {Real, s.realFor(k)}} {
		if s.shows(source.role) && len(k.of(source.report)) > 0 {
			return source.role, source.report, true
		}
	}
	return 0, stats.Report{}, false
}

// absence says why a plot has no curve to be read.
func (s *Sources) absence(k Kind) Reading {
	switch {
	case s.Hidden[Long] && len(k.of(s.Long)) > 0:
		return Reading{Headline: "The long run is hidden"}
	case (k == TrendLaw || k == C1AgainstP) && s.Params.Traits().Trend == "":
		return Reading{Headline: "No trend", Detail: ": the rates never change"}
	case s.Long.Steps > 0 && k != C1AgainstP:
		return Reading{Headline: "Nothing to measure here"}
	}
	return tooEarly
}

func (s *Sources) hurstReading(k Kind, role Role, report stats.Report) Reading {
	h, msd := report.Curves[stats.Hurst], report.Curves[k.msd()]
	if k == MidPrice {
		h = slopes(msd)
	}
	if len(msd) > 0 && msd[len(msd)-1].Y == 0 {
		return Reading{Headline: "The price never moves"}
	}
	// The absence of a trend can be told only from lags as long as one would last.
	needed := 32.0
	if p := s.Params; role != Real && p.Traits().Trend != "" && p.P > 0 {
		needed = max(needed, min(1/p.P, 1024))
	}
	known, shape := stats.WellKnown(h), stats.Shape(h)
	peak, trends := shape[stats.HurstPeak]
	if len(known) < 3 || !trends && known[len(known)-1].X < needed {
		return tooEarly
	}

	var r Reading
	lag := shape[stats.HurstPeakLag].Value
	falls := slices.ContainsFunc(known, func(p stats.Point) bool { return p.X > lag && p.Y+2*p.Err < peak.Value-0.01 })
	dip := slices.MinFunc(known, func(a, b stats.Point) int { return cmp.Compare(a.Y+2*a.Err, b.Y+2*b.Err) })
	switch {
	case trends && !falls:
		return Reading{Headline: fmt.Sprintf("H reaches %.2f", peak.Value), Detail: fmt.Sprintf(" by τ = %.0f; no fall is seen yet", lag)}
	case trends:
		r = Reading{Headline: fmt.Sprintf("H peaks at %.2f", peak.Value), Detail: fmt.Sprintf(" near τ = %.0f", lag)}
	case dip.Y+sure*dip.Err < 0.48:
		r = Reading{Headline: fmt.Sprintf("No trend: H dips to %.2f", max(dip.Y, 0)), Detail: fmt.Sprintf(" at τ = %.0f", dip.X)}
	default:
		return Reading{Headline: "No trend", Detail: ": H stays near ½; a random walk"}
	}
	if crossover, ok := shape[stats.Crossover]; ok && crossover.Value > 1 {
		r.Detail += "; a random walk beyond τ ≈ " + rough(crossover.Value, 2)
	}
	return r
}

// slopes returns H for a measured curve. Its errors are on the safe side, since
// they take neighbouring points to be independent.
func slopes(msd stats.Curve) stats.Curve {
	h := stats.HurstOf(msd)
	for k, p := range h {
		i := slices.IndexFunc(msd, func(q stats.Point) bool { return q.X == p.X })
		a, b := msd[max(i-1, 0)], msd[min(i+1, len(msd)-1)]
		h[k].Err = math.Hypot(a.Err/a.Y, b.Err/b.Y) / (2 * math.Log(b.X/a.X))
	}
	return h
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

func correlationReading(c stats.Curve) Reading {
	first := c[0]
	if len(c) < 8 {
		return tooEarly
	}
	r := Reading{Headline: "C(1) = " + rough(first.Y, 2)}
	switch {
	case first.Y > sure*first.Err:
		r.Detail = ": moves go on"
	case first.Y < -sure*first.Err:
		r.Detail = ": moves bounce back"
	default:
		return Reading{Headline: "No correlation", Detail: ": C(1) is 0 ± " + rough(first.Err, 1)}
	}
	for _, p := range slices.Backward(c) {
		if p.X > 1 && p.Y > max(sure*p.Err, 0.01*math.Abs(first.Y)) {
			r.Detail += fmt.Sprintf("; above 0 out to τ = %.0f", p.X)
			break
		}
	}
	return r
}

// signReading tells where C(1) changes sign as p grows.
func signReading(c stats.Curve) Reading {
	var above, below *stats.Point
	for i, p := range c {
		if p.Y > sure*p.Err && below == nil {
			above = &c[i]
		} else if p.Y < -sure*p.Err && below == nil {
			below = &c[i]
		}
	}
	switch {
	case above == nil && below == nil:
		return Reading{Headline: "C(1) is near 0", Detail: " at every p"}
	case below == nil:
		return Reading{Headline: "C(1) is above 0", Detail: fmt.Sprintf(" up to p = %g", above.X)}
	case above == nil:
		return Reading{Headline: "C(1) is below 0", Detail: fmt.Sprintf(" from p = %g", below.X)}
	}
	zero := above.X + (below.X-above.X)*above.Y/(above.Y-below.Y)
	return Reading{Headline: "C(1) changes sign", Detail: " near p = " + rough(zero, 2)}
}

func depthReading(r stats.Report) Reading {
	if slope, ok := r.Values[stats.DepthSlope]; ok && slope.Err < 0.2 {
		return Reading{Headline: fmt.Sprintf("The tail's slope is %.2f", slope.Value), Detail: fmt.Sprintf(" ± %.2f; from Δ = 512 to 8192", slope.Err)}
	}
	c := r.Curves[stats.Depth]
	reading := Reading{Headline: rough(c[0].Y, 2) + " bids behind the best"}
	if i := slices.IndexFunc(c, func(p stats.Point) bool { return p.Y <= c[0].Y/10 }); i > 0 {
		reading.Detail = fmt.Sprintf("; nine in ten within %.0f ticks", c[i].X)
	}
	return reading
}

func activityReading(r stats.Report) Reading {
	if fall, ok := r.Values[stats.ActivityFall]; ok {
		return Reading{Headline: fmt.Sprintf("Memory fades as τ^−%.2f", fall.Value), Detail: fmt.Sprintf(" ± %.2f; from τ = 4 to 64", fall.Err)}
	}
	return tooEarly
}

func (s *Sources) lawReading(k Kind, r stats.Report) Reading {
	c := k.of(r)
	if r.Steps > 0 && r.Steps < 1000 {
		return tooEarly
	}
	rare := "; 1 in 100 exceeds " + rough(quantile(c, k.unit(), 0.99), 2)
	switch tail, fat := r.Values[stats.ReturnTail]; {
	case k == SpreadLaw:
		return Reading{
			Headline: "The mean spread is " + rough(r.Values[stats.SpreadMean].Value, 3),
			Detail:   fmt.Sprintf("; 0 in %s%% of steps%s", rough(100*r.Values[stats.P0].Value, 2), rare),
		}
	case k == ExcursionLaw || k == TrendLaw:
		return Reading{Headline: "Half last " + rough(quantile(c, 1, 0.5), 2) + " steps or less", Detail: rare}
	case k == MidReturnLaw && fat && s.Params.ActivityTail > 0:
		return Reading{Headline: fmt.Sprintf("A fat tail: r^−%.1f", tail.Value), Detail: fmt.Sprintf(" ± %.1f%s", max(tail.Err, 0.1), rare)}
	}
	return Reading{
		Headline: "1 move in 100 exceeds " + rough(quantile(c, k.unit(), 0.99), 2),
		Detail:   "; 1 in 1000 exceeds " + rough(quantile(c, k.unit(), 0.999), 2),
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

// rough writes a number to so many significant digits.
func rough(v float64, precision int) string {
	v = text.Round(v, precision)
	if size := math.Abs(v); size >= 1e-4 && size < 1e7 {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}

func lowerFirst(headline string) string {
	if strings.HasPrefix(headline, "H ") || strings.HasPrefix(headline, "C(") {
		return headline
	}
	return strings.ToLower(headline[:1]) + headline[1:]
}
