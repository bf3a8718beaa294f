package edgelist

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A layout says where the edges of an edge list are. It is worked out from the
// head of the file, and doubts that only the whole file can settle are left to
// checkFirstRow.
type layout struct {
	delimiter byte
	start     int      // the first line below any title and header
	header    []string // nil if there is none
	columns   [2]int
	// sure is set if the options or the file say whether there is a header.
	sure bool
}

func findLayout(s *format.Source, p preamble) (l layout, err error) {
	if l.delimiter, _ = ParseDelimiter(s.Options.Delimiter); l.delimiter == 0 {
		l.delimiter = p.delimiter
	}
	if l.delimiter == 0 {
		if l.delimiter, err = findDelimiter(s); err != nil {
			return l, err
		}
	}
	rows, comment := sample(s.Source, l.delimiter)
	l.columns, l.sure = [2]int{0, 1}, s.Options.Header != "" || p.headerless
	if len(rows) == 0 {
		return l, nil
	}
	headerLine := rows[0].line
	if s.Options.Header == "yes" || !l.sure {
		rows, headerLine = l.findHeader(s, rows, comment)
	}
	return l, l.findColumns(s, rows, headerLine)
}

// findDelimiter picks among the delimiters that split most rows: the one that
// reveals a header, else the first under which the two columns share a name,
// else the first.
func findDelimiter(s *format.Source) (byte, error) {
	var viable, linking []byte
	for _, d := range []byte{'\t', ';', ',', '|', blanks} {
		rows, _ := sample(s.Source, d)
		split := slices.DeleteFunc(slices.Clone(rows), func(r sampleRow) bool {
			// A quote left open shows that the row was split inside a quoted name.
			return len(r.fields) < 2 || d != blanks && !r.quoted && strings.Contains(r.fields[0], ` "`) && strings.Count(r.fields[0], `"`)%2 == 1
		})
		if len(split) == 0 || 2*len(split) < len(rows) {
			continue
		}
		if d == blanks && allNumeric(rows, 0) && allNumeric(rows, 1) && !slices.ContainsFunc(rows, hasLooseEnd) {
			return blanks, nil // whatever the weights hold
		}
		if ends := findEndColumns(split[0].fields); d != blanks && len(ends) > 0 && ends[0].strength == strong {
			return d, nil
		}
		viable = append(viable, d)
		if share(split, 0, 1) && (d != blanks || len(split) == len(rows) && !cutsFields(rows, viable[0])) {
			linking = append(linking, d)
		}
	}
	switch {
	case len(linking) > 0:
		return linking[0], nil
	case len(viable) == 0:
		return blanks, nil
	case len(viable) > 1 && viable[0] != '\t' && viable[1] != blanks:
		return 0, s.ErrorAt(s.Line+1, "both %q and %q could separate the fields; choose with --delimiter", viable[0], viable[1])
	}
	return viable[0], nil
}

// hasLooseEnd reports whether a row split at blanks, such as "1, 2", has a
// delimiter in one of its ends.
func hasLooseEnd(r sampleRow) bool { return strings.ContainsAny(r.cell(0)+r.cell(1), ",;|") }

// cutsFields reports whether splitting at blanks leaves rows of differing
// widths or with the rival delimiter in an end, as it does to names with spaces.
func cutsFields(rows []sampleRow, rival byte) bool {
	return rival != blanks && slices.ContainsFunc(rows, func(r sampleRow) bool {
		return len(r.fields) != len(rows[0].fields) || strings.IndexByte(r.cell(0)+r.cell(1), rival) >= 0 ||
			len(r.fields) > 2 && !text.LooksNumeric([]byte(r.cell(2)))
	})
}

// share reports whether some name is in both columns.
func share(rows []sampleRow, i, j int) bool {
	seen := map[string]bool{}
	for _, r := range rows {
		seen[r.cell(i)] = r.cell(i) != ""
	}
	return slices.ContainsFunc(rows, func(r sampleRow) bool { return seen[r.cell(j)] })
}

// allNumeric reports whether a column has numbers and nothing else.
func allNumeric(rows []sampleRow, column int) (some bool) {
	for _, r := range rows {
		if cell := r.cell(column); cell != "" {
			if some = text.LooksNumeric([]byte(cell)); !some {
				return false
			}
		}
	}
	return some
}

// findHeader passes over a title and a header, and returns the rows below them
// with the line of the header.
func (l *layout) findHeader(s *format.Source, rows []sampleRow, comment sampleRow) (edges []sampleRow, line int) {
	top := l.titleRows(s, rows)
	if top > 0 {
		s.Notef("the text above line %d was taken for a title; --header no reads it as edges", rows[top].line)
	}
	first, below := rows[top], rows[top+1:]
	l.start = first.line
	switch ends := findEndColumns(first.fields); {
	case l.sure || namesColumns(s, first):
		l.sure = true
	case len(ends) > 0 && ends[0].strength == strong:
		l.sure = true
	case len(ends) > 0 && ends[0].rank() > 0 && !inSeries(first, below, ends[0].columns):
	case first.cell(0) == "" && first.filled() >= 2 && len(below) > 0: // above an index column
	case headsNumbers(first, below):
	default:
		if ends := findEndColumns(comment.fields); len(ends) > 0 && ends[0].strength == strong || namesColumns(s, comment) {
			if first.line == comment.line+1 && len(comment.fields) == len(first.fields) {
				l.header, l.sure = comment.fields, true
			}
		}
		return rows[top:], first.line
	}
	l.header, l.start = first.fields, first.line+1
	return below, first.line
}

