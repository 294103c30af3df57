package config

import (
	"fmt"
	"slices"
	"strings"

	"bookscope/sim"
)

// LessonHeader starts a new lesson's file.
const LessonHeader = `# A bookscope lesson. Play it with: bookscope --lesson FILE
# "bookscope lesson tour" writes out one that explains every key.
format = 1
title = "My lesson"
`

// Setup returns the market, pace and plot of a scene as TOML, with words for a
// lecturer to replace.
func (s *Scene) Setup() string {
	var out strings.Builder
	fmt.Fprintf(&out, "\n[[scene]]\ntitle = %q\ntext = \"Say here what to see.\"\n", s.Title)
	for _, q := range sim.Table {
		if q.Active(s.Params) && !q.IsAuto(s.Params) {
			fmt.Fprintf(&out, "%s = %s\n", q.Name, q.Literal(s.Params))
		}
	}
	speed := fmt.Sprint(s.Speed)
	if s.Speed == 0 {
		speed = `"max"`
	}
	fmt.Fprintf(&out, "seed = %d\nspeed = %s\npaused = %t\nsize = %d\n", s.Seed, speed, s.Paused, s.Size)
	if s.Show == nil || slices.Contains(s.Show, Plot) {
		fmt.Fprintf(&out, "plot = %q\n", s.Page.Name)
	}
	if s.Show != nil {
		fmt.Fprintf(&out, "show = [\"%s\"]\n", strings.Join(s.Show, `", "`))
	}
	return out.String()
}
