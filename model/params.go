package model

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/views"
)

func (m *Model) choose(dir int) {
	rows := m.rows()
	m.chosen = rows[around(slices.Index(rows, m.chosen), dir, len(rows))]
	switch {
	case m.zoomed && m.focus == views.PlotPanel:
		m.message = m.chosen.Symbol + " is chosen. Leave the zoom to change it with the arrows."
	case m.tour != nil: // whose box covers the usual line
		m.message = m.chosen.Symbol + ": " + m.chosen.Meaning
	}
}

// sideways moves the cursor of a zoomed plot, and otherwise the chosen parameter.
func (m *Model) sideways(dir int) {
	if !m.zoomed || m.focus != views.PlotPanel {
		m.nudge(m.chosen, dir)
		return
	}
	plot := m.sources().Plot(m.plot)
	if x, ok := plot.Stop(m.cursor, dir); ok {
		m.cursor = x
	}
}

func direct(name string, dir int) func(*Model) {
	return func(m *Model) {
		q := sim.Lookup(name)
		if !q.Used(m.book.params()) {
			m.message = q.Symbol + " has no effect while the rates are constant. Choose another rule."
			return
		}
		m.chosen = q
		m.nudge(q, dir)
	}
}

func rule(r sim.Rule) func(*Model) {
	return func(m *Model) {
		p := m.book.params()
		p.Rule = r
		m.set(sim.Lookup("rule"), p)
	}
}

var ruleMeanings = [...]string{
	sim.RuleConst: "the rates never change, so there are no trends.",
	sim.RuleI:     "with chance p a step, all four rates are redrawn at random.",
	sim.RuleII:    "each rate is redrawn at random on its own, with chance p a step.",
	sim.RuleIII:   "the rates lean with the trend σ, which reverses with chance p.",
	sim.RuleIV:    "only buyers act, then only sellers. σ reverses with chance p.",
	sim.RuleV:     "as rule iv, but σ can reverse only when the spread is 0.",
}

// nudge moves a parameter one place along its scale.
func (m *Model) nudge(q *sim.Param, dir int) {
	p := m.book.params()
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
	old := m.book.params()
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
		m.message = fmt.Sprintf("Rule %s: %s", p.Rule, ruleMeanings[p.Rule])
	}
	if p != old {
		m.book.change(edit{params: p})
		m.stale = true
	}
	return true
}

func (m *Model) reset() {
	if q := m.chosen; m.set(q, q.From(m.book.params(), m.base)) {
		m.message = fmt.Sprintf("%s is back at %s.", q.Symbol, chart.Value(q, m.book.params()))
	}
}

func (m *Model) reverse() {
	if m.book.params().Rule == sim.RuleConst {
		m.message = "Constant rates have no trend to reverse. Choose another rule."
		return
	}
	m.book.change(edit{reverse: true})
	m.stale = true
}

func (m *Model) toggleVariants() {
	if m.variants = !m.variants; m.variants {
		m.chosen = sim.Lookup("wall")
	} else if m.chosen.Variant {
		m.chosen = sim.Lookup("alpha")
	}
}

// turnPage goes to another preset or, during the tour, another scene.
func (m *Model) turnPage(dir int) {
	if m.tour != nil {
		m.showScene(m.tour.index + dir)
		return
	}
	presets := lab.Presets()
	m.preset = around(m.preset, dir, len(presets))
	preset := presets[m.preset]
	m.open(preset.Params, m.book.seed)
	if m.chosen.Variant {
		m.chosen = sim.Lookup("alpha")
	}
	m.plot, m.message = preset.Plot, fmt.Sprintf("Preset %s: %s.", preset.Name, preset.About)
}

func (m *Model) startTyping() {
	input := textinput.New()
	input.CharLimit = 20
	input.Cursor.SetMode(cursor.CursorStatic)
	input.Focus()
	m.typing, m.zoomed = &input, m.zoomed && m.focus != views.PlotPanel // that zoom hides the parameters
}

// decimalComma matches a comma that cannot be a thousands mark.
var decimalComma = regexp.MustCompile(`^(?:(0?),(\d+)|(\d+),(\d{1,2}))$`)

// typeKey edits the value being typed. A bad one stays, to be mended.
func (m *Model) typeKey(msg tea.KeyMsg) {
	text := m.typing.Value()
	switch {
	case msg.Type == tea.KeyEsc, msg.Type == tea.KeyEnter && strings.TrimSpace(text) == "":
		m.typing = nil
	case msg.Type == tea.KeyEnter:
		p, err := m.chosen.Parse(m.book.params(), decimalComma.ReplaceAllString(text, "$1$3.$2$4"))
		if err != nil {
			m.message = fmt.Sprintf("%s must be %s.", m.chosen.Symbol, m.chosen.Accepts(p))
		} else if m.set(m.chosen, p) {
			m.typing = nil
		}
	default:
		*m.typing, _ = m.typing.Update(msg) // its commands only blink and read the clipboard
	}
}
