package text

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"unicode"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/therootcompany/xz"

	"github.com/tricert/tricert/internal/base/english"
)

const (
	stretch = 16 << 20 // of text, over which the expansion is judged
	// DefaultExpansion is how many times larger than its file a graph may be.
	DefaultExpansion = 200
	maxWindow        = 128 << 20 // of zstd, as in its own decoder, and of xz
)

type compression struct {
	name, extension string
	magic           func(head []byte) bool
	open            func(io.Reader) (io.Reader, error) // nil for an archive
}

var compressions = []compression{
	{"gzip", ".gz", Prefix("\x1f\x8b"), func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) }},
	{"bzip2", ".bz2", isBzip2, func(r io.Reader) (io.Reader, error) { return bzip2.NewReader(r), nil }},
	{"zstd", ".zst", isZstd, func(r io.Reader) (io.Reader, error) {
		// With a concurrency of one the decoder starts no goroutine, and so
		// needs no closing.
		return zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
	}},
	{"xz", ".xz", Prefix("\xfd7zXZ\x00"), func(r io.Reader) (io.Reader, error) { return xz.NewReader(r, maxWindow) }},
	{"zip", ".zip", Prefix("PK\x03\x04"), nil},
	{"7z", ".7z", Prefix("7z\xbc\xaf\x27\x1c"), nil},
	{"rar", ".rar", Prefix("Rar!\x1a\x07"), nil},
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
	s := &Source{Name: name, Extension: Extension(name), encoding: encoding, size: -1, MaxLine: ShortLine, stored: &storedFile{r: r}}
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
			s.size, s.stored.size, s.stored.at = info.Size(), info.Size(), f
		} else {
			widenPipe(f)
		}
	}
	s.r = s.stored
	if err := s.unpack(int64(cmp.Or(maxExpansion, DefaultExpansion))); err != nil {
		return nil, err
	}
	return s, s.decode()
}

// Extension returns the ending of a file's name in lower case, without its dot
// and without any that stands for a compression.
func Extension(name string) string {
	name = strings.ToLower(name)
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
		var r io.Reader
		var err error
		switch {
		case c.open == nil && c.name != "zip":
			return s.Errorf("the file is a %s archive; unpack it first", c.name)
		case layer > 0:
			return s.Errorf("the file is compressed twice; unpack it first")
		case c.open == nil:
			r, err = s.openZip()
		default:
			r, err = c.open(s.detach())
		}
		if err != nil {
			return s.Errorf("%v", c.damaged(err))
		}
		s.r = &unpacker{c: c, r: r, stored: s.stored, ratio: ratio}
	}
}

// openZip returns the one file of a zip archive that is not a by-product.
func (s *Source) openZip() (io.Reader, error) {
	rest, size := s.detach(), s.stored.size
	if s.stored.at == nil { // the list of contents is at the end
		data, err := io.ReadAll(rest)
		if err != nil {
			return nil, err
		}
		s.stored.at, size = bytes.NewReader(data), int64(len(data))
	}
	archive, err := zip.NewReader(s.stored, size)
	if archive == nil {
		return nil, fmt.Errorf("%w; it may be cut short", err)
	}
	member, err := s.pickMember(archive.File)
	if err != nil {
		return nil, err
	}
	s.Extension = Extension(member.Name)
	s.stored.read.Store(0)
	return member.Open()
}

// pickMember returns the member of an archive that holds the graph. What it passes over is
// named in a note, unless that is plainly a readme or a licence.
func (s *Source) pickMember(members []*zip.File) (*zip.File, error) {
	var candidates []*zip.File
	var passedOver []string
	for _, f := range members {
		name := strings.ToLower(path.Base(f.Name))
		extension := path.Ext(name)
		stem := strings.TrimSuffix(name, extension)
		firstWord := stem[:strings.IndexFunc(stem+".", func(r rune) bool { return !unicode.IsLetter(r) })]
		isNotice := slices.Contains(noticeNames, firstWord) && slices.Contains(noticeExtensions, extension)
		switch {
		case name == "[content_types].xml" || name == "mimetype":
			return nil, errors.New("it is a spreadsheet or another office document; save the table as CSV")
		case f.FileInfo().IsDir(), strings.HasPrefix(name, "."), isNotice && firstWord == stem:
		case isNotice, slices.Contains(companionExtensions, extension):
			passedOver = append(passedOver, Show(f.Name))
		default:
			candidates = append(candidates, f)
		}
	}
	if len(candidates) != 1 {
		var names []string
		for _, f := range candidates {
			names = append(names, Show(f.Name))
		}
		return nil, fmt.Errorf("it holds %d files that may be a graph and not one (%s); unpack the graph's file first", len(names), someOf(names))
	}
	if passedOver != nil {
		s.Notef("of the archive, %s was read, and not %s", Show(candidates[0].Name), someOf(passedOver))
	}
	return candidates[0], nil
}

// What an archive may hold beside its graph: notices for people, and companions, which are
// Pajek's data on the vertices, and pictures.
var (
	noticeNames         = []string{"readme", "license", "licence", "licenses", "licences", "copying"}
	noticeExtensions    = []string{"", ".txt", ".md", ".rst", ".html", ".htm", ".pdf", ".rtf", ".doc", ".docx"}
	companionExtensions = []string{".clu", ".vec", ".per", ".cls", ".pdf", ".png", ".jpg"}
)

// someOf lists the first few names.
func someOf(names []string) string {
	const most = 5
	if len(names) > most {
		names = append(names[:most:most], "others")
	}
	return cmp.Or(english.List(names), "none")
}

func (c *compression) damaged(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) || errors.Is(err, xz.ErrBuf) {
		return fmt.Errorf("the %s data is cut short", c.name)
	}
	return fmt.Errorf("the %s data cannot be unpacked: %w", c.name, err)
}

// A storedFile counts the bytes that are read of a file, before any unpacking.
type storedFile struct {
	r    io.Reader
	at   io.ReaderAt // nil for a pipe
	size int64       // 0 if unknown
	read atomic.Int64
}

func (f *storedFile) Read(p []byte) (int, error) {
	n, err := f.r.Read(p)
	f.read.Add(int64(n))
	return n, err
}

func (f *storedFile) ReadAt(p []byte, offset int64) (int, error) {
	n, err := f.at.ReadAt(p, offset)
	f.read.Add(int64(n))
	return n, err
}

// Progress returns how many bytes of the file have been read, and its size or 0.
func (s *Source) Progress() (read, size int64) { return s.stored.read.Load(), s.stored.size }

// An unpacker stops a decompression bomb. It judges each stretch of text by
// itself, so that a harmless start earns the rest no credit.
type unpacker struct {
	c      *compression
	r      io.Reader
	stored *storedFile
	ratio  int64
	// n is the text of the current stretch, which began at start in the file.
	n, start int64
}

func (u *unpacker) Read(p []byte) (int, error) {
	n, err := u.r.Read(p[:min(len(p), ShortLine)])
	u.n += int64(n)
	if u.n > stretch {
		end := u.stored.read.Load()
		if u.n/u.ratio > end-u.start {
			return 0, fmt.Errorf("the %s data expands more than %d times; if that is right, raise --max-expansion", u.c.name, u.ratio)
		}
		u.n, u.start = 0, end
	}
	if err != nil && err != io.EOF { //nolint:errorlint // only a bare EOF is a clean end
		err = u.c.damaged(err)
	}
	return n, err
}
