package main

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"bookscope/internal/notices"
)

const wasmPackage = "bookscope/internal/web/wasm"

// patches are laid over copies of the patchedModules. A replace line in the real
// go.mod would break go install.
//
//go:embed all:_patches
var patches embed.FS

var patchedModules = []string{"github.com/charmbracelet/bubbletea", "github.com/atotto/clipboard", "gonum.org/v1/plot"}

// inlined are the packages where the time goes. Inlining in the others would only add to the page's size.
var inlined = strings.Fields(`runtime internal/... math/... sync/... unicode/... bytes strings slices encoding/binary
	bookscope/sim/... bookscope/views/... bookscope/internal/parallel bookscope/internal/terminal/cells`)

// goTool runs the go command for the browser, and returns what it prints.
func goTool(args ...string) (string, error) {
	c := exec.Command("go", args...)
	c.Env, c.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off"), os.Stderr
	printed, err := c.Output()
	if err != nil {
		return "", fmt.Errorf("go %s failed: %w; the page is built by Go, in bookscope's source folder", args[0], err)
	}
	return strings.TrimSpace(string(printed)), nil
}

// compile returns the live screen as WebAssembly, and the notices of what is in it.
func compile() (program []byte, licences string, err error) {
	folder, err := os.MkdirTemp("", "bookscope-page")
	if err != nil {
		return nil, "", err
	}
	defer func() { _ = os.RemoveAll(folder) }() // it is the system's to clear otherwise
	modfile, err := patch(folder)
	if err != nil {
		return nil, "", err
	}
	// The tag drops the formats of gonum/plot that nothing asks for.
	flags, file := []string{"-modfile=" + modfile, "-tags=minimal"}, filepath.Join(folder, "screen.wasm")
	build := append([]string{"build", "-trimpath", "-ldflags=-s -w", "-o", file, "-gcflags=all=-l"}, flags...)
	for _, pattern := range inlined {
		build = append(build, "-gcflags="+pattern+"=")
	}
	if _, err := goTool(append(build, wasmPackage)...); err != nil {
		return nil, "", err
	}
	if licences, err = notices.Text(wasmPackage, "js", "wasm", flags...); err != nil {
		return nil, "", err
	}
	program, err = os.ReadFile(file)
	return program, licences, err
}

// patch fills a folder with the patched modules, and returns the go.mod there that uses them.
func patch(folder string) (modfile string, err error) {
	if folder, err = filepath.Abs(folder); err != nil {
		return "", err
	}
	if _, err := goTool(append([]string{"mod", "download"}, patchedModules...)...); err != nil {
		return "", err
	}
	listed, err := goTool(append([]string{"list", "-m", "-f", "{{.Dir}}", "bookscope"}, patchedModules...)...)
	if err != nil {
		return "", err
	}
	sources := strings.Split(listed, "\n")
	modfile = filepath.Join(folder, "go.mod")
	edit := []string{"mod", "edit", "-modfile=" + modfile}
	for i, module := range patchedModules {
		place := filepath.Join(folder, module)
		over, _ := fs.Sub(patches, "_patches/"+module) // the name is valid
		if err := cmp.Or(copyFiles(place, os.DirFS(sources[i+1]), "."), copyFiles(place, over, ".")); err != nil {
			return "", err
		}
		edit = append(edit, "-replace="+module+"="+place)
	}
	if err := copyFiles(folder, os.DirFS(sources[0]), "go.mod", "go.sum"); err != nil {
		return "", err
	}
	_, err = goTool(edit...)
	return modfile, err
}

// copyFiles copies files or whole folders, over any that are there.
func copyFiles(to string, from fs.FS, names ...string) (err error) {
	for _, name := range names {
		err = cmp.Or(err, fs.WalkDir(from, name, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return cmp.Or(err, os.MkdirAll(filepath.Join(to, path), 0o777))
			}
			data, err := fs.ReadFile(from, path)
			return cmp.Or(err, os.WriteFile(filepath.Join(to, path), data, 0o666))
		}))
	}
	return err
}
