//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"bookscope/internal/terminal/termtest"
)

// binary is the real program, built once for these tests.
var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "bookscope")
	if err != nil {
		log.Fatal(err)
	}
	binary = filepath.Join(dir, "bookscope")
	if out, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput(); err != nil {
		log.Fatalf("%v\n%s", err, out)
	}
	m.Run()
	if err := os.RemoveAll(dir); err != nil {
		log.Fatal(err)
	}
}

// session is a program on a terminal, in a folder of its own.
type session struct {
	*termtest.Terminal
	t   testing.TB
	dir string
}

func startCommand(t testing.TB, command *exec.Cmd) session {
	t.Helper()
	command.Dir = t.TempDir()
	terminal, err := termtest.Start(command, 80, 24)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(terminal.Close)
	return session{terminal, t, command.Dir}
}

// open starts the live screen and waits for its first frame.
func open(t testing.TB, args string, env ...string) session {
	t.Helper()
	command := exec.Command(binary, strings.Fields(args)...)
	command.Env = env
	s := startCommand(t, command)
	s.must(s.Await("History"))
	return s
}

func (s session) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

// press types keys and waits for each text in turn.
func (s session) press(keys string, texts ...string) {
	s.t.Helper()
	s.must(s.Type(keys))
	for _, text := range texts {
		s.must(s.Await(text))
	}
}

func (s session) endsRestored(want int) {
	s.t.Helper()
	code, err := s.Wait()
	if s.must(err); code != want {
		s.t.Errorf("exit code %d, want %d:\n%s", code, want, s.Screen())
	}
	s.must(s.Until("the terminal to be restored", s.Restored))
}

func TestLiveScreen(t *testing.T) {
	s := open(t, "--seed 7")
	s.press("", "Book", "Hurst plot", "α market orders 0.44", "σ ", "H peaks at 0.8", "matches exact ✓")
	if s.Restored() {
		t.Error("the terminal looks untouched while the screen is up")
	}
	s.press("A", "α market orders 0.45")
	s.press("3", "rule iii", "α₁ market swing 0.1")
	s.must(s.Resize(160, 48))
	s.press("", "Parameters")
	s.must(s.Resize(40, 10))
	s.press("o", "Book")
	s.must(s.Resize(80, 24))
	s.press("q", "bookscope --rule iii --alpha 0.45 --seed 7")
	s.endsRestored(0)
}

func TestTerminalIsRestored(t *testing.T) {
	t.Run("ctrl+c", func(t *testing.T) {
		s := open(t, "--speed max")
		s.press("\r\x03") // even while typing
		s.endsRestored(0)
	})
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGABRT} {
		t.Run(signal.String(), func(t *testing.T) {
			s := open(t, "--speed max")
			s.must(s.Process.Signal(signal))
			s.endsRestored(128 + int(signal))
		})
	}
}

// The panic is compiled into a second binary, so the product needs no hook for it.
func TestTerminalIsRestoredAfterABackgroundPanic(t *testing.T) {
	original, err := filepath.Abs("sim/lab/longrun.go")
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile(original)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	broken, overlay, program := filepath.Join(dir, "longrun.go"), filepath.Join(dir, "overlay.json"), filepath.Join(dir, "bookscope")
	mapping, _ := json.Marshal(map[string]map[string]string{"Replace": {original: broken}})
	source = []byte(strings.Replace(string(source), "l.milestone *= 2", `if l.params.P > 0.01 { panic("on purpose") }`, 1))
	if os.WriteFile(broken, source, 0o600) != nil || os.WriteFile(overlay, mapping, 0o600) != nil {
		t.Fatal("cannot write the overlay")
	}
	if out, err := exec.Command("go", "build", "-overlay", overlay, "-o", program, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	s := startCommand(t, exec.Command(program))
	s.press("", "History")
	s.press("P")
	s.endsRestored(1)
	s.must(s.Until("the report", func() bool {
		return strings.Contains(s.Output(), "internal error") && strings.Contains(s.Output(), "on purpose")
	}))
}

func TestProgramEndsWhenItsTerminalCloses(t *testing.T) {
	s := open(t, "--paused")
	s.HangUp()
	_, err := s.Wait()
	s.must(err)
}

func TestSuspendAndResume(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("needs a shell with job control")
	}
	s := startCommand(t, exec.Command("bash", "--norc", "-i"))
	s.press(binary+" --paused\r", "History")
	s.press(">", "step 100")
	s.press("\x1a", "Stopped")
	mark := len(s.Output())
	s.press("fg\r", "step 100")
	s.must(s.Until("the mouse", func() bool { return strings.Contains(s.Output()[mark:], "\x1b[?1002h") }))
	s.press("A", "α market orders 0.45")
	s.press("q", "--alpha 0.45")

	alone := open(t, "")
	alone.press("\x1a", "Not suspended")
}

