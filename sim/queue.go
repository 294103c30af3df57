package sim

import "slices"

const (
	startOrders  = 100     // orders a side at the start, and when the endless part is cut
	maxSlots     = 1 << 22 // a side forgets its deepest orders beyond this
	shortSide    = 128     // with fewer slots, moving orders costs less than minding tombstones
	searchedSide = 64      // with more, the tick is often taken, and it pays to look before making room
	longShift    = 64      // moving fewer slots costs less than avoiding it
)

// queue holds one side's orders. It works in ranks: a bid's rank is its price
// and an ask's is minus its price, so that on both sides higher is better.
//
// On a long side a cancelled order stays in its slot as a tombstone, which a later
// order can take. So neither cancelling nor inserting has to move a large book. One that
// cancels too little for that gets spare tombstones: see loosen.
type queue struct {
	slots   []slot // ascending; the last is never a tombstone
	store   []slot // the whole array behind slots, whose front can come free
	live    int    // slots that are not tombstones
	moved   int    // slots moved in long shifts since the last loosen
	best    int64
	endless bool  // every rank up to floor holds an order
	floor   int64 // if endless
}

// slot is a rank shifted left once. The low bit marks a tombstone.
type slot int64

func (s slot) rank() int64 { return int64(s >> 1) }
func (s slot) dead() bool  { return s&1 != 0 }

// full reports whether the side has no gap behind its best order.
func (q *queue) full() bool { return q.endless && len(q.slots) == 0 }

// improve adds an order ahead of the best.
func (q *queue) improve(rank int64) {
	q.best = rank
	if q.full() && rank == q.floor+1 {
		q.floor = rank
		return
	}
	q.push(slot(rank << 1))
	q.live++
}

// insert adds an order behind the best, and reports whether its tick was free.
func (q *queue) insert(rank int64) bool {
	if q.endless && rank <= q.floor {
		return false
	}
	order, n := slot(rank<<1), len(q.slots)
	if n == q.live && n < shortSide {
		if n >= searchedSide && q.slots[q.search(rank)] == order {
			return false
		}
		if n == cap(q.slots) {
			q.grow()
		}
		// One loop both finds the place and makes room.
		slots := q.slots[:n+1]
		for ; n > 0 && slots[n-1] > order; n-- {
			slots[n] = slots[n-1]
		}
		if n > 0 && slots[n-1] == order {
			copy(slots[n:], slots[n+1:])
			return false
		}
		slots[n], q.slots = order, slots
	} else if !q.insertAmongTombstones(order) {
		return false
	}
	q.live++
	if q.endless {
		q.raiseFloor()
	}
	return true
}

func (q *queue) insertAmongTombstones(order slot) bool {
	switch i := q.search(order.rank()); {
	case q.slots[i] == order:
		return false
	case q.slots[i].dead():
		q.slots[i] = order
	case i > 0 && q.slots[i-1].dead():
		q.slots[i-1] = order
	default:
		q.shiftIn(i, order)
	}
	if q.moved > 4*len(q.slots) {
		q.loosen()
	}
	return true
}

// raiseFloor merges the orders that touch the endless part into it.
func (q *queue) raiseFloor() {
	for q.endless && len(q.slots) > 0 && q.slots[0].rank() <= q.floor+1 {
		q.forget(1)
	}
}

// search returns the index of the first slot at or above rank ≤ best.
func (q *queue) search(rank int64) int {
	i, key := 0, slot(rank<<1)
	for n := len(q.slots); n > 1; {
		half := n / 2
		i += half & -int(bit(q.slots[i+half-1] < key))
		n -= half
	}
	return i
}

// shiftIn puts order at index i, moving slots up as far as the next tombstone.
func (q *queue) shiftIn(i int, order slot) {
	rest, n := q.slots[i:], 0
	for ; n < len(rest) && !order.dead(); n++ {
		rest[n], order = order, rest[n]
	}
	if !order.dead() {
		q.push(order)
	}
	if n > longShift {
		q.moved += n
	}
}

// loosen spreads the orders out, with a tombstone after every fourth. That
// tombstone repeats the order's rank, which keeps the slots sorted.
func (q *queue) loosen() {
	orders := slices.DeleteFunc(q.slots, slot.dead)
	spares := min((len(orders)-1)/4, maxSlots-len(orders))
	if n := len(orders) + spares; n <= cap(orders) {
		q.slots = orders[:n]
	} else {
		q.adopt(make([]slot, n, min(n+n/2, maxSlots)))
	}
	for i := len(orders) - 1; i >= 0; i-- { // from the top, as the two may share an array
		order, at := orders[i], i+min(i/4, spares)
		if q.slots[at] = order; i%4 == 3 && i/4 < spares {
			q.slots[at+1] = order | 1
		}
	}
	q.moved = 0
}

