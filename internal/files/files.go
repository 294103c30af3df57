// Package files writes files whole or not at all.
package files

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"

	"bookscope/internal/text"
)

// Fill writes a file's content.
type Fill func(io.Writer) error

// Bytes fills a file with content that is already made.
func Bytes(content []byte) Fill {
	return func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	}
}

// Replace writes the file at path, through any links. If anything fails, what was there stays.
// A stream that is already open, such as /dev/stdout or the file that it goes to, is written to
// where it stands.
func Replace(path string, fill Fill) error { return explain(path, replace(path, fill), runtime.GOOS) }

func replace(path string, fill Fill) error {
	if stream := standardStream(path); stream != nil {
		return buffered(stream, fill)
	}
	target, err := follow(path)
	if err != nil {
		return err
	}
	if isDescriptor(target) {
		f, err := openDescriptor(target)
		if err != nil {
			return err
		}
		return closing(f, buffered(f, fill))
	}
	info, err := os.Stat(target)
	switch {
	case err != nil:
		return viaTemporary(filepath.Dir(target), 0o666, fill, func(temporary string) error { return os.Rename(temporary, target) })
	case !info.Mode().IsRegular(): // a device or a pipe cannot be swapped
		return write(target, os.O_WRONLY, 0, fill)
	case info.Mode().Perm()&0o222 == 0:
		return errReadOnly
	}
	// Until it is whole, the new file is its owner's alone, and so never more open than the old.
	return viaTemporary(filepath.Dir(target), 0o600, fill, func(temporary string) error {
		copyOwner(temporary, info)
		_ = os.Chmod(temporary, info.Mode().Perm()) // not every file system has modes
		return os.Rename(temporary, target)
	})
}

// FreeStem returns the first of stem, stem-2, stem-3, … that no file has with
// any of the extensions.
func FreeStem(stem string, extensions ...string) string {
	for n, name := 2, stem; ; n, name = n+1, fmt.Sprintf("%s-%d", stem, n) {
		if !slices.ContainsFunc(extensions, func(ext string) bool { _, err := os.Lstat(name + ext); return err == nil }) {
			return name
		}
	}
}

// Create writes a new file, and fails rather than overwrite one.
func Create(path string, fill Fill) error {
	return explain(path, viaTemporary(filepath.Dir(path), 0o666, fill, func(temporary string) error {
		if err := os.Link(temporary, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
		// Without hard links, claim the name first and then fill it.
		if err := write(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666, func(io.Writer) error { return nil }); err != nil {
			return err
		}
		return os.Rename(temporary, path)
	}), runtime.GOOS)
}

func viaTemporary(dir string, mode fs.FileMode, fill Fill, publish func(temporary string) error) error {
	temporary := filepath.Join(dir, fmt.Sprintf(".bookscope-%016x.tmp", rand.Uint64()))
	defer func() { _ = os.Remove(temporary) }() // it is gone already after a rename
	if err := write(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode, fill); err != nil {
		return err
	}
	return publish(temporary)
}

func write(path string, flags int, mode fs.FileMode, fill Fill) error {
	f, err := os.OpenFile(path, flags, mode)
	if err != nil {
		return err
	}
	if err = buffered(f, fill); err == nil && flags&os.O_CREATE != 0 {
		err = f.Sync()
	}
	return closing(f, err)
}

func buffered(f *os.File, fill Fill) error {
	w := bufio.NewWriterSize(f, 1<<16)
	if err := fill(w); err != nil {
		return err
	}
	return w.Flush()
}

// closing closes f, and returns the first error.
func closing(f *os.File, err error) error { return cmp.Or(err, f.Close()) }

// Cause strips the operation and the path from a file error, and words a lock plainly.
func Cause(err error) error { return cause(err, runtime.GOOS) }

func cause(err error, system string) error {
	if number, ok := errors.AsType[syscall.Errno](err); ok && system == "windows" && errors.Is(windowsCauses[number], errLocked) {
		return errLocked
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

// IsClosedPipe reports whether a write failed because nobody reads any more.
func IsClosedPipe(err error) bool {
	const broken, closing = syscall.Errno(109), syscall.Errno(232) // on Windows
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && (errors.Is(err, broken) || errors.Is(err, closing))
}

func explain(path string, err error, system string) error {
	if err == nil {
		return nil
	}
	if number, ok := errors.AsType[syscall.Errno](err); ok && system == "windows" {
		err = cmp.Or(windowsCauses[number], err)
	}
	mend := "choose another place"
	switch {
	case errors.Is(err, fs.ErrNotExist):
		err, mend = errors.New("its folder does not exist"), "create it first"
	case errors.Is(err, errLocked), errors.Is(err, errRefused):
		mend = "close it there, or choose another name"
	}
	return fmt.Errorf("cannot write %s: %w; %s", text.Safe(path), Cause(err), mend)
}
