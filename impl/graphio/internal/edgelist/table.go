package edgelist

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A pair is two columns, counted from 0.
type pair [2]int

func (p pair) String() string { return fmt.Sprintf("%d,%d", p[0]+1, p[1]+1) }

// phrase returns what a sentence calls the pair.
func (p pair) phrase() string { return fmt.Sprintf("columns %d and %d", p[0]+1, p[1]+1) }

func (p pair) has(column int) bool { return p[0] == column || p[1] == column }

func (p pair) overlaps(q pair) bool { return p.has(q[0]) || p.has(q[1]) }

func (p pair) sameAs(q pair) bool { return p.has(q[0]) && p.has(q[1]) }

// A table is the layout of an edge list, with the sample from which it is found.
type table struct {
	s        *format.Source
	preamble preamble

	// Survey has the sample: the first rows, less any title, counts and header once those are found.
	rows.Survey

	delimiter byte
	start     int // the first line that may be an edge
	titleRows int
	counts    []int64  // of vertices and edges, if they stand above the rows
	headings  []string // from the header, or from a comment
	hasHeader bool
	// headerIsSure is set if the options or the file leave no doubt whether there is a header.
	headerIsSure bool
	width        int // of the header, or else of the first row

	ends pair
	// endsAreNamed is set if the options, the headings or the preamble say which they are.
	endsAreNamed bool
	// rival is other columns that link up, where the ends are not named; see checkLeading.
	rival *pair
	// anyWidth is set if the user has named the columns, and so vouches for rows of any width.
	anyWidth bool
}

// A few rows tell the delimiter and the header. It takes many to see that two columns of a
// large graph have names in common.
const (
	fewRows  = 200
	manyRows = 2000
)

// findLayout settles the layout, consumes any title, and writes what it found into the options.
func findLayout(s *format.Source) (*table, error) {
	t := &table{s: s, delimiter: rows.StatedDelimiter(s), ends: pair{0, 1}, anyWidth: s.Options.Columns != ""}
	head, whole := s.Head()
	t.preamble = readPreamble(head)
	sampleOf := func(delimiter byte, size int) rows.Sample { return rows.SampleOf(head, whole, s.Line, delimiter, size) }
	if err := t.findDelimiter(sampleOf); err != nil {
		return nil, err
	}
	top := sampleOf(t.delimiter, fewRows)
	if !top.Whole && slices.ContainsFunc(top.Rows, func(r rows.Row) bool { return len(r.Fields) > 2 }) {
		top = sampleOf(t.delimiter, manyRows)
	}
	t.Survey = rows.SurveyOf(top)
	header, err := t.findHeader(top.Comments)
	if err == nil {
		err = t.findEnds()
	}
	rows.Resolve(s, t.delimiter, header)
	s.Options.Columns = cmp.Or(s.Options.Columns, t.ends.String())
	return t, err
}

func (t *table) heading(column int) string { return rows.Row{Fields: t.headings}.Cell(column) }

// showHeadings returns the headings of a pair for a message.
func (t *table) showHeadings(p pair) string {
	return text.Show(t.heading(p[0])) + " and " + text.Show(t.heading(p[1]))
}

// mostlyLoops reports whether two columns agree in most rows.
func (t *table) mostlyLoops(p pair) bool {
	return t.Most(func(r rows.Row) bool { return r.Cell(p[0]) == r.Cell(p[1]) })
}

// hasSlipped reports whether the fields of a row, which is not as wide as the first, may be in
// the wrong columns. Between delimiters, a row may lack its last fields, and without a header
// it may add a weight.
func (t *table) hasSlipped(width int, last []byte) bool {
	tooWide := width > t.width && (t.hasHeader || !text.LooksNumeric(last))
	return !t.anyWidth && (t.delimiter == rows.Blanks || tooWide)
}

// holdsMeasurements reports whether one of two columns holds times, or fractions that are no
// names. Fractions in both may be names, which a long file has yet to repeat.
func (t *table) holdsMeasurements(p pair) bool {
	a, b := t.Column(p[0]).Kind, t.Column(p[1]).Kind
	if a != rows.Fractions && b != rows.Fractions {
		return a == rows.Times || b == rows.Times
	}
	common, _ := t.Shared(p)
	return common == 0 && (t.Whole || a != b)
}

func mayBeNames(c *rows.Column) bool { return c.Kind == rows.WholeNumbers || c.Kind == rows.Words }

// linksUp reports whether two columns behave like ends. They draw on one set of names, unlike an
// id and a time. They have many names and seldom agree within a row, unlike two categories.
func (t *table) linksUp(p pair) bool {
	const (
		manyNames = 12 // or half the rows, in a short table
		seldom    = 5  // one row in so many may be a loop, or lack an end
		someShare = 10 // one name in so many is in both columns
	)
	a, b := t.Column(p[0]), t.Column(p[1])
	isOdd := func(r rows.Row) bool {
		return r.Cell(p[0]) == r.Cell(p[1]) || a.Values[r.Cell(p[0])] == 0 || b.Values[r.Cell(p[1])] == 0
	}
	common, all := t.Shared(p)
	drawOnOneSet := mayBeNames(a) && mayBeNames(b) && common > 0 && someShare*common >= all
	return drawOnOneSet && all >= min(manyNames, len(t.Rows)/2) && seldom*t.Count(isOdd) <= len(t.Rows)
}

// mayLinkUp is linksUp with the benefit of the doubt for a large graph, which has too many
// names for the sample to repeat them.
func (t *table) mayLinkUp(p pair) bool {
	a, b := t.Column(p[0]), t.Column(p[1])
	manyNames := 3*max(len(a.Values), len(b.Values)) > len(t.Rows)
	return t.linksUp(p) || !t.Whole && manyNames && a.Kind == b.Kind && mayBeNames(a)
}
