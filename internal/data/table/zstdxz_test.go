//go:build !nozstdxz

package table

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"slices"
	"testing"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

// Writing to a buffer with fixed options cannot fail, so these two ignore the errors.

func zstdOf(text string) []byte {
	w, _ := zstd.NewWriter(nil, zstd.WithSingleSegment(false), zstd.WithEncoderConcurrency(1))
	return w.EncodeAll([]byte(text), nil)
}

func xzOf(text string) []byte {
	var b bytes.Buffer
	w, _ := xz.WriterConfig{DictCap: 4096}.NewWriter(&b)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return b.Bytes()
}

var packedFiles = map[string][]byte{
	"zstd":           zstdOf(twoDays),
	"zstd in parts":  slices.Concat(zstdOf(twoDays[:20]), zstdOf(twoDays[20:])),
	"zstd with junk": slices.Concat([]byte("\x50\x2a\x4d\x18\x01\x00\x00\x00?"), zstdOf(twoDays)),
	"xz":             xzOf(twoDays),
	"xz in parts":    slices.Concat(xzOf(twoDays[:20]), xzOf(twoDays[20:])),
}

func TestZstdAndXz(t *testing.T) {
	for name, data := range packedFiles {
		if _, got, err := readLast(bytes.NewBuffer(data)); err != nil || !slices.Equal(got, []float64{1.5, 2.5}) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestZstdAndXzCutShort(t *testing.T) {
	for _, data := range [][]byte{zstdOf(twoDays), xzOf(twoDays)} {
		for n := len(xzMagic); n < len(data); n++ {
			if _, got, err := readLast(bytes.NewBuffer(data[:n])); !errors.Is(err, errDamaged) {
				t.Errorf("%q cut to %d of %d bytes: got %v, %v", data[:4], n, len(data), got, err)
			}
		}
	}
}

func TestDecodersMayNotAskForMuchMemory(t *testing.T) {
	frame, stream := zstdOf(twoDays), xzOf(twoDays)
	frame[5] = (28 - 10) << 3 // a window of 2²⁸ bytes
	header := stream[12 : 12+4*int(stream[12])]
	header[4] = 2 * (28 - 12) // a dictionary likewise
	binary.LittleEndian.PutUint32(stream[12+len(header):], crc32.ChecksumIEEE(header))
	for i, data := range [][]byte{frame, stream, slices.Concat(zstdOf(twoDays), frame), slices.Concat(xzOf(twoDays), stream)} {
		if _, _, err := readLast(bytes.NewBuffer(data)); !errors.Is(err, errWindow) {
			t.Errorf("archive %d: got %v", i, err)
		}
	}
}

func TestZstdAndXzAreMetered(t *testing.T) {
	for name, data := range packedFiles {
		r, _, err := unpack(bytes.NewBuffer(data), Options{})
		if m, ok := r.(*meter); ok {
			m.read = maxBytes - 1
			_, err = io.ReadAll(m)
		}
		if !errors.Is(err, errTooLarge) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

// FuzzUnpack checks that a damaged archive gives one of our messages, never a panic.
func FuzzUnpack(f *testing.F) {
	for _, data := range packedFiles {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		r, _, err := unpack(bytes.NewBuffer(data), Options{})
		if err == nil {
			_, err = io.Copy(io.Discard, io.LimitReader(r, 1<<20))
		}
		if err != nil && !bytes.HasPrefix(data, []byte("PK")) && !errors.Is(err, errDamaged) && !errors.Is(err, errWindow) {
			t.Errorf("got %v", err)
		}
	})
}
