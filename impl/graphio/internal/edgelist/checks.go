package edgelist

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/english"
)

// This file holds the doubts that only the whole list can settle.

// checkFirstRow holds the guess about the first row against the whole list.
func (r *edgeListReader) checkFirstRow(d *names.List) error {
	const remedy = "pass --header yes or --header no"
	isSizes := len(r.Ends) > 2 && r.Ends[0] == r.Ends[1] && r.third == int64(len(r.Ends)/2-1) && r.boundsNames(d, r.Ends[0])
	switch {
	case r.sure || len(r.Ends) == 0:
		return nil
	case r.header != nil:
		for _, column := range r.columns {
			if heading := (rows.Row{Fields: r.header}).Cell(column); d.Texts.Index(func(name []byte) bool { return string(name) == heading }) >= 0 {
				return r.s.ErrorAt(r.start-1, "the row looks like a header, but %s is also a vertex; %s", text.Show(heading), remedy)
			}
		}
		if !r.headed || !d.AreNumbers() {
			r.s.Notef("the row of %s was taken for a header; --header no makes it an edge", r.headings(r.columns))
		}
		return nil
	case isSizes && r.Delimiter == rows.Blanks:
		return r.s.Doubt(r.firstLine, "the row may give the sizes of a matrix and the count of its entries; if so, pass --from matrix-market")
	case isSizes, (r.width > 2 || r.Delimiter != rows.Blanks) && r.beginsWithCounts(d):
		return r.s.Doubt(r.firstLine, "the row may be the counts of vertices and edges; if so, pass --skip %d, which leaves out isolated vertices", r.firstLine)
	case !r.s.Given && r.beginsWithCounts(d):
		return r.s.ErrorAt(r.firstLine, "the row is an edge, or the numbers of vertices and edges; "+
			"pass --from edgelist, or else --from library-checker (vertices from 0), --from metis or --header yes")
	case d.AreNumbers() || len(r.Ends) == 2 || slices.ContainsFunc(r.Ends[2:], func(v int32) bool { return v == r.Ends[0] || v == r.Ends[1] }):
		return nil
	}
	// The first row shares no vertex with the rest, as a header would not.
	u, v := d.Name(r.Ends[0]), d.Name(r.Ends[1])
	alike := func(name string) bool {
		kind := skeleton(name)
		return d.Texts.Index(func(o []byte) bool { return string(o) != u && string(o) != v && skeleton(string(o)) == kind }) >= 0
	}
	if !alike(u) || !alike(v) {
		return r.s.ErrorAt(r.firstLine, "%s and %s are in no other row, so this may be a header or an edge; %s", text.Show(u), text.Show(v), remedy)
	}
	r.s.Notef("the first row, of %s and %s, was read as an edge; --header yes makes it a header", text.Show(u), text.Show(v))
	return nil
}

// beginsWithCounts reports whether the first row gives the number of rows below
// it, and a bound on most of the names there. Counts in the other order are rare,
// so the number of rows must then be no name itself.
func (r *edgeListReader) beginsWithCounts(d *names.List) bool {
	first, second, below := r.Ends[0], r.Ends[1], int64(len(r.Ends)/2-1)
	return d.Value(second) == below && r.boundsNames(d, first) ||
		d.Value(first) == below && below > max(d.Value(second), 3) && r.boundsNames(d, second) && !slices.Contains(r.Ends[2:], first) &&
			!slices.ContainsFunc(r.Ends[2:], func(v int32) bool { return d.Value(v) > d.Value(second) })
}

// boundsNames reports whether the name of bound is a number, and most of those
// below the first row are no greater.
func (r *edgeListReader) boundsNames(d *names.List, bound int32) bool {
	most, within := d.Value(bound), 0
	for _, v := range r.Ends[2:] {
		if d.Value(v) <= most {
			within++
		}
	}
	return most != math.MaxInt64 && 2*within > len(r.Ends[2:])
}

// applyCounts holds the counts above the edges against them: of the vertices, of
// the edges, or of both. The vertices are counted from 0 if there is a vertex 0.
func (r *edgeListReader) applyCounts(edges int64) error {
	n, m := r.counts[0], r.counts[len(r.counts)-1]
	if len(r.counts) == 3 && r.counts[1] != n {
		m = r.counts[1] // before some other parameter
	}
	least := int64(1)
	if r.AreNumbers() && slices.Contains(r.Ends, 0) {
		least = 0
	}
	numbered := r.AreNumbers() && edges > 0 && int64(slices.Max(r.Ends)) < least+min(n, math.MaxInt32)
	if len(r.counts) > 1 && m != edges || m != edges && !numbered {
		return r.s.ErrorAt(r.start-1, "the row is not as wide as the edges below, and does not give their count of %d; "+
			"the file may be cut short, or else pass over the row with --skip %d", edges, r.start-1)
	}
	r.s.Notef("the text above line %d was taken for counts of vertices or edges", r.start)
	if len(r.counts) == 1 && m == edges {
		return nil
	} else if r.preamble.nodes = n; !numbered {
		return nil
	}
	return r.addNumbered(least, n, edges)
}

