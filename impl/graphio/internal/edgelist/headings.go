package edgelist

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tricert/tricert/impl/graphio/internal/rows"
)

// How surely two words name the ends of an edge.
const (
	weak   = iota // they may as well be vertices
	fair          // they may name something else, such as times
	strong        // they are a header
)

// endWords lists the pairs of words by which headers tell the two ends apart.
var endWords = []struct {
	first, second string
	strength      int
}{
	{"source", "target", strong}, {"source", "destination", strong}, {"source", "dest", strong},
	{"src", "dst", strong}, {"src", "dest", strong}, {"src", "tgt", strong}, {"src", "trg", strong}, {"src", "target", strong},
	{"from", "to", strong}, {"origin", "destination", strong}, {"origin", "dest", strong},
	{"sender", "receiver", strong}, {"sender", "recipient", strong},
	{"von", "nach", strong}, {"quelle", "ziel", strong}, {"origen", "destino", strong}, {"source", "cible", strong},
	{"start", "end", fair}, {"tail", "head", fair}, {"parent", "child", fair}, {"left", "right", fair},
	{"local", "remote", fair}, {"source", "sink", fair}, {"subject", "object", fair}, {"init", "term", fair},
	{"send", "receive", fair}, {"ego", "alter", fair}, {"hv", "lv", fair},
	{"u", "v", weak}, {"a", "b", weak}, {"a", "z", weak}, {"i", "j", weak}, {"f", "t", weak},
	{"1", "2", weak}, {"0", "1", weak},
}

// vertexWords lists what headers call a vertex, as in "from_bus" or "node1".
var vertexWords = []string{
	"id", "name", "node", "nodeid", "vertex", "end", "endpoint", "site", "bus", "station", "city",
	"router", "host", "device", "protein", "gene", "user", "participant",
}

// rowNumberWords lists what headers call the column that numbers the rows.
var rowNumberWords = []string{"id", "no", "nr", "index", "row", "edge", "link", "edgeid", "linkid"}

// defaultHeadings lists what R calls the first two columns if nobody has named them.
var defaultHeadings = [][2]string{{"V1", "V2"}, {"X1", "X2"}, {"Var1", "Var2"}}

// plainWord reduces a heading to its letters and digits, in lower case.
func plainWord(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

func isRowNumberHeading(heading string) bool {
	return slices.Contains(rowNumberWords, plainWord(heading))
}

// What two headings have beside their words from endWords, from the least telling to the most.
const (
	otherStem  = iota // as in "valid_from"
	vertexStem        // as in "from_bus"
	noStem
)

// A headedPair is two columns whose headings differ only in a pair of endWords.
type headedPair struct {
	pair
	words int // the place in endWords
	stem  int
}

// namesEnds reports whether the headings can be taken at their word.
func (h headedPair) namesEnds() bool {
	return endWords[h.words].strength == strong || h.stem == vertexStem
}

// rank orders pairs by how likely they are the ends. It is positive if they are likely a header.
func (h headedPair) rank() int {
	switch strength := endWords[h.words].strength; {
	case strength < strong && h.stem == otherStem:
		return -1
	case strength == weak && h.stem == noStem:
		return 0 // "a" and "b" say less than "site a" and "site b"
	case strength == weak:
		return 1
	default:
		return 2*h.stem + strength
	}
}

// hasKnownHeadings reports whether the best pair in a row leaves no doubt that it is a header.
func hasKnownHeadings(r rows.Row) bool {
	found := findHeadedPairs(r.Fields)
	return len(found) > 0 && endWords[found[0].words].strength == strong
}

// findHeadedPairs returns the pairs among headings, the likeliest first.
func findHeadedPairs(headings []string) (found []headedPair) {
	columnOf := map[string]int{}
	for i, heading := range slices.Backward(headings) {
		columnOf[plainWord(heading)] = i
	}
	consider := func(i int, partner, stem string, words int) {
		j, ok := columnOf[partner]
		if !ok {
			return
		}
		h := headedPair{pair: pair{i, j}, words: words}
		if stem == "" {
			h.stem = noStem
		} else if slices.Contains(vertexWords, stem) {
			h.stem = vertexStem
		}
		found = append(found, h)
	}
	for i, heading := range headings {
		heading = plainWord(heading)
		for words, w := range endWords {
			if stem, ok := strings.CutPrefix(heading, w.first); ok {
				consider(i, w.second+stem, stem, words)
			}
			if stem, ok := strings.CutSuffix(heading, w.first); ok {
				consider(i, stem+w.second, stem, words)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b headedPair) int { return b.rank() - a.rank() })
	const enough = 100 // for any table of edges, and a bound on the work for a very wide one
	return slices.CompactFunc(found[:min(len(found), enough)], func(a, b headedPair) bool { return a.pair == b.pair })
}

// plainStem drops what numbers a name within its series: digits, or one letter that stands
// alone, after a separator or after a change of case.
func plainStem(name string) string {
	n := len(name)
	if n == 1 && unicode.IsLetter(rune(name[0])) {
		return "a"
	}
	if n > 2 && (strings.ContainsRune(" _-", rune(name[n-2])) || name[n-1] >= 'A' && name[n-1] <= 'Z') {
		name = name[:n-1]
	}
	return strings.TrimRight(name, "0123456789")
}
