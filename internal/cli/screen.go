package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/config"
	"bookscope/internal/files"
	"bookscope/internal/live"
	"bookscope/internal/terminal"
	"bookscope/internal/text"
	"bookscope/model"
	"bookscope/sim"
)

func (a *app) screenCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "bookscope",
		Long: `Watch a limit order book evolve, in the exclusion particle model of Challet
and Stinchcombe. With no command it opens the live screen; press / there for the menu.`,
		Example: `  bookscope                       the live screen
  bookscope --tour                a guided tour, for a first visit
  bookscope --preset sparse       a book with gaps
  bookscope run --p 0.001 --json  measure without a screen
  bookscope figure 4 -o hurst.svg a figure of the paper`,
		Args: cobra.NoArgs,
	}
	options := model.Options{Speed: model.DefaultSpeed}
	c.Flags().Var(&parsed{kind: "N", shown: "30", parse: func(text string) (err error) {
		if options.Speed = model.FlatOut; text != "max" {
			options.Speed, err = parseCount(text, 1, 1e9)
		}
		if err != nil {
			return fmt.Errorf("must be max or a whole number from 1 to 1e9, not %q", text)
		}
		return nil
	}}, "speed", "steps a second, or max")
	c.Flags().BoolVar(&options.Paused, "paused", false, "start paused, at step 0")
	c.Flags().BoolVar(&options.Tour, "tour", false, "start the guided tour")
	lessonPath := c.Flags().String("lesson", "", "play the lesson in this `FILE`, or a built-in one: "+strings.Join(config.Lessons(), ", "))
	addPageFlags(c, &options)
	fps := fpsFlag(c)
	noMouse := c.Flags().Bool("no-mouse", false, "leave the mouse to the terminal, for selecting text")
	data := screenData{
		pricesPath: c.Flags().String("prices", "", "plot the real prices in this `FILE` beside the model"),
		bookPath:   c.Flags().String("book", "", "replay the recorded order book in this `FILE`, with the model tuned beside it"),
		priceFlags: addPriceFlags(c),
	}
	data.bookFlags = addBookFlagsBeside(c, data.priceFlags)
	flags := addModelFlags(c, model.RandomSeed(), "repeat a run (default: a new seed, printed on quitting)")

	c.RunE = func(c *cobra.Command, _ []string) error {
		warnings, err := flags.resolve()
		switch {
		case err != nil:
			return err
		case *data.pricesPath != "" && *data.bookPath != "":
			return usage("--prices and --book both put real data on the plots; give one of them")
		case *lessonPath != "" && options.Tour:
			return usage("--tour is a lesson too; give it or --lesson")
		case *lessonPath != "":
			if options.Lesson, err = config.LoadLesson(*lessonPath); err != nil {
				return usageError{err}
			}
			warnings = append(warnings, options.Lesson.Notes...)
		}
		if a.page == nil && (a.stdout.terminal() == nil || os.Getenv("TERM") == "dumb") {
			return usage("the live screen needs a terminal; use bookscope run to measure without one")
		}
		gone, err := flags.recallBook()
		if err != nil {
			return err
		}
		warnings = append(warnings, gone...)
		a.warn(warnings)
		if err := a.readForScreen(c.Context(), data, &options); err != nil {
			return err
		}
		options.Greeting = strings.TrimSpace(firstOf(warnings) + " " + options.Greeting)
		options.Params, options.Seed, options.Preset, options.Keys = flags.params, flags.seed, flags.preset.Name, flags.keys
		options.Theme, options.Mouse, options.CanSuspend = a.theme(), !*noMouse, terminal.CanSuspend()
		options.Export, options.ExportMap, options.ExportTable, options.AddScene = export, exportMap, exportTable, addScene
		options.Folder, options.LessonPath, options.DataFlags = ".", *lessonPath, dataWords(c)
		options.Save = func(p sim.Params, seed uint64) (string, error) {
			name := files.FreeStem("bookscope", ".toml") + ".toml"
			return name, files.Create(name, func(w io.Writer) error {
				return cmp.Or(config.WriteSettings(w, p, seed, flags.keys), files.Bytes([]byte(rememberBook(c).Table()))(w))
			})
		}
		if a.page != nil {
			*a.page = options
			return nil
		}
		return a.show(c.Context(), model.New(options), int(*fps))
	}
	return c
}

// firstOf tells of warnings on the screen, which hides standard error until it ends.
func firstOf(warnings []string) string {
	switch len(warnings) {
	case 0:
		return ""
	case 1:
		return text.Sentence(warnings[0])
	}
	return fmt.Sprintf("%s (%d more on quitting.)", text.Sentence(warnings[0]), len(warnings)-1)
}

// addPageFlags adds the flags that say what the plot panel starts with.
func addPageFlags(c *cobra.Command, o *model.Options) {
	var names []string
	for _, page := range live.Pages {
		names = append(names, page.Name)
	}
	c.Flags().Var(&parsed{kind: "NAME", parse: func(name string) error {
		o.Plot = strings.ToLower(name)
		if live.PageNamed(o.Plot) == nil {
			return fmt.Errorf("must be one of %s, not %s", strings.Join(names, ", "), text.Quote(name))
		}
		return nil
	}}, "plot", "start on this plot or table, such as spread, map or ladder (default: the preset's)")
	complete(c, "plot", names)
	c.Flags().Var(&parsed{kind: "X,Y,RESULT", shown: "alpha,p,hurst_peak", parse: func(written string) error {
		o.Map = written
		return live.CheckMap(written)
	}}, "map", "the parameters across and up the map, and what colours it")
	c.Flags().Var(&parsed{kind: "SETTINGS", parse: func(written string) error {
		if len(o.Pins) == live.MaxPins {
			return fmt.Errorf("can be given %d times at most", live.MaxPins)
		}
		o.Pins = append(o.Pins, written)
		_, err := live.ParseRun(written)
		return err
	}}, "pin", "pin the curve of other settings, such as rule=iii,p=0.1,seed=7; may be repeated")
	o.Order = live.DefaultSize
	countFlag(c, &o.Order, "order", 1, live.MaxSize, "the size of your market orders, and of the buy whose aftermath is plotted")
}

// screenData names the real data that the screen is to show.
type screenData struct {
	pricesPath, bookPath *string
	priceFlags           *priceFlags
	bookFlags            *bookFlags
}

// readForScreen reads the real data, if any, into the options.
func (a *app) readForScreen(ctx context.Context, data screenData, o *model.Options) (err error) {
	var warnings []string
	switch {
	case *data.pricesPath != "":
		m, err := a.readMarket(ctx, *data.pricesPath, data.priceFlags)
		if err != nil {
			return err
		}
		o.Real, o.RealLabel, o.Greeting, warnings = m.report, m.name, m.String(), m.notes
		if len(m.doubts) > 0 {
			o.Doubt = m.doubts[0]
		}
	case *data.bookPath != "":
		if o.Record, err = a.readBook(ctx, *data.bookPath, data.bookFlags); err != nil {
			return err
		}
		o.Greeting, warnings = describeBook(o.Record), o.Record.Warnings
	default:
		return nil
	}
	a.stderr.line(o.Greeting)
	a.warn(warnings)
	if o.Record != nil { // the top line has its name
		o.Greeting = strings.TrimPrefix(o.Greeting, o.Record.Name+": ")
	}
	return nil
}
