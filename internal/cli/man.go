package cli

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bookscope/internal/text"
)

func (a *app) manCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "man",
		Short:   "Write the manual page",
		Example: "  bookscope man > bookscope.1 && man ./bookscope.1",
		Args:    cobra.NoArgs,
		Run:     func(c *cobra.Command, _ []string) { a.stdout.raw().write(manPage(c.Root())) },
	}
}

// manDate is when the page last changed much. A fixed one keeps builds alike.
const manDate = "2026-12-23"

// manPage describes every command on one page, and the model's flags once.
// Cobra's own generator writes a page a command, and repeats them on each.
func manPage(root *cobra.Command) string {
	var page roff
	page.macro(fmt.Sprintf(`TH BOOKSCOPE 1 %s "bookscope %s" "User Commands"`, manDate, thisBuild().version))
	page.macro("nh") // a flag must not be hyphenated
	page.macro("ad l")
	page.macro("SH NAME", "bookscope - watch and measure a model of a limit order book")
	page.macro("SH SYNOPSIS", "bookscope [flags]")
	page.macro("br", "bookscope COMMAND [flags]")

	model := new(cobra.Command)
	model.Flags().SortFlags = false
	addModelFlags(model, 1, "repeat a run")
	page.macro("SH DESCRIPTION")
	page.command(root, model.Flags())
	page.macro("SH COMMANDS")
	for _, c := range root.Commands() {
		if c.IsAvailableCommand() {
			page.macro("SS", strings.TrimSuffix(c.UseLine(), " [flags]"))
			page.command(c, model.Flags())
		}
	}
	page.macro("SH MODEL FLAGS")
	model.Flags().VisitAll(page.flag)
	page.macro("SH FLAGS OF EVERY COMMAND")
	root.PersistentFlags().VisitAll(page.flag)
	page.macro("SH ENVIRONMENT")
	page.entry("NO_COLOR", "if set, nothing is coloured")
	page.entry("TERM, COLORTERM", "tell which colours and glyphs the terminal has")
	page.entry("LC_ALL, LC_CTYPE, LANG", "a locale that is not UTF-8 turns on --ascii, as does RUNEWIDTH_EASTASIAN=1")
	page.macro("SH EXIT STATUS")
	page.entry("0", "success")
	page.entry("1", "a failure, such as a file that cannot be read or written, or a failed check")
	page.entry("2", "a wrong call, a wrong settings or lesson file included")
	page.entry("128 + n", "stopped by signal n; 141, in silence, if the output's pipe was closed")
	page.macro("SH SEE ALSO", "The folder docs, which comes with the program, describes the model, the screen and the files.")
	return page.String()
}

// roff is a page in the man macros.
type roff struct {
	strings.Builder
	underHeading bool // so a paragraph has begun already
}

// macro writes a request as it is, and then lines of plain text. Those that roff fills are broken
// before 80 bytes, as the manual's style asks.
func (r *roff) macro(request string, lines ...string) {
	if request != "PP" || !r.underHeading {
		r.WriteString("." + request + "\n")
	}
	r.underHeading = request == "SS" || strings.HasPrefix(request, "SH ") && lines == nil
	for _, line := range lines {
		parts := []string{escapeRoff(line)}
		if request != "nf" {
			parts = text.Wrap(parts[0], 76)
		}
		for _, part := range parts {
			if strings.HasPrefix(part, ".") {
				r.WriteString(`\&`)
			}
			r.WriteString(part + "\n")
		}
	}
}

func (r *roff) entry(name, meaning string) {
	r.macro("TP")
	r.macro("B", name, meaning)
}

// command describes a command, with those of its flags that the model's do not cover.
func (r *roff) command(c *cobra.Command, model *pflag.FlagSet) {
	text := c.Long
	if text == "" || c.HasParent() && c.HasSubCommands() { // completion's speaks of help, and lists no shell
		text = c.Short + "."
	}
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		r.macro("PP", strings.Join(strings.Fields(paragraph), " "))
	}
	examples := slices.Collect(strings.Lines(c.Example))
	for i, example := range examples {
		examples[i] = strings.TrimSpace(example)
	}
	for _, under := range c.Commands() {
		if c.HasParent() {
			examples = append(examples, under.CommandPath())
		}
	}
	if examples != nil {
		r.macro("PP")
		r.macro("nf", examples...)
		r.macro("fi")
	}
	takesModel := true
	model.VisitAll(func(f *pflag.Flag) { takesModel = takesModel && c.Flags().Lookup(f.Name) != nil })
	c.Flags().VisitAll(func(f *pflag.Flag) {
		shared := model.Lookup(f.Name)
		elsewhere := takesModel && shared != nil && shared.Usage == f.Usage || c.Root().PersistentFlags().Lookup(f.Name) != nil
		if !elsewhere && !f.Hidden && f.Name != "help" {
			r.flag(f)
		}
	})
	if takesModel {
		r.macro("PP", "It also takes the MODEL FLAGS below.")
	}
}

func (r *roff) flag(f *pflag.Flag) {
	kind, meaning := pflag.UnquoteUsage(f)
	name := strings.TrimSpace("--" + f.Name + " " + kind)
	if f.Shorthand != "" {
		name = "-" + f.Shorthand + ", " + name
	}
	if kind != "" && !slices.Contains([]string{"", "0", "[]"}, f.DefValue) {
		meaning += " (default " + f.DefValue + ")"
	}
	r.entry(name, meaning)
}

// escapeRoff returns a line as ASCII that roff prints as it is.
func escapeRoff(line string) string {
	var text strings.Builder
	for _, r := range line {
		switch special := map[rune]string{'\\': `\e`, '-': `\-`, '\'': `\(aq`, '`': `\(ga`, '^': `\(ha`, '~': `\(ti`}[r]; {
		case special != "":
			text.WriteString(special)
		case r > unicode.MaxASCII:
			fmt.Fprintf(&text, `\[u%04X]`, r)
		default:
			text.WriteRune(r)
		}
	}
	return text.String()
}
