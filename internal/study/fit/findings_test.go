package fit

import (
	"math"
	"testing"

	"bookscope/internal/study/trend"
	"bookscope/sim/stats"
)

// walkWith is a random walk's report, but for H of the mid price at τ = 16.
// Its moves are known to a fifth, and its H to hErr.
func walkWith(h16, hErr float64) stats.Report {
	var msd, h stats.Curve
	for lag := 1.0; lag <= 1024; lag *= 2 {
		msd, h = append(msd, stats.Point{X: lag, Y: lag, Err: 0.4 * lag}), append(h, stats.Point{X: lag, Y: 0.5, Err: hErr})
	}
	h[4].Y = h16
	r := made(msd, nil)
	r.PutHurstMid(h)
	return r
}

// resultOf is a search that ended with this model, and these misfits.
func resultOf(record, model stats.Report, constant, changing float64) *Result {
	fit := Fit{Report: model, Comparison: Misfit(record, model)}
	r := &Result{Fit: fit, Constant: new(fit), Changing: new(fit), Trends: trend.Judge(record), spec: Spec{Record: record}}
	r.Constant.Misfit, r.Changing.Misfit = constant, changing
	return r
}

func TestAMissInHIsAFailureThoughTheMisfitIsNil(t *testing.T) {
	for _, c := range []struct {
		h, err float64
		want   string
	}{
		{0.58, 0.01, "fails to match: H of the mid price at τ = 16 is 0.50 for the record's 0.58"},
		{0.52, 0.001, "matches every"},
		{0.58, 0.05, "matches every"},
		{0.6, 0.1, "fails to match"},
	} {
		if r := resultOf(walkWith(c.h, c.err), walkWith(0.5, 0), 0, 0); r.Misfit != 0 || !says(r, c.want) {
			t.Errorf("H = %g ± %g: a misfit of %g, and %q", c.h, c.err, r.Misfit, r.Findings())
		}
	}
}

func TestTheVerdictIsMeasuredAndItsExplanationFitted(t *testing.T) {
	for _, c := range []struct {
		record, model, constant float64
		verdict, explanation    string
	}{
		{0.58, 0.58, 0.1, "The price trends", "Changing rates explain it:"}, // though the moves' errors are 0.2
		{0.58, 0.5, 0.1, "The price trends", "only in part"},
		{0.58, 0.58, 0.052, "The price trends", "does not show that changing rates explain it"},
		{0.5, 0.5, 0.3, "does not trend", "fit better, which alone is no evidence"},
		{0.54, 0.5, 0.05, "cannot tell", "The fit gives no evidence"},
	} {
		if r := resultOf(walkWith(c.record, 0.01), walkWith(c.model, 0), c.constant, 0.05); !says(r, c.verdict, c.explanation) {
			t.Errorf("%+v: %q", c, r.Findings())
		}
	}
}

func TestConstantRatesThatMissHAreNotCalledAsGood(t *testing.T) {
	record := walkWith(0.58, 0.01)
	r := resultOf(record, record, 0, 0)
	r.Constant.Comparison = Misfit(record, walkWith(0.5, 0))
	if !says(r, "Only changing rates match H") {
		t.Errorf("got %q", r.Findings())
	}
}

// Six moves that are a random walk with steps of e have a mean variance of
// e²·(6² − 1)/(6·6) about their own mean.
func TestShapeNoiseLeavesOutTheCommonFactor(t *testing.T) {
	r := resultOf(walkWith(0.5, 0.05), walkWith(0.5, 0), 0, 0)
	if want := 0.05 * math.Log(4) * math.Sqrt(35.0/36); math.Abs(r.ShapeNoise()-want) > 1e-12 || r.Noise() < 0.2 {
		t.Errorf("got %g of %g, not %g", r.ShapeNoise(), r.Noise(), want)
	}
}

func TestUnlikeMarketsAreNamed(t *testing.T) {
	for share, want := range map[float64]bool{0.55: false, 0.9: true} {
		record, model := walkWith(0.5, 0.01), walkWith(0.5, 0)
		record.Values[stats.P0] = stats.Estimate{Value: share}
		model.Values[stats.Trades], model.Values[stats.Crosses] = stats.Estimate{Value: 0.2}, stats.Estimate{Value: 0.2 * share}
		if r := resultOf(record, model, 0, 0); says(r, "has no queues") != want || says(r, "% of its trades are crosses") != want {
			t.Errorf("at %g: %q", share, r.Findings())
		}
	}
}
