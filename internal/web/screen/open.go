package screen

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"bookscope/internal/cli"
	"bookscope/internal/text"
)

// open starts the screen as the command line would with these flags.
func (s *screen) open(flags ...[]string) *Opened {
	all := slices.Concat(flags...)
	options, remarks, err := cli.ScreenOptions(context.Background(), all)
	if err != nil {
		return &Opened{Fault: text.Safe(err.Error())}
	}
	if slices.ContainsFunc(all, func(flag string) bool { return strings.HasPrefix(flag, "--config=") }) || s.keys == nil {
		s.keys = options.Keys
	}
	options.Keys, s.data = s.keys, options.DataFlags
	s.show(options)
	if !strings.Contains(remarks, "warning: ") { // the screen says what was read
		return &Opened{}
	}
	return &Opened{Remarks: strings.TrimSpace(remarks)}
}

// openLink opens the defaults in place of a bad link.
func (s *screen) openLink(link string) *Opened {
	opened := s.open(flagsOf(link))
	if opened.Fault != "" {
		opened.Fault = "This link has a fault, so the defaults are shown.\n" + opened.Fault
		s.open()
	}
	return opened
}

// flagsOf reads a link such as preset=sparse&paused. A plus stays one, as in 1e+6, and so does a stray %.
func flagsOf(link string) (flags []string) {
	for part := range strings.SplitSeq(link, "&") {
		if plain, err := url.PathUnescape(part); err == nil {
			part = plain
		}
		if part = strings.TrimLeft(part, "- "); part != "" {
			flags = append(flags, "--"+part)
		}
	}
	return flags
}

// linkOf is the reverse of flagsOf.
func linkOf(flags []string) string {
	var parts []string
	for _, flag := range flags {
		parts = append(parts, strings.ReplaceAll(url.PathEscape(strings.TrimPrefix(flag, "--")), "&", "%26"))
	}
	return strings.Join(parts, "&")
}

// openFiles opens settings, then market data, then a lesson, and stops at a fault. It opens one
// file of each kind: the two of a LOBSTER pair find each other.
func (s *screen) openFiles(f Files) *Opened {
	all := &Opened{}
	for _, kind := range []string{"config", "data", "lesson"} {
		i := slices.IndexFunc(f.Names, func(name string) bool { return kindOf(name) == kind })
		if i < 0 || all.Fault != "" {
			continue
		}
		var opened *Opened
		switch flag := []string{"--" + kind + "=" + f.Names[i]}; kind {
		case "config":
			opened = s.open(s.look(), s.data, flag)
		case "data":
			opened, all.Data = s.openData(f.Names[i], f), f.Names[i]
		default:
			opened = s.open(s.setup(), s.data, flag)
		}
		all.Fault, all.Remarks = opened.Fault, strings.TrimSpace(all.Remarks+"\n"+opened.Remarks)
	}
	return all
}

var sceneLine = regexp.MustCompile(`(?m)^\s*\[\[\s*scene\s*]]`)

// kindOf says whether a file is a lesson, a config or data.
func kindOf(name string) string {
	var head []byte
	if f, err := os.Open(name); err == nil { // otherwise whoever opens it says why not
		head, _ = io.ReadAll(io.LimitReader(f, 1<<16))
		_ = f.Close()
	}
	switch {
	case sceneLine.MatchString(text.Decode(head)):
		return "lesson"
	case strings.EqualFold(path.Ext(name), ".toml"):
		return "config"
	}
	return "data"
}

// openData takes a file for a recorded book if it can, and otherwise for prices.
func (s *screen) openData(name string, f Files) *Opened {
	var faults []string
	for _, kind := range []string{"book", "prices"} {
		if f.As != "" && f.As != kind {
			continue
		}
		opened := s.open(s.setup(), words(f.Flags), []string{"--" + kind + "=" + name})
		if opened.Fault == "" {
			return opened
		}
		faults = append(faults, opened.Fault)
	}
	if len(faults) == 2 && faults[0] != faults[1] {
		return &Opened{Fault: fmt.Sprintf("As prices: %s\nAs a recorded book: %s", faults[1], faults[0])}
	}
	return &Opened{Fault: faults[0]}
}

var (
	word    = regexp.MustCompile(`(?:["“][^"”]*["”]|\S)+`)
	unquote = strings.NewReplacer(`"`, "", "“", "", "”", "", "—", "--") // a phone's keyboard makes these of " and --
)

// words splits typed flags at the spaces outside quotes.
func words(typed string) (all []string) {
	for _, w := range word.FindAllString(typed, -1) {
		all = append(all, unquote.Replace(w))
	}
	return all
}
