// Package film records the screen's frames as an animated GIF or an asciinema
// cast, with no terminal. The same frames give the same bytes, and each is written
// as it comes, so memory does not grow with a film's length.
package film

import (
	"errors"
	"fmt"
	"io"
	"time"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
)

// Options describes a film.
type Options struct {
	Width, Height int  // in cells
	Light         bool // dark text on white, where a cell names no colour
	// CellWidth is in pixels, from 6 to 24, or 0 for 10. A cell is twice as tall.
	CellWidth int
}

// Encoder writes a film.
type Encoder interface {
	// Frame shows a frame of the film's size for some time.
	Frame(frame cells.Grid, duration time.Duration) error
	// Close ends the film, and leaves its writer open.
	Close() error
}

// Formats returns the names that New takes, which are also the files' extensions.
func Formats() []string { return []string{"gif", "cast"} }

// New starts a film in one of the Formats.
func New(w io.Writer, format string, o Options) (Encoder, error) {
	if o.CellWidth == 0 {
		o.CellWidth = 10
	}
	switch {
	case o.Width < 1 || o.Width > 500 || o.Height < 1 || o.Height > 200:
		return nil, fmt.Errorf("a film can be from 1x1 to 500x200 cells, not %dx%d", o.Width, o.Height)
	case o.CellWidth < 6 || o.CellWidth > 24:
		return nil, fmt.Errorf("a film's cells can be from 6 to 24 pixels wide, not %d", o.CellWidth)
	case format == "gif":
		return newGIF(w, o), nil
	case format == "cast":
		return newCast(w, o)
	}
	return nil, fmt.Errorf("a film can be a gif or a cast, not %q", format)
}

var errEmpty = errors.New("the film has no frames")

func (o Options) scheme() glyph.Scheme {
	if o.Light {
		return glyph.Light
	}
	return glyph.Dark
}
