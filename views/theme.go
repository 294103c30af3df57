package views

import (
	"cmp"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"bookscope/internal/shown"
	"bookscope/internal/text"
)

// Themes returns the names of the themes, the default first.
func Themes() []string { return []string{"auto", "dark", "light", "mono"} }

// Theme says how cells become text.
type Theme struct {
	look    shown.Look
	profile termenv.Profile
	// fg and bg hold each ink's part of an escape sequence. Styling cell by cell
	// through lipgloss would cost milliseconds a frame.
	fg, bg [inkCount]string
}

// NewTheme returns the named theme for a renderer's colour profile. With ascii
// set, nothing is drawn outside ASCII.
func NewTheme(name string, ascii bool, r *lipgloss.Renderer) *Theme {
	return (&Theme{profile: r.ColorProfile()}).With(shown.Look{Theme: name, ASCII: ascii})
}

// Look returns the choices that the theme was made from.
func (t *Theme) Look() shown.Look { return t.look }

// With returns a theme for the same terminal.
func (t *Theme) With(look shown.Look) *Theme {
	other := &Theme{look: look, profile: t.profile}
	for i, c := range palettes[look.Theme] {
		name := map[termenv.Profile]string{termenv.TrueColor: cmp.Or(c.rgb, c.of256), termenv.ANSI256: c.of256, termenv.ANSI: c.of16}[t.profile]
		if name != "" {
			other.fg[i], other.bg[i] = t.profile.Color(name).Sequence(false), t.profile.Color(name).Sequence(true)
		}
	}
	return other
}

// styled reports whether the terminal takes escape sequences at all.
func (t *Theme) styled() bool { return t.profile != termenv.Ascii }

// paints reports whether there are colours enough to paint backgrounds with.
func (t *Theme) paints() bool { return t.bg[ground] != "" }

// rich reports whether every glyph can be drawn.
func (t *Theme) rich() bool { return !t.look.ASCII && !t.look.Console }

// braille reports whether curves are drawn in Braille.
func (t *Theme) braille() bool { return t.rich() && !t.look.Lines }

// style is the state that escape sequences leave a terminal in.
type style struct {
	fg, bg             string
	bold, dim, reverse bool
}

// style dims a quiet ink that has no colour of its own.
func (t *Theme) style(c cell) style {
	bold := c.fg == strong || c.fg == alarmInk || c.bold
	quiet := c.fg == faint || c.fg == border || c.fg == bidFill || c.fg == askFill || c.fg >= bidHeat && c.fg < mapShade
	if bold && c.fg == accent && t.profile == termenv.ANSI { // bold cyan is bright, and lost on white
		c.fg = plain
	}
	return style{t.fg[c.fg], t.bg[c.bg], bold, quiet && !bold && t.fg[c.fg] == "", c.reverse}
}

// change writes the shortest sequence that leads from one style to another.
func (s style) change(out *strings.Builder, to style) {
	out.WriteString("\x1b[")
	separator := ""
	add := func(differs bool, code string) {
		if differs {
			out.WriteString(separator)
			out.WriteString(code)
			separator = ";"
		}
	}
	if s.bold && !to.bold || s.dim && !to.dim || s.reverse && !to.reverse || to == (style{}) {
		add(true, "0")
		s = style{}
	}
	add(to.bold != s.bold, "1")
	add(to.dim != s.dim, "2")
	add(to.reverse != s.reverse, "7")
	add(to.fg != s.fg, cmp.Or(to.fg, "39"))
	add(to.bg != s.bg, cmp.Or(to.bg, "49"))
	out.WriteByte('m')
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

// wrap breaks text between words into lines of at most width cells.
func (t *Theme) wrap(s string, width int) []string { return text.Wrap(t.Text(s), width) }
