// Package compat holds no code. Its tests keep what releases have promised:
// their commands, flags, keys and columns, and the files that they saved.
//
// testdata also has each release's exported Go names, which .ci/run checks.
package compat
