// Package edgelist reads and writes tables with an edge in each row.
//
// Such a file does not say how it is laid out, so the reader first settles the layout: the
// delimiter, any title and header, and the two columns that hold the ends. Each is taken from
// the options, or else found by a short list of rules that look at a sample of the first rows.
// What was found goes back into the options, so that the file can be read again without those
// rules. The rules guess little. Where they may be wrong the user is told: in a note, or in a
// doubt, which refuses the file unless the options name the format. docs/formats.md has a
// sentence for each rule.
//
// The way through the files:
//   - edgelist.go reads the rows, and write.go writes them.
//   - preamble.go: what comments and counts above the rows declare.
//   - table.go: the steps that settle the layout, and what it means that two columns link up.
//   - delimiter.go, header.go, columns.go: the rules of each step. headings.go has their words.
//   - notedges.go: files that split into fields, but are no list of edges.
//   - checks.go: the doubts that only the whole list can settle.
package edgelist

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"math"
	"slices"
	"strings"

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
		Signed:     func(head []byte) bool { return readPreamble(head).isSignature() },
		Table:      true,
		Read:       read,
		Fits:       rows.Fits,
		Weights:    true,
		Arcs:       true,
		Write:      writeEdgeList,
	}
	CSV = spreadsheet(',', "csv")
	TSV = spreadsheet('\t', "tsv", "tab")
)

func spreadsheet(delimiter byte, extensions ...string) *format.Format {
	return &format.Format{
		Name: extensions[0], Extensions: extensions, Table: true, Read: read,
		Fits: rows.Fits, Weights: true, Arcs: true, Write: tableWriter(delimiter),
	}
}

type reader struct {
	*table
	rows.Reader
	names.EndList

	firstLine int // of the first edge, or 0 before it
	lastLine  int // of the row before the current one
	// routineWidth is the width of the rows that are no more than an edge, or 0.
	routineWidth int
	doubted      bool // by checkSecondTable
	strays       bool // whether KONECT's two sides have names beyond their counts
	// rowLike has the ends of the first comment that has the shape of an edge, with its mark.
	rowLike rows.Row
}

func read(s *format.Source) (format.Input, error) {
	t, err := findLayout(s)
	if err != nil {
		return format.Input{}, err
	}
	r := reader{table: t, Reader: rows.Reader{S: s.Source, Delimiter: t.delimiter}}
	r.declareColumns()
	if err := r.readRows(); err != nil {
		return format.Input{}, err
	}
	if err := r.applyPreamble(); err != nil {
		return format.Input{}, err
	}
	n, vertices := r.Number()
	if err := r.checkList(n, &vertices); err != nil {
		return format.Input{}, err
	}
	names.NoteOdd(s.Source, &vertices.Texts)
	return s.Finish(n, s.Undouble(n, r.Ends), format.Description{Names: vertices})
}

// declareColumns makes the columns known to the options that use them, with what the file
// says of the third.
func (r *reader) declareColumns() {
	headings := make([]string, max(len(r.headings), r.Widest))
	if r.preamble.kind == konectCounted && len(headings) <= thirdColumn {
		headings = make([]string, thirdColumn+1) // a later row may have a count
	}
	copy(headings, r.headings)
	r.s.DeclareColumns(headings, r.ends)
	r.s.Direction = r.preamble.direction
	if r.preamble.kind == konectCounted {
		r.s.SetRole(thirdColumn, format.OwnCount)
	} else if r.preamble.isWeighted() || r.counts != nil {
		r.s.SetRole(thirdColumn, format.OwnWeight)
	}
}

func (r *reader) readRows() error {
	for {
		err := r.Next()
		switch {
		case err != nil && errors.Is(err, io.EOF):
			return nil
		case err != nil:
		case r.Comment:
			r.readComment()
		case r.isRoutine():
			r.AddEnd(r.Fields[r.ends[0]])
			r.AddEnd(r.Fields[r.ends[1]])
			r.s.Row(r.Fields, r.Line)
		case r.Line >= r.start:
			err = r.readRow()
		}
		if err != nil {
			return err
		}
		r.lastLine = r.s.Line
	}
}

// isRoutine reports whether the row needs none of the care of readRow.
func (r *reader) isRoutine() bool {
	return r.Plain && len(r.Fields) == r.routineWidth && r.Line < graph.MaxEdges && !r.mayBeHeader()
}

// mayBeHeader reports whether the row begins like the header, or is the first below a gap.
func (r *reader) mayBeHeader() bool {
	return r.hasHeader && (string(r.Fields[0]) == r.headings[0] || r.Line > r.lastLine+1)
}

