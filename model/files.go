package model

import (
	"fmt"

	"bookscope/internal/config"
	"bookscope/internal/live"
)

func (m *Model) save() {
	name, err := m.options.Save(m.live.Book.Params, m.live.Book.Seed)
	m.report("Saved. Load it with --config "+name, "Not saved: ", err)
}

func (m *Model) export() {
	m.live.Remeasure()
	switch r := m.live.Result(); {
	case r.Map != nil && m.options.ExportMap != nil:
		name, err := m.options.ExportMap(m.live.Survey.Value)
		m.report("Exported to "+name, "Not exported: ", err)
	case r.Plot == nil:
		m.say("Only plots and maps are exported. The commands run, book and fit give these numbers, with --json.")
	case len(r.Plot.Series) == 0:
		m.say("This plot has nothing to export.")
	default:
		name, err := m.options.Export(*r.Plot, m.live.Book.Params, m.live.Book.Seed)
		m.report("Exported to "+name, "Not exported: ", err)
	}
}

// addScene writes the present screen to the user's own lesson.
func (m *Model) addScene() {
	s := m.live
	if s.Book.Record != nil || m.options.AddScene == nil {
		m.say("A lesson holds models, not records. Start without --book to add a scene.")
		return
	}
	scene := config.Scene{Title: s.Page.Title, Params: s.Book.Params, Seed: s.Book.Seed, Speed: s.Speed, Paused: s.Paused, Size: s.Size, Page: s.Page}
	for name, panel := range panelOf {
		if find[*zoom](m.modes) != nil && m.focus == panel {
			scene.Show = []string{name, config.Trend, config.Spread, config.Account, config.Theory}
		}
	}
	name, err := m.options.AddScene(scene.Setup())
	without := map[bool]string{true: ", without pins or theory"}[len(s.Pins) > 0 || s.Hidden != live.TheoryHidden]
	m.report(fmt.Sprintf("Added to %s%s. Write its text there.", name, without), "Not added: ", err)
}

// report tells how the writing of a file went.
func (m *Model) report(done, failed string, err error) {
	if err != nil {
		m.say(failed + err.Error())
	} else {
		m.say(done)
	}
}
