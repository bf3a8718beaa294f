package edgelist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Detection sends here whatever no other format claims, and nearly any text splits into two
// fields somehow. This file tells such texts from edge lists. None of its messages suggests
// columns, since any choice of them would give a graph that nobody meant.

const (
	unknownFormat    = "this is not a format that tricert knows"
	neighboursAdvice = "if each row lists the neighbours of a vertex, pass --from adjacency-list"
)

func (t *table) doubtFormat(cause string) error {
	return t.s.Doubt(t.topLine(), "%s: %s", unknownFormat, cause)
}

// checkIsTable refuses a text in which many rows do not fit the first, as in prose or a program.
// A few such rows are faults in a table, and the reader names their line.
func (t *table) checkIsTable() error {
	const noShape = "it has no known signature, and its lines are neither the rows of one table nor a plain adjacency list"
	const fewMisfits = 5 // one row in so many
	isDescribed := t.s.Given || t.s.Options.DescribesTable() || t.preamble.isSignature()
	hasKnownHeader := t.delimiter != rows.Blanks && hasKnownHeadings(rows.Row{Fields: t.headings})
	lone := t.Count(func(r rows.Row) bool { return len(r.Fields) == 1 })
	misfits := lone + t.Count(func(r rows.Row) bool {
		return len(r.Fields) > 1 && len(r.Fields) != t.width && t.hasSlipped(len(r.Fields), []byte(r.Cell(len(r.Fields)-1)))
	})
	if !t.hasHeader {
		misfits += t.titleRows // nothing confirms that they are a title
	}
	switch {
	case isDescribed || hasKnownHeader || fewMisfits*misfits <= len(t.Rows):
		return nil
	case t.listsNeighbours():
		return t.s.ErrorAt(t.topLine(), "the rows differ in width; %s", neighboursAdvice)
	case t.width >= 2 && t.Widest <= t.width+1 && (misfits == 1 || lone == 0 && leadingShareName(t.Rows)):
		return nil // an edge list, in which some rows add a weight or have a name of two words
	}
	return t.s.ErrorAt(t.topLine(), "%s: %s", unknownFormat, cmp.Or(t.otherShape(), noShape))
}

// checkAreEdges doubts a table that has another shape than a list of edges.
func (t *table) checkAreEdges() error {
	if t.isMatrix() {
		return t.doubtFormat("the cells look like a matrix; if it is square, with the same vertices along both sides, pass --from adjacency-matrix")
	}
	if shape := t.otherShape(); shape != "" {
		return t.doubtFormat(shape)
	}
	return nil
}

// otherShape says what the rows look like, if that is no format that is read, or returns "".
func (t *table) otherShape() string {
	const longRow = 5 // fields
	const many = 4    // one row in so many
	hasAttributes := func(r rows.Row) bool { return strings.HasPrefix(r.Cell(1), "{") && !strings.HasPrefix(r.Cell(0), "{") }
	endsInMark := func(name string) bool { return strings.TrimRight(name, ":;,.") != name }
	oneEndIsMarked := func(r rows.Row) bool {
		return !r.Quoted && endsInMark(r.Cell(t.ends[0])) != endsInMark(r.Cell(t.ends[1]))
	}
	switch {
	case t.Widest == 2 && t.Count(hasAttributes) > 0:
		return "the rows look like a multiline adjacency list, which networkx can write as GraphML"
	case t.Most(isInBrackets):
		return "the rows are pairs or lists in brackets; remove the brackets, and give each edge a line"
	case t.IsKey(t.ends[0]) && many*t.Count(t.hasListInCell) > len(t.Rows):
		return "a cell holds several neighbours, or a neighbour and a weight; give each edge a row, or make it a plain adjacency list"
	case t.Whole && len(t.Rows) == 1 && t.width >= longRow && t.start == 1:
		return "it is one long row, and an edge list has an edge on each line"
	case t.Most(oneEndIsMarked) && !t.linksUp(t.ends):
		return "the names in one column end in punctuation, as a key or the vertex of an adjacency list does"
	}
	return ""
}

