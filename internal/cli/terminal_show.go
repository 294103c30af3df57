package cli

import (
	"context"
	"errors"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/spf13/cobra"

	"bookscope/internal/terminal"
	"bookscope/model"
)

// fpsFlag adds --fps and returns where its value will be.
func fpsFlag(c *cobra.Command) *int64 {
	fps := int64(60) // the book draws 30, and a key need not wait for the next
	countFlag(c, &fps, "fps", 1, 120, "the most frames a second; try 5 on a slow link")
	return &fps
}

// show runs the screen, and then prints how to come back to it.
func (a *app) show(ctx context.Context, m *model.Model, fps int) error {
	switch err := terminal.Run(ctx, m, a.stdin, a.stdout.terminal(), fps); {
	case errors.Is(err, terminal.ErrNoKeyboard):
		return usage("the live screen needs a terminal to read keys from; use bookscope run to measure without one")
	case errors.Is(err, tea.ErrProgramPanic):
		return fmt.Errorf("an internal error ended the screen; please report it with: %s", commandLine(m.Settings()))
	case err != nil:
		return err
	}
	a.stdout.line(commandLine(m.Settings()))
	return nil
}
