package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bookscope/internal/config"
	"bookscope/internal/study/parammap"
	"bookscope/sim"
	"bookscope/sim/stats"
)

// complete offers a flag's values to the shell.
func complete(c *cobra.Command, flag string, choices []string) {
	// This fails only for a flag that does not exist or is registered twice.
	cobra.CheckErr(c.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
}

// completeTheRest offers the right kinds of file wherever one is taken, and elsewhere none.
func completeTheRest(c *cobra.Command) {
	c.Flags().VisitAll(func(f *pflag.Flag) {
		offer := cobra.NoFileCompletions
		switch use, namesFile := useOf(c, f); {
		case f.Name == "lesson":
			offer = offerLessons
		case namesFile:
			offer = use.offer
		case f.Name == "speed":
			offer = cobra.FixedCompletions([]string{"max"}, cobra.ShellCompDirectiveNoFileComp)
		case f.Name == "column":
			offer = cobra.FixedCompletions([]string{"mid"}, cobra.ShellCompDirectiveNoFileComp)
		}
		_ = c.RegisterFlagCompletionFunc(f.Name, offer) // a flag that has its own keeps it
	})
	if c.ValidArgs == nil && c.ValidArgsFunction == nil {
		c.ValidArgsFunction = func(c *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
			if takesFile(c) && len(args) == 0 {
				return marketData.offer(c, args, typed)
			}
			return nil, cobra.ShellCompDirectiveNoFileComp
		}
	}
}

func (u fileUse) offer(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	return u.extensions, cobra.ShellCompDirectiveFilterFileExt
}

// addable lists the values that a sweep can add, and two curves as examples.
func addable() (names []string) {
	peaks := []stats.Name{stats.HurstPeak, stats.HurstPeakLag, stats.HurstMidPeak, stats.HurstMidPeakLag, stats.Crossover}
	for _, name := range slices.Concat(peaks, stats.Values(), []stats.Name{"hurst_16", "msd_mid_16"}) {
		if _, ok := parammap.ParseResult(string(name)); ok && !slices.Contains(names, string(name)) {
			names = append(names, string(name))
		}
	}
	return names
}

// offerVariations offers NAME=, and leaves the cursor there for the values.
func offerVariations(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
	for _, name := range sim.Names() {
		names = append(names, name+"=")
	}
	return names, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}

// offerLessons offers the built-in lessons and this folder's. A shell takes names or kinds of
// file but not both, so it gets the kind once no name fits.
func offerLessons(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	names := config.Lessons()
	for _, found := range config.FindLessons(".") {
		names = append(names, found.Path)
	}
	if !slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, typed) }) {
		return toml, cobra.ShellCompDirectiveFilterFileExt
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
