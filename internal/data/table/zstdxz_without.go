//go:build nozstdxz

package table

import (
	"errors"
	"io"
)

var errLeftOut = errors.New("this build reads neither zstd nor xz; unpack the file first")

func unzstd(io.Reader) (io.Reader, error) { return nil, errLeftOut }

func unxz(io.Reader) (io.Reader, error) { return nil, errLeftOut }

// whyNotUnpacked words a decoder's error.
func whyNotUnpacked(err error) error {
	if errors.Is(err, errLeftOut) {
		return err
	}
	return errDamaged
}
