//go:build !unix

package files

import (
	"io/fs"
	"os"
)

func openDescriptor(path string) (*os.File, error) {
	return os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
}

func copyOwner(string, fs.FileInfo) {}
