//go:build unix

package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/text/encoding/charmap"
)

// These tests know nothing of the screen's layout: they read the command line
// that the program prints as it ends.

// start opens the live screen and waits until it has drawn something.
func start(t testing.TB, args string, env ...string) session {
	t.Helper()
	command := exec.Command(binary, strings.Fields(args)...)
	command.Env = env
	s := startCommand(t, command)
	s.awaitScreen()
	return s
}

func (s session) awaitScreen() {
	s.t.Helper()
	s.must(s.Await("quit"))
}

func TestKeypadTypesAValue(t *testing.T) {
	s := start(t, "--paused --seed 1")
	s.press("\x1bOM\x1bOp\x1bOn\x1bOq\x1bOs\x1bOM")
	s.press("q", "--alpha 0.13 --seed 1")
	s.endsRestored(0)
}

func TestUnknownSequencesDoNothing(t *testing.T) {
	s := start(t, "--paused --seed 1")
	for _, sequence := range []string{"\x1bO|z", "\x1b[|1;2;3q", "\x1b[3|$", "\x1b]11;rgb:33|/AA/qq\x07", "\x1bP1$|r3q\x1b\\", "\x1b\x1b[3|3;3q"} {
		before, after, _ := strings.Cut(sequence, "|")
		s.press(before)
		time.Sleep(20 * time.Millisecond) // so that it takes two reads
		s.press(after)
	}
	s.press("Aq", "bookscope --rule iv --alpha 0.45 --seed 1")
	s.endsRestored(0)
}

func TestNoInputLocksTheKeys(t *testing.T) {
	s := start(t, "--paused --seed 1")
	s.press("\x1b[200~AA")
	s.must(s.Until("q to quit, with α unchanged", func() bool {
		s.press("q") // one that comes too soon is more of the paste
		time.Sleep(700 * time.Millisecond)
		return strings.Contains(s.Output(), "bookscope --rule iv --seed 1")
	}))
	for _, input := range []string{"\x1b[200~abc", "\x1b[M", "\x1b]0;" + strings.Repeat("a", 3000), "\x1b[200~" + strings.Repeat("q", 1e5), "\xe4"} {
		s := start(t, "--paused")
		s.press(input + "\x03")
		s.endsRestored(0)
	}
}

func TestAStopSignalGivesTheTerminalBack(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("needs a shell with job control")
	}
	s := startCommand(t, exec.Command("bash", "--norc", "-i"))
	s.press("sh -c 'echo $$ > pid; exec " + binary + " --paused --seed 1'\r")
	for range 2 {
		s.awaitScreen()
		mark := len(s.Output())
		s.must(exec.Command("sh", "-c", "kill -TSTP $(cat '"+filepath.Join(s.dir, "pid")+"')").Run())
		s.must(s.Until("the job to stop", func() bool { return strings.Contains(s.Output()[mark:], "Stopped") }))
		before, _, _ := strings.Cut(s.Output()[mark:], "Stopped")
		if !strings.Contains(before, "\x1b[?1049l") || !strings.Contains(before, "\x1b[?25h") {
			t.Fatalf("it stopped without leaving the screen: %q", before)
		}
		s.press("fg\r")
	}
	s.awaitScreen()
	s.press("Aq", "--alpha 0.45 --seed 1")
}

func TestColourOnEveryTerminalThatHasIt(t *testing.T) {
	colour := regexp.MustCompile(`\x1b\[([0-9]+;)*[39][0-8][;m]`)
	for env, want := range map[string]bool{
		"TERM=screen": true, "TERM=tmux": true, "TERM=rxvt-unicode": true, "TERM=foot": true, "CI=true": true,
		"TERM=foot NO_COLOR=1": false, "TERM=vt100": false,
	} {
		s := start(t, "--paused", strings.Fields(env)...)
		if s.press("q"); colour.MatchString(s.Output()) != want {
			t.Errorf("%s: colour should be %v", env, want)
		}
	}
}

func TestAJobThatIsStoppedCanBeKilled(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("needs a shell with job control")
	}
	s := startCommand(t, exec.Command("bash", "--norc", "-i"))
	s.press("set -b\r" + binary + " --paused\r")
	s.awaitScreen()
	s.press("\x1a", "Stopped")
	mark := len(s.Output())
	s.press("kill %1\r", "Exit 143")
	if after := s.Output()[mark:]; strings.Contains(after, "\x1b[?1049") || strings.Contains(after, "\x1b[?25") {
		t.Errorf("it touched the shell's terminal: %q", after)
	}

	s.press("printf '\\33[2J'; " + binary + " &\r")
	s.must(s.Until("the job to stop", func() bool {
		return strings.Contains(s.Screen(), "Stopped") && !strings.Contains(s.Screen(), "Exit 143")
	}))
	s.press("kill %%\r", "Exit 143")
}

