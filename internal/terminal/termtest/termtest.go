//go:build unix

// Package termtest runs a real program in an emulated terminal, for the tests
// and for the README's picture.
package termtest

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// patience is how long to wait for what should come at once. It only turns a
// hang into an error.
const patience = 30 * time.Second

// Terminal is a pseudo-terminal with a program on it. It answers no query.
type Terminal struct {
	Process *os.Process

	master, slave *os.File
	before        *term.State
	exited        chan struct{}
	command       *exec.Cmd

	mutex    sync.Mutex
	emulator *vt.Emulator
	output   bytes.Buffer
}

// Start runs a command as the leader of a new session on a new terminal. Its
// environment is a plain one, followed by the command's own.
func Start(command *exec.Cmd, width, height int) (*Terminal, error) {
	master, slave, err := pty.Open()
	if err != nil {
		return nil, err
	}
	t := &Terminal{master: master, slave: slave, command: command, exited: make(chan struct{}), emulator: vt.NewEmulator(width, height)}
	if t.before, err = term.GetState(slave.Fd()); err != nil {
		return nil, err
	}
	if err := t.Resize(width, height); err != nil {
		return nil, err
	}
	if t.master, err = pollable(master); err != nil {
		return nil, err
	}
	command.Env = append([]string{"TERM=xterm-256color", "LANG=C.UTF-8", "PATH=" + os.Getenv("PATH")}, command.Env...)
	command.Stdin, command.Stdout, command.Stderr = slave, slave, slave
	command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := command.Start(); err != nil {
		return nil, err
	}
	t.Process = command.Process
	go func() { _, _ = io.Copy(io.Discard, t.emulator) }() // its replies
	go func() { _, _ = io.Copy(t, t.master) }()            // ends when the terminal closes
	go func() { _ = command.Wait(); close(t.exited) }()    // Wait returns the exit code
	return t, nil
}

// pollable reopens a file so that closing it interrupts a read.
func pollable(f *os.File) (*os.File, error) {
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	fd, err := syscall.Dup(int(f.Fd()))
	if err != nil {
		return nil, err
	}
	syscall.CloseOnExec(fd)
	if err := syscall.SetNonblock(fd, true); err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(fd), f.Name()), f.Close()
}

// Write takes the program's output.
func (t *Terminal) Write(p []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.output.Write(p)
	return t.emulator.Write(p)
}

// Type sends keys.
func (t *Terminal) Type(keys string) error {
	_, err := t.master.WriteString(keys)
	return err
}

// Resize changes the terminal's size.
func (t *Terminal) Resize(width, height int) error {
	t.Inspect(func(e *vt.Emulator) { e.Resize(width, height) })
	return pty.Setsize(t.slave, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)})
}

// Inspect lends the emulator, between two writes.
func (t *Terminal) Inspect(look func(*vt.Emulator)) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	look(t.emulator)
}

// Screen returns the text on the screen.
func (t *Terminal) Screen() (text string) {
	t.Inspect(func(e *vt.Emulator) { text = e.String() })
	return text
}

// Output returns all that the program has written.
func (t *Terminal) Output() (text string) {
	t.Inspect(func(*vt.Emulator) { text = t.output.String() })
	return text
}

// Until waits for a condition, and otherwise returns an error with the screen.
func (t *Terminal) Until(what string, holds func() bool) error {
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			return fmt.Errorf("gave up waiting for %s:\n%s", what, t.Screen())
		}
	}
	return nil
}

// Await waits until the screen shows some text.
func (t *Terminal) Await(text string) error {
	return t.Until(fmt.Sprintf("%q", text), func() bool { return strings.Contains(t.Screen(), text) })
}

// Wait returns the program's exit code, once it has ended.
func (t *Terminal) Wait() (int, error) {
	select {
	case <-t.exited:
		return t.command.ProcessState.ExitCode(), nil
	case <-time.After(patience):
		return 0, fmt.Errorf("the program did not end:\n%s", t.Screen())
	}
}

// Restored reports whether the terminal's modes are as they were at the start.
func (t *Terminal) Restored() bool {
	now, err := term.GetState(t.master.Fd())
	output := t.Output()
	left := func(mode string) bool {
		return strings.LastIndex(output, mode+"h") > strings.LastIndex(output, mode+"l")
	}
	hidden := strings.LastIndex(output, "\x1b[?25l") > strings.LastIndex(output, "\x1b[?25h")
	return err == nil && *now == *t.before && !hidden && !left("\x1b[?1049") && !left("\x1b[?1002") && !left("\x1b[?2004")
}

// HangUp closes the terminal, as closing its window would.
func (t *Terminal) HangUp() {
	_, _ = t.master.Close(), t.slave.Close() // which may have happened already
}

// Close ends the program, if need be, and closes the terminal.
func (t *Terminal) Close() {
	_ = t.Process.Kill() // it may have ended
	<-t.exited
	t.HangUp()
}
