package live

import (
	"cmp"
	"errors"
	"fmt"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

// Has reports whether the model on screen has a parameter, and says so if not.
func (s *Session) Has(q *sim.Param) bool {
	if model := s.Book.Params.Model; !q.BelongsTo(model) {
		s.Message = fmt.Sprintf("The model %s has no %s. %s goes on to the paper's model.", model, q.Symbol, Key("next-model"))
		return false
	}
	return true
}

// NextModel goes round the models.
func (s *Session) NextModel() {
	models := sim.Models()
	s.SetModel(models[Around(int(s.Book.Params.Model), 1, len(models))])
}

// SetModel opens a new book of a model.
func (s *Session) SetModel(model sim.Model) {
	q := sim.Lookup("model")
	s.Set(q, q.With(s.Book.Params, float64(model)))
}

// Nudge moves a parameter one place along its scale.
func (s *Session) Nudge(q *sim.Param, dir int) {
	p := s.Book.Params
	v, ok := s.nextStop(q, dir)
	switch {
	case ok:
		s.Set(q, q.With(p, v))
	case q.Variant && q.Choices == nil && dir > 0:
		s.Message = fmt.Sprintf("The keys take %s as far as %s. Type a value to go further.", q.Symbol, q.Text(p))
	default:
		s.Message = fmt.Sprintf("%s stops at %s: it must be %s.", q.Symbol, chart.Value(q, p), q.Accepts(p))
	}
}

// nextStop is Param.Next with one more stop: the last value off the scale that the keys
// led away from. So a key and its opposite always come back to the same value.
func (s *Session) nextStop(q *sim.Param, dir int) (float64, bool) {
	p := s.Book.Params
	now := q.Get(p)
	v, ok := q.Next(p, dir)
	if kept, has := s.between[q]; has && cmp.Compare(kept, now) == dir && (!ok || cmp.Compare(v, kept) == dir) && q.With(p, kept).Validate() == nil {
		return kept, true
	}
	if back, _ := q.Next(q.With(p, v), -dir); ok && back != now && q.Choices == nil {
		if s.between == nil {
			s.between = map[*sim.Param]float64{}
		}
		s.between[q] = now
	}
	return v, ok
}

// Set puts p in force, which differs from the present parameters in q, or says
// why it cannot and reports false.
func (s *Session) Set(q *sim.Param, p sim.Params) bool {
	old := s.Book.Params
	var bad *sim.RangeError
	for errors.As(p.Validate(), &bad) {
		switch other := bad.Param; {
		case other == q:
			s.Message = fmt.Sprintf("%s must be %s, not %s.", q.Symbol, bad.Accepts, bad.Got)
			return false
		case other.Used(old):
			s.Message = fmt.Sprintf("%s stops at %s: %s %s would not fit. Change %[3]s first.",
				q.Symbol, chart.Value(q, old), other.Symbol, chart.Value(other, old))
			return false
		default: // a swing left over from earlier, which is not on screen to be mended
			p = other.From(p, sim.Default())
		}
	}
	if p.Rule != old.Rule {
		s.Message = fmt.Sprintf("Rule %s: %s", p.Rule, p.Rule.Meaning())
	}
	switch {
	case p.Model != old.Model:
		s.willChange(true)
		s.open(p, s.Book.Seed)
		s.Message = text.Sentence(p.Model.Meaning())
	case p != old:
		s.willChange(false)
		s.send(setParams(p))
	}
	return true
}

// Reverse turns the trend round by hand.
func (s *Session) Reverse() {
	if _, ok := s.Book.Market.(reversible); !ok {
		s.Message = "This market has no trend to reverse."
	} else if s.Book.Params.Traits().Trend == "" {
		s.Message = "Constant rates have no trend to reverse. Choose another rule."
	} else {
		s.send(reverse{})
	}
}

// UsePreset opens one of lab.Presets.
func (s *Session) UsePreset(i int) {
	preset := lab.Presets()[i]
	s.willChange(true)
	s.preset = i
	if s.Book.Record == nil { // whose curve must stay in view
		s.Page = PageOf(preset.Plot)
	}
	s.open(preset.Params, s.Book.Seed)
	s.Message = fmt.Sprintf("Preset %s: %s.", preset.Name, preset.About)
}

// TurnPreset opens the next preset, or the one before.
func (s *Session) TurnPreset(dir int) { s.UsePreset(Around(s.preset, dir, len(lab.Presets()))) }

// Reset puts a parameter back as it was at the start, or in the preset.
func (s *Session) Reset(q *sim.Param) {
	if s.Set(q, q.From(s.Book.Params, s.base)) {
		s.Message = fmt.Sprintf("%s is back at %s.", q.Symbol, chart.Value(q, s.Book.Params))
	}
}
