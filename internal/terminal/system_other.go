//go:build !unix

package terminal

import (
	"context"
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"
)

// CanSuspend reports whether a shell with job control started the program.
func CanSuspend() bool { return false }

func stopJob() {}

func awaitForeground(context.Context, *os.File) bool { return true }

// keyboard leaves the choice to Bubble Tea, which reads console events here.
func keyboard(io.Reader) (tea.ProgramOption, error) { return func(*tea.Program) {}, nil }
