package model

import (
	"fmt"
	"slices"

	"bookscope/internal/terminal/keys"
	"bookscope/keymap"
	"bookscope/views"
)

// watching lies at the bottom of the stack, where a key does its usual action.
type watching struct{ passive }

func (watching) key(m *Model, k key) bool {
	if k.action == "" && len(k.Runes) == 1 && !k.Paste {
		m.say(layoutHint(k.Runes[0]))
	}
	actionOf(k.action).do(m)
	return true
}

func layoutHint(r rune) string {
	switch latin, foreign := keys.Foreign(r); {
	case foreign && latin != 0:
		return fmt.Sprintf("The keys need a Latin layout: switch to one, and %c becomes %c.", r, latin)
	case foreign:
		return "The keys need a Latin layout: switch to one. ctrl+c quits in any."
	}
	return ""
}

func (watching) click(m *Model, c click) bool {
	layout := views.Arrange(&m.frame)
	slot := slices.IndexFunc(layout.Slots, func(s views.Slot) bool { return s.Rect.Contains(c.x, c.y) || m.onSlider(s, c) })
	panel := views.Panel(slices.IndexFunc(layout.Panels[:], func(r views.Rect) bool { return r.Contains(c.x, c.y) }))
	switch {
	case c.wheel == 0 && c.Target == views.OnLattice && m.live.Book.Record == nil:
		m.clickTick(c.Column)
	case c.wheel == 0 && c.Target == views.OnMap:
		m.live.GoTo(c.Column, c.Row)
	case c.wheel == 0 && slot >= 0:
		m.startDragging(layout.Slots[slot], c)
	case slot >= 0:
		m.chosen = layout.Slots[slot].Param
		m.live.Nudge(m.chosen, c.wheel)
	case panel < 0:
	case c.wheel == 0 && c.y == layout.Panels[panel].Y: // its title
		m.focus = panel
		m.act(keymap.Zoom)
	case c.wheel == 0:
		m.focus = panel
	case panel == views.PlotPanel:
		m.turnPlot(-c.wheel)
	case panel == views.ParamsPanel:
		m.live.Nudge(m.chosen, c.wheel)
	default:
		m.live.ChangeSpeed(c.wheel)
	}
	return true
}

func (watching) hints(m *Model) []views.Hint {
	if m.live.Book.Record != nil {
		return m.usualHints(m.hint("jump", 6, keymap.Jump), m.hint("fit", 4, keymap.Fit))
	}
	if m.options.Touch && m.frame.Trading.Size > 0 { // a trader with no keys should not need the menu for each order
		return m.usualHints(m.hint("buy", 0, keymap.Buy), m.hint("sell", 0, keymap.Sell), m.hint("close out", 3, keymap.ClosePosition))
	}
	return m.usualHints(m.hint("presets", 7, keymap.NextPreset), m.hint("tour", 2, keymap.Tour))
}

var arrows = []keymap.Action{keymap.Previous, keymap.Next, keymap.Lower, keymap.Raise}

func (m *Model) usualHints(more ...views.Hint) []views.Hint {
	hints := []views.Hint{m.pauseHint(), m.hint("tune", 2, arrows...), m.hint("plots", 5, keymap.NextPlot)}
	if m.single() || m.frame.Width < 80 {
		hints = append(hints, m.hint("panel", 0, keymap.NextPanel))
	}
	return m.andAlways(append(hints, more...)...)
}

func (m *Model) andAlways(hints ...views.Hint) []views.Hint {
	return append(hints, m.hint("menu", 1, keymap.Menu), m.hint("help", 0, keymap.Help), m.hint("quit", 3, keymap.Quit))
}

func (m *Model) pauseHint() views.Hint {
	if m.live.Paused && m.options.Touch { // where it is a button, and the key's name does not say more
		return m.hint("resume", 4, keymap.Pause)
	}
	return m.hint("pause", 4, keymap.Pause)
}
