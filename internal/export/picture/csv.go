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
	origin := p.Origin
	for ; p != nil; p = p.Under {
		for _, s := range p.Series {
			for _, point := range s.Points {
				err := number(point.Err)
				if s.Settling {
					err = ""
				}
				if s.Role != chart.Guide {
					rows = append(rows, []string{text.Cell(p.Name), text.Cell(s.Label), number(point.X), number(point.Y), err, text.Cell(s.Settings)})
				}
			}
		}
	}
	return writeRows(w, rows, origin)
}

// writeRows writes a heading and its rows, with three more columns if their origin is known.
func writeRows(w io.Writer, rows [][]string, o chart.Origin) error {
	if o != (chart.Origin{}) {
		rows[0] = append(rows[0], "steps", "finished", "command")
		for i := 1; i < len(rows); i++ {
			rows[i] = append(rows[i], strconv.FormatInt(o.Steps, 10), strconv.FormatBool(!o.Unfinished), o.Command)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
