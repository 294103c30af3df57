package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// eachFlag visits the flags of every command, each with the words that call that command.
func eachFlag(visit func(words string, c *cobra.Command, f *pflag.Flag)) {
	root := (&app{}).root()
	for _, c := range append(root.Commands(), root) {
		c.InheritedFlags() // which joins them to its own
		c.Flags().VisitAll(func(f *pflag.Flag) { visit(strings.TrimPrefix(c.CommandPath(), "bookscope"), c, f) })
	}
}

// inputsOf returns each way to give a command a file, to be followed by its name.
func inputsOf(c *cobra.Command) (ways []string) {
	if takesFile(c) {
		ways = append(ways, "")
	}
	c.Flags().VisitAll(func(f *pflag.Flag) {
		if use, ok := useOf(c, f); ok && !use.writes {
			ways = append(ways, "--"+f.Name)
		}
	})
	return ways
}

func TestNoCommandWritesOverWhatItReads(t *testing.T) {
	t.Chdir(t.TempDir())
	const content = "format = 1\n"
	if err := os.WriteFile("x_message_1.csv", []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := cmp.Or(os.Link("x_message_1.csv", "hard.toml"), os.Symlink("x_message_1.csv", "soft.gif")); err != nil {
		t.Skip("needs links:", err)
	}
	both, err := os.OpenFile("hard.toml", os.O_RDWR|os.O_APPEND, 0)
	if err = cmp.Or(err, os.WriteFile("x_orderbook_1.csv", nil, 0o600)); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = both.Close() })
	calls := 0
	refused := func(line string, stdin, stdout *os.File) {
		var stderr bytes.Buffer
		code := Main(t.Context(), strings.Fields(line), stdin, stdout, &stderr)
		now, _ := os.ReadFile("x_message_1.csv")
		if code != 2 || !strings.Contains(stderr.String(), "would write over") || string(now) != content {
			t.Fatalf("%s: exit %d, %s", line, code, &stderr)
		}
		calls++
	}
	eachFlag(func(words string, c *cobra.Command, f *pflag.Flag) {
		use, namesFile := useOf(c, f)
		switch {
		case !namesFile:
		case !use.writes:
			refused(fmt.Sprintf("%s --%s soft.gif", words, f.Name), nil, both)
		default:
			for _, name := range []string{"./x_message_1.csv", "hard.toml", "soft.gif"} {
				output := fmt.Sprintf("%s --%s %s ", words, f.Name, name)
				refused(output, both, nil)
				for _, input := range inputsOf(c) {
					refused(output+input+" x_message_1.csv", nil, nil)
				}
			}
		}
	})
	refused("fit x_orderbook_1.csv -o hard.toml", nil, nil)
	refused("prices hard.toml", nil, both)
	if calls < 30 {
		t.Errorf("only %d calls were tried", calls)
	}
}

func TestAFlagOrNothingIsNoFilesName(t *testing.T) {
	t.Chdir(t.TempDir())
	eachFlag(func(words string, c *cobra.Command, f *pflag.Flag) {
		use, namesFile := useOf(c, f)
		for _, value := range []string{" --ascii", " -h", "=", " -"} {
			if !namesFile || value == " -" && use.stream {
				continue
			}
			if r := call(t, "", words+" --"+f.Name+value); r.code != 2 || !strings.Contains(r.err, "needs a file's name") {
				t.Errorf("%s --%s%s: %+v", words, f.Name, value, r)
			}
		}
	})
	succeed(t, "", "run --steps 9 --series ./--json")
	if entries, _ := os.ReadDir("."); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestEveryFlagCompletesWhatItTakes(t *testing.T) {
	// Any other kind of value is a file or one of a list.
	free := []string{"N", "X", "TIME", "K/N", "SETTINGS", "WxH", "COLUMN=VALUE", "X,Y,RESULT"}
	eachFlag(func(words string, c *cobra.Command, f *pflag.Flag) {
		offer, ok := c.GetFlagCompletionFunc(f.Name)
		if f.Value.Type() == "bool" {
			return
		} else if !ok {
			t.Fatalf("%s --%s has no completion", words, f.Name)
		}
		offers, directive := offer(c, nil, "zzz")
		kind, _ := pflag.UnquoteUsage(f)
		if namesFile := kind == "FILE" || kind == "PATH"; namesFile != (directive == cobra.ShellCompDirectiveFilterFileExt) {
			t.Errorf("%s --%s takes %s, but its directive is %d", words, f.Name, kind, directive)
		}
		if len(offers) == 0 && !slices.Contains(free, kind) {
			t.Errorf("%s --%s offers no %s; call complete, or give it a row in fileUses", words, f.Name, kind)
		}
	})
	for line, want := range map[string]string{
		"book q": "csv\n", "book q.csv q": ":4\n", "run q": ":4\n", "film -o q": "gif\ncast\n:8\n", "--lesson t": "tour\n",
		"--lesson ../": "toml\n:8\n", "sweep --vary a": "alpha=\n", "sweep --add h": "hurst_peak\n", "run --steps 1": ":4\n",
	} {
		if got := succeed(t, "", "__complete "+line); !strings.Contains(got, want) {
			t.Errorf("%s offers %q, want %q", line, got, want)
		}
	}
}

func TestNotesOnSettingsReachEveryCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("s.toml", []byte("preset = 'sparse'\n[keys]\npause = '\xb3'"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{"run --steps 9", "theory --c0 0", "sweep --vary p=0:1:2 --steps 9", "impact --steps 1000"} {
		r := call(t, "", line+" --config s.toml --preset trend")
		if r.code != 0 || !strings.Contains(r.err, "warning: s.toml:3: save the file as UTF-8") ||
			!strings.Contains(r.err, "--preset has no effect") {
			t.Errorf("%s: exit %d, %s", line, r.code, r.err)
		}
	}
}
