//go:build !unix && !windows

package terminal

import (
	"io"

	tea "github.com/charmbracelet/bubbletea"
)

func keyboard(io.Reader) (tea.ProgramOption, error) { return nil, ErrNoKeyboard }
