package config

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"bookscope/internal/text"
)

// format is that of settings and of lessons.
const format = 1

// maxBytes bounds a file. It is room for some 15,000 scenes as the screen writes them.
const maxBytes = 4 << 20

var errTooLong = errors.New("it is over 4 MB, the most that a lesson or a settings file may hold")

// readFile returns no more than the first bytes of a file.
func readFile(path string, most int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }() // it was only read
	return io.ReadAll(io.LimitReader(f, most))
}

// entry is a key and its value.
type entry struct {
	line   int
	key    string // in lower case, with - for _
	value  string // as a flag would take it; empty for a list or a table
	kind   unstable.Kind
	inside []entry // a list's values, or a table's entries
}

// items returns a list's values. A lone value is a list of one.
func (e entry) items() []entry {
	if e.kind == unstable.Array {
		return e.inside
	}
	return []entry{e}
}

func (e entry) words() (words []string) {
	for _, item := range e.items() {
		words = append(words, item.value)
	}
	return words
}

// section is the top of a file, or a heading with what stands under it.
type section = entry

func (e entry) find(key string) (entry, bool) {
	for _, found := range e.inside {
		if found.key == key {
			return found, true
		}
	}
	return entry{line: e.line, key: key}, false
}

// fault is what is wrong on a line.
type fault struct {
	line int
	text string
}

func (f *fault) Error() string { return f.text }

func (e entry) fault(format string, args ...any) error {
	return &fault{e.line, fmt.Sprintf(format, args...)}
}

// unknown refuses a key. The nearest known one comes before any list, since the screen has two lines for the message.
func (e entry) unknown(key string, known []string, list string) error {
	if near := text.Nearest(key, known); near != "" {
		return e.fault("unknown key %s; did you mean %s?", text.Quote(key), near)
	}
	return e.fault("unknown key %s; %s", text.Quote(key), list)
}

// faultAt blames the line of a key, or that of the section if the key is not there.
func (e entry) faultAt(key, format string, args ...any) error {
	found, _ := e.find(key)
	return found.fault(format, args...)
}

// document is a file as it is read.
type document struct {
	name     string // safe to show
	sections []section
	notes    []string

	source       string
	guessed      bool // its encoding was, and no note says so yet
	offset, line int  // the last place asked for
	parser       unstable.Parser
}

// readDocument decodes a file and walks its syntax tree, which alone knows each value's line.
// After a fault, the document holds what came before it.
func readDocument(name string, data []byte) (*document, error) {
	d := &document{name: text.Safe(name), sections: []section{{line: 1}}, line: 1}
	if len(data) > maxBytes {
		return d, errTooLong
	}
	d.source, d.guessed = text.Decode(data), text.Guessed(data)
	for d.parser.Reset([]byte(d.source)); d.parser.NextExpression(); {
		node, current := d.parser.Expression(), &d.sections[len(d.sections)-1]
		if node.Kind == unstable.KeyValue {
			current.inside = append(current.inside, d.entry(node))
		} else {
			d.sections = append(d.sections, d.entry(node))
		}
	}
	if bad, ok := errors.AsType[*unstable.ParserError](d.parser.Error()); ok {
		return d, d.explain(int(d.parser.Range(bad.Highlight).Offset), bad.Message)
	}
	return d, d.parser.Error()
}

// entry reads a heading, a key with its value, or a value alone.
func (d *document) entry(node *unstable.Node) entry {
	e := entry{line: d.line}
	if node.Kind == unstable.KeyValue || node.Kind == unstable.Table || node.Kind == unstable.ArrayTable {
		var parts []string
		for key := node.Key(); key.Next(); {
			e.line = d.lineAt(int(key.Node().Raw.Offset))
			parts = append(parts, fold(string(key.Node().Data)))
		}
		e.key = text.Safe(strings.Join(parts, "."))
	}
	if node.Kind == unstable.KeyValue {
		node = node.Value()
	}
	e.kind, e.value = node.Kind, plain(node)
	switch node.Kind {
	case unstable.String:
		d.doubt(int(node.Raw.Offset), string(d.parser.Raw(node.Raw)))
	case unstable.Array, unstable.InlineTable:
		for children := node.Children(); children.Next(); {
			e.inside = append(e.inside, d.entry(children.Node()))
		}
	}
	return e
}

// lineAt counts on from the last place asked for, so that reading stays linear.
func (d *document) lineAt(offset int) int {
	from := min(offset, d.offset)
	d.line += strings.Count(d.source[from:offset], "\n") - strings.Count(d.source[from:d.offset], "\n")
	d.offset = offset
	return d.line
}

// blame starts an error with the file's name, and its line if it has one.
func (d *document) blame(err error) error {
	if bad, ok := errors.AsType[*fault](err); ok {
		return fmt.Errorf("%s:%d: %w", d.name, bad.line, err)
	}
	return fmt.Errorf("%s: %w", d.name, err)
}

// once refuses a key that is set twice, and returns the line of each. The advice follows "keep one".
func once(entries []entry, advice string) (map[string]int, error) {
	lines := map[string]int{}
	for _, e := range entries {
		if first, twice := lines[e.key]; twice {
			return nil, e.fault("%s is set on line %d too; keep one%s", e.key, first, advice)
		}
		lines[e.key] = e.line
	}
	return lines, nil
}

// fold writes a name as the program does: Raise_Alpha is raise-alpha.
func fold(name string) string { return strings.ReplaceAll(strings.ToLower(name), "_", "-") }

// plain writes a value as a flag would take it: TOML's 1_000, +7 and 0x10 become 1000, 7 and 16.
func plain(value *unstable.Node) string {
	s := string(value.Data)
	if value.Kind != unstable.Integer && value.Kind != unstable.Float {
		return s
	}
	s = strings.ReplaceAll(s, "_", "")
	base := 10 // not 0, which would take 010 for octal
	if strings.ContainsAny(s, "xob") {
		base = 0
	}
	if n, err := strconv.ParseInt(s, base, 64); err == nil {
		return strconv.FormatInt(n, 10)
	}
	return s
}

// escape spells out what is neither printable ASCII nor a line's end, as a text in double quotes may.
func escape(s string) string {
	var out strings.Builder
	for _, r := range s {
		switch {
		case r > 0xffff:
			fmt.Fprintf(&out, `\U%08x`, r)
		case r > '~' || r < ' ' && r != '\n':
			fmt.Fprintf(&out, `\u%04x`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
