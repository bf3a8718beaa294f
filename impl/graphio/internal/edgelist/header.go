package edgelist

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/names"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// findHeader takes any counts, title and header out of the sample, given the comments above it.
// It returns the value of the option Header that says what it found.
func (t *table) findHeader(comments []rows.Row) (option string, err error) {
	o := t.s.Options
	option = o.Header
	if option == "" && (t.preamble.headerless || len(t.Rows) == 0) {
		option = "no"
	}
	if option == "" && o.Columns == "" && t.seemsToBeginWithCounts() {
		option = "counts"
	}
	t.headerIsSure = option != ""
	if len(t.Rows) == 0 {
		return option, nil
	}
	if option == "counts" {
		return option, t.takeCounts()
	}
	if option != "no" {
		t.skipTitle()
	}
	first, below := t.Rows[0], t.Rows[1:min(len(t.Rows), fewRows)]
	t.start, t.width = first.Line, len(first.Fields)
	if option == "" && (hasKnownHeadings(first) || t.isNamedByColumns(first)) {
		option, t.headerIsSure = "yes", true
	}
	if option == "no" || option == "" && !looksLikeHeader(first, below) {
		t.findCommentedHeadings(comments)
		return "no", nil
	}
	t.hasHeader, t.headings = true, slices.Clone(first.Fields)
	t.start = first.Line + 1
	t.Drop(1)
	if len(t.headings) == 0 || t.hasRowNames() {
		t.s.Notef("the header is one field short, so column 1 was taken for the names of the rows; --columns counts it all the same")
		t.headings = slices.Insert(t.headings, 0, "")
		t.width++
	}
	return "yes", nil
}

// looksLikeHeader holds the signs of a header that fall short of known headings. checkHeader
// holds such a guess against the whole list.
func looksLikeHeader(first rows.Row, below []rows.Row) bool {
	paired := findHeadedPairs(first.Fields)
	switch {
	case len(paired) > 0 && paired[0].rank() > 0 && !inSeries(first, below, paired[0].pair):
		return true // "node1" and "node2"
	case slices.Contains(defaultHeadings, [2]string{first.Cell(0), first.Cell(1)}) && !inSeries(first, below, pair{0, 1}):
		return true
	case first.Cell(0) == "" && first.Filled() >= 2 && len(below) > 0:
		return true // the index that pandas and R write has no heading
	}
	return headsNumbers(first, below)
}

// headsNumbers reports whether first has a word where the rows below have only numbers. In the
// two leading columns that may be a vertex, so it takes both, or a row of words that begins with an id.
func headsNumbers(first rows.Row, below []rows.Row) bool {
	isNumber := func(cell string) bool { return text.LooksNumeric([]byte(cell)) }
	heads := func(column int) bool {
		word := first.Cell(column)
		return word != "" && !isNumber(word) && !names.IsPlaceholder(word) && rows.AllNumeric(below, column)
	}
	for column := 2; column < len(first.Fields); column++ {
		if heads(column) {
			return true
		}
	}
	beginsWithID := len(below) > 1 && (isRowNumberHeading(first.Cell(0)) || len(first.Fields) > 2 && heads(0))
	return heads(0) && heads(1) || beginsWithID && !slices.ContainsFunc(first.Fields, isNumber) && !rows.CellsOf(below)[first.Cell(1)]
}

// inSeries reports whether a name in the given columns of first, such as
// "node1", is in a row below or is of one series with a name there.
func inSeries(first rows.Row, below []rows.Row, p pair) bool {
	stems := []string{plainStem(first.Cell(p[0])), plainStem(first.Cell(p[1]))}
	return slices.ContainsFunc(below, func(r rows.Row) bool {
		return slices.Contains(stems, plainStem(r.Cell(p[0]))) || slices.Contains(stems, plainStem(r.Cell(p[1])))
	})
}

// hasRowNames recognises what R writes: a header without a heading for the first column, which
// names the rows. It might be the last column that lacks one, so the names must be quoted, or
// be numbers before two columns that link up.
func (t *table) hasRowNames() bool {
	isOneShort := len(t.headings) >= 2 && t.Widest == len(t.headings)+1 && t.Column(0).Kind == rows.WholeNumbers && t.IsKey(0)
	return isOneShort && (t.Rows[0].Quoted || t.Increases(0) && t.mayLinkUp(pair{1, 2}))
}

