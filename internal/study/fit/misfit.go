// Package fit compares the model with a recorded book, and searches for the
// parameters that match it best.
package fit

import (
	"cmp"
	"math"
	"slices"

	"bookscope/sim/stats"
)

// Match says which of a record's prices the model is held to.
type Match int

// The choices of prices.
const (
	All Match = iota
	Mid       // the last price is left out
)

func (match Match) holds(m *measure) bool { return match == All || !m.ofLastPrice() }

// Comparison is a record beside a run of the model.
type Comparison struct {
	// Misfit is the rms of the logarithms of the quantities' ratios.
	Misfit     float64
	Quantities []Quantity // if there are none, Misfit means nothing
	// Others are not in the misfit: H, the spread, and what the match leaves out.
	Others []Quantity
	// Partial says that the run lacks something that the record has: it is still
	// too short, or of a model without quotes.
	Partial bool

	match Match
}

// Misfit compares a run with a record, in a few microseconds. What the record
// lacks, or has none of, is left out.
func Misfit(record, model stats.Report) Comparison { return All.compare(record, model) }

func (match Match) compare(record, model stats.Report) Comparison {
	c := Comparison{match: match}
	var squares float64
	for _, m := range measures {
		counts := m.part == term && match.holds(m)
		for _, lag := range m.lags {
			recorded, has := m.read(record, m.name, lag)
			modelled, ok := m.read(model, m.name, lag)
			switch q := (Quantity{lag, recorded, modelled, m}); {
			case !has || m.part == term && recorded.Value <= 0:
			case !ok:
				c.Partial = c.Partial || counts
			case counts:
				c.Quantities, squares = append(c.Quantities, q), squares+q.residual()*q.residual()
			default:
				c.Others = append(c.Others, q)
			}
		}
	}
	c.Misfit = math.Sqrt(squares / float64(max(1, len(c.Quantities))))
	return c
}

// Rows returns all that is compared, H first.
func (c Comparison) Rows() []Quantity { return slices.Concat(c.Others, c.Quantities) }

// Worst says which term of the misfit the model matches worst, and how. It is
// empty if there is nothing to compare.
func (c Comparison) Worst() string {
	if len(c.Quantities) == 0 {
		return ""
	}
	return slices.MaxFunc(c.Quantities, byMiss).String()
}

func byMiss(a, b Quantity) int { return cmp.Compare(a.miss(), b.miss()) }

// failures returns the worst missed quantity of each kind, the worst first: those
// that the model is held to, and those that the match left out.
func (c Comparison) failures() (held, leftOut []Quantity) {
	seen := map[*measure]bool{}
	for _, q := range slices.Backward(slices.SortedStableFunc(slices.Values(c.Rows()), byMiss)) {
		if !q.missed() || seen[q.measure] {
			continue
		}
		seen[q.measure] = true
		if c.match.holds(q.measure) {
			held = append(held, q)
		} else {
			leftOut = append(leftOut, q)
		}
	}
	return held, leftOut
}

// Noise returns the misfit that the errors of the record and the run would
// leave between a book and itself.
func (c Comparison) Noise() float64 {
	var squares float64
	for _, q := range c.Quantities {
		noise := math.Hypot(q.Record.Err, q.Model.Err/q.Ratio()) / q.Record.Value
		squares += noise * noise
	}
	return math.Sqrt(squares / float64(max(1, len(c.Quantities))))
}
