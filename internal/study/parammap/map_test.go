package parammap

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/sim/stats"
)

func grid(base sim.Params, x string, xs []float64, y string, ys []float64, result *Result) Spec {
	return Spec{base, 1, Axis{Param: sim.Lookup(x), Values: xs}, Axis{Param: sim.Lookup(y), Values: ys}, result}
}

func finish(ctx context.Context, s *Survey) *Map {
	for {
		if m, final := s.Advance(ctx); final {
			return m
		}
	}
}

func preset(name string) sim.Params {
	found, _ := lab.FindPreset(name)
	return found.Params
}

// The reference values are from a separate solver.
func TestExactCellsHoldTheReferenceValuesAndSaySo(t *testing.T) {
	for result, want := range map[*Result]float64{ResultOf(stats.SpreadMean, 0): 4.448718, ResultOf(stats.Autocorrelation, 1): 0.2104028} {
		m := finish(t.Context(), NewSurvey(grid(sim.Default(), "alpha", []float64{0.2, 0.44, 0.5, 2}, "p", []float64{0.001, 0.1}, result)))
		if c := m.At(1, 0); c.State != Exact || math.Abs(c.Value-want) > 1e-6 || !strings.HasSuffix(m.Describe(1, 0), ", exact") {
			t.Errorf("%s: %+v, not %g", m.Describe(1, 0), c, want)
		}
		if m.At(2, 1).State != RunsAway || m.At(3, 1).State != Invalid || m.Reading().Theory != "exact theory" || m.Progress != 1 || m.Steps != 0 {
			t.Errorf("%+v reads %+v", m.Cells, m.Reading())
		}
	}
}

// A width that is all but 0 changes nothing, but takes the book out of theory's reach.
func TestMeasuredPeaksAgreeWithExactOnes(t *testing.T) {
	m := finish(t.Context(), NewSurvey(grid(sim.Default(), "c0", []float64{0, 1e-9}, "p", []float64{0.002, 0.03, 0.5}, Results[0])))
	for row := range 2 {
		if exact, got := m.At(0, row), m.At(1, row); exact.State != Exact || got.State != Measured || got.Err > 0.01 || math.Abs(got.Value-exact.Value) > 0.02 {
			t.Errorf("measured %+v, exact %+v", got, exact)
		}
	}
	if m.Steps != m.At(1, 0).Steps+m.At(1, 1).Steps+m.At(1, 2).Steps || m.Steps < 3*1024 {
		t.Errorf("%d steps in %+v", m.Steps, m.Cells)
	}
	if m.At(0, 2).State != Absent || m.At(1, 2).State != Absent {
		t.Errorf("at p = ½ there is no trend, yet: %s; %s", m.Describe(0, 2), m.Describe(1, 2))
	}
	if r := m.Reading(); !strings.Contains(r.Detail, "p 0.002") || !strings.HasPrefix(r.Theory, "2 cells from exact theory, 2 measured") {
		t.Errorf("reads %+v", r)
	}
}

func TestATrendLongerThanTheRunIsNotCalledAbsent(t *testing.T) {
	p := preset("sparse")
	p.P, p.Alpha1, p.Delta1 = 1e-6, 0.001, 0.001
	report, _ := lab.Measure(t.Context(), lab.NewJob(p, 1, 20_000), nil)
	if c := Results[0].Cell(p, report); c.State != Unclear {
		t.Errorf("got %+v", c)
	}
}

