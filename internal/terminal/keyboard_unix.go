//go:build unix

package terminal

import (
	"bytes"
	"errors"
	"io"
	"os"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

// keyboard returns the option that reads keys from stdin or, if that is not a
// terminal, from the controlling one.
func keyboard(stdin io.Reader) (tea.ProgramOption, error) {
	f, ok := stdin.(*os.File)
	if !ok || !term.IsTerminal(f.Fd()) {
		var err error
		if f, err = os.Open("/dev/tty"); err != nil {
			return nil, err
		}
	}
	return tea.WithInput(&wholeKeys{File: f}), nil
}

// wholeKeys mends four faults of Bubble Tea's reader. It holds back a read that
// fills its buffer until more input comes. It takes a sequence that is split
// between two reads for other keys, and one that it does not know as well. It
// waits for ever for the end of a paste.
type wholeKeys struct {
	*os.File
	paste paste
}

// Read keeps nothing for the next call, which is made only when the file has more.
func (k *wholeKeys) Read(p []byte) (int, error) {
	n, err := k.File.Read(p[:max(1, len(p)/2)])
	typed, _, interrupted := bytes.Cut(p[:n], []byte{interrupt})
	whole, rest := translate(typed)
	for next := make([]byte, 1); err == nil && !interrupted && len(rest) > 0 && k.ready(patience(rest)); {
		n, err = k.File.Read(next)
		interrupted = next[0] == interrupt
		if interrupted {
			break
		}
		var more []byte
		more, rest = translate(append(shorten(rest), next[:n]...))
		whole = append(whole, more...)
	}
	if errors.Is(err, io.EOF) { // Bubble Tea would run on without its terminal
		err = errors.New("the terminal was closed")
	}
	if !interrupted {
		whole = append(whole, abandon(rest)...)
	}
	whole = k.paste.pass(whole[:min(len(whole), len(p)-len(pasteEnd)-2)])
	if k.paste.open && (interrupted || !k.ready(longestPause)) {
		whole = append(whole, k.paste.pass(pasteEnd)...)
	}
	if interrupted {
		whole = append(whole, interrupt)
	}
	return copy(p, whole), err
}

// ready reports whether input comes within some time.
func (k *wholeKeys) ready(within time.Duration) bool {
	for {
		var set unix.FdSet
		set.Set(int(k.Fd()))
		timeout := unix.NsecToTimeval(within.Nanoseconds())
		if n, err := unix.Select(int(k.Fd())+1, &set, nil, nil, &timeout); !errors.Is(err, unix.EINTR) {
			return n > 0
		}
	}
}
