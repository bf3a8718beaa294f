package adjacency

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"math"
	"slices"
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
		delimiter, head := rows.CutSepLine(head)
		m, body := findShape(head, whole, delimiter)
		return m.isEvident(body, whole)
	},
	Tabular:   true,
	Delimited: true,
	Weights:   true,
	Arcs:      true,
	Read:      readMatrix,
	Fits:      rows.Fits,
	Write:     writeMatrix,
}

// matrixCorner is the first cell of what is written, which tells even the
// smallest matrix from an edge list.
const matrixCorner = "adjacency-matrix"

type matrixReader struct {
	rows.Reader
	shape
	s      *format.Source
	labels names.Texts
	ends   []int32
	// weighted is set by a whole number but 0 and 1, and full until a cell off the
	// diagonal is zero.
	weighted, full bool
	weight         *format.Field
	usesCells      bool // whether an option does
	// endsInTotal is set until the last cell of a row is not the sum of the others.
	endsInTotal bool
	lastCell    float64
}

func readMatrix(s *format.Source) (format.Input, error) {
	m, err := settleShape(s)
	if err != nil {
		return format.Input{}, err
	}
	r := matrixReader{shape: m, s: s, weight: s.Declare("weight", format.OwnWeight), full: true, endsInTotal: true}
	r.usesCells = s.Uses("weight") || s.Options.Weight != ""
	r.Reader = rows.Reader{S: s.Source, Delimiter: r.delimiter}
	var columns names.Texts
	row := 0
	if r.hasHeader {
		row = -1
	}
	for err := r.Next(); !errors.Is(err, io.EOF); err = r.Next() {
		switch {
		case err != nil:
		case r.Comment:
			continue
		case row == -1:
			for _, field := range r.Fields[max(0, len(r.Fields)-r.n):] {
				columns.Add(r.Name(field))
			}
		default:
			err = r.readRow(row)
		}
		if err != nil {
			return format.Input{}, err
		}
		row++
	}
	if row != r.n {
		return format.Input{}, s.Errorf("the matrix has %d rows and %d columns, but an adjacency matrix is square", max(row, 0), r.n)
	}
	d, err := r.describe(&columns)
	if err != nil {
		return format.Input{}, err
	}
	// If the last row is totals too, it has the grand total on the diagonal.
	if r.endsInTotal && r.n > 3 && r.lastCell > 1 {
		if err := s.Doubt(s.Line, "the last row and column look like totals, as each cell of that column is the sum of its row; remove both"); err != nil {
			return format.Input{}, err
		}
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
	var sum, last float64
	for column, cell := range r.Fields[r.beside:] {
		x, ok := value(string(cell))
		if !ok {
			return r.s.Errorf("%s is not a number", text.Show(cell))
		} else if x != 0 {
			r.ends = append(names.Reserve(r.ends, 2), int32(row), int32(column))
			r.endEntry(cell)
		}
		sum, last = sum+last, x
		r.weighted, r.full = r.weighted || x != 0 && x != 1 && x == math.Trunc(x), r.full && (x != 0 || row == column)
	}
	const tolerance = 0.01 // for cells that are rounded
	r.endsInTotal = r.endsInTotal && math.Abs(sum-last) <= tolerance*math.Abs(last)
	r.lastCell = last
	return nil
}

// endEntry hands over a cell that is an edge. Most matrices of 0 and 1 say nothing about weights,
// so those are named to the user only from another value on.
func (r *matrixReader) endEntry(cell []byte) {
	if bytes.EqualFold(cell, []byte("x")) || bytes.EqualFold(cell, []byte("true")) {
		cell = []byte("1")
	}
	if r.usesCells || string(cell) != "1" {
		r.s.Set(r.weight, cell)
	}
	r.s.EndEntry(r.Line)
}

// describe names the vertices, and brings the columns into the order of the rows.
func (r *matrixReader) describe(columns *names.Texts) (d format.Description, err error) {
	d.Names.Texts = r.labels
	if r.labels.Len() == 0 {
		d.Names.Texts = *columns
	}
	d.Names.Base = 1
	if !names.Distinct(&d.Names.Texts) {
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
		delete(rowOf, label)
		if !known {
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
	if !r.s.Given && !r.hasHeader && r.n < small {
		r.s.Notef("the rows were read as an adjacency matrix; --from edgelist reads each as an edge")
	}
	if r.weighted && !r.usesCells {
		r.s.Notef("each cell of the matrix but zero was read as one edge; its value was taken for a weight, not a count of edges, as by --count weight")
	}
	if r.full && (r.n > small || r.weighted) {
		r.s.Notef("no cell off the diagonal is zero, so the graph is complete; if some value means no edge, replace it with 0")
	}
}

func writeMatrix(w *bufio.Writer, in format.Input) error {
	const longestHeader = text.ShortLine / 2 // which leaves the rows room for their weights
	g := in.Graph
	n, ends := int32(g.NumVertices()), g.Ends()
	if slices.Contains(g.Weights(), 0) || slices.Contains(g.Weights(), graph.Infinite) {
		return errors.New("a weight of 0 or inf would be no edge; use matrix-market")
	}
	header := []byte(matrixCorner)
	for v := range n {
		header = rows.AppendName(append(header, ','), in, v, ',')
		if len(header) > longestHeader {
			return errors.New("it has too many vertices; use matrix-market")
		}
	}
	for e, first := range format.FirstAlike(int(n), ends, g.Directed()) {
		if int(first) != e {
			return errors.New("it has parallel edges; use matrix-market")
		}
	}
	format.Put(w, append(header, '\n'))
	adjacency, cells := graph.NewAdjacency(g), make([]string, n)
	for v := range n {
		for u := range cells {
			cells[u] = "0"
		}
		for _, d := range adjacency.Darts(v) {
			if d%2 == 0 || !g.Directed() {
				cells[ends[d^1]] = in.WeightText(int32(d/2), "")
			}
		}
		format.Putf(w, "%s,%s\n", rows.AppendName(nil, in, v, ','), strings.Join(cells, ","))
	}
	return nil
}
