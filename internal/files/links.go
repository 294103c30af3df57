package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
)

// standardStream returns standard output or error, if path is the file that it goes to.
func standardStream(path string) *os.File {
	if info, err := os.Stat(path); err == nil {
		for _, stream := range []*os.File{os.Stdout, os.Stderr} {
			if open, err := stream.Stat(); err == nil && open.Mode().IsRegular() && os.SameFile(info, open) {
				return stream
			}
		}
	}
	return nil
}

// descriptorPath matches the names that Unix gives to open streams. The first group is the process,
// if named, and the second the stream's number.
var descriptorPath = regexp.MustCompile(`^/(?:dev|proc/(\d+)(?:/task/\d+)?)/fd/(\d+)$`)

func isDescriptor(path string) bool { return descriptorPath.MatchString(path) }

// follow returns where a chain of links ends, whether or not a file is there yet. It stops at an
// open stream, whose link leads only to the name that its file once had.
func follow(path string) (string, error) {
	const mostLinks = 40
	for range mostLinks {
		dir, name := filepath.Split(path)
		if resolved, err := filepath.EvalSymlinks(dir + "."); err == nil {
			dir, path = resolved+string(filepath.Separator), filepath.Join(resolved, name)
		}
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 || isDescriptor(path) {
			return path, nil // writing will say what is wrong, if anything is
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		// Not Join, which would cancel a linked folder against a "..".
		if path = target; !filepath.IsAbs(target) {
			path = dir + target
		}
	}
	return "", errors.New("its links go round in a circle")
}
