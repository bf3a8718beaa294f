// Package text unpacks and decodes a file, and serves it by lines, fields or bytes.
package text

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strconv"
)

// No array is sized by what a header claims, beyond a small multiple of the
// text seen. These limits bound the rest; docs/formats.md states them.
const (
	headSize  = 64 << 10 // how much text detection looks at, at least
	ShortLine = 1 << 20  // a line that holds one edge, and any token
	LongLine  = 1 << 30  // a line that holds a whole graph or neighbourhood
	MaxDepth  = 100      // of nested lists, elements and subgraphs
)

// A Source is the text of a file, unpacked and decoded, with a place in it.
//
// When reading fails the text seems to end there, and Failure says why. Parsers
// need not look: Reader.Next reports it in place of whatever they conclude.
type Source struct {
	Name      string
	Extension string // of the file, or of the one inside a zip archive
	encoding  string // as the user named it
	Notes     []string

	stored  *storedFile
	r       io.Reader
	size    int64 // of the text, or -1 if unknown
	buf     []byte
	unread  []byte // the tail of buf
	ended   bool   // whether r has no more to give
	Failure error

	Line       int  // the number of the line read last, or being read
	MaxLine    int  // the longest line allowed
	unfinished bool // whether the last line had no line end
}

// Of returns a Source of text that is at hand and needs no decoding.
func Of(text []byte) *Source {
	return &Source{unread: text, ended: true, MaxLine: LongLine}
}

// fill reads more text, keeping what is unread. It reports whether there was
// any.
func (s *Source) fill() bool {
	if s.ended {
		return false
	}
	kept := len(s.unread)
	if kept >= len(s.buf) {
		s.buf = make([]byte, max(2*int64(kept), 512))
	}
	if kept > 0 && &s.buf[0] != &s.unread[0] {
		copy(s.buf, s.unread)
	}
	n := s.readRaw(s.buf[kept:], 1)
	s.unread = s.buf[:kept+n]
	return n > 0
}

// readRaw reads at least atLeast bytes from beyond the buffer, or all there is.
func (s *Source) readRaw(p []byte, atLeast int) (n int) {
	for n < atLeast && !s.ended {
		k, err := s.r.Read(p[n:])
		n += k
		s.ended = err != nil
		if s.ended && !errors.Is(err, io.EOF) {
			s.Failure = s.Errorf("%v", WithoutPath(err))
		}
	}
	return n
}

// Peek returns the unread text, at least n bytes of it unless it is shorter.
func (s *Source) Peek(n int) []byte {
	for len(s.unread) < n && !s.ended {
		s.fill()
	}
	return s.unread
}

// Start returns the first 64 KiB of the unread text, wherever that ends. Like Head, it does
// not depend on how a pipe delivers the text.
func (s *Source) Start() []byte {
	start := s.Peek(headSize)
	return start[:min(len(start), headSize)]
}

// Head returns the first lines of the unread text, and whether that is all of it. They
// are 64 KiB, or more if that takes in too few rows to show what they have in common: the
// rows may be very wide, or lie below many comments. Only a line that is too long for a
// table is cut.
func (s *Source) Head() (head []byte, whole bool) {
	const (
		enoughRows = 8
		mostBytes  = 8 << 20
	)
	for size := headSize; ; size *= 2 {
		head = s.Peek(size + 1)
		if len(head) <= size {
			return head, true
		}
		end := bytes.LastIndexAny(head[:size], "\r\n") + 1
		if size-end >= ShortLine {
			return head[:cmp.Or(end, headSize)], false
		}
		if size >= mostBytes || hasRows(head[:end], enoughRows) {
			return head[:end], false
		}
	}
}

// hasRows reports whether text has n lines that are neither blank nor comments, in the
// manner of tables or of DIMACS.
func hasRows(text []byte, n int) bool {
	for s := Of(text); n > 0; {
		line, ok := s.NextContent("#%")
		if !ok {
			return false
		}
		if first, _ := CutField(line); string(first) != "c" {
			n--
		}
	}
	return true
}

