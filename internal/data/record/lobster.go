package record

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/data/anomaly"
	"bookscope/internal/data/table"
	"bookscope/internal/text"
	"bookscope/sim"
)

// LOBSTER (lobsterdata.com) gives a day as twin files without headers: the book after each event, and the events.
const (
	bookWord, messageWord = "orderbook", "message" // by which the twins' names differ
	levelWidth            = 4                      // ask, its size, bid, its size
	unitsPerDollar        = 10_000
	emptyLevel            = 9_999_999_999 // the price of an empty level of asks; that of bids is its negative
)

// TwinHint tells the user of a command that takes one file what to do with a pair.
const TwinHint = "either file of a LOBSTER pair finds its twin"

// The columns of the message file.
const (
	messageTime = iota
	messageType
	_ // the order's id
	messageSize
	messagePrice
	messageDirection
)

// messageTypes are the actions by their number in the message file.
var messageTypes = [...]action{1: placed, 2: cancelled, 3: cancelled, 4: traded, 5: hiddenTrade, 6: auction, 7: halted}

// actionOf is other for a number that is no type.
func actionOf(number int64) action {
	if number < 0 || number >= int64(len(messageTypes)) {
		return other
	}
	return messageTypes[number]
}

// TradeColumns says where a file of messages has its trades.
type TradeColumns struct {
	Time, Price int // the time is that of the day
	IsTrade     func(*table.Row) bool
}

// FindTrades recognises a file of messages, whose trades are a series of prices. Those against hidden orders count.
func FindTrades(t *table.Table) (TradeColumns, bool) {
	return TradeColumns{messageTime, messagePrice, func(r *table.Row) bool {
		number, _ := t.Whole(r, messageType) // what is no type is no trade
		return actionOf(number) == traded || actionOf(number) == hiddenTrade
	}}, isMessages(t)
}

// isLobster recognises either twin, or a spoilt one by its name.
func isLobster(in input) bool {
	return isMessages(in.Table) || isOrderBook(in) || !in.HasHeader() && in.source == nil && Twin(in.path) != ""
}

// isMessages recognises the message file, with or without a header.
func isMessages(t *table.Table) bool {
	if len(t.Columns) <= messageDirection || len(t.Columns) > messageDirection+2 || t.Columns[messagePrice].Kind != table.Number {
		return false
	}
	kind := t.Columns[messageTime].Kind
	timed := kind == table.Clock || kind == table.Number && t.Mostly(messageTime, func(v float64) bool { return v >= 0 && v < 2*86400 })
	return timed && t.Mostly(messageType, func(v float64) bool { return isWhole(v) && actionOf(int64(v)) != other }) &&
		t.Mostly(messagePrice, isWhole) && t.Mostly(messageDirection, func(v float64) bool { return v == 1 || v == -1 })
}

func isWhole(v float64) bool { return v == math.Trunc(v) }

// isOrderBook recognises LOBSTER's order-book file. One that was given a header must keep its name.
func isOrderBook(in input) bool {
	named := strings.Contains(strings.ToLower(filepath.Base(in.path)+in.Member), bookWord)
	if width := bookWidth(in.Table); width == 0 || width%levelWidth != 0 || in.HasHeader() && !named {
		return false
	}
	for column := range levelWidth {
		if !in.Mostly(column, isWhole) {
			return false
		}
	}
	asks, bids, fitting, rows := in.Sample(0), in.Sample(2), 0, 0
	for i, ask := range asks {
		if ask == emptyLevel || bids[i] == -emptyLevel {
			continue
		}
		rows++
		if bids[i] > ask/2 && bids[i] <= ask {
			fitting++
		}
	}
	return 2*fitting >= rows
}

// bookWidth is the number of columns, less the one that a separator at the end of each line makes.
func bookWidth(t *table.Table) int {
	width := len(t.Columns)
	if width%levelWidth == 1 && t.Columns[width-1].Kind == table.Missing {
		width--
	}
	return width
}

// readLobster reads either file of a pair, and its twin.
func (r *reader) readLobster(given input) error {
	if len(r.options.Where) > 0 {
		return blame(given.path, errors.New("a LOBSTER pair is one book, so it takes no --where"))
	}
	book, messages, err := r.pair(given)
	if err != nil {
		return err
	}
	rec := r.record
	rec.Layout, rec.Levels = "lobster", bookWidth(book.Table)/levelWidth
	if err := rec.readBook(book.Table); err != nil {
		return blame(book.path, err)
	}
	if messages.Table == nil {
		rec.warn("found no message file beside it, so the record has no times and no trades; the twin's name has %q for %q",
			messageWord, bookWord)
		return nil
	}
	if err := rec.readMessages(messages.Table); err != nil {
		return blame(messages.path, err)
	}
	rec.evenOut()
	err = rec.checkTwins()
	rec.Warnings, rec.causes = slices.Concat(messages.Doubts, rec.Warnings, messages.Notes), len(messages.Doubts)
	return blame(messages.path, err)
}

