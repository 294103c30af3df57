package screen

import (
	"io"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
	"bookscope/model"
	"bookscope/views"
)

// show replaces the model.
func (s *screen) show(o model.Options) {
	close(s.closed)
	s.results, s.closed = make(chan tea.Msg), make(chan struct{})
	colours := lipgloss.NewRenderer(io.Discard)
	colours.SetColorProfile(termenv.TrueColor)
	o.Theme, o.Touch = views.NewTheme("", false, colours).With(o.Theme.Look()), s.device.Touch
	s.model, s.automatic = model.New(o), ""
	s.adapt(s.device)
	s.start(s.model.Init())
}

// adapt tells the model of the device.
func (s *screen) adapt(d Device) {
	s.device, s.grid = d, cells.NewGrid(d.Columns, d.Rows)
	if s.model != nil {
		s.update(tea.WindowSizeMsg{Width: d.Columns, Height: d.Rows})
	}
}

// scheme returns the ink and paper. It first makes the theme auto into the device's, since here that is known.
func (s *screen) scheme() glyph.Scheme {
	look, own := s.model.Frame().Theme.Look(), "dark"
	if s.device.Light {
		own = "light"
	}
	switch {
	case look.Theme != "auto" && look.Theme != s.automatic:
		s.automatic = ""
	case look.Theme != own:
		look.Theme, s.automatic = own, own
		s.update(look)
	}
	if look.Theme == "light" || look.Theme != "dark" && s.device.Light {
		return glyph.Light
	}
	return glyph.Dark
}

// look returns the flags for the looks that the user has chosen.
func (s *screen) look() (flags []string) {
	look := s.model.Frame().Theme.Look()
	if look.Theme != "auto" && look.Theme != s.automatic {
		flags = append(flags, "--theme="+look.Theme)
	}
	if look.ASCII {
		flags = append(flags, "--ascii")
	}
	if look.Lines {
		flags = append(flags, "--lines")
	}
	return flags
}

// setup returns the flags that outlast the opening of a file, which chooses what is shown.
func (s *screen) setup() []string {
	return slices.DeleteFunc(append(s.model.Flags(), s.look()...), func(flag string) bool {
		return strings.HasPrefix(flag, "--lesson=") || strings.HasPrefix(flag, "--plot=")
	})
}
