package edgelist

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A layout says where the edges of an edge list are. It is worked out from the
// head of the file, and doubts that only the whole file can settle are left to
// checkFirstRow.
type layout struct {
	delimiter byte
	start     int          // the first line below any title and header
	header    []string     // nil if there is none
	hints     []endColumns // of a comment that may be a header
	columns   [2]int
	// sure is set if the options or the file say whether there is a header.
	sure bool
	// counts holds the numbers in any rows above the edges that are not as wide.
	counts []int64
	// steady is set if the columns hold the ends even in rows of another width.
	steady bool
	// zeros is set if another column is often zero.
	zeros bool
	// headed is set if the headings or the options name the ends.
	headed bool
}

// sampleOf splits the head of the text without consuming it.
func sampleOf(s *format.Source, delimiter byte) rows.Sample {
	const enough = 200
	head, whole := s.Head()
	return rows.SampleOf(head, whole, s.Line, delimiter, enough)
}

func findLayout(s *format.Source, p preamble) (l layout, err error) {
	if l.delimiter, _ = rows.ParseDelimiter(s.Options.Delimiter); l.delimiter == 0 {
		l.delimiter = p.delimiter
	}
	if l.delimiter == 0 {
		if l.delimiter, err = findDelimiter(s); err != nil {
			return l, err
		}
	}
	top := sampleOf(s, l.delimiter)
	l.columns, l.sure = [2]int{0, 1}, s.Options.Header != "" || p.headerless
	if len(top.Rows) == 0 {
		return l, nil
	}
	sample, line := top.Rows, top.Rows[0].Line
	if l.headed = p.headerless && s.Options.Columns == "" && s.Options.Header != "yes"; l.headed {
		l.steady = true
		return l, nil // the file says what it is
	} else if !l.sure && s.Options.Columns == "" {
		sample = l.passCounts(sample)
	}
	if s.Options.Header == "yes" || !l.sure {
		sample, line = l.findHeader(s, sample, top.Comments)
	}
	if !top.Whole && len(sample) > 0 && len(sample[0].Fields) > 2 {
		const many = 2000 // rows, where there is a choice of columns
		head, whole := s.Head()
		above := len(top.Rows) - len(sample)
		top = rows.SampleOf(head, whole, s.Line, l.delimiter, many)
		sample = top.Rows[above:]
	}
	return l, l.findColumns(s, weigh(sample, top.Whole), line)
}

// passCounts passes over one or two rows of counts that cannot be edges like
// those below, being of another width. checkCounts holds them to the whole file.
func (l *layout) passCounts(sample []rows.Row) []rows.Row {
	width := len(sample[len(sample)-1].Fields)
	top := slices.IndexFunc(sample, func(r rows.Row) bool { return len(r.Fields) == width })
	if top < 1 || top > 2 || width < 2 || slices.ContainsFunc(sample[top:], func(r rows.Row) bool { return len(r.Fields) != width }) {
		return sample
	}
	var fields []string
	for _, r := range sample[:top] {
		if fields = append(fields, r.Fields...); l.delimiter != rows.Blanks && len(r.Fields) > 1 {
			return sample // an edge without its weight
		}
	}
	counts, ok := text.ParseCounts(make([]int64, 0, 3), []byte(strings.Join(fields, " ")))
	if !ok || len(counts) == 0 {
		return sample
	}
	l.counts, l.start, l.sure = counts, sample[top].Line, true
	return sample[top:]
}

// findDelimiter picks among the delimiters that split most rows: the one that
// reveals a header, else the first under which the two columns share a name,
// else the only one that splits all rows, else the first.
func findDelimiter(s *format.Source) (byte, error) {
	var viable, linking, thorough []byte
	for _, d := range []byte{'\t', ';', ',', '|', rows.Blanks} {
		sample := sampleOf(s, d).Rows
		split := slices.DeleteFunc(slices.Clone(sample), func(r rows.Row) bool {
			// A quote left open shows that the row was split inside a quoted name.
			return len(r.Fields) < 2 || d != rows.Blanks && !r.Quoted && strings.Contains(r.Fields[0], ` "`) && strings.Count(r.Fields[0], `"`)%2 == 1
		})
		if len(split) == 0 || 2*len(split) < len(sample) {
			continue
		}
		if d == rows.Blanks && allNumeric(sample, 0) && allNumeric(sample, 1) && !slices.ContainsFunc(sample, hasLooseEnd) {
			return rows.Blanks, nil // whatever the weights hold
		}
		if ends := findEndColumns(split[0].Fields); d != rows.Blanks && len(ends) > 0 && ends[0].strength == strong {
			return d, nil
		}
		if viable = append(viable, d); len(split) == len(sample) && d != rows.Blanks {
			thorough = append(thorough, d)
		}
		if share(split, 0, 1) && (d != rows.Blanks || len(split) == len(sample) && !cutsFields(sample, viable[0])) {
			linking = append(linking, d)
		}
	}
	switch {
	case len(linking) > 0:
		return linking[0], nil
	case len(thorough) == 1 && viable[0] != '\t':
		return thorough[0], nil
	case len(viable) == 0:
		return rows.Blanks, nil
	case len(viable) > 1 && viable[0] != '\t' && viable[1] != rows.Blanks:
		return 0, s.ErrorAt(s.Line+1, "both %q and %q could separate the fields; choose with --delimiter", viable[0], viable[1])
	}
	return viable[0], nil
}

