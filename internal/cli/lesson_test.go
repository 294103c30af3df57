package cli

import (
	"bytes"
	"image/gif"
	"os"
	"strings"
	"testing"

	"bookscope/internal/config"
)

func TestALessonIsWrittenOutAndNeverOverAnother(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "", "lesson paper -o mine.toml")
	again := call(t, "", "lesson tour -o mine.toml")
	if text, _ := os.ReadFile("mine.toml"); string(text) != config.LessonSource("paper") || again.code == 0 {
		t.Errorf("%+v left %.40q", again, text)
	}
}

func TestScenesAreAddedToWhatTheUserHasWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, text := range []string{"One.", "Two."} {
		if _, err := addScene("\n[[scene]]\ntext = '" + text + "'\n"); err != nil {
			t.Fatal(err)
		}
	}
	if l, err := config.LoadLesson(ownLesson); err != nil || len(l.Scenes) != 2 || l.Scenes[0].Text != "One." {
		t.Errorf("%+v, %v", l, err)
	}
}

func TestFilm(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"good.toml": "text = '価格'\npaused = true\nshow = ['book']", "bad.toml": "speed = -1"} {
		if err := os.WriteFile(name, []byte("format = 1\n[[scene]]\n"+text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	r := call(t, "", "film --lesson good.toml -o f.gif")
	data, _ := os.ReadFile("f.gif")
	if _, err := gif.DecodeAll(bytes.NewReader(data)); err != nil || !strings.Contains(r.err, "scene 1 has '価'") {
		t.Errorf("%v, %+v", err, r)
	}
	r = call(t, "", "film --lesson good.toml -o f.cast")
	if cast, _ := os.ReadFile("f.cast"); !strings.Contains(string(cast), "価格") || r.err != "" {
		t.Errorf("%+v wrote %.200q", r, cast)
	}
	for line, want := range map[string]string{
		"film --lesson bad.toml -o g.gif": "bad.toml:3: speed must be", "--lesson bad.toml": "bad.toml:3: speed must be",
		"film -o g.mp4": "ends in .gif or .cast", "film --lesson none.toml -o g.gif": "one of tour, paper, real",
	} {
		if r := call(t, "", line); r.code != 2 || !strings.Contains(r.err, want) {
			t.Errorf("%s: %+v", line, r)
		}
	}
	if entries, _ := os.ReadDir("."); len(entries) != 4 {
		t.Errorf("the folder holds %v", entries)
	}
}
