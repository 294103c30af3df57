package film

import (
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"bookscope/internal/terminal/glyph"
)

// texts returns the text that a file can put on the screen.
func texts(name string, source []byte) (found []string) {
	switch {
	case path.Ext(name) == ".toml":
		return []string{string(source)}
	case path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go"):
		return nil
	}
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile(name, -1, len(source)), source, nil, 0)
	for _, kind, literal := s.Scan(); kind != token.EOF; _, kind, literal = s.Scan() {
		if text, err := strconv.Unquote(literal); err == nil {
			found = append(found, text)
		}
	}
	return found
}

func TestEveryGlyphOfTheScreenCanBeDrawn(t *testing.T) {
	tree, files := os.DirFS("../../.."), map[rune]string{}
	for _, folder := range []string{"views", "model", "keymap", "sim", "internal/live", "internal/config/lessons", "internal/study/parammap", "internal/study/trend"} {
		err := fs.WalkDir(tree, folder, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			source, err := fs.ReadFile(tree, name)
			for _, r := range strings.Join(texts(name, source), "") {
				files[r] = name
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if files['α'] == "" || files['─'] == "" {
		t.Fatal("the screen's text was not found")
	}
	for r, name := range files {
		if !glyph.CanDraw(r) && !unicode.IsControl(r) {
			t.Errorf("%s has %q (%U), which a film cannot draw", name, r, r)
		}
	}
}
