package views

import (
	"slices"
	"strings"

	"bookscope/keymap"
	"bookscope/sim/chart"
)

// alarmLines gives each alarm up to three lines.
func alarmLines(f *Frame) (lines []string) {
	for _, alarm := range f.Alarms {
		parts := f.Theme.wrap(alarm, f.Width-4)
		if len(parts) > 3 {
			parts = append(parts[:2], strings.Join(parts[2:], " "))
		}
		for i, part := range parts {
			lines = append(lines, []string{"! ", "  "}[min(i, 1)]+part)
		}
	}
	return lines
}

func drawAlarms(a area, f *Frame) {
	for y, line := range alarmLines(f) {
		a.line(1, y, line, alarmInk)
	}
}

// drawMessage returns the end of a long message, if that may run on to the next row.
func drawMessage(a area, f *Frame, runsOn bool) (rest string) {
	switch prompt, atlas := f.Extras.Prompt, f.Extras.Map; {
	case prompt != nil:
		x := a.text(a.text(1, 0, prompt.Label+": ", accent), 0, withCursor(prompt.Text, prompt.Cursor), strong)
		if runsOn {
			return f.Message
		}
		a.line(x+2, 0, f.Message, plain)
	case runsOn && a.width(f.Message) > a.W-1:
		lines := a.wrap(f.Message, a.W-1)
		a.line(1, 0, lines[0], strong)
		return strings.Join(lines[1:], " ")
	case f.Message != "":
		a.line(1, 0, f.Message, strong)
	case f.Typing != nil:
		a.line(1, 0, "Type "+f.Chosen.Accepts(f.Sources.Params)+".", plain)
	case atlas != nil && atlas.Aiming:
		a.line(1, 0, "This cell has "+atlas.Describe(atlas.Column, atlas.Row), plain)
	case f.Zoomed && f.Focus == PlotPanel:
		a.line(1, 0, chart.Describe(f.Sources.Params), plain)
	case f.Extras.Scene == nil:
		a.line(a.text(1, 0, f.Chosen.Symbol+": ", accent), 0, f.Chosen.Meaning, plain)
	}
	return ""
}

// hint is a key and what it does, for the footer.
type hint struct {
	keys, text string
	rank       int
}

// hints returns the few keys that matter in the present mode.
func hints(f *Frame, l Layout) []hint {
	keys := f.Keys.Label
	arrows := keys(keymap.Previous, keymap.Next) + keys(keymap.Lower, keymap.Raise)
	if arrows != "↑↓←→" {
		arrows = keys(keymap.Previous, keymap.Next, keymap.Lower, keymap.Raise)
	}
	always := []hint{{keys(keymap.Menu), "menu", 1}, {keys(keymap.Help), "help", 0}, {keys(keymap.Quit), "quit", 3}}
	plots := hint{keys(keymap.NextPlot), "plots", 5}
	switch atlas := f.Extras.Map; {
	case f.Typing != nil || f.Extras.Prompt != nil:
		return []hint{{"enter", "set", 0}, {"esc", "cancel", 0}}
	case f.Extras.Trading.Aiming:
		return []hint{
			{keys(keymap.Lower, keymap.Raise), "price", 0}, {keys(keymap.Type), "place", 0},
			{keys(keymap.Buy), "as a bid", 2}, {keys(keymap.Sell), "as an ask", 2}, {keys(keymap.Close), "cancel", 1},
		}
	case atlas != nil && atlas.Aiming:
		return append([]hint{{arrows, "cursor", 0}, {keys(keymap.Type), "go there", 0}, {keys(keymap.Zoom), "back", 0}}, always...)
	case f.Zoomed && f.Focus == PlotPanel && f.Extras.Table == nil:
		return append([]hint{{keys(keymap.Lower, keymap.Raise), "cursor", 2}, plots, {keys(keymap.Pin), "pin", 6}, {keys(keymap.Zoom), "back", 0}}, always...)
	}
	usual := []hint{{keys(keymap.Pause), "pause", 4}, {arrows, "tune", 2}, plots}
	if l.Single {
		usual = append(usual, hint{keys(keymap.NextPanel), "panel", 0})
	}
	switch {
	case f.Zoomed:
		usual = append(usual, hint{keys(keymap.Zoom), "back", 0})
	case f.Extras.Market.Name != "":
		usual = append(usual, hint{keys(keymap.Jump), "jump", 6}, hint{keys(keymap.Fit), "fit", 4})
	default:
		usual = append(usual, hint{keys(keymap.NextPreset), "presets", 7}, hint{keys(keymap.Tour), "tour", 2})
	}
	return append(usual, always...)
}

func drawFooter(a area, f *Frame, l Layout) { drawHints(a.at(a.inset(1, 0)), hints(f, l)) }

func drawHints(a area, hints []hint) {
	hints = slices.DeleteFunc(hints, func(h hint) bool { return h.keys == "" })
	items := make([]item, len(hints))
	for i, h := range hints {
		items[i] = item{h.keys + " " + h.text, faint, h.rank}
	}
	x := 0
	for _, it := range a.fit(items, 2) {
		h := hints[slices.IndexFunc(hints, func(h hint) bool { return h.keys+" "+h.text == it.text })]
		x = a.text(a.text(x, 0, h.keys, accent), 0, " "+h.text+"  ", faint)
	}
}
