// Package adjacency holds the formats that have a row for each vertex.
package adjacency

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Matrix is a square table of numbers, with or without labels above it and
// beside it. A cell that is neither zero nor empty is an edge.
var Matrix = &format.Format{
	Name:    "adjacency-matrix",
	Aliases: []string{"matrix"},
	Signed: func(head []byte) bool {
		return text.Prefix(matrixCorner+",")(head) || text.Prefix(matrixCorner+"\n")(head)
	},
	Resembles: func(head []byte, whole bool) bool {
		m, body := findShape(head, whole)
		return m.isEvident(body, whole)
	},
	Tabular: true,
	Read:    readMatrix,
	Fits:    rows.Fits,
	Write:   writeMatrix,
}

// matrixCorner is the first cell of what is written, which tells even the
// smallest matrix from an edge list.
const matrixCorner = "adjacency-matrix"

// A shape says where the cells of a matrix are.
type shape struct {
	delimiter byte
	n         int
	above     int      // rows above the cells
	header    []string // the labels of the columns, or nil
	beside    int      // 1 if each row begins with a label
}

// delimiterOf returns the first delimiter that a line has outside brackets and
// quotes, or else blanks.
func delimiterOf(head []byte) byte {
	const enough = 20
	splits := func(r rows.Row) bool {
		return len(r.Fields) > 1 && (r.Quoted || strings.Count(r.Fields[0], `"`)%2 == 0)
	}
	for _, d := range []byte{'\t', ';', ',', '|'} {
		if slices.ContainsFunc(rows.SampleOf(head, false, 0, d, enough).Rows, splits) {
			return d
		}
	}
	return rows.Blanks
}

// value returns the number in a cell, which is 0 for the ways to say "no edge".
func value(cell string) (x float64, ok bool) {
	if cell == "0" || cell == "" {
		return 0, true
	}
	if x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64); err == nil && !math.IsInf(x, 0) && !math.IsNaN(x) {
		return x, true
	} else if strings.EqualFold(cell, "true") || strings.EqualFold(cell, "x") {
		return 1, true
	}
	return 0, names.IsPlaceholder(cell) || strings.EqualFold(cell, "false") || cell == "." || cell == "∞"
}

func isLabel(cell string) bool {
	_, ok := value(cell)
	return !ok
}

// counts reports whether labels end in 0, 1, 2, ... or 1, 2, 3, ...
func counts(labels []string) bool {
	number := func(label string) string {
		return label[strings.LastIndexFunc(label, func(r rune) bool { return r < '0' || r > '9' })+1:]
	}
	for base := range 2 {
		i := 0
		for i < len(labels) && number(labels[i]) == strconv.Itoa(base+i) {
			i++
		}
		if i == len(labels) {
			return true
		}
	}
	return false
}

// findShape works out the shape that the head would have as a matrix, and returns
// the rows of cells in it.
func findShape(head []byte, whole bool) (m shape, body []rows.Row) {
	const enough = 200
	m.delimiter = delimiterOf(head)
	body = rows.SampleOf(head, whole, 0, m.delimiter, enough).Rows
	// A title, or the number of vertices.
	for len(body) > 2 && len(body[0].Fields) == 1 && (isLabel(body[0].Cell(0)) || body[0].Cell(0) == strconv.Itoa(len(body[1].Fields))) {
		m.above, body = m.above+1, body[1:]
	}
	if len(body) == 0 || len(body[0].Fields) == 0 {
		return m, nil
	}
	top, width := body[0].Fields, 0
	for _, r := range body[1:] {
		width = max(width, len(r.Fields))
	}
	labelled := slices.ContainsFunc(body[1:], func(r rows.Row) bool { return isLabel(r.Cell(0)) })
	switch {
	case top[0] == matrixCorner,
		top[0] == "" && len(top) > 1 && !slices.Contains(top[1:], "") && len(slices.Compact(slices.Clone(top))) == len(top),
		labelled && width <= len(top) && slices.ContainsFunc(top[1:], isLabel),
		len(top) > 2 && len(body) > 2 && top[1] == body[1].Cell(0) && top[2] == body[2].Cell(0) && counts(top[1:]) && (isLabel(top[0]) || len(top) > 4):
		m.header, m.beside = top[1:], 1
	case width == len(top)+1:
		m.header, m.beside = top, 1
	case slices.ContainsFunc(top[1:], isLabel), len(top) > 2 && counts(top) && len(body) != len(top):
		m.header = top
	case labelled:
		m.beside = 1
	}
	if m.n = max(width, len(top)) - m.beside; m.header != nil {
		m.n, m.above, body = len(m.header), m.above+1, body[1:]
	}
	return m, body
}