// lineEnd returns the place of the first CR or LF, or else the length of text.
func lineEnd(text []byte) int {
	const stride = 256 // bounds the search for an LF in a text of CRs
	for at := 0; at < len(text); at += stride {
		piece := text[at:min(at+stride, len(text))]
		end := bytes.IndexByte(piece, '\n')
		if end >= 0 {
			piece = piece[:end]
		}
		if cr := bytes.IndexByte(piece, '\r'); cr >= 0 {
			return at + cr
		} else if end >= 0 {
			return at + end
		}
	}
	return len(text)
}

// NextLine returns the next line without its end. It is valid until the source
// is next used.
func (s *Source) NextLine() ([]byte, bool) {
	i := lineEnd(s.unread)
	// A CR that is last in the buffer may be half of a CRLF.
	for i <= s.MaxLine && (i == len(s.unread) || i+1 == len(s.unread) && s.unread[i] == '\r') && s.fill() {
		i += lineEnd(s.unread[i:])
	}
	if len(s.unread) == 0 || i == len(s.unread) && s.Failure != nil {
		return nil, false
	}
	s.Line++
	if i > s.MaxLine {
		s.Fail(s.Errorf("the line is longer than the limit of %d MiB", s.MaxLine>>20))
		return nil, false
	}
	line, rest := s.unread[:i], s.unread[i:]
	switch {
	case len(rest) == 0:
		s.unfinished, s.unread = true, rest
	case len(rest) > 1 && rest[0] == '\r' && rest[1] == '\n':
		s.unread = rest[2:]
	default:
		s.unread = rest[1:]
	}
	return line, true
}

// NextContent returns the next line, trimmed, that is not blank and does not
// begin with one of the bytes of comment.
func (s *Source) NextContent(comment string) ([]byte, bool) {
	for {
		line, ok := s.NextLine()
		if !ok {
			return nil, false
		}
		line = bytes.TrimSpace(line)
		if len(line) > 0 && !bytes.ContainsAny(line[:1], comment) {
			return line, true
		}
	}
}

// Fail ends the text here, for the given reason.
func (s *Source) Fail(err error) {
	if s.Failure == nil {
		s.Failure = err
	}
	s.unread, s.ended = nil, true
}

// Errorf returns an error at the current line.
func (s *Source) Errorf(format string, args ...any) error {
	return s.ErrorAt(s.Line, format, args...)
}

// ErrorAt returns an error at the given line.
func (s *Source) ErrorAt(line int, format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", s.Name, max(line, 1), fmt.Sprintf(format, args...))
}

// Notef records an assumption, once.
func (s *Source) Notef(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(s.Notes, note) {
		s.Notes = append(s.Notes, note)
	}
}

// Show quotes a piece of the file for a message: short, and safe in a terminal.
func Show[T string | []byte](text T) string {
	const most = 60
	if len(text) > most {
		return strconv.Quote(string(text[:most])) + "..."
	}
	return strconv.Quote(string(text))
}

// FirstLines returns what up to n calls of NextContent give for text.
func FirstLines(text []byte, n int, comment string) (lines [][]byte) {
	s := Of(text)
	for line, ok := s.NextContent(comment); ok && len(lines) < n; line, ok = s.NextContent(comment) {
		lines = append(lines, line)
	}
	return lines
}

// WithoutPath drops from an error the name of the file, which messages give once.
func WithoutPath(err error) error {
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return inner.Err
	}
	return err
}

// NextLineStart returns the next line, or only its start if it is long.
func (s *Source) NextLineStart() ([]byte, bool) {
	const most = 64 << 10
	text := s.Peek(most)
	if len(text) < most || lineEnd(text[:most]) < most {
		return s.NextLine()
	}
	start := slices.Clone(text[:most])
	for s.unread = s.unread[lineEnd(s.unread):]; len(s.unread) == 0 && s.fill(); {
		s.unread = s.unread[lineEnd(s.unread):]
	}
	if _, ok := s.NextLine(); !ok {
		s.Line++
	}
	return start, true
}
