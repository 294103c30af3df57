package model

import (
	"errors"
	"fmt"
	"regexp"
	"slices"

	"bookscope/internal/shown"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

func (m *Model) choose(dir int) {
	rows := m.rows()
	if len(rows) == 0 {
		m.message = "This scene has no parameter to choose."
		return
	}
	m.chosen = rows[max(0, around(slices.Index(rows, m.chosen), dir, len(rows)))]
	switch {
	case m.zoomed && m.focus == plotPanel:
		m.message = m.chosen.Symbol + " is chosen. Leave the zoom to change it with the arrows."
	case m.visit != nil: // which leaves the usual line out
		m.message = m.chosen.Symbol + ": " + m.chosen.Meaning
	}
}

// sideways moves the cursor of a zoomed plot, and otherwise the chosen parameter.
func (m *Model) sideways(dir int) {
	if !m.zoomed || m.focus != plotPanel {
		m.nudge(m.chosen, dir)
	} else if plot := m.plot(m.sources()); plot == nil {
		m.notesOnly = dir > 0
	} else if x, ok := plot.Stop(m.cursor, dir); ok {
		m.cursor = x
	}
}

// has reports whether the model on screen has a parameter, and says so if not.
func (m *Model) has(q *sim.Param) bool {
	if model := m.book.params.Model; !q.BelongsTo(model) {
		m.message = fmt.Sprintf("The model %s has no %s. %s goes on to the paper's model.", model, q.Symbol, m.keyFor(keymap.Model))
		return false
	}
	return true
}

func direct(q *sim.Param, dir int) func(*Model) {
	return func(m *Model) {
		switch {
		case !m.has(q):
		case !q.Used(m.book.params):
			m.message = q.Symbol + " has no effect while the rates are constant. Choose another rule."
		default:
			m.chosen = q
			m.nudge(q, dir)
		}
	}
}

func rule(r sim.Rule) func(*Model) {
	return func(m *Model) {
		if q := sim.Lookup("rule"); m.has(q) {
			m.set(q, q.With(m.book.params, float64(r)))
		}
	}
}

func (m *Model) nextModel() {
	models := sim.Models()
	m.setModel(models[around(int(m.book.params.Model), 1, len(models))])
}

func (m *Model) setModel(model sim.Model) {
	q := sim.Lookup("model")
	m.set(q, q.With(m.book.params, float64(model)))
}

// nudge moves a parameter one place along its scale.
func (m *Model) nudge(q *sim.Param, dir int) {
	p := m.book.params
	v, ok := q.Next(p, dir)
	switch {
	case ok:
		m.set(q, q.With(p, v))
	case q.Variant && q.Choices == nil && dir > 0:
		m.message = fmt.Sprintf("The keys take %s as far as %s. Type a value to go further.", q.Symbol, q.Text(p))
	default:
		m.message = fmt.Sprintf("%s stops at %s: it must be %s.", q.Symbol, chart.Value(q, p), q.Accepts(p))
	}
}

// set puts p in force, which differs from the present parameters in q, or says
// why it cannot and reports false.
func (m *Model) set(q *sim.Param, p sim.Params) bool {
	old := m.book.params
	var bad *sim.RangeError
	for errors.As(p.Validate(), &bad) {
		switch other := bad.Param; {
		case other == q:
			m.message = fmt.Sprintf("%s must be %s, not %s.", q.Symbol, bad.Accepts, bad.Got)
			return false
		case other.Used(old):
			m.message = fmt.Sprintf("%s stops at %s: %s %s would not fit. Change %[3]s first.",
				q.Symbol, chart.Value(q, old), other.Symbol, chart.Value(other, old))
			return false
		default: // a swing left over from earlier, which is not on screen to be mended
			p = other.From(p, sim.Default())
		}
	}
	if p.Rule != old.Rule {
		m.message = fmt.Sprintf("Rule %s: %s", p.Rule, p.Rule.Meaning())
	}
	switch {
	case p.Model != old.Model:
		m.willChange(true)
		m.open(p, m.book.seed)
		m.message = sentence(p.Model.Meaning())
	case p != old:
		m.willChange(false)
		m.send(setParams(p))
	}
	return true
}

func (m *Model) reset() {
	if q := m.chosen; m.set(q, q.From(m.book.params, m.base)) {
		m.message = fmt.Sprintf("%s is back at %s.", q.Symbol, chart.Value(q, m.book.params))
	}
}

func (m *Model) reverse() {
	if _, ok := m.book.market.(reversible); !ok {
		m.message = "This market has no trend to reverse."
	} else if m.book.params.Traits().Trend == "" {
		m.message = "Constant rates have no trend to reverse. Choose another rule."
	} else {
		m.send(reverse{})
	}
}

func (m *Model) toggleVariants() {
	if m.variants = !m.variants; m.variants {
		m.chosen = sim.Table[slices.IndexFunc(sim.Table, func(q *sim.Param) bool { return q.Variant && q.Used(m.book.params) })]
	} else if m.chosen.Variant {
		m.chosen = firstParam(m.book.params)
	}
}

// turnPage goes to another preset or, during a lesson, another scene.
func (m *Model) turnPage(dir int) {
	if m.visit != nil {
		m.turnScene(dir)
	} else {
		m.usePreset(around(m.preset, dir, len(lab.Presets())))
	}
}

func (m *Model) usePreset(i int) {
	preset := lab.Presets()[i]
	m.willChange(true)
	if m.preset = i; m.book.record == nil { // whose curve must stay in view
		m.page = shown.PageOf(preset.Plot)
	}
	m.open(preset.Params, m.book.seed)
	if m.chosen.Variant {
		m.chosen = firstParam(preset.Params)
	}
	m.message = fmt.Sprintf("Preset %s: %s.", preset.Name, preset.About)
}

// decimalComma matches a comma that cannot be a thousands mark.
var decimalComma = regexp.MustCompile(`^(?:(0?),(\d+)|(\d+),(\d{1,2}))$`)

func (m *Model) startTyping() {
	m.zoomed = m.zoomed && m.focus != plotPanel // that zoom hides the parameters
	m.ask("", func(text string) bool {
		q := m.chosen
		p, err := q.Parse(m.book.params, decimalComma.ReplaceAllString(text, "$1$3.$2$4"))
		if err != nil {
			m.message = fmt.Sprintf("%s must be %s.", q.Symbol, q.Accepts(p))
		}
		return err == nil && m.set(q, p)
	})
}
