package table

import (
	"archive/zip"
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"slices"
	"strings"

	"bookscope/internal/text"
)

// maxPipedZip bounds a zip archive that must be held in memory, since its index is at its end.
const maxPipedZip = 128 << 20

const zstdMagic, xzMagic = "\x28\xb5\x2f\xfd", "\xfd7zXZ"

var (
	errTooLarge = fmt.Errorf("the file holds more than %d GiB; keep fewer rows or columns", maxBytes>>30)
	errDamaged  = errors.New("the archive is damaged or cut short; download it again")
)

// unpack returns the bytes of a file, or of the file in an archive, up to the limit. member is the
// name of the file that it took from a zip archive.
func unpack(r io.Reader, o Options) (_ io.Reader, member string, err error) {
	whole := wholeFile(r)
	raw := &meter{r: r, watch: o.Watch}
	if whole != nil {
		raw.size = whole.Size()
	}
	buffered := bufio.NewReaderSize(raw, maxLineBytes)
	head, err := buffered.Peek(len("BZh91AY"))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, "", err
	}
	var unpacked io.Reader
	switch start := string(head); {
	case strings.HasPrefix(start, "PK\x03\x04"):
		return unzip(whole, buffered, o)
	case strings.HasPrefix(start, "\x1f\x8b"):
		if whole != nil && gzipSize(whole) > maxBytes {
			return nil, "", fmt.Errorf("the archive is cut short, or %w", errTooLarge)
		}
		unpacked, err = gzip.NewReader(buffered)
	case strings.HasPrefix(start, "BZh") && strings.HasSuffix(start, "1AY"):
		unpacked, err = bzip2.NewReader(buffered), nil
	case strings.HasPrefix(start, zstdMagic), len(start) > 4 && start[0]>>4 == 5 && start[1:4] == "\x2a\x4d\x18": // or a frame to skip
		unpacked, err = unzstd(buffered)
	case strings.HasPrefix(start, xzMagic):
		unpacked, err = unxz(buffered)
	case raw.size > maxBytes:
		return nil, "", errTooLarge
	default:
		return buffered, "", nil
	}
	if err != nil {
		return nil, "", whyNotUnpacked(err)
	}
	return &meter{r: unpacked, packed: raw}, "", nil
}

// wholeFile gives random access to r, or is nil if r is a stream.
func wholeFile(r io.Reader) *io.SectionReader {
	if held, ok := r.(interface {
		io.ReaderAt
		Size() int64
	}); ok {
		return io.NewSectionReader(held, 0, held.Size())
	}
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			return io.NewSectionReader(f, 0, info.Size())
		}
	}
	return nil
}

// gzipSize is the least that a gzip file unpacks to: its last four bytes hold the size modulo 2³².
func gzipSize(f *io.SectionReader) int64 {
	const bestRatio = 1032 // of deflate; a size beyond it is no size
	var trailer [4]byte
	_, err := f.ReadAt(trailer[:], f.Size()-4)
	if size := int64(binary.LittleEndian.Uint32(trailer[:])); err == nil && size <= bestRatio*f.Size() {
		return size
	}
	return 0
}

func unzip(whole *io.SectionReader, stream io.Reader, o Options) (io.Reader, string, error) {
	if whole == nil {
		data, err := io.ReadAll(io.LimitReader(stream, maxPipedZip+1))
		if err != nil {
			return nil, "", err
		}
		if len(data) > maxPipedZip {
			return nil, "", fmt.Errorf("a zip archive of over %d MiB cannot come through a pipe; name its file", maxPipedZip>>20)
		}
		whole = io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
	}
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil {
		return nil, "", errors.New("the file is a damaged zip archive or Excel workbook; download it again, or save the sheet as CSV")
	}
	f, err := chooseMember(archive.File, o.Member)
	switch {
	case err != nil:
		return nil, "", err
	case f.UncompressedSize64 > maxBytes:
		return nil, "", errTooLarge
	case f.Flags&1 != 0:
		return nil, "", errors.New("the archive has a password; unpack it first")
	}
	unpacked, err := f.Open() // closing it would free nothing but a buffer
	if err != nil {
		return nil, "", errors.New("the archive is damaged, or packed in an unusual way; unpack it first")
	}
	return &meter{r: unpacked, size: int64(f.UncompressedSize64), watch: o.Watch, packed: new(meter)}, f.Name, nil
}

// chooseMember finds the one table in an archive, beside any notes and the litter of macOS.
func chooseMember(all []*zip.File, wanted string) (*zip.File, error) {
	if slices.ContainsFunc(all, func(f *zip.File) bool { return f.Name == "[Content_Types].xml" || f.Name == "mimetype" }) {
		return nil, errors.New("the file is an Excel or other workbook; save the sheet as CSV")
	}
	files := slices.DeleteFunc(slices.Clone(all), func(f *zip.File) bool {
		return f.FileInfo().IsDir() || strings.HasPrefix(path.Base(f.Name), ".")
	})
	for _, part := range []string{".csv", wanted} {
		lacks := func(f *zip.File) bool { return !strings.Contains(strings.ToLower(path.Base(f.Name)), part) }
		if having := slices.DeleteFunc(slices.Clone(files), lacks); len(having) > 0 {
			files = having
		}
	}
	switch len(files) {
	case 0:
		return nil, errors.New("the archive is empty")
	case 1:
		return files[0], nil
	}
	return nil, fmt.Errorf("the archive holds %d files, such as %s and %s; unpack it and name one",
		len(files), text.Quote(files[0].Name), text.Quote(files[1].Name))
}

// meter counts the bytes that pass. It fails at the limit, where io.LimitReader would pass a cut
// file off as a whole one.
type meter struct {
	r          io.Reader
	read, size int64                        // the size is 0 if unknown
	watch      func(fraction float64) error // may be nil
	packed     *meter                       // of the archive, if r unpacks one
	failure    error                        // what stopped it, other than the end
}

func (m *meter) Read(p []byte) (int, error) {
	if m.failure != nil {
		return 0, m.failure
	}
	n, err := m.r.Read(p)
	m.read += int64(n)
	switch {
	case m.read > maxBytes:
		m.failure = errTooLarge
	case err == nil && m.watch != nil:
		m.failure = m.watch(float64(min(m.read, m.size)) / float64(max(1, m.size)))
	case err == nil || errors.Is(err, io.EOF):
		return n, err
	case m.packed != nil && m.packed.failure == nil:
		m.failure = whyNotUnpacked(err)
	default:
		m.failure = err
	}
	return n, m.failure
}
