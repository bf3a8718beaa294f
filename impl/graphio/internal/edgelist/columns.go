package edgelist

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// endRules choose the columns of the ends. The first rule that applies sets t.ends, and may
// refuse the file. Their names are those in docs/formats.md.
var endRules = []func(*table) (applies bool, err error){
	(*table).givenColumns,
	(*table).declaredColumns,
	(*table).knownHeadings,
	(*table).pairedHeadings,
	(*table).aroundArrow,
	(*table).leadingColumns,
}

// tellingRows is how many rows it takes before a pattern in them is more than chance.
const tellingRows = 4

// searched is how many columns are compared. Among many more, some would link up by chance.
const searched = 8

func (t *table) findEnds() error {
	if len(t.headings) > 2 && t.headings[0] == "" {
		t.ends = pair{1, 2} // after an index
	}
	if err := t.checkIsTable(); err != nil {
		return err
	}
	for _, rule := range endRules {
		if applies, err := rule(t); applies {
			return cmp.Or(err, t.checkUnits())
		}
	}
	return nil
}

// givenColumns takes the columns that the options name.
func (t *table) givenColumns() (bool, error) {
	if t.s.Options.Columns == "" {
		return false, nil
	}
	t.endsAreNamed = true
	for side, name := range strings.Split(t.s.Options.Columns, ",") {
		number, err := strconv.Atoi(strings.TrimSpace(name))
		if err != nil {
			number = 1 + t.indexOfHeading(t.headings, name)
		}
		const farBeyond = 1000 // columns; for a nearer one, the reader names the row that lacks it
		if number < 1 || number > max(t.Widest, len(t.headings))+farBeyond {
			return true, t.s.ErrorAt(t.topLine(), "--columns names %s, which is neither the number of a column, from 1, nor in the header %s",
				text.Show(name), text.Show(strings.Join(t.headings, ",")))
		}
		t.ends[side] = number - 1
	}
	if t.ends[0] == t.ends[1] {
		return true, t.s.ErrorAt(t.topLine(), "--columns names one column twice")
	}
	return true, nil
}

// declaredColumns takes the first two in a file that says that it is an edge list.
func (t *table) declaredColumns() (bool, error) {
	t.endsAreNamed = t.preamble.headerless && !t.hasHeader
	return t.endsAreNamed, nil
}

// headedPairs returns the pairs whose headings go together, the likeliest first. "from" and
// "to" may as well head two times or two flags, which are left out if there is any choice.
func (t *table) headedPairs() []headedPair {
	return slices.DeleteFunc(findHeadedPairs(t.headings), func(h headedPair) bool {
		return len(t.headings) > 2 && (t.holdsMeasurements(h.pair) || h.stem == otherStem && t.mostlyLoops(h.pair))
	})
}

// knownHeadings takes columns such as "source" and "target", or "bus0" and "bus1".
func (t *table) knownHeadings() (bool, error) {
	headed := t.headedPairs()
	i := slices.IndexFunc(headed, headedPair.namesEnds)
	if i < 0 || i > 0 && headed[0].sameAs(t.ends) {
		return false, nil // as in "start,end,from_year,to_year"
	}
	leading, best := t.ends, headed[i]
	t.ends, t.endsAreNamed = best.pair, true
	if i+1 < len(headed) && headed[i+1].rank() == best.rank() {
		next := headed[i+1].pair
		return true, t.s.ErrorAt(t.topLine(), "either %s or %s could be the ends; pass --columns %s or --columns %s",
			t.showHeadings(best.pair), t.showHeadings(next), best.pair, next)
	}
	if best.stem != otherStem && t.mayLinkUp(best.pair) {
		return true, nil
	}
	// The headings may be those of something else, as "valid_from" and "valid_to" are.
	for _, other := range append(headed, headedPair{pair: leading, words: -1}) {
		if other.words != best.words && !other.overlaps(best.pair) && t.linksUp(other.pair) {
			return true, t.s.Doubt(t.topLine(), "the headings %s suggest the ends, but the columns %s link up too; if those are the ends, pass --columns %s",
				t.showHeadings(best.pair), t.showHeadings(other.pair), other.pair)
		}
	}
	return true, nil
}

// pairedHeadings takes columns such as "u" and "v", or "team 1" and "team 2", if they are the
// leading ones or link up. They do not outweigh two other leading columns that link up.
func (t *table) pairedHeadings() (bool, error) {
	headed := t.headedPairs()
	t.endsAreNamed = slices.ContainsFunc(headed, func(h headedPair) bool { return h.sameAs(t.ends) })
	i := slices.IndexFunc(headed, func(h headedPair) bool {
		isLikely := h.rank() >= 0 || h.pair[0] <= t.ends[1]+1
		return isLikely && t.mayLinkUp(h.pair) && (h.overlaps(t.ends) || !t.mayLinkUp(t.ends))
	})
	if !t.endsAreNamed {
		if i < 0 || t.listsNeighboursBelowHeader() {
			return false, nil
		}
		t.ends, t.endsAreNamed = pair{slices.Min(headed[i].pair[:]), slices.Max(headed[i].pair[:])}, true
		t.noteEnds()
	}
	return true, t.checkAreEdges()
}

