package views

import (
	"math"
	"math/bits"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// pixel is half a cell of the heat map: the orders of each side in it.
type pixel [2]int64

// rasterise counts a column's orders into pixels, the lowest price first. Where
// a side goes on beyond its list, every tick counts as full.
func rasterise(c *Column, pixels []pixel, w Window) {
	clear(pixels)
	lowest, _ := w.Span(0)
	beyond, _ := w.Span(len(pixels))
	for side, orders := range c.Orders {
		sizes := c.Extras.Sizes[side]
		tally(pixels, side, orders, sizes, w)
		if !c.More[side] || len(orders) == 0 || len(sizes) > 0 {
			continue
		}
		from, to := lowest, min(beyond, orders[len(orders)-1])-1
		if side == int(sim.Asks) {
			from, to = max(lowest, orders[len(orders)-1]+1), beyond-1
		}
		for i := (from - lowest) / w.Scale; from <= to; i++ {
			end := lowest + (i+1)*w.Scale
			pixels[i][side] += min(end, to+1) - from
			from = end
		}
	}
}

// tally adds one side's orders to their pixels. It multiplies by 2⁶³/Scale, rounded up, which
// is quicker than dividing, and the same for any window of under 10⁹ ticks.
func tally(pixels []pixel, side int, orders, sizes []int64, w Window) {
	lowest, ticks, inverse := w.First*w.Scale, uint64(w.Scale)*uint64(len(pixels)), 1<<63/uint64(w.Scale)+1
	for i, order := range orders {
		above := uint64(order - lowest)
		if above >= ticks {
			if (order < lowest) == (side == int(sim.Bids)) { // and so are the rest
				return
			}
			continue
		}
		size := int64(1)
		if i < len(sizes) {
			size = sizes[i]
		}
		if at, _ := bits.Mul64(2*above, inverse); at < uint64(len(pixels)) {
			pixels[at][side&1] += size
		}
	}
}

// grades are the fewest orders that a pixel has in each shade after the first.
type grades [heats - 1]int64

// evenGrades divides a full pixel into equal shares.
func evenGrades(full float64) (g grades) {
	for i := range g {
		g[i] = int64(full*float64(i+1)/heats) + 1
	}
	return g
}

// heat returns the ink of a pixel. One order is never invisible.
func (g *grades) heat(p pixel, wall bool) ink {
	first, orders := bidHeat, p[sim.Bids]
	if p[sim.Asks] > orders {
		first, orders = askHeat, p[sim.Asks]
	}
	switch {
	case orders == 0:
		return ground
	case wall && first == askHeat:
		return wallHeat
	}
	return first + ink(count(orders >= g[0])+count(orders >= g[1])+count(orders >= g[2]))
}

// typicalPile is the geometric mean of the pixels that hold anything.
func typicalPile(shown []Column, pixels []pixel, w Window) float64 {
	logs, product, used := 0.0, 1.0, 0.0
	for i := range shown {
		rasterise(&shown[i], pixels, w)
		for _, p := range pixels {
			if orders := p[0] + p[1]; orders > 0 {
				product, used = product*float64(orders), used+1
			}
			if product > 1e200 { // a logarithm for each would be slow
				logs, product = logs+math.Log(product), 1
			}
		}
	}
	return math.Exp((logs + math.Log(product)) / max(used, 1))
}

// drawHeat paints how full a model's book was at each price, and returns the key to
// what else it showed.
func drawHeat(a area, f *Frame, shown []Column) (key []legendItem) {
	w, left := f.History.Window, a.W-len(shown)
	pixels, before := make([]pixel, 2*a.H), make([]pixel, 2*a.H)
	g := evenGrades(float64(w.Scale))
	if f.traits().Stacks { // a round number, so that the shades seldom change
		g = evenGrades(chart.RoundUp(1.5 * typicalPile(shown, pixels, w)))
	}
	a.layGround(left)
	var wall bool
	for i := range shown {
		c := &shown[i]
		rasterise(c, pixels, w)
		inks, look := [2]ink{}, cell{} // of the row below, which is often the same
		for y, at := 0, (a.Y+a.H-1)*a.stride+a.X+left+i; y < len(pixels)/2; y, at = y+1, at-a.stride {
			if pair := (*[2]pixel)(pixels[2*y:]); y == 0 || pair[0] != pixels[2*y-2] || pair[1] != pixels[2*y-1] {
				if now := [2]ink{g.heat(pair[1], c.Extras.Wall), g.heat(pair[0], c.Extras.Wall)}; now != inks {
					inks, look, wall = now, a.heatCell(now[0], now[1]), wall || now[0] == wallHeat
				}
			}
			a.cells[at] = look

			// A row that empties where nothing traded has been cancelled.
			if inks == [2]ink{ground, ground} && f.Market.Cancels && (before[2*y] != pixel{} || before[2*y+1] != pixel{}) {
				if lo, _ := w.Span(2 * y); c.High < lo || c.Low >= lo+2*w.Scale {
					a.mark(left+i, a.H-1-y, '×', dimInk)
				}
			}
		}
		pixels, before = before, pixels
	}
	if wall {
		key = append(key, legendItem{a.heatCell(wallHeat, wallHeat), "wall"})
	}
	if f.Market.Cancels {
		key = append(key, legendItem{cell{glyph: '×', fg: faint}, "cancelled"})
	}
	return key
}

// layGround paints the first columns as an empty book.
func (a area) layGround(columns int) {
	empty := a.heatCell(ground, ground)
	for y := range a.H {
		row := a.cells[(a.Y+y)*a.stride+a.X:][:min(columns, a.W)]
		for x := range row {
			row[x] = empty
		}
	}
}

// heatCell returns the cell that shows two pixels, one above the other. The
// emptier is its background, which a line keeps. Without colours enough for
// backgrounds, glyphs do the shading.
func (t *Theme) heatCell(upper, lower ink) cell {
	level := func(i ink) int { return count(i != ground) * (int(i-bidHeat)%heats + 1) }
	fuller := lower
	if level(upper) > level(lower) || upper == wallHeat {
		fuller = upper
	}
	switch {
	case fuller == wallHeat && t.paints():
		return cell{glyph: '╱', fg: dimInk, bg: wallHeat}
	case fuller == wallHeat:
		return cell{glyph: '█', fg: wallHeat}
	case fuller == ground && !t.paints():
		return cell{}
	case !t.paints():
		return cell{glyph: []rune("··░░")[(level(upper)+level(lower)-1)/2], fg: fuller}
	case upper == lower || t.look.ASCII:
		return cell{bg: fuller}
	case fuller == upper:
		return cell{glyph: '▀', fg: upper, bg: lower}
	}
	return cell{glyph: '▄', fg: lower, bg: upper}
}
