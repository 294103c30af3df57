package main

import (
	"bytes"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The browser tests see that the page unpacks it.
func TestPackedDataIsDenseAndSafeInHTML(t *testing.T) {
	noise := make([]byte, 60_000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	packed := pack(noise)
	if i := strings.IndexFunc(packed, func(r rune) bool { return r > 127 || strings.ContainsRune("<\x00\r\n", r) }); i >= 0 {
		t.Errorf("it holds %q", packed[i])
	}
	if len(packed) < 70_000 || len(packed) > 70_100 {
		t.Errorf("60,000 bytes take %d, not seven sixths of that", len(packed))
	}
}

func TestSegmentsAreJoinedInPlace(t *testing.T) {
	const before, after = "\x00asm\x01\x00\x00\x00" + "\x0a\x01\x0b", "\x00\x02\x01n"
	apart := "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab"
	joined := "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c"
	if got := joinSegments([]byte(before + apart + after)); !bytes.Equal(got, []byte(before+joined+after)) {
		t.Errorf("got %q", got)
	}
}

func TestABadLessonIsNotBuiltIn(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.toml")
	if err := os.WriteFile(path, []byte("format = 1\n[[scene]]\ntext = 'See.'\nalpha = 7\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := readLesson(path); err == nil || !strings.Contains(err.Error(), "mine.toml:4: alpha") {
		t.Errorf("got %v", err)
	}
	if l, err := readLesson("paper"); err != nil || l.name != "paper" || l.source != nil {
		t.Errorf("a built-in lesson gives %v, %v", l, err)
	}
}
