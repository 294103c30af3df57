//go:build !unix

package terminal

import (
	"context"
	"os"
)

// CanSuspend reports whether a shell with job control started the program.
func CanSuspend() bool { return false }

func stopJob() {}

func onStopSignal(func()) (cancel func()) { return func() {} }

func awaitForeground(context.Context, *os.File) bool { return true }