func (r *reader) readRow() error {
	if r.mayBeHeader() && !text.LooksNumeric(r.Fields[0]) {
		if len(r.Fields) > 1 && slices.EqualFunc(r.Fields, r.headings, func(f []byte, h string) bool { return string(f) == h }) {
			r.s.Notef("the header is repeated further down, and was passed over there too")
			return nil
		}
		if err := r.checkSecondTable(); err != nil {
			return err
		}
	}
	if err := r.checkRow(); err != nil {
		return err
	}
	for side, column := range r.ends {
		name := r.Name(r.Fields[column])
		if r.preamble.bipartite {
			name = r.nameOnSide(side, name)
		}
		r.AddEnd(name)
	}
	r.s.Row(r.Fields, r.Line)
	if r.Len() > 2*graph.MaxEdges {
		return r.s.CheckClaim(0, graph.MaxEdges+1)
	}
	if r.firstLine == 0 {
		r.firstLine = r.Line
		if !r.preamble.bipartite && r.preamble.kind != konectDynamic {
			r.routineWidth = len(r.Fields)
			r.readNumbers()
		}
	}
	return nil
}

// checkSecondTable doubts a row below a gap that begins with a heading such as "id", or as the
// header does. One such doubt is enough.
func (r *reader) checkSecondTable() error {
	first := string(r.Fields[0])
	isBelowGap := r.firstLine != 0 && r.Line > r.lastLine+1
	isHeading := slices.Contains(vertexWords, plainWord(first)) || len(first) > 1 && strings.HasPrefix(r.headings[0], first)
	if r.doubted || !isBelowGap || !isHeading {
		return nil
	}
	r.doubted = true
	return r.s.Doubt(r.Line, "a second table seems to begin here; give the table of edges a file of its own")
}

// checkRow refuses a row that lacks an end, whose fields may have slipped into other columns,
// or that takes an edge away.
func (r *reader) checkRow() error {
	for _, column := range r.ends {
		if column >= len(r.Fields) || len(r.Fields[column]) == 0 {
			return r.s.ErrorAt(r.Line, "%s has nothing in column %d, but an edge has two ends; "+
				"if the row is whole, see --delimiter, --skip and --from%s", text.Show(r.Raw), column+1, r.rivalAdvice())
		}
	}
	r.width = cmp.Or(r.width, len(r.Fields)) // the sample may have had no rows
	if len(r.Fields) != r.width && r.hasSlipped(len(r.Fields), r.Fields[len(r.Fields)-1]) {
		advice := "quote names that hold the delimiter, or pass over a title with --skip"
		if r.endsAreNamed || r.mayLinkUp(r.ends) {
			advice += "; if the ends are in the same columns all the same, pass --columns " + r.ends.String()
		}
		return r.s.ErrorAt(r.Line, "%s has %d fields, but the first row has %d; %s", text.Show(r.Raw), len(r.Fields), r.width, advice)
	}
	if r.preamble.kind == konectDynamic && !r.s.Options.KeepLines && len(r.Fields) > thirdColumn && text.Prefix("-")(r.Fields[thirdColumn]) {
		return r.s.ErrorAt(r.Line, "the row removes an edge, so the file is a history and not one graph; --keep-lines reads every row as an edge")
	}
	return nil
}

// readNumbers takes the fast path through rows like the one just read.
func (r *reader) readNumbers() {
	needsCounts := r.preamble.kind == konectCounted && r.s.Options.Weight == "" && r.s.Tracks()
	if !r.AreNumbers() || r.ends != (pair{0, 1}) || needsCounts {
		return
	}
	syntax := text.PairSyntax{Separator: r.Delimiter, Limit: math.MaxInt32 + 1, Extra: r.routineWidth - 2}
	if syntax.Separator == rows.Blanks && bytes.IndexByte(r.Raw, '\t') >= 0 {
		syntax.Separator = '\t'
	}
	r.Ends = rows.ReadNumbers(r.s, r.Ends, syntax, graph.MaxEdges, int(min(r.expectedEdges(), graph.MaxEdges)))
}

func (r *reader) readComment() {
	if name, ok := bytes.CutPrefix(r.Raw, []byte(isolatedComment)); ok && len(name) > 0 {
		r.AddVertex(r.s.Clean(name))
		return
	}
	line := bytes.TrimSpace(r.Raw)
	if len(r.Fields) < 2 || len(r.Fields) != r.width || text.IsBlank(line[1]) {
		return
	}
	isAmongEdges := r.firstLine != 0 || r.hasHeader && r.Line >= r.start
	if isAmongEdges {
		r.s.Notef("lines that begin with %c were taken for comments; put such a name in quotes", line[0])
	}
	if r.rowLike.Line == 0 {
		otherEnd := min(r.width-1, max(r.ends[0], r.ends[1]))
		r.rowLike = rows.Row{Line: r.Line, Fields: []string{string(line[:1]) + string(r.Fields[0]), string(r.Fields[otherEnd])}}
	}
}
