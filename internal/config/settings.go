package config

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"bookscope/internal/files"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/sim/lab"
)

// Settings is what a settings file says.
type Settings struct {
	Preset *lab.Preset // that the file starts from, if it names one
	Params sim.Params  // not yet validated, since flags may still change them
	Seed   *uint64
	Keys   *keymap.Map
	Record Record
	Notes  []string // on what may have been misread, for the user

	name  string
	lines map[string]int // by key
}

// Where returns "path:line" for a key, or "" if the file does not set it.
func (f *Settings) Where(key string) string {
	if line, ok := f.lines[key]; ok {
		return fmt.Sprintf("%s:%d", f.name, line)
	}
	return ""
}

// LoadSettings reads the file at path over the given parameters.
func LoadSettings(path string, base sim.Params) (*Settings, error) {
	data, err := readFile(path, maxBytes+1)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", text.Safe(path), files.Cause(err))
	}
	return ReadSettings(path, data, base)
}

// ReadSettings is LoadSettings for a file's bytes. An error starts with the name and the line.
func ReadSettings(name string, data []byte, base sim.Params) (*Settings, error) {
	d, err := readDocument(name, data)
	f := &Settings{Params: base, Record: Record{}, Notes: d.notes, name: d.name}
	if err == nil {
		err = f.read(d.sections, filepath.Dir(name))
	}
	if err != nil {
		return nil, d.blame(err)
	}
	return f, nil
}

func (f *Settings) read(sections []section, folder string) error {
	entries, err := flatten(sections)
	if err != nil {
		return err
	}
	if f.lines, err = once(entries, ""); err != nil {
		return err
	}
	if e, given := sections[0].find("preset"); given { // first, wherever it stands
		preset, err := findPreset(e.value)
		if err != nil {
			return e.refuse(fmt.Errorf("preset %w", err))
		}
		f.Preset, f.Params = &preset, preset.Params
	}
	bound := map[keymap.Action][]string{}
	for _, e := range entries {
		if action, ok := strings.CutPrefix(e.key, "keys."); ok {
			bound[keymap.Action(action)], err = keysOf(action, e)
		} else if key, ok := strings.CutPrefix(e.key, "book."); ok {
			err = f.Record.read(key, e, folder)
		} else {
			err = f.set(e)
		}
		if err != nil {
			return err
		}
	}
	for _, e := range entries {
		if strings.HasPrefix(e.key, "book.") && f.Record["file"] == nil {
			return e.fault(`[book] needs a line like file = "quotes.csv"`)
		}
	}
	f.Keys, err = keymap.New(bound)
	if bad, ok := errors.AsType[*keymap.BindingError](err); ok {
		return &fault{f.lines["keys."+string(bad.Action)], text.Safe(err.Error())}
	}
	return err
}

// flatten lists a file's entries, those of a table as TABLE.KEY however the table was written.
func flatten(sections []section) (all []entry, err error) {
	opened := map[string]int{} // the line of each table
	add := func(table section) error {
		switch {
		case table.key == "scene":
			return table.fault("this is a lesson; play it with --lesson")
		case table.key != "keys" && table.key != "book":
			return table.fault("unknown table [%s]; the only ones are [keys] and [book], and parameters go above them", table.key)
		case opened[table.key] > 0:
			return table.fault("[%s] is given on line %d too; put all its lines under one heading", table.key, opened[table.key])
		}
		opened[table.key] = table.line
		for _, e := range table.inside {
			e.key = table.key + "." + e.key
			all = append(all, e)
		}
		return nil
	}
	for _, e := range sections[0].inside {
		if (e.key == "keys" || e.key == "book") && e.kind == unstable.InlineTable {
			err = cmp.Or(err, add(e))
		} else {
			all = append(all, e)
		}
	}
	for _, table := range sections[1:] {
		err = cmp.Or(err, add(table))
	}
	return all, err
}

func (f *Settings) set(e entry) (err error) {
	switch param := sim.Lookup(e.key); {
	case param != nil:
		f.Params, err = param.Parse(f.Params, e.value)
		if err != nil {
			return e.refuse(err)
		}
	case e.key == "seed":
		seed, err := ParseSeed(e.value)
		if err != nil {
			return e.refuse(fmt.Errorf("seed %w", err))
		}
		f.Seed = &seed
	case e.key == "preset":
	case e.key != "format":
		known := append([]string{"format", "preset", "seed"}, sim.Names()...)
		return e.unknown(e.key, known, "the keys are "+strings.Join(known, ", "))
	case e.value != strconv.Itoa(format):
		return e.fault("format must be %d, not %s; a later format needs a later bookscope", format, text.Quote(e.value))
	}
	return nil
}

func keysOf(action string, e entry) ([]string, error) {
	if sim.Lookup(action) != nil || action == "seed" || action == "preset" {
		return nil, e.fault("%s is not an action; move this line above [keys]", action)
	}
	for _, item := range e.items() {
		if item.kind != unstable.String {
			return nil, e.fault(`%s must be a key in quotes or a list of them, like ["b", "f5"]`, e.key)
		}
	}
	return e.words(), nil
}

// ParseSeed reads a seed. Seeds stop at 2⁶³ − 1, the largest integer of TOML.
func ParseSeed(s string) (uint64, error) {
	seed, err := strconv.ParseUint(strings.TrimSpace(s), 10, 63)
	if err != nil {
		return 0, fmt.Errorf("must be a whole number from 0 to 2^63 - 1, not %s", text.Quote(s))
	}
	return seed, nil
}
