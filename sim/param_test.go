package sim

import (
	"strings"
	"testing"
)

func TestParseAndValidate(t *testing.T) {
	for input, want := range map[string]string{
		"rule=IV": "", "rule=0": "", "eta=1e-6": "", "alpha= .5 ": "", "alpha1=auto": "", "rule=iii alpha=0.9 alpha1=0.1": "",
		"events=Poisson alpha=100 activity-tail=3.5 activity-memory=0.5": "",
		"lifetime=0 limit=0 drift=-1 ticks=auto":                         "", "eta=0.1 imbalance=-1 cancel-decay=3": "",

		"reach=0": "reach must be a whole number from 1 to 1000, not 0", "traders=2.5": "traders must be a whole number",
		"ticks=-1": "ticks must be", "ticks=0": "ticks must be", "drift=-1.5": "from -1 to 1", "model=ising": "exclusion, maslov, bak or willmann",
		"cancel-decay=1": "unless eta is above 0", "eta=0.1 rule=ii imbalance=1": "the rule is iii, iv or v",

		"rule=6":                         `rule must be const, i, ii, iii, iv or v, not "6"`,
		"alpha=NaN":                      `alpha must be a number from 0 to 1, not "NaN"`,
		"alpha=inf":                      "alpha must be a number from 0 to 1",
		"alpha1=-1":                      "alpha1 must be",
		"eta=1e-7":                       "eta must be 0, or a number from 1e-6 to 1, not 1e-7",
		"c1=21":                          "c1 must be a number from 0 to 20",
		"rule=iii alpha1=0.5":            "alpha1 must be from 0 to 0.44",
		"activity-tail=3":                "unless events is poisson",
		"events=poisson activity-tail=2": "above 2",
		"activity-memory=0.5":            "unless activity-tail is on",
	} {
		p, err := Default(), error(nil)
		for _, pair := range strings.Fields(strings.ReplaceAll(input, "= ", "=")) {
			if name, text, _ := strings.Cut(pair, "="); err == nil {
				p, err = Lookup(name).Parse(p, text)
			}
		}
		if err == nil {
			err = p.Validate()
		}
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", input, err, want)
		}
	}
}

func TestFractionsAndDecimalCommas(t *testing.T) {
	const refused = -2
	for input, want := range map[string]float64{
		"p=1/300": 1.0 / 300, "p=1 / 4": 0.25, "p=0,5": 0.5, "p=,125": 0.125, "p=1,5e-3": 0.0015, "p=0,5/2": 0.25, "p=0/7": 0,
		"c0=12,25": 12.25, "drift=-0,5": -0.5, "drift=-1/4": -0.25, "traders=1e3/4": 250,

		"c0=1,000": refused, "c0=1,2,3": refused, "c0=1.000,5": refused, "p=0, 5": refused, "p=1/0": refused, "p=0/0": refused,
		"p=1/inf": refused, "p=1/2/3": refused, "p=/2": refused, "p=1/": refused, "alpha1=-1/1": refused, "traders=5/2": refused,
	} {
		name, text, _ := strings.Cut(input, "=")
		q := Lookup(name)
		if p, err := q.Parse(Default(), text); (err != nil) != (want == refused) || err == nil && q.Get(p) != want {
			t.Errorf("%s: got %g and %v, want %g", input, q.Get(p), err, want)
		}
	}
}

func TestAModelsZeroFieldsAreItsDefaults(t *testing.T) {
	for _, c := range []struct {
		model Model
		name  string
		want  float64
	}{{Maslov, "lifetime", 1000}, {Maslov, "limit", 0.5}, {Bak, "ticks", 101}, {Willmann, "ticks", 501}} {
		p, q := Params{Model: c.model}, Lookup(c.name)
		if q.Get(p) != c.want || q.Get(q.With(p, 0)) != 0 || p.Validate() != nil {
			t.Errorf("%s of %s is %g, and %g when set to 0", c.name, c.model, q.Get(p), q.Get(q.With(p, 0)))
		}
	}
}

func TestAutoSwingFits(t *testing.T) {
	p := Default()
	p.Alpha, p.Delta = 0.03, 0.95
	if alpha1, delta1 := p.Swings(); alpha1 != 0.03 || delta1 != 0.05 {
		t.Errorf("got %g and %g", alpha1, delta1)
	}
}

func TestKeyScales(t *testing.T) {
	p, chance := Default(), Lookup("p")
	var seen []string
	for v, ok := chance.Next(p, 1); ok; v, ok = chance.Next(p, 1) {
		p = chance.With(p, v)
		seen = append(seen, chance.Text(p))
	}
	if got := strings.Join(seen, " "); got != "0.02 0.03 0.05 0.1 0.2 0.3 0.5 1" {
		t.Errorf("p goes through %s", got)
	}
	p.Alpha = 0.445
	down, _ := Lookup("alpha").Next(p, -1)
	up, _ := Lookup("alpha").Next(p, 1)
	if down != 0.44 || up != 0.45 {
		t.Errorf("from between two stops: %g and %g", down, up)
	}
}

func TestEveryParameterHasShortWords(t *testing.T) {
	for _, q := range Table {
		if n := len(strings.Fields(q.Words)); n < 1 || n > 3 || len(q.Words) > 16 || len([]rune(q.Meaning)) > 72 {
			t.Errorf("%s: %q, %q", q.Name, q.Words, q.Meaning)
		}
	}
}
