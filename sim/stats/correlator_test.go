package stats

import (
	"math/rand/v2"
	"testing"
)

func TestOnePassGivesTheProductsAtEveryLag(t *testing.T) {
	random, x := rand.New(rand.NewPCG(1, 2)), make([]float32, maxCorrelationLag+99)
	for i := range x {
		x[i] = float32(random.IntN(21) - 10)
	}
	got := atEveryLag(x)
	for k, lag := range correlationLags {
		var want float32
		for i := maxCorrelationLag; i < len(x); i++ {
			want += x[i] * x[i-lag]
		}
		if got[k] != want {
			t.Errorf("at τ = %d: %g, not %g", lag, got[k], want)
		}
	}
}
