package model

import (
	"testing"
	"time"

	"bookscope/internal/live"
	"bookscope/internal/terminal/cells"
	"bookscope/sim/lab"
)

// BenchmarkFrame times a tick's Update and Draw at 200×50 and 30 steps a second.
func BenchmarkFrame(b *testing.B) {
	for _, name := range []string{"trend", "sparse", "figure6"} {
		b.Run(name, func(b *testing.B) {
			s := newScreen(b, preset(name))
			s.resize(200, 50)
			s.live.Book.Advance(20_000)
			s.compute(1e6)
			s.press("space")
			grid := cells.NewGrid(200, 50)
			b.ReportAllocs()
			for b.Loop() {
				s.Update(tickMsg{s.clock.tag, s.clock.last.Add(frameTime)})
				s.Draw(grid.Set)
			}
		})
	}
}

// BenchmarkKeyToCurve times a key press, the long run to 10⁶ steps and the frame
// that shows it, one after the other.
func BenchmarkKeyToCurve(b *testing.B) {
	for _, name := range []string{"trend", "locked", "figure2a", "figure3a", "sparse", "figure6", "fat-tails"} {
		b.Run(name, func(b *testing.B) {
			s, keys := newScreen(b, preset(name)), [2]string{"D", "d"}
			for i := 0; b.Loop(); i++ {
				s.press(keys[i%2])
				report, status := lab.NewLongRun(s.live.Book.Params, 7).Advance(b.Context(), time.Minute)
				s.Update(resultMsg(func() { s.live.Background.Long.Deliver(live.LongRun{Report: report, Status: status}, true) }))
				s.View()
			}
		})
	}
}
