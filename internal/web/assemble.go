package main

import (
	"cmp"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"

	"bookscope/internal/config"
)

// mostBytes is the most that a page may weigh, without its lesson.
const mostBytes = 6_000_000

//go:embed page/page.html
var skeleton string

// lesson is what a page opens on: a file, a built-in lesson, which needs no source, or none.
type lesson struct {
	name   string
	source []byte
}

func readLesson(path string) (l lesson, err error) {
	if path == "" || config.LessonSource(path) != "" {
		return lesson{name: path}, nil
	}
	if _, err := config.LoadLesson(path); err != nil {
		return l, err
	}
	l.name = filepath.Base(path)
	l.source, err = os.ReadFile(path)
	return l, err
}

// assemble returns the page.
func assemble(program []byte, notices string, l lesson) (string, error) {
	folder, err1 := goTool("list", "-f", "{{.Dir}}", "bookscope/internal/web")
	root, err2 := goTool("env", "GOROOT")
	if err := cmp.Or(err1, err2); err != nil {
		return "", err
	}
	worker, err1 := bundle(folder, "worker.ts", filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	script, err2 := bundle(folder, "main.ts")
	style, err3 := bundle(folder, "page.css")
	if err := cmp.Or(err1, err2, err3); err != nil {
		return "", err
	}
	hash, source := sha256.Sum256([]byte(script)), base64.StdEncoding.EncodeToString(l.source)
	page := strings.NewReplacer(
		"{{style}}", "<style>"+style+"</style>", "{{script}}", "<script>"+script+"</script>",
		"{{hash}}", base64.StdEncoding.EncodeToString(hash[:]), "{{worker}}", html.EscapeString(worker),
		"{{lesson}}", html.EscapeString(l.name), "{{source}}", source,
		"{{notices}}", html.EscapeString(notices), "{{program}}", pack(joinSegments(program)),
	).Replace(skeleton)
	if size := len(page) - len(source); size > mostBytes {
		return "", fmt.Errorf("the page has grown to %d bytes, past its limit of %d; leave something out", size, mostBytes)
	}
	return page, nil
}

// bundle returns a script or style sheet with all that it imports, and with some scripts before it.
func bundle(folder, entry string, before ...string) (string, error) {
	result := esbuild.Build(esbuild.BuildOptions{
		EntryPoints: []string{filepath.Join(folder, "page", entry)}, Inject: before, LogLevel: esbuild.LogLevelWarning,
		Bundle: true, Target: esbuild.ES2022, MinifyWhitespace: true, MinifySyntax: true,
	})
	if len(result.Errors) > 0 {
		return "", fmt.Errorf("cannot bundle %s", entry)
	}
	return string(result.OutputFiles[0].Contents), nil
}
