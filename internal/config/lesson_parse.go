package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
)

const (
	format       = 1
	longestTitle = 60
)

// ParseLesson reads a lesson. An error starts with the name and the line.
func ParseLesson(name, text string) (*Lesson, error) {
	l, err := parse(text)
	if bad, ok := errors.AsType[*fault](err); ok {
		return nil, fmt.Errorf("%s:%d: %w", name, bad.line, err)
	}
	return l, err
}

func parse(s string) (*Lesson, error) {
	all, err := sections(s)
	if err != nil {
		return nil, err
	}
	l, top := &Lesson{Title: "Lesson"}, all[0]
	if e, _ := top.find("format"); !slices.Equal(e.words, []string{fmt.Sprint(format)}) {
		return nil, top.faultAt("format", "a lesson starts with format = %d; a later format needs a later bookscope", format)
	}
	for _, e := range top.entries {
		switch {
		case e.key == "title" && !e.list:
			l.Title = text.Cut(tidy(e.words[0]), longestTitle)
		case e.key != "format":
			return nil, top.faultAt(e.key, "%s belongs in a [[scene]]; only format and title go above the first", text.Quote(e.key))
		}
	}
	if len(all) == 1 {
		return nil, top.faultAt("", "there is no [[scene]]; bookscope lesson tour writes out an example")
	}
	for _, section := range all[1:] {
		scene, err := section.scene()
		if err != nil {
			return nil, err
		}
		l.Scenes = append(l.Scenes, scene)
	}
	return l, nil
}

func (s section) scene() (Scene, error) {
	scene, names := BlankScene(), []string(nil)
	for _, f := range fields {
		names = append(names, f.name)
		if e, given := s.find(f.name); given && e.list && !f.list {
			return scene, s.faultAt(f.name, "%s takes one value, not a list", f.name)
		} else if given {
			if err := f.set(&scene, e.words); err != nil {
				return scene, s.faultAt(f.name, "%s %v", f.name, err)
			}
		}
	}
	for _, e := range s.entries {
		var err error
		switch q := sim.Lookup(e.key); {
		case q != nil:
			scene.Params, err = q.Parse(scene.Params, strings.Join(e.words, ", "))
		case !slices.Contains(names, e.key):
			err = fmt.Errorf("unknown key %s; a scene takes %s, and the parameters", text.Quote(e.key), strings.Join(names, ", "))
		}
		if err != nil {
			return scene, s.faultAt(e.key, "%v", err)
		}
	}
	return scene, cmp.Or(s.checkMarket(&scene), s.checkView(&scene), s.checkWords(&scene))
}

func (s section) checkMarket(scene *Scene) error {
	p := scene.Params
	if bad, ok := errors.AsType[*sim.RangeError](p.Validate()); ok {
		return s.faultAt(bad.Param.Name, "%v", bad)
	}
	for _, e := range s.entries {
		if q := sim.Lookup(e.key); q != nil && !q.BelongsTo(p.Model) {
			return s.faultAt(e.key, "the model %s has no %s; remove it, or set another model", p.Model, q.Name)
		}
	}
	if slices.Contains([]keymap.Action{keymap.Buy, keymap.Sell, keymap.Limit}, scene.Try) {
		if _, ok := sim.Open(p, scene.Seed, 0).(sim.Tradable); !ok {
			return s.faultAt("try", "the model %s takes no orders by hand; choose another action or model", p.Model)
		}
	}
	if scene.Goal != nil && !scene.Goal.possible(p) {
		return s.faultAt("goal", "no value that this market allows would reach the goal; choose another")
	}
	return nil
}

// checkView sees that what a scene shows exists, and that what it points at is shown.
func (s section) checkView(scene *Scene) error {
	p, page := scene.Params, scene.Page
	if page == nil || p.Validate() != nil {
		return nil
	}
	if page.Lacks(p) != "" {
		return s.faultAt("plot", "this market has no plot %q; choose another", page.Name)
	}
	exists := func(name string) bool {
		q := sim.Lookup(name)
		return q != nil && q.Used(p) || q == nil && (name != Trend || p.Traits().Trend != "") && (name != Spread || !p.Traits().NoQuotes)
	}
	_, plotted := s.find("plot")
	switch {
	case plotted && !scene.Shows(Plot):
		return s.faultAt("plot", `this plot is not shown; add "plot" to show, or remove this line`)
	case scene.Point == "":
	case !scene.Shows(scene.Point):
		return s.faultAt("point", "%q is pointed at but not shown; add it to show", scene.Point)
	case !exists(scene.Point):
		return s.faultAt("point", "this market has no %s to point at; choose another", scene.Point)
	}
	return nil
}

// checkWords sees that a scene's words go together, and fit 80×24.
func (s section) checkWords(scene *Scene) error {
	switch {
	case scene.Text == "":
		return s.faultAt("text", `this scene has no text; add a line like text = "Watch the spread."`)
	case scene.Prompt != "" && scene.Try == "":
		return s.faultAt("prompt", `prompt completes "Press [key] ", so it needs a line like try = "pause"`)
	case scene.Answer != "" && scene.Try == "" && scene.Question == "" && scene.Goal == nil:
		return s.faultAt("answer", "nothing would reveal this answer; add a question, a goal or a key to try")
	case text.Widths.StringWidth(scene.Title) > longestTitle:
		return s.faultAt("title", "title is too long for 80×24; keep it to %d characters", longestTitle)
	}
	task := "question"
	if len(scene.Prompt) > len(scene.Question) {
		task = "prompt"
	}
	for _, part := range []struct {
		key, text string
		most      int
	}{{"text", scene.Text, TextLines}, {task, scene.Task(keymap.Default()), TaskLines}, {"answer", scene.Answer, TaskLines}} {
		if lines := text.Wrap(part.text, TextWidth); len(lines) > part.most {
			return s.faultAt(part.key, "%s takes %d lines at 80×24, and there is room for %d; end it before %s, or split the scene",
				part.key, len(lines), part.most, text.Quote(text.Cut(lines[part.most], 24)))
		}
	}
	return nil
}
