//go:build unix

package terminal

import (
	"bytes"
	"os"
	"strings"
	"testing"
)

// heard returns what Bubble Tea is given, up to the first ctrl+c, of some input that is followed by one.
func heard(t *testing.T, input string) (all []byte) {
	t.Helper()
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = r.Close() }()
	go func() { _, _ = w.WriteString(input + "\x03"); _ = w.Close() }()
	for keys := (&wholeKeys{File: r}); !bytes.Contains(all, []byte{interrupt}); {
		var buffer [256]byte
		n, err := keys.Read(buffer[:])
		if err != nil || n == len(buffer) {
			t.Fatalf("%.80q: read %d bytes after %.80q: %v", input, n, all, err)
		}
		all = append(all, buffer[:n]...)
	}
	return all
}

func TestALongPasteIsCutAndTheNextKeyIsNot(t *testing.T) {
	got := heard(t, "\x1b[200~"+strings.Repeat("é", 1e5)+"\x1b[201~q")
	if len(got) < 4000 || len(got) > 5000 || !bytes.HasSuffix(got, []byte("é\x1b[201~q\x03")) {
		t.Errorf("got %d bytes, ending in %q", len(got), got[max(0, len(got)-20):])
	}
}

func FuzzCtrlCGetsThrough(f *testing.F) {
	for _, seed := range []string{"\x1b[200~abc", "\x1b[200~a\x1b[201~\x1b[200~\x1b[20", "\x1b[M", "\x1b]" + strings.Repeat("a", 999), strings.Repeat("\x1b", 999)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		if got := heard(t, input); bytes.LastIndex(got, pasteStart) > bytes.LastIndex(got, pasteEnd) {
			t.Errorf("%q leaves ctrl+c in a paste: %q", input, got)
		}
	})
}