// hasLooseEnd reports whether a row split at blanks, such as "1, 2", has a
// delimiter in one of its ends.
func hasLooseEnd(r rows.Row) bool { return strings.ContainsAny(r.Cell(0)+r.Cell(1), ",;|") }

// cutsFields reports whether splitting at blanks leaves rows of differing
// widths or with the rival delimiter in an end, as it does to names with spaces.
func cutsFields(sample []rows.Row, rival byte) bool {
	return rival != rows.Blanks && slices.ContainsFunc(sample, func(r rows.Row) bool {
		return len(r.Fields) != len(sample[0].Fields) || strings.IndexByte(r.Cell(0)+r.Cell(1), rival) >= 0 ||
			len(r.Fields) > 2 && !text.LooksNumeric([]byte(r.Cell(2)))
	})
}

// share reports whether some name is in both columns.
func share(sample []rows.Row, i, j int) bool {
	seen := map[string]bool{}
	for _, r := range sample {
		seen[r.Cell(i)] = r.Cell(i) != ""
	}
	return slices.ContainsFunc(sample, func(r rows.Row) bool { return seen[r.Cell(j)] })
}

// allNumeric reports whether a column has numbers, and else only missing values.
func allNumeric(sample []rows.Row, column int) (some bool) {
	for _, r := range sample {
		if cell := r.Cell(column); cell != "" && !names.IsPlaceholder(cell) {
			if some = text.LooksNumeric([]byte(cell)); !some {
				return false
			}
		}
	}
	return some
}

// findHeader passes over a title and a header, and returns the rows below them
// with the line of the header.
func (l *layout) findHeader(s *format.Source, sample, comments []rows.Row) (edges []rows.Row, line int) {
	top := l.titleRows(s, sample)
	if top > 0 {
		s.Notef("the text above line %d was taken for a title; --header no reads it as edges", sample[top].Line)
	}
	first, below := sample[top], sample[top+1:]
	l.start = first.Line
	switch ends := findEndColumns(first.Fields); {
	case l.sure || namesColumns(s, first):
		l.sure = true
	case len(ends) > 0 && ends[0].strength == strong:
		l.sure = true
	case len(ends) > 0 && ends[0].rank() > 0 && !inSeries(first, below, ends[0].columns):
	case slices.Contains(defaultHeadings, [2]string{first.Cell(0), first.Cell(1)}) && !inSeries(first, below, l.columns):
	case first.Cell(0) == "" && first.Filled() >= 2 && len(below) > 0: // above an index column
	case headsNumbers(first, below), headsRowNumbers(first, below):
	default:
		l.findCommentedHeader(s, first, comments)
		return sample[top:], first.Line
	}
	l.header, l.start = first.Fields, first.Line+1
	return below, first.Line
}

// findCommentedHeader looks among the comments for headings that fit the first row.
func (l *layout) findCommentedHeader(s *format.Source, first rows.Row, comments []rows.Row) {
	for _, c := range slices.Backward(comments) {
		adjacent := c.Line+1 == first.Line && len(c.Fields) == len(first.Fields)
		if len(c.Fields) == len(first.Fields)+1 && strings.HasSuffix(c.Fields[0], ":") { // "Fields: ..."
			c.Fields = c.Fields[1:]
		}
		ends := findEndColumns(c.Fields)
		switch {
		case len(c.Fields) != len(first.Fields):
		case adjacent && (len(ends) > 0 && ends[0].strength == strong || namesColumns(s, c)):
			l.header, l.sure = c.Fields, true
			return
		case len(ends) > 0 && l.hints == nil:
			l.hints = ends
		}
	}
}

