// Command web builds bookscope as one web page, which needs no server and no network.
//
//	go run ./internal/web -o bookscope.html [--lesson FILE]
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"bookscope/internal/files"
	"bookscope/internal/text"
)

func main() {
	flags := pflag.NewFlagSet("go run ./internal/web", pflag.ExitOnError)
	output := flags.StringP("output", "o", "", "the `FILE` to write, such as bookscope.html")
	lessonPath := flags.String("lesson", "", "open on the lesson in this `FILE`, or on a built-in one")
	patched := flags.String("patch", "", "only write the page's go.mod and patched libraries to this `FOLDER`, for a linter")
	_ = flags.Parse(os.Args[1:]) // it exits on an error

	lesson, err := readLesson(*lessonPath)
	code := 1
	switch {
	case err != nil:
		code = 2
	case *patched != "":
		_, err = patch(*patched)
	case *output == "" || flags.NArg() > 0:
		code, err = 2, errors.New("the form is go run ./internal/web -o bookscope.html [--lesson FILE]")
	case sameFile(*output, *lessonPath):
		code, err = 2, errors.New("-o names the lesson itself; give the page another name")
	default:
		err = write(*output, lesson)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "web:", strings.TrimSpace(err.Error()))
		os.Exit(code)
	}
	if *output != "" {
		fmt.Println(text.Safe(*output))
	}
}

func sameFile(a, b string) bool {
	first, err1 := os.Stat(a)
	second, err2 := os.Stat(b)
	return err1 == nil && err2 == nil && os.SameFile(first, second)
}

func write(path string, l lesson) error {
	program, notices, err := compile()
	if err != nil {
		return err
	}
	html, err := assemble(program, notices, l)
	if err != nil {
		return err
	}
	return files.Replace(path, func(w io.Writer) error {
		_, err := io.WriteString(w, html)
		return err
	})
}
