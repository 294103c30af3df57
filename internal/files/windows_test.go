package files

import (
	"io/fs"
	"os"
	"strings"
	"syscall"
	"testing"
)

// No file is opened here: on Windows these names are devices.
func TestWindowsNames(t *testing.T) {
	for path, want := range map[string]string{
		"aux.svg": "AUX", `out\Con.tar.gz`: "CON", "C:prn": "PRN", "com1 .csv": "COM1", "lpt²": "LPT²", "nul.csv": "NUL",
		"aux/a.svg": "AUX",
		"CONOUT$":   "CONOUT$", "con:": "CON", "12:30.csv": "no :", "what?.svg": "no ?",
		"NUL": "", "auxiliary.svg": "", "my.aux": "",
		"com10.csv": "", `C:\a\..\b.csv`: "", `\\?\C:\b.csv`: "", `\\host\share\b.csv`: "",
	} {
		err := CheckWindowsName(path)
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error()[len(path):], want) {
			t.Errorf("%s: %v, want %q", path, err, want)
		}
	}
}

func TestWindowsLocksArePutPlainly(t *testing.T) {
	for number, want := range map[syscall.Errno]string{
		32: "cannot write a.csv: another program has it open; close it there", 5: "read-only, or another program has it open", 19: "read-only",
	} {
		if err := explain("a.csv", &os.LinkError{Err: number}, "windows"); !strings.Contains(err.Error(), want) {
			t.Errorf("error %d: %v", number, err)
		}
	}
	locked := &fs.PathError{Err: syscall.Errno(32)}
	windows, linux := cause(locked, "windows").Error(), cause(locked, "linux").Error()
	if windows != errLocked.Error() || linux == windows {
		t.Errorf("got %q and %q", windows, linux)
	}
}
