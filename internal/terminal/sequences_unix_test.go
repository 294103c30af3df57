//go:build unix

package terminal

import "testing"

func TestTranslateWhereverTheInputIsSplit(t *testing.T) {
	for input, want := range map[string]string{
		"\x1bOp\x1bOn\x1bOq\x1bOy\x1bOM": "0.19\r",
		"\x1bOk\x1bOm\x1bO2M":            "+-\r",
		"\x1bOA\x1bOP\x1bOH\x1b\x1b[A":   "\x1bOA\x1bOP\x1b[H\x1b\x1b[A",
		"a\x1bOE\x1bOz\x1bO1;2Qb":        "ab",
		"a\x1b[3$q\x1b[[Zb\x1b[[A":       "aqb\x1b[[A",
		"\x1b\x1b[99~\x1b\x1bOzé":        "\x1b[99~é",
		"\x1b]11;rgb:0/0/0\x07a":         "a",
		"\x1bP>|tmux 3.3\x1b\\a":         "a",
		"\x1bP\x03":                      "\x1bP\x03",
		"\x1b[M q3\x1b[<0;1;2M":          "\x1b[M q3\x1b[<0;1;2M",
		"\x1b[200~q 1\x1b[201~\x1bq":     "\x1b[200~q 1\x1b[201~\x1bq",
	} {
		for cut := range len(input) {
			first, rest := translate([]byte(input[:cut]))
			second, rest := translate(append(rest, input[cut:]...))
			if got := string(first) + string(second); got != want || len(rest) > 0 {
				t.Errorf("%q cut at %d: got %q and kept %q, want %q", input, cut, got, rest, want)
			}
		}
	}
	if got, _ := translate([]byte("\r\n1\n")); string(got) != "\r1\n" {
		t.Errorf("CR LF is one Enter, but gave %q", got)
	}
}

func TestAbandonKeepsKeysAndDropsStumps(t *testing.T) {
	for rest, want := range map[string]string{"\x1b": "\x1b", "\x1bP": "\x1bP", "\x1b[1;5": "", "\x1b[<0;3": ""} {
		if got := abandon([]byte(rest)); string(got) != want {
			t.Errorf("%q: got %q, want %q", rest, got, want)
		}
	}
}
