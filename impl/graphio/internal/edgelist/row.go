package edgelist

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// blanks is the delimiter that stands for any run of spaces and tabs.
const blanks = ' '

// A rowReader splits the lines of an edge list into fields. A field in double
// quotes may hold anything, with "" for a quote, as in RFC 4180.
type rowReader struct {
	s         *text.Source
	delimiter byte

	line    int      // where the row begins
	raw     []byte   // its first line, if it has only one
	comment bool     // whether it is a comment; fields then come from after the mark
	quoted  bool     // whether its first field is in quotes
	fields  [][]byte // without the empty ones at the end
	text    []byte   // holds the fields
}

// next reads the next row that is not empty, or returns io.EOF.
func (r *rowReader) next() error {
	for {
		line, ok := r.s.NextLine()
		if !ok {
			return io.EOF
		}
		// Joined files have a mark in the middle, and DOS files end in Ctrl-Z.
		line = bytes.TrimSuffix(bytes.TrimPrefix(line, []byte(text.ByteOrderMark)), []byte("\x1a"))
		r.line, r.raw, r.fields, r.text = r.s.Line, line, r.fields[:0], r.text[:0]
		start := r.skipPadding(line)
		r.quoted = len(start) > 0 && start[0] == '"'
		if r.comment = len(start) > 0 && isCommentMark(start[0]); r.comment {
			line = bytes.ReplaceAll(start[1:], []byte(`"`), nil)
		}
		if err := r.split(line); err != nil {
			return err
		}
		if len(r.fields) > 0 || r.comment {
			return nil
		}
	}
}

func isCommentMark(c byte) bool { return c == '#' || c == '%' }

func (r *rowReader) separates(c byte) bool {
	return c == r.delimiter || c == '\t' && r.delimiter == blanks
}

func (r *rowReader) skipPadding(line []byte) []byte {
	for len(line) > 0 && text.IsBlank(line[0]) && (line[0] != r.delimiter || r.delimiter == blanks) {
		line = line[1:]
	}
	return line
}

func (r *rowReader) split(line []byte) (err error) {
	for line = r.skipPadding(line); len(line) > 0; line = r.skipPadding(line[1:]) {
		start := len(r.text)
		switch {
		case r.delimiter == blanks && len(r.fields) >= 2 && (line[0] == '{' || line[0] == '#'):
			return nil // the attributes that networkx writes, or a comment
		case line[0] == '"':
			if line, err = r.unquote(line[1:]); err != nil {
				return err
			}
		default:
			i := 0
			for i < len(line) && !r.separates(line[i]) {
				i++
			}
			r.text, line = append(r.text, bytes.TrimSpace(line[:i])...), line[i:]
		}
		if r.fields = append(r.fields, r.text[start:]); len(line) == 0 {
			break
		}
	}
	for len(r.fields) > 0 && len(r.fields[len(r.fields)-1]) == 0 {
		r.fields = r.fields[:len(r.fields)-1]
	}
	return nil
}

// unquote appends to r.text the field that begins after an opening quote, and
// returns the line from the next delimiter on.
func (r *rowReader) unquote(line []byte) ([]byte, error) {
	for {
		inside, rest, closed := bytes.Cut(line, []byte(`"`))
		r.text = append(r.text, inside...)
		switch {
		case !closed:
			var ok bool
			if line, ok = r.s.NextLine(); !ok || len(r.text) > text.ShortLine {
				return nil, r.s.ErrorAt(r.line, "a quote opens here and is never closed")
			}
			r.text, r.raw = append(r.text, '\n'), nil
		case len(rest) > 0 && rest[0] == '"':
			r.text, line = append(r.text, '"'), rest[1:]
		default:
			if r.delimiter != blanks {
				rest = r.skipPadding(rest)
			}
			if len(rest) > 0 && !r.separates(rest[0]) {
				return nil, r.s.Errorf(`%s follows a closing quote; inside quotes, a quote is written ""`, text.Show(rest))
			}
			return rest, nil
		}
	}
}

// A sampleRow is a row from the head of the file.
type sampleRow struct {
	line    int
	comment bool
	quoted  bool // its first field is in quotes, so that any quote in it is text
	fields  []string
}

// cell returns the field in a column, or "".
func (r sampleRow) cell(column int) string {
	if column < len(r.fields) {
		return r.fields[column]
	}
	return ""
}

func (r sampleRow) filled() int {
	return len(slices.DeleteFunc(slices.Clone(r.fields), func(f string) bool { return f == "" }))
}

// sample splits the head of the text without consuming it. A row that does not
// split has no fields. It also returns the comment just above the first row.
func sample(s *text.Source, delimiter byte) (rows []sampleRow, comment sampleRow) {
	const enough = 200
	head, _ := s.Head()
	r := rowReader{s: text.Of(head), delimiter: delimiter}
	r.s.Line = s.Line
	for len(rows) < enough && len(r.s.Peek(1)) > 0 {
		err := r.next()
		row := sampleRow{line: r.line, comment: r.comment, quoted: r.quoted}
		for _, field := range r.fields {
			if err == nil {
				row.fields = append(row.fields, string(field))
			}
		}
		switch {
		case err == io.EOF: //nolint:errorlint // never wrapped
		case !row.comment:
			rows = append(rows, row)
		case len(rows) == 0:
			comment = row
		}
	}
	return rows, comment
}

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
