package views

import (
	"math"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// pixel is half a cell of the heat map: the orders of each side in it.
type pixel [2]int64

// rasterise counts a column's orders into pixels, the lowest price first. Where
// a side goes on beyond its list, every tick counts as full.
func rasterise(c *Column, pixels []pixel, w Window) {
	lowest, _ := w.Span(0)
	beyond, _ := w.Span(len(pixels))
	for side, orders := range c.Orders {
		sizes, outside := c.Extras.Sizes[side], false
		for i, order := range orders {
			if outside = order < lowest && side == int(sim.Bids) || order >= beyond && side == int(sim.Asks); outside {
				break
			}
			if size := int64(1); order >= lowest && order < beyond {
				if i < len(sizes) {
					size = sizes[i]
				}
				pixels[(order-lowest)/w.Scale][side] += size
			}
		}
		if !c.More[side] || outside || len(orders) == 0 || len(sizes) > 0 {
			continue
		}
		from, to := lowest, orders[len(orders)-1]-1
		if side == int(sim.Asks) {
			from, to = to+2, beyond-1
		}
		for i := range pixels {
			lo, hi := w.Span(i)
			pixels[i][side] += max(0, min(hi, to)-max(lo, from)+1)
		}
	}
}

// drawHeat paints how full the book was at each price, and returns the key to
// what else it showed.
func drawHeat(a area, f *Frame, shown []Column) (key []legendItem) {
	w, n, left := f.History.Window, 2*a.H, a.W-len(shown)
	pixels := make([]pixel, n*len(shown))
	for i := range shown {
		rasterise(&shown[i], pixels[i*n:(i+1)*n], w)
	}
	full := float64(w.Scale)
	if f.traits().Stacks {
		full = typicalPile(pixels)
	}
	for y := range a.H {
		for x := range left {
			a.paint(x, y, a.heatCell(ground, ground))
		}
	}
	var wall, cancelled bool
	for i := range shown {
		c, column := &shown[i], pixels[i*n:(i+1)*n]
		for y := range a.H {
			lower, upper := column[2*y].heat(full, c.Extras.Wall), column[2*y+1].heat(full, c.Extras.Wall)
			a.paint(left+i, a.H-1-y, a.heatCell(upper, lower))
			wall = wall || upper == wallHeat

			// A row that empties where nothing traded has been cancelled.
			lo, _ := w.Span(2 * y)
			if f.Market.Cancels && i > 0 && upper == ground && lower == ground && (c.High < lo || c.Low >= lo+2*w.Scale) &&
				(pixels[(i-1)*n+2*y] != pixel{} || pixels[(i-1)*n+2*y+1] != pixel{}) {
				a.mark(left+i, a.H-1-y, '×', dimInk)
				cancelled = true
			}
		}
	}
	if wall {
		key = append(key, legendItem{a.heatCell(wallHeat, wallHeat), "wall"})
	}
	if cancelled || f.Market.Cancels {
		key = append(key, legendItem{cell{glyph: '×', fg: faint}, "cancelled"})
	}
	return key
}

// typicalPile is what counts as full where a tick may hold any number of orders.
// It is a round number, so that the shades seldom change.
func typicalPile(pixels []pixel) float64 {
	var logs, used float64
	for i := 0; i < len(pixels); i += 3 {
		if orders := pixels[i][0] + pixels[i][1]; orders > 0 {
			logs, used = logs+math.Log(float64(orders)), used+1
		}
	}
	return chart.RoundUp(1.5 * math.Exp(logs/max(used, 1)))
}

// heat returns the ink of a pixel. One order is never invisible.
func (p pixel) heat(full float64, wall bool) ink {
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
	return first + ink(min(heats, math.Ceil(heats*float64(orders)/full))-1)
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
