package cli

import (
	"strings"
	"testing"

	"github.com/spf13/pflag"
)

func TestTheManPageHasEveryCommandAndFlag(t *testing.T) {
	page, root := succeed(t, "", "man"), (&app{}).root()
	_, shared, _ := strings.Cut(page, ".SH MODEL FLAGS")
	unbroken := strings.NewReplacer("\n\\&", " ", "\n", " ")
	for _, c := range append(root.Commands(), root) {
		heading := ".SS\n" + c.CommandPath()
		if c == root {
			heading = ".SH DESCRIPTION"
		}
		_, section, found := strings.Cut(page, heading)
		if section, _, _ = strings.Cut(section, "\n.S"); !found && c.Name() != "help" {
			t.Errorf("%s has no section", c.Name())
		}
		c.Flags().VisitAll(func(f *pflag.Flag) {
			if _, meaning := pflag.UnquoteUsage(f); !strings.Contains(unbroken.Replace(section+shared), escapeRoff(meaning)) {
				t.Errorf("%s --%s is not described", c.Name(), f.Name)
			}
		})
	}
	if n := strings.Count(page, "\n"+`\-\-alpha X`); n != 1 {
		t.Errorf("--alpha is described %d times", n)
	}
	if other := succeed(t, "", "man --ascii --theme light"); other != page {
		t.Error("the page depends on the terminal")
	}
}

func TestRoffObeysNoText(t *testing.T) {
	var page roff
	page.macro("PP", `.so a\b --α's`)
	if got, want := page.String(), ".PP\n"+`\&.so a\eb \-\-\[u03B1]\(aqs`+"\n"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
