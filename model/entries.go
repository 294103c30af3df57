package model

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bookscope/internal/config"
	"bookscope/internal/live"
	"bookscope/internal/study/parammap"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/views"
)

// entry is a line of the menu, and what it does.
type entry struct {
	views.Entry
	do func()
}

func (m *Model) entries() (all []entry) {
	keys := m.options.Keys.Label
	add := func(group, name, key, about string, do func()) {
		all = append(all, entry{views.Entry{Group: group, Name: name, Keys: key, About: text.Sentence(about)}, do})
	}
	for _, name := range config.Lessons() {
		l := config.BuiltinLesson(name)
		add("lesson", name, map[bool]string{true: keys(keymap.Tour)}[name == "tour"], l.Title, func() { m.startLesson(l, name, 0) })
	}
	if v := find[*visit](m.modes); v != nil && v.path != "" && !slices.Contains(config.Lessons(), v.path) {
		add("lesson", "Read it again", "", "Read "+text.Safe(v.path)+" afresh, and stay at this scene.", func() { m.openLesson(v.path, v.index) })
	}
	if m.options.Folder != "" {
		for _, file := range config.FindLessons(m.options.Folder) {
			add("lesson", text.Safe(filepath.Base(file.Path)), "", "Your file: "+file.Title, func() { m.openLesson(file.Path, 0) })
		}
	}
	for _, a := range actions {
		if a.Action != keymap.Menu {
			add(a.group, a.name, keys(a.Action), strings.Replace(a.about, " at market:", fmt.Sprintf(" %d at market:", m.live.Size), 1), func() { m.act(a.Action) })
		}
	}
	for _, page := range live.Pages {
		key := map[string]string{"map": keys(keymap.Atlas)}[page.Name]
		if slices.Contains(m.live.Cycle(), page) {
			key = keys(keymap.NextPlot)
		}
		add(cmp.Or(page.Topic, "plot"), page.Title, key, page.About, func() { m.showPage(page) })
	}
	for _, model := range sim.Models() {
		add("model", model.String(), keys(keymap.Model), model.Meaning(), func() { m.live.SetModel(model) })
	}
	for i, preset := range lab.Presets() {
		add("preset", preset.Name, keys(keymap.NextPreset, keymap.PreviousPreset), preset.About, func() { m.live.UsePreset(i); m.leaveVariant() })
	}
	for _, l := range m.looks() {
		add("look", l.name, "", l.about, func() { m.options.Theme = m.options.Theme.With(l.Look) })
	}
	for _, result := range parammap.Results {
		add("map", "Colour: "+result.Words, "", result.Meaning, func() { m.remap(nil, nil, result) })
	}
	for _, q := range parammap.Axes(m.live.Book.Params) {
		add("map", "Across: "+q.Name, "", "Put "+q.Symbol+", "+q.Words+", along the map.", func() { m.remap(q, nil, nil) })
		add("map", "Up: "+q.Name, "", "Put "+q.Symbol+", "+q.Words+", up the map.", func() { m.remap(nil, q, nil) })
	}
	for _, q := range sim.Table {
		if q.Used(m.live.Book.Params) {
			add("set", q.Name, keys(keymap.Type), q.Symbol+": "+q.Meaning, func() { m.chosen = q; m.askValue() })
		}
	}
	return all
}

func (m *Model) remap(x, y *sim.Param, result *parammap.Result) {
	m.live.Remap(x, y, result)
	m.showPage(live.PageNamed("map"))
}

type look struct {
	views.Look
	name, about string
}

// looks returns each look that differs from the present one in a single choice.
func (m *Model) looks() []look {
	now := m.options.Theme.Look()
	about := map[string]string{
		"auto": "middle tones that read on any background", "dark": "more contrast on a dark background",
		"light": "for a light background, or a projector", "mono": "no colour: glyphs tell everything apart",
	}
	var looks []look
	for _, name := range views.Themes() {
		l := look{now, "Theme: " + name, about[name]}
		l.Theme = name
		looks = append(looks, l)
	}
	lines, ascii := look{now, "Curves: lines", "draw curves in box lines, for a font with poor Braille"}, look{now, "Glyphs: ASCII", "draw with ASCII alone"}
	if lines.Lines = !now.Lines; now.Lines {
		lines.name, lines.about = "Curves: Braille", "draw curves in fine dots, not in box lines"
	}
	if ascii.ASCII = !now.ASCII; now.ASCII {
		ascii.name, ascii.about = "Glyphs: Unicode", "draw with blocks, Braille and Greek, not in ASCII alone"
	}
	return append(looks, lines, ascii)
}
