package cli

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"bookscope/sim/stats"
)

func TestFittedParametersGoStraightToRun(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "run --steps 2e4 --series own.csv")
	d := decode(t, "", "fit own.csv --effort 0.01 --seed 4 -o own.toml")
	flags := fmt.Sprintf("--seed %d", *d.Seed)
	for name, value := range d.Params {
		flags += fmt.Sprintf(" --%s=%s", name, strings.Trim(string(value), `"`))
	}
	for _, given := range []string{flags, "--config own.toml"} {
		run := decode(t, "", fmt.Sprintf("run --steps %d %s", d.Steps, given))
		if got, want := pointAt(run.Curves[stats.MSDMid], 64).Y, pointAt(d.Curves[stats.MSDMid], 64).Y; got != want {
			t.Errorf("run %s gives %g, and the fit's own run %g", given, got, want)
		}
	}
	book := decode(t, "", "book own.csv")
	if d.Values["misfit"] <= 0 || d.Values["record_spread_mean"] != book.Values[stats.SpreadMean] || !strings.Contains(strings.Join(d.Warnings, " "), "The price trends") {
		t.Errorf("got %v, %q", d.Values, d.Warnings)
	}
}

func TestFitRefusesWhatItCannotUseAndLosesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "run --steps 500 --series short.csv")
	for line, want := range map[string]result{
		"fit":                        {code: 2, err: "one FILE"},
		"fit short.csv --effort nan": {code: 2, err: "from 0.01 to 100"},
		"fit short.csv -o short.csv": {code: 2, err: "which is an input"},
		"fit other.csv -o short.csv": {code: 2, err: "no settings file"},
		"fit short.csv --match last": {code: 2, err: "all, mid"},
		"fit short.csv -o new.toml":  {code: 1, err: "needs at least 4096"},
	} {
		if r := call(t, "", line); r.code != want.code || r.out != "" || !strings.Contains(r.err, want.err) || strings.Contains(r.err, "cannot write") {
			t.Errorf("%s: got %+v, want %+v", line, r, want)
		}
	}
	if left, _ := os.ReadDir("."); len(left) != 1 {
		t.Errorf("left %v", left)
	}
}

func TestFitSetsHAndOrderFlowBesideTheRecords(t *testing.T) {
	t.Chdir(t.TempDir())
	// An ask is placed inside the spread and withdrawn, or else one is taken and a bid follows it up.
	var messages, quotes strings.Builder
	random, bid, ask, clock := rand.New(rand.NewPCG(1, 1)), 1000000, 1000500, 34200.0
	row := func(kind, price, direction, shownAsk int) {
		clock += 0.1
		fmt.Fprintf(&messages, "%.1f,%d,1,10,%d,%d\n", clock, kind, price, direction)
		fmt.Fprintf(&quotes, "%d,10,%d,10\n", shownAsk, bid)
	}
	for range 2500 {
		if random.IntN(2) == 0 {
			row(1, ask-100, -1, ask-100)
			row(3, ask-100, -1, ask)
			continue
		}
		ask += 100
		row(4, ask-100, -1, ask)
		bid += 100
		row(1, bid, 1, ask)
	}
	for name, rows := range map[string]string{"a_message_1.csv": messages.String(), "a_orderbook_1.csv": quotes.String()} {
		if err := os.WriteFile(name, []byte(rows), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	d, book := decode(t, "", "fit a_message_1.csv --match mid --effort 0.01"), decode(t, "", "book a_message_1.csv")
	for _, name := range []stats.Name{"placed_inside", "market_orders", "fleeting_share", stats.HurstMidPeak} {
		if d.Values["record_"+name] != book.Values[name] || book.Values[name] == 0 {
			t.Errorf("%s is %g in the fit, and %g in book", name, d.Values["record_"+name], book.Values[name])
		}
	}
	if got, want := d.Values["market_orders"], d.Values[stats.Trades]; math.Abs(got/want-1) > 0.1 {
		t.Errorf("the model has %g market orders a step, and %g trades", got, want)
	}
	if d.Values["trends"] != 1 || book.Values["trends"] != 1 || len(d.Curves[stats.HurstMid]) == 0 || len(d.Curves["record_hurst_mid"]) == 0 {
		t.Errorf("got %v", d.Values)
	}
}
