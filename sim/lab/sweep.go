package lab

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// MaxPoints is the size of the largest sweep.
const MaxPoints = 1_000_000

// Variation is a parameter and the values that a sweep gives it.
type Variation struct {
	Param *sim.Param
	count int
	value func(i int) float64
	log   bool
}

// Values returns the values in the order in which they are measured.
func (v Variation) Values() []float64 {
	values := make([]float64, v.count)
	for i := range values {
		values[i] = v.value(i)
	}
	return values
}

// Log reports whether the values suit a logarithmic axis: they are a log range,
// or a list that spans a factor of 50 or more.
func (v Variation) Log() bool { return v.log }

var errVariationForm = errors.New("write NAME=FROM:TO:COUNT, NAME=FROM:TO:COUNT:log or NAME=A,B,C")

// ParseVariation reads NAME=FROM:TO:COUNT[:log] or NAME=A,B,C.
func ParseVariation(text string) (Variation, error) {
	name, spec, found := strings.Cut(text, "=")
	if !found {
		return Variation{}, errVariationForm
	}
	param := sim.Lookup(strings.TrimSpace(name))
	if param == nil {
		return Variation{}, fmt.Errorf("the name must be one of %s", strings.Join(sim.Names(), ", "))
	}
	if strings.Contains(spec, ":") {
		return parseRange(param, strings.Split(spec, ":"))
	}
	values, err := parseValues(param, strings.Split(spec, ","))
	if err != nil {
		return Variation{}, err
	}
	least := slices.Min(values)
	return Variation{param, len(values), func(i int) float64 { return values[i] }, least > 0 && slices.Max(values) >= 50*least}, nil
}

func parseValues(param *sim.Param, texts []string) ([]float64, error) {
	var values []float64
	for _, text := range texts {
		p, err := param.Parse(sim.Default(), text)
		if err != nil {
			return nil, err
		}
		v := param.Get(p)
		if param.IsAuto(p) {
			v = sim.Auto
		}
		values = append(values, v)
	}
	return values, nil
}

func parseRange(param *sim.Param, parts []string) (Variation, error) {
	logarithmic := len(parts) == 4 && strings.EqualFold(parts[3], "log")
	if len(parts) != 3 && !logarithmic {
		return Variation{}, errVariationForm
	}
	ends, err := parseValues(param, parts[:2])
	if err != nil {
		return Variation{}, err
	}
	count, err := strconv.ParseFloat(parts[2], 64)
	from, to := ends[0], ends[1]
	switch {
	case err != nil || count < 1 || count > MaxPoints || count != math.Floor(count):
		return Variation{}, errors.New("COUNT must be a whole number from 1 to a million")
	case param.IsAuto(param.With(sim.Default(), min(from, to))):
		return Variation{}, errors.New("a range needs numbers at its ends; auto can stand in a list")
	case logarithmic && (from <= 0 || to <= 0):
		return Variation{}, errors.New("a log range must lie above 0")
	case param.Choices != nil && (logarithmic || count != math.Abs(to-from)+1):
		return Variation{}, fmt.Errorf("list the values, as in %s=%s", param.Name, strings.Join(param.Choices, ","))
	}
	variation := Variation{param, int(count), func(i int) float64 {
		if i == 0 {
			return from
		}
		share := float64(i) / (count - 1)
		v := from + share*(to-from)
		if logarithmic {
			v = from * math.Pow(to/from, share)
		}
		switch {
		case param.Whole:
			return math.Round(v)
		case !logarithmic && math.Abs(v) < 1e-12*math.Abs(to-from) && from*to < 0: // rounding has missed 0
			return 0
		}
		// Twelve digits turn 0.30000000000000004 into the 0.3 that was meant.
		return text.Round(v, 12)
	}, logarithmic}
	if param.Whole && len(slices.Compact(variation.Values())) < variation.count {
		return Variation{}, fmt.Errorf("%s takes whole numbers, and this range would repeat some; lower COUNT", param.Name)
	}
	return variation, nil
}

// Sweep is a grid of measurements. The last variation changes fastest.
type Sweep struct {
	Base sim.Params
	Vary []Variation
	Job  func(sim.Params) Job // says how to measure a point
}

// Points returns the size of the grid.
func (s Sweep) Points() int64 {
	n := int64(1)
	for _, v := range s.Vary {
		n *= int64(v.count)
	}
	return n
}

func (s Sweep) at(point int) sim.Params {
	p := s.Base
	for i := len(s.Vary) - 1; i >= 0; i-- {
		v := s.Vary[i]
		p, point = v.Param.With(p, v.value(point%v.count)), point/v.count
	}
	return p
}

// Validate checks the size of the grid and every point of it.
func (s Sweep) Validate() error {
	if n := s.Points(); n > MaxPoints {
		return fmt.Errorf("%d points are more than a million; lower a COUNT", n)
	}
	for i := range int(s.Points()) {
		if err := s.at(i).Validate(); err != nil {
			return err
		}
	}
	return nil
}

// Run measures shard k of n, counted from 1, and emits its points in order.
// Shards are consecutive parts of the grid, and a point's result is the same in
// any of them.
func (s Sweep) Run(ctx context.Context, k, n int64, progress *Progress, emit func(sim.Params, stats.Report) error) error {
	from, to := int(s.Points()*(k-1)/n), int(s.Points()*k/n)
	return measureEach(ctx, to-from, func(i int) Job { return s.Job(s.at(from + i)) }, progress,
		func(i int, r stats.Report) error { return emit(s.at(from+i), r) })
}
