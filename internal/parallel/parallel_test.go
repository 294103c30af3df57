package parallel

import (
	"errors"
	"math"
	"runtime"
	"sync/atomic"
	"testing"
)

func TestResultsAreUsedInOrderUntilAnError(t *testing.T) {
	const last = 500
	var used atomic.Int64
	enough := errors.New("enough")
	err := InOrder(math.MaxInt, func(i int) func() error {
		if ahead := i - int(used.Load()); ahead > 4*Count() {
			t.Errorf("%d began %d ahead", i, ahead)
		}
		for range 1000 * (i % 50 / 49) { // now and then one is slow
			runtime.Gosched()
		}
		return func() error {
			if want := used.Add(1) - 1; int64(i) != want {
				t.Errorf("used %d in place of %d", i, want)
			}
			if i == last {
				return enough
			}
			return nil
		}
	})
	if !errors.Is(err, enough) || used.Load() != last+1 {
		t.Errorf("got %v after %d", err, used.Load())
	}
}