// pair opens the twin. Without a message file, that table is nil.
func (r *reader) pair(given input) (book, messages input, err error) {
	own, other := bookWord, messageWord
	if isMessages(given.Table) || !isOrderBook(given) && given.beside(messageWord, bookWord) != "" {
		own, other = other, own
	}
	var twin input
	switch path := given.beside(own, other); {
	case path != "":
		twin, err = r.open(input{path: path}, other)
	case own == bookWord && given.Member != "":
		twin, err = r.open(given, other)
		if err == nil && twin.Member == given.Member {
			twin = input{} // the archive holds no other
		}
	}
	book, messages = given, twin
	if own == messageWord {
		book, messages = twin, given
	}
	switch {
	case err != nil:
	case book.Table == nil:
		err = blame(given.path, fmt.Errorf("it is a LOBSTER message file, and its twin with the quotes is not beside it; "+
			"that has the same name, with %q for %q", bookWord, messageWord))
	case !isOrderBook(book) || hasNumberedHeader(book):
		err = blame(book.path, fmt.Errorf("line %d is not a row of a LOBSTER order book: "+
			"an ask, its size, a bid and its size for each level", book.TopLine()))
	case messages.Table != nil && (!isMessages(messages.Table) || hasNumberedHeader(messages)):
		err = blame(messages.path, fmt.Errorf("line %d is not a LOBSTER message: time, type, order, size, price and direction",
			messages.TopLine()))
	}
	return book, messages, err
}

// hasNumberedHeader reports a spoilt first row that passed for a header, and would put the twins out of step.
func hasNumberedHeader(in input) bool {
	size, err := strconv.Atoi(in.Title(messageSize)) // a size in both files
	return err == nil && size != messageSize         // pandas numbers the columns
}

// Twin returns the other file of the pair that path belongs to, by its name alone, or "".
func Twin(path string) string {
	return cmp.Or(findTwin(path, bookWord, messageWord), findTwin(path, messageWord, bookWord))
}

// beside is findTwin for an input, which has no neighbours unless it is a file.
func (in input) beside(own, other string) string {
	if in.source != nil {
		return ""
	}
	return findTwin(in.path, own, other)
}

// findTwin returns the file beside path whose name has one word for another, in any letter case
// and packed or not. It is "" if there is none.
func findTwin(path, own, other string) string {
	stem := func(name string) string {
		name = strings.ToLower(name)
		for slices.Contains([]string{".gz", ".bz2", ".zst", ".xz", ".zip", ".csv", ".txt", ".tsv"}, filepath.Ext(name)) {
			name = strings.TrimSuffix(name, filepath.Ext(name))
		}
		return name
	}
	dir, name := filepath.Split(path)
	at := strings.LastIndex(stem(name), own)
	if at < 0 {
		return ""
	}
	wanted := stem(name)[:at] + other + stem(name)[at+len(own):]
	entries, _ := os.ReadDir(filepath.Clean(dir)) // a folder that cannot be listed shows no twin
	for _, entry := range entries {
		if !entry.IsDir() && stem(entry.Name()) == wanted {
			return dir + entry.Name()
		}
	}
	return ""
}

func (r *Record) readBook(t *table.Table) error {
	t.AssumeOneSeries()
	r.times = t.NoTimes()
	if r.Levels > 1 {
		r.depth, r.Lot = &depth{unit: 1.0 / unitsPerDollar}, 1 // it holds the sizes too
	}
	var shallow anomaly.Tally
	var now book
	err := t.Each(r.times, 0, func(row *table.Row) error {
		if err := now.read(t, row, r.Levels*levelWidth); err != nil {
			return err
		}
		r.times.Add(row)
		for side, levels := range now {
			price, size := math.NaN(), float32(0)
			if len(levels) > 0 {
				price, size = float64(levels[0].price)/unitsPerDollar, float32(levels[0].size)
			}
			r.quotes[side] = table.Append(r.quotes[side], price)
			if r.depth == nil {
				r.sizes[side] = table.Append(r.sizes[side], size)
			}
		}
		if fewest := min(len(now[sim.Bids]), len(now[sim.Asks])); fewest > 0 && fewest < r.Levels {
			shallow.Add(int32(row.Line))
		}
		if r.depth != nil {
			r.depth.add(&now)
		}
		return nil
	})
	r.Warnings = append(r.Warnings, t.Notes...)
	if shallow.N > 0 {
		r.warn("levels behind the best are empty in %s (%s), and count as no orders", text.Count(shallow.N, "row"), shallow.Lines())
	}
	return err
}