func TestNoCommandQueriesTheTerminal(t *testing.T) {
	query := regexp.MustCompile(`\x1b\]1[01];\?|\x1b\[6n|\x1b\[0?c`)
	for _, args := range []string{"", "--help", "--version", "presets", "theory", "run --steps 1e4", "figure 2 --steps 1e4"} {
		s := startCommand(t, exec.Command(binary, strings.Fields(args)...))
		if args == "" {
			s.press("", "History")
			s.press("q")
		}
		s.must(s.Until("output", func() bool { return s.Output() != "" }))
		if s.endsRestored(0); query.MatchString(s.Output()) {
			t.Errorf("%q asks the terminal a question", args)
		}
	}
}

func TestBurstLosesNoKeyAndPasteTriggersNothing(t *testing.T) {
	s := open(t, "--paused")
	s.press(strings.Repeat(".", 256), "step 256 ") // exactly Bubble Tea's buffer
	s.press(strings.Repeat("\x1b[C.\x1b[D", 300)+"\x1b[C.", "step 557 ", "α market orders 0.45", "δ new best quotes 0.5 ")
	s.press("\x1b[200~q3AAA tx\r\x1b[201~.", "step 558 ", "α market orders 0.45", "rule iv")
}

func TestLooks(t *testing.T) {
	colour := regexp.MustCompile(`\x1b\[[0-9;]*[34]8;5;`)
	for _, c := range []struct {
		args, env     string
		ascii, colour bool
	}{
		{"--theme light", "", false, true}, {"--theme mono", "", false, false}, {"", "NO_COLOR=1", false, false},
		{"--ascii", "", true, true}, {"", "LC_ALL=C", true, true}, {"", "LANG=", false, true},
		{"--ascii=false", "LANG=POSIX", false, true}, {"", "LANG=ja_JP.UTF-8", false, true}, {"", "RUNEWIDTH_EASTASIAN=1", true, true},
	} {
		s := open(t, c.args, strings.Fields(c.env)...)
		s.press(" ", "paused", "exact")
		// The two lower panels must end exactly at the screen's edge.
		if edge := []rune(strings.Split(s.Screen(), "\n")[8]); len(edge) != 80 || !strings.ContainsRune("|│", edge[79]) {
			t.Errorf("%+v: the layout has slipped:\n%s", c, s.Screen())
		}
		s.press("q")
		s.endsRestored(0)
		output := s.Output()
		if ascii := !strings.ContainsFunc(output, func(r rune) bool { return r > 127 }); ascii != c.ascii || colour.MatchString(output) != c.colour {
			t.Errorf("%+v: ASCII %v, colour %v", c, ascii, colour.MatchString(output))
		}
	}
}

func TestSaveExportAndLoad(t *testing.T) {
	s := open(t, "--seed 12")
	s.press("3A", "α market orders 0.45", "exact")
	s.press("w", "--config bookscope.toml")
	s.press("w", "--config bookscope-2.toml")
	s.press("x", "bookscope-msd-last.svg")
	s.press("x", "bookscope-msd-last-2.svg")
	picture, err := os.ReadFile(filepath.Join(s.dir, "bookscope-msd-last.svg"))
	if s.must(err); !strings.Contains(string(picture), "α 0.45") || !strings.Contains(string(picture), "seed 12") {
		t.Error("the picture lacks its parameters or its seed")
	}
	if entries, _ := os.ReadDir(s.dir); len(entries) != 8 { // two settings, and two exports of three files
		t.Errorf("the folder holds %v", entries)
	}
	open(t, "--config "+filepath.Join(s.dir, "bookscope.toml")).press("", "rule iii", "α market orders 0.45")
}

