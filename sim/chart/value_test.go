package chart

import (
	"testing"

	"bookscope/sim"
)

func TestAFractionIsShownToSixDigits(t *testing.T) {
	for p, want := range map[float64]string{1.0 / 300: "0.00333333", 0.0125: "0.0125"} {
		if got := Value(sim.Lookup("p"), sim.Params{P: p}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
