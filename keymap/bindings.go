// Package keymap holds every key binding once. Dispatch, help and the settings
// file all read it.
package keymap

// Action is something that a key does. Its value is its name in a settings file.
type Action string

// The actions.
const (
	Pause    Action = "pause"
	Step     Action = "step"
	Back     Action = "back"
	StepFar  Action = "step-far"
	BackFar  Action = "back-far"
	Faster   Action = "faster"
	Slower   Action = "slower"
	Restart  Action = "restart"
	NewSeed  Action = "new-seed"
	Previous Action = "previous-parameter"
	Next     Action = "next-parameter"
	Lower    Action = "lower"
	Raise    Action = "raise"
	Type     Action = "type"
	Reset    Action = "reset"
	Variants Action = "variants"

	LowerAlpha Action = "lower-alpha"
	RaiseAlpha Action = "raise-alpha"
	LowerDelta Action = "lower-delta"
	RaiseDelta Action = "raise-delta"
	LowerP     Action = "lower-p"
	RaiseP     Action = "raise-p"
	LowerEta   Action = "lower-eta"
	RaiseEta   Action = "raise-eta"

	RuleConst Action = "rule-const"
	RuleI     Action = "rule-i"
	RuleII    Action = "rule-ii"
	RuleIII   Action = "rule-iii"
	RuleIV    Action = "rule-iv"
	RuleV     Action = "rule-v"
	Reverse   Action = "reverse"

	NextPreset     Action = "next-preset"
	PreviousPreset Action = "previous-preset"
	NextPlot       Action = "next-plot"
	PreviousPlot   Action = "previous-plot"
	NextPanel      Action = "next-panel"
	Zoom           Action = "zoom"
	Pin            Action = "pin"
	Unpin          Action = "unpin"
	ToggleBook     Action = "toggle-book"
	ToggleLong     Action = "toggle-long-run"
	ToggleExact    Action = "toggle-exact"
	TogglePaper    Action = "toggle-paper"

	Tour    Action = "tour"
	Save    Action = "save"
	Export  Action = "export"
	Mouse   Action = "mouse"
	Help    Action = "help"
	Close   Action = "close"
	Suspend Action = "suspend"
	Quit    Action = "quit"
)

type binding struct {
	action Action
	keys   []string
}

func bind(action Action, keys ...string) binding { return binding{action, keys} }

// row is one line of help.
type row struct {
	text     string
	bindings []binding
}

func help(text string, bindings ...binding) row { return row{text, bindings} }

var sections = []struct {
	title string
	rows  []row
}{
	{"Time", []row{
		help("pause", bind(Pause, "space")),
		help("one step on, back", bind(Step, "."), bind(Back, ",")),
		help("100 steps on, back", bind(StepFar, ">"), bind(BackFar, "<")),
		help("faster, slower", bind(Faster, "+", "="), bind(Slower, "-", "_")),
		help("restart; with a new seed", bind(Restart, "r"), bind(NewSeed, "R")),
	}},
	{"Parameters", []row{
		help("choose one", bind(Previous, "up", "k"), bind(Next, "down", "j")),
		help("change it", bind(Lower, "left", "h"), bind(Raise, "right", "l")),
		help("type it", bind(Type, "enter")),
		help("reset it", bind(Reset, "backspace", "ctrl+h")),
		help("lower, raise α; δ", bind(LowerAlpha, "a"), bind(RaiseAlpha, "A"), bind(LowerDelta, "d"), bind(RaiseDelta, "D")),
		help("lower, raise p; η", bind(LowerP, "p"), bind(RaiseP, "P"), bind(LowerEta, "e"), bind(RaiseEta, "E")),
		help("rule const, i to v", bind(RuleConst, "0"), bind(RuleI, "1"), bind(RuleII, "2"), bind(RuleIII, "3"), bind(RuleIV, "4"), bind(RuleV, "5")),
		help("reverse the trend", bind(Reverse, "f")),
		help("next, previous preset", bind(NextPreset, "n", "pgdown"), bind(PreviousPreset, "N", "pgup")),
		help("list the variants too", bind(Variants, "v")),
	}},
	{"Plots and panels", []row{
		help("next plot", bind(NextPlot, "tab")),
		help("previous plot", bind(PreviousPlot, "shift+tab")),
		help("next panel; zoom it", bind(NextPanel, "o"), bind(Zoom, "z")),
		help("pin the curve; unpin all", bind(Pin, "m"), bind(Unpin, "M")),
		help("hide this book, long run", bind(ToggleBook, "6"), bind(ToggleLong, "7")),
		help("hide exact, paper", bind(ToggleExact, "8"), bind(TogglePaper, "9")),
	}},
	{"Program", []row{
		help("guided tour", bind(Tour, "t")),
		help("save the settings", bind(Save, "w")),
		help("export the plot", bind(Export, "x")),
		help("mouse off, to select text", bind(Mouse, "s")),
		help("help", bind(Help, "?")),
		help("leave help, zoom or tour", bind(Close, "esc")),
		help("suspend", bind(Suspend, "ctrl+z")),
		help("quit", bind(Quit, "q")),
	}},
}
