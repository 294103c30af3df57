package stats_test

import (
	"reflect"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func measureOnly(m sim.Market, wanted ...stats.Name) stats.Report {
	r := stats.RecorderFor(m, wanted...)
	record(m, r, new(sim.Block), 5000)
	return r.Report()
}

func TestOneResultAloneIsAsAmongAll(t *testing.T) {
	p := with(func(p *sim.Params) { p.Alpha, p.Eta, p.C0, p.Poisson, p.ActivityTail = 0.1, 0.01, 5, true, 3.5 })
	all := measureOnly(sim.Open(p, 1, 0))
	for name, want := range all.Curves {
		got := measureOnly(sim.Open(p, 1, 0), name)
		if !reflect.DeepEqual(got.Curves[name], want) || len(got.Curves) > 3 {
			t.Errorf("%s alone differs, or came among %d curves", name, len(got.Curves))
		}
	}
	for name, want := range all.Values {
		if got := measureOnly(sim.Open(p, 1, 0), name).Values[name]; got != want {
			t.Errorf("%s alone is %v, want %v", name, got, want)
		}
	}
}

// lacking is a market with no parameters and the given traits.
type lacking struct {
	sim.Market
	traits sim.Traits
}

func (l lacking) Traits() sim.Traits { return l.traits }

func TestWhatAMarketLacksIsLeftOut(t *testing.T) {
	for traits, want := range map[sim.Traits][2][]stats.Name{
		{NoTrades: true, NoDepth: true}: {{stats.MSDMid, stats.SpreadMean}, {stats.MSDLast, stats.Hurst, stats.Trades, stats.Returns, stats.Depth}},
		{NoQuotes: true}:                {{stats.MSDLast, stats.Trades}, {stats.MSDMid, stats.P0, stats.SpreadMean, stats.Spread, stats.Depth}},
		{}:                              {{stats.Hurst, stats.P0}, {stats.Crosses, stats.Refills, stats.Flips, stats.Trend}},
	} {
		r := measureOnly(lacking{sim.New(sim.Default(), 1, 0), traits})
		for absent, names := range want {
			for _, name := range names {
				if _, has := r.Values[name]; (has || r.Curves[name] != nil) == (absent == 1) {
					t.Errorf("%+v: %s is wrongly there, or not", traits, name)
				}
			}
		}
	}
}
