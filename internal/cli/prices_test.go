package cli

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"bookscope/internal/study/trend"
	"bookscope/sim/stats"
)

// twoWalks has two series in turn, under the labels that name writes.
func twoWalks(name func(i int) string) string {
	random, prices, file := rand.New(rand.NewPCG(1, 2)), [2]float64{200, 300}, "step,kind,close\n"
	for i := range 600 {
		prices[i%2] += random.NormFloat64()
		file += fmt.Sprintf("%d,%s,%.2f\n", i, name(i), prices[i%2])
	}
	return file
}

func TestWhereKeepsOneSeries(t *testing.T) {
	file := twoWalks(func(i int) string { return []string{"oil", "gas"}[i%2] })
	if r := call(t, file, "prices - --json"); r.code != 1 || !strings.Contains(r.err, "--where kind=oil") {
		t.Errorf("exit %d: %s", r.code, r.err)
	}
	d := decode(t, file, "prices - --where kind=oil")
	// H(1) of 300 steps has an error of 0.04.
	if h := d.Curves[stats.Hurst][0].Y; h < 0.38 || h > 0.62 || len(d.Warnings) > 0 {
		t.Errorf("H(1) is %g, with %q", h, d.Warnings)
	}
	if _, ok := d.Values[trend.Name]; !ok {
		t.Errorf("no verdict on trends in %v", d.Values)
	}
	if r := call(t, file, "prices - --where oil"); r.code != 2 {
		t.Errorf("a --where without a column exits %d", r.code)
	}
}

func TestAnImpossibleHIsExplained(t *testing.T) {
	d := decode(t, twoWalks(func(int) string { return "oil" }), "prices -")
	if said := strings.Join(d.Warnings, "\n"); !strings.Contains(said, "outside 0 to 1") || strings.Contains(said, "--returns") {
		t.Errorf("got %q", said)
	}
}
