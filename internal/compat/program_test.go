package compat

import (
	"io"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"bookscope/keymap"
	"bookscope/model"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/views"
)

// This is a program for release 0.2.0. It uses values whose types were internal
// there, and names none of them. It must compile and pass unchanged.
func TestAProgramThatUsesValuesOfInternalTypes(t *testing.T) {
	theme := views.NewTheme("dark", false, lipgloss.NewRenderer(io.Discard))
	look := theme.Look()
	look.Theme, look.ASCII, look.Console, look.Lines = "mono", true, false, true
	theme = theme.With(theme.Look()).With(look)

	f := views.Frame{
		Width: 80, Height: 24, Theme: theme, Keys: keymap.Default(), Sources: &chart.Sources{Params: sim.Default()},
		Rows: sim.Table[:3], Chosen: sim.Table[0], Book: views.Book{Ask: 1},
	}
	f.Extras.Notice, f.Extras.Plot = "my notice", &chart.Plot{Title: "My plot"}
	f.Extras.Market.Name, f.Extras.Market.Clock, f.Extras.Market.NoTrades = "my market", "12:30", true
	f.Extras.Trading.Summary, f.Extras.Trading.Aiming, f.Extras.Trading.Aim = []string{"my account"}, false, 0
	var column views.Column
	column.Extras.Path, column.Extras.Sizes, column.Extras.Wall, column.Extras.Traded = []int64{0, 1}, [2][]int64{}, false, column.Extras.Paid > 0
	f.History = views.History{Scale: 1, Columns: []views.Column{column}}
	f.Book.Cells = make([][2]int64, f.Follow())

	screen := views.Render(&f)
	for _, want := range []string{"my notice", "My plot", "my market", "12:30", "my account", "q quit"} {
		if !strings.Contains(screen, want) {
			t.Errorf("no %q in\n%s", want, screen)
		}
	}
	if hit := f.Hit(10, 2); hit.Column != 8 || hit.Row != 0 || hit.Target != 1 || f.Hit(0, 0).Target != 0 {
		t.Errorf("the lattice's ninth cell is %+v", hit)
	}

	var o model.Options
	o.Lesson, o.Record, o.ExportMap = nil, nil, nil
	if o.Lesson != nil && o.Record != nil && f.Extras.Menu != nil && f.Extras.Map != nil {
		t.Log(o.Lesson.Title, o.Lesson.Scenes[0].Text, o.Record.Name, o.Record.Rows(), o.Record.Warnings, f.Extras.Marks[0].Age, column.Extras.Orders[0].Price)
		t.Log(f.Extras.Menu.Entries[0].Name, f.Extras.Prompt.Label, f.Extras.Scene.Shows("book"), f.Extras.Table.Rows, f.Extras.Map.Aiming)
	}
}
