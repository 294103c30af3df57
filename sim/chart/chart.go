// Package chart describes plots as data: axes and series. One description feeds
// the terminal, the image files and CSV.
package chart

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"bookscope/sim/stats"
)

// Role says where a series comes from, and so how it is drawn.
type Role int

// The roles.
const (
	Book     Role = iota // measured on the book on screen
	Long                 // measured on the long run
	Exact                // exact theory
	Paper                // a formula of the paper
	Measured             // one of several measured cases in a figure
	Pinned               // a long run that the user kept
	Real                 // real prices
	Guide                // a reference line
)

// Series is one curve of a plot.
type Series struct {
	Label  string
	Role   Role
	Case   int // tells apart cases of a figure, and pins
	Form   int // tells apart formulas of the paper for one case
	Points stats.Curve

	Settings string // its parameters and seed, for a file of numbers
	Settling bool   // its book has not yet forgotten its start, so its points have no errors
}

// Axis describes one axis. Its range follows the data, and covers Include.
type Axis struct {
	Label   string
	Log     bool
	Include []float64

	held Range // if set, the range, whatever the data do
}

// shows reports whether the axis has a place for v.
func (a Axis) shows(v float64) bool { return !a.Log || v > 0 }

func (a *Axis) include(v float64) { a.Include = append(slices.Clone(a.Include), v) }

// Scale maps a value to a position that is linear along the axis.
func (a Axis) Scale(v float64) float64 {
	if a.Log {
		return math.Log10(v)
	}
	return v
}

// Mark points at one x.
type Mark struct {
	X     float64
	Label string
}

// Fill asks for the leading curve to be drawn as an area about a level.
type Fill struct {
	Level        float64
	Label        string // of the level
	Above, Below string // what each side means
}

// Reading is what a plot shows, in words and numbers taken from its data.
type Reading struct {
	Headline string // the result, in about 25 characters: "H peaks at 0.87"
	Detail   string // goes on from it: " near τ = 16; a random walk beyond τ ≈ 1000". It may be cut at a semicolon.
	Theory   string // how the data agree with exact theory, if there is any
}

func (r Reading) String() string { return r.Headline + r.Detail }

// AddCase adds the reading of one of a figure's cases. Any that disagrees with
// theory speaks for them all.
func (r *Reading) AddCase(label string, one Reading) {
	if text := label + ": " + lowerFirst(one.Headline); r.Headline == "" {
		r.Headline, r.Theory = text, one.Theory
	} else {
		r.Detail += "; " + text
	}
	if r.Theory == matches && one.Theory != "" {
		r.Theory = one.Theory
	}
}

// Plot is one plot.
type Plot struct {
	Name    string // for file names
	Title   string
	Caption string // one plain sentence on what to see
	Note    string // why something is missing, or a fitted value
	Reading Reading
	X, Y    Axis
	Series  []Series
	Mark    Mark  // if it has a label
	Fill    Fill  // if it has a label
	Under   *Plot // a companion on the same x axis, shown where there is room
	Origin  Origin
}

// Origin says what an exported page rests on. Its zero value says nothing.
type Origin struct {
	Steps      int64
	Unfinished bool
	Command    string // that makes it again
}

// IsFigure reports whether the plot sets several measured cases side by side.
func (p *Plot) IsFigure() bool {
	return slices.ContainsFunc(p.Series, func(s Series) bool { return s.Role == Measured })
}

// Leader returns the index of the series that the plot is about, or −1 if it
// has none, as a figure has not.
func (p *Plot) Leader() int {
	for _, role := range []Role{Measured, Long, Book, Exact, Real, Pinned, Paper} {
		if i := slices.IndexFunc(p.Series, func(s Series) bool { return s.Role == role }); i >= 0 && role != Measured {
			return i
		} else if i >= 0 {
			break
		}
	}
	return -1
}

// AddSeed completes the Settings of the model's series.
func (p *Plot) AddSeed(seed uint64) {
	for ; p != nil; p = p.Under {
		for i, s := range p.Series {
			if s.Role == Book || s.Role == Long || s.Role == Measured {
				p.Series[i].Settings += fmt.Sprintf(", seed %d", seed)
			}
		}
	}
}

// Add appends a series, less the points that the axes cannot show.
func (p *Plot) Add(s Series) {
	s.Points = keep(s.Points, func(pt stats.Point) bool { return p.X.shows(pt.X) && p.Y.shows(pt.Y) })
	if len(s.Points) > 0 {
		p.Series = append(p.Series, s)
	}
}

func keep(c stats.Curve, wanted func(stats.Point) bool) stats.Curve {
	kept := make(stats.Curve, 0, len(c))
	for _, p := range c {
		if wanted(p) {
			kept = append(kept, p)
		}
	}
	return kept
}

// Range is an interval of scaled positions, with Lo < Hi.
type Range struct{ Lo, Hi float64 }

// Ranges returns the extent of the plot. Guides do not widen it.
func (p *Plot) Ranges() (x, y Range) {
	x, y = p.X.least(), p.Y.least()
	for _, s := range p.Series {
		if s.Role == Guide {
			continue
		}
		for _, pt := range s.Points {
			x.cover(p.X.Scale(pt.X))
			y.cover(p.Y.Scale(pt.Y))
		}
	}
	return cmp.Or(p.X.held, x.proper()), cmp.Or(p.Y.held, y.proper())
}

func (a Axis) least() Range {
	r := Range{math.Inf(1), math.Inf(-1)}
	for _, v := range a.Include {
		r.cover(a.Scale(v))
	}
	return r
}

func (r *Range) cover(v float64) { r.Lo, r.Hi = min(r.Lo, v), max(r.Hi, v) }

func (r Range) proper() Range {
	switch {
	case r.Lo > r.Hi:
		return Range{0, 1}
	case r.Hi-r.Lo < 1e-9:
		return Range{r.Lo, r.Lo + 1}
	}
	return r
}

// Stop returns the x of a point: the one nearest to x, or so many points to the
// right or left of that. It reports false if the plot has none.
func (p *Plot) Stop(x float64, moves int) (float64, bool) {
	var xs []float64
	for _, s := range p.Series {
		for _, pt := range s.Points {
			if s.Role != Guide {
				xs = append(xs, pt.X)
			}
		}
	}
	if len(xs) == 0 {
		return 0, false
	}
	slices.Sort(xs)
	xs = slices.Compact(xs)
	i, _ := slices.BinarySearch(xs, x)
	if i == len(xs) || i > 0 && x-xs[i-1] < xs[i]-x {
		i--
	}
	return xs[max(0, min(i+moves, len(xs)-1))], true
}

// RoundUp returns the least of 1, 2, 5, 10, 20, … and their tenths that is at least v > 0.
func RoundUp(v float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(v))))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= v {
			return digit * power
		}
	}
	return 10 * power
}
