package live

import (
	"cmp"

	"bookscope/internal/text"
	"bookscope/sim/chart"
	"bookscope/sim/stats"
)

func averagesPage() *Page {
	return &Page{
		Name: "averages", Title: "Averages", About: "The spread, trades and reversals, measured and in theory.",
		result: func(s *Session, known *chart.Sources) Result {
			r := s.ofLongRun()
			r.Table = averages(known)
			return r
		},
	}
}

// averages sets this book's averages beside the long run's and theory's.
func averages(s *chart.Sources) *chart.Table {
	table := &chart.Table{Title: "Averages", Rows: [][]string{{""}}, Reading: chart.Reading{Headline: "Measuring…"}}
	reports := []stats.Report{s.Long, s.Theory.Exact, s.Book, s.Theory.Paper, s.Real}
	headings := []string{s.LongLabel, "exact", cmp.Or(s.BookLabel, chart.ThisBook), "paper", "record"}
	if s.Settling {
		headings[2] += "*"
		table.Notes = []string{"* This book is still settling, so its averages may be far from those of a long run."}
	}
	if !s.RealInTicks {
		reports[4] = stats.Report{}
	}
	for i, r := range reports {
		if len(r.Values) > 0 {
			table.Rows[0] = append(table.Rows[0], headings[i])
		}
	}
	for _, name := range append([]stats.Name{stats.HurstPeak, stats.Crossover}, stats.Values()...) {
		row, known := []string{chart.ValueLabel(name)}, false
		for _, r := range reports {
			if v, ok := r.Values[name]; ok {
				row, known = append(row, text.Number(v.Value, 3)), known || v.Value != 0
			} else if len(r.Values) > 0 {
				row = append(row, "–")
			}
		}
		if known {
			table.Rows = append(table.Rows, row)
		}
	}
	lead := s.Long
	if s.LongLabel == "" {
		lead = s.Real
	}
	if spread, ok := lead.Values[stats.SpreadMean]; s.RunsAway {
		table.Reading.Headline = "No steady result: the spread runs away"
	} else if ok {
		table.Reading = chart.Reading{Headline: "The mean spread is " + text.WithError(spread.Value, spread.Err), Detail: " empty ticks"}
	} else if trades, ok := lead.Values[stats.Trades]; ok {
		table.Reading.Headline = text.WithError(trades.Value, trades.Err) + " trades a step"
	}
	return table
}
