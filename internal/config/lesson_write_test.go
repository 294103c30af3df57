package config

import (
	"bytes"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"bookscope/internal/live"
	"bookscope/sim"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

const fullScene = oneScene + `text = 'Say "τ", \tau or 価格 # not a remark'
seed = 5
bought = 3
alpha1 = 0.01
curves = ["exact", "book"]
beside = ["sparse", {alpha = 0.3, seed = 7}, {model = "maslov"}]
`

func readsBack(t *testing.T, s Scene) {
	t.Helper()
	l, err := ParseLesson("f", LessonHeader+s.Setup())
	if err != nil {
		t.Fatalf("%v in %s", err, s.Setup())
	}
	if s.Show != nil && !slices.Contains(s.Show, "plot") { // a page that is not shown is not written
		s.Page = l.Scenes[0].Page
	}
	if !reflect.DeepEqual(l.Scenes[0], s) || l.Notes != nil {
		t.Errorf("%+v came back as %+v, with the notes %q", s, l.Scenes[0], l.Notes)
	}
}

func TestAScenesSetupReadsBackAsTheScene(t *testing.T) {
	l, err := ParseLesson("f", fullScene)
	if err != nil {
		t.Fatal(err)
	}
	s, changed := l.Scenes[0], sim.Default()
	changed.Alpha = 0.3
	sparse, _ := lab.FindPreset("sparse")
	if s.Bought != 3 || s.Hidden != [...]bool{chart.Long: true, chart.Paper: true} ||
		!slices.Equal(s.Pins[:2], []live.Run{{Params: sparse.Params, Seed: 5}, {Params: changed, Seed: 7}}) {
		t.Errorf("got %+v", s)
	}
	readsBack(t, s)
	s.Bought = 0 // not every model can be traded in
	for _, preset := range lab.Presets() {
		s.Params, s.Pins, s.Hidden = preset.Params, []live.Run{{Params: preset.Params, Seed: 1<<63 - 1}}, [...]bool{true, true, true, true}
		readsBack(t, s)
	}
	if l.Reseed(9); l.Scenes[0].Seed != 9 || l.Scenes[0].Pins[0].Seed != 9 || l.Scenes[0].Pins[1].Seed != 7 {
		t.Errorf("reseeding gave %+v", l.Scenes[0])
	}
}

func TestFitTextAgreesWithTheReader(t *testing.T) {
	for words, fits := range map[string]bool{
		strings.Repeat("a", 228): true, strings.Repeat("a", 229): false, strings.Repeat("価", 114): true, strings.Repeat("価", 115): false,
		strings.Repeat("\x1b", 58): false,
	} {
		s := BlankScene()
		s.Text = words
		if _, err := ParseLesson("f", LessonHeader+s.Setup()); (err == nil) != fits || (FitText(words) == nil) != fits {
			t.Errorf("%q: %v, and %v", words, err, FitText(words))
		}
	}
}

func TestAddingASceneKeepsTheOldBytes(t *testing.T) {
	t.Chdir(t.TempDir())
	scene := BlankScene()
	scene.Text = `Księga "τ" 😀`
	const first = oneScene + "text = 'Déjà\u00a0vu'"
	for i, form := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, start := range []string{"", "\n", "# Mine\n#", "title = 'Mine'\n", LessonHeader, first, first + "\n", first + "\n\x1a"} {
			for _, end := range []string{"\n", "\r\n", "\r"} {
				old, _ := form.NewEncoder().Bytes([]byte(strings.ReplaceAll(start, "\n", end)))
				if err := os.WriteFile("f", old, 0o600); err != nil {
					t.Fatal(err)
				}
				added := AddScene("f", scene.Setup())
				now, _ := os.ReadFile("f")
				l, err := LoadLesson("f")
				if added != nil || err != nil || !bytes.HasPrefix(now, old) || l.Scenes[len(l.Scenes)-1].Text != scene.Text {
					t.Fatalf("form %d: %q became %q: %v, %v", i, old, now, added, err)
				}
				whole, _ := form.NewDecoder().Bytes(now)
				if start != "" && strings.ContainsAny(strings.ReplaceAll(string(whole), end, ""), "\r\n") {
					t.Errorf("form %d: %q has mixed line ends", i, whole)
				}
			}
		}
	}
}

func TestASceneIsAddedToNothingButALesson(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, other := range []string{"format = 1\nalpha = 0.3\n", "[keys]\n", "date,close\n"} {
		if err := os.WriteFile("f", []byte(other), 0o600); err != nil {
			t.Fatal(err)
		}
		err := AddScene("f", "\n[[scene]]\n")
		if now, _ := os.ReadFile("f"); err == nil || string(now) != other {
			t.Errorf("%q became %q: %v", other, now, err)
		}
	}
}

func TestFindLessons(t *testing.T) {
	t.Chdir(t.TempDir())
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("title = 'Été'\n" + fullScene)
	for name, content := range map[string]string{
		"a.TOML": wide, "broken.toml": "title = “Mine”\n" + oneScene,
		"long.toml":     "title = 'Été'\n" + oneScene + "#" + strings.Repeat("価", 1e5),
		"settings.toml": formatOne, "game.toml": "[[scene]]\nname = 'cave'", "notes.txt": fullScene, "odd.toml": "\x00\xff\xfe",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if err := os.Mkdir("folder.toml", 0o700); err != nil {
		t.Fatal(err)
	}
	if got, want := FindLessons("."), []LessonFile{{"a.TOML", "Été"}, {"broken.toml", "Lesson"}, {"long.toml", "Été"}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