// read sets the book to a row's levels, less the empty ones.
func (b *book) read(t *table.Table, row *table.Row, width int) error {
	if len(row.Cells) < width {
		return cutShort(row, width)
	}
	b[sim.Bids], b[sim.Asks] = b[sim.Bids][:0], b[sim.Asks][:0]
	for column := 0; column < width; column += 2 {
		price, err := t.Whole(row, column)
		if err != nil {
			return err
		}
		size, err := t.Whole(row, column+1)
		if err != nil {
			return err
		}
		side := [...]sim.Side{sim.Asks, sim.Bids}[column/2%2]
		switch levels := b[side]; {
		case price <= 0 || price >= emptyLevel || size == 0:
		case size < 0:
			return fmt.Errorf("line %d: the size in column %d is negative; mend the line", row.Line, column+2)
		case len(levels) > 0 && rank(side, price) <= rank(side, levels[len(levels)-1].price):
			return fmt.Errorf("line %d: the price in column %d is not behind that of the level before; mend the line", row.Line, column+1)
		default:
			b[side] = append(levels, level{price, size})
		}
	}
	return nil
}

func (r *Record) readMessages(t *table.Table) error {
	// Row k of one file leads to row k of the other, so the lines of either serve in a warning.
	r.times = t.Seconds(messageTime)
	t.AssumeOneSeries()
	inHalt := false
	return t.Each(r.times, messagePrice, func(row *table.Row) error {
		if len(row.Cells) <= messageDirection {
			return cutShort(row, len(t.Columns))
		}
		var cells [messageDirection + 1]int64
		for _, column := range [...]int{messageType, messagePrice, messageDirection} {
			var err error
			if cells[column], err = t.Whole(row, column); err != nil {
				return err
			}
		}
		number, price, direction := cells[messageType], cells[messagePrice], cells[messageDirection]
		a, side := actionOf(number), sim.Bids
		if a == other || a <= traded && direction != 1 && direction != -1 {
			return fmt.Errorf("line %d: a message has a type from 1 to 7 and a direction of 1 or -1, not %d and %d; mend the line",
				row.Line, number, direction)
		}
		if direction < 0 {
			side = sim.Asks
		}
		// A notice's price is −1 when a halt begins, 0 when quoting resumes and 1 when trading does.
		switch {
		case a == halted && price < 0 && !inHalt:
			a, inHalt = haltBegins, true
		case a == halted && price > 0, a == traded: // the end may go unannounced
			inHalt = false
		case inHalt:
			a = halted
		}
		var size int64
		if a == traded {
			size, _ = t.Whole(row, messageSize) // a trade whose size is unreadable is still a trade
		}
		r.times.Add(row)
		r.volumes = table.Append(r.volumes, float32(size))
		r.messages = table.Append(r.messages, newMessage(a, side))
		r.prices = table.Append(r.prices, float64(price)/unitsPerDollar)
		return nil
	})
}

// evenOut cuts the longer twin to the length of the shorter.
func (r *Record) evenOut() {
	books, messages := len(r.quotes[sim.Bids]), len(r.messages)
	n := min(books, messages)
	if books != messages {
		r.warn("the order-book file has %s and the message file %s; left out the last %s of the longer",
			text.Count(books, "row"), text.Count(messages, "row"), text.Count(max(books, messages)-n, "row"))
	}
	r.truncate(n)
}

// checkTwins checks that they agree: an order trades at what was the best price of its side.
func (r *Record) checkTwins() error {
	if err := r.times.Arrange(r.swap); err != nil {
		return err
	}
	if lines := r.times.Lines; len(lines) > 1 && lines[0] > lines[len(lines)-1] {
		return errors.New("the times run backwards; put both files oldest first")
	}
	var astray anomaly.Tally
	trades := 0
	for i, m := range r.messages {
		if m.action() != traded {
			continue
		}
		trades++
		if i > 0 && r.prices[i] != r.quotes[m.side()][i-1] {
			astray.Add(r.times.Lines[i])
		}
	}
	if 20*astray.N > trades {
		r.warn("%d of %s (%s) are not at the best quote, so the two files may be of different days or out of step",
			astray.N, text.Count(trades, "trade"), astray.Lines())
	}
	return nil
}
