package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/config"
	"bookscope/internal/files"
	"bookscope/internal/text"
)

func (a *app) lessonCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "lesson [NAME]",
		Short: "List the built-in lessons, or write one out to start your own from",
		Example: `  bookscope lesson tour -o mine.toml   write the tour out, with its comments
  bookscope --lesson mine.toml         play it`,
		Args: cobra.MaximumNArgs(1), ValidArgs: config.Lessons(),
	}
	output := c.Flags().StringP("output", "o", "", "write to this new `FILE` (default: standard output)")
	c.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 && *output == "" {
			var rows [][]string
			for _, name := range config.Lessons() {
				l := config.BuiltinLesson(name)
				rows = append(rows, []string{name, fmt.Sprintf("%d scenes", len(l.Scenes)), l.Title})
			}
			a.stdout.table(rows)
			return nil
		}
		name := append(args, "tour")[0]
		switch source := config.LessonSource(name); {
		case source == "":
			return usage(fmt.Sprintf("there is no built-in lesson %s; choose %s, or play a file with --lesson", text.Quote(name), strings.Join(config.Lessons(), ", ")))
		case *output == "" || *output == "-":
			a.stdout.raw().write(source)
		default: // never over a file, which may be a lesson that somebody has worked on
			return files.Create(*output, filled(source))
		}
		return nil
	}
	return c
}

func filled(text string) files.Fill {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

// ownLesson is the file that the user adds scenes to from the screen.
const ownLesson = "bookscope-lesson.toml"

// addScene starts the file, or else adds to it as it now stands: the user may
// have been writing in it meanwhile.
func addScene(scene string) (string, error) {
	text, err := text.ReadProse(ownLesson)
	if errors.Is(err, fs.ErrNotExist) {
		return ownLesson, files.Create(ownLesson, filled(config.LessonHeader+scene))
	} else if err != nil {
		return "", fmt.Errorf("%s: %w", ownLesson, files.Cause(err))
	}
	return ownLesson, files.Replace(ownLesson, filled(strings.TrimRight(text, "\n")+"\n"+scene))
}
