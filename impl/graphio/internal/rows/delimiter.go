package rows

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// ParseDelimiter returns the delimiter that d names, a space for any blanks, or zero.
func ParseDelimiter(d string) (byte, error) {
	switch {
	case d == "":
		return 0, nil
	case d == "tab" || d == `\t`:
		return '\t', nil
	case d == "space":
		return ' ', nil
	case len(d) == 1 && d[0] < utf8.RuneSelf && !strings.ContainsAny(d, "\x00\"\r\n0123456789"):
		return d[0], nil
	}
	return 0, fmt.Errorf("--delimiter is tab, space or one ASCII character other than a digit or a quote, not %q", d)
}

// CutSepLine splits off a first line such as "sep=;", by which spreadsheets state the
// delimiter. It returns zero and all of head if there is none.
func CutSepLine(head []byte) (delimiter byte, rest []byte) {
	s := text.Of(head)
	line, _ := s.NextContent("")
	name, isSepLine := bytes.CutPrefix(line, []byte("sep="))
	delimiter, err := ParseDelimiter(string(name))
	if !isSepLine || len(name) != 1 || err != nil {
		return 0, head
	}
	return delimiter, s.Peek(0)
}

// StatedDelimiter consumes any line "sep=;". It returns the delimiter that the options
// state, or else that line, or zero.
func StatedDelimiter(s *format.Source) byte {
	inFile, _ := CutSepLine(s.Start())
	if inFile != 0 {
		s.NextContent("")
	}
	inOptions, _ := ParseDelimiter(s.Options.Delimiter) // package graphio has validated it
	return cmp.Or(inOptions, inFile)
}

// Resolve fills in the options for the delimiter and the header that a reader has found,
// where they were left open. The header may be "" for a format that has none.
func Resolve(s *format.Source, delimiter byte, header string) {
	name := cmp.Or(map[byte]string{'\t': "tab", Blanks: "space"}[delimiter], string(rune(delimiter)))
	s.Options.Delimiter = cmp.Or(s.Options.Delimiter, name)
	s.Options.Header = cmp.Or(s.Options.Header, header)
}

// SkipTo consumes the lines above the given one, and adds them to the option Skip.
func SkipTo(s *format.Source, line int) {
	for more := true; more && s.Line < line-1; {
		_, more = s.NextLine()
	}
	s.Options.Skip = s.Line
}
