package config

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"bookscope/internal/files"
	"bookscope/internal/text"
)

// sceneHeading tells a lesson from other TOML, even one with a fault in it.
var sceneHeading = regexp.MustCompile(`(?im)^\s*\[\[\s*["']?scene["']?\s*\]\]`)

// LessonFile is a lesson that has been found, and not yet read.
type LessonFile struct{ Path, Title string }

// FindLessons lists the lessons in a folder, by name. It reads only the start of each .toml file,
// so a lesson's faults show when it is loaded.
func FindLessons(folder string) (found []LessonFile) {
	const start = 16 << 10
	entries, _ := os.ReadDir(folder) // a folder that cannot be listed shows none
	for _, e := range entries {
		path := filepath.Join(folder, e.Name())
		if !strings.EqualFold(filepath.Ext(path), ".toml") {
			continue
		}
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() { // opening a pipe would wait
			continue
		}
		head, _ := readFile(path, start)
		if end := bytes.LastIndexAny(head, "\r\n"); len(head) == start && end > 0 {
			head = head[:end] // not within a character, which would spoil the UTF-8
		}
		d, _ := readDocument(path, head)
		_, versioned := d.sections[0].find("format")
		if sceneHeading.MatchString(d.source) && (versioned || len(d.sections) == 1) {
			found = append(found, LessonFile{path, lessonTitle(d.sections[0])})
		}
	}
	return found
}

// AddScene adds a scene, as Setup writes it, to a lesson's file, which it starts if need be.
// The bytes that are there stay as they are.
func AddScene(path, scene string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a plain file; move it away", text.Safe(path))
	}
	var whole []byte
	old, err := readFile(path, maxBytes+1)
	if err == nil || errors.Is(err, fs.ErrNotExist) {
		whole, err = withScene(old, scene)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", text.Safe(path), files.Cause(err))
	}
	return files.Replace(path, files.Bytes(whole))
}

func withScene(old []byte, scene string) ([]byte, error) {
	d, err := readDocument("", old)
	top := d.sections[0]
	_, versioned := top.find("format")
	switch other := slices.ContainsFunc(top.inside, func(e entry) bool { return e.key != "format" && e.key != "title" }); {
	case errors.Is(err, errTooLong):
		return nil, err
	case sceneHeading.MatchString(d.source):
	case err != nil || other || len(d.sections) > 1:
		return nil, errors.New("it holds something other than a lesson; move it away")
	case len(top.inside) == 0:
		scene = LessonHeader + scene
	case !versioned:
		scene = fmt.Sprintf("format = %d\n%s", format, scene)
	}
	if text.Guessed(old) { // only ASCII is the same in every code page, and the rest stands in quotes
		scene = escape(scene)
	}
	whole := text.Append(old, scene)
	if len(whole) > maxBytes {
		return nil, errors.New("another scene would take it over 4 MB; move it away to start another")
	}
	return whole, nil
}

func lessonTitle(top section) string {
	if e, given := top.find("title"); given {
		return text.Cut(tidy(e.value), longestTitle)
	}
	return "Lesson"
}
