package edgelist

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Evidence is what the first rows of a table show about its columns.
//
// The two columns of ends draw on one set of names, and seldom agree within a
// row. No other pair does both: an id or a time shares little with an end, and
// two columns of categories or small weights often agree.
type evidence struct {
	rows    []rows.Row
	whole   bool // whether those are all
	columns []column
}

// What the cells of a column are, from the narrowest kind to the widest.
const (
	nothing = iota
	marks   // punctuation alone, as an arrow is
	wholeNumbers
	fractions
	times
	words
)

type column struct {
	kind, filled    int
	values          map[string]int // how often each occurs
	least, greatest float64
	falls           bool // whether some number is less than the one above
}

// linked is the least score of two columns that look like ends.
const linked = 0.2

func weigh(sample []rows.Row, whole bool) *evidence {
	const widest = 64
	e := &evidence{rows: sample, whole: whole}
	for _, r := range sample {
		for i, cell := range r.Fields[:min(len(r.Fields), widest)] {
			if i == len(e.columns) {
				e.columns = append(e.columns, column{values: map[string]int{}, least: math.Inf(1), greatest: math.Inf(-1)})
			}
			if cell != "" && !names.IsPlaceholder(cell) || cell == "-" && i == 1 {
				e.columns[i].add(cell)
			}
		}
	}
	return e
}

var timeForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-./]\d\d?[-./]\d{4}|\d\d?/\d\d?/\d\d|\d\d?:\d\d(:\d\d)?)([ T].*)?$`)
})

func (c *column) add(cell string) {
	kind := words
	switch x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64); {
	case err == nil && text.LooksNumeric([]byte(cell)):
		if kind = wholeNumbers; x != math.Trunc(x) {
			kind = fractions
		}
		c.falls, c.least, c.greatest = c.falls || x < c.greatest, min(c.least, x), max(c.greatest, x)
	case strings.Trim(cell, "-<>=~:→↔—–") == "":
		kind = marks
	case cell[0] >= '0' && cell[0] <= '9' && timeForm().MatchString(cell):
		kind = times
	}
	c.kind = max(c.kind, kind)
	c.values[cell]++
	c.filled++
}

func (e *evidence) kindOf(i int) int {
	if i < len(e.columns) {
		return e.columns[i].kind
	}
	return nothing
}

// isKey reports whether a column has another value in each row.
func (e *evidence) isKey(i int) bool {
	return i < len(e.columns) && len(e.columns[i].values) == len(e.rows)
}

// countsRows reports whether a column could be the numbers or ids of the rows.
func (e *evidence) countsRows(i int) bool {
	const telling = 4
	return len(e.rows) >= telling && e.isKey(i) && e.columns[i].kind == wholeNumbers && !e.columns[i].falls
}

// shared returns the share of their names that two columns have in common.
func (e *evidence) shared(pair [2]int) float64 {
	if e.kindOf(pair[0]) == nothing || e.kindOf(pair[1]) == nothing {
		return 0
	}
	a, b, both := e.columns[pair[0]].values, e.columns[pair[1]].values, 0
	for value := range a {
		both += min(b[value], 1)
	}
	return float64(both) / float64(len(a)+len(b)-both)
}

// alike reports whether two columns could share names further down a long file.
// The second has too many for the sample to show it, and the first is of the same
// pattern or range, or is sorted and within that range.
func (e *evidence) alike(pair [2]int) bool {
	if e.whole || max(pair[0], pair[1]) >= len(e.columns) {
		return false
	}
	a, b := &e.columns[pair[0]], &e.columns[pair[1]]
	common, all := min(a.greatest, b.greatest)-max(a.least, b.least), max(a.greatest, b.greatest)-min(a.least, b.least)
	switch {
	case a.kind != b.kind || 3*len(b.values) < len(e.rows):
		return false
	case a.kind == words:
		return skeleton(e.rows[0].Cell(pair[0])) == skeleton(e.rows[0].Cell(pair[1]))
	case !a.falls && b.falls:
		return len(a.values) > 1 && a.greatest <= b.greatest && b.greatest-b.least > 0.9*all
	}
	return 3*len(a.values) >= len(e.rows) && 2*common > all
}

// measures reports whether one of two columns holds times, or fractions that are not names.
func (e *evidence) measures(pair [2]int) bool {
	a, b := e.kindOf(pair[0]), e.kindOf(pair[1])
	return a == times || b == times || (a == fractions || b == fractions) && e.shared(pair) == 0 && (e.whole || a != b)
}

// score says, from 0 to 1, how much two columns look like ends.
func (e *evidence) score(pair [2]int) float64 {
	if e.measures(pair) || e.kindOf(pair[0]) <= marks || e.kindOf(pair[1]) <= marks {
		return 0
	}
	score, loops := e.shared(pair), 0
	if e.alike(pair) && e.kindOf(pair[0]) != fractions {
		score = max(score, 1.5*linked)
	}
	for _, r := range e.rows {
		if r.Cell(pair[0]) == r.Cell(pair[1]) {
			loops++
		}
	}
	return score * max(0, 1-3*float64(loops)/float64(len(e.rows)))
}

// bestPair returns the pair of the highest score among those that are linked and accepted.
func (e *evidence) bestPair(accept func([2]int) bool) (best [2]int, ok bool) {
	var high float64
	for i := range e.columns {
		for j := i + 1; j < len(e.columns); j++ {
			pair := [2]int{i, j}
			score := e.score(pair)
			if score < linked || 10*e.columns[j].filled < 9*len(e.rows) {
				continue
			}
			// Ends have more names than attributes have, and are mostly side by side.
			if score *= math.Sqrt(float64(len(e.columns[j].values))); j == i+1 {
				score *= 1.5
			}
			if score > high && accept(pair) {
				best, high = pair, score
			}
		}
	}
	return best, high > 0
}

// beats reports whether a linked pair looks more like the ends than the first two
// columns. Those have the benefit of the doubt, as weights may link up by chance.
func (e *evidence) beats(pair, first [2]int) bool {
	if pair == first || pair[0] < first[0] || e.kindOf(first[1]) == nothing {
		return false
	}
	old, a, b, c := e.score(first), &e.columns[first[0]], &e.columns[first[1]], &e.columns[pair[1]]
	switch {
	case e.countsRows(first[0]) && pair[0] > first[0] && c.kind != fractions:
		// Row numbers share names with a numbered end, but so does a path's first end.
		return (e.score(pair) >= 0.7*old || !e.whole && old < 0.8) && (overlap(pair, first) || old < linked)
	case 4*old > e.score(pair):
		return false
	case !overlap(pair, first):
		// The first two may join two kinds of vertex, and the others be attributes.
		return e.measures(first) || old == 0 && e.shared(first) >= linked || c.kind == words && len(c.values) > 2 || a.kind != b.kind && c.kind == wholeNumbers && e.isKey(first[0]) ||
			e.whole && min(len(a.values), len(b.values)) == 1
	case a.kind == wholeNumbers && b.kind == wholeNumbers && pair[0] == first[0]:
		return 2*len(b.values) <= len(c.values) // a relation has fewer values than an end
	}
	return true
}

// listsNeighbours reports whether each row could be a vertex and its neighbours:
// the first names differ, and the later ones are vertices too.
func (e *evidence) listsNeighbours() bool {
	const telling = 5
	later, known, ragged := 0, 0, false
	for _, r := range e.rows {
		ragged = ragged || len(r.Fields) != len(e.rows[0].Fields)
		for i, cell := range r.Fields {
			if i > 0 && slices.Contains(r.Fields[:min(i, len(e.columns))], cell) {
				return false
			} else if i > 1 {
				later++
				if e.columns[0].values[cell]+e.columns[1].values[cell] > 0 || e.alike([2]int{1, i}) {
					known++
				}
			}
		}
	}
	return later > 0 && e.isKey(0) && 10*known >= 7*later && (ragged || len(e.rows) >= telling && 4*len(e.columns[2].values) > len(e.rows))
}

// listsVertices reports whether the rows look like vertices with their attributes.
func (e *evidence) listsVertices(first [2]int, hasHeader bool) bool {
	const telling = 4
	return len(e.rows) >= telling && len(e.columns) > first[1]+1 && e.isKey(first[0]) && e.shared(first) == 0 && !e.alike(first) &&
		(hasHeader || e.kindOf(first[0]) != e.kindOf(first[1]))
}

// notEdges says why the rows are no edges in any two columns, or returns "".
func (e *evidence) notEdges(first [2]int) string {
	switch {
	case e.isMatrix(first[1]):
		return "the cells look like a matrix, but not a square one with the same vertices along both sides; see --skip, and --from adjacency-matrix"
	case e.whole && len(e.rows) > 4 && len(e.rows) == len(e.columns) && e.score(first) < linked &&
		!slices.ContainsFunc(e.columns, func(c column) bool { return c.kind > fractions }):
		return "the cells are a square of numbers; if that is a matrix, pass --from adjacency-matrix"
	case e.most(func(r rows.Row) bool {
		return !r.Quoted && (unbalanced(r.Cell(first[0])) || unbalanced(r.Cell(first[1])))
	}),
		e.most(func(r rows.Row) bool {
			return len(r.Fields) == 1 && !r.Quoted && strings.ContainsAny(r.Cell(0)[:1], "([{")
		}):
		return "the rows are pairs or lists in brackets; remove the brackets, and give each edge a line"
	case len(e.rows) == 1 && e.whole && len(e.columns) > 4 && e.rows[0].Line == 1:
		return "the file is one long row, and an edge list has an edge on each line"
	}
	return ""
}

func (e *evidence) most(is func(r rows.Row) bool) bool {
	return 2*len(slices.DeleteFunc(slices.Clone(e.rows), is)) < len(e.rows)
}

// isPunctuated reports whether one of two columns has kept a mark that ends each
// of its names, so that they cannot meet those of the other.
func (e *evidence) isPunctuated(pair [2]int) bool {
	marked := func(name string) bool { return strings.TrimRight(name, ":;,.") != name }
	return e.shared(pair) < linked/4 && e.most(func(r rows.Row) bool { return !r.Quoted && marked(r.Cell(pair[0])) != marked(r.Cell(pair[1])) })
}

// isSteady reports whether rows differ in width only by an optional attribute, and
// not by listing neighbours or having names that hold the delimiter.
func (e *evidence) isSteady(pair [2]int) bool {
	if max(pair[0], pair[1]) >= len(e.columns) || e.listsNeighbours() {
		return false
	}
	narrowest := len(slices.MinFunc(e.rows, func(a, b rows.Row) int { return len(a.Fields) - len(b.Fields) }).Fields)
	return len(e.columns) <= narrowest+2 && !slices.ContainsFunc(e.rows, func(r rows.Row) bool {
		return slices.ContainsFunc(r.Fields[narrowest:], func(cell string) bool {
			return !text.LooksNumeric([]byte(cell)) && e.columns[pair[0]].values[cell]+e.columns[pair[1]].values[cell] > 0
		})
	})
}

// hasZeros reports whether a column other than the pair is zero in some rows only, but in many.
func (e *evidence) hasZeros(pair [2]int) bool {
	for i, c := range e.columns {
		if zeros := c.values["0"] + c.values["0.0"]; i != pair[0] && i != pair[1] && 4*zeros > len(e.rows) && zeros < len(e.rows) {
			return true
		}
	}
	return false
}

func unbalanced(name string) bool {
	return strings.Count(name, "(")+strings.Count(name, "[")+strings.Count(name, "{") !=
		strings.Count(name, ")")+strings.Count(name, "]")+strings.Count(name, "}")
}

// isMatrix reports whether the columns from the given one on are mostly numbers of
// which many are zero or missing, and that column has too few values to be an end.
func (e *evidence) isMatrix(from int) bool {
	if len(e.rows) < 3 || len(e.columns) < from+2 || 2*len(e.columns[from].values) > max(len(e.rows), 4) {
		return false
	}
	sparse := 0
	for i, c := range e.columns[from:] {
		zeros := c.values["0"] + c.values["0.0"] + len(e.rows) - c.filled
		if i == 0 && (c.kind == nothing || c.kind > fractions || zeros == 0 || len(e.columns) < from+3 && c.greatest > 1) {
			return false
		} else if 5*zeros >= len(e.rows) {
			sparse++
		}
	}
	return 3*sparse >= 2*(len(e.columns)-from) && (e.whole || len(e.columns) > from+3 || e.kindOf(0) == words || e.columns[0].greatest <= 1)
}
