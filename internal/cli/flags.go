package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"bookscope/internal/config"
	"bookscope/views"
)

// parsed is a flag that a function reads. Its errors complete "--flag …".
type parsed struct {
	kind, shown string
	parse       func(string) error
}

func (p *parsed) String() string { return p.shown }
func (p *parsed) Type() string   { return p.kind }

func (p *parsed) Set(text string) error {
	p.shown = text
	return p.parse(text)
}

// explainFlagError rewords a bad value as "--flag must be …".
func explainFlagError(err error) error {
	bad, ok := errors.AsType[*pflag.InvalidValueError](err)
	switch {
	case !ok:
		return err
	case bad.GetFlag().Value.Type() == "bool":
		return usage(fmt.Sprintf("--%s must be true or false, not %q", bad.GetFlag().Name, bad.GetValue()))
	}
	return usage(fmt.Sprintf("--%s %v", bad.GetFlag().Name, bad.Unwrap()))
}

const maxSteps = 1e13

func parseCount(text string, least, most float64) (int64, error) {
	v, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(text), "_", ""), 64)
	if err != nil || v != math.Floor(v) || v < least || v > most {
		return 0, fmt.Errorf("must be a whole number from %g to %s, not %q", least, views.Number(most, 6), text)
	}
	return int64(v), nil
}

// countFlag adds a flag for a count such as 1e6. A target that starts below the
// least value stands for "not given".
func countFlag(c *cobra.Command, target *int64, name string, least, most float64, help string) {
	flag := &parsed{kind: "N", parse: func(text string) (err error) {
		*target, err = parseCount(text, least, most)
		return err
	}}
	if float64(*target) >= least {
		flag.shown = views.Number(float64(*target), 6)
	}
	c.Flags().Var(flag, name, help)
}

func seedFlag(c *cobra.Command, target *uint64, help string) {
	c.Flags().Var(&parsed{kind: "N", parse: func(text string) (err error) {
		*target, err = config.ParseSeed(text)
		return err
	}}, "seed", help)
}

// choiceFlag adds a flag that takes one of some names, the first by default.
func choiceFlag(c *cobra.Command, flags *pflag.FlagSet, target *string, name string, choices []string, help string) {
	*target = choices[0]
	flags.Var(&parsed{kind: "NAME", shown: choices[0], parse: func(text string) error {
		if *target = strings.ToLower(text); !slices.Contains(choices, *target) {
			return fmt.Errorf("must be one of %s, not %q", strings.Join(choices, ", "), text)
		}
		return nil
	}}, name, help+" ("+strings.Join(choices, ", ")+")")
	complete(c, name, choices)
}
