package theory

// outcome is one way in which a step can go.
type outcome struct {
	chance          float64
	bid, ask        int // how far each quote moves
	side            int // of the step's last trade: +1 at the asks, −1 at the bids, 0 none
	offset          int // of that trade from the old quote on its side
	trades, crosses int
}

// midMove is the change in the mid price.
func (o outcome) midMove() float64 { return float64(o.bid+o.ask) / 2 }

// tradeAt is the price of the last trade, less the old mid price.
func (o outcome) tradeAt(spread int) float64 {
	return float64(o.side*(spread+1))/2 + float64(o.offset)
}

// The events, in the order of rates.all.
const (
	marketBuy = iota
	newBid
	marketSell
	newAsk
)

// orderings are the four results of the two coins.
var orderings = [4][4]int{
	{newBid, newAsk, marketSell, marketBuy},
	{newAsk, newBid, marketBuy, marketSell},
	{marketSell, marketBuy, newBid, newAsk},
	{marketBuy, marketSell, newAsk, newBid},
}

// outcomesOf lists the outcomes of a step from this spread. They are the same
// for every spread from 2 up.
func outcomesOf(r rates, spread int) []outcome {
	var list []outcome
	for _, ordering := range orderings {
		for happens := range 16 {
			o := outcome{chance: 0.25}
			for _, event := range ordering {
				if happens>>event&1 == 0 {
					o.chance *= 1 - r.all()[event]
					continue
				}
				o.chance *= r.all()[event]
				o.apply(event, spread+o.ask-o.bid == 0)
			}
			if o.chance > 0 {
				list = append(list, o)
			}
		}
	}
	return list
}

func (o *outcome) apply(event int, closed bool) {
	if closed && (event == newBid || event == newAsk) {
		o.crosses++
		event-- // a cross acts as the market order of the same direction
	}
	switch event {
	case newBid:
		o.bid++
	case newAsk:
		o.ask--
	case marketBuy:
		o.side, o.offset = 1, o.ask
		o.ask++
		o.trades++
	case marketSell:
		o.side, o.offset = -1, o.bid
		o.bid--
		o.trades++
	}
}