// isEvident reports whether the rows are a matrix and no list of weighted edges.
// A small square must look the part: by its labels, a diagonal of zeros, cells of
// 0 and 1, or symmetry.
func (m shape) isEvident(body []rows.Row, whole bool) bool {
	const enough = 199 // rows that findShape has surely looked at
	if m.n < 2 || len(body) == 0 || len(body) > m.n || whole && len(body) < min(m.n, enough) {
		return false
	}
	hollow, binary, symmetric, zeros := true, true, true, 0
	for i, r := range body {
		if len(r.Fields) > m.n+m.beside || m.delimiter == rows.Blanks && len(r.Fields) < m.n+m.beside {
			return false
		}
		for j := range m.n {
			x, ok := value(r.Cell(m.beside + j))
			if !ok {
				return false
			} else if x == 0 {
				zeros++
			}
			hollow, binary = hollow && (i != j || x == 0), binary && (x == 0 || x == 1)
			symmetric = symmetric && (j >= len(body) || r.Cell(m.beside+j) == body[j].Cell(m.beside+i))
		}
	}
	if m.header != nil && m.beside == 1 && isLabel(body[0].Cell(0)) && slices.Contains(m.header, body[0].Cell(0)) {
		return true
	}
	return m.n > 2 && (hollow || binary) || m.n > 3 && symmetric || m.n > 4 && 3*zeros > m.n*len(body)
}

type matrixReader struct {
	rows.Reader
	shape
	s      *format.Source
	labels names.Texts
	ends   []int32
	// weighted is set by a whole number but 0 and 1, and full until a cell off the
	// diagonal is zero.
	weighted, full bool
}

func readMatrix(s *format.Source) (format.Input, error) {
	r := matrixReader{s: s, full: true}
	r.shape, _ = findShape(s.Head())
	r.Reader = rows.Reader{S: s.Source, Delimiter: r.delimiter}
	var columns names.Texts
	row := -r.above
	for err := r.Next(); !errors.Is(err, io.EOF); err = r.Next() {
		switch {
		case err != nil:
		case r.Comment:
			continue
		case row == -1 && r.header != nil:
			for _, field := range r.Fields[max(0, len(r.Fields)-r.n):] {
				columns.Add(r.Name(field))
			}
		case row >= 0:
			err = r.readRow(row)
		}
		if row++; err != nil {
			return format.Input{}, err
		}
	}
	if row != r.n {
		return format.Input{}, s.Errorf("the matrix has %d rows and %d columns, but an adjacency matrix is square", max(row, 0), r.n)
	}
	d, err := r.describe(&columns)
	if err != nil {
		return format.Input{}, err
	}
	r.noteAssumptions()
	return s.Finish(r.n, s.MergeMirrored(r.n, r.ends), d)
}

func (r *matrixReader) readRow(row int) error {
	if row >= r.n {
		return r.s.Errorf("the matrix has more rows than its %d columns, but an adjacency matrix is square", r.n)
	} else if cells := len(r.Fields) - r.beside; cells > r.n || cells < r.n && r.delimiter == rows.Blanks {
		return r.s.Errorf("the row has %d cells, but the matrix has %d columns", cells, r.n)
	}
	if r.beside == 1 {
		r.labels.Add(r.Name(r.Fields[0]))
	}
	r.full = r.full && len(r.Fields) >= r.n
	for column, cell := range r.Fields[r.beside:] {
		x, ok := value(string(cell))
		if !ok {
			return r.s.Errorf("%s is not a number", text.Show(cell))
		} else if x != 0 {
			r.ends = append(names.Reserve(r.ends, 2), int32(row), int32(column))
		}
		r.weighted, r.full = r.weighted || x != 0 && x != 1 && x == math.Trunc(x), r.full && (x != 0 || row == column)
	}
	return nil
}

