package model

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/live"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// farStep is the coarse stride through time.
const farStep = 100

// action is what a key does, and what the menu says of it.
type action struct {
	keymap.Action
	group, name, about string
	do                 func(*Model)
}

// actions lists them all, in the menu's order.
var actions []action

func init() { actions = listActions() } // since the menu, which is one of them, lists them

// actionOf returns the row of an action, or an empty one.
func actionOf(name keymap.Action) action {
	if i := slices.IndexFunc(actions, func(a action) bool { return a.Action == name }); i >= 0 {
		return actions[i]
	}
	return action{do: func(*Model) {}}
}

func listActions() []action {
	all := []action{
		{keymap.Buy, "trade", "Buy", "Buy at market: take the best asks, one after another.", func(m *Model) { m.live.Trade(sim.Bids) }},
		{keymap.Sell, "trade", "Sell", "Sell at market: take the best bids, one after another.", func(m *Model) { m.live.Trade(sim.Asks) }},
		{keymap.Larger, "trade", "Larger order", "Double the size of your market orders.", func(m *Model) { m.live.Resize(1) }},
		{keymap.Smaller, "trade", "Smaller order", "Halve the size of your market orders.", func(m *Model) { m.live.Resize(-1) }},
		{keymap.Limit, "trade", "Limit order", "Choose a tick, and leave a bid or an ask there. A click does too.", (*Model).startAiming},
		{keymap.Cancel, "trade", "Cancel order", "Withdraw your latest limit order.", func(m *Model) { m.live.Cancel() }},
		{keymap.ClosePosition, "trade", "Close position", "Sell all that you hold, or buy back all that you owe.", call((*live.Session).ClosePosition)},
		{keymap.OrderSize, "trade", "Order size", "Type the size of your market orders.", (*Model).askSize},

		{keymap.Pause, "time", "Pause", "Stop the book, or let it go on.", call((*live.Session).Pause)},
		{keymap.Step, "time", "Step on", "Take one step, and tell what it did.", func(m *Model) { m.live.StepBy(1) }},
		{keymap.Back, "time", "Step back", "Go back one step, undoing what you did after it.", func(m *Model) { m.live.StepBy(-1) }},
		{keymap.StepFar, "time", "100 steps on", "Pause, and take 100 steps.", func(m *Model) { m.live.StepBy(farStep) }},
		{keymap.BackFar, "time", "100 steps back", "Pause, and go back 100 steps.", func(m *Model) { m.live.StepBy(-farStep) }},
		{keymap.Faster, "time", "Faster", "Raise the speed, as far as flat out.", func(m *Model) { m.live.ChangeSpeed(1) }},
		{keymap.Slower, "time", "Slower", "Lower the speed. From 10 steps a second down, each event is marked.", func(m *Model) { m.live.ChangeSpeed(-1) }},
		{keymap.Jump, "time", "Jump", "Go to a step, or to a time of a record.", (*Model).askJump},
		{keymap.Restart, "time", "Restart", "Start this run again at step 0.", func(m *Model) { m.live.Rerun(m.live.Book.Seed) }},
		{keymap.NewSeed, "time", "New seed", "Start another run with the same parameters.", call((*live.Session).Reseed)},

		{keymap.TypeSeed, "tune", "Seed", "Type a seed, and start its run.", (*Model).askSeed},
		{keymap.Undo, "tune", "Undo", "Take back the last change of parameters, preset or model, or a dropped pin.", call((*live.Session).Undo)},
		{keymap.Redo, "tune", "Redo", "Make an undone change again.", call((*live.Session).Redo)},
		{keymap.Previous, "tune", "Previous parameter", "Choose the parameter before.", func(m *Model) { m.choose(-1) }},
		{keymap.Next, "tune", "Next parameter", "Choose the parameter after.", func(m *Model) { m.choose(1) }},
		{keymap.Lower, "tune", "Lower", "Lower the chosen parameter, or move a zoomed plot's cursor.", func(m *Model) { m.live.Nudge(m.chosen, -1) }},
		{keymap.Raise, "tune", "Raise", "Raise the chosen parameter, or move a zoomed plot's cursor.", func(m *Model) { m.live.Nudge(m.chosen, 1) }},
		{keymap.Type, "tune", "Type a value", "Give the chosen parameter any value.", (*Model).askValue},
		{keymap.Reset, "tune", "Reset", "Put the chosen parameter back as the preset had it.", func(m *Model) { m.live.Reset(m.chosen) }},
		{keymap.Variants, "tune", "Variants", "List the model's variants among the parameters.", (*Model).toggleVariants},
		{keymap.Reverse, "tune", "Reverse the trend", "Turn σ round by hand.", call((*live.Session).Reverse)},
		{keymap.NextPreset, "tune", "Next preset", "Open the next preset, or a lesson's next scene.", func(m *Model) { m.turnPreset(1) }},
		{keymap.PreviousPreset, "tune", "Previous preset", "Open the preset before, or a lesson's scene before.", func(m *Model) { m.turnPreset(-1) }},
		{keymap.Model, "tune", "Next model", "Go round the paper's model and its three rivals.", call((*live.Session).NextModel)},
		{keymap.Fit, "tune", "Fit the record", "Search for the parameters that match the recorded book.", (*Model).startFit},
	}
	for _, d := range []struct {
		name         string
		lower, raise keymap.Action
	}{
		{"alpha", keymap.LowerAlpha, keymap.RaiseAlpha}, {"delta", keymap.LowerDelta, keymap.RaiseDelta},
		{"p", keymap.LowerP, keymap.RaiseP}, {"eta", keymap.LowerEta, keymap.RaiseEta},
	} {
		q := sim.Lookup(d.name)
		all = append(all,
			action{d.lower, "tune", "Lower " + q.Symbol, "Less often: " + q.Words + " (" + q.Name + ").", direct(q, -1)},
			action{d.raise, "tune", "Raise " + q.Symbol, "More often: " + q.Words + " (" + q.Name + ").", direct(q, 1)})
	}
	for i, key := range []keymap.Action{keymap.RuleConst, keymap.RuleI, keymap.RuleII, keymap.RuleIII, keymap.RuleIV, keymap.RuleV} {
		r := sim.Rule(i)
		all = append(all, action{key, "rule", "Rule " + r.String(), text.Sentence(r.Title() + ": " + r.Meaning()), rule(r)})
	}
	return append(all, []action{
		{keymap.NextPlot, "curve", "Next plot", "Go round the plots of this run.", func(m *Model) { m.turnPlot(1) }},
		{keymap.PreviousPlot, "curve", "Previous plot", "Go round the plots the other way.", func(m *Model) { m.turnPlot(-1) }},
		{keymap.Atlas, "map", "Explore the map", "Open the map of two parameters, large and with a cursor.", (*Model).exploreMap},
		{keymap.NextPanel, "view", "Next panel", "Choose the panel that zoom enlarges.", (*Model).nextPanel},
		{keymap.Zoom, "view", "Zoom", "Give the chosen panel the whole screen. A plot gets a cursor.", func(m *Model) { m.setZoom(find[*zoom](m.modes) == nil) }},
		{keymap.ZoomLattice, "view", "Zoom the lattice", "Choose by hand how many prices the book shows.", (*Model).startScaling},
		{keymap.Pin, "curve", "Pin the curve", "Keep the long run, to compare with other parameters or models.", call((*live.Session).Pin)},
		{keymap.Unpin, "curve", "Unpin", "Remove every pinned curve.", call((*live.Session).Unpin)},
		{keymap.ToggleBook, "curve", "This book", "Show or hide the curve of the book on screen.", toggle(chart.Book)},
		{keymap.ToggleLong, "curve", "Long run", "Show or hide the curve of its twin, run flat out.", toggle(chart.Long)},
		{keymap.ToggleExact, "curve", "Exact theory", "Show or hide the exact curve, where theory has one.", toggle(chart.Exact)},
		{keymap.TogglePaper, "curve", "Paper's formulas", "Show or hide the paper's formulas, as printed.", toggle(chart.Paper)},

		{keymap.Tour, "lesson", "Start or leave the tour", "One idea at a time, from your first trade to the Hurst plot.", (*Model).toggleTour},
		{keymap.AddScene, "lesson", "Add a scene", "Add the present screen, with your words, to a lesson's file of your own.", (*Model).addScene},
		{keymap.Save, "program", "Save settings", "Write the parameters, seed and keys to a new file.", (*Model).save},
		{keymap.Export, "program", "Export the page", "Write the plot, map or table as SVG, as PNG for slides, and as CSV.", (*Model).export},
		{keymap.Mouse, "program", "Mouse", "Give the mouse to the terminal, for selecting text, or take it back.", (*Model).toggleMouse},
		{keymap.Menu, "program", "Menu", "Find any preset, plot, look or action by typing.", (*Model).openMenu},
		{keymap.Help, "program", "Help", "List the keys.", func(m *Model) { m.push(&help{page: 1}) }},
		{keymap.Close, "program", "Leave", "Leave the zoom or the lesson, or stop a fit.", func(*Model) {}},
		{keymap.Suspend, "program", "Suspend", "Go back to the shell; fg resumes.", (*Model).suspend},
		{keymap.Quit, "program", "Quit", "End, and print the command that gives these settings again.", func(m *Model) { m.request = tea.Quit }},
	}...)
}

// call makes an action of one of the session's methods.
func call(method func(*live.Session)) func(*Model) { return func(m *Model) { method(m.live) } }

func toggle(role chart.Role) func(*Model) { return func(m *Model) { m.live.Toggle(role) } }

func (m *Model) turnPreset(dir int) {
	m.live.TurnPreset(dir)
	m.leaveVariant()
}
