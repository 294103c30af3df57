package screen

import (
	"encoding/binary"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
)

// painter remembers what the page shows, and which stamps it has.
type painter struct {
	device Device
	scheme glyph.Scheme
	shown  []cells.Cell
	stamps map[glyph.Glyph]int // the first of each
	count  int
}

// frame returns what differs from the last one, or nil if nothing does.
func (p *painter) frame(grid cells.Grid, d Device, scheme glyph.Scheme) *Frame {
	f := &Frame{Columns: d.Columns, Rows: d.Rows, Cell: d.Cell, Ink: scheme.Ink, Paper: scheme.Paper, Stamps: []Stamp{}}
	f.Fresh = d != p.device || scheme != p.scheme
	if f.Fresh {
		*p = painter{device: d, scheme: scheme, shown: make([]cells.Cell, d.Columns*d.Rows), stamps: map[glyph.Glyph]int{}}
	}
	for y, row := range grid {
		shown := p.shown[y*d.Columns:]
		for x, cell := range row {
			if cell.Rune != 0 && cell != shown[x] {
				p.add(f, row, x, y)
			}
		}
		copy(shown, row)
	}
	if f.Cells == nil {
		return nil
	}
	return f
}

// add puts a character in a frame, with its stamps if they are new.
func (p *painter) add(f *Frame, row []cells.Cell, x, y int) {
	g := glyph.At(row, x)
	if _, sent := p.stamps[g]; !sent {
		stamps := stampsOf(g, row[x].Rune, f.Cell)
		f.Stamps, p.stamps[g] = append(f.Stamps, stamps...), p.count
		p.count += len(stamps)
	}
	ink, paper := p.scheme.Colours(row[x].Style)
	for part := 0; part == 0 || x+part < len(row) && row[x+part].Rune == 0; part++ {
		for _, n := range [...]int{y*f.Columns + x + part, p.stamps[g] + part, int(ink), int(paper)} {
			f.Cells = binary.LittleEndian.AppendUint32(f.Cells, uint32(n))
		}
	}
}

func stampsOf(g glyph.Glyph, r rune, cell int) (stamps []Stamp) {
	covers := g.Cover(cell)
	for part, cover := range covers {
		stamp := Stamp{Cover: cover}
		if !glyph.CanDraw(r) {
			stamp.Text, stamp.Span, stamp.Part = string(r), len(covers), part
		}
		stamps = append(stamps, stamp)
	}
	return stamps
}
