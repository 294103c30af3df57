package cells_test

import (
	"fmt"
	"image/color"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/termtest"

	"github.com/charmbracelet/x/vt"
)

// shown describes what can be seen in each cell of an emulated terminal.
func shown(e *vt.Emulator) (all []string) {
	name := func(c color.Color) string { return fmt.Sprintf("%T%v", c, c) }
	for y := range e.Height() {
		for x := range e.Width() {
			c := e.CellAt(x, y)
			text := fmt.Sprintf("%d,%d %q on %s", x, y, c.Content, name(c.Style.Bg))
			const reverse = 1 << 5
			if c.Content != " " || c.Style.Underline != 0 || c.Style.Attrs&reverse != 0 {
				text += fmt.Sprint(" in ", name(c.Style.Fg), c.Style.Attrs, c.Style.Underline)
			}
			all = append(all, text)
		}
	}
	return all
}

func randomCell(random *rand.Rand) string {
	styles := []string{"", "", "", "1", "2", "1;7", "7;31", "92;44", "103", "38;5;75", "48;5;24", "38;5;75;48;5;24", "38;2;1;2;3;48;2;40;50;60"}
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
	painter, painted, scrolls := cells.NewPainter(width, height), vt.NewEmulator(width, height), 0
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
		bytes := string(painter.Paint(termtest.Grid(strings.Join(lines, "\n"), width, height)))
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
		if again := painter.Paint(termtest.Grid(strings.Join(lines, "\n"), width, height)); len(again) > 0 {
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
	view := func(at int) cells.Grid {
		return termtest.Grid("axis │"+strings.Join(tape[at:at+70], "")+"│"+strings.Join(tape[120:], ""), 160, 1)
	}
	painter := cells.NewPainter(160, 1)
	painter.Paint(view(10))
	for _, at := range []int{11, 12, 11, 13} {
		if bytes := painter.Paint(view(at)); len(bytes) > 120 {
			t.Errorf("a scroll to %d took %d bytes: %q", at, len(bytes), bytes)
		}
	}
}

// The emulator is narrower than the painter believes, as if it drew a character wider.
func TestALineThatComesOutTooLongSpoilsNoOther(t *testing.T) {
	painter, painted := cells.NewPainter(6, 2), vt.NewEmulator(5, 2)
	_, _ = painted.Write(painter.Paint(termtest.Grid("\nkeep", 6, 2)))
	_, _ = painted.Write(painter.Paint(termtest.Grid("中abcd\nkeep", 6, 2)))
	if screen := painted.String(); !strings.HasSuffix(screen, "\nkeep") {
		t.Errorf("got %q", screen)
	}
}
