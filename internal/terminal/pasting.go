package terminal

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bookscope/internal/terminal/keys"
)

// pasting holds keys back for a moment, to tell a paste from typing on a system
// that does not.
type pasting struct {
	tea.Model
	burst []tea.KeyMsg
}

// lullMsg comes a moment after a key, with the length of the burst at that key.
type lullMsg int

func (p *pasting) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var msgs []tea.Msg
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if msg.Type == tea.KeyCtrlC { // which waits for nothing
			msgs = append(msgs, msg)
			break
		}
		p.burst = append(p.burst, msg)
		lull := lullMsg(len(p.burst))
		return p, tea.Tick(20*time.Millisecond, func(time.Time) tea.Msg { return lull })
	case lullMsg:
		if int(msg) == len(p.burst) {
			for _, key := range keys.Gather(p.burst) {
				msgs = append(msgs, key)
			}
			p.burst = nil
		}
	default:
		msgs = append(msgs, msg)
	}
	cmds := make([]tea.Cmd, len(msgs))
	for i, msg := range msgs {
		p.Model, cmds[i] = p.Model.Update(msg)
	}
	return p, tea.Batch(cmds...)
}
