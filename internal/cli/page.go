package cli

import (
	"context"
	"errors"
	"io"
	"strings"

	"github.com/spf13/pflag"

	"bookscope/model"
)

// ScreenOptions reads the live screen's flags, and the files that they name, for a
// front end that is no terminal. The remarks are what a terminal would have printed.
func ScreenOptions(ctx context.Context, flags []string) (o model.Options, remarks string, err error) {
	var printed strings.Builder
	a := &app{stdin: strings.NewReader(""), page: &o}
	a.stdout, a.stderr = newStream(io.Discard, new(bool), nil), newStream(&printed, new(bool), nil)
	c := a.screenCommand()
	a.lookFlags(c)
	c.SetContext(ctx)
	if err := c.ParseFlags(flags); errors.Is(err, pflag.ErrHelp) {
		return o, "", usage("unknown flag --help; the menu has the help")
	} else if err != nil {
		return o, "", explainMistake(c, err)
	}
	if err := explainWords(c.Args)(c, c.Flags().Args()); err != nil {
		return o, "", err
	}
	err = c.RunE(c, nil)
	return o, printed.String(), err
}
