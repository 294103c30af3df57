package config

import "slices"

// The parts of the screen that a lesson can show and point at, besides parameters.
const (
	Book    = "book"
	History = "history"
	Plot    = "plot"
	Trend   = "trend"   // σ, in the top line and under the history
	Spread  = "spread"  // likewise
	Account = "account" // the user's deals, position and profit
	Theory  = "theory"  // what the border of a plot says of its run and of exact theory
)

// Parts lists them.
var Parts = []string{Book, History, Plot, Trend, Spread, Account, Theory}

// Shows reports whether a part or a parameter is on screen in the scene.
func (s *Scene) Shows(name string) bool { return s.Show == nil || slices.Contains(s.Show, name) }

// The most lines that a scene's text, and its task or answer, may take at 80 columns.
const (
	TextLines = 3
	TaskLines = 2
	TextWidth = 76
)
