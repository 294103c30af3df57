package cli

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
	"github.com/spf13/cobra"

	"bookscope/internal/config"
	"bookscope/internal/export/film"
	"bookscope/internal/files"
	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/model"
	"bookscope/sim"
	"bookscope/views"
)

func (a *app) filmCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "film -o FILE",
		Short: "Record a lesson as an animated GIF or an asciinema cast",
		Example: `  bookscope film -o tour.gif
  bookscope film --lesson mine.toml --size 100x30 -o mine.cast`,
		Args: cobra.NoArgs,
	}
	path := c.Flags().String("lesson", "tour", "the lesson's `FILE`, or a built-in one: "+strings.Join(config.Lessons(), ", "))
	output := c.Flags().StringP("output", "o", "", "the `FILE` to write, ending in .gif or .cast")
	options := film.Options{Width: 80, Height: 24}
	c.Flags().Var(&parsed{kind: "WxH", shown: "80x24", parse: func(text string) error {
		_, err := fmt.Sscanf(strings.ToLower(text)+"\n", "%dx%d\n", &options.Width, &options.Height)
		if err != nil || options.Width < 80 || options.Width > 240 || options.Height < 24 || options.Height > 80 {
			return fmt.Errorf("must be columns and rows from 80x24 to 240x80, not %q", text)
		}
		return nil
	}}, "size", "the screen's columns and rows")
	var seed uint64
	seedFlag(c, &seed, "give every scene this seed (default: each its own)")

	c.RunE = func(c *cobra.Command, _ []string) error {
		format := strings.ToLower(strings.TrimPrefix(filepath.Ext(*output), "."))
		if !slices.Contains(film.Formats(), format) {
			return usage(fmt.Sprintf("film needs -o with a name that ends in .gif or .cast, not %s", text.Quote(*output)))
		}
		l, err := config.LoadLesson(*path)
		if err != nil {
			return usageError{err}
		}
		if c.Flags().Changed("seed") {
			l.Reseed(seed)
		}
		a.warn(l.Notes)
		options.Light = a.themeName == "light"
		play := model.Options{Params: sim.Default(), Paused: true, Speed: model.DefaultSpeed, Keys: keymap.Default(), Theme: a.filmTheme(c), Lesson: l}
		err = a.withFraction(func(tell func(float64)) error {
			return files.Replace(*output, func(w io.Writer) error {
				reel, err := film.New(w, format, options)
				if err != nil {
					return err
				}
				frame := cells.NewGrid(options.Width, options.Height)
				if err := model.Play(c.Context(), play, options.Width, options.Height, func(m *model.Model, lasts time.Duration, done float64) error {
					tell(done)
					m.Draw(frame.Set)
					return reel.Frame(frame, lasts)
				}); err != nil {
					return err
				}
				return reel.Close()
			})
		})
		if err == nil {
			a.warn(undrawable(l, format))
			a.stdout.raw().line(text.Safe(*output))
		}
		return err
	}
	return c
}

// undrawable warns of the first of a lesson's characters that a GIF's font lacks.
func undrawable(l *config.Lesson, format string) []string {
	for i, s := range l.Scenes {
		for _, r := range l.Title + s.Title + s.Text + s.Prompt + s.Question + s.Answer {
			if format == "gif" && !glyph.CanDraw(r) {
				return []string{fmt.Sprintf("scene %d has %q, which the GIF's font lacks; a .cast keeps every character", i+1, r)}
			}
		}
	}
	return nil
}

// filmTheme follows the flags alone: a film is not for this terminal or locale.
func (a *app) filmTheme(c *cobra.Command) *views.Theme {
	r := lipgloss.NewRenderer(io.Discard)
	r.SetColorProfile(termenv.TrueColor)
	look := views.Look{Theme: a.themeName, ASCII: a.ascii && c.Flags().Changed("ascii"), Lines: a.lines}
	if look.Theme == views.Themes()[0] { // the background is known
		look.Theme = "dark"
	}
	return views.NewTheme(look.Theme, look.ASCII, r).With(look)
}
