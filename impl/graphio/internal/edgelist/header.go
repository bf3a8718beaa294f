package edgelist

import (
	"slices"
	"strings"
	"unicode"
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
	"router", "host", "device", "protein", "gene", "user",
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

// endColumns is a pair of columns whose headings name the ends of an edge.
type endColumns struct {
	columns  [2]int
	strength int
	words    int // the place in endWords
	// stem is 2 if the headings are the bare words, 1 if they add one of
	// vertexWords, and 0 if they add anything else.
	stem int
}

// decisive reports whether the headings can be taken at their word.
func (c endColumns) decisive() bool { return c.strength == strong || c.stem == 1 }

func (c endColumns) rank() int {
	if c.stem == 0 && c.strength < strong {
		return -1
	} else if c.strength == weak {
		return c.stem % 2 // "a" and "b" say less than "site a" and "site b"
	}
	return 2*c.stem + c.strength
}

// findEndColumns returns the pairs of columns, the best first.
func findEndColumns(headings []string) (found []endColumns) {
	column := map[string]int{}
	for i, heading := range slices.Backward(headings) {
		column[plainWord(heading)] = i
	}
	consider := func(i int, other, stem string, words int) {
		j, ok := column[other]
		c := endColumns{columns: [2]int{i, j}, strength: endWords[words].strength, words: words}
		if stem == "" {
			c.stem = 2
		} else if slices.Contains(vertexWords, stem) {
			c.stem = 1
		}
		const enough = 100
		if ok && len(found) < enough && !slices.ContainsFunc(found, func(o endColumns) bool { return o.columns == c.columns && o.rank() >= c.rank() }) {
			found = append(found, c)
		}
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
	slices.SortStableFunc(found, func(a, b endColumns) int { return b.rank() - a.rank() })
	return found
}

// skeleton returns what names of one series share: "r1" and "r20", or "a" and
// "b".
func skeleton(name string) string {
	rest := []rune(strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return -1
		}
		return r
	}, name))
	switch {
	case len(rest) == 1 && unicode.IsUpper(rest[0]):
		return "A"
	case len(rest) == 1 && unicode.IsLetter(rest[0]):
		return "a"
	}
	return string(rest)
}
