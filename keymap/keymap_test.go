package keymap

import "testing"

// Rebinding every action to its own keys checks their names, and finds any clash.
func TestStandardKeysAreValidAndDistinct(t *testing.T) {
	standard, same := Default(), map[Action][]string{}
	for _, action := range standard.Actions() {
		same[action] = standard.Keys(action)
	}
	if _, err := New(same); err != nil {
		t.Error(err)
	}
}
