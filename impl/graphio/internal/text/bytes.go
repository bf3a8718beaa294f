package text

import "bytes"

// The formats with a free layout take the text a byte at a time. For them,
// Line is the line being read.

// End stands for the byte after the last.
const End = -1

// Look returns the byte i places ahead, or End.
func (s *Source) Look(i int) int {
	if i < len(s.unread) || i < len(s.Peek(i+1)) {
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
		if c = '\n'; s.Look(0) == '\n' {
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
	if len(token) >= ShortLine {
		s.Fail(s.Errorf("a name or string is longer than the limit of %d MiB", ShortLine>>20))
	}
	return append(token, byte(c))
}

// TooDeep returns the error for nesting beyond MaxDepth.
func (s *Source) TooDeep() error {
	return s.Errorf("the nesting is deeper than the limit of %d", MaxDepth)
}

// A Meter stands between the text and a library's parser. It counts lines, and
// keeps the parser from gathering an endless token.
type Meter struct {
	S     *Source
	Since int // bytes read since the parser last delivered something
	Lines int
}

func (m *Meter) Read(p []byte) (int, error) {
	const piece, most = 1 << 10, 16 << 20
	if m.Since > most {
		m.S.Fail(m.S.ErrorAt(m.S.Line+m.Lines+1, "an element is longer than the limit of %d MiB", most>>20))
	}
	n, err := m.S.Read(p[:min(len(p), piece)])
	m.Since += n
	m.Lines += bytes.Count(p[:n], []byte("\n"))
	return n, err
}

// Unclosed ends the text because what began on the given line has no end.
func (s *Source) Unclosed(what string, line int) {
	s.Fail(s.ErrorAt(line, "a %s opens here and is never closed", what))
}
