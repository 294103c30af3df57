// Package notices gathers the licence notices of what is built into a program. It is for
// building releases, and runs the go command.
package notices

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// licence matches the name of a notice, or of a folder of them.
var licence = regexp.MustCompile(`(?i)^(third_party_)?(licen[cs]es?|copying|copyright|notice|patents|authors)(-[\w-]+)?(\.txt|\.md)?$`)

// elsewhere gives the notices that a module keeps under another name, by the start of a package's path.
var elsewhere = map[string]string{
	"golang.org/x/image/font/gofont/":  "font/gofont/ttfs/README",
	"github.com/mattn/go-localereader": "README.md",
}

// credits are the acknowledgements that a module's licence asks for, besides its text.
var credits = map[string]string{
	"github.com/golang/freetype": "This software is based in part on the work of the FreeType Team.",
	"github.com/ajstarks/svgo":   "SVGo is by Anthony Starks, and is used unchanged.",
}

// module is one that a program takes packages from.
type module struct {
	path, dir string
	notices   map[string]bool // their files
}

// Text returns the notices of Go and of every module, fonts included, that a package is built from
// on a system. It fails if a module has none. The build flags are those of go list.
func Text(pkg, goos, goarch string, buildFlags ...string) (string, error) {
	modules, err := modulesOf(pkg, goos, goarch, buildFlags)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	out.WriteString("bookscope is built with the libraries and fonts below. These are their notices, not its own.\n")
	for _, title := range slices.Sorted(maps.Keys(modules)) {
		m := modules[title]
		if len(m.notices) == 0 {
			return "", fmt.Errorf("found no licence in %s; name its file in internal/notices", m.dir)
		}
		body := credits[m.path]
		for _, file := range slices.Sorted(maps.Keys(m.notices)) {
			notice, err := os.ReadFile(file)
			if err != nil {
				return "", err
			}
			body += fmt.Sprintf("\n\n--- %s ---\n\n%s", filepath.ToSlash(file[len(m.dir)+1:]), strings.Trim(string(notice), "\r\n"))
		}
		fmt.Fprintf(&out, "\n%s\n%s\n%[1]s\n\n%[3]s\n", strings.Repeat("=", 78), title, strings.TrimSpace(strings.ToValidUTF8(body, "?")))
	}
	return out.String(), nil
}

// modulesOf returns the modules by their titles. The standard library counts as one.
func modulesOf(pkg, goos, goarch string, buildFlags []string) (map[string]*module, error) {
	const form = `{{if eq .ImportPath "runtime"}}runtime|{{.Dir}}|Go||{{.Root}}{{else if and .Module (not .Module.Main)}}` +
		`{{.ImportPath}}|{{.Dir}}|{{.Module.Path}}|{{.Module.Version}}|{{.Module.Dir}}{{end}}`
	list := exec.Command("go", slices.Concat([]string{"list", "-deps", "-f", form}, buildFlags, []string{pkg})...)
	list.Env, list.Stderr = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0"), os.Stderr
	listed, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("cannot list what %s is built from: %w", pkg, err)
	}
	modules := map[string]*module{}
	for line := range strings.Lines(string(listed)) {
		field := strings.Split(strings.TrimSpace(line), "|")
		title := strings.TrimSpace(field[2] + " " + field[3])
		if modules[title] == nil {
			modules[title] = &module{field[2], field[4], map[string]bool{}}
		}
		modules[title].gather(field[0], field[1])
	}
	return modules, nil
}

// gather finds the notices that cover a package: in its folder, and in each above it.
func (m *module) gather(pkg, dir string) {
	for start, file := range elsewhere {
		if strings.HasPrefix(pkg, start) {
			m.notices[filepath.Join(m.dir, file)] = true
		}
	}
	for ; strings.HasPrefix(dir, m.dir); dir = filepath.Dir(dir) {
		entries, _ := os.ReadDir(dir) // a module left without notices is reported
		for _, entry := range entries {
			if !licence.MatchString(entry.Name()) {
				continue
			}
			_ = filepath.WalkDir(filepath.Join(dir, entry.Name()), func(file string, found os.DirEntry, err error) error {
				if err == nil && !found.IsDir() && filepath.Ext(file) != ".go" {
					m.notices[file] = true
				}
				return err
			})
		}
	}
}
