package cells

import (
	"fmt"
	"image/color"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/vt"
)

func TestRead(t *testing.T) {
	row := make([]Cell, 9)
	regular := Read(row, "\x1b[1;31;104ma\x1b[22;38;5;200;49mb \x1b[0;7;48;2;1;2;3m \x1b[m\x1b]0;title\a\t中e\u0301")
	want := []Cell{
		{'a', Style{Basic | 1, Basic | 12, Bold}}, {'b', Style{Ink: Indexed | 200}}, Blank,
		{' ', Style{0, True | 0x010203, Reverse}}, {Rune: '中'}, {}, {Rune: 'e'}, Blank, Blank,
	}
	if regular || !slices.Equal(row, want) {
		t.Errorf("got %v, %v; want %v, false", row, regular, want)
	}
	if regular := Read(row[:2], "a⣿中"); !regular || row[1].Rune != '⣿' {
		t.Errorf("a cut line gave %v, %v", row[:2], regular)
	}
}

// shown describes what can be seen in each cell of an emulated terminal.
func shown(e *vt.Emulator) (cells []string) {
	name := func(c color.Color) string { return fmt.Sprintf("%T%v", c, c) }
	for y := range e.Height() {
		for x := range e.Width() {
			c := e.CellAt(x, y)
			text := fmt.Sprintf("%d,%d %q on %s", x, y, c.Content, name(c.Style.Bg))
			const reverse = 1 << 5
			if c.Content != " " || c.Style.Underline != 0 || c.Style.Attrs&reverse != 0 {
				text += fmt.Sprint(" in ", name(c.Style.Fg), c.Style.Attrs, c.Style.Underline)
			}
			cells = append(cells, text)
		}
	}
	return cells
}

func randomCell(random *rand.Rand) string {
	styles := []string{"", "", "", "1", "2;3", "4", "7;31", "92;44", "103", "38;5;75", "48;5;24", "38;5;75;48;5;24", "38;2;1;2;3;48;2;40;50;60"}
	return "\x1b[" + styles[random.IntN(len(styles))] + "m" + string([]rune("    ab⣿▄─α")[random.IntN(10)]) + "\x1b[0m"
}

// One emulator gets the painter's bytes, and another each view whole.
func TestPaintedScreenEqualsTheView(t *testing.T) {
	const width, height = 40, 5
	random := rand.New(rand.NewPCG(1, 2))
	grid := make([][]string, height)
	for y := range grid {
		grid[y] = slices.Repeat([]string{" "}, width)
	}
	painter, painted, scrolls := NewPainter(width, height), vt.NewEmulator(width, height), 0
	_, _ = painted.WriteString("\x1b[41mleft over")
	for frame := range 600 {
		var lines []string
		for _, row := range grid[:height-random.IntN(8)/7] {
			a, b := random.IntN(width), random.IntN(width)
			part := row[min(a, b) : max(a, b)+1]
			switch by := min(len(part), 1+random.IntN(3)); random.IntN(6) {
			case 0:
				copy(part, part[by:])
			case 1:
				copy(part[by:], part)
			case 2:
				for x := range part {
					part[x] = randomCell(random)
				}
			case 3:
				row[a] = randomCell(random)
			}
			line := strings.Join(row, "")
			switch random.IntN(20) {
			case 0:
				line = strings.Join(row[:a], "")
			case 1:
				line = "中文" + strings.Join(row[4:], "")
			}
			lines = append(lines, line)
		}
		bytes := string(painter.Paint(strings.Join(lines, "\n")))
		scrolls += strings.Count(bytes, "@")
		_, _ = painted.WriteString(bytes)
		whole := vt.NewEmulator(width, height)
		_, _ = whole.WriteString(strings.Join(lines, "\r\n"))
		want := shown(whole)
		for i, got := range shown(painted) {
			if got != want[i] {
				t.Fatalf("frame %d: got %s, want %s, after %q", frame, got, want[i], bytes)
			}
		}
		if again := painter.Paint(strings.Join(lines, "\n")); len(again) > 0 {
			t.Fatalf("frame %d is painted twice: %q", frame, again)
		}
	}
	if scrolls < 100 {
		t.Errorf("only %d scrolls were tried", scrolls)
	}
}

func TestAPanelScrollsForAFewBytes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var tape []string
	for range 200 {
		tape = append(tape, randomCell(random))
	}
	view := func(at int) string {
		return "axis │" + strings.Join(tape[at:at+70], "") + "│" + strings.Join(tape[120:], "")
	}
	painter := NewPainter(160, 1)
	painter.Paint(view(10))
	for _, at := range []int{11, 12, 11, 13} {
		if bytes := painter.Paint(view(at)); len(bytes) > 120 {
			t.Errorf("a scroll to %d took %d bytes: %q", at, len(bytes), bytes)
		}
	}
}

func FuzzPaint(f *testing.F) {
	f.Add("a\x1b[38;5m中\x1b", "\x1b[38;2;999;;mb\n\xff\x1b[")
	f.Fuzz(func(t *testing.T, first, second string) {
		painter := NewPainter(7, 2)
		painter.Paint(first)
		painter.Paint(second)
		if again := painter.Paint(second); len(again) > 0 {
			t.Errorf("painted twice: %q", again)
		}
	})
}

// The emulator is narrower than the painter believes, as if it drew a character wider.
func TestALineThatComesOutTooLongSpoilsNoOther(t *testing.T) {
	painter, painted := NewPainter(6, 2), vt.NewEmulator(5, 2)
	_, _ = painted.Write(painter.Paint("\nkeep"))
	_, _ = painted.Write(painter.Paint("中abcd\nkeep"))
	if screen := painted.String(); !strings.HasSuffix(screen, "\nkeep") {
		t.Errorf("got %q", screen)
	}
}
