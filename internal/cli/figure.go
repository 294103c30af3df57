package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"bookscope/internal/export/picture"
	"bookscope/internal/files"
	"bookscope/sim/chart"
	"bookscope/sim/lab"
)

func (a *app) figureCommand() *cobra.Command {
	c := &cobra.Command{
		Use: "figure 1..6|all|models", Short: "Compute the paper's figures afresh, or set its model beside others",
		ValidArgs: []string{"1", "2", "3", "4", "5", "6", "all", "models"},
		Example: `  bookscope figure 4
  bookscope figure 1 -o excursions.pdf
  bookscope figure models
  bookscope figure all -o slides --format png --steps 1e7`,
	}
	var (
		steps  int64
		seed   uint64 = 1
		format string
	)
	out := c.Flags().StringP("output", "o", "", "write to this `PATH`: a .svg, .png, .pdf or .csv file, or a folder")
	choiceFlag(c, c.Flags(), &format, "format", picture.Formats(), "of the files in a folder")
	countFlag(c, &steps, "steps", 100, maxSteps, "steps in each run (default: as in the paper)")
	seedFlag(c, &seed, seedHelp)

	c.RunE = func(c *cobra.Command, args []string) error {
		figures, err := chooseFigures(args)
		if err != nil {
			return err
		}
		paths, err := figurePaths(*out, format, figures)
		if err != nil {
			return err
		}
		if c.Flags().Changed("format") && (paths == nil || extension(paths[0]) != format) {
			return usage("--format is for the files of a folder; give -o a folder, or drop --format")
		}
		for i, f := range figures {
			var plot chart.Plot
			compute := func() error {
				return a.withProgress(func(progress *lab.Progress) (err error) {
					plot, err = f.compute(c.Context(), seed, steps, progress)
					return err
				})
			}
			if paths == nil {
				if err := compute(); err != nil {
					return err
				}
				a.plot(plot)
				continue
			}
			// The file is opened first, so that a bad path costs no computing.
			if err := files.Replace(paths[i], func(w io.Writer) error {
				if err := compute(); err != nil {
					return err
				}
				return picture.Write(w, &plot, extension(paths[i]))
			}); err != nil {
				return err
			}
			a.stdout.line(paths[i])
		}
		return nil
	}
	return c
}

// figure is one that the command can compute.
type figure struct {
	file    string // its name in a folder, less the extension
	compute func(ctx context.Context, seed uint64, steps int64, progress *lab.Progress) (chart.Plot, error)
}

func chooseFigures(args []string) ([]figure, error) {
	choice := strings.ToLower(strings.Join(args, " "))
	if choice == "models" {
		return []figure{{choice, lab.FigureModels}}, nil
	}
	var figures []figure
	for number := 1; number <= lab.Figures; number++ {
		if choice != strconv.Itoa(number) && choice != "all" {
			continue
		}
		compute := func(ctx context.Context, seed uint64, steps int64, progress *lab.Progress) (chart.Plot, error) {
			return lab.Figure(ctx, number, seed, steps, progress)
		}
		figures = append(figures, figure{fmt.Sprintf("figure%d", number), compute})
	}
	if figures == nil {
		return nil, usage(fmt.Sprintf("figure takes a number from 1 to %d, or all, or models", lab.Figures))
	}
	return figures, nil
}

func extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

// figurePaths returns each figure's file, or nil for the terminal. It makes the
// folder if one is meant.
func figurePaths(out, format string, figures []figure) ([]string, error) {
	if out == "" {
		return nil, nil
	}
	info, err := os.Stat(out)
	switch folder := extension(out) == "" || err == nil && info.IsDir(); {
	case folder:
	case !slices.Contains(picture.Formats(), extension(out)):
		return nil, usage(fmt.Sprintf("-o must end in .svg, .png, .pdf or .csv, or be a folder, not %q", out))
	case len(figures) > 1:
		return nil, usage("figure all needs a folder for -o; choose the kind of file with --format")
	default:
		return []string{out}, nil
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder %s: %w; choose another place", out, files.Cause(err))
	}
	var paths []string
	for _, f := range figures {
		paths = append(paths, filepath.Join(out, f.file+"."+format))
	}
	return paths, nil
}
