package film

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/gif"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/termtest"

	"github.com/charmbracelet/x/vt"

	"bookscope/internal/terminal/glyph"
)

func record(t testing.TB, format string, o Options, each time.Duration, views ...string) []byte {
	t.Helper()
	var file bytes.Buffer
	film, err := New(&file, format, o)
	if err != nil {
		t.Fatal(err)
	}
	for _, view := range views {
		err = errors.Join(err, film.Frame(termtest.Grid(view, o.Width, o.Height), each))
	}
	if err := errors.Join(err, film.Close()); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

// picture is what a viewer shows at the end of a GIF.
type picture struct{ *image.RGBA }

func play(t *testing.T, file []byte) (end picture, delays []int) {
	t.Helper()
	film, err := gif.DecodeAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	end.RGBA = image.NewRGBA(image.Rect(0, 0, film.Config.Width, film.Config.Height))
	for _, frame := range film.Image {
		draw.Draw(end, frame.Rect, frame, frame.Rect.Min, draw.Over)
	}
	return end, film.Delay
}

func still(t *testing.T, width, height int, view string) picture {
	t.Helper()
	end, _ := play(t, record(t, "gif", Options{Width: width, Height: height, CellWidth: 8}, time.Second, view))
	return end
}

func (p picture) at(x, y int) glyph.RGB {
	c := p.RGBAAt(x, y)
	return glyph.RGB(c.R)<<16 | glyph.RGB(c.G)<<8 | glyph.RGB(c.B)
}

// inked returns the bounds and the count of the pixels that are not paper.
func (p picture) inked() (bounds image.Rectangle, count int) {
	for y := range p.Rect.Dy() {
		for x := range p.Rect.Dx() {
			if p.at(x, y) != glyph.Dark.Paper {
				bounds, count = bounds.Union(image.Rect(x, y, x+1, y+1)), count+1
			}
		}
	}
	return bounds, count
}

// busy returns views in which a heat map with a Braille line on it scrolls by a
// column a frame, across the whole width, under a line of changing text.
func busy(width, height, frames int) (views []string) {
	random := rand.New(rand.NewPCG(1, 2))
	columns, depth, price := make([][]string, width+frames), make([]float64, height), float64(height)/2
	for x := range columns {
		price += random.NormFloat64()/2 + (float64(height)/2-price)/30
		for y := range depth {
			depth[y] = min(5, max(0, depth[y]+0.6*random.NormFloat64()))
			level, dots := int(depth[y]), ' '
			if math.Abs(float64(y)-price) < 1 {
				dots = '⠁' + random.Int32N(255)
			}
			paper := fmt.Sprintf("%d;%d;%d", 20+2*level, 22+8*level, 26+16*level)
			if float64(y) < price {
				paper = fmt.Sprintf("%d;%d;20", 24+16*level, 22+8*level)
			}
			columns[x] = append(columns[x], fmt.Sprintf("\x1b[97;48;2;%sm%c", paper, dots))
		}
	}
	for frame := range frames {
		view := fmt.Sprintf("\x1b[1mstep %d\x1b[m  α 0.44  spread %d", 4*frame, random.IntN(20))
		for y := 1; y < height; y++ {
			var line strings.Builder
			for _, column := range columns[frame:][:width] {
				line.WriteString(column[y])
			}
			view += "\n" + line.String() + "\x1b[m"
		}
		views = append(views, view)
	}
	return views
}

func TestPatchesAddUpToTheLastView(t *testing.T) {
	views := append(busy(30, 8, 12), "short\n\n中 \x1b[7mand wide", "short\n\nx中\x1b[7mand wide")
	o := Options{Width: 30, Height: 8, CellWidth: 8}
	for n := 1; n <= len(views); n++ {
		end, _ := play(t, record(t, "gif", o, time.Second, views[:n]...))
		if !bytes.Equal(end.Pix, still(t, 30, 8, views[n-1]).Pix) || !end.Opaque() {
			t.Fatalf("frame %d differs from its view drawn alone", n)
		}
	}
	for _, format := range Formats() {
		if !bytes.Equal(record(t, format, o, time.Second, views...), record(t, format, o, time.Second, views...)) {
			t.Errorf("the same frames gave another %s", format)
		}
	}
}

func TestTiming(t *testing.T) {
	for _, c := range []struct {
		each  time.Duration
		views string
		want  []int
	}{
		{time.Second / 30, "abcdef", []int{3, 4, 3, 3, 4, 3}},
		{time.Second, "aaab", []int{300, 100}},
		{5 * time.Millisecond, "abcdefgh", []int{2, 2, 2}},
		{0, "ab", []int{2}},
		{1000 * time.Second, "a", []int{65535, 34465}},
	} {
		_, delays := play(t, record(t, "gif", Options{Width: 1, Height: 1}, c.each, strings.Split(c.views, "")...))
		if !slices.Equal(delays, c.want) {
			t.Errorf("%s at %v: got %v, want %v", c.views, c.each, delays, c.want)
		}
	}
}

func TestColours(t *testing.T) {
	for view, want := range map[string]glyph.RGB{
		" ": glyph.Dark.Paper, "█": glyph.Dark.Ink, "\x1b[31m█": 0xcd0000, "\x1b[104m ": 0x5c5cff, "\x1b[38;5;75m█": 0x5fafff,
		"\x1b[48;5;234m ": 0x1c1c1c, "\x1b[48;2;1;2;3m ": 0x010203, "\x1b[7;32m ": 0x00cd00, "\x1b[7m█": glyph.Dark.Paper,
		"\x1b[2;97;40m█": 0x808080, "\x1b[97;40m░": 0x404040, "\x1b[97;40m▓": 0xbfbfbf,
	} {
		if got := still(t, 1, 1, view).at(3, 7); got != want {
			t.Errorf("%q: got %v, want %v", view, got, want)
		}
	}
	if end, _ := play(t, record(t, "gif", Options{Width: 1, Height: 1, Light: true}, 0, "")); end.at(0, 0) != 0xffffff {
		t.Errorf("light paper is %v", end.at(0, 0))
	}
}

func TestDimShadesSurviveTooManyColours(t *testing.T) {
	var view strings.Builder
	for shade := range 12 {
		fmt.Fprintf(&view, "\x1b[48;2;20;22;%dm%s\x1b[m", 26+4*shade, strings.Repeat(" ", 20))
		for i := range 18 {
			fmt.Fprintf(&view, "\x1b[38;5;%dmg", 16+18*shade+i)
		}
		view.WriteString("\n")
	}
	p := still(t, 38, 12, view.String())
	for shade := range 12 {
		if got, want := p.at(0, 16*shade), glyph.RGB(0x141600+26+4*shade); got != want {
			t.Errorf("shade %d is %v, want %v", shade, got, want)
		}
	}
}

func TestShapes(t *testing.T) {
	for view, want := range map[string]image.Rectangle{
		"▁": image.Rect(0, 14, 8, 16), "▅": image.Rect(0, 6, 8, 16), "▀": image.Rect(0, 0, 8, 8), "▔": image.Rect(0, 0, 8, 2),
		"▍": image.Rect(0, 0, 3, 16), "▐": image.Rect(4, 0, 8, 16), "▝": image.Rect(4, 0, 8, 8), "▖": image.Rect(0, 8, 4, 16),
		"⠁": image.Rect(1, 1, 3, 3), "⠠": image.Rect(5, 9, 7, 11), "⡀": image.Rect(1, 13, 3, 15), "⠐": image.Rect(5, 5, 7, 7),
		"╶─╴": image.Rect(3, 7, 20, 8), "━━": image.Rect(0, 6, 16, 9), "│\n╵": image.Rect(3, 0, 4, 24),
	} {
		if got, count := still(t, 3, 2, view).inked(); got != want || count != want.Dx()*want.Dy() {
			t.Errorf("%q inks %d pixels in %v, want all of %v", view, count, got, want)
		}
	}
}

// Paint poured outside a box must not get in.
func TestBoxesAreClosed(t *testing.T) {
	for _, box := range []string{"┌─┐\n│ │\n└─┘", "╭┬╮\n├ ┤\n╰┴╯", "┏━┓\n┃ ┃\n┗━┛", "╔═╗\n║ ║\n╚═╝", "┍━┑\n│ │\n╘═╛"} {
		p := still(t, 3, 3, box)
		for wet := []image.Point{{}}; len(wet) > 0; wet = wet[1:] {
			if at := wet[0]; at.In(p.Rect) && p.at(at.X, at.Y) == glyph.Dark.Paper {
				p.Set(at.X, at.Y, image.White)
				wet = append(wet, at.Add(image.Pt(1, 0)), at.Add(image.Pt(-1, 0)), at.Add(image.Pt(0, 1)), at.Add(image.Pt(0, -1)))
			}
		}
		if p.at(12, 24) != glyph.Dark.Paper || p.at(23, 47) != 0xffffff {
			t.Errorf("this leaks:\n%s", box)
		}
	}
}

func TestEveryGlyphLooksLikeItselfAlone(t *testing.T) {
	seen := map[string]string{string(still(t, 1, 1, "").Pix): "a space"}
	for _, view := range append(strings.Split("agQ@|αδητσΔ₀₁²′½⟨⟩≈≥−±×←→↑↓✓✕●○◉■▣▪◆▲▼▸▶‖…éйℓ⇧�", ""), "\x1b[1ma") {
		pixels := string(still(t, 1, 1, view).Pix)
		if other, same := seen[pixels]; same || !glyph.CanDraw([]rune(view)[len([]rune(view))-1]) {
			t.Errorf("%q cannot be drawn, or looks like %q", view, other)
		}
		seen[pixels] = view
	}
	if seen[string(still(t, 1, 1, "ก").Pix)] != "�" {
		t.Error("a missing glyph is not marked")
	}
	for _, r := range "中ก\x1b\u0301" {
		if glyph.CanDraw(r) {
			t.Errorf("%q is said to be drawn", r)
		}
	}
}

func TestCastPlaysBack(t *testing.T) {
	views := []string{"one \x1b[31m\"α\"\x1b[m\ntwo", "one\nthree", "one\nthree", "four\nfive"}
	lines := slices.Collect(bytes.Lines(record(t, "cast", Options{Width: 9, Height: 2}, time.Second/4, views...)))
	var header struct{ Version, Width, Height int }
	if err := json.Unmarshal(lines[0], &header); err != nil || header.Version != 2 || header.Width != 9 || header.Height != 2 {
		t.Fatalf("header %s: %v", lines[0], err)
	}
	terminal := vt.NewEmulator(header.Width, header.Height)
	var got []string
	for _, line := range lines[1:] {
		var at float64
		var kind, output string
		if err := json.Unmarshal(line, &[]any{&at, &kind, &output}); err != nil {
			t.Fatal(err)
		}
		_, _ = terminal.WriteString(output)
		got = append(got, fmt.Sprint(at, " ", kind, " ", strings.Fields(terminal.String())))
	}
	if want := []string{`0 o [one "α" two]`, "0.25 o [one three]", "0.75 o [four five]", "1 o [five]"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFailures(t *testing.T) {
	for _, o := range []Options{{}, {Width: 80, Height: 1e4}, {Width: 80, Height: 24, CellWidth: 2}} {
		if _, err := New(io.Discard, "gif", o); err == nil {
			t.Errorf("%+v is accepted", o)
		}
	}
	o := Options{Width: 1, Height: 1}
	if _, err := New(io.Discard, "mp4", o); err == nil {
		t.Error("mp4 is accepted")
	}
	_, closed := io.Pipe()
	_ = closed.Close()
	for _, format := range Formats() {
		if film, _ := New(io.Discard, format, o); !errors.Is(film.Close(), errEmpty) {
			t.Errorf("an empty %s is accepted", format)
		}
		film, err := New(closed, format, o)
		if err == nil {
			err = errors.Join(film.Frame(cells.NewGrid(1, 1), time.Second), film.Close())
		}
		if !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("a failed write of a %s gave %v", format, err)
		}
	}
}

// BenchmarkGIF records films at ten frames a second, in which every cell moves.
func BenchmarkGIF(b *testing.B) {
	for _, c := range []struct{ width, height, seconds, cell int }{{100, 30, 20, 8}, {100, 30, 20, 10}, {80, 24, 180, 10}} {
		b.Run(fmt.Sprintf("%dx%d/%ds/%dpx", c.width, c.height, c.seconds, c.cell), func(b *testing.B) {
			views, size := busy(c.width, c.height, 10*c.seconds), 0
			for b.Loop() {
				size = len(record(b, "gif", Options{Width: c.width, Height: c.height, CellWidth: c.cell}, time.Second/10, views...))
			}
			b.ReportMetric(float64(size)/1e6, "MB")
		})
	}
}
