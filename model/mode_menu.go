package model

import (
	"cmp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/keymap"
	"bookscope/views"
)

// menu is everything that can be done: in a few groups, or filtered by what is typed.
type menu struct {
	passive
	line
	all, matches []entry
	group        int // that is open, or −1
	chosen       int
}

// groups gathers the kinds of entry.
var groups = []struct {
	name, about string
	kinds       []string
}{
	{"Lessons", "The tour, more lessons, and your own.", []string{"lesson"}},
	{"Trading", "Orders, your account and the ladder.", []string{"trade"}},
	{"Markets", "Presets, rules and other models.", []string{"preset", "rule", "model"}},
	{"Parameters", "Set one or the seed, undo, or fit.", []string{"tune", "set"}},
	{"Plots", "Plots and tables, pins and theory.", []string{"plot", "curve"}},
	{"Map", "One result over two parameters.", []string{"map"}},
	{"Time", "Pause, step, go back, change speed.", []string{"time"}},
	{"Screen", "Zoom, panels and colours.", []string{"view", "look"}},
	{"Program", "Save, export, help and quit.", []string{"program"}},
}

func groupOf(e entry) string {
	for _, g := range groups {
		if slices.Contains(g.kinds, e.Group) {
			return g.name
		}
	}
	return ""
}

func (m *Model) openMenu() {
	u := &menu{line: newLine(), all: m.entries(), group: -1}
	u.filter()
	m.push(u)
}

var menuMoves = map[tea.KeyType]int{
	tea.KeyUp: -1, tea.KeyShiftTab: -1, tea.KeyCtrlP: -1, tea.KeyPgUp: -10,
	tea.KeyDown: 1, tea.KeyTab: 1, tea.KeyCtrlN: 1, tea.KeyPgDown: 10,
}

func (u *menu) key(m *Model, k key) bool {
	switch {
	case u.group >= 0 && u.input.Value() == "" && slices.Contains([]tea.KeyType{tea.KeyEsc, tea.KeyLeft, tea.KeyBackspace}, k.Type):
		from := u.group
		u.group = -1
		u.filter()
		u.chosen = from
	case k.Type == tea.KeyEsc:
		m.pop(u)
	case k.Type == tea.KeyEnter, k.Type == tea.KeyRight && u.atGroups():
		u.pick(m, u.chosen)
	case menuMoves[k.Type] != 0:
		u.move(menuMoves[k.Type])
	default:
		u.edit(k.KeyMsg)
		u.filter()
	}
	return true
}

func (u *menu) click(m *Model, c click) bool {
	switch {
	case c.wheel != 0:
		u.move(-c.wheel)
	case c.Target == views.OnMenu:
		u.pick(m, c.Row)
	case !m.options.Touch: // where it fills the screen, and a thumb may miss
		m.pop(u)
	}
	return true
}

func (u *menu) atGroups() bool { return u.group < 0 && strings.TrimSpace(u.input.Value()) == "" }

func (u *menu) pick(m *Model, i int) {
	if u.atGroups() {
		u.group = i
		u.filter()
	} else if i < len(u.matches) {
		m.pop(u)
		u.matches[i].do()
	}
}

// browse lists the groups, or the entries of the open one.
func (u *menu) browse() (list []entry) {
	if u.group < 0 {
		for _, g := range groups {
			list = append(list, entry{Entry: views.Entry{Name: g.name, About: g.about}})
		}
		return list
	}
	for _, kind := range groups[u.group].kinds {
		list = append(list, slices.DeleteFunc(slices.Clone(u.all), func(e entry) bool { return e.Group != kind })...)
	}
	return list
}

func (u *menu) move(by int) { u.chosen = max(0, min(u.chosen+by, len(u.matches)-1)) }

// filter keeps the entries that hold every word typed, the best matches first.
func (u *menu) filter() {
	words := strings.Fields(fold(u.input.Value()))
	if len(words) == 0 {
		u.matches, u.chosen = u.browse(), 0
		return
	}
	rank := func(e entry) (rank int) {
		name, group, about := fold(e.Name), fold(e.Group+" "+groupOf(e)), fold(e.About)
		for _, word := range words {
			i := slices.Index([]bool{
				name == strings.Join(words, " "), len(word) > 2 && strings.Contains(" "+group, " "+word), strings.Contains(" "+name, " "+word),
				strings.Contains(" "+about, " "+word), strings.Contains(name+" "+about, word),
			}, true)
			if i < 0 {
				return -1
			}
			rank += i
		}
		return rank
	}
	ranks := map[views.Entry]int{}
	u.matches, u.chosen = nil, 0
	for _, e := range u.all {
		ranks[e.Entry] = rank(e)
		if ranks[e.Entry] >= 0 {
			u.matches = append(u.matches, e)
		}
	}
	slices.SortStableFunc(u.matches, func(a, b entry) int { return cmp.Compare(ranks[a.Entry], ranks[b.Entry]) })
}

// fold makes "α" and "Alpha" the same word.
func fold(text string) string { return strings.ToLower(views.ToASCII(text)) }

func (u *menu) hints(*Model) []views.Hint {
	enter, esc := "do it", "close"
	if u.atGroups() {
		enter = "open"
	} else if u.input.Value() == "" {
		esc = "back"
	}
	return []views.Hint{fixedHint("↑↓", "choose", 2, keymap.Previous, keymap.Next), fixedHint("enter", enter, 0, keymap.Type), fixedHint("esc", esc, 1, keymap.Close)}
}

func (u *menu) show(_ *Model, f *views.Frame) {
	f.Menu = &views.Menu{Prompt: u.shown(""), Chosen: u.chosen}
	if u.group >= 0 && u.input.Value() == "" {
		f.Menu.Label = groups[u.group].name
	}
	for _, e := range u.matches {
		f.Menu.Entries = append(f.Menu.Entries, e.Entry)
	}
}