// findCommentedHeadings takes the headings from a comment just above the first row, if it is as
// wide, and two of its fields pair up or an option names one.
func (t *table) findCommentedHeadings(comments []rows.Row) {
	if len(comments) == 0 || t.preamble.headerless {
		return
	}
	last := comments[len(comments)-1]
	if len(last.Fields) == t.width+1 && strings.HasSuffix(last.Fields[0], ":") { // "Fields: ..."
		last.Fields = last.Fields[1:]
	}
	if last.Line+1 != t.start || len(last.Fields) != t.width {
		return
	}
	isNamed := t.isNamedByColumns(last) || slices.ContainsFunc(last.Fields, t.s.Uses)
	if isNamed || len(findHeadedPairs(last.Fields)) > 0 {
		t.headings = last.Fields
		t.headerIsSure = t.headerIsSure || isNamed || hasKnownHeadings(last)
	}
}

// skipTitle consumes the rows above a header that is beyond doubt, or else the rows of one
// word or phrase at the top.
func (t *table) skipTitle() {
	const longestTitle = 9 // rows
	sample := t.Rows[:min(len(t.Rows), fewRows)]
	// A row is no title if it begins with a name that is used below.
	areTitle := func(title, below []rows.Row) bool {
		cells := rows.CellsOf(below)
		return !slices.ContainsFunc(title, func(r rows.Row) bool { return r.Cell(0) != "" && cells[r.Cell(0)] })
	}
	isPhrase := func(r rows.Row) bool { return r.Filled() == 1 && !text.LooksNumeric([]byte(r.Cell(0))) }
	top := slices.IndexFunc(sample, func(r rows.Row) bool { return !isPhrase(r) })
	if top < 0 || top > longestTitle || top > 0 && !areTitle(sample[:top], sample[top:]) {
		top = 0
	}
	for i, r := range sample[:min(len(sample), longestTitle+1)] {
		if !t.endsTitle(r, sample[min(i+1, len(sample)-1)]) {
			continue
		}
		couldBeEdges := slices.ContainsFunc(sample[:i], func(r rows.Row) bool { return r.Filled() >= 2 })
		if !couldBeEdges || areTitle(sample[:i], sample[i+1:]) && !slices.Equal(r.Fields, sample[0].Fields) {
			top = i
			break
		}
	}
	if top > 0 {
		t.titleRows = top
		t.Drop(top)
		t.s.Notef("the text above line %d was taken for a title; --header no reads it as edges", t.Rows[0].Line)
		rows.SkipTo(t.s, t.Rows[0].Line)
	}
}

// endsTitle reports whether r, which is above next, is a header beyond doubt. Options that
// leave nothing open are not subject to the list of known headings, which may grow.
func (t *table) endsTitle(r, next rows.Row) bool {
	o := t.s.Options
	isResolved := o.Columns != "" && o.Header != "" && o.Delimiter != ""
	// Split at blanks, a title such as "links from A to B" has known headings too.
	fitsNext := t.delimiter != rows.Blanks || len(r.Fields) == len(next.Fields) || r.Quoted && len(r.Fields)+1 == len(next.Fields)
	return fitsNext && (t.isNamedByColumns(r) || !isResolved && hasKnownHeadings(r))
}

// isNamedByColumns reports whether a row has a heading that --columns names.
func (t *table) isNamedByColumns(r rows.Row) bool {
	return t.s.Options.Columns != "" && slices.ContainsFunc(strings.Split(t.s.Options.Columns, ","), func(name string) bool {
		_, err := strconv.Atoi(strings.TrimSpace(name))
		return err != nil && t.indexOfHeading(r.Fields, name) >= 0
	})
}

func (t *table) indexOfHeading(headings []string, name string) int {
	wanted := bytes.TrimSpace(t.s.Clean([]byte(name)))
	return slices.IndexFunc(headings, func(h string) bool { return bytes.EqualFold(t.s.Clean([]byte(h)), wanted) })
}