// titleRows counts the rows above an unmistakable header, or else the rows at
// the top that cannot be edges.
func (l *layout) titleRows(s *format.Source, sample []rows.Row) int {
	const most = 10
	couldBeEdge := false
	for i, r := range sample[:min(len(sample), most)] {
		ends := findEndColumns(r.Fields)
		if namesColumns(s, r) || len(ends) > 0 && ends[0].strength == strong {
			widthBelow := len(sample[min(i+1, len(sample)-1)].Fields)
			if l.delimiter == rows.Blanks && len(r.Fields) != widthBelow && (!r.Quoted || len(r.Fields)+1 != widthBelow) {
				continue // a title such as "links from A to B"
			}
			if !couldBeEdge || !mentioned(sample[:i], sample[i+1:]) && !slices.Equal(r.Fields, sample[0].Fields) {
				return i
			}
		}
		couldBeEdge = couldBeEdge || r.Filled() >= 2
	}
	top := 0
	for top < min(len(sample)-1, most) && sample[top].Filled() == 1 && !text.LooksNumeric([]byte(sample[top].Cell(0))) {
		top++
	}
	if sample[top].Filled() == 1 && top == most || mentioned(sample[:top], sample[top:]) {
		return 0
	}
	return top
}

// mentioned reports whether the first cell of one of rows is also among others.
func mentioned(sample, others []rows.Row) bool {
	return slices.ContainsFunc(sample, func(r rows.Row) bool {
		return r.Cell(0) != "" && slices.ContainsFunc(others, func(o rows.Row) bool { return slices.Contains(o.Fields, r.Cell(0)) })
	})
}

// inSeries reports whether a name in the given columns of first, such as
// "node1", is in a row below or is of one series with a name there.
func inSeries(first rows.Row, below []rows.Row, columns [2]int) bool {
	return slices.ContainsFunc(below, func(r rows.Row) bool {
		for _, i := range columns {
			for _, j := range columns {
				if plainStem(first.Cell(i)) == plainStem(r.Cell(j)) {
					return true
				}
			}
		}
		return false
	})
}

// plainStem drops what numbers a name within its series: digits, or one letter
// after a separator or a change of case.
func plainStem(name string) string {
	if n := len(name); n > 2 && (strings.ContainsRune(" _-", rune(name[n-2])) || name[n-1] >= 'A' && name[n-1] <= 'Z') {
		name = name[:n-1]
	}
	return strings.TrimRight(name, "0123456789")
}

// headsNumbers reports whether first has words where the rows below have only
// numbers: in both of the first two columns, or in a later one.
func headsNumbers(first rows.Row, below []rows.Row) bool {
	heads := func(column int) bool {
		word := first.Cell(column)
		return word != "" && !text.LooksNumeric([]byte(word)) && !names.IsPlaceholder(word) && allNumeric(below, column)
	}
	for column := 2; column < len(first.Fields); column++ {
		if heads(column) {
			return true
		}
	}
	return heads(0) && heads(1)
}

// headsRowNumbers reports whether first is words that occur nowhere below, and
// begins with one such as "id", or with any above numbers that are not ends.
func headsRowNumbers(first rows.Row, below []rows.Row) bool {
	return len(below) > 1 && (slices.Contains(rowNumberWords, plainWord(first.Cell(0))) || len(first.Fields) > 2 && allNumeric(below, 0)) &&
		!slices.ContainsFunc(first.Fields, func(word string) bool {
			return text.LooksNumeric([]byte(word)) || slices.ContainsFunc(below, func(r rows.Row) bool { return slices.Contains(r.Fields, word) })
		})
}

// namesColumns reports whether row has a heading that the options name.
func namesColumns(s *format.Source, row rows.Row) bool {
	a, b, given := strings.Cut(s.Options.Columns, ",")
	_, errA := strconv.Atoi(strings.TrimSpace(a))
	_, errB := strconv.Atoi(strings.TrimSpace(b))
	return given && (errA != nil && headingIndex(s, row.Fields, a) >= 0 || errB != nil && headingIndex(s, row.Fields, b) >= 0)
}

func headingIndex(s *format.Source, headings []string, name string) int {
	want := bytes.TrimSpace(s.Clean([]byte(name)))
	return slices.IndexFunc(headings, func(h string) bool { return bytes.EqualFold(s.Clean([]byte(h)), want) })
}
