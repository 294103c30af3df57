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
