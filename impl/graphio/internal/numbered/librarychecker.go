package numbered

import (
	"bufio"
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// LibraryChecker is the format of that judge: a line "n m", then m lines "u v"
// with vertices counted from 0. If the format is named, they may be "u v w" with a weight;
// detection leaves those to the edge list, as they are as often counted from 1.
var LibraryChecker = &format.Format{
	Name:      "library-checker",
	Resembles: resemblesLibraryChecker,
	Read:      readLibraryChecker,
	Weights:   true,
	Arcs:      true,
	Write:     writeLibraryChecker,
}

// resemblesLibraryChecker reports whether each line is two numbers and the
// first could count the vertices in the others. An edge list looks like that
// only if its first vertex is the greatest and has no other edge.
func resemblesLibraryChecker(head []byte, _ bool) bool {
	n := int64(-1)
	pair := make([]int64, 0, 2)
	for _, line := range text.FirstLines(head, len(head), "#") {
		var ok bool
		switch pair, ok = text.ParseCounts(pair[:0], line); {
		case !ok || n >= 0 && slices.Max(pair) >= n:
			return false
		case n < 0 && (len(pair) != 2 || pair[0] == 0 && pair[1] > 0):
			return false
		case n < 0:
			n = pair[0]
		}
	}
	return n >= 0
}

func readLibraryChecker(s *format.Source) (format.Input, error) {
	in, err := readCountedPairs(s)
	if err != nil && !s.Given {
		err = fmt.Errorf("%w (read as library-checker; if the first line is an edge, pass --from edgelist)", err)
	}
	return in, err
}

func readCountedPairs(s *format.Source) (format.Input, error) {
	line, _ := s.NextContent("#")
	header, ok := text.ParseCounts(make([]int64, 0, 2), line)
	if !ok || len(header) != 2 {
		return format.Input{}, s.Errorf("the first line must give the numbers of vertices and edges, not %s", text.Show(line))
	}
	n, m := header[0], header[1]
	if err := s.CheckClaim(n, m); err != nil {
		return format.Input{}, err
	}
	var ends []int32
	syntax := text.PairSyntax{Separator: ' ', Limit: uint64(n)}
	for line, ok := s.NextContent("#"); ok; line, ok = s.NextContent("#") {
		u, v, rest, err := s.Edge(line, n, 0)
		if err != nil {
			return format.Input{}, err
		}
		weight, rest := text.CutField(rest)
		isFirst := len(ends) == 0
		if isFirst && len(weight) > 0 {
			syntax.Extra = 1
			s.DeclareColumns([]string{"", "", "weight"}, [2]int{0, 1})
			s.SetRole(2, format.OwnWeight)
		}
		if len(rest) > 0 || min(len(weight), 1) != syntax.Extra {
			return format.Input{}, s.Errorf(`%s does not fit: either all edges are "u v", or all are "u v weight"`, text.Show(line))
		}
		ends = append(ends, u, v)
		if syntax.Extra > 0 {
			s.Row([][]byte{nil, nil, weight}, s.Line)
		} else if s.Tracks() {
			s.EndEntry(s.Line)
		}
		if isFirst {
			ends = rows.ReadNumbers(s, ends, syntax, int(m), int(m))
		}
		if int64(len(ends)/2) > m {
			break
		}
	}
	if err := s.CheckCount("edges", m, int64(len(ends)/2)); err != nil {
		return format.Input{}, err
	}
	s.NoteUnfinished()
	return s.Finish(int(n), ends, format.Description{})
}

func writeLibraryChecker(w *bufio.Writer, in format.Input) error {
	writeCounts(w, "", in)
	writeEdges(w, "", in, 0, asGiven)
	return nil
}
