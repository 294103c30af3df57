package main

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"bookscope/sim/lab"
)

// These benchmarks watch the real binary through an emulated terminal, which
// shares the machine with it.

func BenchmarkFirstFrame(b *testing.B) {
	for b.Loop() {
		open(b, "").Close()
	}
}

// BenchmarkKeyLatency times a key to the frame that shows its effect, flat out.
func BenchmarkKeyLatency(b *testing.B) {
	starts := [][3]string{{"map", "--preset sparse", "gz"}, {"bak-large", "--model bak --traders 5000 --ticks 10001", "jj"}}
	for _, preset := range lab.Presets() {
		starts = append(starts, [3]string{preset.Name, "--preset " + preset.Name})
	}
	for _, start := range starts {
		b.Run(start[0], func(b *testing.B) {
			s := open(b, "--speed max --seed 1 "+start[1])
			parameters := func() string { return strings.Split(s.Screen(), "\n")[21] }
			s.press(start[2], "q quit")
			var waits []time.Duration
			for i := 0; b.Loop(); i++ {
				before, pressed := parameters(), time.Now()
				s.press(string("lh"[i%2])) // the chosen parameter, up and down
				s.must(s.Until("the new value", func() bool { return parameters() != before }))
				waits = append(waits, time.Since(pressed))
				time.Sleep(time.Duration(i%17) * time.Millisecond) // so as not to lock to the frame rate
			}
			slices.Sort(waits)
			b.ReportMetric(waits[len(waits)/2].Seconds()*1e3, "median-ms")
			b.ReportMetric(waits[len(waits)*99/100].Seconds()*1e3, "p99-ms")
		})
	}
}

// procNumber reads the nth word of one of the program's files under /proc.
func (s session) procNumber(file string, n int) float64 {
	data, err := os.ReadFile(fmt.Sprintf("/proc/%d/%s", s.Process.Pid, file))
	s.must(err)
	v, err := strconv.ParseFloat(strings.Fields(string(data))[n], 64)
	s.must(err)
	return v
}

// BenchmarkIdle measures CPU and output once the long run has ended. An op is a second.
func BenchmarkIdle(b *testing.B) {
	ended := regexp.MustCompile(`✓ · \S+ steps ╮`)
	for _, args := range []string{"--speed=30", "--paused"} {
		b.Run(args[2:], func(b *testing.B) {
			s := open(b, args+" --seed 1")
			s.must(s.Resize(160, 48))
			s.press("", "Parameters")
			s.must(s.Until("the long run to end", func() bool { return ended.MatchString(s.Screen()) }))
			hundredths := func() float64 { return s.procNumber("stat", 13) + s.procNumber("stat", 14) }
			cpu, written := hundredths(), len(s.Output())
			for b.Loop() {
				time.Sleep(time.Second)
			}
			b.ReportMetric((hundredths()-cpu)/float64(b.N), "%cpu")
			b.ReportMetric(float64(len(s.Output())-written)/float64(b.N), "bytes/s")
		})
	}
}

// BenchmarkMemory runs every preset flat out, all at once, and reports the
// largest resident size in each half of the time. An op is a second.
func BenchmarkMemory(b *testing.B) {
	var sessions []session
	for _, preset := range lab.Presets() {
		sessions = append(sessions, open(b, "--speed max --preset "+preset.Name))
	}
	var largest []float64
	for b.Loop() {
		time.Sleep(time.Second)
		var pages float64
		for _, s := range sessions {
			pages = max(pages, s.procNumber("statm", 1))
		}
		largest = append(largest, pages*float64(os.Getpagesize())/1e6)
	}
	b.ReportMetric(slices.Max(largest[:(len(largest)+1)/2]), "early-MB")
	b.ReportMetric(slices.Max(largest[len(largest)/2:]), "late-MB")
}
