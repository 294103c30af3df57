//go:build unix

package cli

import (
	"errors"
	"io"
	"os"
	"regexp"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

// canSuspend reports whether a shell with job control started the program. One
// that shares its session's process group has none: the kernel would discard its
// stop signal, and Bubble Tea would wait for ever to be resumed.
func canSuspend() bool {
	session, err := unix.Getsid(0)
	group, groupErr := unix.Getpgid(0)
	return err == nil && groupErr == nil && session != group
}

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
	return tea.WithInput(wholeKeys{f}), nil
}

// wholeKeys mends two faults of Bubble Tea's reader in a burst of keys: it holds
// back a read that fills its buffer until more input comes, and it takes a
// sequence that is split between two reads for other keys.
type wholeKeys struct{ *os.File }

// unfinished matches the start of an escape sequence at the end of the input.
var unfinished = regexp.MustCompile(`\x1b(O|\[[0-9;<]*|\[M[ -~]{0,2})?$`)

func (k wholeKeys) Read(p []byte) (int, error) {
	n, err := k.File.Read(p[:max(1, len(p)/2)])
	for err == nil && n < len(p)-1 && (unfinished.Match(p[:n]) || !utf8.Valid(p[:n])) && k.ready() {
		var more int
		more, err = k.File.Read(p[n : n+1])
		n += more
	}
	if errors.Is(err, io.EOF) { // Bubble Tea would run on without its terminal
		err = errors.New("the terminal was closed")
	}
	return n, err
}

// ready reports whether input comes within 10 ms: too soon to be another press.
func (k wholeKeys) ready() bool {
	for {
		var set unix.FdSet
		set.Set(int(k.Fd()))
		timeout := unix.NsecToTimeval(10e6)
		if n, err := unix.Select(int(k.Fd())+1, &set, nil, nil, &timeout); !errors.Is(err, unix.EINTR) {
			return n > 0
		}
	}
}
