// Package files writes files whole or not at all.
package files

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
)

// Fill writes a file's content.
type Fill func(io.Writer) error

// Replace writes the file at path. If anything fails, what was there stays.
func Replace(path string, fill Fill) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	info, err := os.Stat(target)
	if err == nil && !info.Mode().IsRegular() { // a device or a pipe cannot be swapped
		return explain(path, write(target, os.O_WRONLY, fill))
	}
	if err == nil && info.Mode().Perm()&0o222 == 0 {
		return explain(path, fs.ErrPermission)
	}
	return explain(path, viaTemporary(filepath.Dir(target), fill, func(temporary string) error {
		if info != nil {
			_ = os.Chmod(temporary, info.Mode().Perm()) // not every file system has modes
		}
		return os.Rename(temporary, target)
	}))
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
	return explain(path, viaTemporary(filepath.Dir(path), fill, func(temporary string) error {
		if err := os.Link(temporary, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
		// Without hard links, claim the name first and then fill it.
		if err := write(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, func(io.Writer) error { return nil }); err != nil {
			return err
		}
		return os.Rename(temporary, path)
	}))
}

func viaTemporary(dir string, fill Fill, publish func(temporary string) error) error {
	temporary := filepath.Join(dir, fmt.Sprintf(".bookscope-%016x.tmp", rand.Uint64()))
	defer func() { _ = os.Remove(temporary) }() // it is gone already after a rename
	if err := write(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, fill); err != nil {
		return err
	}
	return publish(temporary)
}

func write(path string, flags int, fill Fill) error {
	f, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return err
	}
	w := bufio.NewWriterSize(f, 1<<16)
	if err = fill(w); err == nil {
		err = w.Flush()
	}
	if err == nil && flags&os.O_CREATE != 0 {
		err = f.Sync()
	}
	if closing := f.Close(); err == nil {
		err = closing
	}
	return err
}

// Cause strips the operation and the path from a file error.
func Cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

func explain(path string, err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("cannot write %s: its folder does not exist; create it first", path)
	}
	return fmt.Errorf("cannot write %s: %w; choose another place", path, Cause(err))
}
