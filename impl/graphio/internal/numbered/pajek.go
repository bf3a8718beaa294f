package numbered

import (
	"bufio"
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Pajek has sections that begin with a star: "*Vertices n" above lines "number
// label x y", and then edges between numbers from 1, as pairs, as lists of
// neighbours or as a matrix. Other sections hold data about the vertices.
var Pajek = &format.Format{
	Name:       "pajek",
	Extensions: []string{"net", "paj", "pajek"},
	Shared:     true,
	Signed:     isPajek,
	Read:       readPajek,
	Fits:       func(name string) bool { return format.IsPlainName(name) && !strings.Contains(name, `"`) },
	Weights:    true,
	Arcs:       true,
	Write:      writePajek,
}

// isPajek looks for "*Vertices" below a short title, or below any text in another section.
func isPajek(head []byte) bool {
	lines := 10 // of a title, which Pajek passes over
	if bytes.HasPrefix(bytes.TrimSpace(head), []byte("*")) {
		lines = len(head)
	}
	return slices.ContainsFunc(text.FirstLines(head, lines, pajekComments), func(line []byte) bool {
		word, _ := text.CutField(line)
		return bytes.EqualFold(word, []byte("*vertices"))
	})
}

const pajekComments = "%#/"

var pajekDirections = map[string]format.Direction{"edges": format.Undirected, "arcs": format.Directed, "matrix": format.Unstated}

type pajekReader struct {
	*format.Source
	n            int64 // -1 until it is declared
	rows         int64 // of a matrix: n, or the vertices of the first of two modes
	section      string
	sectionIsNew bool // until it has had an entry
	ends         []int32
	entries      entrySink

	cells    int64   // of the current matrix, read so far
	mirrored []int32 // its entries
	// described holds the lines about vertices, which may be few for many.
	described map[int32]*format.Attributes
}

func readPajek(s *format.Source) (format.Input, error) {
	r := pajekReader{Source: s, n: -1, described: map[int32]*format.Attributes{}, entries: newEntrySink(s)}
	s.SetDefault(r.entries.weight, []byte("1"))
	for line, ok := s.NextContent(pajekComments); ok; line, ok = s.NextContent(pajekComments) {
		read := r.readLine
		if line[0] == '*' {
			read = r.beginSection
		}
		if err := read(line); err != nil {
			return format.Input{}, err
		}
	}
	if err := r.endMatrix(); err != nil {
		return format.Input{}, err
	} else if r.n < 0 {
		return format.Input{}, s.Errorf(`the file has no network, which begins with "*Vertices N"`)
	} else if err := s.CheckClaim(r.n, int64(len(r.ends)/2)); err != nil {
		return format.Input{}, err
	}
	d := format.FromOne
	for _, v := range slices.Sorted(maps.Keys(r.described)) {
		d.Describe(s.Source, v, r.described[v])
	}
	d.NameByLabels(int(r.n))
	return s.Finish(int(r.n), r.ends, d)
}

func (r *pajekReader) beginSection(line []byte) error {
	if err := r.endMatrix(); err != nil {
		return err
	}
	word, rest := text.CutField(line)
	switch section := strings.ToLower(string(word[1:])); section {
	case "vertices":
		if r.section == "other" {
			return nil // the length of a partition or vector
		} else if r.n >= 0 {
			return r.Errorf(format.SecondGraph)
		}
		counts, _ := text.ParseCounts(make([]int64, 0, 2), rest)
		if len(counts) == 0 || counts[len(counts)-1] > counts[0] {
			return r.Errorf("%s does not give the number of vertices", text.Show(line))
		}
		r.section, r.n, r.rows = section, counts[0], cmp.Or(counts[len(counts)-1], counts[0])
		r.MaxLine = int(min(text.LongLine, text.ShortLine+32*min(r.n, text.LongLine)))
		return r.CheckClaim(r.n, graph.MaxEdges)
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
		if r.n < 0 {
			return r.Errorf(`%s comes before "*Vertices N"`, text.Show(word))
		}
		r.sectionIsNew = true
		r.section, r.Direction = section, pajekDirections[strings.TrimSuffix(section, "list")]
	case "description":
		if r.section != "other" { // it describes the network, whose vertices may yet come
			r.section = "network"
		}
	case "network":
		r.section = section
	case "partition", "vector", "permutation", "cluster", "hierarchy":
		r.section = "other"
	default:
		return r.Errorf("the section %s of Pajek is not read", text.Show(word))
	}
	return nil
}

func (r *pajekReader) readLine(line []byte) error {
	first, rest := text.CutField(line)
	switch r.section {
	case "", "other", "network":
		return nil
	case "vertices":
		return r.readVertex(first, bytes.TrimSpace(rest))
	case "matrix":
		return r.readCells(line)
	}
	if bytes.HasSuffix(first, []byte(":")) { // the number of a relation
		first, rest = text.CutField(rest)
	}
	u, err := r.Vertex(first, r.n, 1)
	if err != nil {
		return err
	}
	if !strings.HasSuffix(r.section, "list") {
		second, rest := text.CutField(rest)
		if !r.entries.wantsWeight() {
			return r.addEdge(u, second, nil)
		}
		weight, _ := text.CutField(rest)
		if len(weight) > 0 && unicode.IsLetter(rune(weight[0])) && !isNumberWord(weight) {
			weight = nil // an option for drawing, such as the "c" of "c Red"
		}
		return r.addEdge(u, second, weight)
	}
	for field, rest := text.CutField(rest); err == nil && len(field) > 0; field, rest = text.CutField(rest) {
		err = r.addEdge(u, field, nil)
	}
	return err
}

// isNumberWord reports whether a word stands in place of a number, as "inf" and "NA" do.
func isNumberWord(word []byte) bool {
	return names.IsPlaceholder(string(word)) || bytes.EqualFold(word, []byte("infinity"))
}

// addEdge adds an edge from u. A minus before the other end is the weight -1.
func (r *pajekReader) addEdge(u int32, other, weight []byte) error {
	other, negative := bytes.CutPrefix(other, []byte("-"))
	if negative {
		weight = []byte("-1")
	}
	v, err := r.Vertex(other, r.n, 1)
	r.ends = append(r.ends, u, v)
	if r.sectionIsNew {
		r.sectionIsNew = false
		r.entries.end(weight) // which tells its direction
	} else {
		r.entries.add(weight)
	}
	return err
}

func (r *pajekReader) readVertex(number, line []byte) error {
	v, err := r.Vertex(number, r.n, 1)
	label, rest := text.CutField(line)
	if inside, quoted := bytes.CutPrefix(line, []byte(`"`)); quoted {
		label, rest, _ = bytes.Cut(inside, []byte(`"`))
	}
	x, rest := text.CutField(rest)
	y, _ := text.CutField(rest)
	a := &format.Attributes{Label: bytes.Clone(label)}
	a.SetPosition(x, y)
	r.described[v] = a
	return err
}

// columns returns the vertex of the first column of a matrix, and their number.
func (r *pajekReader) columns() (first, count int64) {
	if r.rows < r.n {
		return r.rows, r.n - r.rows
	}
	return 0, r.n
}

func (r *pajekReader) readCells(line []byte) error {
	first, count := r.columns()
	if first > 0 {
		r.Direction = format.Undirected // a matrix of two modes has each edge once
	}
	for field := range bytes.FieldsSeq(line) {
		x, err := strconv.ParseFloat(string(field), 64)
		switch {
		case err != nil:
			return r.Errorf("%s is not a number", text.Show(field))
		case r.cells == r.rows*count:
			return r.CheckCount("cells", r.cells, r.cells+1)
		case x != 0:
			r.mirrored = append(r.mirrored, int32(r.cells/count), int32(first+r.cells%count))
			r.entries.end(field)
		}
		r.cells++
	}
	return nil
}

func (r *pajekReader) endMatrix() error {
	if r.section != "matrix" {
		return nil
	}
	_, count := r.columns()
	if err := r.CheckCount("cells", r.rows*count, r.cells); err != nil {
		return err
	}
	alone := len(r.ends) == 0
	r.ends = append(r.ends, r.MergeMirrored(int(r.n), r.mirrored)...)
	r.cells, r.mirrored, r.Paired = 0, nil, r.Paired && alone
	return nil
}

func writePajek(w *bufio.Writer, in format.Input) error {
	format.Putf(w, "*Vertices %d\n", in.Graph.NumVertices())
	for v := range int32(in.Graph.NumVertices()) {
		format.Putf(w, "%d \"%s\"\n", v+1, in.Names.Name(v))
	}
	if in.Graph.Directed() {
		format.Putf(w, "*Arcs\n")
	} else {
		format.Putf(w, "*Edges\n")
	}
	writeEdges(w, "", in, 1, asGiven)
	return nil
}
