package adjacency

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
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
	Delimited: true,
	Arcs:      true,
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

// marks has the marks by the delimiter that stands for them in the options.
var marks = map[byte]string{':': ":", '>': "->"}

func newListScanner(s *text.Source, delimiter byte) *listScanner {
	l := &listScanner{Reader: rows.Reader{S: s, Delimiter: delimiter}, mark: marks[delimiter]}
	if l.mark != "" {
		l.Delimiter = rows.Blanks
	}
	return l
}

// findListDelimiter returns the delimiter of a list, or the one that stands for its mark.
func findListDelimiter(head []byte) byte {
	const enough = 200 // lines
	if text.Prefix(listComment)(head) {
		return rows.Blanks
	}
	lines := text.FirstLines(head, enough, "#%")
	for _, delimiter := range []byte(">:") {
		mark := []byte(marks[delimiter])
		// A colon may be part of all names, as in "GO:1 GO:2".
		lacksMark := func(line []byte) bool {
			vertex, rest, ok := bytes.Cut(line, mark)
			return !ok || len(vertex) == 0 || bytes.Contains(rest, mark) || bytes.ContainsAny(vertex, ",;\t")
		}
		if !slices.ContainsFunc(lines, lacksMark) {
			return delimiter
		}
	}
	return delimiterOf(head)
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
	stated, head := rows.CutSepLine(head)
	l := newListScanner(text.Of(head), cmp.Or(stated, findListDelimiter(head)))
	ids := map[string]int{} // spare each arc the hashing of a long name
	idOf := func(name []byte) int {
		if ids[string(name)] == 0 {
			ids[string(name)] = len(ids) + 1
		}
		return ids[string(name)]
	}
	isVertex, widths, arcs := map[int]bool{}, map[int]bool{}, map[[2]int]bool{}
	widest, numbers, numeric := 0, 0, true
	for l.next() == nil {
		vertex := idOf(l.Fields[0])
		if isVertex[vertex] {
			return false
		}
		isVertex[vertex], widths[len(l.Fields)], widest = true, true, max(widest, len(l.Fields))
		if text.IsPlainNumber(l.Fields[0]) {
			numbers++
		}
		for _, field := range l.Fields[1:] {
			arcs[[2]int{vertex, idOf(field)}], numeric = true, numeric && text.IsPlainNumber(field)
		}
	}
	var inside, returned int // arcs to a vertex with a line, and those that it lists back
	for arc := range arcs {
		if isVertex[arc[1]] {
			inside++
		}
		if arcs[[2]int{arc[1], arc[0]}] && arc[0] != arc[1] {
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
	fanList
	s    *format.Source
	ours bool // whether the file is known to be a plain list

	// What all lines so far have in common may show that the file is something else.
	lines                    int
	numeric, counted, paired bool
	stray                    rows.Row // the first neighbour that is no number
	title                    rows.Row // a first line of one name
	lone                     []byte   // a first line of one number, which may count the others
}

func readList(s *format.Source) (format.Input, error) {
	if s.Options.Columns != "" || s.Options.Header != "" {
		return format.Input{}, s.Errorf("an adjacency list has no --columns or --header; --skip passes over a header")
	}
	delimiter := rows.StatedDelimiter(s)
	head, _ := s.Head()
	if delimiter == 0 {
		delimiter = findListDelimiter(head)
	}
	rows.Resolve(s, delimiter, "")
	r := listReader{listScanner: newListScanner(s.Source, delimiter), s: s, ours: text.Prefix(listComment)(head), numeric: true, counted: true, paired: true}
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
	n, ends, d := r.finish(s)
	if err := r.check(n, ends); err != nil {
		return format.Input{}, err
	}
	r.noteTitle(ends, &d)
	return s.Finish(n, s.Undouble(n, ends), d)
}

func (r *listReader) readLine() error {
	if !r.Plain && r.Delimiter == rows.Blanks && bytes.ContainsRune(r.Raw, '\u00a0') {
		r.s.Notef("a no-break space was read as part of a name; if it parts two names, make it a plain space")
	}
	vertex := bytes.Clone(r.Name(r.Fields[0]))
	if len(r.Fields) == 1 && r.lines == 0 && r.lone == nil && !r.ours && r.mark == "" && text.IsPlainNumber(vertex) {
		r.lone = vertex
		return nil
	}
	if len(r.Fields) == 1 && r.lines == 0 && !r.ours && r.mark == "" {
		r.title = rows.Row{Line: r.s.Line, Fields: []string{string(vertex)}}
	}
	for _, field := range r.Fields[1:] {
		if len(vertex) == 0 || len(field) == 0 || field[0] == '{' && !r.ours {
			return r.s.Errorf("%s is no neighbour; a multiline adjacency list, with attributes, is not read, but networkx writes it as GraphML", text.Show(field))
		} else if r.stray.Line == 0 && !text.IsPlainNumber(field) {
			r.stray = rows.Row{Line: r.s.Line, Fields: []string{string(field)}}
		}
	}
	r.addFan(vertex, r.Fields[1:], r.Name)
	endEntries(r.s, len(r.Fields)-1)
	r.lines, r.numeric, r.paired = r.lines+1, r.numeric && text.IsPlainNumber(vertex), r.paired && len(r.Fields) == 3
	r.counted = r.counted && len(r.Fields) > 1 && string(r.Fields[1]) == strconv.Itoa(len(r.Fields)-2)
	return r.s.CheckClaim(0, int64(r.edges))
}

// noteTitle points out a first line of one name that no edge has.
func (r *listReader) noteTitle(ends []int32, d *format.Description) {
	v := d.Names.Texts.Index(func(name []byte) bool { return string(name) == r.title.Cell(0) })
	if r.title.Line > 0 && v >= 0 && !slices.Contains(ends, v) {
		r.s.Notef("the first line, %s, was read as a vertex without edges; if it is a title, pass --skip %d", text.Show(r.title.Cell(0)), r.title.Line)
	}
}

// check holds the lines against the n vertices that they name.
func (r *listReader) check(n int, ends []int32) error {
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
	case r.paired && r.lines >= telling && !format.PairReverses(n, ends).Doubled():
		s.Notef("each line was read as a vertex and two neighbours; if it is a numbered edge, pass --columns 2,3")
	}
	return nil
}

// writeList lists each edge once, from its lesser end or from its tail.
func writeList(w *bufio.Writer, in format.Input) error {
	format.Putf(w, "%s\n", listComment)
	adjacency, ends := graph.NewAdjacency(in.Graph), in.Graph.Ends()
	for v := range int32(in.Graph.NumVertices()) {
		line := rows.AppendName(w.AvailableBuffer(), in, v, rows.Blanks)
		for _, d := range adjacency.Darts(v) {
			u, isListed := ends[d^1], d%2 == 0
			if !in.Graph.Directed() && u != v {
				isListed = u > v
			}
			if isListed {
				line = rows.AppendName(append(line, ' '), in, u, rows.Blanks)
			}
		}
		format.Put(w, append(line, '\n'))
	}
	return nil
}
