package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2/unstable"

	"bookscope/internal/text"
	"bookscope/sim"
)

const longestTitle = 60

// ParseLesson is ReadLesson for a text.
func ParseLesson(name, text string) (*Lesson, error) { return ReadLesson(name, []byte(text)) }

// ReadLesson reads a lesson from a file's bytes. An error starts with the name and the line.
func ReadLesson(name string, data []byte) (*Lesson, error) {
	d, err := readDocument(name, data)
	l := &Lesson{Notes: d.notes}
	if line := text.Garbled(data); line > 0 && len(data) <= maxBytes {
		err = &fault{line, "this line is not UTF-8; retype it, or save the file as UTF-8"}
	}
	if err == nil {
		err = l.read(d.sections[0], d.sections[1:])
	}
	if err != nil {
		return nil, d.blame(err)
	}
	return l, nil
}

func (l *Lesson) read(top section, scenes []section) error {
	for _, s := range scenes {
		if s.kind != unstable.ArrayTable || s.key != "scene" {
			return s.fault("the only heading is [[scene]], in two pairs of brackets, not %s", text.Quote(s.key))
		}
	}
	if _, err := once(top.inside, ", or start a new [[scene]]"); err != nil {
		return err
	}
	if e, _ := top.find("format"); !slices.Equal(e.words(), []string{fmt.Sprint(format)}) {
		return e.fault("a lesson starts with format = %d; a later format needs a later bookscope", format)
	}
	for _, e := range top.inside {
		if e.key != "format" && (e.key != "title" || e.kind == unstable.Array) {
			return e.fault("%s belongs in a [[scene]]; only format and title go above the first", text.Quote(e.key))
		}
	}
	if len(scenes) == 0 {
		return top.fault("there is no [[scene]]; bookscope lesson tour writes out an example")
	}
	l.Title = lessonTitle(top)
	for _, s := range scenes {
		scene := BlankScene()
		if err := s.fill(&scene, fields); err != nil {
			return err
		}
		if err := cmp.Or(s.readPins(&scene), s.checkView(&scene), s.checkWords(&scene)); err != nil {
			return err
		}
		l.Scenes = append(l.Scenes, scene)
	}
	return nil
}

// fill sets some fields of a scene, and its parameters, from a section that may hold nothing else.
func (s section) fill(scene *Scene, fields []field) error {
	if _, err := once(s.inside, ", or start a new [[scene]]"); err != nil {
		return err
	}
	var names []string
	for _, f := range fields {
		names = append(names, f.name)
		switch e, given := s.find(f.name); {
		case !given:
		case e.kind == unstable.Array && !f.list:
			return e.fault("%s takes one value, not a list", f.name)
		default:
			if err := f.set(scene, e.words()); err != nil {
				return e.refuse(fmt.Errorf("%s %w", f.name, err))
			}
		}
	}
	if _, given := s.find("curves"); !given {
		scene.Hidden = scene.usuallyHidden()
	}
	for _, e := range s.inside {
		var err error
		switch q := sim.Lookup(e.key); {
		case q != nil:
			scene.Params, err = q.Parse(scene.Params, strings.Join(e.words(), ", "))
		case !slices.Contains(names, e.key):
			return e.fault("unknown key %s; the keys here are %s, and the parameters", text.Quote(e.key), strings.Join(names, ", "))
		}
		if err != nil {
			return e.refuse(err)
		}
	}
	return s.checkMarket(scene)
}

// readPins reads each pin as a scene that has only a market. A name alone is a preset's.
func (s section) readPins(scene *Scene) error {
	beside, given := s.find("beside")
	if !given {
		return nil
	}
	for _, item := range beside.items() {
		pin := Scene{Params: sim.Default(), Seed: scene.Seed}
		if item.kind != unstable.InlineTable {
			item.key = "preset"
			item.inside = []entry{item}
		}
		if err := item.fill(&pin, marketFields); err != nil {
			return err
		}
		scene.Pins = append(scene.Pins, Pin{pin.Params, pin.Seed})
	}
	return nil
}

func (s section) checkMarket(scene *Scene) error {
	p := scene.Params
	if bad, ok := errors.AsType[*sim.RangeError](p.Validate()); ok {
		return s.faultAt(bad.Param.Name, "%v", bad)
	}
	for _, e := range s.inside {
		if q := sim.Lookup(e.key); q != nil && !q.BelongsTo(p.Model) {
			return s.faultAt(e.key, "the model %s has no %s; remove it, or set another model", p.Model, q.Name)
		}
	}
	if slices.Contains(trading, scene.Try) && !tradable(p.Model) {
		return s.faultAt("try", "the model %s takes no orders by hand; choose another action or model", p.Model)
	}
	if scene.Bought > 0 && !tradable(p.Model) {
		return s.faultAt("bought", "the model %s takes no orders by hand; remove this line, or choose another model", p.Model)
	}
	if scene.Goal != nil && !scene.Goal.possible(p) {
		return s.faultAt("goal", "no value that this market allows would reach the goal; choose another")
	}
	return nil
}

// tradable reports whether a model takes orders by hand. It opens the usual market, since a scene's own may be huge.
func tradable(model sim.Model) bool { return tradableModels()[model] }

var tradableModels = sync.OnceValue(func() map[sim.Model]bool {
	takes, p := map[sim.Model]bool{}, sim.Default()
	for _, p.Model = range sim.Models() {
		_, takes[p.Model] = sim.Open(p, 1, 0).(sim.Tradable)
	}
	return takes
})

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
		return s.faultAt("title", "title is %d columns wide%s, and there is room for %d; end it before %s",
			text.Widths.StringWidth(scene.Title), doubleWidth(scene.Title), longestTitle,
			text.Quote(scene.Title[len(text.Widths.Truncate(scene.Title, longestTitle, "")):]))
	}
	task := "question"
	if len(scene.Prompt) > len(scene.Question) {
		task = "prompt"
	}
	for _, part := range []struct {
		key, text string
		most      int
	}{{"text", scene.Text, TextLines}, {task, scene.Task(standardKeys), TaskLines}, {"answer", scene.Answer, TaskLines}} {
		if err := fit(part.text, part.most); err != nil {
			return s.faultAt(part.key, "%s %v", part.key, err)
		}
	}
	return nil
}

// FitText returns nil if some words fit a scene as its text, and otherwise says where to end them.
func FitText(words string) error {
	if err := fit(tidy(words), TextLines); err != nil {
		return fmt.Errorf("the text %w", err)
	}
	return nil
}

func fit(words string, most int) error {
	if lines := text.Wrap(words, TextWidth); len(lines) > most {
		return fmt.Errorf("takes %d lines at 80×24, and there is room for %d; end it before %s, or split the scene",
			len(lines), most, text.Quote(text.Cut(lines[most], 24)))
	}
	return nil
}

// doubleWidth explains a width that is more than the count of characters.
func doubleWidth(words string) string {
	for _, r := range words {
		if text.Widths.RuneWidth(r) > 1 {
			return fmt.Sprintf(", since a character such as %c takes two", r)
		}
	}
	return ""
}
