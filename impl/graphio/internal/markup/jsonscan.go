package markup

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A jsonScanner reads JSON as it streams by. Unlike encoding/json it takes the
// NaN and Infinity that Python writes, and allocates nothing for a plain value.
// An error ends the text, and with it every object and array.
type jsonScanner struct {
	s     *text.Source
	key   []byte
	depth int
}

var (
	inJSONString = text.ClassOf(func(c byte) bool { return c >= ' ' && c != '"' && c != '\\' })
	inJSONWord   = text.ClassOf(func(c byte) bool { return c > ' ' && !strings.ContainsRune(`{}[]",:`, rune(c)) })
)

func (j *jsonScanner) unexpected(wanted string) {
	if j.s.Look(0) == text.End {
		j.s.Failf("the JSON ends early; it may be cut short")
	}
	j.s.Failf("the JSON of a graph has %s here, not %s", wanted, text.Show(j.s.Peek(1)[:min(1, len(j.s.Peek(1)))]))
}

// beginObject moves to the value of the first member, if there is one.
func (j *jsonScanner) beginObject() bool {
	if !j.s.Accept('{') {
		j.unexpected("an object")
		return false
	}
	return !j.s.Accept('}') && j.readKey()
}

// nextMember moves to the value of the next member, or else ends the object.
func (j *jsonScanner) nextMember() bool { return j.more('}') && j.readKey() }

func (j *jsonScanner) readKey() bool {
	var ok bool
	j.key, ok = j.appendString(j.key[:0])
	if !ok {
		j.unexpected("a key")
	} else if !j.s.Accept(':') {
		j.unexpected("a colon")
	}
	return j.s.Failure == nil
}

// beginArray moves to the first element, if there is one.
func (j *jsonScanner) beginArray() bool {
	if !j.s.Accept('[') {
		j.unexpected("an array")
		return false
	}
	return !j.s.Accept(']')
}

// more consumes a comma, or else the closing bracket.
func (j *jsonScanner) more(closing byte) bool {
	if j.s.Accept(',') {
		return true
	} else if !j.s.Accept(closing) {
		j.unexpected("a comma or " + string(rune(closing)))
	}
	return false
}

// appendString appends the contents of a string, and reports whether one is next.
func (j *jsonScanner) appendString(dst []byte) ([]byte, bool) {
	if plain := j.s.Quoted(inJSONString); plain != nil {
		return append(dst, plain...), true
	} else if !j.s.Accept('"') {
		return dst, false
	}
	return append(dst, j.restOfString()...), true
}

func (j *jsonScanner) restOfString() string {
	s := j.s
	quoted := append([]byte{'"'}, s.Span(inJSONString)...)
	for s.Look(0) == '\\' {
		quoted = append(s.Grow(s.Grow(quoted, s.Take()), s.Take()), s.Span(inJSONString)...)
	}
	var contents string
	if s.Look(0) != '"' {
		j.unexpected("the end of a string")
	} else if err := json.Unmarshal(s.Legacy(append(quoted, byte(s.Take()))), &contents); err != nil {
		s.Failf("the JSON is not well formed: %v", err)
	}
	return contents
}

// appendValue appends the contents of a string, or else the value as compact JSON.
// It reports whether it was a string.
func (j *jsonScanner) appendValue(dst []byte) ([]byte, bool) {
	if dst, ok := j.appendString(dst); ok {
		return dst, true
	} else if c := j.s.Look(0); c >= '0' && c <= '9' {
		return append(dst, j.word()...), false
	}
	return j.compact(dst, j.s.MaxLine), false
}

// isLiteral reads a value, and reports whether it is the given one.
func (j *jsonScanner) isLiteral(literal string) bool {
	return string(j.compact(nil, j.s.MaxLine)) == literal
}

// skip passes over a value, using the room in scratch.
func (j *jsonScanner) skip(scratch []byte) []byte { return j.compact(scratch[:0], 0) }

// compact appends the next value to dst, or some of it if dst grows beyond most.
func (j *jsonScanner) compact(dst []byte, most int) []byte {
	const maxDepth = 10_000
	if len(dst) > most {
		dst = dst[:0]
		if most > 0 {
			j.s.Failf("a value is longer than the limit of %d MiB", most>>20)
		}
	}
	j.depth++
	if j.depth > maxDepth {
		j.s.Failf("the nesting is deeper than the limit of %d", maxDepth)
	}
	switch j.s.SkipSpace() {
	case '"':
		dst, _ = j.appendString(append(dst, '"'))
		dst = append(dst, '"')
	case '[':
		dst = append(dst, '[')
		for ok := j.beginArray(); ok; ok = j.more(']') {
			dst = append(j.compact(dst, most), ',')
		}
		dst = append(bytes.TrimSuffix(dst, []byte(",")), ']')
	case '{':
		dst = append(dst, '{')
		for ok := j.beginObject(); ok; ok = j.nextMember() {
			dst = append(j.compact(append(append(append(dst, '"'), j.key...), `":`...), most), ',')
		}
		dst = append(bytes.TrimSuffix(dst, []byte(",")), '}')
	default:
		dst = append(dst, j.word()...)
	}
	j.depth--
	return dst
}

var jsonDigits = text.ClassOf(func(c byte) bool { return c >= '0' && c <= '9' })

// isPlainDecimal spares most numbers the library: those without a sign or an exponent.
func isPlainDecimal(word []byte) bool {
	point := jsonDigits.Run(word, 0)
	if point == 0 || point > 1 && word[0] == '0' {
		return false
	}
	return point == len(word) || word[point] == '.' && point+1 < len(word) && jsonDigits.Run(word, point+1) == len(word)
}

// word reads a number or a constant.
func (j *jsonScanner) word() []byte {
	switch word := j.s.Span(inJSONWord); {
	case len(word) == 0:
		j.unexpected("a value")
	case isPlainDecimal(word) || string(word) == "NaN" || string(bytes.TrimPrefix(word, []byte("-"))) == "Infinity" || json.Valid(word):
		return word
	default:
		j.s.Failf("the JSON is not well formed: %s is no value", text.Show(word))
	}
	return nil
}
