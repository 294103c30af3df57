package files

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"syscall"

	"bookscope/internal/text"
)

// This file knows Windows, and is built everywhere so that it is tested everywhere.

var (
	windowsDevice = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]|conin\$|conout\$) *(\.|:|$)`)
	windowsRoot   = regexp.MustCompile(`^([\\/]{2}[?.][\\/])?([A-Za-z]:)?`)
)

// CheckWindowsName refuses a path that Windows takes for something other than a file. NUL alone
// passes, since it is the usual way to discard output.
func CheckWindowsName(path string) error {
	if strings.EqualFold(path, "nul") {
		return nil
	}
	for _, name := range strings.FieldsFunc(windowsRoot.ReplaceAllString(path, ""), func(r rune) bool { return r == '/' || r == '\\' }) {
		if device := windowsDevice.FindStringSubmatch(name); device != nil {
			return fmt.Errorf("%s: Windows keeps the name %s for a device; choose another name", text.Safe(path), strings.ToUpper(device[1]))
		}
		if at := strings.IndexAny(name, `<>:"|?*`); at >= 0 {
			return fmt.Errorf("%s: Windows allows no %c in a file's name; choose another name", text.Safe(path), name[at])
		}
	}
	return nil
}

var (
	errReadOnly = errors.New("it is read-only")
	errLocked   = errors.New("another program has it open")
	errRefused  = errors.New("it or its folder is read-only, or another program has it open")
)

// windowsCauses words the errors of a locked or protected file, by their numbers.
var windowsCauses = map[syscall.Errno]error{5: errRefused, 19: errReadOnly, 32: errLocked, 33: errLocked, 1224: errLocked}
