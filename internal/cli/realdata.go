package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bookscope/internal/config"
	"bookscope/internal/files"
	"bookscope/internal/text"
)

// valuesOf returns a flag's values as they were given, or nil if it was not.
func valuesOf(c *cobra.Command, name string) []string {
	f := c.Flags().Lookup(name)
	if !f.Changed {
		return nil
	}
	if list, ok := f.Value.(pflag.SliceValue); ok {
		return list.GetSlice()
	}
	return []string{f.Value.String()}
}

// dataWords returns the screen's flags that name real data and say how to read it, as the words of a call.
func dataWords(c *cobra.Command) (words []string) {
	reading := new(cobra.Command)
	addBookFlagsBeside(reading, addPriceFlags(reading))
	names := []string{"book", "prices"}
	reading.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	for _, name := range names {
		for _, value := range valuesOf(c, name) {
			if c.Flags().Lookup(name).NoOptDefVal == "" {
				words = append(words, "--"+name, value)
			} else if value == "true" {
				words = append(words, "--"+name)
			}
		}
	}
	return words
}

// rememberBook returns what settings keep of the screen's recorded book. One that came through a pipe
// cannot be read again.
func rememberBook(c *cobra.Command) config.Record {
	path := c.Flags().Lookup("book").Value.String()
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || path == "-" {
		return nil
	}
	record := config.Record{"file": {filepath.ToSlash(path)}}
	for _, key := range config.RecordKeys[1:] {
		record[key] = valuesOf(c, key)
	}
	return record
}

// recallBook sets the screen's flags for the book that the settings remember, but for those that were given.
// It follows resolve.
func (m *modelFlags) recallBook() (warnings []string, err error) {
	flags := m.command.Flags()
	if m.file == nil || m.file.Record["file"] == nil || flags.Changed("book") || flags.Changed("prices") {
		return nil, nil
	}
	path := m.file.Record["file"][0]
	if _, err := os.Stat(path); err != nil {
		return []string{fmt.Sprintf("%s: the book %s is left out: %v; give its place with --book.",
			m.file.Where("book.file"), text.Safe(path), files.Cause(err))}, nil
	}
	if path == "-" {
		path = "./-"
	}
	for _, key := range slices.DeleteFunc(slices.Clone(config.RecordKeys[1:]), flags.Changed) {
		for _, value := range m.file.Record[key] {
			if err := flags.Set(key, value); err != nil {
				return nil, usage(fmt.Sprintf("%s: %v", m.file.Where("book."+key), explainFlagError(err)))
			}
		}
	}
	return nil, flags.Set("book", path)
}
