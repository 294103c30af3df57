// Package noquery stops Bubble Tea from asking the terminal for its background
// colour. Bubble Tea asks in its package init, in every command, and on a
// terminal that does not answer it waits five seconds and swallows keys.
//
// Go initialises packages in order of import path wherever their dependencies
// allow, so this one goes before Bubble Tea provided that it never imports it,
// and that its path sorts before github.com/charmbracelet/bubbletea. If the module
// is renamed to a path that sorts later, as most under github.com do, the wait
// returns and TestNoCommandQueriesTheTerminal fails. This package must then move
// to a module of its own whose path sorts earlier.
package noquery

import "github.com/charmbracelet/lipgloss"

// No theme reads the answer, so either value will do.
func init() { lipgloss.SetHasDarkBackground(true) }