func (q *queue) push(s slot) {
	if len(q.slots) >= maxSlots {
		q.forget(maxSlots / 8)
	}
	if len(q.slots) == cap(q.slots) {
		q.grow()
	}
	q.slots = append(q.slots, s)
}

// grow makes room above the best, from the free front of the store if that is enough.
func (q *queue) grow() {
	if n := len(q.slots); n >= len(q.store)-len(q.store)/16 {
		q.store = make([]slot, min(2*n+16, maxSlots))
	}
	q.slots = q.store[:copy(q.store, q.slots)]
}

// forget drops the n deepest slots. An endless side is full from there on.
func (q *queue) forget(n int) {
	for _, s := range q.slots[:n] {
		q.live -= int(bit(!s.dead()))
	}
	q.floor = q.slots[n-1].rank()
	q.slots = q.slots[n:]
}

// takeBest removes the best order, and reports whether a refill followed.
func (q *queue) takeBest() bool {
	if q.full() {
		q.floor--
		q.best--
		return false
	}
	if n := len(q.slots) - 1; n > 0 && !q.slots[n-1].dead() {
		q.slots, q.best = q.slots[:n], q.slots[n-1].rank()
		q.live--
		return false
	}
	return q.settle(q.kill(len(q.slots) - 1))
}

// kill removes the order in slot i and returns its rank. The slots below i stay
// where they are. A settle must follow.
func (q *queue) kill(i int) int64 {
	order := q.slots[i]
	if n := len(q.slots); n < shortSide {
		copy(q.slots[i:], q.slots[i+1:])
		q.slots = q.slots[:n-1]
	} else {
		q.slots[i] |= 1
	}
	q.live--
	return order.rank()
}

// settle finds the best order after some have gone. A side left with none gets
// a refill one tick beyond the deepest that it lost, and settle reports it.
func (q *queue) settle(deepestLost int64) bool {
	n := len(q.slots)
	for n > 0 && q.slots[n-1].dead() {
		n--
	}
	q.slots = q.slots[:n]
	switch {
	case n > 0:
		q.best = q.slots[n-1].rank()
		if n > q.live && (n > q.live+q.live/2 || n < shortSide) {
			q.slots = slices.DeleteFunc(q.slots, slot.dead)
		}
	case q.endless:
		q.best = q.floor
	default:
		q.improve(deepestLost - 1)
		return true
	}
	return false
}

// setEndless fills every tick beyond the deepest order, or cuts that endless
// part to startOrders orders.
func (q *queue) setEndless(endless bool) {
	if endless == q.endless {
		return
	}
	q.endless = endless
	if endless {
		q.slots = slices.DeleteFunc(q.slots, slot.dead)
		q.forget(1)
		q.raiseFloor()
		return
	}
	q.spellOut(startOrders)
}

// spellOut stores the best n orders of the endless part.
func (q *queue) spellOut(n int) {
	top := make([]slot, n)
	for i := range top {
		top[i] = slot((q.floor - int64(n-1-i)) << 1)
	}
	q.adopt(slices.Concat(top, q.slots))
	q.live += n
	q.floor -= int64(n)
}

// remove takes out the order at a rank, and reports whether a refill followed.
// A gap too deep to store is forgotten at once.
func (q *queue) remove(rank int64) bool {
	if rank == q.best {
		return q.takeBest()
	}
	if n := q.floor - rank + 1; q.endless && n > 0 {
		if n > int64(maxSlots-len(q.slots)) {
			return false
		}
		q.spellOut(int(n))
	}
	q.kill(q.search(rank))
	if q.endless {
		q.slots = slices.DeleteFunc(q.slots, slot.dead) // or raiseFloor would take it for an order
	}
	return q.settle(rank)
}

// adopt makes slots, which nothing else may hold, the queue's storage.
func (q *queue) adopt(slots []slot) { q.slots, q.store = slots, slots[:cap(slots)] }

// holds reports whether an order rests at a rank.
func (q *queue) holds(rank int64) bool {
	return rank == q.best || rank < q.best && q.count(rank, rank) > 0
}

// count returns the number of orders with lo ≤ rank ≤ hi.
func (q *queue) count(lo, hi int64) int64 {
	var n int64
	if q.endless {
		n = max(0, min(hi, q.floor)-lo+1)
	}
	from, _ := slices.BinarySearch(q.slots, slot(lo<<1))
	to, _ := slices.BinarySearch(q.slots, slot((hi+1)<<1))
	if q.live == len(q.slots) {
		return n + int64(to-from)
	}
	for _, s := range q.slots[from:to] {
		n += int64(bit(!s.dead()))
	}
	return n
}
