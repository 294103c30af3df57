package screen

import (
	"fmt"
	"io"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
	"bookscope/model"
	"bookscope/sim"
	"bookscope/views"
)

func (s *screen) newModel(o model.Options) *model.Model {
	r := lipgloss.NewRenderer(io.Discard)
	r.SetColorProfile(termenv.TrueColor)
	look := o.Theme.Look()
	if look.Theme = "dark"; s.device.Light {
		look.Theme = "light"
	}
	o.Theme = views.NewTheme(look.Theme, look.ASCII, r).With(look)
	return model.New(o)
}

// adapt tells the model of the device.
func (s *screen) adapt(d Device) {
	s.device, s.grid = d, cells.NewGrid(d.Columns, d.Rows)
	if s.model != nil {
		s.update(tea.WindowSizeMsg{Width: d.Columns, Height: d.Rows})
	}
}

func (s *screen) scheme() glyph.Scheme {
	if s.device.Light {
		return glyph.Light
	}
	return glyph.Dark
}

func (s *screen) cells() cells.Grid {
	s.model.Draw(s.grid.Set)
	return s.grid
}

// setup returns the flags that give the present parameters and seed.
func (s *screen) setup() (flags []string) {
	p, seed := s.model.Settings()
	for _, q := range sim.Table {
		if q.Used(p) && !q.IsAuto(p) && q.From(p, sim.Default()) != p {
			flags = append(flags, "--"+q.Name+"="+q.Text(p))
		}
	}
	return append(flags, fmt.Sprint("--seed=", seed))
}

func (s *screen) read() Words { return Words{Link: linkOf(s.setup()), Buttons: []string{"/"}} }

func (s *screen) press(label string) { s.update(input(Event{Key: label})) }
func (s *screen) look() []string     { return nil }
