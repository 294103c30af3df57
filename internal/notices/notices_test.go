package notices

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEachSystemGetsTheNoticesOfWhatItIsBuiltFrom(t *testing.T) {
	for _, goos := range []string{"linux", "windows"} {
		text, err := Text("bookscope", goos, "amd64")
		if err != nil {
			t.Fatal(err)
		}
		for part, want := range map[string]bool{
			"\nGo\n": true, "Charmbracelet": true, "Bitstream Vera": true, "SIL OPEN FONT LICENSE": true, "Bigelow & Holmes": true,
			"The FreeType Project LICENSE": true, "Cephes": true, "mousetrap": goos == "windows", "pgregory.net/rapid": false,
			"testdata/COPYING ---": false,
		} {
			if strings.Contains(text, part) != want {
				t.Errorf("%s: having %q should be %v", goos, part, want)
			}
		}
	}
}

func TestALibraryWithoutALicenceStopsTheRelease(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"go.mod": "module app\ngo 1.26\nrequire bare v0.0.0\nreplace bare => ./bare", "main.go": "package main\nimport _ \"bare\"",
		"LICENSE": "The program's own.", "bare/go.mod": "module bare", "bare/bare.go": "package bare",
	} {
		if os.MkdirAll(filepath.Dir(name), 0o700) != nil || os.WriteFile(name, []byte(content), 0o600) != nil {
			t.Fatal("cannot write", name)
		}
	}
	if _, err := Text(".", "linux", "amd64"); err == nil || !strings.Contains(err.Error(), "no licence") {
		t.Errorf("got %v", err)
	}
}
