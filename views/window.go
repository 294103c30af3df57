package views

// Window maps prices to the cells of an axis. It moves only when it must, so
// that the picture does not jitter.
type Window struct {
	First int64 // the lowest cell, counted from price 0
	Scale int64 // ticks to a cell; 0 before the first use
}

// Span returns the lowest and highest price of cell i.
func (w Window) Span(i int) (lo, hi int64) {
	lo = (w.First + int64(i)) * w.Scale
	return lo, lo + w.Scale - 1
}

// cellOf returns the cell of a price, which may lie outside the axis.
func (w Window) cellOf(price int64) int {
	return int(max(-1<<20, min(1<<20, floorDiv(price, w.Scale)-w.First)))
}

func floorDiv(a, b int64) int64 {
	if a < 0 {
		return (a - b + 1) / b
	}
	return a / b
}

// follow returns a window of n cells that holds lo to hi, at least margin cells
// from either end where it can. It zooms out when they take more than room
// cells, and back in only when they would fit with a third to spare.
func (w Window) follow(lo, hi int64, n, room, margin int) Window {
	fitting := func(ticks int64) int64 { return scaleFor((ticks + int64(max(room, 1)) - 1) / int64(max(room, 1))) }
	ticks := hi - lo + 1
	return w.slide(max(fitting(ticks), min(w.Scale, fitting(ticks+ticks/2))), lo, hi, n, margin)
}

// slide is follow at a given scale.
func (w Window) slide(scale, lo, hi int64, n, margin int) Window {
	old := w
	w.Scale = scale
	from, to := floorDiv(lo, w.Scale), floorDiv(hi, w.Scale)
	least, most := to+int64(margin-n+1), from-int64(margin)
	w.First = max(least, min(most, w.First))
	if jump := w.First - old.First; w.Scale != old.Scale || least > most || max(jump, -jump) > int64(n/2) {
		w.First = floorDiv(least+most, 2)
	}
	return w
}

// scaleFor returns the least of 1, 2, 3, 4, 5, 7, 10, 20, … that is at least n.
func scaleFor(n int64) int64 {
	for power := int64(1); ; power *= 10 {
		for _, digit := range []int64{1, 2, 3, 4, 5, 7} {
			if digit*power >= n {
				return digit * power
			}
		}
	}
}
