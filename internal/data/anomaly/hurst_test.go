package anomaly

import (
	"strings"
	"testing"

	"bookscope/sim/stats"
)

func TestImpossibleH(t *testing.T) {
	for p, want := range map[stats.Point]string{
		{X: 2, Y: -8.2, Err: 0.1}: "H(2) is -8.20",
		{X: 2, Y: 1.4, Err: 0.1}:  "H(2) is 1.40",
		{X: 2, Y: -0.2, Err: 0.1}: "",
		{X: 2, Y: 1, Err: 0}:      "",
	} {
		if got := ImpossibleH(stats.Curve{{X: 1, Y: 0.5, Err: 0.01}, p}); !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%v: got %q, want %q", p, got, want)
		}
	}
}