func TestASignalIgnoredAtTheStartStaysIgnored(t *testing.T) {
	s := startCommand(t, exec.Command("sh", "-c", "trap '' HUP INT; exec "+binary+" sweep --vary alpha=0:0.4:10000 --steps 1e4 > rows.csv"))
	s.must(s.Until("a row", func() bool {
		info, err := os.Stat(filepath.Join(s.dir, "rows.csv"))
		return err == nil && info.Size() > 0
	}))
	// Whichever is heard first gives the exit code, and lower numbers are heard first.
	for _, signal := range []syscall.Signal{syscall.SIGHUP, syscall.SIGINT, syscall.SIGTERM} {
		s.must(s.Process.Signal(signal))
	}
	s.endsRestored(128 + int(syscall.SIGTERM))
}

func TestKeysInOneBurstKeepTheirOrder(t *testing.T) {
	s := start(t, "--paused")
	mouseIsOn := func() bool {
		output := s.Output()
		return strings.LastIndex(output, "\x1b[?1002h") > strings.LastIndex(output, "\x1b[?1002l")
	}
	s.press("s")
	s.must(s.Until("the mouse to be off", func() bool { return strings.Contains(s.Output(), "\x1b[?1002l") && !mouseIsOn() }))
	s.press("sssй", "Latin layout")
	s.must(s.Until("the mouse to be on", mouseIsOn))
}

// The console's usual fonts hold code page 437, and the signs that it shows for controls.
func TestTheLinuxConsoleGetsOnlyGlyphsThatItHas(t *testing.T) {
	s := start(t, "--seed 1 --speed 1000", "TERM=linux")
	s.must(s.Resize(160, 48))
	s.press("", "H peaks")
	for _, keys := range []string{"b", "\t", "\t", "v", "g"} {
		s.press(keys)
		time.Sleep(100 * time.Millisecond) // for a frame or two of each
	}
	s.press("q")
	s.endsRestored(0)
	for _, r := range s.Output() {
		if _, has := charmap.CodePage437.EncodeRune(r); !has && !strings.ContainsRune("☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼", r) {
			t.Fatalf("it drew %q", r)
		}
	}
}

func TestAPausedScreenFallsSilent(t *testing.T) {
	s := start(t, "--paused --alpha 0.2 --p 0.2")
	s.press("", "✓")
	s.must(s.Until("a silence", func() bool {
		before := len(s.Output())
		s.press("y") // an unbound key makes a frame that equals the last
		time.Sleep(500 * time.Millisecond)
		return len(s.Output()) == before
	}))
}

func TestAFilmThatIsInterruptedLeavesTheOldOne(t *testing.T) {
	s := startCommand(t, exec.Command("sh", "-c", "echo old > tour.gif; exec "+binary+" film --size 240x80 -o tour.gif"))
	s.press("", "%")
	s.press("\x03")
	s.endsRestored(128 + int(syscall.SIGINT))
	files, err := os.ReadDir(s.dir)
	s.must(err)
	kept, err := os.ReadFile(filepath.Join(s.dir, "tour.gif"))
	if s.must(err); len(files) != 1 || !bytes.Equal(kept, []byte("old\n")) {
		t.Errorf("it left %v, with %d bytes in tour.gif", files, len(kept))
	}
}

var otherBinary = flag.String("binary", "", "have BenchmarkBytesWritten measure this build instead")

// BenchmarkBytesWritten measures what a link must carry, once the first plot stands. An op is a second.
func BenchmarkBytesWritten(b *testing.B) {
	for _, size := range [][2]int{{80, 24}, {160, 48}} {
		for _, args := range []string{"--speed=30", "--speed=max", "--fps=5", "--paused"} {
			b.Run(fmt.Sprintf("%dx%d/%s", size[0], size[1], args[2:]), func(b *testing.B) {
				s := startCommand(b, exec.Command(cmp.Or(*otherBinary, binary), "--seed=1", args))
				s.awaitScreen()
				s.must(s.Resize(size[0], size[1]))
				time.Sleep(5 * time.Second)
				before := len(s.Output())
				for b.Loop() {
					time.Sleep(time.Second)
				}
				b.ReportMetric(float64(len(s.Output())-before)/1e3/b.Elapsed().Seconds(), "kB/s")
			})
		}
	}
}
