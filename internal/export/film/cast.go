package film

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/charmbracelet/x/ansi"

	"bookscope/internal/terminal/cells"

	"bookscope/internal/terminal/glyph"
)

// cast writes asciinema's format, version 2: a header, then a line for each
// thing that the terminal is sent.
type cast struct {
	w       io.Writer
	height  int
	painter *cells.Painter
	now     time.Duration
	started bool
}

func newCast(w io.Writer, o Options) (Encoder, error) {
	var names []string
	for _, c := range glyph.Basic {
		names = append(names, c.String())
	}
	_, err := fmt.Fprintf(w, `{"version":2,"width":%d,"height":%d,"env":{"TERM":"xterm-256color"},"theme":{"fg":"%s","bg":"%s","palette":"%s"}}`+"\n",
		o.Width, o.Height, o.scheme().Ink, o.scheme().Paper, strings.Join(names, ":"))
	return &cast{w: w, height: o.Height, painter: cells.NewPainter(o.Width, o.Height)}, err
}

func (c *cast) Frame(frame cells.Grid, duration time.Duration) error {
	output := string(c.painter.Paint(frame))
	if !c.started {
		c.started, output = true, ansi.HideCursor+output
	}
	err := c.send(output)
	c.now += max(0, duration)
	return err
}

// Close sends one thing more, so that the last frame has its time, and the prompt
// of the terminal that plays it comes below the picture.
func (c *cast) Close() error {
	if !c.started {
		return errEmpty
	}
	return c.send(ansi.CursorPosition(1, c.height) + "\r\n" + ansi.ShowCursor)
}

func (c *cast) send(output string) error {
	if output == "" {
		return nil
	}
	quoted, _ := json.Marshal(output) // a string cannot fail
	_, err := fmt.Fprintf(c.w, "[%.3f,\"o\",%s]\n", c.now.Seconds(), quoted)
	return err
}
