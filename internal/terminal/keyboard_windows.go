package terminal

import (
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/windows"
)

// keyboard makes the console the standard input again, if data came from there. Bubble Tea reads
// console events only from standard input, and its reader for any other file loses a key.
func keyboard(io.Reader) (tea.ProgramOption, error) {
	if !term.IsTerminal(os.Stdin.Fd()) {
		console, err := os.OpenFile("CONIN$", os.O_RDWR, 0)
		if err != nil {
			return nil, err
		}
		if err := windows.SetStdHandle(windows.STD_INPUT_HANDLE, windows.Handle(console.Fd())); err != nil {
			return nil, err
		}
		os.Stdin = console
	}
	return tea.WithInput(os.Stdin), nil
}
