package adjacency

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// List has a line for each vertex, with its neighbours: "a b c" as networkx writes
// it, or "a: b, c" or "a -> b, c". An edge is listed from one end or from both.
var List = &format.Format{
	Name:       "adjacency-list",
	Aliases:    []string{"adjlist"},
	Extensions: []string{"adjlist"},
	Signed: func(head []byte) bool {
		lines := text.FirstLines(head, 2, "")
		return len(lines) > 0 && string(lines[0]) == listComment || len(lines) > 1 && lines[0][0] == '#' && text.Prefix("# GMT ")(lines[1])
	},
	Resembles: resemblesList,
	Tabular:   true,
	Read:      readList,
	Fits:      rows.Fits,
	Write:     writeList,
}

const listComment = "# adjacency list"

// A listScanner splits the lines of an adjacency list.
type listScanner struct {
	rows.Reader
	mark string // that follows the vertex, or ""
}

func newListScanner(s *text.Source, head []byte) *listScanner {
	const enough = 200
	l := &listScanner{Reader: rows.Reader{S: s, Delimiter: rows.Blanks}}
	if text.Prefix(listComment)(head) {
		return l
	}
	lines := text.FirstLines(head, enough, "#%")
	for _, mark := range []string{"->", ":"} {
		// A colon may be part of all names, as in "GO:1 GO:2".
		if !slices.ContainsFunc(lines, func(line []byte) bool {
			vertex, rest, ok := bytes.Cut(line, []byte(mark))
			return !ok || len(vertex) == 0 || bytes.Contains(rest, []byte(mark)) || bytes.ContainsAny(vertex, ",;\t")
		}) {
			l.mark = mark
			return l
		}
	}
	l.Delimiter = delimiterOf(head)
	return l
}

// next puts a vertex and its neighbours in Fields, or returns io.EOF.
func (l *listScanner) next() error {
	if l.mark == "" {
		err := l.Next()
		for err == nil && l.Comment {
			err = l.Next()
		}
		l.Fields = slices.DeleteFunc(l.Fields, func(field []byte) bool { return len(field) == 0 })
		return err
	}
	line, ok := l.S.NextContent("#%")
	if !ok {
		return io.EOF
	}
	vertex, rest, ok := bytes.Cut(line, []byte(l.mark))
	if !ok {
		return l.S.Errorf("%s lacks the %q that follows the vertex on the other lines", text.Show(line), l.mark)
	}
	trim := func(name []byte) []byte { return bytes.Trim(name, " \t'\"") }
	rest = bytes.Trim(rest, " \t[]{},;")
	separator := " \t"
	if bytes.ContainsRune(rest, ',') || bytes.ContainsAny(rest, `'"`) || l.Delimiter == ',' {
		separator, l.Delimiter = ",", ','
	}
	l.Fields = append(l.Fields[:0], trim(vertex))
	for field := range bytes.FieldsFuncSeq(rest, func(r rune) bool { return strings.ContainsRune(separator, r) }) {
		l.Fields = append(l.Fields, trim(field))
	}
	return nil
}

// resemblesList wants a different vertex on each line, and neighbours that are
// vertices too. Without a mark, the rows must also be unlike those of an edge
// list: of differing widths, or each listing the others back.
func resemblesList(head []byte, whole bool) bool {
	l := newListScanner(text.Of(head), head)
	isVertex, widths, arcs := map[string]bool{}, map[int]bool{}, map[[2]string]bool{}
	widest, numbers, numeric := 0, 0, true
	for l.next() == nil {
		vertex := string(l.Fields[0])
		if isVertex[vertex] {
			return false
		}
		isVertex[vertex], widths[len(l.Fields)], widest = true, true, max(widest, len(l.Fields))
		if text.IsPlainNumber(vertex) {
			numbers++
		}
		for _, field := range l.Fields[1:] {
			arcs[[2]string{vertex, string(field)}], numeric = true, numeric && text.IsPlainNumber(field)
		}
	}
	var inside, returned int // arcs to a vertex with a line, and those that it lists back
	for arc := range arcs {
		if isVertex[arc[1]] {
			inside++
		}
		if arcs[[2]string{arc[1], arc[0]}] && arc[0] != arc[1] {
			returned++
		}
	}
	// Most neighbours in a long file have their lines further down. Numbers at the
	// start with anything else behind them are the ids of a table's rows.
	closed := inside == len(arcs) || !whole && (numeric && numbers == len(isVertex) || 2*numbers < len(isVertex) && 10*inside > len(arcs))
	switch {
	case len(isVertex) < 2 || len(arcs) == 0 || len(l.S.Peek(1)) > 0:
		return false
	case l.mark != "":
		return (closed || 2*inside >= len(arcs)) && (l.mark == ":" || len(widths) > 1 || returned == len(arcs))
	case len(widths) > 1:
		return widest > 2 && closed && (whole || len(widths) > 2)
	}
	return widest > 2 && len(isVertex) > 3 && closed && inside > 3 && returned == inside
}

