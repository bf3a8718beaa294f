package edgelist

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// findColumns sets the columns of the two ends. This is the one place that holds
// what the headings say against what all the columns hold.
func (l *layout) findColumns(s *format.Source, e *evidence, line int) error {
	if l.headed = s.Options.Columns != ""; l.headed {
		return l.chooseColumns(s, e, line)
	}
	if l.hasRowNames(e) {
		s.Notef("the header is one field short, so column 1 was taken for the names of the rows; --columns chooses the ends")
		l.header = slices.Insert(l.header, 0, "")
	}
	if len(l.header) > 2 && l.header[0] == "" {
		l.columns = [2]int{1, 2}
	}
	headed := append(findEndColumns(l.header), l.hints...)
	headed = slices.DeleteFunc(headed, func(c endColumns) bool { return len(e.columns) > 2 && e.measures(c.columns) })
	var err error
	if i := slices.IndexFunc(headed, endColumns.decisive); i >= 0 && l.header != nil && (i == 0 || !sameColumns(headed[0].columns, l.columns)) {
		l.headed, err = true, l.trustHeadings(s, e, headed[i:], line)
	} else {
		err = l.trustValues(s, e, headed, line)
	}
	l.zeros = e.hasZeros(l.columns)
	if l.steady = e.isSteady(l.columns); err == nil && !l.headed && e.isPunctuated(l.columns) {
		err = s.Doubt(line, "the names in one column end in punctuation; remove it, or if a vertex is followed by its neighbours, pass --from adjacency-list")
	}
	return cmp.Or(err, l.checkUnits(s, e))
}

func sameColumns(a, b [2]int) bool { return a == b || a == [2]int{b[1], b[0]} }

func overlap(a, b [2]int) bool { return slices.Contains(a[:], b[0]) || slices.Contains(a[:], b[1]) }

func flagFor(columns [2]int) string {
	return fmt.Sprintf("--columns %d,%d", columns[0]+1, columns[1]+1)
}

// hasRowNames recognises what R writes: a header without a heading for the first
// column, which names the rows. The last column might lack one instead.
func (l *layout) hasRowNames(e *evidence) bool {
	if len(l.header) < 2 || len(e.rows) == 0 || len(e.columns) != len(l.header)+1 || !e.isKey(0) {
		return false
	}
	ends := [2]int{0, 1}
	if headed := findEndColumns(l.header); len(headed) > 0 && headed[0].decisive() {
		ends = headed[0].columns
	}
	if e.rows[0].Quoted && e.columns[0].kind == wholeNumbers {
		return true
	}
	shifted := [2]int{ends[0] + 1, ends[1] + 1}
	return e.score(shifted) >= linked && (e.score(shifted) > e.score(ends) || !e.whole && e.countsRows(0) && e.beats(shifted, ends))
}

// trustHeadings takes the best of the headed pairs, unless another has as good a claim.
func (l *layout) trustHeadings(s *format.Source, e *evidence, headed []endColumns, line int) error {
	best := headed[0]
	if l.columns = best.columns; len(headed) > 1 && headed[1].rank() == best.rank() {
		return s.ErrorAt(line, "either %s or %s could be the ends; pass %s or %s",
			l.headings(best.columns), l.headings(headed[1].columns), flagFor(best.columns), flagFor(headed[1].columns))
	}
	// "from" and "to" may head times, or anything else if they come with a word.
	shaky := best.stem == 0 || e.score(best.columns) == 0
	rival, ok := e.bestPair(func(pair [2]int) bool {
		i := slices.IndexFunc(headed, func(c endColumns) bool { return sameColumns(c.columns, pair) })
		switch {
		case overlap(pair, best.columns):
			return false
		case i >= 0:
			return headed[i].words != best.words && (shaky || headed[i].decisive())
		}
		return best.stem == 0 && e.score(best.columns) == 0 || shaky && (pair == [2]int{0, 1} || e.columns[pair[0]].kind == words && e.kindOf(best.columns[0]) != words)
	})
	if !ok {
		return nil
	}
	message := fmt.Sprintf("the headings %s suggest the ends, but the columns %s link up too; if those are the ends, pass %s",
		l.headings(best.columns), l.headings(rival), flagFor(rival))
	if shaky {
		return s.Doubt(line, "%s", message)
	}
	s.Notef("%s", message)
	return nil
}

