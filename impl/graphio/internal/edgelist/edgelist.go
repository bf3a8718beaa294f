// Package edgelist reads and writes tables with an edge in each row.
package edgelist

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"math"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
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
		Fits:       rows.Fits,
		Write:      writeEdgeList,
	}
	CSV = &format.Format{Name: "csv", Extensions: []string{"csv"}, Table: true, Read: readEdgeList, Fits: rows.Fits, Write: tableWriter(',')}
	TSV = &format.Format{Name: "tsv", Extensions: []string{"tsv", "tab"}, Table: true, Read: readEdgeList, Fits: rows.Fits, Write: tableWriter('\t')}
)

type edgeListReader struct {
	s *format.Source
	rows.Reader
	layout
	names.EndList
	preamble preamble

	width     int // of the header, or else of the first row
	firstLine int // of the first edge
	// routineWidth is width once an edge has been read, if a row is no more than an edge.
	routineWidth int
	copies       int   // edges beyond one for each row
	third        int64 // the number in the first row's third column, or -1
	strays       bool  // whether KONECT's two sides have names beyond their counts
	// greatestCount is the greatest of the counts of parallel edges that were capped.
	greatestCount int
	// rowLike holds comments that have the shape of an edge, by their first field.
	rowLike map[string]rows.Row
}

func readEdgeList(s *format.Source) (format.Input, error) {
	head, _ := s.Head()
	r := edgeListReader{s: s, preamble: readPreamble(head), rowLike: map[string]rows.Row{}}
	if r.preamble.sepLine {
		s.NextContent("")
	}
	var err error
	if r.layout, err = findLayout(s, r.preamble); err != nil {
		return format.Input{}, err
	}
	r.Reader, r.width = rows.Reader{S: s.Source, Delimiter: r.delimiter}, len(r.header)
	if err := r.readRows(); err != nil {
		return format.Input{}, err
	}
	if err := r.applyPreamble(); err != nil {
		return format.Input{}, err
	}
	n, d := r.Number()
	if err := cmp.Or(r.checkLinks(n, &d), r.checkFirstRow(&d), r.checkComments(&d)); err != nil {
		return format.Input{}, err
	}
	if r.preamble.nodes > int64(n) {
		s.Notef("the top of the file declares %d vertices, but the rows name %d; any isolated ones are left out", r.preamble.nodes, n)
	}
	if !s.Given && !r.sure && r.header == nil && r.width == 2 && beginsWithGraph(r.Ends, d.Value) {
		s.Notef("the rows look like several library-checker graphs, but were read as one edge list; " +
			"give each graph a file of its own, or pass --from edgelist")
	}
	r.noteCappedCounts()
	names.NoteOdd(s.Source, &d.Texts)
	return s.Finish(n, s.Undouble(n, r.Ends), format.Description{Names: d})
}

func (r *edgeListReader) readRows() error {
	for {
		err := r.Next()
		switch {
		case err != nil && errors.Is(err, io.EOF):
			return nil
		case err != nil:
		case r.Comment:
			r.readComment()
		case r.isRoutine():
			r.AddEnd(r.Fields[r.columns[0]])
			r.AddEnd(r.Fields[r.columns[1]])
		case r.Line >= r.start:
			err = r.readEdge()
		}
		if err != nil {
			return err
		}
	}
}

// isRoutine reports whether the row needs none of the care of readEdge.
func (r *edgeListReader) isRoutine() bool {
	return r.Plain && len(r.Fields) == r.routineWidth && r.Line < graph.MaxEdges && (r.header == nil || string(r.Fields[0]) != r.header[0])
}

func (r *edgeListReader) readEdge() error {
	if r.sure && len(r.header) > 1 && string(r.Fields[0]) == r.header[0] && !text.LooksNumeric(r.Fields[0]) &&
		slices.EqualFunc(r.Fields, r.header, func(f []byte, h string) bool { return string(f) == h }) {
		r.s.Notef("the header is repeated further down, and was passed over there too")
		return nil
	}
	if err := r.checkWidth(); err != nil {
		return err
	}
	r.addEdge()
	if r.thirdColumnMatters() {
		if err := r.applyThirdColumn(); err != nil {
			return err
		}
	}
	if r.Len() > 2*graph.MaxEdges {
		return r.s.CheckClaim(0, graph.MaxEdges+1)
	}
	if r.firstLine == 0 {
		r.firstLine, r.third = r.Line, -1
		if len(r.Fields) > 2 && text.IsPlainNumber(r.Fields[2]) {
			r.third, _ = text.ParseCount(r.Fields[2])
		}
		if !r.preamble.bipartite && r.preamble.kind != konectCounted && r.preamble.kind != konectDynamic && len(r.Fields) == r.width {
			r.routineWidth = r.width
		}
		r.readNumericRun()
	}
	return nil
}

