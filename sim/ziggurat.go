package sim

import (
	"math"
	"math/rand/v2"
	"sort"
)

// ziggurat is a quick way to the very numbers of math/rand/v2's NormFloat64 or
// ExpFloat64. In Marsaglia and Tsang's method a word's high half picks a layer, and
// 98 times in 100 the number is just its low half times that layer's width. The layers
// are found by asking the library, and the other words are left to it.
type ziggurat struct {
	draw   func(*rand.Rand) float64
	signed int64 // −1, as a mask, if the low half has a sign
	layers [256]struct {
		width float64
		limit int64 // a low half of this size or more may need further words
	}
}

var normals, exponentials = surveyLayers((*rand.Rand).NormFloat64, -1), surveyLayers((*rand.Rand).ExpFloat64, 0)

func surveyLayers(draw func(*rand.Rand) float64, signed int64) *ziggurat {
	z, source := &ziggurat{draw: draw, signed: signed}, new(probe)
	random := rand.New(source)
	ask := func(layer int, low uint64) (v float64, atOnce bool) {
		*source = probe{first: uint64(layer)<<32 | low}
		return draw(random), source.taken == 1
	}
	for i := range z.layers {
		z.layers[i].width, _ = ask(i, 1)
		const grain = 1 << 16
		refused := sort.Search(grain>>-signed, func(n int) bool {
			_, atOnce := ask(i, uint64(n)*grain)
			return !atOnce
		})
		z.layers[i].limit = int64(refused-1) * grain
	}
	return z
}

// probe is a source whose first word is chosen.
type probe struct {
	first uint64
	taken int
	rest  pcg
}

func (p *probe) Uint64() uint64 {
	p.taken++
	if p.taken == 1 {
		return p.first
	}
	return p.rest.Uint64()
}

// fill draws the size of a number for each of values.
func (z *ziggurat) fill(g *generator, values *[stockSize]float64) {
	for i := 0; i < stockSize; i++ {
		source := g.source
		for ; i < stockSize; i++ {
			next := source.next()
			word := next.word()
			sign := int64(int32(word)) >> 63 & z.signed
			size, layer := int64(uint32(int64(word)^sign-sign)), &z.layers[uint8(word>>32)]
			if size >= layer.limit {
				break
			}
			values[i], source = float64(size)*layer.width, next
		}
		g.source = source
		if i < stockSize {
			values[i] = math.Abs(z.draw(g.random))
		}
	}
}
