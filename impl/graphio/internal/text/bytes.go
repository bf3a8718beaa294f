package text

import (
	"encoding/binary"
	"math/bits"
	"strings"
)

// The formats with a free layout take the text a byte at a time. For them,
// Line is the line being read.

// End stands for the byte after the last.
const End = -1

// Look returns the byte i places ahead, or End.
func (s *Source) Look(i int) int {
	if i < len(s.unread) {
		return int(s.unread[i])
	}
	return s.lookFurther(i)
}

func (s *Source) lookFurther(i int) int {
	if i < len(s.Peek(i+1)) {
		return int(s.unread[i])
	}
	return End
}

// Take consumes the next byte and returns it, or End. It returns '\n'
// for each kind of line end.
func (s *Source) Take() int {
	c := s.Look(0)
	if c == End {
		return c
	}
	s.unread = s.unread[1:]
	if c == '\r' {
		c = '\n'
		if s.Look(0) == '\n' {
			s.unread = s.unread[1:]
		}
	}
	if c == '\n' {
		s.Line++
	}
	return c
}

// SkipLine consumes the rest of the line.
func (s *Source) SkipLine() {
	for c := 0; c != '\n' && c != End; {
		c = s.Take()
	}
}

// IsSpace reports whether c is white space.
func IsSpace(c int) bool { return c == ' ' || c >= '\t' && c <= '\r' }

// Grow appends c to a token, and ends the text if that makes it too long.
func (s *Source) Grow(token []byte, c int) []byte {
	if len(token) >= s.MaxLine {
		s.tooLong()
	}
	return append(token, byte(c))
}

// TooDeep returns the error for nesting beyond MaxDepth.
func (s *Source) TooDeep() error {
	return s.Errorf("the nesting is deeper than the limit of %d", MaxDepth)
}

// Unclosed ends the text because what began on the given line has no end.
func (s *Source) Unclosed(what string, line int) {
	s.Fail(s.ErrorAt(line, "a %s opens here and is never closed", what))
}

// Skip consumes n bytes that have been looked at. It counts no lines.
func (s *Source) Skip(n int) { s.unread = s.unread[n:] }

// SkipSpace consumes white space, and returns the byte after it, or End.
func (s *Source) SkipSpace() int {
	i, lines := Spaces(s.unread)
	if i > 0 {
		s.Line, s.unread = s.Line+lines, s.unread[i:]
	}
	if len(s.unread) > 0 && s.unread[0] > ' ' {
		return int(s.unread[0])
	}
	for IsSpace(s.Look(0)) {
		s.Take()
	}
	return s.Look(0)
}

// Accept consumes white space, and then c if that is next.
func (s *Source) Accept(c byte) bool {
	rest := s.unread
	if i, lines := Spaces(rest); i < len(rest) && rest[i] == c {
		s.Line, s.unread = s.Line+lines, rest[i+1:]
		return true
	}
	if s.SkipSpace() != int(c) {
		return false
	}
	s.Skip(1)
	return true
}

// Quoted consumes white space and a run of a class in double quotes, and returns
// the run, or else nil. It finds only what lies whole in the buffer.
func (s *Source) Quoted(class *Class) []byte {
	rest := s.unread
	start, lines := Spaces(rest)
	if start == len(rest) || rest[start] != '"' {
		return nil
	}
	end := class.Run(rest, start+1)
	if end == len(rest) || rest[end] != '"' || end > s.MaxLine {
		return nil
	}
	s.Line, s.unread = s.Line+lines, rest[end+1:]
	return rest[start+1 : end]
}

// Spaces returns the length of the common white space that begins text, and the
// number of line ends in it.
func Spaces(text []byte) (i, lines int) {
	for ; i < len(text) && text[i] <= ' '; i++ {
		if c := text[i]; c == '\n' {
			lines++
		} else if c != ' ' && c != '\t' && (c != '\r' || i+1 == len(text) || text[i+1] != '\n') {
			break
		}
	}
	return i, lines
}

// A Class is a set of bytes.
type Class [256]bool

// ClassOf returns the bytes that in accepts.
func ClassOf(in func(c byte) bool) *Class {
	class := new(Class)
	for c := range class {
		class[c] = in(byte(c))
	}
	return class
}

// AllBut returns the bytes that are not in the string.
func AllBut(excluded string) *Class {
	return ClassOf(func(c byte) bool { return strings.IndexByte(excluded, c) < 0 })
}

// Run returns the place of the first byte of text from i on that is not in the class.
func (class *Class) Run(text []byte, i int) int {
	for uint(i) < uint(len(text)) && class[text[i]] {
		i++
	}
	return i
}

// WordEnd returns the place of the first byte of text from i on that is a blank, a
// control character or not ASCII. It takes eight bytes at a time, and so may stop
// at any of the last seven.
func WordEnd(text []byte, i int) int {
	for ; i+8 <= len(text); i += 8 {
		x := binary.LittleEndian.Uint64(text[i:])
		if others := (x | (x + lowBits) | (x - '!'*lowBits)) & highBits; others != 0 {
			return i + bits.TrailingZeros64(others)/8
		}
	}
	return i
}

// Span consumes and returns the bytes up to the first that is not in the class,
// which must hold no line end. They are valid until that byte is passed.
func (s *Source) Span(class *Class) []byte {
	i := class.Run(s.unread, 0)
	for i == len(s.unread) && i <= s.MaxLine && s.fill() {
		i = class.Run(s.unread, i)
	}
	if i > s.MaxLine {
		s.tooLong()
		return nil
	}
	span := s.unread[:i]
	s.unread = s.unread[i:]
	return span
}

// SpanLines appends to token the spans of a class and the line ends between them.
func (s *Source) SpanLines(token []byte, class *Class) []byte {
	for {
		token = append(token, s.Span(class)...)
		if c := s.Look(0); c != '\n' && c != '\r' {
			return token
		}
		token = s.Grow(token, s.Take())
	}
}

func (s *Source) tooLong() {
	s.Failf("a name or string is longer than the limit of %d MiB", s.MaxLine>>20)
}

// Failf ends the text with an error at the current line.
func (s *Source) Failf(format string, args ...any) {
	err := s.Failure
	if err == nil { // only the first counts, and each open bracket may fail after it
		err = s.Errorf(format, args...)
	}
	s.Fail(err)
}
