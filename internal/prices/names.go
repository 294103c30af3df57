package prices

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// name is a header cell as lower-case words, without a unit in brackets.
type name []string

var (
	bracketedUnit = regexp.MustCompile(`(.)[(\[].*[)\]]`)
	camelHump     = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
)

func nameOf(cell []byte) name {
	text := bracketedUnit.ReplaceAllString(norm.NFKC.String(string(cell)), "$1")
	text = strings.ToLower(camelHump.ReplaceAllString(text, "$1 $2"))
	return strings.FieldsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '%'
	})
}

func (n name) is(names ...string) bool { return slices.Contains(names, strings.Join(n, "")) }

func (n name) has(words ...string) bool {
	return slices.ContainsFunc(n, func(word string) bool { return slices.Contains(words, word) })
}

// priceRank orders the names that stand for the price of a row. The highest is used.
type priceRank int

const (
	unranked priceRank = iota
	valueRank
	priceWordRank
	lastRank
	closeRank
	adjustedRank
)

func (n name) rank() priceRank {
	switch {
	case n.isNeverPrice() || n.isOtherPrice() || n.has("date", "time"):
		return unranked
	case n.is("adjclose", "adjustedclose", "closeadj") || n.has("adj", "adjusted"):
		return adjustedRank
	case n.is("closeprice") || n.has("close", "closing", "schluss", "schlusskurs", "clôture", "cierre", "chiusura", "fechamento", "zamkniecie", "終値", "收盘"):
		return closeRank
	case n.is("lastprice") || n.has("last", "settle", "settlement", "zuletzt", "dernier", "último", "ultimo"):
		return lastRank
	case n.has("price", "prices", "kurs", "preis", "prix", "cours", "precio", "prezzo", "preço", "nav"):
		return priceWordRank
	case n.is("value", "obsvalue"):
		return valueRank
	}
	return unranked
}

// isOtherPrice reports a price that is used only if there is no other.
func (n name) isOtherPrice() bool {
	return n.has("open", "opening", "high", "low", "bid", "ask", "prev", "previous")
}

func (n name) isNeverPrice() bool {
	return n.has("volume", "vol", "volumen", "size", "qty", "quantity", "change", "chg", "%", "pct", "factor", "id", "dividends", "splits")
}

func (n name) isTime() bool {
	return n.is("day", "month", "year", "quarter", "period", "step", "t") ||
		n.has("date", "dates", "time", "datetime", "timestamp", "epoch", "unix", "datum", "zeit", "uhrzeit", "fecha") && !n.has("price", "zone")
}

func (n name) isTicker() bool {
	return n.is("ticker", "symbol", "tic", "isin", "permno", "instrument", "pair")
}

func (n name) isRowNumber() bool {
	return len(n) == 0 || n.is("index", "idx", "i", "n", "no", "row", "unnamed0")
}

func (r record) knownNames() int {
	known := 0
	for _, cell := range r {
		// A title such as "Closing prices of crude oil" has more words than a column's name.
		if n := nameOf(cell); len(n) <= 2 && (n.rank() != unranked || n.isTime()) {
			known++
		}
	}
	return known
}

// namesPriceFirst reports whether a header starts with a name that cannot belong to the dates.
func (r record) namesPriceFirst() bool {
	n := nameOf(r[0])
	return n.rank() != unranked || n.isOtherPrice()
}