// describe names the vertices, and brings the columns into the order of the rows.
func (r *matrixReader) describe(columns *names.Texts) (d format.Description, err error) {
	if d.Names.Texts = r.labels; r.labels.Len() == 0 {
		d.Names.Texts = *columns
	}
	if d.Names.Base = 1; !names.Distinct(&d.Names.Texts) {
		return d, r.s.Errorf("two rows or columns of the matrix have the same label")
	}
	if r.labels.Len() == 0 || columns.Len() == 0 {
		return d, nil
	}
	rowOf, across := map[string]int32{}, slices.Collect(columns.All)
	for v := range int32(r.n) {
		rowOf[string(r.labels.At(v))] = v
	}
	order := make([]int32, len(across))
	for j, label := range across {
		v, known := rowOf[label]
		if delete(rowOf, label); !known {
			v = int32(j)
		}
		order[j] = v
	}
	if len(rowOf) == 0 {
		for i := 1; i < len(r.ends); i += 2 {
			r.ends[i] = order[r.ends[i]]
		}
		return d, nil
	}
	// R and pandas number columns that have no labels, and R respells the others.
	if names.IsIdentity(order) && (counts(across) && numbersColumns(across[0]) || slices.EqualFunc(across, slices.Collect(r.labels.All), respelled)) {
		return d, nil
	}
	return d, r.s.Errorf("the rows and columns of the matrix have different labels, so it is no adjacency matrix; save its edges as an edge list")
}

// numbersColumns reports whether a label is R's "V1" or "X1" or pandas' "0", and
// not the "e1" of an incidence matrix.
func numbersColumns(label string) bool {
	return slices.Contains([]string{"", "V", "X"}, strings.TrimRight(label, "0123456789"))
}

func respelled(column, row string) bool {
	letters := func(label string) string {
		return strings.Join(strings.FieldsFunc(label, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "")
	}
	return strings.EqualFold(letters(column), letters(row)) || letters(column) == "X"+letters(row)
}

func (r *matrixReader) noteAssumptions() {
	const small = 5
	if !r.s.Given && r.header == nil && r.n < small {
		r.s.Notef("the rows were read as an adjacency matrix; --from edgelist reads each as an edge")
	}
	if r.weighted {
		r.s.Notef("each cell of the matrix but zero was read as one edge; its value was taken for a weight, not a count of edges")
	}
	if r.full && (r.n > small || r.weighted) {
		r.s.Notef("no cell off the diagonal is zero, so the graph is complete; if some value means no edge, replace it with 0")
	}
}

func writeMatrix(w *bufio.Writer, in format.Input) error {
	const longestHeader = 60 << 10 // which reading must see whole
	n, ends := in.Graph.NumVertices(), in.Graph.Ends()
	for e, first := range format.FirstParallel(n, ends) {
		if int(first) != e {
			return errors.New("it has parallel edges; use matrix-market")
		}
	}
	header := []byte(matrixCorner)
	for v := range int32(n) {
		if header = rows.AppendName(append(header, ','), in, v, ','); len(header) > longestHeader {
			return errors.New("it has too many vertices; use matrix-market")
		}
	}
	adjacency, cells := graph.NewAdjacency(in.Graph), bytes.Repeat([]byte(",0"), n)
	format.Put(w, append(header, '\n'))
	for v := range int32(n) {
		row := slices.Clone(cells)
		for _, d := range adjacency.Darts(v) {
			row[2*ends[d^1]+1] = '1'
		}
		format.Put(w, append(append(rows.AppendName(nil, in, v, ','), row...), '\n'))
	}
	return nil
}