// trustValues takes the first two columns, if they look like ends and no others
// look more so. Headings that decide nothing alone can confirm the others.
func (l *layout) trustValues(s *format.Source, e *evidence, headed []endColumns, line int) error {
	first, rowLine := l.columns, line
	if len(e.rows) > 0 {
		rowLine = e.rows[0].Line
	}
	if cause := e.notEdges(first); cause != "" {
		return s.Doubt(rowLine, "%s", cause)
	}
	isHeaded := func(pair [2]int) bool {
		return slices.ContainsFunc(headed, func(c endColumns) bool { return sameColumns(c.columns, pair) })
	}
	numbered := len(l.header) > first[1] && slices.Contains(rowNumberWords, plainWord(l.header[first[0]])) &&
		(len(l.header) > first[1]+1 || len(e.rows) > 2 && e.isKey(first[0]) && e.score(first) < linked/20)
	beats := func(pair [2]int) bool { return e.beats(pair, first) || numbered && pair[0] > first[0] }
	rival, confirmed := e.bestPair(func(pair [2]int) bool {
		return isHeaded(pair) && !isHeaded(first) && pair[0] <= first[1]+1 &&
			(beats(pair) || overlap(pair, first) && e.score(pair) >= e.score(first))
	})
	found := confirmed
	if !found {
		rival, found = e.bestPair(beats)
	}
	switch {
	case first == [2]int{0, 1} && len(e.columns) > 2 && e.kindOf(1) == marks: // as in "a -> b"
		rival = [2]int{0, 2}
		fallthrough
	case confirmed:
		l.columns = rival
		s.Notef("columns %d and %d were taken for the ends; --columns chooses others", rival[0]+1, rival[1]+1)
	case l.header != nil && e.listsNeighbours() && len(e.columns) > 3 && !isHeaded(first) && !found:
		return s.Doubt(line, "the later columns name vertices too; if each row lists the neighbours of a vertex, pass --from adjacency-list --skip %d", line)
	case !found && len(headed) > 0 && headed[0].columns[0] == first[1] && e.kindOf(first[1]) != fractions && !isHeaded(first) && e.score(first) < linked/4:
		rival = headed[0].columns
		fallthrough
	case found && (numbered || e.score(first) < linked/4):
		return s.Doubt(line, "columns %d and %d look less like the ends than columns %d and %d; if the rows are edges at all and those are their ends, pass %s",
			first[0]+1, first[1]+1, rival[0]+1, rival[1]+1, flagFor(rival))
	case l.header == nil && e.listsNeighbours() && len(e.columns) > 3:
		s.Notef("columns 1 and 2 were taken for the ends; if each row lists the neighbours of a vertex, pass --from adjacency-list%s", orRival(rival, found))
	case found:
		s.Notef("columns %d and %d were taken for the ends; columns %d and %d link up too, and if those are the ends, pass %s",
			first[0]+1, first[1]+1, rival[0]+1, rival[1]+1, flagFor(rival))
	case e.measures(first):
		return s.Doubt(rowLine, "columns %d and %d hold measurements or times, and no two columns look like the ends of edges", first[0]+1, first[1]+1)
	case numbered || e.listsVertices(first, l.header != nil):
		return s.Doubt(line, "no two columns have names in common, so this may be a table of vertices; if it is one of edges, choose the ends with --columns")
	case len(e.columns) > first[1]+1 && (l.header != nil || slices.ContainsFunc(e.columns[first[1]+1:], func(c column) bool { return c.kind == words })):
		s.Notef("columns %d and %d of %d were taken for the ends; --columns chooses others", first[0]+1, first[1]+1, len(e.columns))
	case l.header == nil && e.listsNeighbours():
		s.Notef("columns 1 and 2 were taken for the ends; if each row lists the neighbours of a vertex, pass --from adjacency-list")
	}
	return nil
}

func orRival(rival [2]int, found bool) string {
	if !found {
		return ""
	}
	return ", and if column 1 numbers the rows, " + flagFor(rival)
}

// checkUnits doubts a row below the header that is a second header, as one of
// units or types is: its ends occur nowhere else, and it has words above numbers or
// is a rule.
func (l *layout) checkUnits(s *format.Source, e *evidence) error {
	if l.header == nil || len(e.rows) < 3 {
		return nil
	}
	first, below := e.rows[0], e.rows[1:]
	u, v := first.Cell(l.columns[0]), first.Cell(l.columns[1])
	if slices.ContainsFunc(below, func(r rows.Row) bool {
		return slices.Contains([]string{u, v}, r.Cell(l.columns[0])) || slices.Contains([]string{u, v}, r.Cell(l.columns[1]))
	}) || !headsNumbers(first, below) && strings.Trim(u+v, "-=:_") != "" {
		return nil
	}
	message := fmt.Sprintf("the row of %s and %s looks like units, a rule or a second header; to pass over it, pass --skip %d --header no %s",
		text.Show(u), text.Show(v), first.Line, flagFor(l.columns))
	if len(l.header) > 2 {
		return s.Doubt(first.Line, "%s", message)
	}
	s.Notef("%s", message) // the ends alone have no units, so it may well be an edge
	return nil
}

func (l *layout) headings(columns [2]int) string {
	header := rows.Row{Fields: l.header}
	return text.Show(header.Cell(columns[0])) + " and " + text.Show(header.Cell(columns[1]))
}

func (l *layout) chooseColumns(s *format.Source, e *evidence, line int) error {
	rowNames := l.hasRowNames(e)
	if rowNames {
		l.header = slices.Insert(l.header, 0, "")
	}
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
	} else if rowNames && slices.Contains(l.columns[:], 0) {
		s.Notef("column 1 has no heading, and seems to name the rows; --columns counts it all the same")
	}
	return nil
}
