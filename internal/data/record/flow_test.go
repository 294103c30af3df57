package record

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

var busyDay = [][2]string{
	{"34200.0,1,1,10,1000000,1", "1000500,20,1000000,10,1000600,5,999900,5"},
	{"34200.1,1,2,7,1000200,1", "1000500,20,1000200,7,1000600,5,1000000,10"}, // inside, and fleeting
	{"34200.2,3,2,7,1000200,1", "1000500,20,1000000,10,1000600,5,999900,5"},
	{"34200.3,1,3,4,1000400,-1", "1000400,4,1000000,10,1000500,20,999900,5"}, // inside
	{"34200.4,1,4,5,999900,1", "1000400,4,1000000,10,1000500,20,999900,10"},  // behind
	{"34200.5,2,3,1,1000400,-1", "1000400,3,1000000,10,1000500,20,999900,10"},
	{"34200.6,4,3,3,1000400,-1", "1000500,20,1000000,10,1000600,5,999900,10"}, // one market order, two trades
	{"34200.6,4,5,8,1000500,-1", "1000500,12,1000000,10,1000600,5,999900,10"},
	{"34200.7,4,1,2,1000000,1", "1000500,12,1000000,8,1000600,5,999900,10"},
}

func counts(f Flow) (s string) {
	for _, c := range f {
		s += fmt.Sprintf("%s %d, ", c.Name, c.Count)
	}
	return s
}

func TestFlow(t *testing.T) {
	r := read(t, pair(busyDay), bookFile, Options{})
	const want = "placed_inside 2, placed_at_best 1, placed_behind 1, cancellations 2, market_orders 2, fleeting_share 1, "
	if v := r.Report().Values; counts(r.Flow) != want || v[FleetingShare].Value != 0.5 || v["market_orders"].Value != 2.0/9 {
		t.Errorf("got %s and %v", counts(r.Flow), v)
	}
	if f := quotes(t, twoDays(), Options{}).Flow; f != nil {
		t.Errorf("quotes alone have %s", counts(f))
	}
}

func TestAModelsFlowIsWhatTheFileWouldShow(t *testing.T) {
	const steps = 20_000
	flow := func(levels int) map[stats.Name]FlowCount {
		byName := map[stats.Name]FlowCount{}
		for _, c := range (&Record{Levels: levels}).FlowOf(sim.New(sim.Default(), 1, 0), steps) {
			byName[c.Name] = c
		}
		return byName
	}
	engine, block := sim.New(sim.Default(), 1, 0), new(sim.Block)
	recorder := stats.RecorderFor(engine)
	for recorder.Steps() < steps {
		recorder.Advance(engine, block, steps-recorder.Steps())
	}
	one, five := flow(1), flow(5)
	if got, want := one["market_orders"].Value, recorder.Report().Values[stats.Trades].Value; math.Abs(got-want) > 1e-9 {
		t.Errorf("%g market orders a step, and %g trades", got, want)
	}
	if _, seen := one["placed_behind"]; seen || one["placed_inside"] != five["placed_inside"] || one["placed_inside"].Count == 0 {
		t.Errorf("one level shows %v, and five %v", one, five)
	}
}

func TestTradesBetweenRows(t *testing.T) {
	r := read(t, pair(busyDay), bookFile, Options{})
	want := []Trade{{sim.Asks, 10004, 3}, {sim.Asks, 10005, 8}, {sim.Bids, 10000, 2}}
	for _, c := range [][4]int{{0, 99, 0, 3}, {0, 6, 0, 0}, {6, 7, 0, 1}, {7, 9, 1, 3}, {9, 3, 0, 0}} {
		if got := slices.Collect(r.Trades(int64(c[0]), int64(c[1]))); !slices.Equal(got, want[c[2]:c[3]]) {
			t.Errorf("from %d to %d: got %v", c[0], c[1], got)
		}
	}
}
