package views

import (
	"slices"
	"strings"

	"bookscope/internal/text"
	"bookscope/sim"
	"bookscope/sim/chart"
)

// Book is the lattice as it stands.
type Book struct {
	Window         Window
	Cells          [][2]int64 // orders in each cell of the window, by side
	Bid, Ask, Last int64
	Events         []sim.Event // of the latest step

	// A zoom by hand sets one of these: the ticks to a cell, or the columns to a tick.
	Ticks, Columns int64
}

// pitch is the columns that a cell takes. Wide screens give each order some air.
func pitch(width int) int { return 1 + count(width >= 110) }

// Follow moves the window after the quotes, and returns its number of cells.
func (b *Book) Follow(panel Rect) int {
	w := panel.inside().W
	n := w / pitch(w)
	b.Window = b.Window.follow(b.Bid, b.Ask, n, n*3/5, n*3/10)
	return n
}

// bookShape says where the parts of the book's panel go.
type bookShape struct {
	depth, lattice, quotes, ruler, story, account Rect
	pitch                                         int
}

// shapeBook lays the book out. A lesson that shows nothing else gets it large.
func shapeBook(f *Frame, panel Rect) bookShape {
	rest, s := panel.inside(), bookShape{}
	scene := f.Lesson
	large := scene != nil && !scene.Shows(historyPart) && !scene.Shows(plotPart) && rest.H >= 8
	s.account = rest.cutBottom(min(f.accountRows(), max(rest.H-2, 0)))
	s.story = rest.cutBottom(count(rest.H >= 3) + count(large && rest.W < 76))
	if large {
		s.pitch = 4 + 4*count(rest.W >= 150)
		rows := min(max(6, rest.H/2), rest.H-3)
		rest.cutBottom((rest.H - rows - 1) / 2)
		s.quotes, s.ruler, s.lattice = rest.cutBottom(1), rest.cutBottom(1), rest.cutBottom(rows)
		return s
	}
	piles := f.traits().Stacks && f.Market.Price == nil // whose digits would run together
	s.pitch, s.ruler = max(pitch(rest.W), 1+count(piles), int(f.Book.Columns)), rest.cutBottom(min(1, rest.H-1))
	s.quotes, s.lattice = s.ruler, rest.cutBottom(1)
	if rest.H >= 2 {
		s.depth = rest
	}
	return s
}

// reach is where a click counts as one on the lattice. A thumb gets the rows about it too.
func (s bookShape) reach(f *Frame) Rect {
	r := s.lattice
	if f.Touch && r.H == 1 {
		r.Y, r.H = r.Y-1, 3
	}
	r.W -= r.W % max(s.pitch, 1)
	return r
}

// followBook is Follow for a whole frame. While the eye can follow single
// events, the window waits until the quotes are near its ends.
func followBook(f *Frame, panel Rect) (_ Window, cells int) {
	s, b := shapeBook(f, panel), &f.Book
	n := s.lattice.W / s.pitch
	room, margin := n*3/5, n*3/10
	if f.slow() {
		room, margin = n*4/5, max(1, n/10)
	}
	lo, hi := b.Bid, b.Ask
	if t := f.Trading; t.Aiming {
		lo, hi = min(lo, t.Aim), max(hi, t.Aim)
	}
	for _, mark := range f.Marks {
		if mark.Mine && mark.Age == 0 {
			lo, hi = min(lo, mark.Price), max(hi, mark.Price)
		}
	}
	if b.Ticks == 0 && b.Columns == 0 {
		return b.Window.follow(lo, hi, n, room, margin), n
	}
	scale := max(b.Ticks, 1)
	if hi-lo >= int64(n-2)*scale { // they cannot all be seen
		lo = []int64{b.Bid, f.Trading.Aim}[count(f.Trading.Aiming)]
		hi = lo
	}
	return b.Window.slide(scale, lo, hi, n, margin), n
}

func (f *Frame) slow() bool { return f.Status.Paused || f.Status.Speed > 0 && f.Status.Speed <= 10 }

