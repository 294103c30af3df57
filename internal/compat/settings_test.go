package compat

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"bookscope/internal/config"
	"bookscope/keymap"
	"bookscope/sim"
)

func load(t *testing.T, path string) *config.Settings {
	t.Helper()
	f, err := config.LoadSettings(path, sim.Default())
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// The file is as release 0.1.0 saved it, with no parameter at its default.
func TestReleasedSettingsOpenWhole(t *testing.T) {
	f, want := load(t, "testdata/settings-0.1.0.toml"), sim.Default()
	want.Rule, want.Alpha, want.Alpha1, want.Delta, want.Delta1, want.P = sim.RuleIII, 2, 0.5, 3, 1.5, 0.02
	want.Bulk, want.Eta, want.C0, want.C1 = 0.9, 0.001, 4, 0.5
	want.Wall, want.Poisson, want.ActivityTail, want.ActivityMemory, want.Placement = true, true, 3.5, 0.5, sim.Power
	if err := f.Params.Validate(); err != nil || f.Params != want || *f.Seed != 77 || f.Keys.Action("f5") != keymap.Pause {
		t.Errorf("%+v, seed %d, f5 does %q, %v", f.Params, *f.Seed, f.Keys.Action("f5"), err)
	}
}

// The file gives pause every letter, digit, sign and control key that release
// 0.1.0 left free. Whichever of them a later default wants, it must not get.
func TestAUsersKeyWinsOverALaterDefault(t *testing.T) {
	f := load(t, "testdata/keys-0.1.0.toml")
	var saved bytes.Buffer
	path := filepath.Join(t.TempDir(), "again.toml")
	if err := config.WriteSettings(&saved, f.Params, 1, f.Keys); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, saved.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, keys := range []*keymap.Map{f.Keys, load(t, path).Keys} {
		taken := keys.Keys(keymap.Pause)
		if len(taken) < 70 {
			t.Fatalf("pause has only %q", taken)
		}
		for _, action := range keys.Actions() {
			for _, key := range keys.Keys(action) {
				if slices.Contains(taken, key) && (action != keymap.Pause || keys.Action(key) != keymap.Pause) {
					t.Errorf("%s does %s, and is listed for %s", key, keys.Action(key), action)
				}
			}
		}
	}
}
