package sim

import (
	"math"
	"math/rand/v2"
	"testing"
)

// A seed's run rests on these being the library's numbers, and on their taking as many words.
func TestQuickDrawsAreThoseOfTheLibrary(t *testing.T) {
	g, library := generator{source: pcg{1, 2}}, rand.New(rand.NewPCG(1, 2))
	g.rebind()
	var values [stockSize]float64
	for range 5000 {
		for _, z := range []*ziggurat{normals, exponentials} {
			z.fill(&g, &values)
			for _, got := range values {
				if want := math.Abs(z.draw(library)); got != want {
					t.Fatalf("got %v, not %v", got, want)
				}
			}
		}
		if got, want := g.source.Uint64(), library.Uint64(); got != want {
			t.Fatalf("got the word %x, not %x", got, want)
		}
	}
}

func TestExpHasThirteenDigits(t *testing.T) {
	for x := -699.0; x < 700; x += 0.0137 {
		if got, want := exp(x), math.Exp(x); !(math.Abs(got-want) < 2e-13*want) || exp(0) != 1 {
			t.Fatalf("exp(%g) = %g, not %g", x, got, want)
		}
	}
}
