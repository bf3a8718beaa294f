package text

import (
	"bytes"
	"math"
)

func isDigit(c byte) bool { return c-'0' <= 9 }

// IsBlank reports whether c is a space or a tab.
func IsBlank(c byte) bool { return c == ' ' || c == '\t' }

// CutField returns the first run of bytes that are not blanks, and the rest.
func CutField(line []byte) (field, rest []byte) {
	i := 0
	for i < len(line) && IsBlank(line[i]) {
		i++
	}
	j := i
	for j < len(line) && !IsBlank(line[j]) {
		j++
	}
	return line[i:j], line[j:]
}

// ParseCount returns the value of a string of digits, or the greatest int64 if
// it is greater still.
func ParseCount(field []byte) (n int64, ok bool) {
	for _, c := range field {
		switch {
		case !isDigit(c):
			return 0, false
		case n > (math.MaxInt64-9)/10:
			n = math.MaxInt64
		default:
			n = 10*n + int64(c-'0')
		}
	}
	return n, len(field) > 0
}

// ParseCounts appends the fields of line to counts, and reports whether each
// was a count and they fitted the capacity.
func ParseCounts(counts []int64, line []byte) ([]int64, bool) {
	for field, rest := CutField(line); len(field) > 0; field, rest = CutField(rest) {
		n, ok := ParseCount(field)
		if !ok || len(counts) == cap(counts) {
			return counts, false
		}
		counts = append(counts, n)
	}
	return counts, true
}

// IsPlainNumber reports whether name is a whole number as a program prints it,
// with no sign or leading zero.
func IsPlainNumber[T string | []byte](name T) bool {
	for i := range len(name) {
		if !isDigit(name[i]) {
			return false
		}
	}
	return len(name) == 1 || len(name) > 1 && name[0] != '0'
}

// LooksNumeric reports whether field is a number, date or time in any spelling.
func LooksNumeric(field []byte) bool {
	return bytes.ContainsAny(field, "0123456789") && len(bytes.Trim(field, "0123456789+-.,eE:/% ")) == 0 &&
		field[0] != 'e' && field[0] != 'E'
}

// Vertex parses the number of one of n vertices that are counted from base.
func (s *Source) Vertex(field []byte, n, base int64) (int32, error) {
	v, ok := ParseCount(field)
	switch {
	case len(field) == 0:
		return 0, s.Errorf("a vertex number is missing")
	case !ok:
		return 0, s.Errorf("%s is not a vertex number", Show(field))
	case v < base || v-base >= n:
		return 0, s.Errorf("there is no vertex %d: the header declares %d vertices, counted from %d", v, n, base)
	}
	return int32(v - base), nil
}

// Edge parses the two vertex numbers that begin line, and returns the rest.
func (s *Source) Edge(line []byte, n, base int64) (u, v int32, rest []byte, err error) {
	first, rest := CutField(line)
	second, rest := CutField(rest)
	if u, err = s.Vertex(first, n, base); err == nil {
		v, err = s.Vertex(second, n, base)
	}
	return u, v, rest, err
}

// CheckCount refuses a file that has not as many things as its header declares.
func (s *Source) CheckCount(things string, declared, found int64) error {
	switch {
	case found < declared:
		return s.Errorf("the header declares %d %s, but the file ends after %d; it may be cut short", declared, things, found)
	case found > declared:
		return s.Errorf("the header declares %d %s, but the file has more", declared, things)
	}
	return nil
}

// NoteUnfinished warns of the one kind of truncation that counts cannot show.
func (s *Source) NoteUnfinished() {
	if s.unfinished {
		s.Notef("the last line has no line end; if the file was cut short, its last number is wrong")
	}
}
