package config

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
)

func load(t *testing.T, text string) (*Settings, error) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("s.toml", []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return LoadSettings("s.toml", lab.Presets()[1].Params)
}

func TestSavedSettingsLoadWhole(t *testing.T) {
	keys, err := keymap.New(map[keymap.Action][]string{keymap.Pause: {"é", `"`}})
	if err != nil {
		t.Fatal(err)
	}
	for _, preset := range lab.Presets() {
		var text strings.Builder
		if err := WriteSettings(&text, preset.Params, 1<<63-1, keys); err != nil {
			t.Fatal(err)
		}
		// With every action uncommented, as the file invites.
		head, tail, _ := strings.Cut(text.String(), "[keys]")
		f, err := load(t, head+"[keys]"+strings.ReplaceAll(tail, "\n# ", "\n"))
		if err != nil || f.Params != preset.Params || *f.Seed != 1<<63-1 || !slices.Equal(f.Keys.Keys(keymap.Pause), keys.Keys(keymap.Pause)) {
			t.Errorf("%s: %+v, %v", preset.Name, f, err)
		}
	}
}

// formatOne holds every key of format 1. It must load, unchanged, in every release.
const formatOne = `# réglages
format = 1
seed = 1_234
rule = "iii"
alpha = 2
alpha1 = 0.5
delta = 3
delta1 = "auto"
p = 1e-3
bulk = 0.25
eta = 0.01
c0 = 2
c1 = 0.5
wall = true
events = "poisson"
activity-tail = 3.5
activity-memory = 0.5
placement = "power"

[keys]
pause = "b"
`

func TestFormatOneLoadsHoweverItWasSaved(t *testing.T) {
	want := sim.Params{
		Rule: sim.RuleIII, Alpha: 2, Alpha1: 0.5, Delta: 3, Delta1: sim.Auto, P: 1e-3, Bulk: 0.25, Eta: 0.01, C0: 2, C1: 0.5,
		Wall: true, Poisson: true, ActivityTail: 3.5, ActivityMemory: 0.5, Placement: sim.Power,
	}
	for i, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, newline := range []string{"\n", "\r\n", "\r"} {
			text, err := e.NewEncoder().String(strings.ReplaceAll(formatOne, "\n", newline))
			if err != nil {
				t.Fatal(err)
			}
			if f, err := load(t, text); err != nil || f.Params != want || *f.Seed != 1234 || f.Keys.Action("b") != keymap.Pause {
				t.Errorf("encoding %d, %q: %+v, %v", i, newline, f, err)
			}
		}
	}
}

func TestMistakesAreNamedWithTheirLine(t *testing.T) {
	for text, want := range map[string]string{
		"\nalpah = 0.3":                   `s.toml:2: unknown key "alpah"; did you mean alpha?`,
		"rule = iv":                       `s.toml:1: a word needs quotes; write "iv"`,
		"wall = True":                     `s.toml:1: write true in small letters`,
		"p = .25":                         `s.toml:1: a number starts with a digit; write 0.25`,
		"p = 0.1\nalpha = \"high\"":       "s.toml:2: alpha must be a number",
		"alpha = nan":                     "s.toml:1: alpha must be",
		"alpha = [1]":                     "s.toml:1: alpha must be",
		"# c\nalpha = 0,3":                "s.toml:2: ",
		"\n\nrule = iv":                   `s.toml:3: `,
		"\nalpha =":                       `s.toml:2: `,
		"p = 0.1\np = 0.2":                "s.toml:2: p is set on line 1 too",
		"format = 2":                      "needs a later bookscope",
		"seed = 1.5":                      "s.toml:1: seed must be",
		"[keys]\n\n[keys]":                "s.toml:3: [keys] is given on line 1 too",
		"keys = {}\n[keys]":               "s.toml:2: [keys] is given on line 1 too",
		"seed = -7":                       "s.toml:1: seed must be",
		`["\u001b[2J"]`:                   `unknown table [\x1b[2j]`,
		"[keys]\n\"\\u001b\" = 'b'":       `s.toml:2: keys.\x1b: no such action`,
		"[book]\ntick = 1":                "s.toml:2: [book] needs a line like file",
		"[book]\nalpha = 1":               `s.toml:2: unknown key "alpha"; [book] takes`,
		"book.file = []":                  "s.toml:1: file takes one value",
		"[model]":                         "s.toml:1: unknown table",
		"[keys]\nalpha = 0.3":             "s.toml:2: alpha is not an action; move",
		"[keys]\njump = \"b\"":            "s.toml:2: keys.jump: no such action",
		"[keys]\n\npause = \"q\"":         `s.toml:3: keys.pause: "q" clashes with quit`,
		"keys = {pause = 'b', pin = 'b'}": `clashes with pause`,
		"keys.pause = 'spacebar'":         "is not a key",
		"[keys]\npause = 1":               "in quotes",
		"[keys]\npause = []":              "at least one key",
		"[keys]\npause = 'ctrl+c'":        "always quits",
	} {
		if _, err := load(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", text, err, want)
		}
	}
	if f, err := load(t, "[keys]\npause = 'q'\nquit = 'space'"); err != nil || f.Keys.Action("space") != keymap.Quit {
		t.Errorf("swapping two keys: %v", err)
	}
}

func TestEveryWayToWriteANumber(t *testing.T) {
	for _, text := range []string{"16", "+16", "0x10", "0o20", "0b1_0000", "1_6", "\u00a016\u202f# a remark", `"16"`} {
		f, err := load(t, "format = +1\nseed\u00a0= "+text+"\nc0 = "+text)
		if err != nil || *f.Seed != 16 || f.Params.C0 != 16 {
			t.Errorf("%q: %+v, %v", text, f, err)
		}
	}
}

var blamed = regexp.MustCompile(`^f:[1-9]\d*: `)

func FuzzSettings(f *testing.F) {
	addMutants(f, formatOne+"[book]\nfile = 'a'\nwhere = ['a=b']")
	f.Add("keys = {pause = ['b']}\n[[x]]\na.b = \"\\u12")
	f.Fuzz(func(t *testing.T, s string) {
		_, err := ReadSettings("f", []byte(s), sim.Default())
		if err != nil && (!blamed.MatchString(err.Error()) || text.Safe(err.Error()) != err.Error()) {
			t.Errorf("%q lacks a line or is unsafe to show", err)
		}
	})
}
