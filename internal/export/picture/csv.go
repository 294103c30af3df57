package picture

import (
	"encoding/csv"
	"io"
	"strconv"

	"bookscope/internal/text"
	"bookscope/sim/chart"
)

func number(v float64) string { return strconv.FormatFloat(v, 'g', -1, 64) }

// writeCSV writes a row for each point, with what is needed to make it again.
func writeCSV(w io.Writer, p *chart.Plot) error {
	rows := [][]string{{"curve", "series", "x", "y", "err", "settings"}}
	for ; p != nil; p = p.Under {
		for _, s := range p.Series {
			for _, point := range s.Points {
				if s.Role != chart.Guide {
					rows = append(rows, []string{text.Cell(p.Name), text.Cell(s.Label), number(point.X), number(point.Y), number(point.Err), text.Cell(s.Settings)})
				}
			}
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
