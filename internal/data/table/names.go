package table

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Name is a header cell as lower-case words, without a unit in brackets.
type Name []string

var (
	bracketedUnit = regexp.MustCompile(`(.)[(\[].*[)\]]`)
	camelHump     = regexp.MustCompile(`(\p{Ll})(\p{Lu})|(\p{L})(\d)`)
	// runTogether parts names such as BIDSIZ and askprice.
	runTogether = regexp.MustCompile(`^(best)?(bid|ask|offer|ofr|last)(price|prc|px|size|siz|sz|qty|volume|vol|open|high|low|close)?\b`)
)

func nameOf(cell []byte) Name {
	text := bracketedUnit.ReplaceAllString(norm.NFKC.String(string(cell)), "$1")
	text = strings.ToLower(camelHump.ReplaceAllString(text, "$1$3 $2$4"))
	return strings.FieldsFunc(runTogether.ReplaceAllString(text, "$1 $2 $3"), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '%'
	})
}

// Is reports whether the name, without its spaces, is one of these.
func (n Name) Is(names ...string) bool { return slices.Contains(names, strings.Join(n, "")) }

// Has reports whether the name has one of the words. Chinese, Japanese and Korean words may be part
// of a longer one.
func (n Name) Has(words ...string) bool {
	return slices.ContainsFunc(n, func(word string) bool {
		return slices.ContainsFunc(words, func(w string) bool { return w == word || isEastAsian(w) && strings.Contains(word, w) })
	})
}

func isEastAsian(word string) bool { return word >= "\u3000" }

// The words that the names of columns are made of.
var (
	adjustedWords = []string{"adj", "adjusted", "adjclose", "adjustedclose", "closeadj", "复权", "調整後"}
	closeWords    = []string{"close", "closing", "closeprice", "schluss", "schlusskurs", "clôture", "cierre", "chiusura", "fechamento", "zamkniecie", "終値", "收盘", "收盤", "종가", "закрытие", "закрытия"}
	lastWords     = []string{"last", "settle", "settlement", "zuletzt", "dernier", "último", "ultimo", "最新", "成交价", "成交價", "现价", "現在値", "현재가"}
	priceWords    = []string{"price", "prices", "kurs", "preis", "prix", "cours", "precio", "prezzo", "preço", "nav", "价格", "價格", "価格", "株価", "基準価額", "单位净值", "가격", "цена", "курс"}
	valueWords    = []string{"value", "obsvalue", "mid", "midprice", "midpoint"}
	bidWords      = []string{"bid", "bids", "bp", "nbb", "geld", "geldkurs", "买一", "买价", "买入价", "買價", "買気配", "매수호가"}
	askWords      = []string{"ask", "asks", "offer", "ofr", "ap", "nbo", "brief", "briefkurs", "卖一", "卖价", "卖出价", "賣價", "売気配", "매도호가"}
	otherWords    = []string{"open", "opening", "high", "low", "prev", "previous", "开盘", "開盤", "最高", "最低", "前收", "昨收", "始値", "高値", "安値", "前日", "시가", "고가", "저가", "открытие", "открытия"}
	sizeWords     = []string{"volume", "vol", "volumen", "size", "siz", "sz", "qty", "quantity", "amount", "stück", "menge", "成交量", "数量", "一量", "出来高", "거래량", "объем", "объём"}
	returnWords   = []string{"return", "returns", "ret", "change", "chg", "%", "pct", "rendite", "涨跌", "漲跌", "收益率", "前日比"}
	timeWords     = []string{"date", "dates", "time", "datetime", "timestamp", "epoch", "unix", "datum", "zeit", "uhrzeit", "fecha", "日期", "时间", "時間", "日付", "日時", "時刻", "年月日", "날짜", "일자", "дата", "время"}
)

// nonLatinWords are those by which a code page is recognised.
func nonLatinWords() []string {
	all := slices.Concat(adjustedWords, closeWords, lastWords, priceWords, bidWords, askWords, otherWords, sizeWords, timeWords)
	return slices.DeleteFunc(all, func(word string) bool { return word < "\u0400" })
}

// Rank orders the names that stand for the price of a row.
type Rank int

// The ranks, of which the highest is the best.
const (
	Unranked Rank = iota
	valueRank
	priceWordRank
	lastRank
	closeRank
	adjustedRank
)

// Rank says how well the name stands for the price of a row.
func (n Name) Rank() Rank {
	switch {
	case n.IsNeverPrice() || n.isOtherPrice() || n.Has("date", "time", "ratio", "earnings", "dividend", "consumer", "cpi"):
		return Unranked
	case n.Has(adjustedWords...):
		return adjustedRank
	case n.Has(closeWords...):
		return closeRank
	case n.Has(lastWords...):
		return lastRank
	case n.Has(priceWords...):
		return priceWordRank
	case n.Is(valueWords...):
		return valueRank
	}
	return Unranked
}

// isOtherPrice reports a price that is used only if there is no other.
func (n Name) isOtherPrice() bool {
	return n.Has(otherWords...) || n.Has(bidWords...) || n.Has(askWords...)
}

// IsNeverPrice reports a volume, a change and the like.
func (n Name) IsNeverPrice() bool {
	return n.Has(sizeWords...) || n.Has("change", "chg", "%", "pct", "factor", "id", "dividends", "splits")
}

// isMeasure reports a price, a size or a change: numbers that vary with the price, and label nothing.
func (n Name) isMeasure() bool {
	return !n.Has("id") && (n.Rank() != Unranked || n.isOtherPrice() || n.IsNeverPrice() || n.IsReturn() || n.Has("spread"))
}

// IsLastPrice reports the price of the latest trade, in a table of quotes.
func (n Name) IsLastPrice() bool {
	return n.Rank() == lastRank && !n.Has("settle", "settlement", "update", "updated") || n.Is("price", "trade", "tradeprice")
}

// IsReturn reports a change of price.
func (n Name) IsReturn() bool { return n.Has(returnWords...) }

// IsTime reports a date, a time or a count of steps.
func (n Name) IsTime() bool {
	return n.Is("day", "month", "year", "quarter", "period", "step", "t", "ts", "seconds", "tradingday", "actionday", "交易日") ||
		n.Is("tsevent", "tsrecv", "tsinit", "tsref", "localts", "exchts") || n.Has(timeWords...) && !n.Has("price", "zone")
}

// IsTicker reports the name of what is traded.
func (n Name) IsTicker() bool {
	return n.Is("ticker", "symbol", "sym", "symroot", "tic", "isin", "permno", "instrument", "instrumentid", "contract", "pair")
}

func (r Cells) knownNames() int {
	known := 0
	for _, cell := range r {
		// A title such as "Closing prices of crude oil" has more words than a column's name.
		if n := nameOf(cell); len(n) <= 2 && (n.Rank() != Unranked || n.IsTime() || n.Is("bid", "ask")) {
			known++
		}
	}
	return known
}

// namesPriceFirst reports whether a header starts with a name that cannot belong to the dates.
func (r Cells) namesPriceFirst() bool {
	n := nameOf(r[0])
	return n.Rank() != Unranked || n.isOtherPrice()
}
