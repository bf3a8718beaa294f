// Package rows splits the lines of a table into fields, and joins them again.
//
// rows.go has the Reader and its dialect, and delimiter.go the ways to name a delimiter.
// sample.go keeps the first rows for those who must look before they read, and survey.go tells
// what their columns hold. names.go turns fields into names and back. numbers.go is the fast path for rows of numbers.
package rows

import (
	"bytes"
	"io"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Blanks is the delimiter that stands for any run of spaces and tabs.
const Blanks = ' '

// A Reader splits lines into fields. A field in double quotes may hold anything,
// with "" for a quote, as in RFC 4180. Single quotes do the same within one line, if they
// enclose the whole field. Brackets hold a tuple together.
type Reader struct {
	S         *text.Source
	Delimiter byte

	Line    int      // where the row begins
	Raw     []byte   // its first line, if it has only one
	Comment bool     // whether it is a comment; fields then come from after the mark
	Quoted  bool     // whether its first field is in quotes
	Plain   bool     // whether no field is empty, and each is a name as it stands
	Fields  [][]byte // without the empty ones at the end

	text         []byte // holds the fields
	inPlainField *text.Class
}

// nextPlain reads the next row if it is in the buffer, and has nothing to trim,
// unquote or decode.
func (r *Reader) nextPlain() bool {
	if r.inPlainField == nil {
		r.inPlainField = text.ClassOf(func(c byte) bool {
			return c >= ' ' && c <= '~' && c != r.Delimiter && strings.IndexByte(`"'#%([{`, c) < 0
		})
	}
	buffered, fields := r.S.Peek(0), r.Fields[:0]
	for start := 0; ; {
		end := r.inPlainField.Run(buffered, start)
		if end == start || end+1 >= len(buffered) || end > text.ShortLine || buffered[start] == ' ' || buffered[end-1] == ' ' {
			return false
		}
		fields, start = append(fields, buffered[start:end]), end+1
		switch c := buffered[end]; {
		case r.separates(c):
			continue
		case c == '\r' && buffered[start] == '\n':
			start++
		case c != '\n':
			return false
		}
		r.S.Skip(start)
		r.S.Line++
		r.Line, r.Raw, r.Fields, r.Comment, r.Quoted = r.S.Line, buffered[:end], fields, false, false
		return true
	}
}

// Next reads the next row that is not empty, or returns io.EOF.
func (r *Reader) Next() error {
	r.Plain = r.nextPlain()
	if r.Plain {
		return nil
	}
	for {
		line, ok := r.S.NextLine()
		if !ok {
			return io.EOF
		}
		// Joined files have a mark in the middle, and DOS files end in Ctrl-Z.
		line = bytes.TrimSuffix(bytes.TrimPrefix(line, []byte(text.ByteOrderMark)), []byte("\x1a"))
		r.Line, r.Raw, r.Fields, r.text = r.S.Line, line, r.Fields[:0], r.text[:0]
		start := r.skipPadding(line)
		r.Quoted = len(start) > 0 && start[0] == '"'
		r.Comment = len(start) > 0 && IsCommentMark(start[0])
		if r.Comment {
			line = bytes.ReplaceAll(start[1:], []byte(`"`), nil)
		}
		if err := r.split(line); err != nil {
			return err
		}
		if len(r.Fields) > 0 || r.Comment {
			return nil
		}
	}
}

// IsCommentMark reports whether c begins a comment.
func IsCommentMark(c byte) bool { return c == '#' || c == '%' }

func (r *Reader) separates(c byte) bool {
	return c == r.Delimiter || c == '\t' && r.Delimiter == Blanks
}

func (r *Reader) skipPadding(line []byte) []byte {
	for len(line) > 0 && text.IsBlank(line[0]) && (line[0] != r.Delimiter || r.Delimiter == Blanks) {
		line = line[1:]
	}
	return line
}

func (r *Reader) split(line []byte) (err error) {
	for line = r.skipPadding(line); len(line) > 0; line = r.skipPadding(line[1:]) {
		start := len(r.text)
		switch {
		case r.Delimiter == Blanks && len(r.Fields) >= 2 && (line[0] == '{' || line[0] == '#'):
			return nil // the attributes that networkx writes, or a comment
		case line[0] == '"':
			if line, err = r.unquote(line[1:]); err != nil {
				return err
			}
		default:
			field, rest, ok := r.cutSingleQuoted(line)
			if !ok {
				i := r.fieldEnd(line)
				field, rest = bytes.TrimSpace(line[:i]), line[i:]
			}
			r.text, line = append(r.text, field...), rest
		}
		r.Fields = append(r.Fields, r.text[start:])
		if len(line) == 0 {
			break
		}
	}
	for len(r.Fields) > 0 && len(r.Fields[len(r.Fields)-1]) == 0 {
		r.Fields = r.Fields[:len(r.Fields)-1]
	}
	return nil
}

// cutSingleQuoted splits off a field in single quotes. It reports false for a name that
// merely begins with an apostrophe, as 's-Hertogenbosch does.
func (r *Reader) cutSingleQuoted(line []byte) (field, rest []byte, ok bool) {
	const quote, doubled = "'", "''"
	if line[0] != quote[0] {
		return nil, nil, false
	}
	for rest = line[1:]; ; rest = rest[1:] {
		_, rest, ok = bytes.Cut(rest, []byte(quote))
		if !bytes.HasPrefix(rest, []byte(quote)) {
			break
		}
	}
	quoted := line[:len(line)-len(rest)]
	if r.Delimiter != Blanks {
		rest = r.skipPadding(rest)
	}
	if !ok || len(rest) > 0 && !r.separates(rest[0]) {
		return nil, nil, false
	}
	inside := quoted[1 : len(quoted)-1]
	if text.IsPlainNumber(inside) {
		// Vertices that are numbers come in another order than texts, and stored
		// certificates rely on these being texts.
		return quoted, rest, true
	}
	return bytes.ReplaceAll(inside, []byte(doubled), []byte(quote)), rest, true
}

// fieldEnd returns the place of the first delimiter that is not in a tuple. Split
// at commas, "(0, 0) (0, 1)" does not come apart either.
func (r *Reader) fieldEnd(line []byte) int {
	i := tupleLength(line)
	for i > 0 && i < len(line) && line[i] == ' ' && r.Delimiter != Blanks {
		i += 1 + tupleLength(line[i+1:])
	}
	for i < len(line) && !r.separates(line[i]) {
		i++
	}
	return i
}

// tupleLength returns the length of the brackets that begin text, if they close.
func tupleLength(text []byte) int {
	const longest = 1000
	depth := 0
	for i, c := range text[:min(len(text), longest)] {
		switch c {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
		if depth <= 0 && i == 0 {
			break
		} else if depth == 0 {
			return i + 1
		}
	}
	return 0
}

// unquote appends to r.text the field that begins after an opening quote, and
// returns the line from the next delimiter on.
func (r *Reader) unquote(line []byte) ([]byte, error) {
	for {
		inside, rest, closed := bytes.Cut(line, []byte(`"`))
		r.text = append(r.text, inside...)
		switch {
		case !closed:
			var ok bool
			line, ok = r.S.NextLine()
			if !ok || len(r.text) > text.ShortLine {
				return nil, r.S.ErrorAt(r.Line, "a quote opens here and is never closed")
			}
			r.text, r.Raw = append(r.text, '\n'), nil
		case len(rest) > 0 && rest[0] == '"':
			r.text, line = append(r.text, '"'), rest[1:]
		default:
			if r.Delimiter != Blanks {
				rest = r.skipPadding(rest)
			}
			if len(rest) > 0 && !r.separates(rest[0]) {
				return nil, r.S.Errorf(`%s follows a closing quote; inside quotes, a quote is written ""`, text.Show(rest))
			}
			return rest, nil
		}
	}
}
