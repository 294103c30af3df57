package config

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bookscope/internal/text"
)

// RecordKeys are the keys under [book]: the file, and then the flags that say how to read it.
var RecordKeys = []string{"file", "tick", "every", "from", "to", "where", "decimal", "dates"}

// Record is the recorded book that settings were saved beside: the values of each of the RecordKeys that is given.
type Record map[string][]string

// read takes one entry. A file is found from the folder of the settings.
func (r Record) read(key string, e entry, folder string) error {
	values := e.words()
	switch {
	case !slices.Contains(RecordKeys, key):
		return e.unknown(key, RecordKeys, "[book] takes "+text.List(RecordKeys)+", and parameters go above it")
	case key != "where" && len(values) != 1:
		return e.fault("%s takes one value, not a list", key)
	case key == "file" && !filepath.IsAbs(values[0]):
		values[0] = filepath.Join(folder, values[0])
	}
	r[key] = values
	return nil
}

// Table returns the record as TOML, to end a settings file with. With no file it is empty.
func (r Record) Table() string {
	if r["file"] == nil {
		return ""
	}
	table := "\n# The recorded book that the screen replays, from this file's folder.\n[book]\n"
	for _, key := range RecordKeys {
		var quoted []string
		for _, value := range r[key] {
			quoted = append(quoted, `"`+escape(strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`).Replace(value))+`"`)
		}
		if len(quoted) == 1 {
			table += fmt.Sprintf("%s = %s\n", key, quoted[0])
		} else if len(quoted) > 1 {
			table += fmt.Sprintf("%s = [%s]\n", key, strings.Join(quoted, ", "))
		}
	}
	return table
}
