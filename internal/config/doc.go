// Package config reads and writes the two kinds of TOML file that users keep.
// Settings hold the parameters, the seed and remapped keys. A lesson sets the
// screen up, scene by scene, and says what to see there. Both are data alone.
package config
