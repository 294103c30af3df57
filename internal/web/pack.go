package main

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"slices"
	"strconv"
)

// pack deflates data and writes it as printable ASCII with no "<", so that no server or editor garbles
// it and it cannot end its element. Each 13 bits take two of 91 digits, which is 8% less than base64.
// page/unpack.ts reads it.
func pack(data []byte) string {
	var zipped bytes.Buffer
	w, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression) // the level is valid, and a Buffer cannot fail
	_, _ = w.Write(data)
	_ = w.Close()

	var digits []byte
	var queue, bits uint
	for i, b := range zipped.Bytes() {
		queue |= uint(b) << bits
		bits += 8
		if bits >= 13 || i == zipped.Len()-1 {
			digits = append(digits, digit(queue&8191%91), digit(queue&8191/91))
			queue, bits = queue>>13, bits-min(bits, 13)
		}
	}
	if bits > 0 {
		digits = append(digits, digit(queue%91), digit(queue/91))
	}
	// The last pair may hold a byte too many, so the length goes first.
	return strconv.Itoa(zipped.Len()) + " " + string(digits)
}

func digit(n uint) byte {
	if c := byte('#' + n); c != '<' {
		return c
	}
	return '~'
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