// checkComments refuses a list in which a comment may be an edge: it begins with a
// vertex's name, or else with a hashtag or the like, and goes on with a vertex.
func (r *edgeListReader) checkComments(d *names.List) error {
	if d.AreNumbers() || len(r.rowLike) == 0 {
		return nil
	}
	isVertex := map[string]bool{}
	for first, row := range r.rowLike {
		isVertex[first], isVertex[row.Cell(0)], isVertex[row.Cell(1)] = false, false, false
	}
	for name := range d.Texts.All {
		if _, wanted := isVertex[name]; wanted {
			isVertex[name] = true
		}
	}
	const remedy = "put the name in quotes, or remove the line"
	for _, first := range slices.Sorted(maps.Keys(r.rowLike)) {
		if row := r.rowLike[first]; isVertex[first] {
			return r.s.ErrorAt(row.Line, "the line is a comment, or an edge at the vertex %s; %s", text.Show(first), remedy)
		} else if isVertex[row.Cell(1)] && !isVertex[row.Cell(0)] && !names.IsPlaceholder(first) && slices.Contains(r.columns[:], 0) {
			return r.s.Doubt(row.Line, "the line is a comment, or an edge at a vertex named %s; %s", text.Show(first), remedy)
		}
	}
	return nil
}

// checkLinks doubts rows that have too little to do with each other, as in prose or
// a table of labels, and points out names that do not fit in.
func (r *edgeListReader) checkLinks(n int, d *names.List) error {
	const telling = 8
	if len(r.Ends) < telling || r.preamble.headerless {
		return nil
	}
	r.noteStrayLoops(d)
	r.noteDensity(n)
	r.noteStrayWords(n, d)
	if !r.headed && !d.AreNumbers() && (n == len(r.Ends) || onlyLoops(r.Ends)) {
		return r.s.Doubt(r.firstLine, "no edge meets another, so this may be a table of vertices, or no graph at all")
	} else if r.headed || len(findEndColumns(r.header)) > 0 {
		return nil
	}
	const cause = "each row has a name of its own in column %d, so this may be a table of vertices, and column %d an attribute"
	isID := func(column int) bool {
		return strings.HasSuffix(plainWord(rows.Row{Fields: r.header}.Cell(column)), "id")
	}
	switch keyed, leaves := firstEndsDiffer(n, r.Ends); {
	case leaves && r.header != nil:
		return r.s.Doubt(r.firstLine, cause, r.columns[0]+1, r.columns[1]+1)
	case leaves && n > len(r.Ends)/2+1, keyed && r.header != nil:
		r.s.Notef(cause, r.columns[0]+1, r.columns[1]+1)
	case d.AreNumbers() && isID(r.columns[0]) && isID(r.columns[1]):
		r.s.Notef("a number was read as one vertex in both columns; if %s are two kinds of thing, give each a prefix", r.headings(r.columns))
	}
	return nil
}

// firstEndsDiffer reports whether no two edges have the same first end, and whether
// those ends are also on no other edge.
func firstEndsDiffer(n int, ends []int32) (keyed, leaves bool) {
	if n < len(ends)/2 {
		return false, false
	}
	isFirst := make([]bool, n)
	for d := 0; d < len(ends); d += 2 {
		if isFirst[ends[d]] {
			return false, false
		}
		isFirst[ends[d]] = true
	}
	for d := 0; d < len(ends); d += 2 {
		if isFirst[ends[d+1]] && ends[d] != ends[d+1] {
			return true, false
		}
	}
	return true, true
}

// noteStrayWords points out a word or two among numbers, such as "Total" or "END".
func (r *edgeListReader) noteStrayWords(n int, d *names.List) {
	var words []string
	for v := int32(0); int(v) < d.Texts.Len() && len(words) <= 2; v++ {
		if name := d.Texts.At(v); !text.LooksNumeric(name) {
			words = append(words, text.Show(name))
		}
	}
	if len(words) > 0 && len(words) <= 2 && n >= len(words)+4 {
		r.s.Notef("all names but %s are numbers; remove any rows that are totals, labels or headings, and no edges", english.List(words))
	}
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

func onlyLoops(ends []int32) bool {
	for len(ends) > 0 && ends[0] == ends[1] {
		ends = ends[2:]
	}
	return len(ends) == 0
}

// noteStrayLoops points out a first or last row such as "string,string" or "-1 -1".
func (r *edgeListReader) noteStrayLoops(d *names.List) {
	last := len(r.Ends) - 2
	if v := r.Ends[0]; r.header != nil && v == r.Ends[1] && !slices.Contains(r.Ends[2:], v) && !d.AreNumbers() {
		r.s.Notef("the first row was read as a loop at %s, which has no other edge; if it gives units or types, remove it", text.Show(d.Name(v)))
	}
	if v := r.Ends[last]; v == r.Ends[last+1] && (d.Name(v) == "0" || d.Name(v) == "-1") && !slices.Contains(r.Ends[:last], v) {
		r.s.Notef("the last row was read as a loop at %s, which has no other edge; if it only ends the list, remove it", d.Name(v))
	}
}

// noteDensity points out rows that are too many for the n vertices that they name.
func (r *edgeListReader) noteDensity(n int) {
	const few = 5
	switch m := len(r.Ends) / 2; {
	case r.zeros && n >= few && 2*m/(n-1) >= n:
		r.s.Notef("there are as many rows as pairs of vertices, and all were read as edges; if a value of 0 means no edge, remove those rows")
	case r.width > 2 && n <= few && m > 10*few:
		r.s.Notef("the %d rows have only %d names in columns %d and %d; if those are not the ends, choose them with --columns",
			m, n, r.columns[0]+1, r.columns[1]+1)
	}
}
