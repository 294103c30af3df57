//go:build unix

// Portrait makes the README's picture: it runs the real program in an emulated
// terminal and draws that screen as SVG. From the repository's root:
//
//	go run ./internal/portrait docs/screen.svg
package main

import (
	"errors"
	"fmt"
	"html"
	"image/color"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"

	"github.com/charmbracelet/x/vt"

	"bookscope/internal/files"
	"bookscope/internal/termtest"
)

const (
	columns, rows = 132, 42
	cellW, cellH  = 8.0, 16.0
	paper, ink    = "#14161a", "#dcdcdc"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: go run ./internal/portrait FILE.svg")
	}
	if err := files.Replace(os.Args[1], portrait); err != nil {
		log.Fatal(err)
	}
}

func portrait(w io.Writer) error {
	command := exec.Command("go", "run", ".", "--seed", "2", "--paused", "--speed", "100")
	command.Env = append(os.Environ(), "TERM=xterm-256color", "LC_ALL=C.UTF-8", "CI=", "NO_COLOR=")
	terminal, err := termtest.Start(command, columns, rows)
	if err != nil {
		return err
	}
	defer terminal.Close()
	if err := errors.Join(terminal.Await("✓"), terminal.Type(strings.Repeat(">", 200)), terminal.Await("step 20,000")); err != nil {
		return err
	}
	// Opening and closing the help makes sure that a whole frame has arrived.
	if err := errors.Join(terminal.Type("?"), terminal.Await("Help"), terminal.Type("?"),
		terminal.Until("the help to close", func() bool { return !strings.Contains(terminal.Screen(), "closes") })); err != nil {
		return err
	}
	var svg string
	terminal.Inspect(func(e *vt.Emulator) { svg = draw(e) })
	_, err = io.WriteString(w, svg)
	return errors.Join(err, terminal.Type("q"))
}

// sheet collects shapes by colour, so that each colour is one path.
type sheet struct {
	colours []string
	paths   map[string]string
}

func (s *sheet) add(colour, path string) {
	if s.paths[colour] == "" {
		s.colours = append(s.colours, colour)
	}
	s.paths[colour] += path
}

func (s *sheet) write(out *strings.Builder, format string) {
	for _, colour := range s.colours {
		fmt.Fprintf(out, format+"\n", colour, s.paths[colour])
	}
}

// lines holds the paths of the box-drawing glyphs, from the centre of a cell.
// Fonts leave gaps between cells, so these, blocks and Braille are drawn as shapes.
var lines = map[string]string{
	"─": "m-4 0h8", "│": "m0-8v16", "┤": "h-4m4-8v16", "┊": "m0-7v4m0 4v4", "━": "m-4-.5h8m0 1h-8", "┃": "m-.5-6v12m1 0v-12",
	"╭": "m4 0q-4 0-4 4v4", "╮": "m-4 0q4 0 4 4v4", "╰": "m4 0q-4 0-4-4v-4", "╯": "m-4 0q4 0 4-4v-4",
}

func draw(e *vt.Emulator) string {
	backs, fills, strokes := &sheet{paths: map[string]string{}}, &sheet{paths: map[string]string{}}, &sheet{paths: map[string]string{}}
	var text strings.Builder
	for i := range columns * rows {
		c, x, y := e.CellAt(i%columns, i/columns), float64(i%columns)*cellW, float64(i/columns)*cellH
		box := func(top, height float64) string { return fmt.Sprintf("M%g %gh8v%gh-8z", x, y+top, height) }
		if c.Style.Bg != nil {
			backs.add(hex(c.Style.Bg), box(0, cellH))
		}
		switch r, fg := []rune(c.Content + " ")[0], hex(c.Style.Fg); {
		case r == ' ' || r == '░':
		case r == '▀':
			fills.add(fg, box(0, cellH/2))
		case r >= '▁' && r <= '█':
			height := cellH * float64(r-'▁'+1) / 8
			fills.add(fg, box(cellH-height, height))
		case r >= '⠀' && r <= '⣿':
			for bit, at := range [8][2]float64{{1, 1}, {1, 5}, {1, 9}, {5, 1}, {5, 5}, {5, 9}, {1, 13}, {5, 13}} {
				if r>>bit&1 != 0 {
					fills.add(fg, fmt.Sprintf("M%g %gh2v2h-2z", x+at[0], y+at[1]))
				}
			}
		case lines[c.Content] != "":
			strokes.add(fg, fmt.Sprintf("M%g %g%s", x+cellW/2, y+cellH/2, lines[c.Content]))
		default:
			fmt.Fprintf(&text, `<text x="%g" y="%g" fill="%s">%s</text>`+"\n", x+cellW/2, y+12.5, fg, html.EscapeString(c.Content))
		}
	}

	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-12 -12 %g %g">
<rect x="-12" y="-12" width="100%%" height="100%%" rx="8" fill="%s"/>
`, columns*cellW+24, rows*cellH+24, paper)
	backs.write(&out, `<path shape-rendering="crispEdges" fill="%s" d="%s"/>`)
	fills.write(&out, `<path shape-rendering="crispEdges" fill="%s" d="%s"/>`)
	strokes.write(&out, `<path fill="none" stroke-width="1.3" stroke="%s" d="%s"/>`)
	fmt.Fprintf(&out, `<g font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="13" text-anchor="middle">
%s</g>
</svg>
`, &text)
	return out.String()
}

func hex(c color.Color) string {
	if c == nil {
		return ink
	}
	r, g, b, _ := c.RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}
