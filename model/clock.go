package model

import (
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/sim/chart"
	"bookscope/views"
)

// FlatOut is the speed at which the book runs as fast as it can.
const FlatOut = 0

const (
	frameTime = time.Second / 30
	// workTime bounds the stepping between two messages, and so a key's wait.
	workTime = 4 * time.Millisecond
	// reportTime is how long this book's statistics may lag behind it.
	reportTime = 250 * time.Millisecond
)

var speeds = []int64{1, 2, 5, 10, 30, 100, 300, 1000, 10_000, 100_000, 1_000_000}

// columnScale returns the steps to a column of the history at a speed: enough
// that it scrolls by at most ten columns a second.
func columnScale(speed int64) int64 {
	switch {
	case speed == FlatOut:
		return 1_000_000
	case speed <= 10:
		return 1
	}
	return speed / 5
}

type tickMsg struct {
	tag int
	at  time.Time
}

// clock paces the book on screen.
type clock struct {
	tag     int // a tick with another tag is stale
	running bool
	speed   int64
	last    time.Time
	owed    float64 // the fraction of a step left over from the last tick
}

func (c *clock) interval() time.Duration {
	if c.speed == FlatOut {
		return time.Millisecond
	}
	return max(frameTime, time.Second/time.Duration(c.speed))
}

func (c *clock) next() tea.Cmd {
	tag, wait := c.tag, c.interval()
	if c.speed != FlatOut { // count from the last tick, not from the end of its work
		wait = max(time.Millisecond, min(wait, wait-time.Since(c.last)))
	}
	return tea.Tick(wait, func(at time.Time) tea.Msg { return tickMsg{tag, at} })
}

// set starts, stops or changes the pace, if that differs from the present one.
func (c *clock) set(running bool, speed int64) tea.Cmd {
	if running == c.running && speed == c.speed {
		return nil
	}
	*c = clock{tag: c.tag + 1, running: running, speed: speed, last: time.Now(), owed: 0.5}
	if !running {
		return nil
	}
	return c.next()
}

// due returns the steps that a tick should take. A long gap, such as a
// suspension, counts as no more than a late tick.
func (c *clock) due(at time.Time) int64 {
	elapsed := min(at.Sub(c.last), c.interval()+2*frameTime)
	c.last = at
	if c.speed == FlatOut {
		return 1 << 40
	}
	c.owed += elapsed.Seconds() * float64(c.speed)
	steps := int64(c.owed)
	c.owed -= float64(steps)
	return steps
}

func (m *Model) tick(msg tickMsg) tea.Cmd {
	if msg.tag != m.clock.tag {
		return nil
	}
	// A step can take nanoseconds or milliseconds, so chunks start small and grow
	// while they are quick. Steps that do not fit in the time are not owed.
	start, chunk := time.Now(), int64(8)
	for left := m.clock.due(msg.at); left > 0 && time.Since(start) < workTime; {
		began, steps := time.Now(), min(left, chunk)
		m.book.advance(steps)
		if left -= steps; time.Since(began) < workTime/16 {
			chunk *= 2
		}
	}
	if msg.at.Sub(m.reported) >= reportTime {
		m.reported, m.stale = msg.at, true
	}
	return m.clock.next()
}

// changeSpeed moves one place along the speeds.
func (m *Model) changeSpeed(dir int) {
	i, found := slices.BinarySearch(speeds, m.speed)
	switch {
	case m.speed == FlatOut && dir > 0:
		m.message = "The book is running flat out already."
		return
	case m.speed == FlatOut:
		i = len(speeds) - 1
	case dir < 0:
		i--
	case found:
		i++
	}
	switch {
	case i < 0:
		m.message = "One step a second is the slowest. Pause to go step by step."
	case i == len(speeds):
		m.speed = FlatOut
	default:
		m.speed = speeds[i]
	}
	if m.paused && m.message == "" {
		if m.message = "It will resume at " + views.Grouped(m.speed) + "/s."; m.speed == FlatOut {
			m.message = "It will resume flat out."
		}
	}
}

// stepBy pauses and moves by hand, forwards or back.
func (m *Model) stepBy(steps int64) {
	m.paused, m.stale = true, true
	scale := min(m.book.tape.scale, columnScale(DefaultSpeed)) // single steps must be visible
	target := max(m.book.now()+steps, m.book.earliest())
	switch {
	case steps > 0 && m.book.ended():
		m.message = "The record has ended."
		return
	case target == m.book.now():
		m.message = "This is as far back as the book remembers."
		return
	}
	before := m.book.params
	if steps < 0 || scale != m.book.tape.scale {
		m.book.seek(min(target, m.book.now()), scale)
	}
	m.book.advance(target - m.book.now())
	if after := m.book.params; after != before {
		m.message = "At this step the parameters were: " + chart.Difference(after, before) + "."
	}
}
