package files

import (
	"errors"
	"io"
	"os"
	"testing"
)

func writing(s string, err error) Fill {
	return func(w io.Writer) error {
		_, failure := io.WriteString(w, s)
		return errors.Join(failure, err)
	}
}

func TestNothingIsLostOrLeftHalfWritten(t *testing.T) {
	t.Chdir(t.TempDir())
	holds := func(want string) {
		t.Helper()
		data, _ := os.ReadFile("a.txt")
		if entries, _ := os.ReadDir("."); string(data) != want || len(entries) != 1 {
			t.Errorf("a.txt holds %q among %v, want %q alone", data, entries, want)
		}
	}
	if err := Create("a.txt", writing("first", nil)); err != nil {
		t.Fatal(err)
	}
	if Create("a.txt", writing("second", nil)) == nil || Replace("a.txt", writing("half", io.ErrShortWrite)) == nil || Create("b.txt", writing("half", io.ErrShortWrite)) == nil {
		t.Error("a write that must fail did not")
	}
	holds("first")
	if err := Replace("a.txt", writing("third", nil)); err != nil {
		t.Fatal(err)
	}
	holds("third")
	if stem := FreeStem("a", ".svg", ".txt"); stem != "a-2" {
		t.Errorf("the free stem is %s", stem)
	}
}
