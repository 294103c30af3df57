package compat

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bookscope/internal/cli"
	"bookscope/keymap"
)

var release = flag.Bool("release", false, "add today's commands, flags, keys and columns to the promised ones")

const surfaceFile = "testdata/surface.txt"

func TestEverythingReleasedIsStillThere(t *testing.T) {
	t.Setenv("LC_ALL", "C.UTF-8")
	now := slices.Concat(commands(t, ""), jsonKeys(t), csvColumns(t), keys())
	text, err := os.ReadFile(surfaceFile)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	if *release {
		promised = slices.Compact(slices.Sorted(slices.Values(append(promised, now...))))
		if err := os.WriteFile(surfaceFile, []byte(strings.Join(promised, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if len(promised) == 0 {
		t.Fatal(surfaceFile + " is empty")
	}
	for _, line := range promised {
		if !slices.Contains(now, line) {
			t.Errorf("released, and now gone or changed: %s", line)
		}
	}
}

// output runs a command line, with a random walk on its standard input.
func output(t *testing.T, line string, more ...string) string {
	t.Helper()
	var walk, out, errs bytes.Buffer
	random, price := rand.New(rand.NewPCG(1, 1)), 100.0
	for range 400 {
		price += random.NormFloat64()
		fmt.Fprintf(&walk, "%.4f\n", price)
	}
	if code := cli.Main(t.Context(), append(strings.Fields(line), more...), &walk, &out, &errs); code != 0 {
		t.Fatalf("%s: exit %d: %s", line, code, &errs)
	}
	return out.String()
}

var (
	commandLine = regexp.MustCompile(`(?m)^  ([a-z]+) +[A-Z]`)
	flagLine    = regexp.MustCompile(`(?m)^  (?:(-\w), |    )(--[\w-]+)( \S+)?`)
)

// commands lists a command's flags, the names that they accept, and the same
// for the commands under it.
func commands(t *testing.T, command string) []string {
	help, name := output(t, command+" --help"), strings.TrimSpace("bookscope "+command)
	lines := []string{name}
	for _, m := range flagLine.FindAllStringSubmatch(help, -1) {
		short, long, kind := m[1], m[2], m[3]
		if lines = append(lines, name+" "+long+kind); short != "" {
			lines = append(lines, name+" "+short+kind)
		}
		if kind != " NAME" || command != "run" && long != "--format" {
			continue
		}
		for choice := range strings.Lines(output(t, "__complete "+command+" "+long, "")) {
			if choice[0] != ':' {
				lines = append(lines, name+" "+long+"="+strings.Fields(choice)[0])
			}
		}
	}
	if _, list, ok := strings.Cut(help, "Available Commands:"); ok {
		for _, m := range commandLine.FindAllStringSubmatch(list, -1) {
			lines = append(lines, commands(t, strings.TrimSpace(command+" "+m[1]))...)
		}
	}
	return lines
}

// jsonKeys lists the path and type of every key, over calls that give them all.
func jsonKeys(t *testing.T) (lines []string) {
	for _, call := range []string{
		"run --steps 2e5 --alpha 0.3", "run --steps 2e5 --preset figure6", "run --steps 2e5 --preset memory", "run --steps 2e4 --preset wall",
		"run --steps 2e4 --preset power", "run --steps 2e4 --preset figure2a", "run --steps 2e4 --preset sparse",
		"theory --alpha 0.3", "theory --rule v --alpha 0.3 --p 0.5", "theory --rule i", "prices -",
		"run --steps 2e4 --model maslov", "run --steps 2e3 --model bak", "run --steps 2e3 --model willmann", "impact --steps 2e4",
	} {
		command, _, _ := strings.Cut(call, " ")
		lines = append(lines, paths("json "+command+" ", json.RawMessage(output(t, call+" --json")))...)
	}
	record := filepath.Join(t.TempDir(), "series.csv")
	output(t, "run --steps 2e4 --series", record)
	lines = append(lines, paths("json book ", json.RawMessage(output(t, "book --json", record)))...)
	// Which parameters a fit ends with, and finds loose, is a result and no promise.
	return append(lines, slices.DeleteFunc(paths("json fit ", json.RawMessage(output(t, "fit --json --effort 0.01", record))), func(line string) bool {
		return !strings.Contains(line, "misfit") && !strings.Contains(line, "record_") && !strings.Contains(line, ".source.")
	})...)
}

func paths(path string, value json.RawMessage) (lines []string) {
	var object map[string]json.RawMessage
	var list []json.RawMessage
	switch {
	case json.Unmarshal(value, &object) == nil:
		for key, inner := range object {
			lines = append(lines, paths(path+"."+key, inner)...)
		}
		return lines
	case json.Unmarshal(value, &list) == nil:
		if len(list) > 0 && list[0][0] == '{' {
			return paths(path+"[]", list[0])
		}
		return []string{path + " list"}
	case value[0] == '"':
		return []string{path + " string"}
	case value[0] == 't' || value[0] == 'f':
		return []string{path + " boolean"}
	}
	return []string{path + " number"}
}

func csvColumns(t *testing.T) []string {
	path := filepath.Join(t.TempDir(), "figure.csv")
	output(t, "figure 2 --steps 1000 -o", path)
	figure, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	header := func(text string) string { first, _, _ := strings.Cut(text, "\n"); return first }
	return []string{
		"csv figure " + header(string(figure)),
		"csv series " + header(output(t, "run --steps 1 --series -")),
		"csv sweep " + header(output(t, "sweep --steps 100 --vary p=0.1")),
	}
}

func keys() (lines []string) {
	standard := keymap.Default()
	for _, action := range standard.Actions() {
		for _, key := range standard.Keys(action) {
			lines = append(lines, fmt.Sprintf("key %s %s", action, key))
		}
	}
	return lines
}
