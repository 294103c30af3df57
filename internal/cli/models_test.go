package cli

import (
	"os"
	"strings"
	"testing"

	"bookscope/sim"
	"bookscope/sim/stats"
)

func TestEveryModelRunsAndNamesItsOwnParameters(t *testing.T) {
	for model, ticks := range map[string]string{"maslov": "", "bak": "101", "willmann": "501"} {
		d := decode(t, "", "run --steps 3000 --model "+model)
		if string(d.Params["model"]) != `"`+model+`"` || string(d.Params["ticks"]) != ticks || d.Params["alpha"] != nil {
			t.Errorf("%s: %s", model, d.Params)
		}
		if d.Values[stats.Trades] == 0 || len(d.Curves[stats.MSDLast]) != 8 || d.Exact != nil || d.Paper != nil {
			t.Errorf("%s: %v, and %d exact curves", model, d.Values, len(d.Exact))
		}
	}
}

// JSON has no NaN, so a run that decodes has none.
func TestEveryCornerOfTheCitedModelsRuns(t *testing.T) {
	for _, model := range sim.Models()[1:] {
		lines, p := []string{"run --steps 40 --burn 5 --model " + model.String()}, sim.Params{Model: model}
		for _, q := range sim.Table {
			if !q.BelongsTo(model) || q.BelongsTo(sim.Exclusion) {
				continue
			}
			var longer []string
			for _, line := range lines {
				for _, end := range []float64{0, 1} {
					longer = append(longer, line+" --"+q.Name+"="+q.Text(q.With(p, q.At(p, end))))
				}
			}
			lines = longer
		}
		for _, line := range lines {
			if d := decode(t, "", line); d.Steps != 40 || len(d.Curves[stats.MSDLast]) == 0 {
				t.Errorf("%s: %+v", line, d)
			}
		}
	}
}

func TestRunAndTheoryGiveTheShapeOfH(t *testing.T) {
	d := decode(t, "", "run --steps 1e6")
	for _, name := range []stats.Name{stats.HurstPeak, stats.HurstPeakLag, stats.Crossover} {
		if got, exact := d.Values[name], d.ExactValues[name]; exact == 0 || max(got-exact, exact-got) > 4*d.Errors[name] {
			t.Errorf("%s is %g ± %g, exact %g", name, got, d.Errors[name], exact)
		}
	}
	if peak, ok := decode(t, "", "theory --preset balanced").Values[stats.HurstPeak]; ok {
		t.Errorf("constant rates have a peak of %g", peak)
	}
}

func TestFigureOfTheModels(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "figure models --steps 1000 -o . --format csv")
	text, err := os.ReadFile("models.csv")
	for _, want := range []string{",exclusion,32,", ",maslov,32,", ",bak,32,", ",willmann,32,", "published H = ¼,32,0.25,", "published H = ⅔,32,0.666"} {
		if !strings.Contains(string(text), want) {
			t.Errorf("no %q: %v", want, err)
		}
	}
}
