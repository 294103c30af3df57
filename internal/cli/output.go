package cli

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"text/tabwriter"
	"time"
	"unicode/utf8"

	"github.com/charmbracelet/x/term"

	"bookscope/internal/terminal"
	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
	"bookscope/views"
)

// stream is standard output or error. It keeps its first error, so that commands
// need not check each line, and in ASCII mode it rewrites what passes.
type stream struct {
	to    io.Writer
	ascii *bool
	typed []string // what is not rewritten
	err   error
	under *stream // of a raw stream, which shares its error
}

// raw returns the stream for what programs read, and for paths: JSON, CSV and the like are never
// folded to ASCII.
func (s *stream) raw() *stream { return &stream{to: s.to, ascii: new(bool), under: s} }

func (s *stream) Write(p []byte) (int, error) {
	state := cmp.Or(s.under, s)
	if state.err == nil {
		_, state.err = io.WriteString(s.to, s.fold(string(p)))
	}
	if state.err != nil {
		return 0, state.err
	}
	return len(p), nil
}

func (s *stream) fold(text string) string {
	if !*s.ascii {
		return text
	}
	return foldAround(text, s.typed)
}

// foldAround rewrites text in ASCII, except for some parts.
func foldAround(text string, parts []string) string {
	if len(parts) == 0 {
		return views.ToASCII(text)
	}
	between := strings.Split(text, parts[0])
	for i := range between {
		between[i] = foldAround(between[i], parts[1:])
	}
	return strings.Join(between, parts[0])
}

// newStream returns a stream that leaves the arguments as they were typed, so that a path in a
// message is still that path. The user's terminal has shown them once already.
func newStream(to io.Writer, ascii *bool, args []string) *stream {
	s := &stream{to: to, ascii: ascii}
	for _, arg := range args {
		if _, value, joined := strings.Cut(arg, "="); joined && strings.HasPrefix(arg, "-") {
			arg = value
		}
		// The file's name stands alone in some messages, and its folder in others. A single symbol is no path.
		for _, part := range []string{arg, filepath.Base(arg), filepath.Dir(arg)} {
			if part = text.Safe(part); utf8.RuneCountInString(part) > 1 && views.ToASCII(part) != part {
				s.typed = append(s.typed, part)
			}
		}
	}
	return s
}

func (s *stream) write(text string) { _, _ = s.Write([]byte(text)) }
func (s *stream) line(text string)  { s.write(text + "\n") }

// align returns a line for each row, with the cells in columns.
func (s *stream) align(rows [][]string) (lines []string) {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		_, _ = fmt.Fprintln(w, s.fold(strings.Join(row, "\t"))) // a Builder cannot fail
	}
	_ = w.Flush()
	for line := range strings.Lines(text.String()) {
		lines = append(lines, strings.TrimRight(line, " \n"))
	}
	return lines
}

func (s *stream) table(rows [][]string) { s.line(strings.Join(s.align(rows), "\n")) }

// terminal returns the stream's file if that is a terminal, and otherwise nil.
func (s *stream) terminal() *os.File {
	if f, ok := s.to.(*os.File); ok && term.IsTerminal(f.Fd()) {
		return f
	}
	return nil
}

// size returns the terminal's size, or a usual one.
func (s *stream) size() (width, height int) {
	if f := s.terminal(); f != nil {
		if width, height, err := term.GetSize(f.Fd()); err == nil && width > 0 {
			return width, height
		}
	}
	return 80, 30
}

func (a *app) theme() *views.Theme {
	console := a.stdout.terminal() != nil && terminal.IsLinuxConsole()
	look := views.Look{Theme: a.themeName, ASCII: a.ascii, Console: console, Lines: a.lines}
	return views.NewTheme(a.themeName, a.ascii, terminal.Renderer(a.stdout.to)).With(look)
}

func (a *app) plot(p chart.Plot) {
	width, height := a.stdout.size()
	a.stdout.line(views.Plot(&p, a.theme(), min(max(width, 40), 120), min(max(height-2, 16), 30)))
}

func (a *app) warn(warnings []string) {
	for _, warning := range warnings {
		a.stderr.line("warning: " + text.Safe(warning))
	}
}

// withProgress does some work under a progress bar, if stderr is a terminal and
// the work takes long enough to need one.
func (a *app) withProgress(work func(*lab.Progress) error) error {
	progress := new(lab.Progress)
	return a.underBar(progress.Fraction, func() error { return work(progress) })
}

// withFraction is withProgress for work that tells its own share done, from any goroutine.
func (a *app) withFraction(work func(tell func(float64)) error) error {
	var done atomic.Uint64
	fraction := func() float64 { return max(0, min(math.Float64frombits(done.Load()), 1)) }
	return a.underBar(fraction, func() error { return work(func(f float64) { done.Store(math.Float64bits(f)) }) })
}

func (a *app) underBar(fraction func() float64, work func() error) error {
	if a.stderr.terminal() == nil {
		return work()
	}
	done, start, ticker := make(chan error), time.Now(), time.NewTicker(100*time.Millisecond)
	defer ticker.Stop()
	go func() { done <- work() }()
	for {
		select {
		case err := <-done:
			a.stderr.write(eraseLine)
			return err
		case <-ticker.C:
			width, _ := a.stderr.size()
			// The cursor goes back, so that a row of results overwrites the bar.
			a.stderr.write(eraseLine + progressBar(fraction(), time.Since(start), width) + "\r")
		}
	}
}

const eraseLine = "\r\x1b[K"

func progressBar(fraction float64, elapsed time.Duration, width int) string {
	cells := max(0, min(40, width-24))
	filled := int(fraction * float64(cells))
	bar := fmt.Sprintf("%s%s %3.0f%%", strings.Repeat("━", filled), strings.Repeat("─", cells-filled), 100*fraction)
	if elapsed > time.Second && fraction > 1e-6 && cells > 0 {
		bar += fmt.Sprintf("  %s left", time.Duration(float64(elapsed)*(1-fraction)/fraction).Round(time.Second))
	}
	return bar
}
