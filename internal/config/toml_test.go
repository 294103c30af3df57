package config

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
)

const oneScene = "format = 1\n[[scene]]\n"

func TestACharacterThatWasTypedIsNamed(t *testing.T) {
	for line, want := range map[string]string{
		"rule = “iv”":               `“ is not a straight quote; type "`,
		"rule = \"iv”\nalpha = 0.1": `” is not a straight quote; type "`,
		"rule = \"\"\"iv””“\n\n":    `“ is not a straight quote; type "`,
		"rule = ‚iv‘":               `‚ is not a straight quote; type '`,
		"imbalance = −0.5":          "− is a typeset dash; type the keyboard's -",
		"imbalance = '—0.5'":        "— is a typeset dash",
		"p = 1e–3":                  "– is a typeset dash",
		"activity‑tail = 3":         "‑ is a typeset dash",
		"p ＝ 0.1":                   "＝ is not the plain =",
		"p = ０.1":                   "０ is not the plain 0",
		"p = 0·1":                   "· is not a decimal point",
		"p = 2×10⁻³":                "× cannot stand in a number",
		"α₁ = 0.1":                  "α₁ must be spelled out; type alpha1",
		"```toml":                   "``` fences the text off",
		"rule = été":                "été can only stand in a text",
		"p = \u200e0.1":             "there is an invisible character here, U+200E",
		`rule = "a \\b \sigma"`:     `\sigma cannot stand in double quotes; double the backslash`,
		`rule = "C:\Users\me"`:      `\Users cannot stand in double quotes`,
	} {
		_, inSettings := ReadSettings("f", []byte("format = 1\n\n"+line), sim.Default())
		_, inLesson := ParseLesson("f", oneScene+line)
		for _, err := range []error{inSettings, inLesson} {
			if err == nil || !strings.HasPrefix(err.Error(), "f:3: "+want) {
				t.Errorf("%s gave %v, want %s", line, err, want)
			}
		}
	}
}

func TestWhatMayBeMisreadGetsANoteAndNothingElseDoes(t *testing.T) {
	for lines, want := range map[string]string{
		`text = "H(\tau)"`:                    `f:3: write \\tau, or \t is read as a control character`,
		"text = \"\"\"The rate\n\\nu_1\"\"\"": `f:4: write \\nu_, or \n`,
		`text = "\\\rho"`:                     `f:3: write \\rho,`,
		`text = "$\frac12$"`:                  `f:3: write \\frac,`,
		`text = "See D:\notes"`:               `f:3: write D:\\notes,`,
		"# caf\xe9\ntext = 'Nab\xeddka'":      `f:4: save the file as UTF-8; its encoding was guessed to be Windows-1252, which gives "Nabídka"`,
		`text = 'H(\tau)'`:                    "",
		`text = "H(\\tau)"`:                   "",
		`text = "One\nunder\ttwo\r\n\u03c4"`:  "",
		"text = 'Nabídka'":                    "",
		"text = 'Plain' # caf\xe9 \\beta":     "",
	} {
		l, err := ParseLesson("f", oneScene+lines)
		if err != nil {
			t.Fatal(err)
		}
		if notes := strings.Join(l.Notes, "\n"); !strings.HasPrefix(notes, want) || len(l.Notes) != min(len(want), 1) {
			t.Errorf("%s has the notes %q, want %q", lines, l.Notes, want)
		}
	}
	if f, err := ReadSettings("f", []byte("[keys]\npause = '\xb3'"), sim.Default()); err != nil || len(f.Notes) != 1 {
		t.Errorf("a key in a code page: %+v, %v", f, err)
	}
}

func TestNamesTakeAnyCase(t *testing.T) {
	const form = oneScene + "text = 'x'\npreset = %q\nshow = [%q, %q]\npoint = %[3]q\nplot = %q\ntry = %q\ngoal = %q\nspeed = %q\ncurves = %q"
	read := func(names ...any) string {
		l, err := ParseLesson("f", fmt.Sprintf(form, names...))
		if err != nil {
			t.Fatal(err)
		}
		return l.Scenes[0].Setup()
	}
	want := read("sparse", "plot", "alpha", "mid-returns", "raise-alpha", "hurst_peak > 0.6", "max", "long-run")
	for _, alpha := range []string{"Alpha", " ALPHA", "α"} {
		if got := read("Sparse", "Plot", alpha, "Mid_Returns", "Raise_Alpha", "Hurst-Peak>0.6", "MAX", "Long_Run"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestSettingsStartFromTheirPresetWhereverItStands(t *testing.T) {
	sparse, _ := lab.FindPreset("sparse")
	sparse.Params.P = 0.125
	f, err := ReadSettings("f", []byte("p = 0.125\nPreset = 'Sparse'"), sim.Default())
	if err != nil || f.Params != sparse.Params || f.Preset.Name != "sparse" {
		t.Errorf("%+v, %v", f, err)
	}
}

func TestAnyActionThatKeepsToTheSceneCanBeTried(t *testing.T) {
	keyless, err := keymap.New(map[keymap.Action][]string{keymap.Limit: {}})
	l, other := ParseLesson("f", oneScene+"text = 'x'\ntry = 'limit-order'")
	if err := cmp.Or(err, other); err != nil {
		t.Fatal(err)
	}
	with, without := l.Scenes[0].Task(keymap.Default()), l.Scenes[0].Task(keyless)
	if with != "Press [L]" || !strings.Contains(without, "menu") {
		t.Errorf("got %q and %q", with, without)
	}
}

// addMutants seeds a fuzz target with a sample, and with copies that have a slip each.
func addMutants(f *testing.F, sample string) {
	f.Add(sample)
	random, slips := rand.New(rand.NewPCG(1, 2)), strings.Split("|\"|'|\\|\\u|\\tau|[|]|{|}|=|,|.|\n|“|–|\xe9|\x00|\x1b|0|\"\"\"", "|")
	for range 400 {
		at := random.IntN(len(sample))
		f.Add(sample[:at] + slips[random.IntN(len(slips))] + sample[min(len(sample), at+random.IntN(3)):])
	}
}

func longLesson(scenes int) []byte {
	scene := BuiltinLesson("tour").Scenes[0]
	scene.Text, scene.Answer = "Look.", ""
	return []byte(LessonHeader + strings.Repeat(scene.Setup(), scenes))
}

func TestALongLessonOpensUpToTheLimit(t *testing.T) {
	long := longLesson(10_000)
	if l, err := ReadLesson("f", long); err != nil || len(l.Scenes) != 10_000 {
		t.Fatal(err)
	}
	want := fmt.Sprintf("f:%d: ", strings.Count(string(long), "\n")+1)
	if _, err := ReadLesson("f", append(long, "="...)); err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
	if _, err := ReadLesson("f", longLesson(20_000)); err == nil || !strings.Contains(err.Error(), "over 4 MB") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkLongLesson(b *testing.B) {
	for _, scenes := range []int{1000, 10_000} {
		b.Run(fmt.Sprint(scenes), func(b *testing.B) {
			for long := longLesson(scenes); b.Loop(); {
				if _, err := ReadLesson("f", long); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
