package cli

import (
	"fmt"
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
	if d.Values["misfit"] <= 0 || d.Values["record_spread_mean"] != book.Values[stats.SpreadMean] || !strings.Contains(strings.Join(d.Warnings, " "), "of trends") {
		t.Errorf("got %v, %q", d.Values, d.Warnings)
	}
}

func TestFitRefusesWhatItCannotUseAndLosesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "run --steps 500 --series short.csv")
	for line, want := range map[string]result{
		"fit":                        {code: 2, err: "one FILE"},
		"fit short.csv --effort nan": {code: 2, err: "from 0.01 to 100"},
		"fit short.csv -o short.csv": {code: 2, err: "no settings file"},
		"fit short.csv -o new.toml":  {code: 1, err: "needs at least 4096"},
	} {
		if r := call(t, "", line); r.code != want.code || r.out != "" || !strings.Contains(r.err, want.err) {
			t.Errorf("%s: got %+v, want %+v", line, r, want)
		}
	}
	if left, _ := os.ReadDir("."); len(left) != 1 {
		t.Errorf("left %v", left)
	}
}
