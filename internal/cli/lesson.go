package cli

import (
	"fmt"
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
			return files.Create(*output, files.Bytes([]byte(source)))
		}
		return nil
	}
	return c
}

// ownLesson is the file that the user adds scenes to from the screen.
const ownLesson = "bookscope-lesson.toml"

func addScene(scene string) (string, error) { return ownLesson, config.AddScene(ownLesson, scene) }
