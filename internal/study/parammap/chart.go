package parammap

import (
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

var blanks = map[State]chart.Blank{
	Pending: chart.Pending, Absent: chart.Absent, Unclear: chart.Unclear, RunsAway: chart.RunsAway, Starved: chart.Starved, Invalid: chart.Invalid,
}

// Chart returns the map as it is to be drawn, with the parameters in force on it.
func (m *Map) Chart(now sim.Params) *chart.Map {
	scale := m.Scale()
	c := &chart.Map{
		Title: m.Title(), Reading: m.Reading(), X: m.X.chart(), Y: m.Y.chart(), Now: -1, Highest: -1, Blanks: map[chart.Blank]string{},
		Lo: scale.Label(scale.Lo), Mid: scale.Label(scale.Mid), Hi: scale.Label(scale.Hi),
	}
	for _, cell := range m.Cells {
		drawn := chart.MapCell{Blank: blanks[cell.State]}
		if cell.HasValue() {
			drawn.Shade = scale.Shade(cell.Value)
		} else {
			c.Blanks[drawn.Blank] = m.Result.Says(cell.State)
		}
		c.Cells = append(c.Cells, drawn)
	}
	if column, row, inside := m.Locate(now); inside {
		c.Now = row*len(m.X.Values) + column
	}
	if column, row, found := m.Highest(); found {
		c.Highest = row*len(m.X.Values) + column
	}
	return c
}

// Label writes a value for the key to the colours.
func (s Scale) Label(v float64) string { return text.Number(v, 6) + s.Beyond(v) }

func (a Axis) chart() chart.MapAxis {
	drawn := chart.MapAxis{Label: a.Param.Symbol}
	for i := range a.Values {
		drawn.Values = append(drawn.Values, a.Text(i))
	}
	drawn.Ticks = func(most int) (ticks []chart.MapTick) {
		for _, tick := range a.Ticks(most) {
			ticks = append(ticks, chart.MapTick(tick))
		}
		return ticks
	}
	return drawn
}
