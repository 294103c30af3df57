// Bookscope shows a limit order book evolving, in the terminal.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"bookscope/internal/cli"
)

func main() {
	// A closed pipe then fails a write, so that no half-written file is left behind.
	signal.Ignore(syscall.SIGPIPE)

	signals := make(chan os.Signal, 1)
	for _, stop := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGABRT} {
		if !signal.Ignored(stop) { // as by nohup, which listening would undo
			signal.Notify(signals, stop)
		}
	}
	ctx, cancel := context.WithCancelCause(context.Background())
	go func() {
		stop := cli.Interrupted{Signal: <-signals}
		cancel(stop)
		// Commands stop within moments, unless stuck writing to a pipe that nobody reads.
		time.Sleep(5 * time.Second)
		os.Exit(stop.ExitCode())
	}()

	os.Exit(cli.Main(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
