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
func (p *painter) frame(grid []cells.Cell, d Device, scheme glyph.Scheme) *Frame {
	f := &Frame{Columns: d.Columns, Rows: d.Rows, Cell: d.Cell, Ink: scheme.Ink, Paper: scheme.Paper, Stamps: []Stamp{}}
	if f.Fresh = d != p.device || scheme != p.scheme; f.Fresh {
		*p = painter{device: d, scheme: scheme, shown: make([]cells.Cell, len(grid)), stamps: map[glyph.Glyph]int{}}
	}
	for i, cell := range grid {
		if cell.Rune == 0 || cell == p.shown[i] {
			continue
		}
		g := glyph.At(grid, i)
		if _, sent := p.stamps[g]; !sent {
			p.stamps[g] = p.count + len(f.Stamps)
			f.Stamps = append(f.Stamps, stampsOf(g, cell.Rune, d.Cell)...)
		}
		ink, paper := scheme.Colours(cell.Style)
		for part := 0; part == 0 || i+part < len(grid) && grid[i+part].Rune == 0; part++ {
			for _, n := range [...]int{i + part, p.stamps[g] + part, int(ink), int(paper)} {
				f.Cells = binary.LittleEndian.AppendUint32(f.Cells, uint32(n))
			}
		}
	}
	p.count += len(f.Stamps)
	copy(p.shown, grid)
	if f.Cells == nil {
		return nil
	}
	return f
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
