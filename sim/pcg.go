package sim

import "math/bits"

// pcg gives the very words of math/rand/v2's PCG (O'Neill's PCG-DXSM). As a value
// whose steps are inlined, it can stay in registers through a loop. That matters
// most in WebAssembly, where calls are dear.
type pcg struct{ hi, lo uint64 }

// next is a linear congruential step on 128 bits.
func (p pcg) next() pcg {
	const (
		mulHi, mulLo = 2549297995355413924, 4865540595714422341
		incHi, incLo = 6364136223846793005, 1442695040888963407
	)
	carry, lo := bits.Mul64(p.lo, mulLo)
	lo += incLo
	return pcg{p.hi*mulLo + (p.lo*mulHi + incHi + carry + bit(lo < incLo)), lo}
}

func (p pcg) word() uint64 {
	w := (p.hi ^ p.hi>>32) * 0xda942042e4dd58b5
	return (w ^ w>>48) * (p.lo | 1)
}

// Uint64 returns the next word.
func (p *pcg) Uint64() uint64 {
	*p = p.next()
	return p.word()
}
