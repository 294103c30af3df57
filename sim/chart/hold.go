package chart

import (
	"math"
	"slices"
)

// Hold keeps a plot's axes still while its run converges. They start with room
// to spare, and move only if a curve would leave them. Its zero value is ready.
type Hold struct {
	x, y  Range
	under *Hold
}

// Apply fixes the ranges of the latest version of the plot. The book on screen
// is too noisy to have a say once there is any other curve.
func (h *Hold) Apply(p *Plot) {
	steady := *p
	steady.Series = slices.DeleteFunc(slices.Clone(p.Series), func(s Series) bool { return s.Role == Book || s.Role == Guide })
	if len(steady.Series) > 0 {
		x, y := steady.Ranges()
		spare := 0.1
		if p.Fill.Label != "" {
			y, spare = steady.filled(), 0
		}
		h.x.widen(x, p.X, 0.4)
		h.y.widen(y, p.Y, spare)
	}
	p.X.held, p.Y.held = h.x, h.y
	if p.Under != nil {
		if h.under == nil {
			h.under = new(Hold)
		}
		h.under.Apply(p.Under)
	}
}

// filled returns the range of an area: what its points are sure to reach, in
// steps of half the level below, and of a tenth above.
func (p *Plot) filled() Range {
	r, step := p.Y.least(), p.Fill.Level/2
	for _, s := range p.Series {
		for _, pt := range s.Points {
			r.Lo = min(r.Lo, step*math.Floor((pt.Y+3*pt.Err)/step+0.1))
			r.Hi = max(r.Hi, min(2*p.Fill.Level, step/5*math.Ceil((pt.Y-3*pt.Err)/(step/5))))
		}
	}
	return r
}

// widen makes r cover the needed range, with a share of its span to spare at an
// end that the data set.
func (r *Range) widen(needed Range, axis Axis, spare float64) {
	fixed, span := axis.least(), needed.Hi-needed.Lo
	below := min(spare, 0.1)
	if axis.Log {
		spare, below = spare/4, 0
	}
	if *r == (Range{}) {
		*r = Range{math.Inf(1), math.Inf(-1)}
	}
	slack := span / 50 // less than a dot
	if needed.Lo < r.Lo-slack {
		if r.Lo = fixed.Lo; needed.Lo < fixed.Lo-slack {
			r.Lo = needed.Lo - below*span
		}
	}
	if needed.Hi > r.Hi+slack {
		if r.Hi = fixed.Hi; needed.Hi > fixed.Hi+slack {
			r.Hi = needed.Hi + spare*span
		}
	}
}