// listsNeighbours reports whether each row could be a vertex and its neighbours: the first
// names differ, and most later names are vertices too, and new to their row. In a long
// file those have yet to come, and it is enough that they are numbers, in rows of many widths.
func (t *table) listsNeighbours() bool {
	later, vertices, widths := 0, 0, map[int]bool{}
	for _, r := range t.Rows {
		widths[len(r.Fields)] = true
		for k, cell := range r.Fields[min(2, len(r.Fields)):] {
			later++
			isVertex := t.Column(0).Values[cell]+t.Column(1).Values[cell] > 0 || !t.Whole && len(widths) > 2 && text.IsPlainNumber(cell)
			if isVertex && !slices.Contains(r.Fields[:min(2+k, searched)], cell) {
				vertices++
			}
		}
	}
	// Small weights are vertices by chance, but they repeat.
	unlikeWeights := len(widths) > 1 || len(t.Rows) > tellingRows && tellingRows*len(t.Column(2).Values) > len(t.Rows)
	return len(t.Rows) > 2 && t.IsKey(0) && unlikeWeights && 3*vertices > 2*later
}

// listsNeighboursBelowHeader is listsNeighbours for rows of which some leave columns empty. Full
// rows below a header are more likely an id, two ends and some numbers.
func (t *table) listsNeighboursBelowHeader() bool {
	return t.hasHeader && t.Column(max(t.Widest-1, 0)).Filled < len(t.Rows) && t.listsNeighbours()
}

// isInBrackets reports whether a row is one field in brackets, or was split between brackets.
func isInBrackets(r rows.Row) bool {
	isUnbalanced := func(name string) bool { return strings.ContainsAny(name, "([{") != strings.ContainsAny(name, ")]}") }
	isEnclosed := len(r.Fields) == 1 && strings.IndexAny(r.Cell(0), "([{") == 0
	return !r.Quoted && (isEnclosed || isUnbalanced(r.Cell(0)) || isUnbalanced(r.Cell(1)))
}

// hasListInCell reports whether the second end of a row is no vertex, but begins with another
// row's, as "b,c" and "b:7" do.
func (t *table) hasListInCell(r rows.Row) bool {
	vertices, cell := t.Column(t.ends[0]).Values, r.Cell(t.ends[1])
	parts := strings.FieldsFunc(cell, func(c rune) bool { return strings.ContainsRune(",;:|[]()'", c) })
	if len(parts) < 2 {
		parts = strings.Fields(cell)
	}
	return len(parts) > 1 && vertices[cell] == 0 && vertices[parts[0]] > 0 && parts[0] != r.Cell(t.ends[0])
}

// isMatrix reports whether the rows begin with the headings. Or else, whether all columns but the
// first are numbers, and either they are a square, or many are zero or missing and the second has
// too few values to be an end.
func (t *table) isMatrix() bool {
	const narrowest = 4 // columns, which is more than "u v weight"
	const many = 3      // one cell in so many
	headings, filled := rows.CellsOf([]rows.Row{{Fields: t.headings}}), 0
	if t.Widest >= narrowest && t.Most(func(r rows.Row) bool { return r.Cell(0) != "" && headings[r.Cell(0)] }) {
		return true
	}
	for i := 1; i < t.Widest; i++ {
		if t.Column(i).Kind > rows.Fractions {
			return false
		}
		filled += t.Column(i).Filled - t.Column(i).Zeros
	}
	cells, values := len(t.Rows)*(t.Widest-1), len(t.Column(1).Values)
	isSquare := t.Whole && len(t.Rows) == t.Widest && t.Widest > narrowest && !t.linksUp(t.ends)
	isSparse := many*(cells-filled) > cells && 2*values <= max(len(t.Rows), narrowest) && !t.linksUp(pair{0, 1})
	return isSquare || isSparse && t.Widest >= narrowest && len(t.Rows) > 2
}
