package compat

import (
	"flag"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var apidiff = flag.String("apidiff", "", "the `path` of golang.org/x/exp/cmd/apidiff, to compare today's Go names with each release's")

func TestReleasedNamesAreKept(t *testing.T) {
	if *apidiff == "" {
		t.Skip("give -apidiff, as .ci/run does")
	}
	releases, _ := filepath.Glob("testdata/names-*.apidiff")
	if len(releases) == 0 {
		t.Fatal("no release's names were found")
	}
	for _, names := range releases {
		changes, err := exec.Command(*apidiff, "-m", "-incompatible", names, "bookscope").Output() // it exits 0 whatever it finds
		if err != nil {
			t.Fatal(err)
		}
		for change := range strings.Lines(string(changes)) {
			if !movesInternalType(strings.TrimSpace(change)) {
				t.Errorf("%s: %srestore the name, and add a new one beside it", names, change)
			}
		}
	}
}

var (
	retyped      = regexp.MustCompile(`^- \S+: changed from (.+) to (.+)$`)
	internalType = regexp.MustCompile(`bookscope/internal/[\w/]+\.\w+`)
)

// movesInternalType reports whether a change only puts another type where an internal one
// stood. No program can name such a type; program_test.go sees that its values still serve.
func movesInternalType(change string) bool {
	m := retyped.FindStringSubmatch(change)
	if m == nil || !internalType.MatchString(m[1]) {
		return false
	}
	around := internalType.Split(m[1], -1)
	for i := range around {
		around[i] = regexp.QuoteMeta(around[i])
	}
	const anotherType = `(bookscope/[\w/]+\.\w+|[A-Z]\w*|extras|struct\{.*\})`
	return regexp.MustCompile("^" + strings.Join(around, anotherType) + "$").MatchString(m[2])
}

func TestOnlyAMoveOfAnInternalTypeIsLetThrough(t *testing.T) {
	const from = "- ./views.X: changed from "
	for change, want := range map[string]bool{
		from + "*bookscope/internal/a.T to *bookscope/internal/b/c.U":        true,
		from + "func(int) bookscope/internal/a.T to func(int) Hit":           true,
		from + "func(int) bookscope/internal/a.T to func(int64) Hit":         false,
		from + "func(bookscope/internal/a.T) error to func(Look, int) error": false,
		from + "*bookscope/internal/a.T to bookscope/internal/a.T":           false,
		from + "bookscope/internal/a.T to string":                            false,
		from + "Column to bookscope/sim/chart.Column":                        false,
		"- ./model.Options.Record: removed":                                  false,
	} {
		if movesInternalType(change) != want {
			t.Errorf("%s: let through is %v", change, !want)
		}
	}
}
