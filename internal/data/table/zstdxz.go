//go:build !nozstdxz

package table

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
	"github.com/ulikunitz/xz/lzma"
)

// maxWindow bounds the memory that a frame of zstd or a block of xz may ask for. It admits the
// highest level of both programs, and zstd --long.
const maxWindow = 128 << 20

var errWindow = fmt.Errorf("the archive asks for more than %d MiB of memory to unpack; unpack it first", maxWindow>>20)

func unzstd(r io.Reader) (io.Reader, error) {
	// Alone, the decoder starts no goroutine, and so needs no closing.
	return zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow), zstd.WithDecoderMaxMemory(maxWindow))
}

func unxz(r io.Reader) (io.Reader, error) {
	return xz.ReaderConfig{DictCap: maxWindow}.NewReader(bufio.NewReader(&xzEnd{r: r}))
}

// xzEnd fails unless a file ends as xz does, in "YZ" and perhaps zeros. The decoder would take a
// file that is cut between two blocks for a whole one.
type xzEnd struct {
	r    io.Reader
	last [2]byte // that are not zero
}

func (x *xzEnd) Read(p []byte) (int, error) {
	n, err := x.r.Read(p)
	read := bytes.TrimRight(p[:n], "\x00")
	for _, b := range read[max(0, len(read)-len(x.last)):] {
		x.last = [2]byte{x.last[1], b}
	}
	if errors.Is(err, io.EOF) && string(x.last[:]) != "YZ" {
		err = errDamaged
	}
	return n, err
}

// whyNotUnpacked words a decoder's error.
func whyNotUnpacked(err error) error {
	var dictionary *lzma.ErrDictSize
	if errors.As(err, &dictionary) || errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded) {
		return errWindow
	}
	return errDamaged
}
