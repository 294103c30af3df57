package glyph

import (
	"image"
	"math"
	"strings"
)

// Fonts leave gaps between cells, so glyphs that must join are drawn as shapes.

// arms holds, for each character from U+2500, its left, right, upper and lower
// arm: 1 is light, 2 heavy and 3 double.
const arms = "" +
	"1100 2200 0011 0022 1100 2200 0011 0022 1100 2200 0011 0022 0101 0201 0102 0202 " + // ─━│┃┄┅┆┇┈┉┊┋┌┍┎┏
	"1001 2001 1002 2002 0110 0210 0120 0220 1010 2010 1020 2020 0111 0211 0121 0112 " + // ┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟
	"0122 0221 0212 0222 1011 2011 1021 1012 1022 2021 2012 2022 1101 2101 1201 2201 " + // ┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯
	"1102 2102 1202 2202 1110 2110 1210 2210 1120 2120 1220 2220 1111 2111 1211 2211 " + // ┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿
	"1121 1112 1122 2121 1221 2112 1212 2221 2212 2122 1222 2222 1100 2200 0011 0022 " + // ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏
	"3300 0033 0301 0103 0303 3001 1003 3003 0310 0130 0330 3010 1030 3030 0311 0133 " + // ═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟
	"0333 3011 1033 3033 3301 1103 3303 3310 1130 3330 3311 1133 3333 0101 1001 1010 " + // ╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯
	"0110 0000 0000 0000 1000 0010 0100 0001 2000 0020 0200 0002 1200 0012 2100 0021 " // ╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿

// dashed lists the broken lines, by their dashes to a cell.
var dashed = []string{2: "╌╍╎╏", 3: "┄┅┆┇", 4: "┈┉┊┋"}

// quadrants holds, for each character from U+2596, its filled quarters as bits:
// upper left, upper right, lower left, lower right.
var quadrants = [...]uint8{4, 8, 1, 13, 9, 7, 11, 2, 6, 14}

func isShape(r rune) bool { return r >= '─' && r <= '▟' || r >= '⠀' && r <= '⣿' }

func (m mask) shape(r rune) {
	switch {
	case r >= '⠀':
		m.braille(uint8(r - '⠀'))
	case r >= '▀':
		m.block(r)
	case r >= '╱' && r <= '╳':
		m.diagonal(r)
	default:
		m.lines(r)
	}
}

func (m mask) braille(dots uint8) {
	// A dot's bit, by row and column.
	for i, bit := range [8]uint8{0, 3, 1, 4, 2, 5, 6, 7} {
		if side := (m.width*3 + 5) / 10; dots>>bit&1 != 0 {
			x, y := (i%2*2+1)*m.width/4-side/2, (i/2*2+1)*m.height/8-side/2
			m.fill(image.Rect(x, y, x+side, y+side), solid)
		}
	}
}

func (m mask) block(r rune) {
	eighths := func(x0, y0, x1, y1 int, cover uint8) {
		m.fill(image.Rect((x0*m.width+4)/8, (y0*m.height+4)/8, (x1*m.width+4)/8, (y1*m.height+4)/8), cover)
	}
	switch {
	case r == '▀':
		eighths(0, 0, 8, 4, solid)
	case r <= '█':
		eighths(0, int('█'-r), 8, 8, solid)
	case r <= '▏':
		eighths(0, 0, int('▐'-r), 8, solid)
	case r == '▐':
		eighths(4, 0, 8, 8, solid)
	case r <= '▓':
		eighths(0, 0, 8, 8, uint8((r-'▐')*solid/4))
	case r == '▔':
		eighths(0, 0, 8, 1, solid)
	case r == '▕':
		eighths(7, 0, 8, 8, solid)
	default:
		for i := range 4 {
			if x, y := i%2*4, i/2*4; quadrants[r-'▖']>>i&1 != 0 {
				eighths(x, y, x+4, y+4, solid)
			}
		}
	}
}

// stroke is the thickness of a light line.
func (m mask) stroke() int { return max(1, m.width/8) }

func (m mask) lines(r rune) {
	weights := arms[5*(r-'─'):][:4]
	if r >= '╭' && r <= '╰' {
		m.corner(weights[1] == '1', weights[3] == '1')
		return
	}
	t := m.stroke()
	core := image.Rect(0, 0, t, t).Add(image.Pt((m.width-t)/2, (m.height-t)/2))
	// arm returns the ith arm, with a margin at its sides and one past the centre.
	arm := func(i, side, past int) image.Rectangle {
		return [...]image.Rectangle{
			image.Rect(0, core.Min.Y-side, core.Max.X+past, core.Max.Y+side),
			image.Rect(core.Min.X-past, core.Min.Y-side, m.width, core.Max.Y+side),
			image.Rect(core.Min.X-side, 0, core.Max.X+side, core.Max.Y+past),
			image.Rect(core.Min.X-side, core.Min.Y-past, core.Max.X+side, m.height),
		}[i]
	}
	margin := func(weight byte) int { return t * int(max(weight, '1')/'2') }
	for i, weight := range []byte(weights) {
		if across := weights[2-i/2*2:]; weight != '0' {
			m.fill(arm(i, margin(weight), margin(max(across[0], across[1]))), solid)
		}
	}
	for i, weight := range []byte(weights) {
		if weight == '3' { // a double line is a heavy one, hollowed
			m.fill(arm(i, 0, 0), 0)
		}
	}
	for dashes, runes := range dashed {
		for i := 0; i < dashes && strings.ContainsRune(runes, r); i++ {
			if x, y := (i+1)*m.width/dashes, (i+1)*m.height/dashes; weights[0] != '0' {
				m.fill(image.Rect(x-t, 0, x, m.height), 0)
			} else {
				m.fill(image.Rect(0, y-2*t, m.width, y), 0)
			}
		}
	}
}

// corner draws a rounded corner, whose arms go right or left, and down or up.
func (m mask) corner(right, down bool) {
	t := m.stroke()
	half, radius := float64(t)/2, float64(m.width/2-t)
	m.trace(func(x, y float64) bool {
		// From the middle of the lines, along the arms.
		x, y = x-float64((m.width-t)/2)-half, y-float64((m.height-t)/2)-half
		if !right {
			x = -x
		}
		if !down {
			y = -y
		}
		return math.Abs(math.Hypot(max(0, radius-x), max(0, radius-y))-radius) < half
	})
}

func (m mask) diagonal(r rune) {
	w, h, reach := float64(m.width), float64(m.height), 0.6*float64(m.stroke())
	m.trace(func(x, y float64) bool {
		return r != '╲' && math.Abs(w-x-y*w/h) < reach || r != '╱' && math.Abs(x-y*w/h) < reach
	})
}
