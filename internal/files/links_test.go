//go:build unix

package files

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"testing"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	for _, err := range errs {
		if err != nil {
			t.Fatal(err)
		}
	}
}

func holds(t *testing.T, path, want string) {
	t.Helper()
	if data, err := os.ReadFile(path); err != nil || string(data) != want {
		t.Errorf("%s holds %q, %v; want %q", path, data, err, want)
	}
}

func TestLinksAreFollowed(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll("far/away", 0o700), os.Symlink("far/away", "near"), os.Symlink("../target", "near/second"),
		os.Symlink("near/second", "first"), os.Symlink("loop", "loop"))
	for _, content := range []string{"through dangling links", "through whole ones"} {
		must(t, Replace("first", writing(content, nil)))
		holds(t, "far/target", content)
	}
	if err := Replace("loop", writing("", nil)); err == nil || !strings.Contains(err.Error(), "circle") {
		t.Errorf("a loop gave %v", err)
	}
	for _, link := range []string{"first", "near/second", "loop"} {
		if _, err := os.Readlink(link); err != nil {
			t.Errorf("%s is a link no more: %v", link, err)
		}
	}
}

func TestOpenStreamsAreWrittenTo(t *testing.T) {
	for _, flags := range []int{os.O_APPEND, os.O_TRUNC} {
		t.Chdir(t.TempDir())
		log, err := os.OpenFile("log", os.O_WRONLY|os.O_CREATE|flags, 0o600)
		must(t, err, writing("old ", nil)(log), os.Symlink(fmt.Sprint("/dev/fd/", log.Fd()), "link"), Replace("link", writing("linked ", nil)))
		stdout := os.Stdout
		os.Stdout = log
		err = Replace("log", writing("named ", nil))
		os.Stdout = stdout
		must(t, err, writing("later", nil)(log), log.Close())
		holds(t, "log", "old linked named later")
	}
}

func TestAFileIsNeverMoreOpenThanTheOneItReplaces(t *testing.T) {
	for _, mode := range []fs.FileMode{0o600, 0o664} {
		t.Chdir(t.TempDir())
		must(t, os.WriteFile("a", nil, mode), os.Chmod("a", mode), Replace("a", func(io.Writer) error {
			entries, err := os.ReadDir(".")
			for _, entry := range entries {
				if info, _ := entry.Info(); len(entries) != 2 || info.Mode()&^mode != 0 {
					t.Errorf("%s is %v, one of %d files, while it replaces %v", entry.Name(), info.Mode(), len(entries), mode)
				}
			}
			return err
		}))
		if info, err := os.Stat("a"); err != nil || info.Mode() != mode {
			t.Errorf("%v became %v, %v", mode, info.Mode(), err)
		}
	}
}
