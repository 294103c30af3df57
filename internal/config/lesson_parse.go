package config

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"bookscope/internal/live"
	"bookscope/internal/text"
	"bookscope/sim"
)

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
			return e.unknown(e.key, slices.Concat(sim.Names(), names), "the keys here are "+strings.Join(names, ", ")+", and the parameters")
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
		scene.Pins = append(scene.Pins, live.Run{Params: pin.Params, Seed: pin.Seed})
	}
	return nil
}
