package model

import (
	"strings"
	"unicode"
)

// Flags returns the command line's flags that open the screen as it is now, less
// those of real data. During a lesson they give the user's own setup, and the lesson.
func (m *Model) Flags() []string {
	flags := m.live.Own().Flags()
	if v := find[*visit](m.modes); v != nil && v.path != "" {
		flags = append(flags, "--lesson="+v.path)
	}
	return flags
}

// command returns the command line that makes the present page again.
func (m *Model) command() string {
	words := append([]string{"bookscope"}, m.live.Flags()...)
	if v := find[*visit](m.modes); v == nil {
		words = append(words, m.options.DataFlags...)
	} else {
		for _, pin := range v.scene().Pins {
			words = append(words, pin.Flag())
		}
	}
	for i, word := range words {
		if strings.ContainsFunc(word, func(r rune) bool {
			return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-=.,/:_+", r)
		}) {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(words, " ")
}
