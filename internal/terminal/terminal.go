// Package terminal runs a Bubble Tea model on a real terminal, and knows how
// terminals and systems differ.
package terminal

import (
	"context"
	"errors"
	"io"
	"os"
	"runtime"

	tea "github.com/charmbracelet/bubbletea"
)

// ErrNoKeyboard says that there is no terminal to read keys from.
var ErrNoKeyboard = errors.New("no terminal to read keys from")

// Run shows a model on the whole of out, at no more than fps frames a second,
// until it quits or the context ends. Keys come from stdin or, if that is not a
// terminal, from the controlling one.
func Run(ctx context.Context, m Model, stdin io.Reader, out *os.File, fps int) error {
	input, err := keyboard(stdin)
	if err != nil {
		return ErrNoKeyboard
	}
	if !awaitForeground(ctx, out) {
		return ctx.Err()
	}
	// The book, the long run, the theory and the scan can each keep a thread busy,
	// and a map one for each core. Go lets a waiting key in only every 10 ms. With
	// threads to spare, the operating system lets it in at once.
	runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + 6)
	// The live heap is so small that the frames' garbage would start a collection
	// several times a second. These bytes, never touched, space them out.
	defer runtime.KeepAlive(make([]byte, 12<<20))

	screen := &display{File: out}
	var model tea.Model = &displayed{Model: m, display: screen}
	if runtime.GOOS == "windows" {
		model = &pasting{Model: model}
	}
	var program *tea.Program
	// Bubble Tea's own way to suspend takes the terminal back as soon as the job
	// continues. A job that continues only to be killed is stopped again by that.
	suspend := func(_ tea.Model, msg tea.Msg) tea.Msg {
		if _, asked := msg.(tea.SuspendMsg); !asked {
			return msg
		}
		if program.ReleaseTerminal() == nil {
			if stopJob(); !awaitForeground(ctx, out) {
				runtime.Goexit() // the terminal is the shell's, so there is nothing to restore
			}
		}
		_ = program.RestoreTerminal() // a terminal that has gone ends the program by itself
		return tea.ResumeMsg{}
	}
	// Bubble Tea's own signal handler can deadlock with a context that a signal ends.
	program = tea.NewProgram(model, tea.WithContext(ctx), tea.WithoutSignalHandler(), tea.WithAltScreen(),
		tea.WithFilter(suspend), tea.WithFPS(fps), input, tea.WithOutput(screen))
	defer onStopSignal(func() { program.Send(tea.SuspendMsg{}) })()

	ended := make(chan error)
	go func() {
		err := context.Canceled
		defer func() { ended <- err }()
		_, err = program.Run()
	}()
	return <-ended
}
