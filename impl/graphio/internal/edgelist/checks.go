package edgelist

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// This file holds the doubts that only the whole list can settle.

// checkList holds the layout against the whole list, whose n vertices have the names d.
func (r *reader) checkList(n int, d *names.List) error {
	if r.preamble.nodes > int64(n) {
		r.s.Notef("the top of the file declares %d vertices, but the rows name %d; any isolated ones are left out", r.preamble.nodes, n)
	}
	if len(r.Ends) == 0 {
		return nil
	}
	return cmp.Or(r.checkLeading(n), r.checkLinks(n, d), r.checkHeader(d), r.checkFirstRow(d), r.checkComment(d))
}

// checkLeading speaks up if the ends are merely the leading columns of several. They are in doubt
// if they have far fewer names in common than the rival, or none. But they may still join two
// kinds of vertex, and a later column of numbers may be weights.
func (r *reader) checkLeading(n int) error {
	next := r.ends[1] + 1
	if r.endsAreNamed || r.Widest <= next {
		return nil
	}
	const farFewer = 4 // times
	isOdd := !r.Whole && r.mayLinkUp(pair{r.ends[1], next}) && !endsShare(n, r.Ends, 1)
	if r.rival != nil {
		common, all := r.Shared(*r.rival)
		likeRival := int(int64(n) * int64(common) / int64(max(all, 1)))
		isOdd = !endsShare(n, r.Ends, 1+likeRival/farFewer)
		isWords := r.Column(r.rival[1]).Kind == rows.Words
		mayBeWeights := !isWords && (!r.hasHeader || r.Widest == 3)
		mayBeAttributes := !r.rival.overlaps(r.ends) && (!r.hasHeader || !isWords && !r.IsKey(r.ends[0]))
		if isOdd && !mayBeWeights && !mayBeAttributes {
			return r.doubtEnds()
		}
	}
	if isOdd || r.hasHeader || r.Column(next).Kind == rows.Words || r.rival != nil && r.Increases(r.ends[0]) {
		r.noteEnds()
	}
	if !r.hasHeader && r.listsNeighbours() {
		r.s.Notef("each row was read as one edge; %s", neighboursAdvice)
	}
	return nil
}

// endsShare reports whether at least so many vertices are both a first and a second end, loops aside.
func endsShare(n int, ends []int32, least int) bool {
	const both = 0b11
	sides := make([]uint8, n)
	for d := 0; d < len(ends) && least > 0; d++ {
		if sides[ends[d]] != both && ends[d] != ends[d^1] {
			sides[ends[d]] |= 1 << (d % 2)
			least -= int(sides[ends[d]] / both)
		}
	}
	return least <= 0
}

const headerAdvice = "pass --header yes or --header no"

// checkHeader holds the guess that the first row is a header against the list.
func (r *reader) checkHeader(d *names.List) error {
	if r.headerIsSure || !r.hasHeader {
		return nil
	}
	for _, column := range r.ends {
		if isVertex(d, r.heading(column)) {
			return r.s.ErrorAt(r.topLine(), "the row looks like a header, but %s is also a vertex; %s", text.Show(r.heading(column)), headerAdvice)
		}
	}
	if !r.endsAreNamed || !d.AreNumbers() {
		r.s.Notef("the row of %s was taken for a header; --header no makes it an edge", r.showHeadings(r.ends))
	}
	return nil
}

// checkFirstRow holds the guess that the first row is an edge against the list. It may be
// counts, or a header with unknown headings.
func (r *reader) checkFirstRow(d *names.List) error {
	if r.headerIsSure || r.hasHeader {
		return nil
	}
	u, v, rest := r.Ends[0], r.Ends[1], r.Ends[2:]
	third := r.Rows[0].Cell(thirdColumn)
	mayBeCounts := d.Value(v) == int64(len(rest)/2) && r.boundsNames(d, u)
	switch {
	case u == v && third == strconv.Itoa(len(rest)/2) && r.boundsNames(d, u):
		return r.s.Doubt(r.firstLine, "the row may give the sizes of a matrix and the count of its entries; if so, pass --header counts")
	case mayBeCounts && r.width > 2:
		r.s.Notef("the first row was read as an edge; if it gives the counts of vertices and edges, pass --header counts")
	case mayBeCounts && r.Delimiter != rows.Blanks:
		return r.s.Doubt(r.firstLine, "the row may be the counts of vertices and edges; if so, pass --header counts")
	case mayBeCounts && !r.s.Given:
		return r.s.ErrorAt(r.firstLine, "the row is an edge, or the numbers of vertices and edges; "+
			"pass --from edgelist, or else --from library-checker (vertices from 0), --header counts (from 1) or --from metis")
	case len(rest) >= 2*tellingRows && d.Value(u) == int64(len(rest)/2) && d.Value(u) > d.Value(v) && r.boundsNames(d, v):
		r.s.Notef("the first row was read as an edge; if it gives the numbers of edges and vertices, pass --skip %d", r.firstLine)
	case !r.s.Given && r.width == 2 && r.beginsWithGraph(d):
		r.s.Notef("the rows look like several library-checker graphs, but were read as one edge list; " +
			"give each graph a file of its own, or pass --from edgelist")
	}
	// A header shares no vertex with the rest, and has no weight.
	if d.AreNumbers() || len(rest) == 0 || text.LooksNumeric([]byte(third)) || slices.Contains(rest, u) || slices.Contains(rest, v) {
		return nil
	}
	first, second := d.Name(u), d.Name(v)
	if !inSeries(r.Rows[0], r.Rows[1:], r.ends) {
		return r.s.ErrorAt(r.firstLine, "%s and %s are in no other row, so this may be a header or an edge; %s", text.Show(first), text.Show(second), headerAdvice)
	}
	r.s.Notef("the first row, of %s and %s, was read as an edge; --header yes makes it a header", text.Show(first), text.Show(second))
	return nil
}