// titleRows counts the rows above an unmistakable header, or else the rows at
// the top that cannot be edges.
func (l *layout) titleRows(s *format.Source, rows []sampleRow) int {
	const most = 10
	couldBeEdge := false
	for i, r := range rows[:min(len(rows), most)] {
		ends := findEndColumns(r.fields)
		if namesColumns(s, r) || len(ends) > 0 && ends[0].strength == strong {
			widthBelow := len(rows[min(i+1, len(rows)-1)].fields)
			if l.delimiter == blanks && len(r.fields) != widthBelow {
				continue // a title such as "links from A to B"
			}
			if !couldBeEdge || !mentioned(rows[:i], rows[i+1:]) && !slices.Equal(r.fields, rows[0].fields) {
				return i
			}
		}
		couldBeEdge = couldBeEdge || r.filled() >= 2
	}
	top := 0
	for top < min(len(rows)-1, most) && rows[top].filled() == 1 && !text.LooksNumeric([]byte(rows[top].cell(0))) {
		top++
	}
	if mentioned(rows[:top], rows[top:]) {
		return 0
	}
	return top
}

// mentioned reports whether the first cell of one of rows is also among others.
func mentioned(rows, others []sampleRow) bool {
	return slices.ContainsFunc(rows, func(r sampleRow) bool {
		return r.cell(0) != "" && slices.ContainsFunc(others, func(o sampleRow) bool { return slices.Contains(o.fields, r.cell(0)) })
	})
}

// inSeries reports whether a name in the given columns of first, such as
// "node1", is in a row below or is of one series with a name there.
func inSeries(first sampleRow, below []sampleRow, columns [2]int) bool {
	return slices.ContainsFunc(below, func(r sampleRow) bool {
		for _, i := range columns {
			for _, j := range columns {
				if plainStem(first.cell(i)) == plainStem(r.cell(j)) {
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
func headsNumbers(first sampleRow, below []sampleRow) bool {
	heads := func(column int) bool {
		word := first.cell(column)
		return word != "" && !text.LooksNumeric([]byte(word)) && !names.IsPlaceholder(word) && allNumeric(below, column)
	}
	for column := 2; column < len(first.fields); column++ {
		if heads(column) {
			return true
		}
	}
	return heads(0) && heads(1)
}

// namesColumns reports whether row has a heading that the options name.
func namesColumns(s *format.Source, row sampleRow) bool {
	a, b, given := strings.Cut(s.Options.Columns, ",")
	_, errA := strconv.Atoi(strings.TrimSpace(a))
	_, errB := strconv.Atoi(strings.TrimSpace(b))
	return given && (errA != nil && headingIndex(s, row.fields, a) >= 0 || errB != nil && headingIndex(s, row.fields, b) >= 0)
}

func headingIndex(s *format.Source, headings []string, name string) int {
	want := bytes.TrimSpace(s.Clean([]byte(name)))
	return slices.IndexFunc(headings, func(h string) bool { return bytes.EqualFold(s.Clean([]byte(h)), want) })
}

// findColumns sets the columns of the two ends, given the rows of edges.
func (l *layout) findColumns(s *format.Source, rows []sampleRow, line int) error {
	if s.Options.Columns != "" {
		return l.chooseColumns(s, line)
	}
	const remedy = "choose the two ends with --columns, as in --columns 1,2"
	ends := findEndColumns(l.header)
	switch {
	case len(ends) > 1:
		return s.ErrorAt(line, "either %s or %s could be the ends; %s", l.headings(ends[0].columns), l.headings(ends[1].columns), remedy)
	case len(ends) == 1 && (ends[0].strength == strong || ends[0].stem == 1):
		l.columns = ends[0].columns
		return nil
	case len(l.header) > 2 && l.header[0] == "":
		l.columns = [2]int{1, 2}
	}
	width := len(l.header)
	if len(rows) > 0 {
		width = max(width, len(rows[0].fields))
	}
	i, j := l.columns[0], l.columns[1]
	if len(l.header) > j+1 && slices.Contains([]string{"id", "no", "nr", "index", "row", "edge", "link", "edgeid", "linkid"}, plainWord(l.header[i])) {
		return s.ErrorAt(line, "the header does not show which columns are the ends; %s", remedy)
	}
	for k := j + 1; k < min(width, 20); k++ {
		if allNumeric(rows, k) && l.header == nil {
			continue // a weight or a time
		}
		if !allNumeric(rows, k) && !share(rows, i, j) && (share(rows, i, k) || share(rows, j, k)) {
			return s.ErrorAt(line, "columns %d and %d have no name in common, so they may not be the ends; %s", i+1, j+1, remedy)
		}
		s.Notef("columns %d and %d of %d were taken for the ends; --columns chooses others", i+1, j+1, width)
	}
	return nil
}

func (l *layout) headings(columns [2]int) string {
	header := sampleRow{fields: l.header}
	return text.Show(header.cell(columns[0])) + " and " + text.Show(header.cell(columns[1]))
}

func (l *layout) chooseColumns(s *format.Source, line int) error {
	for k, name := range strings.Split(s.Options.Columns, ",") {
		number, err := strconv.Atoi(strings.TrimSpace(name))
		if err != nil {
			number = 1 + headingIndex(s, l.header, name)
		}
		if number < 1 {
			return s.ErrorAt(line, "--columns names %s, which is neither a number from 1 nor in the header %s", text.Show(name), text.Show(strings.Join(l.header, ",")))
		}
		l.columns[k] = number - 1
	}
	if l.columns[0] == l.columns[1] {
		return s.ErrorAt(line, "--columns names one column twice")
	}
	return nil
}
