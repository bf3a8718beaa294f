// Package edgelist reads and writes tables with an edge in each row.
package edgelist

import (
	"bytes"
	"errors"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// An edge list is a table with an edge in each row. The three formats are read
// alike, and differ in what is written.
var (
	Plain = &format.Format{
		Name:       "edgelist",
		Aliases:    []string{"edges", "edge-list", "snap", "konect"},
		Extensions: []string{"edgelist", "edges", "el", "ncol", "konect"},
		Signed:     func(head []byte) bool { return readPreamble(head) != preamble{} },
		Table:      true,
		Read:       readEdgeList,
		Fits:       isRowName,
		Write:      writeEdgeList,
	}
	CSV = &format.Format{Name: "csv", Extensions: []string{"csv"}, Table: true, Read: readEdgeList, Fits: isRowName, Write: tableWriter(',')}
	TSV = &format.Format{Name: "tsv", Extensions: []string{"tsv", "tab"}, Table: true, Read: readEdgeList, Fits: isRowName, Write: tableWriter('\t')}
)

// noBreakSpace looks like a space, comes with pasted text, and is read as one.
const noBreakSpace = "\u00a0"

type edgeListReader struct {
	s *format.Source
	rowReader
	layout
	names.EndList
	preamble preamble

	width     int // of the header, or else of the first row
	firstLine int // of the first edge
	copies    int // edges beyond one for each row
	// rowLike holds the first fields of comments that have the shape of an
	// edge, with their lines.
	rowLike map[string]int
}

func readEdgeList(s *format.Source) (format.Input, error) {
	head, _ := s.Head()
	r := edgeListReader{s: s, preamble: readPreamble(head), rowLike: map[string]int{}}
	if r.preamble.sepLine {
		s.NextContent("")
	}
	var err error
	if r.layout, err = findLayout(s, r.preamble); err != nil {
		return format.Input{}, err
	}
	r.rowReader, r.width = rowReader{s: s.Source, delimiter: r.layout.delimiter}, len(r.header)
	if err := r.readRows(); err != nil {
		return format.Input{}, err
	}
	if err := r.applyPreamble(); err != nil {
		return format.Input{}, err
	}
	n, d := r.Number()
	if err := errors.Join(r.checkFirstRow(&d), r.checkComments()); err != nil {
		return format.Input{}, err
	}
	if r.preamble.nodes > int64(n) {
		s.Notef("a comment at the top declares %d vertices, but the rows name %d; any isolated ones are left out", r.preamble.nodes, n)
	}
	if !s.Given && !r.sure && r.header == nil && r.width == 2 && beginsWithGraph(r.Ends, d.Value) {
		s.Notef("the rows look like several library-checker graphs, but were read as one edge list; " +
			"give each graph a file of its own, or pass --from edgelist")
	}
	names.NoteOdd(s.Source, d.Texts)
	return s.Finish(n, s.Undouble(n, r.Ends), format.Description{Names: d})
}

func (r *edgeListReader) readRows() error {
	for {
		err := r.next()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
		case r.comment:
			r.readComment()
		case r.line >= r.start:
			err = r.readEdge()
		}
		if err != nil {
			return err
		}
	}
}

func (r *edgeListReader) readEdge() error {
	if r.sure && len(r.header) > 1 && !text.LooksNumeric([]byte(r.header[0])) &&
		slices.EqualFunc(r.fields, r.header, func(f []byte, h string) bool { return string(f) == h }) {
		r.s.Notef("the header is repeated further down, and was passed over there too")
		return nil
	}
	if err := r.checkWidth(); err != nil {
		return err
	}
	for side, column := range r.columns {
		name := r.fields[column]
		if r.preamble.bipartite {
			name = append([]byte{"LR"[side]}, name...)
		}
		v := r.Vertex(r.name(name))
		r.Ends = append(r.Ends, v)
	}
	if r.thirdColumnMatters() {
		if err := r.applyThirdColumn(); err != nil {
			return err
		}
	}
	if len(r.Ends) > 2*graph.MaxEdges {
		return r.s.CheckClaim(0, graph.MaxEdges+1)
	}
	if r.firstLine == 0 {
		r.firstLine = r.line
		r.readNumericRun()
	}
	return nil
}

