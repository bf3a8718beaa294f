package question

import (
	"bytes"
	"fmt"
	"strconv"
)

// A scanner splits the output of a program into words. It keeps its first error,
// and from then on returns values that are harmless.
type scanner struct {
	rest []byte
	err  error
	// wrong is the first mistake in an output that is well-formed so far.
	wrong *Difference
}

// newScanner takes a last line "end" as the end.
func newScanner(output []byte) *scanner {
	output = bytes.TrimSpace(output)
	if lastLine := bytes.LastIndexByte(output, '\n') + 1; string(output[lastLine:]) == "end" {
		output = output[:lastLine]
	}
	return &scanner{rest: output}
}

func (s *scanner) failf(format string, args ...any) {
	if s.err == nil {
		s.rest, s.err = nil, fmt.Errorf(format, args...)
	}
}

// wrongf notes that the answer cannot be right, whatever the right one is.
func (s *scanner) wrongf(kind, format string, args ...any) {
	if s.wrong == nil {
		s.wrong = &Difference{Kind: kind, Detail: fmt.Sprintf(format, args...)}
	}
}

// count returns the length of a list. Any is well-formed that the output has room for.
func (s *scanner) count(name string) int {
	word := s.word()
	count, err := strconv.Atoi(string(word))
	switch {
	case err != nil || count < 0:
		s.misplaced(word, name)
	case count > len(s.rest):
		s.failf("%s is %d, and the output ends before that many", name, count)
	default:
		return count
	}
	return 0
}

// misplaced fails because word is not what was expected.
func (s *scanner) misplaced(word []byte, expected string) {
	if len(word) == 0 {
		s.failf("the output ends where %s should be", expected)
	}
	s.failf("%.40q stands where %s should be", word, expected)
}

// word returns the next word, which is empty at the end.
func (s *scanner) word() []byte {
	isSpace := func(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }
	start := 0
	for start < len(s.rest) && isSpace(s.rest[start]) {
		start++
	}
	end := start
	for end < len(s.rest) && !isSpace(s.rest[end]) {
		end++
	}
	word := s.rest[start:end]
	s.rest = s.rest[end:]
	return word
}

// number returns the next word as a number from low to high, or else 0. An error
// calls it by the given name.
func (s *scanner) number(name string, low, high int) int {
	if s.err != nil {
		return 0
	}
	word := s.word()
	if x, err := strconv.Atoi(string(word)); err == nil && low <= x && x <= high {
		return x
	}
	if len(word) > 0 {
		name = fmt.Sprintf("%s from %d to %d", name, low, high)
	}
	s.misplaced(word, name)
	return 0
}

// vertices reads count of the n vertices.
func (s *scanner) vertices(count, n int) []int32 {
	list := make([]int32, count)
	for i := range list {
		list[i] = int32(s.number("a vertex", 0, n-1))
	}
	return list
}

// labels reads a word for each of count things. Equal words get the number of the first
// thing that has them.
func (s *scanner) labels(count int, thing string) (labels []int32) {
	first := map[string]int32{}
	for i := range int32(count) {
		word := s.word()
		if len(word) == 0 {
			s.misplaced(word, fmt.Sprint("the label of ", thing, " ", i))
			break
		}
		if _, seen := first[string(word)]; !seen {
			first[string(word)] = i
		}
		labels = append(labels, first[string(word)])
	}
	return labels
}

// end returns the first error, which may be that a word is left. If the output is
// well-formed, it returns any mistake, as a [*Difference].
func (s *scanner) end() error {
	if word := s.word(); len(word) > 0 {
		s.failf("%.40q follows the answer", word)
	}
	if s.err == nil && s.wrong != nil {
		return s.wrong
	}
	return s.err
}

// appendLine appends a line of numbers.
func appendLine(text []byte, numbers []int32) []byte {
	for i, x := range numbers {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(x), 10)
	}
	return append(text, '\n')
}

// someVertices names a set of vertices, or the start of a long one.
func someVertices(set []int32) string {
	const shown = 12
	if len(set) > shown {
		return fmt.Sprintf("%v and %d more vertices", set[:shown], len(set)-shown)
	}
	return fmt.Sprint(set)
}
