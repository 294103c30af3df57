package views

import "bookscope/sim/stats"

// numberRows is the height of the table of averages, its heading included.
const numberRows = 6

// ValueLabel names a measured value in words.
func ValueLabel(name stats.Name) string {
	return map[stats.Name]string{
		stats.P0: "P(spread = 0)", stats.SpreadMean: "mean spread", stats.SpreadSquare: "mean square spread",
		stats.Orders: "resting orders", stats.Trades: "trades a step", stats.Crosses: "crosses a step",
		stats.Refills: "refills a step", stats.Flips: "reversals a step", stats.DepthSlope: "depth slope",
		stats.ReturnTail: "return exponent", stats.ActivityFall: "activity exponent",
	}[name]
}

func drawNumbers(b box, f *Frame) {
	if b.H == 0 {
		return
	}
	a, s := b.draw("Averages", "", ""), f.Sources
	names := []stats.Name{stats.SpreadMean, stats.P0, stats.Trades, stats.Crosses, stats.Flips}
	if s.Params.Eta > 0 {
		names[4] = stats.Orders
	}
	for i, name := range names {
		a.text(0, i+1, ValueLabel(name), faint)
	}
	const labels = 16
	for i, column := range []struct {
		title  string
		fg     ink
		report stats.Report
	}{{"this book", strong, s.Book}, {"long run", accent, s.Long}, {"exact", exactInk, s.Theory.Exact}, {"paper", paperInk, s.Theory.Paper}} {
		end := labels + (a.W-labels)*(i+1)/4
		if end-labels < 10*(i+1) && i == 0 {
			column.title = "book"
		}
		a.right(end, 0, column.title, column.fg)
		for row, name := range names {
			if v, ok := column.report.Values[name]; ok {
				a.right(end, row+1, Number(v.Value, 4), plain)
			} else {
				a.right(end, row+1, "–", border)
			}
		}
	}
}
