package numbered

import (
	"bufio"
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// MatrixMarket is from NIST. Its matrix is read here as an adjacency matrix: a
// banner, a line of sizes, and either entries "row column value" counted from 1
// or all values column by column.
var MatrixMarket = &format.Format{
	Name:       "matrix-market",
	Aliases:    []string{"mtx", "matrixmarket", "mm"},
	Extensions: []string{"mtx", "mm"},
	Signed: func(head []byte) bool {
		lines := text.FirstLines(head, 1, "")
		return len(lines) == 1 && isBanner(lines[0])
	},
	Resembles: resemblesMatrixMarket,
	Read:      readMatrixMarket,
	Weights:   true,
	Arcs:      true,
	Write:     writeMatrixMarket,
}

// isBanner accepts any number of percent signs, as some collections have one.
func isBanner(line []byte) bool {
	word, _ := text.CutField(bytes.TrimLeft(line, "%"))
	return len(line) > 0 && line[0] == '%' && bytes.EqualFold(word, []byte("MatrixMarket"))
}

// resemblesMatrixMarket accepts a line "n n m" above pairs of numbers up to n.
func resemblesMatrixMarket(head []byte, _ bool) bool {
	lines := text.FirstLines(head, 100, "%")
	if len(lines) < 2 {
		return false
	}
	sizes, ok := text.ParseCounts(make([]int64, 0, 3), lines[0])
	return ok && len(sizes) == 3 && sizes[0] == sizes[1] && !slices.ContainsFunc(lines[1:], func(line []byte) bool {
		pair, ok := text.ParseCounts(make([]int64, 0, 2), line)
		return !ok || len(pair) != 2 || slices.Min(pair) < 1 || slices.Max(pair) > sizes[0]
	})
}

// anyValues stands for the number of values in a file without a banner.
const anyValues = -1

type matrix struct {
	*format.Source
	n, entries int64
	array      bool
	values     int // in each entry, or anyValues
	symmetry   string
}

func readMatrixMarket(s *format.Source) (format.Input, error) {
	m := matrix{Source: s}
	if err := m.readHeader(); err != nil {
		return format.Input{}, err
	}
	var ends []int32
	var row, column, count int64 // row and column are the place in an array
	row = m.firstRow(0)
	entries := newEntrySink(s)
	if m.symmetry != "general" && m.values != anyValues {
		s.Direction = format.Undirected
	}
	for line, ok := s.NextContent("%"); ok; line, ok = s.NextContent("%") {
		count++
		if count > m.entries {
			break
		}
		var err error
		u, v := int32(row), int32(column)
		if !m.array {
			if u, v, line, err = s.Edge(line, m.n, 1); err != nil {
				return format.Input{}, err
			}
		} else if row++; row == m.n {
			column++
			row = m.firstRow(column)
		}
		zero, err := m.readValue(line)
		switch {
		case err != nil:
			return format.Input{}, err
		case zero && m.array:
			continue
		case zero && s.Options.Weight == "":
			s.Notef("entries whose value is zero were read as edges, like the others")
		}
		ends = append(ends, u, v)
		if entries.tracked || len(ends) == 2 {
			entries.add(m.weightOf(line))
		}
	}
	if err := s.CheckCount("entries", m.entries, count); err != nil {
		return format.Input{}, err
	}
	if m.values <= 0 {
		s.NoteUnfinished()
	}
	return s.Finish(int(m.n), s.MergeMirrored(int(m.n), ends), format.FromOne)
}

func (m *matrix) readBanner() error {
	head, _ := m.Head()
	if lines := text.FirstLines(head, 1, ""); len(lines) == 0 || !isBanner(lines[0]) {
		m.Notef("the file has no banner, and was read as the sizes and coordinates of a matrix; --from edgelist reads every line as an edge")
		m.values = anyValues
		return nil
	}
	line, _ := m.NextContent("")
	words := strings.Fields(strings.ToLower(string(line)))
	if len(words) != 5 || words[1] != "matrix" {
		return m.Errorf(`%s is not a banner such as "%%%%MatrixMarket matrix coordinate pattern general"`, text.Show(line))
	}
	var known bool
	m.values, known = map[string]int{"pattern": 0, "integer": 1, "unsigned-integer": 1, "real": 1, "double": 1, "complex": 2}[words[3]]
	m.array, m.symmetry = words[2] == "array", words[4]
	if !known || m.array && m.values == 0 || !m.array && words[2] != "coordinate" ||
		!slices.Contains([]string{"general", "symmetric", "skew-symmetric", "hermitian"}, m.symmetry) {
		return m.Errorf("%s is not a kind of matrix in Matrix Market", text.Show(strings.Join(words[2:], " ")))
	}
	return nil
}

// sizesInComment returns the sizes if a comment has them and the first line below
// is an entry, as in the files of Network Repository.
func (m *matrix) sizesInComment() (sizes []int64) {
	head, _ := m.Head()
	for _, line := range text.FirstLines(head, 1000, "") {
		counts, ok := text.ParseCounts(make([]int64, 0, 3), bytes.TrimLeft(line, "%"))
		square := ok && len(counts) == 3 && counts[0] == counts[1]
		switch {
		case line[0] == '%' && square:
			sizes = counts
		case line[0] == '%':
		case m.array || square && (counts[0] > 1 || sizes == nil || sizes[0] == 1):
			return nil
		default:
			return sizes
		}
	}
	return sizes
}

func (m *matrix) readHeader() error {
	if err := m.readBanner(); err != nil {
		return err
	}
	var line []byte
	sizes, ok := m.sizesInComment(), true
	if sizes == nil {
		line, _ = m.NextContent("%")
		sizes, ok = text.ParseCounts(make([]int64, 0, 3), line)
	}
	switch {
	case !ok || m.array && len(sizes) != 2 || !m.array && len(sizes) != 3:
		return m.Errorf("%s is not the line of sizes: rows, columns and, for coordinates, entries; --from edgelist reads a file without one", text.Show(line))
	case sizes[0] != sizes[1]:
		return m.Errorf("the matrix has %d rows and %d columns, but an adjacency matrix is square", sizes[0], sizes[1])
	}
	m.n = sizes[0]
	if !m.array {
		m.entries = sizes[2]
		return m.CheckClaim(m.n, m.entries)
	}
	m.entries = m.n * m.n
	if m.symmetry != "general" {
		m.entries = m.n*(m.n+1)/2 - m.n*m.firstRow(0)
	}
	return m.CheckClaim(m.n, 0)
}

// firstRow returns where a column of an array begins.
func (m *matrix) firstRow(column int64) int64 {
	switch m.symmetry {
	case "general":
		return 0
	case "skew-symmetric":
		return column + 1
	}
	return column
}

// weightOf returns the value of an entry as a weight, which a complex number cannot be.
func (m *matrix) weightOf(values []byte) []byte {
	if m.values > 1 {
		return nil
	}
	value, _ := text.CutField(values)
	if bytes.IndexByte(value, 'D') >= 0 {
		return bytes.Replace(value, []byte("D"), []byte("e"), 1)
	}
	return value
}

// readValue checks the value of an entry, and reports whether it is zero.
func (m *matrix) readValue(line []byte) (zero bool, err error) {
	count := 0
	zero = m.values > 0
	for field, rest := text.CutField(line); len(field) > 0; field, rest = text.CutField(rest) {
		x, err := strconv.ParseFloat(strings.Replace(string(field), "D", "e", 1), 64) // D is Fortran's exponent
		if err != nil && !errors.Is(err, strconv.ErrRange) {
			return false, m.Errorf("%s is not a number", text.Show(field))
		}
		count, zero = count+1, zero && x == 0
	}
	if count != m.values && m.values != anyValues {
		return false, m.Errorf("the entry has %d values, but the banner says %d", count, m.values)
	}
	return zero, nil
}

func writeMatrixMarket(w *bufio.Writer, in format.Input) error {
	values, symmetry := "pattern", "symmetric"
	if in.Graph.Weights() != nil {
		values = "real"
	}
	if in.Graph.Directed() {
		symmetry = "general"
	}
	n := in.Graph.NumVertices()
	format.Putf(w, "%%%%MatrixMarket matrix coordinate %s %s\n%d %d %d\n", values, symmetry, n, n, in.Graph.NumEdges())
	writeEdges(w, "", in, 1, greaterFirst)
	return nil
}
