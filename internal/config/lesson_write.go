package config

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bookscope/sim"
)

// LessonHeader starts a new lesson's file.
const LessonHeader = `# A bookscope lesson. Play it with: bookscope --lesson FILE
# "bookscope lesson tour" writes out one that explains every key.
format = 1
title = "My lesson"
`

// Setup returns a scene as TOML that reads back as the same scene. One with no text gets words
// for a lecturer to replace.
func (s *Scene) Setup() string {
	var out strings.Builder
	out.WriteString("\n[[scene]]\n")
	for _, pair := range [][2]string{
		{"title", s.Title}, {"text", cmp.Or(tidy(s.Text), "Say here what to see.")}, {"question", s.Question}, {"try", string(s.Try)},
		{"prompt", s.Prompt}, {"goal", s.Goal.String()}, {"answer", s.Answer}, {"point", s.Point},
	} {
		if words := tidy(pair[1]); words != "" { // with no control characters, Go's quoting is TOML's
			fmt.Fprintf(&out, "%s = %q\n", pair[0], words)
		}
	}
	out.WriteString(assignments(s.Params, "\n"))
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
	if s.Bought > 0 {
		fmt.Fprintf(&out, "bought = %d\n", s.Bought)
	}
	if s.Hidden != s.usuallyHidden() {
		var drawn []string
		for role, name := range curveNames {
			if !s.Hidden[role] {
				drawn = append(drawn, strconv.Quote(name))
			}
		}
		fmt.Fprintf(&out, "curves = [%s]\n", strings.Join(drawn, ", "))
	}
	if len(s.Pins) > 0 {
		out.WriteString("beside = [\n")
		for _, pin := range s.Pins {
			fmt.Fprintf(&out, "  {%sseed = %d},\n", assignments(pin.Params, ", "), pin.Seed)
		}
		out.WriteString("]\n")
	}
	return out.String()
}

// assignments writes the parameters that are in force or have been changed, each with an end after it.
func assignments(p sim.Params, end string) (all string) {
	for _, q := range sim.Table {
		changed := q.From(p, sim.Default()) != p
		if q.Active(p) && !q.IsAuto(p) || changed && q.BelongsTo(p.Model) {
			all += q.Name + " = " + literal(q, p) + end
		}
	}
	return all
}

func literal(q *sim.Param, p sim.Params) string {
	if q.IsAuto(p) {
		return `"auto"`
	}
	return q.Literal(p)
}
