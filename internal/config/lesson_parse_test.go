package config

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestFaultsAreNamedWithTheirLine(t *testing.T) {
	const top = "format = 1\n[[scene]]\ntext = \"Look.\"\n"
	for text, want := range map[string]string{
		"":                                    "f:1: a lesson starts with format = 1",
		"\nformat = 2":                        "f:2: a lesson starts with format = 1; a later format",
		"format = 1":                          "f:1: there is no [[scene]]",
		"format = 1\nspeed = 3":               `f:2: "speed" belongs in a [[scene]]`,
		"format = 1\n[scene]":                 "f:2: the only heading is [[scene]]",
		"format = 1\n\n[[scene]]":             "f:3: this scene has no text",
		top + "title = “Quotes”":              `f:4: “ is not a straight quote; type "`,
		top + "p = 0,01":                      "f:4: a number takes a decimal point",
		top + "goal = 'alpha > 2'":            "f:4: no value that this market allows",
		top + "goal = 'traders > 2'":          "f:4: no value that this market allows",
		top + "model = 'bak'\ntry = 'buy'":    "f:5: the model bak takes no orders",
		top + "show = ['book']\nplot = 'map'": "f:5: this plot is not shown",
		top + "text = 'again'":                "f:4: text is set on line 3 too",
		top + "alfa = 0.3":                    `f:4: unknown key "alfa"; did you mean alpha?`,
		top + "promt = 'x'":                   `f:4: unknown key "promt"; did you mean prompt?`,
		top + "run = 'rm'":                    `f:4: unknown key "run"`,
		top + "alpha = 7":                     "f:4: alpha must be",
		top + "alpha = [1, 2]":                "f:4: ",
		top + "speed = 0":                     `f:4: speed must be "max", or a whole number`,
		top + "seed = -1":                     "f:4: seed must be",
		top + "preset = 'spares'":             "f:4: preset must name a preset",
		top + "plot = 'pie'":                  "f:4: plot must be one of hurst",
		top + "title = ['a']":                 "f:4: title takes one value",
		top + "title = []":                    "f:4: title takes one value",
		top + "title = '" + strings.Repeat("価", 31) + "'": `f:4: title is 62 columns wide, since a character such as 価 takes two`,
		top + "beside = [\n{alpha = 7}]":                  "f:5: alpha must be",
		top + "beside = [{text = 1}]":                     `f:4: unknown key "text"`,
		top + "curves = [1]":                              "f:4: curves must be one of book, long-run",
		top + "model = 'bak'\nbought = 1":                 "f:5: the model bak takes no orders",
		top + "show = []":                                 "f:4: show needs one of",
		top + "show = ['p']":                              "f:4: show needs one of",
		top + "try = 'save'":                              `f:4: try cannot be "save"`,
		top + "try = 'dance'":                             "f:4: try must be an action",
		top + "goal = 'luck > 3'":                         "f:4: goal must be",
		top + "answer = 'Yes.'":                           "f:4: nothing would reveal",
		top + "prompt = 'to go.'":                         "f:4: prompt completes",
		top + "traders = 10":                              "f:4: the model exclusion has no traders",
		"format = 1\ntitle = {}\n[[":                      "f:3: ",

		top + "show = ['book']\npoint = 'plot'":                           `f:5: "plot" is pointed at but not shown`,
		top + "rule = 'const'\npoint = 'trend'":                           "f:5: this market has no trend",
		top + "model = 'bak'\nplot = 'impact'":                            "f:5: this market has no plot",
		top + "question = '" + strings.Repeat("long ", 40) + "'":          "f:4: question takes 3 lines at 80×24",
		top + "\n[[scene]]\ntext = '" + strings.Repeat("word ", 50) + "'": "f:6: text takes 4 lines at 80×24",
		top + "\n[[scene]]\ntext = '" + strings.Repeat("日経平均 ", 30) + "'": "f:6: text takes 4 lines at 80×24",
	} {
		if _, err := ParseLesson("f", text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", text, err, want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	l, err := ParseLesson("f", "format = 1\ntitle = \"\\u001b]0;x\\u0007\"\n[[scene]]\ntext = \"a\\u001b[2J\\u009bb\"")
	if err != nil || strings.ContainsAny(l.Title+l.Scenes[0].Text, "\x1b\a\u009b") {
		t.Errorf("%+v, %v", l, err)
	}
}

func TestALessonLoadsAsWindowsEditorsSaveIt(t *testing.T) {
	text := strings.ReplaceAll(LessonSource("tour"), "\n", "\r\n")
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	for _, saved := range []string{text, "\ufeff" + text, wide} {
		path := filepath.Join(t.TempDir(), "mine.toml")
		if err := os.WriteFile(path, []byte(saved), 0o600); err != nil {
			t.Fatal(err)
		}
		if l, err := LoadLesson(path); err != nil || !reflect.DeepEqual(l, BuiltinLesson("tour")) {
			t.Errorf("%q…: %v", saved[:8], err)
		}
	}
}

func TestACodePageIsReadOrNamed(t *testing.T) {
	const refused = ":3: this line is not UTF-8"
	for saved, want := range map[string]string{
		"D\xe9j\xe0 \x93vu\x94": "Déjà “vu”", "De\u0301ja\u0300": "Déjà",
		"\xbc\xdb\xb8\xf1": refused, "\xf6\xe5\xed\xe0": refused, "Déjà \xff": refused,
	} {
		path := filepath.Join(t.TempDir(), "mine.toml")
		if err := os.WriteFile(path, []byte("format = 1\n[[scene]]\ntext = '"+saved+"'"), 0o600); err != nil {
			t.Fatal(err)
		}
		if l, err := LoadLesson(path); err == nil && l.Scenes[0].Text != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %+v, %v", saved, l, err)
		}
	}
}

func FuzzLesson(f *testing.F) {
	for _, name := range Lessons() {
		f.Add(LessonSource(name))
	}
	addMutants(f, fullScene)
	f.Fuzz(func(t *testing.T, text string) {
		l, err := ParseLesson("f", text)
		if err != nil && (!strings.HasPrefix(err.Error(), "f:") || strings.ContainsAny(err.Error(), "\x1b\n")) {
			t.Fatalf("%q", err)
		}
		for i := 0; err == nil && i < len(l.Scenes); i++ {
			if err := l.Scenes[i].Params.Validate(); err != nil {
				t.Fatal(err)
			}
			readsBack(t, l.Scenes[i])
		}
	})
}
