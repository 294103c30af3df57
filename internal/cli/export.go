package cli

import (
	"fmt"
	"io"
	"strings"

	"bookscope/internal/export/picture"
	"bookscope/internal/files"
	"bookscope/internal/study/parammap"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// These write the screen's page as pictures and as numbers, under a name that is free.

func export(plot chart.Plot, p sim.Params, seed uint64) (string, error) {
	plot.Note = strings.TrimSuffix(fmt.Sprintf("%s; seed %d; %s", chart.Describe(p), seed, plot.Note), "; ")
	plot.AddSeed(seed)
	return exportAs(plot.Name, func(w io.Writer, format string) error { return picture.Write(w, &plot, format) })
}

func exportMap(m *parammap.Map) (string, error) {
	return exportAs("map", func(w io.Writer, format string) error { return picture.WriteMap(w, m, format) })
}

func exportTable(name string, t chart.Table) (string, error) {
	return exportAs(name, func(w io.Writer, format string) error { return picture.WriteTable(w, &t, format) })
}

func exportAs(name string, write func(w io.Writer, format string) error) (string, error) {
	stem := files.FreeStem("bookscope-"+strings.ReplaceAll(name, "_", "-"), ".svg", ".png", ".csv")
	for _, format := range []string{"svg", "png", "csv"} {
		if err := files.Create(stem+"."+format, func(w io.Writer) error { return write(w, format) }); err != nil {
			return "", err
		}
	}
	return stem + ".svg, .png and .csv", nil
}
