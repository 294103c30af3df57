package sim

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Param is one row of the parameter table.
type Param struct {
	Name    string   // of the flag, the settings key and the JSON key
	Symbol  string   // on screen
	Words   string   // two or three, to stand beside the symbol
	Meaning string   // one plain sentence, of at most 72 characters
	Choices []string // the names of its values, unless it is a number
	Variant bool     // it belongs to a variant, and is off at 0
	Whole   bool     // it takes whole numbers alone

	raw    func(Params) float64
	put    func(*Params, float64)
	limits func(Params) limits
	used   func(Params) bool    // nil means always
	stops  []float64            // the values that keys go through
	auto   bool                 // it accepts Auto
	usual  func(Params) float64 // if set, the value that Auto stands for
	models []Model              // those that have it; nil means all
}

// limits is a closed range, perhaps with 0 allowed outside it.
type limits struct {
	lo, hi float64
	orZero bool
	text   string // completes "must be …"
}

func (l limits) hold(v float64) bool { return l.lo <= v && v <= l.hi || l.orZero && v == 0 }

// Lookup returns the parameter of that name, or nil.
func Lookup(name string) *Param {
	for _, param := range Table {
		if strings.EqualFold(param.Name, name) {
			return param
		}
	}
	return nil
}

// Used reports whether the parameter has any effect, given the others.
func (q *Param) Used(p Params) bool { return q.BelongsTo(p.Model) && (q.used == nil || q.used(p)) }

// BelongsTo reports whether a model has the parameter.
func (q *Param) BelongsTo(m Model) bool { return q.models == nil || slices.Contains(q.models, m) }

// Active reports whether the parameter is used and, for a variant, turned on.
func (q *Param) Active(p Params) bool { return q.Used(p) && (!q.Variant || q.raw(p) != 0) }

// IsSwitch reports whether the parameter is false or true.
func (q *Param) IsSwitch() bool { return slices.Contains(q.Choices, "true") }

// IsAuto reports whether the parameter is left at Auto.
func (q *Param) IsAuto(p Params) bool { return q.auto && q.raw(p) == Auto }

// Get returns the value in force; for a choice, its index.
func (q *Param) Get(p Params) float64 {
	if q.usual != nil && q.IsAuto(p) {
		return q.usual(p)
	}
	p.Alpha1, p.Delta1 = p.Swings()
	return q.raw(p)
}

// With returns p with the parameter set to v. It does not validate.
func (q *Param) With(p Params, v float64) Params {
	q.put(&p, v)
	return p
}

// From returns p with the parameter as it is in other, Auto included.
func (q *Param) From(p, other Params) Params { return q.With(p, q.raw(other)) }

// Text returns the value in force as Parse reads it.
func (q *Param) Text(p Params) string {
	if q.Choices != nil {
		return q.Choices[int(q.raw(p))]
	}
	if q.Whole {
		return strconv.FormatFloat(q.Get(p), 'f', -1, 64)
	}
	return formatNumber(q.Get(p))
}

// Literal returns Text as JSON and TOML write it, with a name in quotes.
func (q *Param) Literal(p Params) string {
	if q.Choices != nil && !q.IsSwitch() {
		return strconv.Quote(q.Text(p))
	}
	return q.Text(p)
}

// Accepts describes the values that the parameter may take, given the others.
func (q *Param) Accepts(p Params) string { return q.limits(p).text }

// Parse returns p with the parameter read from text, such as 0.5, 0,5 or 1/2. It checks
// the form alone, since ranges depend on other parameters: Validate once all are in.
func (q *Param) Parse(p Params, text string) (Params, error) {
	v, ok := q.read(strings.ToLower(strings.TrimSpace(text)))
	if !ok {
		return p, &RangeError{q, strconv.Quote(text), q.Accepts(p)}
	}
	return q.With(p, v), nil
}

func (q *Param) read(text string) (float64, bool) {
	if q.Choices != nil {
		i := slices.Index(q.Choices, text)
		if n, err := strconv.Atoi(text); err == nil && n >= 0 && n < len(q.Choices) {
			i = n
		}
		return float64(i), i >= 0
	}
	switch {
	case q.auto && text == "auto":
		return Auto, true
	case q.Variant && text == "off":
		return 0, true
	}
	v, ok := readNumber(text)
	if top, bottom, found := strings.Cut(text, "/"); found {
		divisor, read := readNumber(bottom)
		v, ok = readNumber(top)
		v, ok = v/divisor, ok && read && divisor > 0 && !math.IsInf(divisor, 0)
	}
	if v == 0 { // which may be -0
		return 0, ok
	}
	return v, ok && (v > 0 || v < 0 && q.stops[0] < 0) && (!q.Whole || v == math.Floor(v))
}

// decimalComma matches a number whose comma cannot be a thousands mark.
var decimalComma = regexp.MustCompile(`^[-+]?(0?,\d+|\d+,\d{1,2})(e[-+]?\d+)?$`)

func readNumber(text string) (float64, bool) {
	text = strings.TrimSpace(text)
	if decimalComma.MatchString(text) {
		text = strings.Replace(text, ",", ".", 1)
	}
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil
}

// Next returns the value one key press up (dir > 0) or down from the present
// one, and false at the end of the range.
func (q *Param) Next(p Params, dir int) (float64, bool) {
	v, stops := q.Get(p), q.stopsWithin(p)
	i, found := slices.BinarySearch(stops, v)
	switch {
	case dir < 0:
		i--
	case found:
		i++
	}
	if i < 0 || i >= len(stops) {
		return v, false
	}
	return stops[i], true
}

// Position says where the value lies along the key scale, from 0 to 1.
func (q *Param) Position(p Params) float64 {
	stops := q.stopsWithin(p)
	i, _ := slices.BinarySearch(stops, q.Get(p))
	return min(1, float64(i)/float64(max(1, len(stops)-1)))
}

// At is the inverse of Position.
func (q *Param) At(p Params, position float64) float64 {
	stops := q.stopsWithin(p)
	return stops[int(math.Round(min(1, max(0, position))*float64(len(stops)-1)))]
}

func (q *Param) stopsWithin(p Params) []float64 {
	l := q.limits(p)
	above, found := slices.BinarySearch(q.stops, l.hi)
	if found {
		above++
	}
	below, _ := slices.BinarySearch(q.stops, min(0, l.lo))
	return q.stops[below:above]
}

// formatNumber writes the shortest text that reads back as v.
func formatNumber(v float64) string {
	return shortExponent.Replace(strconv.FormatFloat(v, 'g', -1, 64))
}

var shortExponent = strings.NewReplacer("e-0", "e-", "e+0", "e", "e+", "e")

// tidy removes binary noise, so that 1 − 0.9 is 0.1.
func tidy(v float64) float64 { return math.Round(v*1e12)/1e12 + 0 } // + 0, for -0

// Names returns the name of every parameter.
func Names() []string {
	names := make([]string, len(Table))
	for i, param := range Table {
		names[i] = param.Name
	}
	return names
}
