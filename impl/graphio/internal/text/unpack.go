package text

import (
	"bytes"
	"cmp"
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
)

const (
	freeExpansion    = 16 << 20
	defaultExpansion = 200
	maxWindow        = 128 << 20 // of zstd, as in its own decoder
)

type compression struct {
	name, extension string
	magic           func(head []byte) bool
	open            func(io.Reader) (io.Reader, error) // nil if only recognised
}

var compressions = []compression{
	{"gzip", ".gz", Prefix("\x1f\x8b"), func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) }},
	{"bzip2", ".bz2", isBzip2, func(r io.Reader) (io.Reader, error) { return bzip2.NewReader(r), nil }},
	{"zstd", ".zst", isZstd, func(r io.Reader) (io.Reader, error) {
		// With a concurrency of one the decoder starts no goroutine, and so
		// needs no closing.
		return zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
	}},
	{"xz", ".xz", Prefix("\xfd7zXZ\x00"), nil},
	{"zip (or a spreadsheet)", ".zip", Prefix("PK\x03\x04"), nil},
	{"tar", ".tar", func(head []byte) bool { return len(head) > 262 && string(head[257:262]) == "ustar" && head[99] == 0 }, nil},
}

// Prefix returns a test for text that begins with magic.
func Prefix(magic string) func([]byte) bool {
	return func(head []byte) bool { return bytes.HasPrefix(head, []byte(magic)) }
}

// isBzip2 looks beyond "BZh", which could begin a name, for the mark of a block
// or of the end.
func isBzip2(head []byte) bool {
	return len(head) >= 10 && Prefix("BZh")(head) && (Prefix("1AY&SY")(head[4:]) || Prefix("\x17rE8P\x90")(head[4:]))
}

// isZstd recognises a frame of data, or the skippable frame that pzstd writes.
func isZstd(head []byte) bool {
	return Prefix("\x28\xb5\x2f\xfd")(head) || len(head) >= 4 && head[0]&0xf0 == 0x50 && Prefix("\x2a\x4d\x18")(head[1:])
}

// Open returns the text of r. The encoding may be "", and maxExpansion 0.
func Open(r io.Reader, name, encoding string, maxExpansion int) (*Source, error) {
	s := &Source{Name: name, encoding: encoding, r: r, size: -1, MaxLine: ShortLine}
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			s.size = info.Size()
		} else {
			widenPipe(f)
		}
	}
	if err := s.unpack(int64(cmp.Or(maxExpansion, defaultExpansion))); err != nil {
		return nil, err
	}
	return s, s.decode()
}

// Extension returns the ending of a file's name in lower case, without its dot
// and without any that stands for a compression.
func Extension(path string) string {
	name := strings.ToLower(filepath.Base(path))
	for _, c := range compressions {
		name = strings.TrimSuffix(name, c.extension)
	}
	return strings.TrimPrefix(filepath.Ext(name), ".")
}

// detach returns a reader of the rest of the text and empties the source, so
// that a filter can be put in between.
func (s *Source) detach() io.Reader {
	var rest io.Reader = bytes.NewReader(s.unread)
	if !s.ended {
		rest = io.MultiReader(rest, s.r)
	}
	s.buf, s.unread, s.ended, s.size = nil, nil, false, -1
	return rest
}

// unpack undoes one layer of compression, if there is one.
func (s *Source) unpack(ratio int64) error {
	for layer := 0; ; layer++ {
		i := slices.IndexFunc(compressions, func(c compression) bool { return c.magic(s.Peek(512)) })
		if i < 0 || s.Failure != nil {
			return s.Failure
		}
		c := &compressions[i]
		switch {
		case c.open == nil:
			return s.Errorf("the file is packed as %s; unpack it first, as only gzip, bzip2 and zstd are read", c.name)
		case layer > 0:
			return s.Errorf("the file is compressed twice; unpack it first")
		}
		packed := &countingReader{r: s.detach()}
		r, err := c.open(packed)
		if err != nil {
			return s.Errorf("%v", c.damaged(err))
		}
		s.r = &unpacker{c: c, r: r, packed: packed, ratio: ratio}
	}
}

func (c *compression) damaged(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return fmt.Errorf("the %s data is cut short", c.name)
	}
	return fmt.Errorf("the %s data cannot be unpacked: %w", c.name, err)
}

type countingReader struct {
	r io.Reader
	n int64
}

func (c *countingReader) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.n += int64(n)
	return n, err
}

// An unpacker stops a decompression bomb.
type unpacker struct {
	c        *compression
	r        io.Reader
	packed   *countingReader
	ratio, n int64
}

func (u *unpacker) Read(p []byte) (int, error) {
	n, err := u.r.Read(p)
	if u.n += int64(n); (u.n-freeExpansion)/u.ratio > u.packed.n {
		return 0, fmt.Errorf("the %s data expands more than %d times; if that is right, raise --max-expansion", u.c.name, u.ratio)
	}
	if err != nil && err != io.EOF { //nolint:errorlint // only a bare EOF is a clean end
		err = u.c.damaged(err)
	}
	return n, err
}
