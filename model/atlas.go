package model

import (
	"cmp"
	"fmt"

	"bookscope/internal/shown"
	"bookscope/internal/study/parammap"
	"bookscope/keymap"
	"bookscope/sim"
)

// The size of the map on screen, in cells.
const mapColumns, mapRows = 24, 16

// survey is the map that is being filled, and the cursor on it.
type survey struct {
	*task[*parammap.Map]
	column, row int
}

// mapChoice is what the user has chosen of the map. A nil part is the usual one.
type mapChoice struct {
	x, y   *sim.Param
	result *parammap.Result
}

// resolve fills in what was not chosen, or does not apply to these parameters.
func (c mapChoice) resolve(p sim.Params) mapChoice {
	x, y, result := parammap.Usual(p)
	if c.x == nil || !c.x.Used(p) {
		if c.x = x; c.y == x {
			c.x = y
		}
	}
	if c.y == nil || !c.y.Used(p) {
		if c.y = y; c.x == y {
			c.y = x
		}
	}
	c.result = cmp.Or(c.result, result)
	return c
}

// renewSurvey starts a new map, unless the present one still holds.
func (m *Model) renewSurvey() {
	p := m.book.params
	c := m.mapChoice.resolve(p)
	if s := m.survey; s != nil {
		old := s.value.Spec
		_, _, inside := old.Locate(p)
		same := old.X.Param == c.x && old.Y.Param == c.y && old.Result.Name == c.result.Name && old.Seed == m.book.seed
		if same && old.Covers(p) && (inside || old.Base == p || c.x.Get(p) == 0 || c.y.Get(p) == 0) {
			return
		}
		s.stop()
	}
	spec, err := parammap.NewSpec(p, m.book.seed, c.x, c.y, mapColumns, mapRows, c.result)
	if err != nil {
		m.survey, m.page, m.mapChoice, m.message = nil, shown.Pages[0], mapChoice{}, sentence("no map: "+err.Error())
		return
	}
	work := parammap.NewSurvey(spec)
	m.survey = &survey{task: newTask(work.Advance)}
	m.survey.value = work.Map()
	m.survey.column, m.survey.row, _ = spec.Locate(p)
}

// remap changes one of the map's choices, and shows the map.
func (m *Model) remap(x, y *sim.Param, result *parammap.Result) {
	old := m.mapChoice.resolve(m.book.params)
	switch {
	case x == old.y:
		y = old.x
	case y == old.x:
		x = old.y
	}
	m.mapChoice = mapChoice{cmp.Or(x, m.mapChoice.x), cmp.Or(y, m.mapChoice.y), cmp.Or(result, m.mapChoice.result)}
	m.showPage(shown.PageNamed("map"))
}

// exploring reports whether the arrows move a cursor over the map.
func (m *Model) exploring() bool {
	return m.page.Source == shown.Atlas && m.zoomed && m.focus == plotPanel && m.survey != nil
}

func (m *Model) toggleMap() {
	if m.exploring() {
		m.zoomed = false
		return
	}
	m.showPage(shown.PageNamed("map"))
	if m.renewSurvey(); m.survey != nil {
		m.zoomed = true
		m.survey.column, m.survey.row, _ = m.survey.value.Locate(m.book.params)
	}
}

// mapKey answers a key while exploring, and reports whether it did.
func (m *Model) mapKey(action keymap.Action) bool {
	s := m.survey
	move, moves := map[keymap.Action][2]int{keymap.Lower: {-1, 0}, keymap.Raise: {1, 0}, keymap.Next: {0, -1}, keymap.Previous: {0, 1}}[action]
	s.column = max(0, min(s.column+move[0], len(s.value.X.Values)-1))
	s.row = max(0, min(s.row+move[1], len(s.value.Y.Values)-1))
	if action == keymap.Type {
		m.goTo(s.column, s.row)
	}
	return moves || action == keymap.Type
}

// goTo puts a cell's parameters in force.
func (m *Model) goTo(column, row int) {
	s := m.survey
	s.column, s.row = column, row
	if m.set(s.value.X.Param, s.value.Params(column, row)) {
		m.message = "Now at " + s.value.Describe(column, row) + "."
	}
}

func percent(share float64) string {
	if share >= 1 {
		return ""
	}
	return fmt.Sprintf("%.0f%% …", 100*share)
}