func TestMouseOnTheRealScreen(t *testing.T) {
	s := open(t, "--paused")
	s.press("", "▸α market orders 0.44")
	for y, line := range strings.Split(s.Screen(), "\n") {
		if before, _, found := strings.Cut(line, "▸α"); found {
			s.press(fmt.Sprintf("\x1b[<65;%d;%dM", len(before)+2, y+1), "α market orders 0.43")
		}
	}
	s.press("s", "mouse is off")
	s.must(s.Until("the mouse to be released", func() bool { return strings.Contains(s.Output(), "\x1b[?1002l") }))
}

func TestPricesFromAPipeOnTheLiveScreen(t *testing.T) {
	s := startCommand(t, exec.Command("sh", "-c", fmt.Sprintf("%s run --steps 5000 --series - | %[1]s --prices -", binary)))
	s.press("", "scaled", `column "last"`)
	s.press("q")
	s.endsRestored(0)
}

func TestInterruptKeepsRowsAndLeavesNoHalfFile(t *testing.T) {
	s := startCommand(t, exec.Command("sh", "-c", "exec "+binary+" sweep --vary alpha=0:0.4:10000 > rows.csv"))
	var rows []string
	read := func() bool {
		data, _ := os.ReadFile(filepath.Join(s.dir, "rows.csv"))
		rows = strings.SplitAfter(string(data), "\n")
		return len(rows) > 3
	}
	s.must(s.Until("two rows", read))
	s.press("", "0%") // the progress bar
	s.press("\x03")
	s.endsRestored(130)
	read()
	for i, row := range rows[1 : len(rows)-1] {
		alpha, _ := strconv.ParseFloat(strings.Split(row, ",")[0], 64)
		if strings.Count(row, ",") != strings.Count(rows[0], ",") || int(alpha*9999/0.4+0.5) != i || rows[len(rows)-1] != "" {
			t.Fatalf("row %d is %q", i, row)
		}
	}

	s = startCommand(t, exec.Command(binary, "run", "--steps", "1e12", "--series", "series.csv"))
	s.press("", "0%")
	s.press("\x03")
	s.endsRestored(130)
	if entries, _ := os.ReadDir(s.dir); len(entries) > 0 {
		t.Errorf("left behind: %v", entries)
	}
}

func TestAClosedPipeEndsACommandInSilence(t *testing.T) {
	for _, args := range []string{"run --series -", "run --series /dev/stdout", "sweep --vary p=0:1:1000 --steps 1e4 -o p.svg"} {
		command := exec.Command("sh", "-c", fmt.Sprintf("{ %s %s; echo $? >&2; } | true", binary, args))
		command.Dir = t.TempDir()
		out, _ := command.CombinedOutput()
		if entries, _ := os.ReadDir(command.Dir); string(out) != "141\n" || len(entries) > 0 {
			t.Errorf("%s: printed %q and left %v", args, out, entries)
		}
	}
}

func TestFailedWritesAreReported(t *testing.T) {
	scripts := map[string]string{
		"ulimit -f 8; trap '' XFSZ; $B run --series series.csv": "cannot write series.csv: file too large",
		"ulimit -f 8; trap '' XFSZ; $B figure 3 -o f.png":       "cannot write f.png: file too large",
		"$B figure 3 -o missing/f.svg":                          "its folder does not exist",
	}
	if _, err := os.Stat("/dev/full"); err == nil {
		scripts["$B theory --json > /dev/full"] = "no space left"
		scripts["$B --help > /dev/full"] = "no space left"
	}
	for script, want := range scripts {
		command := exec.Command("sh", "-c", script)
		command.Dir, command.Env = t.TempDir(), append(os.Environ(), "B="+binary)
		out, _ := command.CombinedOutput()
		if entries, _ := os.ReadDir(command.Dir); !strings.Contains(string(out), want) || strings.Count(string(out), "\n") != 1 || len(entries) > 0 {
			t.Errorf("%s: printed %q and left %v", script, out, entries)
		}
	}
}