func drawBook(b box, f *Frame) {
	book, s := &f.Book, shapeBook(f, b.Rect)
	var notes []string
	if book.Window.Scale > 1 {
		notes = append(notes, "zoomed out: a cell is "+Grouped(book.Window.Scale)+" ticks")
	}
	if book.Ticks > 0 || book.Columns > 0 {
		notes = append(notes, "zoom set by hand")
	}
	if f.traits().NoDepth {
		notes = append(notes, "the record has only the best quotes")
	}
	if f.Market.Price == nil && book.Bid < -text.StartPrice {
		notes = append(notes, "the model has no floor, so prices can go below 0")
	}
	b.draw("Book", "", strings.Join(notes, "; "))
	if book.Window.Scale == 0 {
		return
	}
	b.key(0, bookKey(f, s))
	if s.lattice.H > 1 {
		drawLargeLattice(b.at(s.lattice), f, s.pitch)
	} else {
		drawLattice(b.at(s.lattice), f, s.pitch)
	}
	drawQuotes(b.at(s.quotes), f, s)
	drawRuler(b.at(s.ruler), f, s)
	drawDepth(b.at(s.depth), f, s.pitch)
	drawStory(b.at(s.story), f)
	drawAccount(b.at(s.account), f.Trading.Summary)
}

func bookKey(f *Frame, s bookShape) []legendItem {
	key := []legendItem{{cell{glyph: '●', fg: bidInk}, "bid, to buy"}, {cell{glyph: '◼', fg: askInk}, "ask, to sell"}}
	switch {
	case s.lattice.H > 1:
		return nil
	case f.Trading.Summary != nil:
		key[0].name, key[1].name = "bid", "ask"
		key = append(key, legendItem{cell{glyph: '★', fg: mineInk}, "yours"})
	case f.Market.Price != nil:
		key = []legendItem{{cell{glyph: '▅', fg: bidInk}, "bids, by size"}, {cell{glyph: '▅', fg: askInk}, "asks"}}
	case f.traits().Stacks:
		key[0].name, key[1].name = "bid", "ask"
		key = append(key, legendItem{cell{glyph: '2', fg: plain}, "or more on a tick"})
	}
	if !f.traits().NoTrades {
		key = append(key, legendItem{cell{glyph: '✕', fg: strong}, "last trade"})
	}
	return key
}

// centre returns the column of a price's cell.
func (s bookShape) centre(w Window, price int64) int {
	return w.cellOf(price)*s.pitch + (s.pitch-1)/2
}

func drawQuotes(a area, f *Frame, s bookShape) {
	book := &f.Book
	bid, ask := s.centre(book.Window, book.Bid), s.centre(book.Window, book.Ask)
	if t := f.Trading; t.Aiming {
		x, label := s.centre(book.Window, t.Aim), f.price(t.Aim)
		if a.set(x, 0, '▲', mineInk); !a.label(x+2, 0, label, mineInk) {
			a.right(x-1, 0, label, mineInk)
		}
		return
	}
	var text [2]string
	var present [2]bool
	for side, price := range [2]int64{book.Bid, book.Ask} {
		i := book.Window.cellOf(price)
		present[side] = i >= 0 && i < len(book.Cells) && book.Cells[i][side] > 0
		if text[side] = [2]string{"bid ", "ask "}[side] + f.price(price); present[side] && f.Market.Price != nil && book.Window.Scale == 1 {
			text[side] += " × " + Grouped(book.Cells[i][side])
		}
	}
	// Near an end, a label turns inwards if the spread has room for it.
	from, to := bid+1, max(ask, bid+1)
	switch width := a.width(text[sim.Bids]) + 2; {
	case !present[sim.Bids]:
	case width > bid+1 && width < to-bid:
		from = a.text(bid, 0, "└ "+text[sim.Bids], bidInk)
	case width > bid+1:
		a.right(bid+1, 0, []string{"┘", "bid ┘"}[count(bid >= 4)], bidInk)
	default:
		a.right(bid+1, 0, text[sim.Bids]+" ┘", bidInk)
	}
	switch width := a.width(text[sim.Asks]) + 2; {
	case !present[sim.Asks]:
	case to+width > a.W && width <= to-from:
		a.right(to+1, 0, text[sim.Asks]+" ┘", askInk)
		to -= width - 1
	case to+width > a.W:
		a.text(to, 0, []string{"└", "└ ask"}[count(to+5 <= a.W)], askInk)
	default:
		a.text(to, 0, "└ "+text[sim.Asks], askInk)
	}
	gap := Grouped(book.Ask-book.Bid-1) + " empty"
	if !f.hasSpread() || !a.label((from+to-a.width(gap))/2, 0, gap, faint) {
		for x := from; x < to; x++ {
			a.set(x, 0, ' ', plain) // keeps the ruler out
		}
	}
}

