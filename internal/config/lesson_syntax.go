package config

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"bookscope/internal/text"
)

// entry is a key with its value, or its list of values, as text.
type entry struct {
	line  int
	key   string
	words []string
	list  bool
}

// section is the top of the file, or a [[scene]].
type section struct {
	line    int
	entries []entry
}

func (s section) find(key string) (entry, bool) {
	if i := slices.IndexFunc(s.entries, func(e entry) bool { return e.key == key }); i >= 0 {
		return s.entries[i], true
	}
	return entry{line: s.line, key: key}, false
}

// fault is what is wrong on a line.
type fault struct {
	line int
	text string
}

func (f *fault) Error() string { return f.text }

// faultAt blames the line of a key, or that of the section if the key is not there.
func (s section) faultAt(key, format string, args ...any) error {
	e, _ := s.find(key)
	return &fault{e.line, fmt.Sprintf(format, args...)}
}

var curlyQuote, decimalComma = regexp.MustCompile(`^\s*[“”„‘’«]`), regexp.MustCompile(`^\s*-?\d*,\d`)

// sections walks the syntax tree, which alone knows each value's line.
func sections(s string) ([]section, error) {
	var parser unstable.Parser
	all := []section{{line: 1}}
	for parser.Reset([]byte(s)); parser.NextExpression(); {
		node, current := parser.Expression(), &all[len(all)-1]
		var e entry
		for key := node.Key(); key.Next(); {
			e.line = parser.Shape(key.Node().Raw).Start.Line
			e.key = strings.TrimPrefix(e.key+"."+strings.ReplaceAll(strings.ToLower(string(key.Node().Data)), "_", "-"), ".")
		}
		switch first, twice := current.find(e.key); {
		case node.Kind == unstable.ArrayTable && e.key == "scene":
			all = append(all, section{line: e.line})
			continue
		case node.Kind != unstable.KeyValue:
			return nil, &fault{e.line, "the only heading is [[scene]], in two pairs of brackets, not " + text.Quote(e.key)}
		case twice:
			return nil, &fault{e.line, fmt.Sprintf("%s is set on line %d too; keep one, or start a new [[scene]]", text.Safe(e.key), first.line)}
		}
		if e.list = node.Value().Kind == unstable.Array; !e.list {
			e.words = []string{Plain(node.Value())}
		}
		for elements := node.Value().Children(); e.list && elements.Next(); {
			e.words = append(e.words, Plain(elements.Node()))
		}
		current.entries = append(current.entries, e)
	}
	if bad, ok := errors.AsType[*unstable.ParserError](parser.Error()); ok {
		line := parser.Shape(parser.Range(bad.Highlight)).Start.Line
		written := strings.Split(s, "\n")
		switch _, value, _ := strings.Cut(written[min(line, len(written))-1], "="); {
		case curlyQuote.MatchString(value):
			return nil, &fault{line, `a text must stand in straight quotes, as in title = "Trends"`}
		case decimalComma.MatchString(value):
			return nil, &fault{line, "a number takes a decimal point and no comma, as in p = 0.01"}
		}
		return nil, &fault{line, text.Safe(bad.Message) + `; write lines like speed = 30 or title = "Trends"`}
	}
	return all, parser.Error()
}
