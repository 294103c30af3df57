// Package cli is the command line: commands, flags, and what they print.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"bookscope/internal/files"
	_ "bookscope/internal/terminal/noquery" // for its init
	"bookscope/internal/text"
	"bookscope/model"
	"bookscope/views"
)

// Interrupted is the cause with which a signal ends Main's context.
type Interrupted struct{ Signal os.Signal }

func (i Interrupted) Error() string { return "stopped by a signal: " + i.Signal.String() }

// ExitCode follows the shell's convention: 128 plus the signal's number.
func (i Interrupted) ExitCode() int {
	number, _ := i.Signal.(syscall.Signal)
	return 128 + int(number)
}

// usageError is a wrong call, as opposed to a failure.
type usageError struct{ error }

func usage(message string) error { return usageError{errors.New(message)} }

// app is what every command shares.
type app struct {
	stdin          io.Reader
	stdout, stderr *stream
	ascii, lines   bool
	themeName      string
	started        bool // the call was understood

	page *model.Options // if set, the screen is not shown, and its options go here
}

// Main runs the program and returns its exit code: 0, 1 for a failure, 2 for a
// wrong call, or 128 plus the number of the signal that stopped it.
func Main(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin}
	a.stdout, a.stderr = newStream(stdout, &a.ascii, args), newStream(stderr, &a.ascii, args)
	root := a.root()
	root.SetArgs(append([]string{}, args...))
	command, err := root, checkCommand(root, args)
	if err == nil {
		command, err = root.ExecuteContextC(ctx)
	}

	if stop, ok := errors.AsType[Interrupted](context.Cause(ctx)); ok && err != nil {
		a.stderr.line("bookscope: " + stop.Error())
		return stop.ExitCode()
	}
	code := 1
	switch _, wrong := errors.AsType[usageError](err); {
	case files.IsClosedPipe(cmp.Or(a.stdout.err, err)): // its reader has had enough, as head does
		return 128 + 13 // SIGPIPE
	case a.stdout.err != nil:
		err = fmt.Errorf("cannot write the output: %w", files.Cause(a.stdout.err))
	case err == nil:
		return 0
	case wrong:
		code = 2
	case !a.started:
		code, err = 2, fmt.Errorf("%w; see %s --help", err, command.CommandPath())
	}
	a.stderr.line("bookscope: " + text.Safe(strings.Join(strings.Fields(err.Error()), " ")))
	return code
}

// Opened from Explorer, the program has a console of its own to show the screen on. Cobra would refuse.
func init() { cobra.MousetrapHelpText = "" }

// commands are those under the root. A command's own file may append to them.
var commands = []func(*app) *cobra.Command{
	(*app).runCommand, (*app).theoryCommand, (*app).figureCommand, (*app).sweepCommand,
	(*app).verifyCommand, (*app).pricesCommand, (*app).bookCommand, (*app).presetsCommand,
	(*app).impactCommand, (*app).fitCommand, (*app).lessonCommand, (*app).filmCommand,
}

func (a *app) root() *cobra.Command {
	root := a.screenCommand()
	root.Version, root.SilenceErrors, root.SilenceUsage = thisBuild().String(), true, true
	root.SetVersionTemplate("bookscope {{.Version}}\n")
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(explainMistake)
	root.Args = unknownCommand
	root.PersistentPreRunE = func(c *cobra.Command, args []string) error {
		a.started = true
		return a.guardFiles(c, args)
	}

	a.ascii = needsASCII()
	a.lookFlags(root)

	for _, command := range commands {
		root.AddCommand(command(a))
	}
	root.AddCommand(a.manCommand())
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	root.Flags().BoolP("version", "v", false, "tell which build this is")
	for _, command := range append(root.Commands(), root) {
		command.Flags().SortFlags = false
		completeTheRest(command)
		if command.Args != nil {
			command.Args = explainWords(command.Args)
		}
	}
	return root
}

func (a *app) lookFlags(root *cobra.Command) {
	root.PersistentFlags().BoolVar(&a.ascii, "ascii", a.ascii, "draw with ASCII alone; chosen by itself in a locale that is not UTF-8")
	root.PersistentFlags().BoolVar(&a.lines, "lines", false, "draw curves in box lines, for a font with poor Braille")
	choiceFlag(root, root.PersistentFlags(), &a.themeName, "theme", views.Themes(), "colours; auto reads on dark and on light")
}

// needsASCII reports whether the locale is set and not UTF-8, or the user has
// said that the terminal draws box lines and Greek letters two cells wide.
func needsASCII() bool {
	if os.Getenv("RUNEWIDTH_EASTASIAN") == "1" {
		return true
	}
	for _, name := range []string{"LC_ALL", "LC_CTYPE", "LANG"} {
		if locale := strings.ToLower(os.Getenv(name)); locale != "" {
			return !strings.Contains(locale, "utf-8") && !strings.Contains(locale, "utf8")
		}
	}
	return false
}
