// Package sim is the exclusion particle model of a limit order book, after
// Challet and Stinchcombe: bids and asks on a price lattice, at most one to a
// tick, placed, cancelled and traded at rates that change now and then. It
// also holds the three models that their paper cites.
//
// The package has no terminal, files or goroutines. One step is in step.go.
package sim

import (
	"fmt"
	"math"
)

// Placement is the law of the distance at which a new order lands.
type Placement int

// The placement laws.
const (
	Gaussian Placement = iota
	Flat               // uniform, with the Gaussian's rms
	Power              // a power law behind the best, Gaussian towards the spread
)

// Auto is the value of Alpha1 or Delta1 that stands for 0.1, or the most that fits.
const Auto = -1

// None stands for 0 in a field of Params where 0 stands for the default.
const None = -math.MaxFloat64

// Params are the model's parameters. Table describes each of them.
type Params struct {
	Rule           Rule
	Alpha, Delta   float64
	Alpha1, Delta1 float64
	P              float64
	Bulk           float64
	Eta            float64
	C0, C1         float64

	Wall           bool
	Poisson        bool
	ActivityTail   float64 // γ; 0 is off
	ActivityMemory float64 // κ; 0 is off
	Placement      Placement
	CancelDecay    float64 // ν; 0 is off
	Imbalance      float64 // g; 0 is off
	Fleeting       float64 // f; 0 is off

	// The fields above are the exclusion model's, and those below the others'.
	// In those, 0 stands for the default: read them with Param.Get.
	Model                  Model
	Lifetime, Limit, Reach float64 // Maslov
	Traders, Drift         float64 // Bak
	Ticks                  float64 // Bak and Willmann
	Renewal                float64 // Willmann
}

// Default returns the parameters that the program starts with.
func Default() Params {
	return Params{Rule: RuleIV, Alpha: 0.44, Delta: 0.5, Alpha1: Auto, Delta1: Auto, P: 0.01, Bulk: 0.5}
}

// Dense reports whether the book stays full on both sides of the spread, with
// at most one event of each kind in a step and no fleeting orders: the case that theory solves.
func (p Params) Dense() bool {
	return p.Model == Exclusion && p.C0 == 0 && p.C1 == 0 && p.Eta == 0 && !p.Wall && !p.Poisson && p.Fleeting == 0
}

// Settles reports whether the spread is sure to reach a stationary state: the
// book is dense, and α < δ holds for the rates themselves, not just on average.
func (p Params) Settles() bool { return p.Dense() && p.Alpha < p.Delta && !p.Rule.Redraws() }

// Swings returns α₁ and δ₁ with Auto resolved.
func (p Params) Swings() (alpha1, delta1 float64) {
	return p.swing(p.Alpha, p.Alpha1), p.swing(p.Delta, p.Delta1)
}

func (p Params) swing(rate, given float64) float64 {
	if given == Auto {
		return min(0.1, p.widestSwing(rate))
	}
	return given
}

// widestSwing is the largest swing that keeps rate ± swing a legal rate.
func (p Params) widestSwing(rate float64) float64 {
	return min(rate, tidy(p.maxRate()-rate))
}

func (p Params) maxRate() float64 {
	if p.Poisson {
		return 100
	}
	return 1
}

// RangeError says that a parameter has a value that it does not accept.
type RangeError struct {
	Param   *Param
	Got     string
	Accepts string
}

func (e *RangeError) Error() string {
	return fmt.Sprintf("%s must be %s, not %s", e.Param.Name, e.Accepts, e.Got)
}

// Validate returns a *RangeError for the first parameter that is out of range.
func (p Params) Validate() error {
	for _, param := range Table {
		v := param.raw(p)
		if param.auto && v == Auto {
			continue
		}
		if limits := param.limits(p); !limits.hold(v) || param.Whole && v != math.Floor(v) {
			return &RangeError{param, formatNumber(v), limits.text}
		}
	}
	return nil
}