// drawRuler writes round prices, each with its point under its own cell.
func drawRuler(a area, f *Frame, s bookShape) {
	w := f.Book.Window
	first, _ := w.Span(0)
	last, _ := w.Span(len(f.Book.Cells))
	room := max(len(f.price(first)), len(f.price(last))) + 2 + 4*count(s.pitch == 2)
	every := int64(chart.RoundUp(max(1, float64(w.Scale)*float64(room)/float64(s.pitch))))
	for p := floorDiv(first, every) * every; p < last; p += every {
		label := f.price(p)
		if x := s.centre(w, p) - len(label)/2; a.blank(max(x-2, 0), 0, 1) && a.blank(min(x+len(label)+1, a.W-1), 0, 1) {
			a.label(x, 0, label, faint)
		}
	}
}

// drawDepth is the usual depth chart: the orders from the best out to each price.
func drawDepth(a area, f *Frame, step int) {
	book := &f.Book
	n := len(book.Cells)
	depth := make([][2]int64, n)
	var bids, asks int64
	for i := range n {
		bids, asks = bids+book.Cells[n-1-i][sim.Bids], asks+book.Cells[i][sim.Asks]
		depth[n-1-i][sim.Bids], depth[i][sim.Asks] = bids, asks
	}
	top, label := float64(scaleFor(max(bids, asks, 1))), "height: orders from the best price out to here"
	switch traits := f.traits(); {
	case traits.NoDepth: // what lies behind the quotes is not known
		depth, label = book.Cells, "height: size"
	case !traits.Stacks:
		top = min(top, float64(max(1, int64(n)*book.Window.Scale*7/10)))
	}
	for i, d := range depth {
		for side, fill := range [2]ink{bidFill, askFill} {
			for x := i * step; x < (i+1)*step; x++ {
				a.bar(x, float64(d[side])/top*float64(a.H), fill)
			}
		}
	}
	a.label((book.Window.cellOf(book.Bid)+book.Window.cellOf(book.Ask))*step/2-len(label)/2, 0, label, faint)
}

// accountRows gives a narrow screen a row for the latest deal, and another for the position.
func (f *Frame) accountRows() int {
	return count(f.Trading.Summary != nil) * (1 + count(f.Width < 80 && f.Height >= 24))
}

func drawAccount(a area, summary []string) {
	if i := slices.IndexFunc(summary, func(s string) bool { return strings.HasPrefix(s, "position") }); a.H > 1 && i > 0 {
		drawAccount(a.at(Rect{a.X, a.Y + 1, a.W, 1}), summary[i:])
		summary = summary[:i]
	}
	items := make([]item, len(summary))
	for i, text := range summary {
		items[i] = item{text: text, fg: mineInk, rank: i + 2*count(strings.HasPrefix(text, "slippage"))}
	}
	x := 0
	for _, it := range a.fit(items, 3) {
		if x > 0 {
			x = a.text(x, 0, " · ", faint)
		}
		x = a.text(x, 0, it.text, it.fg)
	}
}