func TestTheMapIgnoresCoresAndCancelledCallsAndMarksStarvation(t *testing.T) {
	spec := grid(preset("sparse"), "eta", []float64{0.01, 0.9}, "c1", []float64{0, 0.3}, ResultOf(stats.SpreadMean, 0))
	want := finish(t.Context(), NewSurvey(spec))
	if want.At(0, 0).State != Measured || want.At(1, 0).State != Starved && want.At(1, 0).State != RunsAway {
		t.Errorf("got %+v", want.Cells)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	s := NewSurvey(spec)
	if m, final := s.Advance(ended); final || m.Count(Pending) != 4 {
		t.Errorf("a cancelled call gave %+v", m.Cells)
	}
	if got := finish(t.Context(), s); !slices.Equal(got.Cells, want.Cells) {
		t.Errorf("got %+v, not %+v", got.Cells, want.Cells)
	}
}

func TestTheFirstCellsCoverTheWholeMap(t *testing.T) {
	s := NewSurvey(grid(sim.Default(), "alpha", make([]float64, 24), "p", make([]float64, 16), Results[0]))
	for _, i := range s.queue[:24] {
		s.cells[i] = Cell{State: Measured, Estimate: stats.Estimate{Value: float64(i)}}
	}
	for i, c := range s.Map().Cells {
		if corner := i/24/4*4*24 + i%24/4*4; c.Value != float64(corner) || c.Borrowed != (i != corner) {
			t.Fatalf("cell %d is %+v, and should be that of %d", i, c, corner)
		}
	}
}

func TestEveryAxisOfEveryPresetLeadsToItsCellsAndBack(t *testing.T) {
	for _, preset := range lab.Presets() {
		p := preset.Params
		usualX, usualY, result := Usual(p)
		for _, x := range Axes(p) {
			y := usualY
			if x == y {
				y = usualX
			}
			spec, err := NewSpec(p, 1, x, y, 24, 16, result)
			if err != nil {
				t.Fatal(err)
			}
			if _, _, inside := spec.Locate(p); !inside && x.Get(p) != 0 && y.Get(p) != 0 {
				t.Errorf("%s is off its map of %s, %v", preset.Name, spec.Title(), spec.X.Values)
			}
			valid := 0
			for column := range spec.X.Values {
				there := spec.Params(column, 1)
				if c, r, inside := spec.Locate(there); c != column || r != 1 || !inside || !spec.Covers(there) {
					t.Errorf("%s, %s: column %d of %v is found at %d, %d", preset.Name, spec.Title(), column, spec.X.Values, c, r)
				}
				if x.With(p, spec.X.Values[column]).Validate() == nil {
					valid++
				}
			}
			if len(spec.X.Values) < 2 || 3*valid < len(spec.X.Values) {
				t.Errorf("%s: only %d of %s = %v are allowed", preset.Name, valid, x.Name, spec.X.Values)
			}
		}
	}
}

func TestCellsAndTicksAreRound(t *testing.T) {
	x, y, result := Usual(sim.Default())
	spec, _ := NewSpec(sim.Default(), 1, x, y, 24, 16, result)
	for _, c := range []struct {
		axis Axis
		most int
		want string
	}{
		{spec.X, 7, "[{0 0} {5 0.1} {10 0.2} {15 0.3} {20 0.4} {25 0.5}]"},
		{spec.Y, 7, "[{0 0.0001} {4 0.001} {8 0.01} {12 0.1} {16 1}]"},
		{spec.Y, 3, "[{0 0.0001} {8 0.01} {16 1}]"},
		{Axis{Param: x, Values: []float64{0.125, 0.375, 0.625}}, 9, "[{0.3 0.2} {1.1 0.4} {1.9 0.6}]"},
		{Axis{Param: x, Values: []float64{0.3, 0.1, 0.17}}, 9, "[{0 0.3} {1 0.1} {2 0.17}]"},
		{Axis{Param: sim.Lookup("rule"), Values: []float64{0, 1, 2, 3}}, 2, "[{0 const} {2 ii}]"},
	} {
		if got := fmt.Sprintf("%.6v", c.axis.Ticks(c.most)); got != c.want {
			t.Errorf("%v has the ticks %s, not %s", c.axis.Values, got, c.want)
		}
	}
	if got := fmt.Sprint(spec.X.Values[21:24], spec.Y.Values[:5]); got != "[0.42 0.44 0.46] [0.0001 0.0002 0.0003 0.0005 0.001]" {
		t.Errorf("some cells are at %s", got)
	}
}

func TestTheStartUpMapUsesItsWholeScaleAndHasAHighestCell(t *testing.T) {
	x, y, result := Usual(sim.Default())
	spec, _ := NewSpec(sim.Default(), 1, x, y, 12, 16, result)
	m := finish(t.Context(), NewSurvey(spec))
	column, row, found := m.Highest()
	scale, valued := m.Scale(), slices.DeleteFunc(slices.Clone(m.Cells), func(c Cell) bool { return !c.HasValue() })
	var fifths [5]int
	for _, c := range valued {
		fifths[min(4, int(5*scale.Shade(c.Value)))]++
		if !found || c.Value > m.At(column, row).Value {
			t.Fatalf("%g is above the highest cell, at %d, %d", c.Value, column, row)
		}
	}
	if 3*slices.Max(fifths[:]) > len(valued) || slices.Min(fifths[:]) == 0 || math.Abs(scale.Shade(scale.Mid)-0.5) > 1e-9 {
		t.Errorf("the fifths of %+v hold %v cells", scale, fifths)
	}
}

func TestAFewFarValuesDoNotTakeTheScale(t *testing.T) {
	m := Map{Spec: Spec{Result: ResultOf(stats.Autocorrelation, 1)}, Cells: []Cell{{State: Exact, Estimate: stats.Estimate{Value: -50}}}}
	for i := range 20 {
		m.Cells = append(m.Cells, Cell{State: Exact, Estimate: stats.Estimate{Value: float64(i) / 100}})
	}
	if s := m.Scale(); s.Lo < -1 || s.Hi < 0.19 || s.Shade(-50) != 0 || s.Beyond(s.Lo) != " or less" || s.Beyond(s.Hi) != "" {
		t.Errorf("got %+v", s)
	}
}

func TestGridsPastTheLimitAreRefused(t *testing.T) {
	x, y, result := Usual(sim.Default())
	for _, size := range [][2]int{{1, 10}, {129, 128}, {math.MaxInt, math.MaxInt}} {
		if _, err := NewSpec(sim.Default(), 1, x, y, size[0], size[1], result); err == nil {
			t.Errorf("took %v", size)
		}
	}
}

// BenchmarkMap fills the usual map of a preset at 24×16. Besides the whole time,
// it reports when every cell first has a colour, and the worst error at the end.
func BenchmarkMap(b *testing.B) {
	for _, name := range []string{"trend", "figure2a", "figure3a", "locked", "sparse"} {
		b.Run(name, func(b *testing.B) {
			x, y, result := Usual(preset(name))
			spec, _ := NewSpec(preset(name), 1, x, y, 24, 16, result)
			for b.Loop() {
				s, start := NewSurvey(spec), time.Now()
				for m := s.Map(); m.Count(Pending) > 0; {
					m, _ = s.Advance(b.Context())
				}
				b.ReportMetric(time.Since(start).Seconds(), "s-coarse")
				m := finish(b.Context(), s)
				b.ReportMetric(slices.MaxFunc(m.Cells, func(a, b Cell) int { return cmp.Compare(a.Err, b.Err) }).Err, "worst-error")
				b.ReportMetric(float64(m.Count(Unclear)), "unclear")
				b.ReportMetric(float64(m.Count(Exact)), "exact")
			}
		})
	}
}
