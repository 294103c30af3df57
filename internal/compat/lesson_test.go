package compat

import (
	"fmt"
	"testing"

	"bookscope/internal/config"
	"bookscope/sim"
	"bookscope/sim/stats"
)

func TestALessonOfFormat1OpensWhole(t *testing.T) {
	l, err := config.LoadLesson("testdata/lesson-format1.toml")
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{
		"Everything|Two lines.|exclusion iii 0.15 0.01|9 0 true 4|spread 2 [book history plot trend spread account theory alpha] alpha|" +
			"raise-alpha to raise it. What happens? It widens.",
		"|Nothing but a text.|exclusion iv 0.44 0|1 30 false 8|hurst 0 [] |   ",
		"|A rival.|maslov iv 0.44 0|1 5 false 8|hurst 0 [] |   ",
	} {
		s, p := l.Scenes[i], l.Scenes[i].Params
		got := fmt.Sprintf("%s|%s|%v %v %v %v|%v %v %v %v|%v %v %v %v|%v %v %v %v", s.Title, s.Text, p.Model, p.Rule, p.Alpha, p.Eta,
			s.Seed, s.Speed, s.Paused, s.Size, s.Page.Name, len(s.Pins), s.Show, s.Point, s.Try, s.Prompt, s.Question, s.Answer)
		if got != want {
			t.Errorf("scene %d is\n%s, not\n%s", i+1, got, want)
		}
	}
	wide := config.State{Long: stats.Report{Values: map[stats.Name]stats.Estimate{stats.SpreadMean: {Value: 21}}}}
	if goal := l.Scenes[0].Goal; l.Title != "A sample" || !goal.Met(wide) || goal.Met(config.State{}) || sim.Lookup("lifetime").Get(l.Scenes[2].Params) != 500 {
		t.Error("the title, the goal or the rival's parameter was lost")
	}
	for _, plot := range []string{
		"hurst", "exponent", "distance", "mid", "autocorrelation", "c1", "spread", "excursions", "trends", "returns", "mid-returns",
		"depth", "activity", "impact", "aftermath", "map", "averages",
	} {
		if _, err := config.ParseLesson("f", "format = 1\n[[scene]]\ntext = 'x'\npreset = 'memory'\nplot = '"+plot+"'"); err != nil {
			t.Error(err)
		}
	}
}

func TestALessonWithLaterKeysOpensWhole(t *testing.T) {
	l, err := config.LoadLesson("testdata/lesson-0.3.0.toml")
	if err != nil {
		t.Fatal(err)
	}
	s := l.Scenes[0]
	got := fmt.Sprintln(s.Params.Fleeting, s.Bought, s.Page.Name, s.Hidden, s.Pins[1].Params.Alpha, s.Pins[1].Seed, s.Try, s.Goal,
		l.Scenes[1].Page.Name, l.Scenes[1].Goal, l.Scenes[2].Page.Name)
	if want := "0.25 4 mid-exponent [true false true false] 0.3 7 close-position position = 0 ladder orders >= 2 account\n"; got != want {
		t.Errorf("got  %swant %s", got, want)
	}
}
