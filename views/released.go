package views

import (
	"reflect"

	"bookscope/keymap"
	"bookscope/sim/chart"
)

// Scene is what a tour says at one of its stops, with every panel on show.
type Scene struct {
	Number, Of  int
	Title, Text string
	Panel       Panel // that it points at
	Try         keymap.Action
	TryText     string // completes "Press [key] "
}

type extras struct {
	Market  Market
	Marks   []chart.Event
	Trading Trading
	Plot    *chart.Plot
	Map     *chart.Map
	Table   *chart.Table
	Notice  string
	Menu    *Menu
	Prompt  *Prompt
	Scene   *Lesson
}

// whole returns the frame with its Scene and Extras in their proper fields, and
// with the commonest hints if it has none.
func (f *Frame) whole() *Frame {
	plain := reflect.ValueOf(&f.Extras).Elem().IsZero()
	if plain && f.Scene == nil && f.Hints != nil {
		return f
	}
	g := *f
	g.Scene, g.Extras = nil, extras{}
	if e := &f.Extras; !plain {
		g.Market, g.Marks, g.Trading, g.Curves, g.Map, g.Table = e.Market, e.Marks, e.Trading, e.Plot, e.Map, e.Table
		g.Notice, g.Menu, g.Prompt, g.Lesson = e.Notice, e.Menu, e.Prompt, e.Scene
	}
	if s := f.Scene; s != nil && g.Lesson == nil {
		g.Lesson = &Lesson{
			Lesson: "tour", Number: s.Number, Of: s.Of, Title: s.Title, Text: s.Text,
			Task: "Press [" + f.Keys.Label(s.Try) + "] " + s.TryText, Try: s.Try, Point: partNames[min(max(s.Panel, 0), Panels-1)],
		}
	}
	if g.Hints == nil && f.Keys != nil {
		hint := func(action keymap.Action, text string) Hint {
			return Hint{Keys: f.Keys.Label(action), Text: text, Actions: []keymap.Action{action}}
		}
		g.Hints = []Hint{hint(keymap.Pause, "pause"), hint(keymap.NextPlot, "plots"), hint(keymap.Help, "help"), hint(keymap.Quit, "quit")}
		if g.Lesson != nil {
			g.Hints = []Hint{hint(keymap.NextPreset, "next"), hint(keymap.PreviousPreset, "back"), hint(keymap.Close, "leave")}
		}
	}
	return &g
}
