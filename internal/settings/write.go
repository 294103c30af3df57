package settings

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"bookscope/keymap"
	"bookscope/sim"
	"bookscope/views"
)

// Write writes a settings file. It is all ASCII, so no editor can garble it.
func Write(w io.Writer, p sim.Params, seed uint64, keys *keymap.Map) error {
	var text strings.Builder
	fmt.Fprintf(&text, "# bookscope settings. Load them with: bookscope --config FILE\nformat = %d\n\n", format)
	fmt.Fprintf(&text, "# The same seed and parameters give the same run.\nseed = %d\n", seed)
	for _, q := range sim.Table {
		value := q.Literal(p)
		if q.IsAuto(p) {
			value = `"auto"`
		}
		fmt.Fprintf(&text, "\n# %s: %s\n# Takes %s.\n%s = %s\n", q.Symbol, q.Meaning, q.Accepts(p), q.Name, value)
	}
	comments := views.ToASCII(text.String())

	text.Reset()
	text.WriteString("\n# To remap an action, remove its # and give it other keys.\n[keys]\n")
	standard := keymap.Default()
	for _, action := range keys.Actions() {
		bound := keys.Keys(action)
		if slices.Equal(bound, standard.Keys(action)) {
			text.WriteString("# ")
		}
		for i, key := range bound {
			bound[i] = strconv.QuoteToASCII(key)
		}
		fmt.Fprintf(&text, "%s = [%s]\n", action, strings.Join(bound, ", "))
	}
	_, err := io.WriteString(w, comments+text.String())
	return err
}
