package model

import (
	"fmt"

	"bookscope/internal/config"
	"bookscope/internal/live"
	"bookscope/sim/chart"
)

func (m *Model) save() {
	name, err := m.options.Save(m.live.Book.Params, m.live.Book.Seed)
	m.report("Saved. Load it with --config "+name, "Not saved: ", err)
}

// export writes the present page, with what it rests on.
func (m *Model) export() {
	m.live.Remeasure()
	r, o := m.live.Result(), &m.options
	origin := chart.Origin{Steps: r.Steps, Unfinished: r.Unfinished, Command: m.command()}
	if r.OfBook {
		origin.Command += fmt.Sprintf(" # then go to step %d, with the same trades and changes", r.Steps)
	}
	var name string
	var err error
	switch {
	case r.Map != nil && o.ExportMap != nil:
		drawn := *m.live.Survey.Value
		origin.Steps, origin.Unfinished = drawn.Steps, drawn.Progress < 1
		drawn.Origin = origin
		name, err = o.ExportMap(&drawn)
	case r.Table != nil && len(r.Table.Rows) > 1 && o.ExportTable != nil:
		r.Table.Origin = origin
		name, err = o.ExportTable(m.live.Page.Name, *r.Table)
	case r.Plot != nil && len(r.Plot.Series) > 0:
		r.Plot.Origin = origin
		name, err = o.Export(*r.Plot, m.live.Book.Params, m.live.Book.Seed)
	default:
		m.say("This page has nothing to export.")
		return
	}
	if origin.Unfinished {
		name += ", from an unfinished run"
	}
	m.report("Exported to "+name, "Not exported: ", err)
}

// addScene asks for some words, and writes them with the present screen to the user's own lesson.
func (m *Model) addScene() {
	if m.live.Book.Record != nil || m.options.AddScene == nil {
		m.say("A lesson holds models, not records. Start without --book to add a scene.")
		return
	}
	scene := m.scene()
	m.push(&prompt{line: newLine(), label: "The scene's words", optional: true, accept: func(typed string) bool {
		if err := config.FitText(typed); err != nil {
			m.say("The text " + err.Error() + ".")
			return false
		}
		scene.Text = typed
		name, err := m.options.AddScene(scene.Setup())
		m.report("Added to "+name+m.afterAdding(name), "Not added: ", err)
		return err == nil
	}})
}

// afterAdding ends the message on a scene that was added to a file.
func (m *Model) afterAdding(name string) string {
	if m.options.Folder != "" {
		if _, err := config.LoadLesson(name); err != nil {
			return ", which has a fault: " + err.Error()
		}
	}
	if m.live.Book.Summary() != nil {
		return ", without your trades. The menu plays it, under Lessons."
	}
	return ". The menu plays it, under Lessons."
}

// scene returns the present screen as a scene.
func (m *Model) scene() config.Scene {
	s := m.live
	scene := config.Scene{
		Title: s.Page.Title, Params: s.Book.Params, Seed: s.Book.Seed, Speed: s.Speed, Paused: s.Paused, Size: s.Size, Page: s.Page, Hidden: s.Hidden,
	}
	pinned := s.Pinned()
	scene.Pins = pinned[max(0, len(pinned)-live.MaxPins):]
	if name := partOf(m.focus); find[*zoom](m.modes) != nil && name != "" {
		scene.Show = []string{name, config.Trend, config.Spread, config.Account, config.Theory}
	}
	return scene
}

// report tells how the writing of a file went.
func (m *Model) report(done, failed string, err error) {
	if err != nil {
		m.say(failed + err.Error())
	} else {
		m.say(done)
	}
}
