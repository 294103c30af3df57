package film

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"io"
	"math"
	"math/bits"
	"slices"
	"time"

	"bookscope/internal/terminal/cells"
	"bookscope/internal/terminal/glyph"
)

// A GIF counts time in hundredths of a second, and browsers slow down a frame
// that asks for less than two.
const (
	hundredth  = 10 * time.Millisecond
	leastDelay = 2
)

// animation writes a GIF89a frame by frame, where image/gif would need them all
// in memory. Each frame is a patch with a palette of its own.
type animation struct {
	w       io.Writer
	canvas  *canvas
	out     []byte     // not yet written
	held    cells.Grid // the latest, held until its whole time is known
	started bool
	now     time.Duration
	written int // in hundredths; kept apart from now, so that roundings do not add up
}

func newGIF(w io.Writer, o Options) Encoder {
	a := &animation{w: w, canvas: newCanvas(o), held: cells.NewGrid(o.Width, o.Height), out: []byte("GIF89a")}
	a.numbers(o.Width*a.canvas.cell.X, o.Height*a.canvas.cell.Y)
	a.out = append(a.out, "\x70\x00\x00"+"\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"...) // no shared palette; loop for ever
	return a
}

func (a *animation) Frame(frame cells.Grid, duration time.Duration) (err error) {
	if !frame.Equal(a.held) && a.owed() >= leastDelay { // a briefer frame is dropped
		err = a.flush()
	}
	a.held.CopyFrom(frame)
	a.started, a.now = true, a.now+max(0, duration)
	return err
}

func (a *animation) Close() error {
	if !a.started {
		return errEmpty
	}
	if err := a.flush(); err != nil {
		return err
	}
	_, err := io.WriteString(a.w, ";")
	return err
}

// owed returns the time that no written frame covers.
func (a *animation) owed() int { return int(a.now.Round(hundredth)/hundredth) - a.written }

// flush writes the frame that is held.
func (a *animation) flush() error {
	for more := true; more; more = a.owed() > 0 {
		delay := min(max(a.owed(), leastDelay), math.MaxUint16)
		a.written += delay
		a.picture(a.canvas.draw(a.held), delay)
	}
	_, err := a.w.Write(a.out)
	a.out = a.out[:0]
	return err
}

func (a *animation) numbers(values ...int) {
	for _, v := range values {
		a.out = binary.LittleEndian.AppendUint16(a.out, uint16(v))
	}
}

func (a *animation) picture(p patch, delay int) {
	a.out = append(a.out, 0x21, 0xf9, 4, 1<<2|1) // leave the frame in place; colour 0 is clear
	a.numbers(delay)
	a.out = append(a.out, 0, 0, 0x2c)
	a.numbers(p.Min.X, p.Min.Y, p.Dx(), p.Dy())

	depth := max(2, bits.Len(uint(len(p.colours))))
	table := make([]glyph.RGB, 1<<depth)
	copy(table[1:], p.colours)
	a.out = append(a.out, 0x80|byte(depth-1))
	for _, c := range table {
		a.out = append(a.out, byte(c>>16), byte(c>>8), byte(c))
	}

	var packed bytes.Buffer
	packer := lzw.NewWriter(&packed, lzw.LSB, depth)
	_, _ = packer.Write(p.pix) // every pixel fits the depth, and a Buffer cannot fail
	_ = packer.Close()
	a.out = append(a.out, byte(depth))
	for block := range slices.Chunk(packed.Bytes(), 255) {
		a.out = append(append(a.out, byte(len(block))), block...)
	}
	a.out = append(a.out, 0)
}
