package live

import (
	"cmp"

	"bookscope/internal/study/parammap"
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// The size of the map on screen, in cells.
const mapColumns, mapRows = 24, 16

func mapPage() *Page {
	return &Page{
		Name: "map", Title: "Map", About: "One result over two parameters. Pick a point to go there.", work: (*Session).renewSurvey,
		result: func(s *Session, _ *chart.Sources) Result {
			drawn := s.Survey.Value.Chart(s.Book.Params)
			drawn.Column, drawn.Row = s.Survey.Column, s.Survey.Row
			return Result{Map: drawn, Progress: percent(s.Survey.Value.Progress)}
		},
	}
}

// Survey is the map that is being filled, and the cursor on it.
type Survey struct {
	*Task[*parammap.Map]
	Column, Row int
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
func (s *Session) renewSurvey() Work {
	p := s.Book.Params
	c := s.mapChoice.resolve(p)
	if s.Survey != nil {
		old := s.Survey.Value.Spec
		_, _, inside := old.Locate(p)
		same := old.X.Param == c.x && old.Y.Param == c.y && old.Result.Name == c.result.Name && old.Seed == s.Book.Seed
		if same && old.Covers(p) && (inside || old.Base == p || c.x.Get(p) == 0 || c.y.Get(p) == 0) {
			return s.Survey
		}
		s.Survey.cancel()
	}
	spec, err := parammap.NewSpec(p, s.Book.Seed, c.x, c.y, mapColumns, mapRows, c.result)
	if err != nil {
		s.Survey, s.Page, s.mapChoice, s.Message = nil, Pages[0], mapChoice{}, text.Sentence("no map: "+err.Error())
		return nil
	}
	work := parammap.NewSurvey(spec)
	s.Survey = &Survey{Task: NewTask(work.Advance)}
	s.Survey.Value = work.Map()
	s.Survey.Column, s.Survey.Row, _ = spec.Locate(p)
	return s.Survey
}

// Remap changes those of the map's choices that are not nil.
func (s *Session) Remap(x, y *sim.Param, result *parammap.Result) {
	old := s.mapChoice.resolve(s.Book.Params)
	switch {
	case x == old.y:
		y = old.x
	case y == old.x:
		x = old.y
	}
	s.mapChoice = mapChoice{cmp.Or(x, s.mapChoice.x), cmp.Or(y, s.mapChoice.y), cmp.Or(result, s.mapChoice.result)}
}

// ShowMap goes to the map with the cursor at the present parameters, and reports whether there is one.
func (s *Session) ShowMap() bool {
	if !s.Show(PageNamed("map")) || s.renewSurvey() == nil {
		return false
	}
	s.Survey.Column, s.Survey.Row, _ = s.Survey.Value.Locate(s.Book.Params)
	return true
}

// Move moves the cursor, as far as the edge.
func (v *Survey) Move(right, up int) {
	v.Column = max(0, min(v.Column+right, len(v.Value.X.Values)-1))
	v.Row = max(0, min(v.Row+up, len(v.Value.Y.Values)-1))
}

// GoTo puts the parameters of a cell of the map in force.
func (s *Session) GoTo(column, row int) {
	v := s.Survey
	v.Column, v.Row = column, row
	if s.Set(v.Value.X.Param, v.Value.Params(column, row)) {
		s.Message = "Now at " + v.Value.Describe(column, row) + "."
	}
}
