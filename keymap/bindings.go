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

// These actions came after settings format 1, whose files may use their keys
// for something else. They then go without, and are still in the menu.
const (
	Menu     Action = "menu"
	Undo     Action = "undo"
	Redo     Action = "redo"
	Buy      Action = "buy"
	Sell     Action = "sell"
	Smaller  Action = "smaller-order"
	Larger   Action = "larger-order"
	Limit    Action = "limit-order"
	Cancel   Action = "cancel-order"
	Model    Action = "next-model"
	Atlas    Action = "map"
	Jump     Action = "go-to"
	Fit      Action = "fit"
	AddScene Action = "add-scene"
)

// These actions are in the menu, and have no key unless a settings file gives them one.
const (
	ClosePosition Action = "close-position"
	OrderSize     Action = "order-size"
	TypeSeed      Action = "type-seed"
	ZoomLattice   Action = "zoom-lattice"
)

type binding struct {
	action Action
	keys   []string
	yields bool // its standard keys, to any that the user binds
}

func bind(action Action, keys ...string) binding  { return binding{action, keys, false} }
func later(action Action, keys ...string) binding { return binding{action, keys, true} }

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
		help("restart; with a new seed", bind(Restart, "r"), bind(NewSeed, "R"), later(TypeSeed)),
		help("jump to a step or time", later(Jump, "J")),
	}},
	{"Parameters", []row{
		help("choose one", bind(Previous, "up", "k"), bind(Next, "down", "j")),
		help("change it", bind(Lower, "left", "h"), bind(Raise, "right", "l")),
		help("type it", bind(Type, "enter")),
		help("reset it", bind(Reset, "backspace", "ctrl+h")),
		help("undo, redo", later(Undo, "u"), later(Redo, "U", "ctrl+r")),
		help("lower, raise α; δ", bind(LowerAlpha, "a"), bind(RaiseAlpha, "A"), bind(LowerDelta, "d"), bind(RaiseDelta, "D")),
		help("lower, raise p; η", bind(LowerP, "p"), bind(RaiseP, "P"), bind(LowerEta, "e"), bind(RaiseEta, "E")),
		help("rule const, i to v", bind(RuleConst, "0"), bind(RuleI, "1"), bind(RuleII, "2"), bind(RuleIII, "3"), bind(RuleIV, "4"), bind(RuleV, "5")),
		help("reverse the trend", bind(Reverse, "f")),
		help("next, previous preset", bind(NextPreset, "n", "pgdown"), bind(PreviousPreset, "N", "pgup")),
		help("variants; next model", bind(Variants, "v"), later(Model, "V")),
	}},
	{"Plots and panels", []row{
		help("next, previous plot", bind(NextPlot, "tab"), bind(PreviousPlot, "shift+tab")),
		help("next panel; zoom it", bind(NextPanel, "o"), bind(Zoom, "z"), later(ZoomLattice)),
		help("pin the curve; unpin", bind(Pin, "m"), bind(Unpin, "M")),
		help("this book, long run", bind(ToggleBook, "6"), bind(ToggleLong, "7")),
		help("exact theory, paper", bind(ToggleExact, "8"), bind(TogglePaper, "9")),
		help("map; fit a record", later(Atlas, "g"), later(Fit, "F")),
	}},
	{"Trading", []row{
		help("buy, sell at market", later(Buy, "b"), later(Sell, "B")),
		help("smaller, larger order", later(Smaller, "["), later(Larger, "]")),
		help("limit order; cancel", later(Limit, "L"), later(Cancel, "c")),
		help("account, ladder, close", later(ClosePosition), later(OrderSize)),
	}},
	{"Program", []row{
		help("menu of everything", later(Menu, "/", ":")),
		help("tour; add a scene", bind(Tour, "t"), later(AddScene, "W")),
		help("save settings; export", bind(Save, "w"), bind(Export, "x")),
		help("mouse off or on", bind(Mouse, "s")),
		help("help; leave a mode", bind(Help, "?"), bind(Close, "esc")),
		help("quit; suspend", bind(Quit, "q"), bind(Suspend, "ctrl+z")),
	}},
}