func (r *edgeListReader) name(field []byte) []byte {
	if r.layout.delimiter != blanks && len(field) > 1 && field[0] == '\'' && isFormula(field[1:]) {
		field = field[1:]
	}
	if field = r.s.Clean(field); bytes.Contains(field, []byte(noBreakSpace)) {
		field = bytes.ReplaceAll(bytes.Trim(field, noBreakSpace), []byte(noBreakSpace), []byte(" "))
	}
	return field
}

// checkWidth refuses a row that lacks an end, or whose fields may have slipped
// into other columns.
func (r *edgeListReader) checkWidth() error {
	for _, column := range r.columns {
		if column >= len(r.fields) || len(r.fields[column]) == 0 {
			return r.s.ErrorAt(r.line, "%s has nothing in column %d, but an edge has two ends; "+
				"if the row is whole, see --delimiter, --columns, --skip and --from", text.Show(r.raw), column+1)
		}
	}
	if r.width == 0 {
		r.width = len(r.fields)
	}
	switch width := len(r.fields); {
	case width == r.width || r.s.Options.Columns != "":
	case r.layout.delimiter == blanks,
		width > r.width && (r.header != nil || !text.LooksNumeric(r.fields[width-1])):
		return r.s.ErrorAt(r.line, "%s has %d fields, but the first row has %d; quote names that hold the delimiter, "+
			"pass over a title with --skip, or choose the ends with --columns %d,%d",
			text.Show(r.raw), width, r.width, r.columns[0]+1, r.columns[1]+1)
	}
	return nil
}

// readNumericRun takes the fast path through rows like the one just read.
func (r *edgeListReader) readNumericRun() {
	if r.Table != nil || r.columns != [2]int{0, 1} || r.thirdColumnMatters() {
		return
	}
	syntax := text.PairSyntax{Separator: r.layout.delimiter, Limit: math.MaxInt32 + 1, Extra: r.width - 2}
	if syntax.Separator == blanks && bytes.IndexByte(r.raw, '\t') >= 0 {
		syntax.Separator = '\t'
	}
	if syntax.Extra >= 0 {
		r.Ends = r.s.ReadPairs(r.Ends, syntax, graph.MaxEdges, int(min(r.preamble.edges, graph.MaxEdges)))
	}
}

func (r *edgeListReader) readComment() {
	if name, ok := bytes.CutPrefix(r.raw, []byte(isolatedComment)); ok && len(name) > 0 {
		v := r.Vertex(r.s.Clean(name))
		r.Isolated = append(r.Isolated, v)
		return
	}
	const most = 1000
	line := bytes.TrimSpace(r.raw)
	if len(r.fields) < 2 || text.IsBlank(line[1]) || len(r.rowLike) == most {
		return
	}
	r.rowLike[string(line[:1])+string(r.fields[0])] = r.line
	if (r.firstLine != 0 || r.header != nil && r.line >= r.start) && len(r.fields) == r.width {
		r.s.Notef("lines that begin with %c were taken for comments; put such a name in quotes", line[0])
	}
}

// checkComments refuses a list in which a comment begins with a vertex's name.
func (r *edgeListReader) checkComments() error {
	if r.Table == nil || len(r.rowLike) == 0 {
		return nil
	}
	for _, name := range r.Table.Names {
		if line, ok := r.rowLike[name]; ok {
			return r.s.ErrorAt(line, "the line is a comment, or an edge at the vertex %s; put the name in quotes, or remove the line", text.Show(name))
		}
	}
	return nil
}

