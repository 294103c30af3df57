package cells

import "unicode/utf8"

// scroll slides part of a row sideways: it deletes some cells at one place, and
// then inserts as many at another, which puts the rest of the row back.
type scroll struct{ deleteAt, insertAt, cells int }

const (
	// farthest is the longest scroll that is looked for.
	farthest = 12
	// scrollBytes is about what a scroll costs.
	scrollBytes = 16
)

// findScroll returns the scroll that seems to save most bytes, if one saves any.
// For each distance it seeks the stretch with the greatest sum of savings.
func findScroll(have, want []Cell) (best scroll, found bool) {
	costs, total := make([]int, len(want)), 0
	for x, c := range want {
		if costs[x] = utf8.RuneLen(c.Rune); x == 0 || c.Style != want[x-1].Style {
			costs[x] += 10
		}
		if c != have[x] {
			total += costs[x]
		}
	}
	most := scrollBytes
	for by := -farthest; by <= farthest && most < total; by++ {
		from, saved := max(0, -by), 0
		for x := from; x < min(len(want), len(want)-by); x++ {
			if want[x] != have[x] {
				saved += costs[x]
			}
			if want[x] != have[x+by] {
				saved -= costs[x]
			}
			switch {
			case saved <= 0:
				from, saved = x+1, 0
			case saved > most && by > 0:
				best, most = scroll{from, x + 1, by}, saved
			case saved > most:
				best, most = scroll{x + 1 + by, from + by, -by}, saved
			}
		}
	}
	return best, most > scrollBytes
}

// scroll does a scroll on the terminal, and on the row that stands for it.
func (p *pen) scroll(y int, row []Cell, s scroll) {
	p.moveTo(s.deleteAt, y)
	p.command(s.cells, 'P')
	copy(row[s.deleteAt:], row[s.deleteAt+s.cells:])
	p.moveTo(s.insertAt, y)
	p.command(s.cells, '@')
	copy(row[s.insertAt+s.cells:], row[s.insertAt:])
	for x := range s.cells {
		row[s.insertAt+x] = unknown // terminals differ on the new cells' paper
	}
}
