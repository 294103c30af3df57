package model

import (
	"time"

	"bookscope/internal/live"

	tea "github.com/charmbracelet/bubbletea"
)

const (
	frameTime = time.Second / 30
	walkTime  = 60 * time.Millisecond
	// workTime bounds the stepping between two messages, and so a key's wait.
	workTime = 4 * time.Millisecond
	// reportTime is how long this book's statistics may lag behind it.
	reportTime = 250 * time.Millisecond
)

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

	reported time.Time  // when this book was last measured
	walk     *live.Walk // whose next stride has been asked for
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
	c.tag, c.running, c.speed, c.last, c.owed = c.tag+1, running, speed, time.Now(), 0.5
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
		m.live.Book.Advance(steps)
		left -= steps
		if time.Since(began) < workTime/16 {
			chunk *= 2
		}
	}
	if msg.at.Sub(m.clock.reported) >= reportTime {
		m.clock.reported = msg.at
		m.live.Remeasure()
	}
	return m.clock.next()
}

type walkMsg struct{ walk *live.Walk }

// pace asks for the next stride of a walk, once.
func (c *clock) pace(walk *live.Walk) tea.Cmd {
	if walk == nil || walk == c.walk {
		return nil
	}
	c.walk = walk
	return tea.Tick(walkTime, func(time.Time) tea.Msg { return walkMsg{walk} })
}
