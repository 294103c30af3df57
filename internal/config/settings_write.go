package config

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"bookscope/internal/text"
	"bookscope/keymap"
	"bookscope/sim"
)

// WriteSettings writes a settings file. It is all ASCII, so no editor can garble it.
func WriteSettings(w io.Writer, p sim.Params, seed uint64, keys *keymap.Map) error {
	var s strings.Builder
	fmt.Fprintf(&s, "# bookscope settings. Load them with: bookscope --config FILE\nformat = %d\n\n", format)
	fmt.Fprintf(&s, "# The same seed and parameters give the same run.\nseed = %d\n", seed)
	for _, q := range sim.Table {
		fmt.Fprintf(&s, "\n# %s: %s\n# Takes %s.\n%s = %s\n", q.Symbol, q.Meaning, q.Accepts(p), q.Name, literal(q, p))
	}
	comments := text.ASCII(s.String())

	s.Reset()
	s.WriteString("\n# To remap an action, remove its # and give it other keys.\n[keys]\n")
	standard := keymap.Default()
	for _, action := range keys.Actions() {
		bound := keys.Keys(action)
		if slices.Equal(bound, standard.Keys(action)) {
			s.WriteString("# ")
		}
		for i, key := range bound {
			bound[i] = strconv.QuoteToASCII(key)
		}
		fmt.Fprintf(&s, "%s = [%s]\n", action, strings.Join(bound, ", "))
	}
	_, err := io.WriteString(w, comments+s.String())
	return err
}
