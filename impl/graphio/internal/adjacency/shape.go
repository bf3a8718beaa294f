package adjacency

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// A shape says where the cells of a matrix are.
type shape struct {
	delimiter byte
	n         int
	start     int // the line of the first row below any title
	hasHeader bool
	header    []string // the labels of the columns, if they have been looked at
	beside    int      // 1 if each row begins with a label
}

// settleShape takes the shape from the options, where they give it, and else finds it and fills
// them in. Their columns are the first and the last of the cells. It consumes any title.
func settleShape(s *format.Source) (m shape, err error) {
	o := &s.Options
	m.delimiter = rows.StatedDelimiter(s)
	if m.delimiter == 0 || o.Header == "" || o.Columns == "" {
		head, whole := s.Head()
		m, _ = findShape(head, whole, m.delimiter)
		if m.start > 0 {
			rows.SkipTo(s, s.Line+m.start)
		}
	}
	header := "no"
	if m.hasHeader {
		header = "yes"
	}
	rows.Resolve(s, m.delimiter, header)
	o.Columns = cmp.Or(o.Columns, strconv.Itoa(m.beside+1)+","+strconv.Itoa(m.beside+m.n))
	firstText, lastText, _ := strings.Cut(o.Columns, ",")
	first, _ := strconv.Atoi(firstText)
	last, err := strconv.Atoi(lastText)
	m.hasHeader, m.beside, m.n = o.Header == "yes", first-1, last-first+1
	if err != nil || first < 1 || first > 2 || m.n < 0 || m.n > text.ShortLine || o.Header == "counts" {
		return m, s.Errorf("for a matrix, --header is yes or no, and --columns gives the first and the last column of its cells, as 1,N or, after labels, 2,N")
	}
	return m, nil
}

// delimiterOf returns the first delimiter that a line has outside brackets and
// quotes, or else blanks.
func delimiterOf(head []byte) byte {
	const enough = 20
	splits := func(r rows.Row) bool {
		return len(r.Fields) > 1 && (r.Quoted || strings.Count(r.Fields[0], `"`)%2 == 0)
	}
	for _, d := range []byte{'\t', ';', ',', '|'} {
		if slices.ContainsFunc(rows.SampleOf(head, false, 0, d, enough).Rows, splits) {
			return d
		}
	}
	return rows.Blanks
}

// value returns the number in a cell, which is 0 for the ways to say "no edge".
func value(cell string) (x float64, ok bool) {
	if cell == "0" || cell == "" {
		return 0, true
	}
	if x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64); err == nil && !math.IsInf(x, 0) && !math.IsNaN(x) {
		return x, true
	} else if strings.EqualFold(cell, "true") || strings.EqualFold(cell, "x") {
		return 1, true
	}
	return 0, names.IsPlaceholder(cell) || strings.EqualFold(cell, "false") || cell == "." || cell == "∞"
}

func isLabel(cell string) bool {
	_, ok := value(cell)
	return !ok
}

// counts reports whether labels end in 0, 1, 2, ... or 1, 2, 3, ...
func counts(labels []string) bool {
	number := func(label string) string {
		return label[strings.LastIndexFunc(label, func(r rune) bool { return r < '0' || r > '9' })+1:]
	}
	for base := range 2 {
		i := 0
		for i < len(labels) && number(labels[i]) == strconv.Itoa(base+i) {
			i++
		}
		if i == len(labels) {
			return true
		}
	}
	return false
}

// findShape works out the shape that the head would have as a matrix, and returns
// the rows of cells in it. The delimiter may be zero.
func findShape(head []byte, whole bool, delimiter byte) (m shape, body []rows.Row) {
	const enough = 200 // rows
	m.delimiter = delimiter
	if delimiter == 0 {
		m.delimiter = delimiterOf(head)
	}
	body = rows.SampleOf(head, whole, 0, m.delimiter, enough).Rows
	// A title, or the number of vertices.
	for len(body) > 2 && len(body[0].Fields) == 1 && (isLabel(body[0].Cell(0)) || body[0].Cell(0) == strconv.Itoa(len(body[1].Fields))) {
		m.start, body = body[1].Line, body[1:]
	}
	if len(body) == 0 || len(body[0].Fields) == 0 {
		return m, nil
	}
	top, width := body[0].Fields, 0
	for _, r := range body[1:] {
		width = max(width, len(r.Fields))
	}
	labelled := slices.ContainsFunc(body[1:], func(r rows.Row) bool { return isLabel(r.Cell(0)) })
	// Labels that are numbers show by being the same along both sides. So is the first row of a
	// symmetric matrix, unless it counts up or has a word in the corner.
	repeatsTop := len(top) > 2 && len(body) > 2 && top[1] == body[1].Cell(0) && top[2] == body[2].Cell(0)
	switch {
	case top[0] == matrixCorner,
		top[0] == "" && len(top) > 1 && !slices.Contains(top[1:], "") && len(slices.Compact(slices.Clone(top))) == len(top),
		labelled && width <= len(top) && slices.ContainsFunc(top[1:], isLabel),
		repeatsTop && (isLabel(top[0]) || len(top) > 4 && counts(top[1:])):
		m.header, m.beside = top[1:], 1
	case width == len(top)+1:
		m.header, m.beside = top, 1
	case slices.ContainsFunc(top[1:], isLabel), len(top) > 2 && counts(top) && len(body) != len(top):
		m.header = top
	case whole && width > 3 && width == len(top) && len(body) == width+1 && len(rows.CellsOf(body[:1])) == width:
		m.header = top // a row more than a square has, and its cells all differ
	case labelled:
		m.beside = 1
	}
	m.n = max(width, len(top)) - m.beside
	if m.header != nil {
		m.n, m.hasHeader, body = len(m.header), true, body[1:]
	}
	return m, body
}

// isEvident reports whether the rows are a matrix and no list of weighted edges.
// A small square must look the part: by its labels, a diagonal of zeros, cells of
// 0 and 1, or symmetry.
func (m shape) isEvident(body []rows.Row, whole bool) bool {
	const enough = 199 // rows that findShape has surely looked at
	if m.n < 2 || len(body) == 0 || len(body) > m.n || whole && len(body) < min(m.n, enough) {
		return false
	}
	hollow, binary, symmetric, zeros := true, true, true, 0
	for i, r := range body {
		if len(r.Fields) > m.n+m.beside || m.delimiter == rows.Blanks && len(r.Fields) < m.n+m.beside {
			return false
		}
		for j := range m.n {
			x, ok := value(r.Cell(m.beside + j))
			if !ok {
				return false
			} else if x == 0 {
				zeros++
			}
			hollow, binary = hollow && (i != j || x == 0), binary && (x == 0 || x == 1)
			symmetric = symmetric && (j >= len(body) || r.Cell(m.beside+j) == body[j].Cell(m.beside+i))
		}
	}
	if m.header != nil && m.beside == 1 && isLabel(body[0].Cell(0)) && slices.Contains(m.header, body[0].Cell(0)) {
		return true
	}
	return m.n > 2 && (hollow || binary) || m.n > 3 && symmetric || m.n > 4 && 3*zeros > m.n*len(body)
}
