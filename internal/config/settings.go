package config

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"bookscope/internal/files"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
)

const settingsFormat = 1

// Settings is what a settings file says.
type Settings struct {
	Params sim.Params // not yet validated, since flags may still change them
	Seed   *uint64
	Keys   *keymap.Map

	path  string
	lines map[string]int // by key
}

// Where returns "path:line" for a key, or "" if the file does not set it.
func (f *Settings) Where(key string) string {
	if line, ok := f.lines[key]; ok {
		return fmt.Sprintf("%s:%d", f.path, line)
	}
	return ""
}

// LoadSettings reads the file at path over the given parameters.
func LoadSettings(path string, base sim.Params) (*Settings, error) {
	s, err := text.ReadFile(path)
	path = text.Safe(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, files.Cause(err))
	}
	r := reader{file: &Settings{Params: base, path: path, lines: map[string]int{}}, keys: map[keymap.Action][]string{}}
	if err := r.read([]byte(s)); err != nil {
		return nil, fmt.Errorf("%s:%d: %w", path, r.line, err)
	}
	r.file.Keys, err = keymap.New(r.keys)
	if bad, ok := errors.AsType[*keymap.BindingError](err); ok {
		return nil, fmt.Errorf("%s: %s", r.file.Where("keys."+string(bad.Action)), text.Safe(err.Error()))
	}
	return r.file, err
}

// reader walks the syntax tree, which alone knows each value's line.
type reader struct {
	parser unstable.Parser
	line   int
	file   *Settings
	keys   map[keymap.Action][]string
	opened int // the line of [keys]
}

func (r *reader) read(data []byte) error {
	r.parser.Reset(data)
	for table := ""; r.parser.NextExpression(); {
		node := r.parser.Expression()
		var err error
		if node.Kind == unstable.KeyValue {
			err = r.keyValue(table, node)
		} else {
			table, err = "keys.", r.openTable(r.key(node))
		}
		if err != nil {
			return err
		}
	}
	if bad, ok := errors.AsType[*unstable.ParserError](r.parser.Error()); ok {
		r.line = r.parser.Shape(r.parser.Range(bad.Highlight)).Start.Line
		return fmt.Errorf(`%s; write lines like alpha = 0.4 or rule = "iv"`, text.Safe(bad.Message))
	}
	return r.parser.Error()
}

func (r *reader) openTable(name string) error {
	switch first := cmp.Or(r.opened, r.file.lines["keys"]); {
	case name != "keys":
		return fmt.Errorf("unknown table [%s]; the only one is [keys], and parameters go above it", name)
	case first > 0:
		return fmt.Errorf("keys are given on line %d too; put all the actions under one [keys]", first)
	}
	r.opened = r.line
	return nil
}

// key returns a node's dotted key, safe to show, and notes its line.
func (r *reader) key(node *unstable.Node) string {
	var parts []string
	for key := node.Key(); key.Next(); {
		r.line = r.parser.Shape(key.Node().Raw).Start.Line
		parts = append(parts, strings.ReplaceAll(strings.ToLower(string(key.Node().Data)), "_", "-"))
	}
	return text.Safe(strings.Join(parts, "."))
}

func (r *reader) keyValue(table string, node *unstable.Node) error {
	key, value := table+r.key(node), node.Value()
	if first, twice := r.file.lines[key]; twice {
		return fmt.Errorf("%s is set on line %d too; keep one", key, first)
	}
	r.file.lines[key] = r.line
	if key == "keys" && value.Kind == unstable.InlineTable {
		for entries := value.Children(); entries.Next(); {
			if err := r.keyValue("keys.", entries.Node()); err != nil {
				return err
			}
		}
		return nil
	}
	if action, ok := strings.CutPrefix(key, "keys."); ok {
		return r.binding(keymap.Action(action), value)
	}
	return r.setting(key, Plain(value))
}

// Plain writes a value as a flag would take it: TOML's 1_000, +7 and 0x10 become 1000, 7 and 16.
func Plain(value *unstable.Node) string {
	text := string(value.Data)
	if value.Kind != unstable.Integer && value.Kind != unstable.Float {
		return text
	}
	text = strings.ReplaceAll(text, "_", "")
	base := 10 // not 0, which would take 010 for octal
	if strings.ContainsAny(text, "xob") {
		base = 0
	}
	if n, err := strconv.ParseInt(text, base, 64); err == nil {
		return strconv.FormatInt(n, 10)
	}
	return text
}

func (r *reader) setting(key, text string) (err error) {
	switch param := sim.Lookup(key); {
	case param != nil:
		r.file.Params, err = param.Parse(r.file.Params, text)
		return err
	case key == "seed":
		seed, err := ParseSeed(text)
		if r.file.Seed = &seed; err != nil {
			return fmt.Errorf("seed %w", err)
		}
		return nil
	case key != "format":
		return fmt.Errorf("unknown key %q; the keys are format, seed, %s", key, strings.Join(sim.Names(), ", "))
	case text != strconv.Itoa(settingsFormat):
		return fmt.Errorf("format must be %d, not %q; a later format needs a later bookscope", settingsFormat, text)
	}
	return nil
}

func (r *reader) binding(action keymap.Action, value *unstable.Node) error {
	if sim.Lookup(string(action)) != nil || action == "seed" {
		return fmt.Errorf("%s is not an action; move this line above [keys]", action)
	}
	nodes := []*unstable.Node{value}
	if value.Kind == unstable.Array {
		nodes = nil
		for elements := value.Children(); elements.Next(); {
			nodes = append(nodes, elements.Node())
		}
	}
	r.keys[action] = nil
	for _, node := range nodes {
		if node.Kind != unstable.String {
			return fmt.Errorf(`keys.%s must be a key in quotes or a list of them, like ["b", "f5"]`, action)
		}
		r.keys[action] = append(r.keys[action], string(node.Data))
	}
	return nil
}

// ParseSeed reads a seed. Seeds stop at 2⁶³ − 1, the largest integer of TOML.
func ParseSeed(text string) (uint64, error) {
	seed, err := strconv.ParseUint(strings.TrimSpace(text), 10, 63)
	if err != nil {
		return 0, fmt.Errorf("must be a whole number from 0 to 2^63 - 1, not %q", text)
	}
	return seed, nil
}
