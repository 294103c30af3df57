//go:build unix

package files

import (
	"io/fs"
	"os"
	"strconv"
	"syscall"
)

// openDescriptor shares one of this process's streams, and with it the place that the stream has
// reached. It appends to another's.
func openDescriptor(path string) (*os.File, error) {
	parts := descriptorPath.FindStringSubmatch(path)
	number, err := strconv.Atoi(parts[2])
	if err != nil || parts[1] != "" && parts[1] != strconv.Itoa(os.Getpid()) {
		return os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	}
	shared, err := syscall.Dup(number)
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(shared), path), nil
}

// copyOwner gives a file the group and owner of the one that it replaces, as far as is allowed.
func copyOwner(path string, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok {
		_ = os.Chown(path, -1, int(stat.Gid))
		_ = os.Chown(path, int(stat.Uid), -1)
	}
}
