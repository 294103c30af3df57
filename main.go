// Bookscope shows a limit order book evolving, in the terminal.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"bookscope/internal/cli"
)

func main() {
	// A closed pipe then fails a write, which can be reported, instead of killing us.
	signal.Ignore(syscall.SIGPIPE)

	signals := make(chan os.Signal, 2)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	ctx, cancel := context.WithCancelCause(context.Background())
	go func() { cancel(cli.Interrupted{Signal: <-signals}) }()

	os.Exit(cli.Main(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
