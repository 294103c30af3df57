package trend

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"bookscope/sim/stats"
)

// process makes the moves of one series of n prices.
type process func(random *rand.Rand, n int) (move func(i int) float64)

// answers returns the share of so many seeds that get each answer.
func answers(p process, n, seeds int) map[Answer]float64 {
	shares, prices := map[Answer]float64{}, make([]float64, n)
	for seed := range seeds {
		move := p(rand.New(rand.NewPCG(uint64(seed), uint64(n))), n)
		for i := 1; i < n; i++ {
			prices[i] = prices[i-1] + move(i)
		}
		shares[Judge(stats.OfSeries(prices)).Answer] += 1 / float64(seeds)
	}
	return shares
}

// drifting has a drift that reverses with chance 0.02, and moves of variance 1 about it.
func drifting(speed float64) process {
	return func(random *rand.Rand, _ int) func(int) float64 {
		drift := speed
		return func(int) float64 {
			if random.Float64() < 0.02 {
				drift = -drift
			}
			return drift + random.NormFloat64()
		}
	}
}

// moody has a log volatility of this deviation, which forgets itself in so many steps.
func moody(deviation, memory float64) process {
	return func(random *rand.Rand, _ int) func(int) float64 {
		mood, kept := 0.0, 1-1/memory
		return func(int) float64 {
			mood = kept*mood + math.Sqrt(1-kept*kept)*random.NormFloat64()
			return math.Exp(deviation*mood) * random.NormFloat64()
		}
	}
}

// bursting is calm but for some evenly spaced bursts.
func bursting(bursts, steps int, strength float64) process {
	return func(random *rand.Rand, n int) func(int) float64 {
		offset := random.IntN(n)
		return func(i int) float64 {
			if (i+offset)%(n/bursts) < steps {
				return strength * random.NormFloat64()
			}
			return random.NormFloat64()
		}
	}
}

func TestAWalkWithBurstsOfVolatilityIsSeldomCalledATrend(t *testing.T) {
	for name, p := range map[string]process{
		"brief moods": moody(1.5, 30), "long moods": moody(1.5, 1000),
		"a burst": bursting(1, 100, 30), "a violent burst": bursting(1, 50, 1e4), "three bursts": bursting(3, 40, 50),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for n, seeds := range map[int]int{2000: 500, 20000: 300} {
				if share := answers(p, n, seeds)[Yes]; share >= 0.01 {
					t.Errorf("%.1f%% of the walks of %d steps trend", 100*share, n)
				}
			}
		})
	}
}

// A drift of 0.1 gives H a peak of 0.555, and 0.12 of 0.573: as weak as a real stock's.
func TestWeakTrendsAreFoundAndNeverDenied(t *testing.T) {
	for _, c := range []struct {
		speed float64
		n     int
		found float64
	}{{0.1, 200000, 0.95}, {0.12, 45000, 0.9}, {0.12, 2000, 0}} {
		if got := answers(drifting(c.speed), c.n, 100); got[Yes] < c.found || got[No] > 0 {
			t.Errorf("a drift of %g over %d steps: %v", c.speed, c.n, got)
		}
	}
}

func TestOnlyALongWalkIsSureNotToTrend(t *testing.T) {
	if got := answers(drifting(0), 300000, 40); got[No] < 0.85 || got[Yes] > 0 {
		t.Errorf("long walks: %v", got)
	}
	if got := answers(drifting(0), 3000, 100); got[CannotTell] < 0.999 {
		t.Errorf("short walks: %v", got)
	}
}

func TestEitherPriceDecidesAndIsNamed(t *testing.T) {
	curve := func(lags int, at32 float64) (c stats.Curve) {
		for k := range lags {
			c = append(c, stats.Point{X: math.Exp2(float64(k)), Y: 0.5, Err: 0.01})
		}
		if lags > 5 {
			c[5].Y = at32
		}
		return c
	}
	for _, c := range []struct {
		mid, last stats.Curve
		want      string
	}{
		{curve(9, 0.551), curve(9, 0.5), "The price trends: H of the mid price is 0.551 ± 0.010 at τ = 32"},
		{curve(9, 0.5), curve(9, 0.551), "The price trends: H of the last price is 0.551"},
		{curve(9, 0.549), nil, "cannot tell whether the price trends: H of the mid price is 0.549"},
		{curve(9, 0.5), curve(9, 0.531), "cannot tell whether the price trends: H of the last price is 0.531"},
		{curve(9, 0.529), curve(9, 0.4), "The price does not trend"},
		{curve(8, 0.5), nil, "too short"},
		{nil, nil, "too few moves"},
	} {
		r := stats.NewReport()
		r.Put(stats.MSDMid, curve(9, 1))
		r.PutHurstMid(c.mid)
		r.PutHurst(c.last)
		v := Judge(r)
		if !strings.Contains(v.String(), c.want) || (v.Value() == 1) != strings.HasPrefix(c.want, "The price trends") {
			t.Errorf("got %q and %g, not %q", v, v.Value(), c.want)
		}
		if _, peaks := r.Values[stats.HurstMidPeakLag]; peaks != strings.Contains(c.want, "mid price is 0.551") {
			t.Errorf("%q has the values %v", v, r.Values)
		}
	}
}
