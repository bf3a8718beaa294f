package edgelist

import (
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// findDelimiter picks among the delimiters that split most rows: one that reveals a known
// header, else the first under which the leading columns share a name, else the only one that
// splits all rows, else the first.
func (t *table) findDelimiter(sampleOf func(delimiter byte, size int) rows.Sample) error {
	if t.delimiter == 0 && t.preamble.ours {
		t.delimiter = rows.Blanks
	}
	if t.delimiter != 0 {
		return nil
	}
	var splitMost, splitAll, linking []byte
	for _, d := range []byte{'\t', ';', ',', '|'} {
		sample := sampleOf(d, fewRows).Rows
		split := slices.DeleteFunc(slices.Clone(sample), isUnsplit)
		if len(split) == 0 || 2*len(split) < len(sample) {
			continue
		}
		hasTextAfterTabs := d == '\t' && len(split) == len(sample) && beginWithNumbers(sample) && !rows.AllNumeric(sample, len(split[0].Fields)-1)
		if hasKnownHeadings(split[0]) || hasTextAfterTabs {
			t.delimiter = d
			return nil
		}
		splitMost = append(splitMost, d)
		if len(split) == len(sample) {
			splitAll = append(splitAll, d)
		}
		if leadingShareName(split) {
			linking = append(linking, d)
		}
	}
	// Other marks are more often part of a name, so only a header can show one to be the delimiter.
	for _, d := range []byte("#:!^~@$") {
		if slices.ContainsFunc(sampleOf(d, 1).Rows, isPlainHeader) {
			t.delimiter = d
			return nil
		}
	}
	atBlanks := sampleOf(rows.Blanks, fewRows).Rows
	switch {
	case len(splitMost) == 0 || beginWithNumbers(atBlanks):
		t.delimiter = rows.Blanks
	case len(linking) > 0:
		t.delimiter = linking[0]
	case leadingShareName(atBlanks) && !cutsFields(atBlanks, splitMost[0]):
		t.delimiter = rows.Blanks
	case splitMost[0] == '\t' || len(splitAll) == 0:
		t.delimiter = splitMost[0]
	case len(splitAll) == 1:
		t.delimiter = splitAll[0]
	default:
		return t.s.ErrorAt(t.s.Line+1, "both %q and %q could separate the fields; choose with --delimiter", splitAll[0], splitAll[1])
	}
	return nil
}

// isPlainHeader reports whether a row has paired headings, and none of the usual delimiters.
func isPlainHeader(r rows.Row) bool {
	all := strings.Join(r.Fields, "")
	areWords := len(findHeadedPairs(r.Fields)) > 0 && !strings.Contains(all, " ") && !text.LooksNumeric([]byte(all))
	return !strings.ContainsAny(all, "\t;,|") && (areWords || hasKnownHeadings(r))
}

// isUnsplit reports whether a row is one field, or was split inside a quoted name or in spite of tabs.
func isUnsplit(r rows.Row) bool {
	first := r.Cell(0)
	quoteLeftOpen := strings.Contains(first, ` "`) && strings.Count(first, `"`)%2 == 1
	return len(r.Fields) < 2 || !r.Quoted && (quoteLeftOpen || strings.Contains(first, "\t"))
}

// beginWithNumbers reports whether rows that were split at blanks begin with two numbers. Any
// other delimiter is then part of a weight, as in "1 2 0,5", which is not so in "1, 2".
func beginWithNumbers(sample []rows.Row) bool {
	hasDelimiter := func(r rows.Row) bool { return strings.ContainsAny(r.Cell(0)+r.Cell(1), ",;|") }
	return rows.AllNumeric(sample, 0) && rows.AllNumeric(sample, 1) && !slices.ContainsFunc(sample, hasDelimiter)
}

// cutsFields reports whether splitting at blanks has done what it does to names with spaces:
// left rows of differing widths, the other delimiter in an end, or words after the ends.
func cutsFields(sample []rows.Row, other byte) bool {
	return slices.ContainsFunc(sample, func(r rows.Row) bool {
		return len(r.Fields) != len(sample[0].Fields) || strings.IndexByte(r.Cell(0)+r.Cell(1), other) >= 0 ||
			len(r.Fields) > 2 && !text.LooksNumeric([]byte(r.Cell(2)))
	})
}

// leadingShareName reports whether some name is in both of the first two columns.
func leadingShareName(sample []rows.Row) bool {
	inFirst := map[string]bool{}
	for _, r := range sample {
		inFirst[r.Cell(0)] = r.Cell(0) != ""
	}
	return slices.ContainsFunc(sample, func(r rows.Row) bool { return inFirst[r.Cell(1)] })
}