func (r *edgeListReader) addEdge() {
	for side, column := range r.columns {
		name := r.Name(r.Fields[column])
		if r.preamble.bipartite {
			name = r.nameOnSide(side, name)
		}
		r.AddEnd(name)
	}
}

// checkWidth refuses a row that lacks an end, or whose fields may have slipped
// into other columns.
func (r *edgeListReader) checkWidth() error {
	for _, column := range r.columns {
		if column >= len(r.Fields) || len(r.Fields[column]) == 0 {
			return r.s.ErrorAt(r.Line, "%s has nothing in column %d, but an edge has two ends; "+
				"if the row is whole, see --delimiter, --columns, --skip and --from", text.Show(r.Raw), column+1)
		}
	}
	if r.width == 0 {
		r.width = len(r.Fields)
	}
	switch width := len(r.Fields); {
	case width == r.width || r.s.Options.Columns != "":
	case r.Delimiter == rows.Blanks,
		width > r.width && (r.header != nil || !text.LooksNumeric(r.Fields[width-1])):
		remedy := "if each row lists the neighbours of a vertex, pass --from adjacency-list"
		if r.steady {
			remedy = "if the ends are in the same columns all the same, pass " + flagFor(r.columns)
		}
		return r.s.ErrorAt(r.Line, "%s has %d fields, but the first row has %d; quote names that hold the delimiter, or pass over a title with --skip; %s",
			text.Show(r.Raw), width, r.width, remedy)
	}
	return nil
}

// readNumericRun takes the fast path through rows like the one just read.
func (r *edgeListReader) readNumericRun() {
	if !r.AreNumbers() || r.columns != [2]int{0, 1} || r.thirdColumnMatters() {
		return
	}
	syntax := text.PairSyntax{Separator: r.Delimiter, Limit: math.MaxInt32 + 1, Extra: r.width - 2}
	if syntax.Separator == rows.Blanks && bytes.IndexByte(r.Raw, '\t') >= 0 {
		syntax.Separator = '\t'
	}
	if syntax.Extra >= 0 {
		r.Ends = r.s.ReadPairs(r.Ends, syntax, graph.MaxEdges, int(min(r.preamble.edges, graph.MaxEdges)))
	}
}

func (r *edgeListReader) readComment() {
	if name, ok := bytes.CutPrefix(r.Raw, []byte(isolatedComment)); ok && len(name) > 0 {
		r.AddVertex(r.s.Clean(name))
		return
	}
	const most = 1000
	line := bytes.TrimSpace(r.Raw)
	if len(r.Fields) < 2 || text.IsBlank(line[1]) || len(r.rowLike) == most {
		return
	}
	row := rows.Row{Line: r.Line}
	if len(r.Fields) == r.width || r.width == 0 && r.columns[1] < len(r.Fields) {
		row.Fields = []string{string(r.Fields[0]), string(r.Fields[min(len(r.Fields)-1, max(r.columns[0], r.columns[1]))])}
	}
	r.rowLike[string(line[:1])+string(r.Fields[0])] = row
	if (r.firstLine != 0 || r.header != nil && r.Line >= r.start) && len(r.Fields) == r.width {
		r.s.Notef("lines that begin with %c were taken for comments; put such a name in quotes", line[0])
	}
}

func (r *edgeListReader) applyPreamble() error {
	p, count := r.preamble, int64(r.Len()/2-r.copies)
	if count < p.edges {
		return r.s.Errorf("a comment at the top declares %d edges, but the file ends after %d; it may be cut short, "+
			"or else pass over the comment with --skip", p.edges, count)
	}
	if count == 0 {
		r.s.Notef("the file has no edges")
	}
	if r.counts != nil {
		return r.applyCounts(count)
	}
	return r.addDeclaredVertices(count)
}
