//go:build !nozstdxz

package table

import (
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

func unxz(r io.Reader) (io.Reader, error) { return xz.ReaderConfig{DictCap: maxWindow}.NewReader(r) }

// whyNotUnpacked words a decoder's error.
func whyNotUnpacked(err error) error {
	var dictionary *lzma.ErrDictSize
	if errors.As(err, &dictionary) || errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded) {
		return errWindow
	}
	return errDamaged
}
