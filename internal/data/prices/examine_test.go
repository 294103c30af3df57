package prices

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
)

// market is a made-up history. Row i is on line i + 2 of its file.
type market struct {
	times  []time.Time
	prices []float64
}

// newMarket has n weekdays with returns of 1%, each correlated with the one before by memory.
func newMarket(seed uint64, n int, memory float64) market {
	random := rand.New(rand.NewPCG(seed, 1))
	var m market
	var move float64
	for at, price := time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC), 100.0; len(m.prices) < n; at = at.AddDate(0, 0, 1) {
		if at.Weekday() != time.Saturday && at.Weekday() != time.Sunday {
			move = memory*move + math.Sqrt(1-memory*memory)*0.01*random.NormFloat64()
			price *= math.Exp(move)
			m.times, m.prices = append(m.times, at), append(m.prices, price)
		}
	}
	return m
}

func (m market) scale(from, to int, factor float64) {
	for i := from; i < to; i++ {
		m.prices[i] *= factor
	}
}

func (m market) each(price func(i int, before, now float64) float64) {
	old := slices.Clone(m.prices)
	for i := range old {
		m.prices[i] = price(i, old[max(0, i-1)], old[i])
	}
}

func (m market) retime(at func(i int) time.Time) {
	for i := range m.times {
		m.times[i] = at(i)
	}
}

func (m market) file() string {
	file := []byte("Date,Close\n")
	for i, price := range m.prices {
		file = fmt.Appendf(file, "%s,%.6f\n", m.times[i].Format(time.DateTime), price)
	}
	return string(file)
}

