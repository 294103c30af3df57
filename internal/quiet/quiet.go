// Package quiet stops Bubble Tea from asking the terminal for its background
// colour. Bubble Tea asks in its package init, in every command, and on a
// terminal that does not answer it waits five seconds and swallows keys.
//
// Go initialises packages in order of import path wherever their dependencies
// allow, so this one goes before Bubble Tea provided that it never imports it.
package quiet

import "github.com/charmbracelet/lipgloss"

// No theme reads the answer, so either value will do.
func init() { lipgloss.SetHasDarkBackground(true) }
