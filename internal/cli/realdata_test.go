package cli

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bookscope/internal/config"
)

func TestSettingsKeepEveryFlagThatReadsABook(t *testing.T) {
	c := new(cobra.Command)
	addBookFlags(c)
	c.Flags().VisitAll(func(f *pflag.Flag) {
		if !slices.Contains(config.RecordKeys, f.Name) {
			t.Errorf("config.RecordKeys lacks %s", f.Name)
		}
	})
}

func TestARememberedBookIsRecalledFromAnyFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	given := []string{"--book", "données.csv", "--every", "1s", "--from", "10:00", "--where", `a="\tau"`, "--where", "b=\a"}
	screen := (&app{}).screenCommand()
	if err := cmp.Or(screen.ParseFlags(given), os.WriteFile(given[1], nil, 0o600), os.Mkdir("below", 0o700)); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile("s.toml", []byte("[keys]\n"+rememberBook(screen).Table()), 0o600); err != nil {
		t.Fatal(err)
	}
	recall := func(args ...string) (words, warnings string) {
		c := &cobra.Command{}
		c.Flags().String("book", "", "")
		c.Flags().String("prices", "", "")
		addBookFlagsBeside(c, addPriceFlags(c))
		flags := addModelFlags(c, 1, "")
		parsed := c.ParseFlags(args)
		notes, resolved := flags.resolve()
		more, err := flags.recallBook()
		if err = cmp.Or(parsed, resolved, err); err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(strings.Join(dataWords(c), " "), `..\`, "../"), strings.Join(append(notes, more...), " ")
	}
	t.Chdir("below")
	all := strings.Replace(strings.Join(given, " "), "données", "../données", 1)
	for flags, want := range map[string]string{
		"": all, "--every 2s": strings.Replace(all, "1s", "2s", 1), "--book b.csv": "--book b.csv",
		"--prices p.csv --plain": "--prices p.csv --plain",
	} {
		if words, warnings := recall(strings.Fields("--config ../s.toml " + flags)...); words != want || warnings != "" {
			t.Errorf("with %q: got %q and %q, want %q", flags, words, warnings, want)
		}
	}
	if err := os.Remove("../données.csv"); err != nil {
		t.Fatal(err)
	}
	if words, warnings := recall("--config", "../s.toml"); words != "" || !strings.Contains(warnings, "s.toml:5: the book") {
		t.Errorf("with the book gone: got %q and %q", words, warnings)
	}
	succeed(t, "", "run --steps 9 --config ../s.toml")
}