func (m market) read(t *testing.T, o Options) Series {
	t.Helper()
	s, err := Read(strings.NewReader(m.file()), o)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func rmsMove(x []float64) float64 {
	var sum float64
	for i := 1; i < len(x); i++ {
		sum += (x[i] - x[i-1]) * (x[i] - x[i-1])
	}
	return math.Sqrt(sum / float64(len(x)-1))
}

var (
	opening   = time.Date(2024, 3, 4, 9, 30, 0, 0, time.UTC)
	dropJumps = &Options{DropJumps: true}
	dropGaps  = &Options{DropGaps: true}
	sum       = &Options{Returns: true}
)

// faults spoil a market of 500 rows. With the options that mend it, rows are left.
var faults = []struct {
	name  string
	spoil func(market)
	want  string
	mend  *Options
	rows  int
}{
	{"decimal mark", func(m market) { m.scale(250, 251, 100) }, "line 252 (× 100, a spike, as from a misplaced decimal mark)", dropJumps, 498},
	{"wrong prices", func(m market) { m.scale(9, 11, 0.6); m.scale(400, 401, 1.4) }, "or a wrong price), line 402 (", dropJumps, 496},
	{"first price", func(m market) { m.scale(0, 1, 7.5) }, "lines 2 and 3 (", dropJumps, 499},
	{"split", func(m market) { m.scale(0, 250, 4) }, "line 252 (× 0.25, as in a 4:1 split", dropJumps, 499},
	{"reverse split", func(m market) { m.scale(250, 500, 10) }, "1:10 reverse split", dropJumps, 499},
	{"spike beside a split", func(m market) { m.scale(0, 250, 2); m.scale(99, 100, 1000) }, "line 252 (× 0.5", dropJumps, 497},
	{"three for two", func(m market) { m.scale(0, 250, 1.5) }, "or a 3:2 split", dropJumps, 499},
	{"five for four", func(m market) { m.scale(0, 250, 1.25) }, "line 252 (× 0.8, a real fall, or a 5:4 split)", dropJumps, 499},
	{"lone leap", func(m market) { m.scale(250, 500, 1.17) }, "line 252 (× 1.17, a real crash or leap", dropJumps, 499},
	{"below zero", func(m market) { m.prices[250] = -37.5 }, "to -37.5, a spike that is soon undone: a real one, or a wrong price)", nil, 0},
	{"pence for pounds", func(m market) { m.scale(250, 280, 100) }, "line 252 (× 100, as in a change of unit)", dropJumps, 498},
	{"small spike", func(m market) { m.scale(250, 251, 1.11) }, "line 252 (× 1.11, a spike", dropJumps, 498},
	{"many spikes", func(m market) {
		for i := 10; i < 500; i += 20 {
			m.scale(i, i+1, 10)
		}
	}, "50 moves carry 99%", dropJumps, 450},
	{"many wrong stretches", func(m market) {
		for i := 10; i < 490; i += 30 {
			m.scale(i, i+10, 2.5)
		}
	}, "32 moves carry 99%", dropJumps, 468},
	{"ratios in per cent", func(m market) { m.each(func(_ int, a, b float64) float64 { return 100 * b / a }) }, "look like ratios", sum, 500},
	{"slower bars first", func(m market) {
		m.retime(func(i int) time.Time { return opening.Add(time.Duration(i+4*min(i, 200)) * time.Minute) })
	}, "200 gaps in time, the largest of 5 minutes", dropGaps, 300},
	{"zeros", func(m market) { m.scale(0, 1, 0); m.scale(50, 53, 0) }, "skipped lines 2, 52, 53 and 54, where 0 ", &Options{}, 496},
	{"sentinel", func(m market) { m.prices[7] = -999.99 }, "line 9, where -999.99 looks like a placeholder", &Options{}, 499},
	{"returns", func(m market) { m.each(func(_ int, a, b float64) float64 { return b/a - 1 }) }, "look like returns", sum, 500},
	{"ratios", func(m market) { m.each(func(_ int, a, b float64) float64 { return b / a }) }, "look like ratios", sum, 500},
	{"two series", func(m market) { m.each(func(i int, _, b float64) float64 { return b + float64(i%2)*300 }) }, "several series in turn", nil, 0},
	{"two series near 100", func(m market) { m.each(func(i int, _, b float64) float64 { return 97 + b/100 + float64(i%2)*4 }) }, "several series in turn", nil, 0},
	{"rounding", func(m market) { m.each(func(_ int, _, b float64) float64 { return math.Round(b/2) / 100 }) }, "zero or one unit of 0.01", nil, 0},
	{"hole", func(m market) {
		m.retime(func(i int) time.Time { return opening.AddDate(0, 0, i+i/300*99) })
	}, "a gap in time of 100 days between lines 301 and 302", dropGaps, 499},
	{"nights", func(m market) {
		m.retime(func(i int) time.Time { return opening.AddDate(0, 0, i/100).Add(time.Duration(i%100) * time.Minute) })
	}, "4 gaps in time, the largest of 22.4 hours between lines 101 and 102", dropGaps, 496},
	{"monthly, then daily", func(m market) {
		m.retime(func(i int) time.Time { return opening.AddDate(0, min(i, 400), max(0, i-400)) })
	}, "400 gaps in time, the largest of 31 days", dropGaps, 100},
}

func TestFaultsAreNamedAndMendedOnlyIfAsked(t *testing.T) {
	for _, c := range faults {
		t.Run(c.name, func(t *testing.T) {
			m := newMarket(1, 500, 0)
			m.scale(250, 500, m.prices[249]/m.prices[250]) // so that the factors there are exact
			c.spoil(m)
			s := m.read(t, Options{})
			if len(s.Doubts) != 1 || !strings.Contains(s.Doubts[0], c.want) || len(s.Values)+s.Skipped != 500 {
				t.Errorf("got %d values and %q, want %q", len(s.Values), s.Doubts, c.want)
			}
			if c.mend == nil {
				return
			}
			// The rms of 100 Gaussian moves is known to 7%.
			if s = m.read(t, *c.mend); len(s.Values) != c.rows || math.Abs(rmsMove(s.Values)/0.01-1) > 0.2 || len(s.Doubts) > min(s.Skipped, 1) {
				t.Errorf("mended: %d values that move by %g, and %q", len(s.Values), rmsMove(s.Values), s.Doubts)
			}
		})
	}
}

func TestCleanFilesGetNoWarning(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, change := range map[string]func(market){
		"as it is": func(market) {},
		"holidays": func(m market) { m.retime(func(i int) time.Time { return opening.AddDate(0, 0, i+i/90*9) }) },
		"months":   func(m market) { m.retime(func(i int) time.Time { return opening.AddDate(0, i, 0) }) },
		"cents":    func(m market) { m.each(func(_ int, _, b float64) float64 { return math.Round(100*b) / 100 }) },
		"near one": func(m market) { m.scale(0, len(m.prices), 0.01) },
		"a crash":  func(m market) { m.scale(50, len(m.prices), 1-0.0025*math.Sqrt(float64(len(m.prices)))) },
		"ticks": func(m market) {
			at := opening
			m.retime(func(int) time.Time { at = at.Add(time.Duration((1 + 9*random.ExpFloat64()) * 1e9)); return at })
		},
	} {
		for seed := range uint64(40) {
			m := newMarket(seed, []int{100, 250, 2000}[seed%3], float64(seed%2)/2)
			change(m)
			if s := m.read(t, *dropJumps); len(s.Doubts)+len(s.Notes) > 0 || len(s.Values) != len(m.prices) {
				t.Errorf("%s, seed %d: %q %q", name, seed, s.Doubts, s.Notes)
			}
		}
	}
}

func TestRealZerosAreKept(t *testing.T) {
	crossing, floor, leap := newMarket(1, 500, 0), newMarket(1, 500, 0), newMarket(1, 500, 0)
	level := crossing.prices[250]
	crossing.each(func(_ int, _, b float64) float64 { return b - level })
	floor.each(func(_ int, _, b float64) float64 { return max(0, b-level) })
	leap.prices[9] = 0
	for name, s := range map[string]Series{
		"crossing": crossing.read(t, Options{}), "resting": floor.read(t, Options{}), "asked for": leap.read(t, Options{KeepPlaceholders: true}),
	} {
		if len(s.Values) != 500 || !slices.Contains(s.Values, 0) {
			t.Errorf("%s: %d values, %q", name, len(s.Values), s.Doubts)
		}
	}
}

func TestPricesGivenAsReturns(t *testing.T) {
	if s := newMarket(1, 500, 0).read(t, *sum); len(s.Doubts) == 0 || !strings.Contains(s.Doubts[0], "leave out --returns") {
		t.Errorf("got %q", s.Doubts)
	}
}

func TestASplitIsDroppedAndACrashKept(t *testing.T) {
	m := newMarket(1, 2000, 0)
	m.scale(0, 500, 2)
	m.scale(1500, 2000, 0.88)
	s := m.read(t, *dropJumps)
	if len(s.Values) != 1999 || math.Abs(s.Values[1499]-s.Values[1498]-math.Log(0.88)) > 0.04 { // four daily moves
		t.Errorf("got %d values, %q", len(s.Values), s.Notes)
	}
}

func TestAHalvingAmidTurmoilIsNoSplit(t *testing.T) {
	m := newMarket(1, 10_000, 0)
	for i, factor := range []float64{0.85, 1.13, 0.84, 0.86, 0.5, 1.2, 1.15, 0.87} {
		m.scale(5000+i, 10_000, factor)
	}
	if s := m.read(t, Options{}); len(s.Doubts) > 0 {
		t.Errorf("got %q", s.Doubts)
	}
}

func TestFilledInWeekends(t *testing.T) {
	m := newMarket(1, 490, 0)
	traded := slices.Clone(m.prices)
	m.each(func(i int, _, _ float64) float64 { return traded[i/7*5+min(i%7, 4)] })
	if s := m.read(t, Options{}); len(s.Doubts) != 1 || !strings.Contains(s.Doubts[0], "29% of the rows repeat the price before") {
		t.Errorf("got %q", s.Doubts)
	}
}

func TestPlaceholdersAmongReturns(t *testing.T) {
	m := newMarket(1, 500, 0)
	m.each(func(_ int, a, b float64) float64 { return 100 * (b/a - 1) })
	m.prices[40] = -99.99
	if s := m.read(t, *sum); s.Skipped != 1 || math.Abs(rmsMove(s.Values)-1) > 0.1 { // three errors
		t.Errorf("skipped %d, and the rest move by %g", s.Skipped, rmsMove(s.Values))
	}
}