// aroundArrow takes the columns on either side of the arrow in "a -> b".
func (t *table) aroundArrow() (bool, error) {
	hasArrow := func(r rows.Row) bool {
		return r.Cell(1) != "" && r.Cell(2) != "" && strings.Trim(r.Cell(1), "-<>=~:→↔—–") == ""
	}
	if t.ends[0] != 0 || !t.Most(hasArrow) {
		return false, nil
	}
	t.ends = pair{0, 2}
	t.noteEnds()
	return true, t.checkAreEdges()
}

// leadingColumns takes the first two, unless they cannot be ends. It never takes others on the
// strength of their values, but names them to the user as the rival.
func (t *table) leadingColumns() (bool, error) {
	if err := t.checkAreEdges(); err != nil {
		return true, err
	}
	beginsWithID := t.Widest > t.ends[1]+1 && isRowNumberHeading(t.heading(t.ends[0]))
	measured := t.holdsMeasurements(t.ends)
	t.rival = t.findRival(beginsWithID || t.Increases(t.ends[0]) || t.hasHeader && t.IsKey(t.ends[0]))
	switch {
	case t.listsNeighboursBelowHeader():
		return true, t.s.Doubt(t.topLine(), "the later columns name vertices too; %s --skip %d", neighboursAdvice, t.topLine())
	case t.rival != nil && (measured || beginsWithID):
		return true, t.doubtEnds()
	case measured:
		return true, t.doubtFormat("the leading columns hold measurements or times, and no others link up")
	case beginsWithID:
		return true, t.doubtFormat("the rows have ids and no two columns link up, so it may be a table of vertices")
	}
	return true, nil
}

// findRival returns the other pair that links up with the most names in common, or nil. If the
// first column identifies the rows, it shares names with numbered ends by chance, and is left out.
func (t *table) findRival(afterID bool) (rival *pair) {
	const evident = 3 // one name in so many is in both columns, if all rows are known
	first, best := t.ends[0], 0
	if afterID {
		first++
		if t.mayLinkUp(pair{first, first + 1}) {
			rival = &pair{first, first + 1}
		}
	}
	for _, h := range t.headedPairs() {
		if h.pair[0] == t.ends[1] && t.Column(h.pair[0]).Kind == rows.Words {
			return &h.pair // as in "name, plant 1, plant 2", though they do not link up
		}
	}
	for i := first; i < min(t.Widest, searched); i++ {
		for j := i + 1; j < min(t.Widest, searched); j++ {
			common, all := t.Shared(pair{i, j})
			isEvident := !t.Whole || evident*common >= all
			if common > best && isEvident && t.ends != (pair{i, j}) && t.linksUp(pair{i, j}) {
				rival, best = &pair{i, j}, common
			}
		}
	}
	return rival
}

// rivalAdvice returns the end of a sentence that offers the rival, or "".
func (t *table) rivalAdvice() string {
	if t.rival == nil {
		return ""
	}
	return "; if " + t.rival.phrase() + " are the ends, pass --columns " + t.rival.String()
}

func (t *table) doubtEnds() error {
	return t.s.Doubt(t.topLine(), "%s do not look like the ends of edges%s", t.ends.phrase(), t.rivalAdvice())
}

func (t *table) noteEnds() {
	t.s.Notef("%s were taken for the ends%s", t.ends.phrase(), cmp.Or(t.rivalAdvice(), "; --columns chooses others"))
}

// topLine returns the line of the header, or else of the first row.
func (t *table) topLine() int {
	if t.hasHeader {
		return t.start - 1
	}
	return t.start
}

// checkUnits doubts a row below the header that is a second header, as one of units or types
// is: its ends occur nowhere else, and it has words above numbers, is a rule, or is one word twice.
func (t *table) checkUnits() error {
	if !t.hasHeader || len(t.Rows) < 3 {
		return nil
	}
	first, below := t.Rows[0], t.Rows[1:]
	u, v := first.Cell(t.ends[0]), first.Cell(t.ends[1])
	isRule := u != "" && (strings.Trim(u+v, "-=:_") == "" || u == v && len(t.headings) == 2)
	if !isRule && !headsNumbers(first, below) || rows.CellsOf(below)[u] || rows.CellsOf(below)[v] {
		return nil
	}
	const message = "the row of %s and %s looks like units, a rule or a second header; to pass over it, pass --skip %d --header no --columns %s"
	if len(t.headings) > 2 {
		return t.s.Doubt(first.Line, message, text.Show(u), text.Show(v), first.Line, t.ends)
	}
	t.s.Notef(message, text.Show(u), text.Show(v), first.Line, t.ends) // the ends alone have no units, so it may well be an edge
	return nil
}
