//go:build unix

package terminal

import (
	"context"
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

// CanSuspend reports whether a shell with job control started the program. One
// that shares its session's process group has none: the kernel would discard its
// stop signal, and it would wait for ever to be resumed.
func CanSuspend() bool {
	session, err := unix.Getsid(0)
	group, groupErr := unix.Getpgid(0)
	return err == nil && groupErr == nil && session != group
}

// stopSignals hears SIGTSTP from outside, as from kill: on the screen, ctrl+z is a key.
var stopSignals = make(chan os.Signal, 1)

// onStopSignal has a function called for that signal, in place of stopping with the terminal raw.
func onStopSignal(suspend func()) (cancel func()) {
	if !CanSuspend() {
		return func() {}
	}
	signal.Notify(stopSignals, unix.SIGTSTP)
	done := make(chan struct{})
	go func() {
		for {
			select {
			case <-stopSignals:
				suspend()
			case <-done:
				return
			}
		}
	}()
	return func() { close(done) }
}

// stopJob stops the whole job, as ctrl+z does, and returns when it continues. Once Go has listened
// for SIGTSTP, that no longer stops this process, so it takes SIGSTOP.
func stopJob() {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	signal.Ignore(unix.SIGTSTP)
	defer signal.Notify(stopSignals, unix.SIGTSTP)
	if unix.Kill(0, unix.SIGTSTP) == nil && unix.Kill(os.Getpid(), unix.SIGSTOP) == nil {
		select {
		case <-continued:
		case <-time.After(time.Second): // a debugger can take the signal
		}
	}
}

// awaitForeground returns true once the job may use the terminal, or false if the
// context ends first. A job in the background stops, as it would on touching the
// terminal, but only after time enough to hear that it is being killed.
func awaitForeground(ctx context.Context, terminal *os.File) bool {
	group, _ := unix.Getpgid(0) // this cannot fail for the caller
	for i := 1; ctx.Err() == nil; i++ {
		if owner, err := unix.IoctlGetInt(int(terminal.Fd()), unix.TIOCGPGRP); err != nil || owner == group {
			return true
		}
		if time.Sleep(20 * time.Millisecond); i%50 == 0 && ctx.Err() == nil {
			stopJob()
		}
	}
	return false
}
