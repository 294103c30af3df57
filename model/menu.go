package model

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/config"
	"bookscope/internal/shown"
	"bookscope/internal/study/parammap"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
	"bookscope/views"
)

// menu is everything that can be done, filtered by what is typed.
type menu struct {
	*prompt
	all, matches []entry
	chosen       int
}

type entry struct {
	shown.Entry
	do func()
}

func (m *Model) openMenu() {
	all := m.entries()
	m.menu = &menu{prompt: newPrompt("", nil), all: all, matches: all}
}

func (m *Model) entries() (all []entry) {
	keys := m.options.Keys.Label
	add := func(group, name, key, about string, do func()) {
		all = append(all, entry{shown.Entry{Group: group, Name: name, Keys: key, About: sentence(about)}, do})
	}
	for _, name := range config.Lessons() {
		l := config.BuiltinLesson(name)
		add("lesson", name, map[bool]string{true: keys(keymap.Tour)}[name == "tour"], l.Title, func() { m.startLesson(l) })
	}
	for _, page := range shown.Pages {
		title, about := page.Describe()
		key := map[shown.Source]string{shown.Atlas: keys(keymap.Atlas)}[page.Source]
		if slices.Contains(m.cycle(), page) {
			key = keys(keymap.NextPlot)
		}
		add("plot", title, key, about, func() { m.showPage(page) })
	}
	for _, model := range sim.Models() {
		add("model", model.String(), keys(keymap.Model), model.Meaning(), func() { m.setModel(model) })
	}
	for i, preset := range lab.Presets() {
		add("preset", preset.Name, keys(keymap.NextPreset, keymap.PreviousPreset), preset.About, func() { m.usePreset(i) })
	}
	for _, l := range m.looks() {
		add("look", l.name, "", l.about, func() { m.options.Theme = m.options.Theme.With(l.Look) })
	}
	add("trade", "Order size", "", "Type the size of your market orders.", m.askSize)
	for _, a := range actions() {
		if a.Action != keymap.Menu {
			add(a.group, a.name, keys(a.Action), a.about, func() { m.act(a.Action) })
		}
	}
	for _, result := range parammap.Results {
		add("map", "Colour: "+result.Words, "", result.Meaning, func() { m.remap(nil, nil, result) })
	}
	for _, q := range parammap.Axes(m.book.params) {
		add("map", "Across: "+q.Name, "", "Put "+q.Symbol+", "+q.Words+", along the map.", func() { m.remap(q, nil, nil) })
		add("map", "Up: "+q.Name, "", "Put "+q.Symbol+", "+q.Words+", up the map.", func() { m.remap(nil, q, nil) })
	}
	for _, q := range sim.Table {
		if q.Used(m.book.params) {
			add("set", q.Name, keys(keymap.Type), q.Symbol+": "+q.Meaning, func() { m.chosen = q; m.startTyping() })
		}
	}
	return all
}

type look struct {
	shown.Look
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

func (m *Model) menuKey(msg tea.KeyMsg) {
	menu := m.menu
	moves := map[tea.KeyType]int{
		tea.KeyUp: -1, tea.KeyShiftTab: -1, tea.KeyCtrlP: -1, tea.KeyPgUp: -10,
		tea.KeyDown: 1, tea.KeyTab: 1, tea.KeyCtrlN: 1, tea.KeyPgDown: 10,
	}
	switch {
	case msg.Type == tea.KeyEsc:
		m.menu = nil
	case msg.Type == tea.KeyEnter:
		m.pick(menu.chosen)
	case moves[msg.Type] != 0:
		menu.move(moves[msg.Type])
	default:
		menu.edit(msg)
		menu.filter()
	}
}

func (m *Model) pick(i int) {
	if matches := m.menu.matches; i < len(matches) {
		m.menu = nil
		matches[i].do()
	}
}

func (u *menu) move(by int) { u.chosen = max(0, min(u.chosen+by, len(u.matches)-1)) }

// filter keeps the entries that hold every word typed, the best matches first.
func (u *menu) filter() {
	words := strings.Fields(fold(u.input.Value()))
	rank := func(e entry) (rank int) {
		name, group, about := fold(e.Name), fold(e.Group), fold(e.About)
		for _, word := range words {
			i := slices.Index([]bool{
				name == strings.Join(words, " "), len(word) > 2 && strings.HasPrefix(group, word), strings.Contains(" "+name, " "+word),
				strings.Contains(" "+about, " "+word), strings.Contains(name+" "+about, word),
			}, true)
			if i < 0 {
				return -1
			}
			rank += i
		}
		return rank
	}
	ranks := map[shown.Entry]int{}
	u.matches, u.chosen = nil, 0
	for _, e := range u.all {
		if ranks[e.Entry] = rank(e); ranks[e.Entry] >= 0 {
			u.matches = append(u.matches, e)
		}
	}
	slices.SortStableFunc(u.matches, func(a, b entry) int { return cmp.Compare(ranks[a.Entry], ranks[b.Entry]) })
}

// fold makes "α" and "Alpha" the same word.
func fold(text string) string { return strings.ToLower(views.ToASCII(text)) }

func (u *menu) shown() *shown.Menu {
	if u == nil {
		return nil
	}
	s := &shown.Menu{Prompt: u.prompt.shown(), Chosen: u.chosen}
	for _, e := range u.matches {
		s.Entries = append(s.Entries, e.Entry)
	}
	return s
}

// sentence gives a text a capital and a full stop. A symbol keeps its case.
func sentence(text string) string {
	first, _, _ := strings.Cut(text, " ")
	if (len(first) > 2 || first == "a" || first == "an" || first == "no") && text[0] <= unicode.MaxASCII && !strings.HasSuffix(first, ":") {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	if strings.HasSuffix(text, "?") {
		return text
	}
	return strings.TrimSuffix(text, ".") + "."
}
