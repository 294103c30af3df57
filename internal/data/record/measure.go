package record

import (
	"cmp"
	"context"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// fewSteps is too short for the errors, which come from batches of steps, to be trusted.
const fewSteps = 1000

func (r *Record) measure(ctx context.Context) error {
	source := &spliced{market: r.at(0), ahead: r.breaks}
	recorder, mids := stats.RecorderFor(source.market), make([]float64, 0, r.Rows())
	for block := new(sim.Block); recorder.Steps() < r.Rows(); {
		if err := ctx.Err(); err != nil {
			return err
		}
		recorder.Advance(source, block, r.Rows()-recorder.Steps())
		for i := range block.N {
			mids = append(mids, float64(block.Bid[i]+block.Ask[i])/2)
		}
	}
	r.report = recorder.Report()
	r.report.PutHurstMid(stats.OfSeries(mids).Curves[stats.Hurst])
	for _, count := range r.Flow {
		r.report.Values[count.Name] = count.Estimate
	}
	r.report.Widening = false                 // a real spread may well widen through a day
	delete(r.report.Values, stats.DepthSlope) // its range is far beyond any file's levels
	if r.uncounted {
		delete(r.report.Values, stats.Trades)
	}
	r.checkEnds()
	doubt := cmp.Or(anomaly.ImpossibleH(r.report.Curves[stats.HurstMid]), anomaly.ImpossibleH(r.report.Curves[stats.Hurst]))
	if doubt != "" {
		r.alarm(doubt)
	}
	if r.Levels > 1 && r.Lot > 0 {
		r.warn("depth counts sizes rather than orders, and only in the best %s", text.Count(r.Levels, "level"))
	}
	if r.depth != nil && r.depth.kept < r.depth.rows {
		r.warn("the levels fill %d MiB after %s; the others have only their best quotes, without sizes",
			maxDepthBytes>>20, text.Count(r.depth.kept, "row"))
	}
	switch {
	case r.Rows() < fewSteps:
		r.warn("with only %s, the results are rough and their errors may be too small", text.Count(len(r.steps), "step"))
	case len(r.report.Uneven) > 0:
		r.warn("a few events carry %s, so the errors may be too small", text.List(r.report.Uneven))
	}
	return nil
}

// spliced is a market whose prices are shifted after each break, so that the mid price does not
// move across it. The last price takes the shift with its next trade.
type spliced struct {
	*market
	ahead            []int // breaks
	shift, lastShift int64
}

func (s *spliced) Run(b *sim.Block, n int) {
	if len(s.breaks) == 0 {
		s.market.Run(b, n)
		return
	}
	for range n {
		step, traded, i := int(s.time), s.traded, b.N
		s.market.Run(b, 1)
		if len(s.ahead) > 0 && s.ahead[0] == step {
			s.shift, s.ahead = s.shift+int64(s.mid(step)-s.mid(step-1)), s.ahead[1:]
		}
		if s.traded != traded {
			s.lastShift = s.shift
		}
		b.Bid[i], b.Ask[i], b.Last[i] = b.Bid[i]-s.shift, b.Ask[i]-s.shift, b.Last[i]-s.lastShift
	}
}
