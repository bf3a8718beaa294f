package edgelist

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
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

	sample  []rows.Row // the first rows, less any title, counts and header once those are found
	whole   bool       // whether the file has no others
	widest  int        // the most fields in any of them
	columns map[int]*column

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
	t := &table{s: s, delimiter: rows.StatedDelimiter(s), ends: pair{0, 1}, anyWidth: s.Options.Columns != "", columns: map[int]*column{}}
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
	t.sample, t.whole = top.Rows, top.Whole
	t.dropRows(0)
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

// dropRows takes the first n rows out of the sample.
func (t *table) dropRows(n int) {
	t.sample, t.widest = t.sample[n:], 0
	for _, r := range t.sample {
		t.widest = max(t.widest, len(r.Fields))
	}
}

// count returns how many rows of the sample pass a test.
func (t *table) count(test func(rows.Row) bool) (n int) {
	for _, r := range t.sample {
		if test(r) {
			n++
		}
	}
	return n
}

// most reports whether more than half of the sample passes a test.
func (t *table) most(test func(rows.Row) bool) bool { return 2*t.count(test) > len(t.sample) }

// mostlyLoops reports whether two columns agree in most rows.
func (t *table) mostlyLoops(p pair) bool {
	return t.most(func(r rows.Row) bool { return r.Cell(p[0]) == r.Cell(p[1]) })
}

// hasSlipped reports whether the fields of a row, which is not as wide as the first, may be in
// the wrong columns. Between delimiters, a row may lack its last fields, and without a header
// it may add a weight.
func (t *table) hasSlipped(width int, last []byte) bool {
	tooWide := width > t.width && (t.hasHeader || !text.LooksNumeric(last))
	return !t.anyWidth && (t.delimiter == rows.Blanks || tooWide)
}

// A kind is what the cells of a column are. Each kind takes in those before it.
type kind int

const (
	nothing kind = iota
	wholeNumbers
	fractions
	times
	words
)

var timeForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-./]\d\d?[-./]\d{4}|\d\d?/\d\d?/\d\d|\d\d?:\d\d(:\d\d)?)([ T].*)?$`)
})

func kindOf(cell string) kind {
	x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	isNumber := err == nil && text.LooksNumeric([]byte(cell))
	switch {
	case isNumber && x == math.Trunc(x):
		return wholeNumbers
	case isNumber:
		return fractions
	case cell[0] >= '0' && cell[0] <= '9' && timeForm().MatchString(cell):
		return times
	}
	return words
}

// A column is what the sample has in one place of its rows, apart from missing values.
type column struct {
	kind   kind
	filled int
	values map[string]int // how often each occurs
}

func (c *column) zeros() int { return c.values["0"] + c.values["0.0"] }

func (c *column) mayBeNames() bool { return c.kind == wholeNumbers || c.kind == words }

// column must not be called before the header has left the sample.
func (t *table) column(i int) *column {
	if c := t.columns[i]; c != nil {
		return c
	}
	c := &column{values: map[string]int{}}
	for _, r := range t.sample {
		cell := r.Cell(i)
		if cell != "" && !names.IsPlaceholder(cell) {
			c.kind = max(c.kind, kindOf(cell))
			c.values[cell]++
			c.filled++
		}
	}
	t.columns[i] = c
	return c
}

// isKey reports whether a column has another value in each row. A name such as "Nan" may have
// passed for a missing value.
func (t *table) isKey(i int) bool {
	return len(t.column(i).values) == t.column(i).filled && 10*t.column(i).filled >= 9*len(t.sample)
}

// numbersRows reports whether a column holds increasing whole numbers.
func (t *table) numbersRows(i int) bool {
	byValue := func(a, b rows.Row) int {
		return cmp.Or(len(a.Cell(i))-len(b.Cell(i)), cmp.Compare(a.Cell(i), b.Cell(i)))
	}
	return len(t.sample) >= tellingRows && t.column(i).kind == wholeNumbers && t.isKey(i) && slices.IsSortedFunc(t.sample, byValue)
}

// shared returns how many names two columns have in common, and how many in all.
func (t *table) shared(p pair) (common, all int) {
	a, b := t.column(p[0]).values, t.column(p[1]).values
	for value := range a {
		common += min(b[value], 1)
	}
	return common, len(a) + len(b) - common
}

// holdsMeasurements reports whether one of two columns holds times, or fractions that are no
// names. Fractions in both may be names, which a long file has yet to repeat.
func (t *table) holdsMeasurements(p pair) bool {
	a, b := t.column(p[0]).kind, t.column(p[1]).kind
	if a != fractions && b != fractions {
		return a == times || b == times
	}
	common, _ := t.shared(p)
	return common == 0 && (t.whole || a != b)
}

// linksUp reports whether two columns behave like ends. They draw on one set of names, unlike an
// id and a time. They have many names and seldom agree within a row, unlike two categories.
func (t *table) linksUp(p pair) bool {
	const (
		manyNames = 12 // or half the rows, in a short table
		seldom    = 5  // one row in so many may be a loop, or lack an end
		someShare = 10 // one name in so many is in both columns
	)
	a, b := t.column(p[0]), t.column(p[1])
	isOdd := func(r rows.Row) bool {
		return r.Cell(p[0]) == r.Cell(p[1]) || a.values[r.Cell(p[0])] == 0 || b.values[r.Cell(p[1])] == 0
	}
	common, all := t.shared(p)
	drawOnOneSet := a.mayBeNames() && b.mayBeNames() && common > 0 && someShare*common >= all
	return drawOnOneSet && all >= min(manyNames, len(t.sample)/2) && seldom*t.count(isOdd) <= len(t.sample)
}

// mayLinkUp is linksUp with the benefit of the doubt for a large graph, which has too many
// names for the sample to repeat them.
func (t *table) mayLinkUp(p pair) bool {
	a, b := t.column(p[0]), t.column(p[1])
	manyNames := 3*max(len(a.values), len(b.values)) > len(t.sample)
	return t.linksUp(p) || !t.whole && manyNames && a.kind == b.kind && a.mayBeNames()
}
