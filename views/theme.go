package views

import (
	"regexp"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/text"
)

// Themes returns the names of the themes, the default first.
func Themes() []string { return []string{"auto", "dark", "light", "mono"} }

// Look is a choice of colours and glyphs.
type Look struct {
	Theme   string
	ASCII   bool
	Console bool // only the glyphs of the Linux console
	Lines   bool // curves are drawn in box lines and not in Braille
}

// Theme says how cells become text.
type Theme struct {
	look    Look
	profile termenv.Profile
	// Styling cell by cell through lipgloss would cost milliseconds a frame.
	colours [inkCount]cells.Colour
}

// NewTheme returns the named theme for a renderer's colour profile. With ascii
// set, nothing is drawn outside ASCII.
func NewTheme(name string, ascii bool, r *lipgloss.Renderer) *Theme {
	return (&Theme{profile: r.ColorProfile()}).With(Look{Theme: name, ASCII: ascii})
}

// Look returns the choices that the theme was made from.
func (t *Theme) Look() Look { return t.look }

// With returns a theme for the same terminal.
func (t *Theme) With(look Look) *Theme {
	other := &Theme{look: look, profile: t.profile}
	for i, c := range palettes[look.Theme] {
		other.colours[i] = c.on(t.profile)
	}
	return other
}

// styled reports whether the terminal takes escape sequences at all.
func (t *Theme) styled() bool { return t.profile != termenv.Ascii }

// paints reports whether there are colours enough to paint backgrounds with.
func (t *Theme) paints() bool { return t.colours[ground] != 0 }

// rich reports whether every glyph can be drawn.
func (t *Theme) rich() bool { return !t.look.ASCII && !t.look.Console }

// braille reports whether curves are drawn in Braille.
func (t *Theme) braille() bool { return t.rich() && !t.look.Lines }

// style dims a quiet ink that has no colour of its own.
func (t *Theme) style(c cell) cells.Style {
	s := cells.Style{Ink: t.colours[c.fg], Paper: t.colours[c.bg]}
	switch {
	case !t.styled():
		return s
	case c.bold && c.fg == accent && t.profile == termenv.ANSI: // bold cyan is bright, and lost on white
		s.Ink, s.Look = 0, cells.Bold
	case c.bold || c.fg == strong || c.fg == alarmInk:
		s.Look = cells.Bold
	case s.Ink == 0 && (c.fg == faint || c.fg == border || c.fg == bidFill || c.fg == askFill || c.fg >= bidHeat && c.fg < mapShade):
		s.Look = cells.Faint
	}
	if c.reverse {
		s.Look |= cells.Reverse
	}
	return s
}

// Text returns s as the theme can show it.
func (t *Theme) Text(s string) string {
	switch {
	case t.look.ASCII:
		return ToASCII(s)
	case t.look.Console:
		return strings.Map(consoleGlyph, consoleSpelled.Replace(s))
	}
	return s
}

func (t *Theme) width(s string) int { return widths.StringWidth(t.Text(s)) }

var relation, symbol = regexp.MustCompile(` (=|≈|~|±|\+/-) `), regexp.MustCompile(`( p| \p{Greek}\S?) (\d)`)

// wrapTied is wrap that keeps a symbol with its value, as in τ = 16 or α 0.3.
func (t *Theme) wrapTied(s string, width int) []string {
	const tie = "¤" // takes one cell, is no space, and stands in no reading
	if t.width(s) <= width {
		return []string{t.Text(s)}
	}
	lines := text.Wrap(symbol.ReplaceAllString(relation.ReplaceAllString(t.Text(s), tie+"$1"+tie), "$1"+tie+"$2"), width)
	for i := range lines {
		lines[i] = strings.ReplaceAll(lines[i], tie, " ")
	}
	return lines
}

// wrap breaks text between words into lines of at most width cells.
func (t *Theme) wrap(s string, width int) []string { return text.Wrap(t.Text(s), width) }
