package views

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// ink is a part that colour plays. Each theme has its own colour for it.
type ink uint8

const (
	plain ink = iota // the terminal's own foreground
	strong
	faint
	border
	accent
	bidInk
	askInk
	bidFill
	askFill
	exactInk
	paperInk
	realInk
	alarmInk
	inkCount
)

// palettes holds 256-colour numbers. The default keeps to middle tones, which
// read on black and on white alike.
var palettes = map[string][inkCount]lipgloss.Color{
	"auto": {
		faint: "244", border: "243", accent: "36", bidInk: "33", askInk: "166", bidFill: "25", askFill: "130",
		exactInk: "134", paperInk: "168", realInk: "64", alarmInk: "197",
	},
	"dark": {
		faint: "247", border: "240", accent: "43", bidInk: "75", askInk: "215", bidFill: "24", askFill: "130",
		exactInk: "183", paperInk: "211", realInk: "149", alarmInk: "203",
	},
	"light": {
		faint: "241", border: "248", accent: "30", bidInk: "26", askInk: "166", bidFill: "153", askFill: "223",
		exactInk: "91", paperInk: "161", realInk: "64", alarmInk: "160",
	},
	"mono": {},
}

// Themes returns the names of the themes, the default first.
func Themes() []string { return []string{"auto", "dark", "light", "mono"} }

// Theme says how cells become text.
type Theme struct {
	ascii  bool
	colour bool
	// escapes starts each pair of foreground and background. Styling cell by
	// cell would cost milliseconds a frame, so lipgloss is asked only once.
	escapes [inkCount][inkCount]string
}

// NewTheme returns the named theme for a renderer's colour profile. With ascii
// set, nothing is drawn outside ASCII.
func NewTheme(name string, ascii bool, r *lipgloss.Renderer) *Theme {
	palette := palettes[name]
	t := &Theme{ascii: ascii, colour: palette[accent] != "" && r.ColorProfile() != termenv.Ascii}
	for fg := range inkCount {
		for bg := range inkCount {
			style := r.NewStyle().Foreground(palette[fg]).Background(palette[bg]).Bold(fg == strong || fg == alarmInk)
			t.escapes[fg][bg], _, _ = strings.Cut(style.Render("|"), "|")
		}
	}
	return t
}

// Text returns s as the theme can show it.
func (t *Theme) Text(s string) string {
	if t.ascii {
		return ToASCII(s)
	}
	return s
}

func (t *Theme) width(s string) int { return widths.StringWidth(t.Text(s)) }

// wrap breaks text between words into lines of at most width cells.
func (t *Theme) wrap(text string, width int) []string {
	var lines []string
	for _, word := range strings.Fields(t.Text(text)) {
		if last := len(lines) - 1; last >= 0 && t.width(lines[last])+1+t.width(word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
