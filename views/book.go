package views

import (
	"fmt"
	"strings"

	"bookscope/sim"
	"bookscope/sim/chart"
)

// Book is the lattice as it stands.
type Book struct {
	Window         Window
	Cells          [][2]int64 // orders in each cell of the window, by side
	Bid, Ask, Last int64
	Events         []sim.Event // of the latest step
}

// pitch is the columns that a cell takes. Wide screens give each order some air.
func pitch(width int) int {
	if width >= 110 {
		return 2
	}
	return 1
}

// Follow moves the window after the quotes, and returns its number of cells.
func (b *Book) Follow(panel Rect) int {
	w := panel.inside().W
	n := w / pitch(w)
	b.Window = b.Window.follow(b.Bid, b.Ask, n, n*3/5, n*3/10)
	return n
}

var sideInk = [2]ink{bidInk, askInk}

func drawBook(b box, f *Frame) {
	book, note := &f.Book, ""
	if book.Window.Scale > 1 {
		note = "zoomed out: a cell is " + Grouped(book.Window.Scale) + " ticks"
	}
	a := b.draw("Book", "", note)
	if legend := "● bid, to buy  ■ ask, to sell  ✕ last trade"; b.W > b.width(legend)+16 {
		x := b.text(b.W-b.width(legend)-3, 0, " ●", bidInk)
		x = b.text(b.text(x, 0, " bid, to buy  ", faint), 0, "■", askInk)
		b.text(b.text(b.text(x, 0, " ask, to sell  ", faint), 0, "✕", strong), 0, " last trade ", faint)
	}

	rest := a.Rect
	if a.H >= 3 {
		a.at(rest.cutBottom(1)).line(0, 0, story(f), plain)
	}
	ruler := a.at(rest.cutBottom(min(1, rest.H-1)))
	quotes := ruler
	if a.H >= 5 {
		quotes = a.at(rest.cutBottom(1))
	}
	drawQuotes(quotes, book)
	drawRuler(ruler, book.Window, len(book.Cells))
	drawLattice(a.at(rest.cutBottom(1)), book)
	if rest.H >= 2 {
		drawDepth(a.at(rest), book)
	}
}

// densities holds each side's glyphs, from a nearly empty cell to a full one.
var densities = [2][]rune{[]rune("∙•●"), []rune("▫▪■")}

func drawLattice(a area, book *Book) {
	step, w := pitch(a.W), book.Window
	for i, orders := range book.Cells {
		side := sim.Bids
		if orders[sim.Asks] > orders[sim.Bids] {
			side = sim.Asks
		}
		switch {
		case orders[side] > 0:
			a.set(i*step, 0, densities[side][(3*orders[side]-1)/w.Scale], sideInk[side])
		case i == w.cellOf(book.Last):
			a.set(i*step, 0, '✕', strong)
		default:
			a.set(i*step, 0, '·', faint)
		}
	}
	for _, ev := range book.Events {
		if i := w.cellOf(ev.Price); ev.Kind == sim.Placed && w.Scale == 1 && i >= 0 && i < len(book.Cells) && book.Cells[i][ev.Side] > 0 {
			a.set(i*step, 0, []rune("◉▣")[ev.Side], sideInk[ev.Side])
		}
	}
}

func drawQuotes(a area, book *Book) {
	step := pitch(a.W)
	bid, ask := book.Window.cellOf(book.Bid)*step, book.Window.cellOf(book.Ask)*step
	a.right(bid+1, 0, "bid "+price(book.Bid)+" ┘", bidInk)
	a.text(max(ask, bid+1), 0, "└ ask "+price(book.Ask), askInk)
	if gap := "spread " + price(book.Ask-book.Bid-1); !a.label((bid+ask-a.width(gap))/2+1, 0, gap, faint) {
		for x := bid + 1; x < ask; x++ {
			a.set(x, 0, ' ', plain) // keeps the ruler out
		}
	}
}

// drawRuler writes round prices, each starting under its own cell.
func drawRuler(a area, w Window, cells int) {
	first, _ := w.Span(0)
	last, _ := w.Span(cells)
	step := pitch(a.W)
	room := max(10, len(price(first))+3, len(price(last))+3)
	every := int64(chart.RoundUp(float64(w.Scale) * float64(room) / float64(step)))
	for p := floorDiv(first, every) * every; p < last; p += every {
		if x := w.cellOf(p) * step; x < 2 || a.blank(x-2, 0, 1) {
			a.label(x, 0, price(p)+" ", faint)
		}
	}
}

// drawDepth is the usual depth chart: the orders from the best out to each price.
func drawDepth(a area, book *Book) {
	n, step := len(book.Cells), pitch(a.W)
	depth := make([][2]int64, n)
	var bids, asks int64
	for i := range n {
		bids, asks = bids+book.Cells[n-1-i][sim.Bids], asks+book.Cells[i][sim.Asks]
		depth[n-1-i][sim.Bids], depth[i][sim.Asks] = bids, asks
	}
	top := float64(min(int64(n)*book.Window.Scale*7/10, int64(chart.RoundUp(float64(max(bids, asks, 1))))))
	for i, d := range depth {
		for side, fill := range [2]ink{bidFill, askFill} {
			for x := i * step; x < (i+1)*step; x++ {
				a.bar(x, float64(d[side])/top*float64(a.H), fill)
			}
		}
	}
	label := "height: orders from the best price out to here"
	a.label((book.Window.cellOf(book.Bid)+book.Window.cellOf(book.Ask))*step/2-len(label)/2, 0, label, faint)
}

// story tells what the latest step did.
func story(f *Frame) string {
	switch s := f.Status; {
	case s.Step == 0:
		return "the book opens: bids below, asks above"
	case !s.Paused && (s.Speed == 0 || s.Speed > 100):
		return "last trade at " + price(f.Book.Last)
	case len(f.Book.Events) == 0:
		return "no order came or went"
	}
	var parts []string
	for _, ev := range f.Book.Events[:min(len(f.Book.Events), 12)] {
		parts = append(parts, fmt.Sprintf(sentences[ev.Kind][ev.Side], ev.Price))
	}
	return strings.Join(parts, " · ")
}

var sentences = [...][2]string{
	sim.Placed:    {"bid placed at %d", "ask placed at %d"},
	sim.Blocked:   {"bid blocked: %d is taken", "ask blocked: %d is taken"},
	sim.Crossed:   {"new ask crossed and sold at %d", "new bid crossed and bought at %d"},
	sim.Taken:     {"market sell took the bid at %d", "market buy took the ask at %d"},
	sim.Cancelled: {"bid at %d cancelled", "ask at %d cancelled"},
	sim.Refilled:  {"no bids left: refilled at %d", "no asks left: refilled at %d"},
}
