//go:build !unix

package cli

import (
	"io"

	tea "github.com/charmbracelet/bubbletea"
)

func canSuspend() bool { return false }

// keyboard leaves the choice to Bubble Tea, which reads console events here.
func keyboard(io.Reader) (tea.ProgramOption, error) { return func(*tea.Program) {}, nil }
