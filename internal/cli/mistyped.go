package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bookscope/internal/text"
)

// checkCommand looks at the words before the first flag. Cobra would answer
// "impakt --help" and "help impakt" with the root's help, as if all were well.
func checkCommand(root *cobra.Command, args []string) error {
	if i := slices.IndexFunc(args, func(arg string) bool { return strings.HasPrefix(arg, "-") }); i >= 0 {
		args = args[:i]
	}
	switch {
	case len(args) == 0 || strings.HasPrefix(args[0], cobra.ShellCompRequestCmd):
		return nil
	case args[0] == "help":
		args = args[1:]
	}
	c, rest, _ := root.Find(args) // it fails only for a root with no Args
	return unknownCommand(c, rest)
}

// unknownCommand refuses a word that is left over where a command could stand.
func unknownCommand(c *cobra.Command, words []string) error {
	if len(words) == 0 || !c.HasSubCommands() {
		return nil
	}
	var names []string
	for _, under := range c.Commands() {
		if !under.Hidden {
			names = append(names, under.Name())
		}
	}
	mend := "the commands are " + text.List(names)
	if c.Flags().Lookup(words[0]) != nil {
		mend = "did you mean --" + words[0] + "?"
	} else if name := text.Nearest(words[0], names); name != "" {
		mend = "did you mean " + name + "?"
	} else if filepath.Ext(words[0]) != "" && !c.HasParent() {
		mend = "a file goes after --prices, --book, --lesson or --config"
	}
	return usage(fmt.Sprintf("unknown command %s; %s", text.Quote(words[0]), mend))
}

// explainWords rewords cobra's refusal of a word too many, which calls it a command.
func explainWords(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(c *cobra.Command, words []string) error {
		err := check(c, words)
		if _, worded := errors.AsType[usageError](err); err == nil || worded || len(words) == 0 {
			return err
		}
		return usage(fmt.Sprintf("unexpected %s; the form is %s", text.Quote(words[len(words)-1]), c.UseLine()))
	}
}

// explainMistake rewords what is wrong with a command's flags.
func explainMistake(c *cobra.Command, err error) error {
	if err := unknownCommand(c, c.Flags().Args()); err != nil { // the words read so far
		return err
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		kind, meaning := pflag.UnquoteUsage(bare.GetFlag())
		return usage(fmt.Sprintf("--%s needs a value, as in --%[1]s %s: %s", bare.GetFlag().Name, kind, meaning))
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return unknownFlag(c, unknown)
	}
	return explainFlagError(err)
}

func unknownFlag(c *cobra.Command, unknown *pflag.NotExistError) error {
	name, dashes := unknown.GetSpecifiedName(), "--"
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		name, _, _ = strings.Cut(letters, "=")
		dashes = "-"
	}
	var names, owners []string
	c.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	for _, other := range append(c.Root().Commands(), c.Root()) {
		if other.Flags().Lookup(name) != nil && other != c {
			owners = append(owners, title(other))
		}
	}
	if near := text.Nearest(name, names); near != "" && (owners == nil || near == name) {
		return usage(fmt.Sprintf("unknown flag %s%s; did you mean --%s?", dashes, name, near))
	}
	if owners != nil && !c.HasParent() {
		return usage(fmt.Sprintf("--%s goes after a command; it is a flag of %s", name, text.List(owners)))
	}
	if owners != nil {
		return usage(fmt.Sprintf("--%s is a flag of %s, not of %s", name, text.List(owners), title(c)))
	}
	return fmt.Errorf("unknown flag %s%s", dashes, name)
}

func title(c *cobra.Command) string {
	if !c.HasParent() {
		return "the live screen"
	}
	return c.Name()
}