func (r *edgeListReader) applyPreamble() error {
	p, rows := r.preamble, int64(len(r.Ends)/2-r.copies)
	if rows < p.edges {
		return r.s.Errorf("a comment at the top declares %d edges, but the file ends after %d; it may be cut short, "+
			"or else pass over the comment with --skip", p.edges, rows)
	}
	if rows == 0 {
		r.s.Notef("the file has no edges")
	}
	return r.addDeclaredVertices(rows)
}

// checkFirstRow holds the guess about the first row against the whole list.
func (r *edgeListReader) checkFirstRow(d *names.List) error {
	const remedy = "pass --header yes or --header no"
	switch {
	case r.sure || len(r.Ends) == 0:
		return nil
	case r.header != nil:
		for _, column := range r.columns {
			if heading := (sampleRow{fields: r.header}).cell(column); slices.Contains(d.Texts, heading) {
				return r.s.ErrorAt(r.start-1, "the row looks like a header, but %s is also a vertex; %s", text.Show(heading), remedy)
			}
		}
		r.s.Notef("the row of %s was taken for a header; --header no makes it an edge", r.headings(r.columns))
		return nil
	case !r.s.Given && r.beginsWithCounts(d):
		return r.s.ErrorAt(r.firstLine, "the row is an edge, or the numbers of vertices and edges; "+
			"pass --from edgelist, or else --from library-checker (vertices from 0), --from metis or --header yes")
	case d.Texts == nil || len(r.Ends) == 2 || slices.ContainsFunc(r.Ends[2:], func(v int32) bool { return v == r.Ends[0] || v == r.Ends[1] }):
		return nil
	}
	// The first row shares no vertex with the rest, as a header would not.
	u, v := d.Texts[r.Ends[0]], d.Texts[r.Ends[1]]
	alike := func(name string) bool {
		kind := skeleton(name)
		return slices.ContainsFunc(d.Texts, func(o string) bool { return o != u && o != v && skeleton(o) == kind })
	}
	if !alike(u) || !alike(v) {
		return r.s.ErrorAt(r.firstLine, "%s and %s are in no other row, so this may be a header or an edge; %s", text.Show(u), text.Show(v), remedy)
	}
	r.s.Notef("the first row, of %s and %s, was read as an edge; --header yes makes it a header", text.Show(u), text.Show(v))
	return nil
}

// beginsWithCounts reports whether the first row gives the number of rows below
// it, and a bound on most of the names there.
func (r *edgeListReader) beginsWithCounts(d *names.List) bool {
	value := d.Value
	below := r.Ends[2:]
	if value(r.Ends[1]) != int64(len(below)/2) || value(r.Ends[0]) == math.MaxInt64 {
		return false
	}
	bound, within := value(r.Ends[0]), 0
	for _, v := range below {
		if value(v) <= bound {
			within++
		}
	}
	return 2*within > len(below)
}

// isFormula reports whether a spreadsheet could run a cell, or the cell is such
// a one behind apostrophes. An apostrophe more keeps it text.
func isFormula(cell []byte) bool {
	rest := bytes.TrimLeft(cell, "' ")
	if len(rest) == 0 || strings.IndexByte("=+-@", rest[0]) < 0 {
		return false
	}
	return rest[0] != '-' || !text.IsPlainNumber(rest[1:])
}

// beginsWithGraph reports whether the rows of an edge list are library-checker
// graphs from first to last, or begin with more of them than chance explains.
func beginsWithGraph(ends []int32, value func(v int32) int64) bool {
	const telling = 3 // edges
	var edges int64
	for len(ends) > 0 && edges < telling {
		n, m := value(ends[0]), value(ends[1])
		if ends = ends[2:]; n == math.MaxInt64 || m > int64(len(ends)/2) || m == 0 && edges == 0 ||
			slices.ContainsFunc(ends[:2*m], func(v int32) bool { return value(v) >= n }) {
			return false
		}
		ends, edges = ends[2*m:], edges+m
	}
	return edges > 0
}
