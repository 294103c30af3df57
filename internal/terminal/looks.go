package terminal

import (
	"io"
	"os"
	"strings"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"
)

// Renderer returns a renderer with the colours that w can show: none if it is not
// a terminal, or if NO_COLOR is set. The terminal is asked nothing.
func Renderer(w io.Writer) *lipgloss.Renderer {
	f, isFile := w.(*os.File)
	r := lipgloss.NewRenderer(w)
	r.SetColorProfile(colours(w, isFile && term.IsTerminal(f.Fd())))
	return r
}

var profiles = map[colorprofile.Profile]termenv.Profile{
	colorprofile.ANSI: termenv.ANSI, colorprofile.ANSI256: termenv.ANSI256, colorprofile.TrueColor: termenv.TrueColor,
}

// colours takes the richer of two answers. Termenv knows the variables that turn
// colour on and off, but few terminals, and takes CI to mean that there is none.
func colours(w io.Writer, isTerminal bool) termenv.Profile {
	output := termenv.NewOutput(w, termenv.WithTTY(isTerminal))
	profile := output.EnvColorProfile()
	other, coloured := profiles[colorprofile.Env(os.Environ())]
	if !isTerminal || !coloured || output.EnvNoColor() || strings.HasPrefix(os.Getenv("TERM"), "vt") {
		return profile
	}
	if os.Getenv("TERM") == "xterm" && os.Getenv("XTERM_VERSION") != "" { // xterm itself, which has more than its name says
		other = min(other, termenv.ANSI256)
	}
	return min(profile, other) // termenv counts down from true colour
}

// IsLinuxConsole reports whether the terminal is the kernel's own, whose font has
// a few hundred glyphs and no Braille.
func IsLinuxConsole() bool {
	name := strings.TrimPrefix(os.Getenv("TERM"), "screen.")
	return name == "linux" || strings.HasPrefix(name, "linux-")
}