// boundsNames reports whether the name of bound is a number, and most of those
// below the first row are no greater.
func (r *reader) boundsNames(d *names.List, bound int32) bool {
	most, within := d.Value(bound), 0
	for _, v := range r.Ends[2:] {
		if d.Value(v) <= most {
			within++
		}
	}
	return most != math.MaxInt64 && 2*within > len(r.Ends[2:])
}

// checkComment refuses a list in which a comment may be an edge: it begins with a
// vertex's name, or else with a hashtag or the like, and goes on with a vertex.
func (r *reader) checkComment(d *names.List) error {
	const remedy = "put the name in quotes, or remove the line"
	marked, other := r.rowLike.Cell(0), r.rowLike.Cell(1)
	switch {
	case marked == "":
	case isVertex(d, marked):
		return r.s.ErrorAt(r.rowLike.Line, "the line is a comment, or an edge at the vertex %s; %s", text.Show(marked), remedy)
	case isVertex(d, other) && !isVertex(d, marked[1:]) && !names.IsPlaceholder(marked) && r.ends.has(0):
		return r.s.Doubt(r.rowLike.Line, "the line is a comment, or an edge at a vertex named %s; %s", text.Show(marked), remedy)
	}
	return nil
}

// isVertex reports whether a name is among those of a list that has not only numbers.
func isVertex(d *names.List, name string) bool {
	return d.Texts.Index(func(o []byte) bool { return string(o) == name }) >= 0
}

// checkLinks doubts rows that have too little to do with each other, as in prose or
// a table of labels, and points out names that do not fit in.
func (r *reader) checkLinks(n int, d *names.List) error {
	if len(r.Ends)/2 < tellingRows || r.preamble.headerless {
		return nil
	}
	r.noteZeros(n)
	if r.endsAreNamed {
		return nil
	}
	const cause = "each row begins with a name of its own, so this may be a table of vertices and their attributes"
	isID := func(column int) bool { return strings.HasSuffix(plainWord(r.heading(column)), "id") }
	isWeightedList := !r.hasHeader && r.width == 3 && rows.AllNumeric(r.Rows, thirdColumn) && r.Column(0).Kind == r.Column(1).Kind
	keyed := r.IsKey(r.ends[0]) && n >= len(r.Ends)/2
	leaves := keyed && !endsShare(n, r.Ends, 1)
	switch {
	case !d.AreNumbers() && !isWeightedList && (n == len(r.Ends) || keyed && r.mostlyLoops(r.ends)):
		return r.doubtFormat("no edge meets another, so it may be a table of vertices, or no graph at all")
	case leaves && r.hasHeader:
		return r.doubtFormat(cause)
	case leaves && len(r.Column(r.ends[1]).Values) > 1, keyed && r.hasHeader:
		r.s.Notef(cause)
	case d.AreNumbers() && isID(r.ends[0]) && isID(r.ends[1]):
		r.s.Notef("a number was read as one vertex in both columns; if %s are two kinds of thing, give each a prefix", r.showHeadings(r.ends))
	}
	return nil
}

// beginsWithGraph reports whether the first rows are a graph in the format library-checker, with
// more edges than chance explains.
func (r *reader) beginsWithGraph(d *names.List) bool {
	const telling = 3 // edges
	n, m, rest := d.Value(r.Ends[0]), d.Value(r.Ends[1]), r.Ends[2:]
	isBeyond := func(v int32) bool { return d.Value(v) >= n }
	return n != math.MaxInt64 && m >= telling && m <= int64(len(rest)/2) && !slices.ContainsFunc(rest[:2*m], isBeyond)
}

// noteZeros points out a row for each pair of the n vertices, as a matrix in long form has,
// with a column that is zero in many rows.
func (r *reader) noteZeros(n int) {
	const many = 4 // one row in so many
	if n <= tellingRows || len(r.Ends)/(n-1) < n || r.s.Options.Where != "" || r.s.Options.Weight != "" || r.s.Options.Count != "" {
		return
	}
	for i := range r.width {
		zeros := r.Column(i).Zeros
		if !r.ends.has(i) && many*zeros > len(r.Rows) && zeros < len(r.Rows) {
			r.s.Notef("there are as many rows as pairs of vertices, and all were read as edges; if a value of 0 means no edge, pass --where '%d!=0'", i+1)
			return
		}
	}
}