type listReader struct {
	*listScanner
	names.EndList
	s    *format.Source
	ours bool // whether the file is known to be a plain list

	// What all lines so far have in common may show that the file is something else.
	lines                    int
	numeric, counted, paired bool
	stray                    rows.Row // the first neighbour that is no number
	lone                     []byte   // a first line of one number, which may count the others
}

func readList(s *format.Source) (format.Input, error) {
	head, _ := s.Head()
	r := listReader{listScanner: newListScanner(s.Source, head), s: s, ours: text.Prefix(listComment)(head), numeric: true, counted: true, paired: true}
	s.MaxLine = 64 << 20
	for err := r.next(); !errors.Is(err, io.EOF); err = r.next() {
		if err == nil {
			err = r.readLine()
		}
		if err != nil {
			return format.Input{}, err
		}
	}
	if string(r.lone) == strconv.Itoa(r.lines) {
		s.Notef("the first line was taken for the number of vertices")
	} else if r.lone != nil {
		r.AddVertex(r.lone)
		r.lines++
	}
	n, d := r.Number()
	if err := r.check(n); err != nil {
		return format.Input{}, err
	}
	names.NoteOdd(s.Source, &d.Texts)
	return s.Finish(n, s.Undouble(n, r.Ends), format.Description{Names: d})
}

func (r *listReader) readLine() error {
	if !r.Plain && r.Delimiter == rows.Blanks && bytes.ContainsRune(r.Raw, '\u00a0') {
		r.s.Notef("a no-break space was read as part of a name; if it parts two names, make it a plain space")
	}
	vertex := bytes.Clone(r.Name(r.Fields[0]))
	if len(r.Fields) == 1 && r.lines == 0 && r.lone == nil && !r.ours && r.mark == "" && text.IsPlainNumber(vertex) {
		r.lone = vertex
		return nil
	} else if len(r.Fields) == 1 {
		r.AddVertex(vertex)
	}
	for _, field := range r.Fields[1:] {
		if len(vertex) == 0 || len(field) == 0 || field[0] == '{' && !r.ours {
			return r.s.Errorf("%s is no neighbour; a multiline adjacency list, with attributes, is not read, but networkx writes it as GraphML", text.Show(field))
		} else if r.stray.Line == 0 && !text.IsPlainNumber(field) {
			r.stray = rows.Row{Line: r.s.Line, Fields: []string{string(field)}}
		}
		r.AddEnd(vertex)
		r.AddEnd(r.Name(field))
	}
	r.lines, r.numeric, r.paired = r.lines+1, r.numeric && text.IsPlainNumber(vertex), r.paired && len(r.Fields) == 3
	r.counted = r.counted && len(r.Fields) > 1 && string(r.Fields[1]) == strconv.Itoa(len(r.Fields)-2)
	return r.s.CheckClaim(0, int64(r.Len()/2))
}

// check holds the lines against the n vertices that they name.
func (r *listReader) check(n int) error {
	const telling = 4 // lines
	switch s := r.s; {
	case r.ours:
	case r.numeric && r.stray.Line > 0:
		return s.ErrorAt(r.stray.Line, "the vertices are numbers, but the neighbour %s is not; remove any weights", text.Show(r.stray.Cell(0)))
	case r.counted && r.lines >= telling:
		return s.Errorf("the second field of each row is the count of the others; remove it")
	case n > r.lines && n <= r.lines+2 && r.lines > 4*telling:
		return s.Doubt(1, "all names but %d have a line of their own; remove any header, and any mark that parts or ends the neighbours", n-r.lines)
	case n > r.lines:
		s.Notef("there is no line for %d of the neighbours; if some fields are weights, remove them", n-r.lines)
	case n < r.lines:
		s.Notef("some vertices have several lines; if their names hold blanks, put them in quotes")
	case r.paired && r.lines >= telling && !format.PairReverses(n, r.Ends).Doubled():
		s.Notef("each line was read as a vertex and two neighbours; if it is a numbered edge, pass --columns 2,3")
	}
	return nil
}

// writeList lists each edge once, from its lesser end.
func writeList(w *bufio.Writer, in format.Input) error {
	format.Putf(w, "%s\n", listComment)
	adjacency, ends := graph.NewAdjacency(in.Graph), in.Graph.Ends()
	for v := range int32(in.Graph.NumVertices()) {
		line := rows.AppendName(w.AvailableBuffer(), in, v, rows.Blanks)
		for _, d := range adjacency.Darts(v) {
			if u := ends[d^1]; u > v || u == v && d%2 == 0 {
				line = rows.AppendName(append(line, ' '), in, u, rows.Blanks)
			}
		}
		format.Put(w, append(line, '\n'))
	}
	return nil
}
