package sim

import (
	"math"
	"math/rand/v2"
	"testing"
)

// Every value of a lane is tried, among random neighbours. Only the value at
// which the fraction decides is sampled, and is held to five standard errors.
func TestEachEventHasItsOwnChance(t *testing.T) {
	const samples = 4000
	random := rand.New(rand.NewPCG(1, 2))
	for _, chances := range [][lanes]float64{{0, 1, 0.5, 0.44, 0.001, 0.999}, {1, 1, 1, 0, 1, 1}, {0.3, 1e-9, 0, 0.68, 1, 0.0005}} {
		var o odds
		o.set(&chances)
		for lane, want := range chances {
			var total float64
			for digits := range uint64(laneUnit) {
				tries := 8
				if digits == uint64(laneUnit-1-int(want*laneUnit)) {
					tries = samples
				}
				for range tries {
					word := random.Uint64()&^((laneUnit-1)<<(lane*laneWidth)) | digits<<(lane*laneWidth)
					d, sure := toss(word, o.low, o.high)
					if !sure {
						d = o.settle(word, random)
					}
					if d%depositFront != decisions(word>>62) || d > 255 {
						t.Fatalf("%x gives the decisions %b", word, d)
					}
					total += float64(bit(d.has(depositFront<<lane))) / float64(tries)
				}
			}
			if _, f := math.Modf(want * laneUnit); math.Abs(total-want*laneUnit) > 5*math.Sqrt(f*(1-f)/samples)+1e-9 {
				t.Errorf("lane %d of %v has the chance %g", lane, chances, total/laneUnit)
			}
		}
	}
}

// The mean and the variance are each held to five standard errors.
func TestPoissonCountsOfAnySize(t *testing.T) {
	const n = 4000
	e := New(Default(), 1, 0)
	var law poissonLaw
	for _, mean := range []float64{0, 0.01, 3, 99.9, 100, 2500} {
		var sum, squares float64
		for range n {
			excess := -mean
			for range law.split(mean) {
				for left := law.part(uniform(e.source.Uint64())); left.more(); left = left.next() {
					excess++
				}
			}
			sum, squares = sum+excess, squares+excess*excess
		}
		if math.Abs(sum/n) > 5*math.Sqrt(mean/n) || math.Abs(squares/n-mean) > 5*math.Sqrt((mean+2*mean*mean)/n) {
			t.Errorf("a mean of %g gives %g, with variance %g", mean, mean+sum/n, squares/n)
		}
	}
}
