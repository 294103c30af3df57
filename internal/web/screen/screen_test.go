package screen

import (
	"encoding/binary"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
)

var laptop = Device{Columns: 100, Rows: 30, Cell: 9}

// opened returns a screen in an empty folder. Results of its background work are never taken.
func opened(t *testing.T, link string) (*screen, *Opened) {
	t.Chdir(t.TempDir())
	s := &screen{report: func(Report) {}, closed: make(chan struct{}), device: laptop}
	t.Cleanup(func() { close(s.closed) })
	how := s.openLink(link)
	s.draw()
	return s, how
}

// display is what a page would hold after some frames.
type display struct {
	stamps []Stamp
	cells  map[uint32]string
}

func (d *display) take(f *Frame) {
	if f.Fresh {
		*d = display{cells: map[uint32]string{}}
	}
	d.stamps = append(d.stamps, f.Stamps...)
	for cell := range slices.Chunk(f.Cells, 16) {
		stamp := d.stamps[binary.LittleEndian.Uint32(cell[4:])]
		d.cells[binary.LittleEndian.Uint32(cell)] = string(stamp.Cover) + stamp.Text + string(cell[8:])
	}
}

func TestChangesAddUpToTheWholeFrame(t *testing.T) {
	var p painter
	var stepwise display
	for _, line := range []string{"ab你\x00好\x00█", "a你\x00好\x00 █", "a你\x00xyz", "a你\x00xy", "好\x00"} {
		grid := cells.NewGrid(8, 1)
		for x, r := range []rune(line) {
			grid.Set(x, 0, r, uint32(cells.True)+uint32(len(line)/2), 0, 0)
		}
		device := Device{Columns: 8, Rows: 1, Cell: 7}
		stepwise.take(p.frame(grid, device, glyph.Dark))
		var whole display
		whole.take(new(painter).frame(grid, device, glyph.Dark))
		if len(whole.cells) != 8 || !maps.Equal(stepwise.cells, whole.cells) {
			t.Errorf("%q differs from the same line drawn afresh", line)
		}
		if p.frame(grid, device, glyph.Dark) != nil {
			t.Errorf("%q is sent twice", line)
		}
	}
}

func TestALinkGivesItselfBack(t *testing.T) {
	for _, link := range []string{"", "preset=sparse&p=1e-3&seed=7&paused", "model=bak&speed=max", "lesson=paper", "theme=mono&lines"} {
		first, how := opened(t, link)
		second, again := opened(t, first.read().Link)
		p1, seed1 := first.model.Settings()
		p2, seed2 := second.model.Settings()
		if how.Fault+again.Fault != "" || p1 != p2 || seed1 != seed2 || first.model.View() != second.model.View() {
			t.Errorf("%q became %q, which shows something else; %s%s", link, first.read().Link, how.Fault, again.Fault)
		}
	}
}

func TestABadLinkNamesItsFault(t *testing.T) {
	for link, want := range map[string]string{
		"rule=ii&alpha=7": "--alpha must", "rule=ii&sed=1": "did you mean --seed", "p": "--p needs a value", "p=100%": `"100%"`,
		"lesson=none.toml": "none.toml", "help": "unknown flag --help", "=": "--=", "prices=-": "standard input", "\x1b[2J": "unknown flag",
	} {
		s, how := opened(t, link)
		if !strings.Contains(how.Fault, want) || strings.Contains(how.Fault, "\x1b") || !strings.Contains(s.read().Header, "rule iv") {
			t.Errorf("%q gives %q under %q", link, how.Fault, s.read().Header)
		}
	}
}

func TestFilesAreOpenedAsWhatTheyAre(t *testing.T) {
	s, _ := opened(t, "seed=7")
	for name, content := range map[string]string{
		"keys.TOML": "rule = 'ii'\n[keys]\npause = ['f5']\n", "week 1.txt": "format = 1\n[[scene]]\ntext = 'See here.'\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	how := s.openFiles(Files{Names: []string{"week 1.txt", "keys.TOML"}})
	if words := s.read(); how.Fault != "" || !slices.Contains(words.Scene, "See here.") || words.Lesson != "week 1.txt" {
		t.Errorf("got %+v and %+v", how, words)
	}
	s.answer(Event{Key: "esc"})
	s.answer(Event{Key: "f5"})
	if link := s.read().Link; !strings.Contains(link, "rule=ii&") || !strings.Contains(link, "paused") {
		t.Errorf("the settings or their keys are lost: %s", link)
	}
}

func TestTypedFlagsAreSplit(t *testing.T) {
	got := words(` --column "Adj Close" —where=“sym=A B”  --plain`)
	if want := []string{"--column", "Adj Close", "--where=sym=A B", "--plain"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestKeysKeepTheirNames(t *testing.T) {
	for _, name := range strings.Fields("up down left right pgup pgdown home end tab shift+tab enter esc backspace delete q é ?") {
		if key, ok := input(Event{Key: name}).(tea.KeyMsg); !ok || key.String() != name {
			t.Errorf("%s became %v", name, key)
		}
	}
}
