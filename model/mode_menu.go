package model

import (
	"cmp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/views"
)

// menu is everything that can be done, filtered by what is typed.
type menu struct {
	passive
	line
	all, matches []entry
	chosen       int
}

func (m *Model) openMenu() {
	all := m.entries()
	m.push(&menu{line: newLine(), all: all, matches: all})
}

var menuMoves = map[tea.KeyType]int{
	tea.KeyUp: -1, tea.KeyShiftTab: -1, tea.KeyCtrlP: -1, tea.KeyPgUp: -10,
	tea.KeyDown: 1, tea.KeyTab: 1, tea.KeyCtrlN: 1, tea.KeyPgDown: 10,
}

func (u *menu) key(m *Model, k key) bool {
	switch {
	case k.Type == tea.KeyEsc:
		m.pop(u)
	case k.Type == tea.KeyEnter:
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
	default:
		m.pop(u)
	}
	return true
}

func (u *menu) pick(m *Model, i int) {
	if i < len(u.matches) {
		m.pop(u)
		u.matches[i].do()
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
	ranks := map[views.Entry]int{}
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

func (u *menu) hints(*Model) []views.Hint {
	return []views.Hint{{Keys: "↑↓", Text: "choose", Rank: 2}, {Keys: "enter", Text: "do it"}, {Keys: "esc", Text: "close", Rank: 1}}
}

func (u *menu) show(_ *Model, f *views.Frame) {
	f.Menu = &views.Menu{Prompt: u.shown(""), Chosen: u.chosen}
	for _, e := range u.matches {
		f.Menu.Entries = append(f.Menu.Entries, e.Entry)
	}
}
