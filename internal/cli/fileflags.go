package cli

import (
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bookscope/internal/data/record"
	"bookscope/internal/export/film"
	"bookscope/internal/export/picture"
	"bookscope/internal/files"
	"bookscope/internal/text"
)

// fileUse is what a command does with a file that it is given.
type fileUse struct {
	writes     bool
	stream     bool // "-" is standard input or output
	extensions []string
}

var (
	marketData = fileUse{stream: true, extensions: strings.Fields("csv tsv psv txt dat gz bz2 zip zst xz")}
	toml       = []string{"toml"}
)

// fileUses has a row for each flag whose help shows `FILE` or `PATH`: by its name, or by
// its command's and its own. A command's argument FILE is market data.
var fileUses = map[string]fileUse{
	"config": {extensions: toml}, "lesson": {extensions: toml}, "prices": marketData, "book": marketData,

	"series":        {writes: true, stream: true, extensions: []string{"csv"}},
	"lesson output": {writes: true, stream: true, extensions: toml},
	"fit output":    {writes: true, extensions: toml},
	"film output":   {writes: true, extensions: film.Formats()},
	"figure output": {writes: true, extensions: picture.Formats()},
	"sweep output":  {writes: true, extensions: []string{"svg", "png", "pdf"}},
}

// useOf returns what is done with a flag's file, if it names one. With no row it is taken to be
// written, and so is still guarded.
func useOf(c *cobra.Command, f *pflag.Flag) (use fileUse, namesFile bool) {
	for _, key := range []string{c.Name() + " " + f.Name, f.Name} {
		if use, listed := fileUses[key]; listed {
			return use, true
		}
	}
	kind, _ := pflag.UnquoteUsage(f)
	return fileUse{writes: true}, kind == "FILE" || kind == "PATH"
}

func takesFile(c *cobra.Command) bool { return strings.HasPrefix(c.Use, c.Name()+" FILE") }

// namedFile is a file in a call, and the words that brought it there.
type namedFile struct {
	by, path string
	fileUse
}

// guardFiles runs before every command. It refuses a name that cannot be meant, and a call that
// would write over what it reads.
func (a *app) guardFiles(c *cobra.Command, args []string) error {
	var named []namedFile
	c.Flags().Visit(func(f *pflag.Flag) {
		if use, ok := useOf(c, f); ok {
			named = append(named, namedFile{flagName(f), f.Value.String(), use})
		}
	})
	if takesFile(c) && len(args) == 1 {
		named = append(named, namedFile{c.Name(), args[0], marketData})
	}
	stdin, _ := a.stdin.(*os.File)
	stdout, _ := a.stdout.to.(*os.File)
	read, written := []foundFile{openFile("standard input", stdin)}, []foundFile{openFile("standard output", stdout)}
	for _, f := range named {
		if err := f.checkName(); err != nil {
			return err
		}
		switch {
		case f.path == "-":
		case f.writes:
			written = append(written, findFile(f.by+" "+f.path, f.path))
		default:
			twin := record.Twin(f.path)
			read = append(read, findFile(f.path, f.path), findFile(twin, twin))
		}
	}
	for _, out := range written {
		for _, in := range read {
			if in.info != nil && in.info.Mode().IsRegular() && os.SameFile(in.info, out.info) {
				return usage(fmt.Sprintf("%s would write over %s, which is an input; choose another file", out.name, in.name))
			}
		}
	}
	return nil
}

func (f namedFile) checkName() error {
	switch {
	case strings.TrimSpace(f.path) == "":
		return usage(f.by + " needs a file's name, and this one is empty")
	case f.path == "-" && f.stream:
	case f.path[0] == '-' && f.by[0] == '-':
		return usage(fmt.Sprintf("%s needs a file's name, not %s; for a file of that name write ./%s", f.by, text.Quote(f.path), f.path))
	case runtime.GOOS == "windows":
		if err := files.CheckWindowsName(f.path); err != nil {
			return usageError{err}
		}
	}
	return nil
}

func flagName(f *pflag.Flag) string {
	if f.Shorthand != "" {
		return "-" + f.Shorthand
	}
	return "--" + f.Name
}

// foundFile is a file as the system knows it, whatever its name. Its info is nil if there is none.
type foundFile struct {
	name string
	info fs.FileInfo
}

func findFile(name, path string) foundFile {
	info, _ := os.Stat(path)
	return foundFile{name, info}
}

func openFile(name string, stream *os.File) foundFile {
	info, _ := stream.Stat() // a stream that is no file is nil, and has none
	return foundFile{name, info}
}
