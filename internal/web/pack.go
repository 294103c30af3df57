package main

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"slices"
)

// pack deflates data, and writes its length and then each 6 bytes as 7 of 116 digits, which is an
// eighth less than base64. page/unpack.ts reads it.
func pack(data []byte) string {
	var zipped bytes.Buffer
	w, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression) // the level is valid, and a Buffer cannot fail
	_, _ = w.Write(data)
	_ = w.Close()

	packed := fmt.Appendf(nil, "%d ", zipped.Len())
	for group := range slices.Chunk(zipped.Bytes(), 6) {
		var whole [8]byte
		copy(whole[:], group)
		for i, n := 0, binary.LittleEndian.Uint64(whole[:]); i < 7; i, n = i+1, n/116 {
			packed = append(packed, digit(byte(n%116)))
		}
	}
	return string(packed)
}

// digit is ASCII that HTML leaves alone: never a NUL, a line's end or a "<".
func digit(n byte) byte {
	switch c := n + 11; c {
	case '\r':
		return '\b'
	case '<':
		return '\t'
	default:
		return c
	}
}

// joinSegments rewrites a WebAssembly program's data as one segment. Go's linker leaves out
// runs of zeros, and its 100,000 addresses deflate far worse than the zeros do.
func joinSegments(program []byte) []byte {
	const header, dataSection, constant, end = 8, 11, 0x41, 0x0b
	rest := program[header:]
	number := func() int { // an address is signed, but never negative
		n, size := binary.Uvarint(rest)
		rest = rest[size:]
		return int(n)
	}
	for number() != dataSection {
		size := number()
		rest = rest[size:]
	}
	before := program[:len(program)-len(rest)]
	number() // the section's size
	var memory []byte
	for range number() {
		rest = rest[2:] // its memory, and the opcode of a constant
		address := number()
		rest = rest[1:]
		size := number()
		memory = append(memory, make([]byte, max(0, address+size-len(memory)))...)
		copy(memory[address:], rest[:size])
		rest = rest[size:]
	}
	section := append(binary.AppendUvarint([]byte{1, 0, constant, 0, end}, uint64(len(memory))), memory...)
	return slices.Concat(before, binary.AppendUvarint(nil, uint64(len(section))), section, rest)
}
