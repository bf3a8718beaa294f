// Package numbered holds the formats that count their vertices and number them.
package numbered

import (
	"bufio"
	"bytes"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// The formats of the DIMACS and PACE challenges have comment lines "c ...", a
// line "p KIND n m", and a line for each edge with vertices counted from 1.
// DIMACS begins it with "e" or "a", and PACE with nothing.
var (
	DIMACS = &format.Format{
		Name:       "dimacs",
		Extensions: []string{"dimacs", "col", "clq"},
		Signed:     func(head []byte) bool { return problemKind(head) != "" },
		Read:       readDIMACS,
		Write:      problemWriter("p edge ", "e "),
	}
	PACE = &format.Format{
		Name:       "pace",
		Extensions: []string{"gr"},
		Signed: func(head []byte) bool {
			kind := problemKind(head)
			return kind != "" && !slices.Contains(dimacsKinds, kind)
		},
		Read:  readDIMACS,
		Write: problemWriter("p tw ", ""),
	}
)

var dimacsKinds = []string{"edge", "edges", "col", "clq", "sp", "max", "min", "asn", "mat"}

// problemKind returns the KIND of the problem line that text begins with, or "".
func problemKind(head []byte) string {
	lines := text.FirstLines(head, 2, "c")
	if len(lines) == 0 {
		return ""
	}
	kind, _, ok := parseProblem(lines[0])
	if !ok || len(lines) == 2 && !bytes.ContainsAny(lines[1][:1], "eandvx0123456789-") {
		return ""
	}
	return kind
}

func parseProblem(line []byte) (kind string, counts []int64, ok bool) {
	p, rest := text.CutField(line)
	word, rest := text.CutField(rest)
	counts, ok = text.ParseCounts(make([]int64, 0, 4), rest)
	return string(word), counts, ok && string(p) == "p" && len(counts) >= 2
}

func readDIMACS(s *format.Source) (format.Input, error) {
	line, _ := s.NextContent("c")
	kind, counts, ok := parseProblem(line)
	if ok && kind == "ocr" && len(counts) == 3 { // two sides, numbered one after the other
		counts = []int64{min(counts[0], 1<<40) + min(counts[1], 1<<40), counts[2]}
	}
	if !ok || len(counts) != 2 || slices.Contains([]string{"cnf", "wcnf", "sat", "hs", "htd"}, kind) {
		return format.Input{}, s.Errorf(`%s is not the problem line of a graph, such as "p edge VERTICES EDGES"`, text.Show(line))
	}
	n, m := counts[0], counts[1]
	if err := s.CheckClaim(n, m); err != nil {
		return format.Input{}, err
	}
	var ends []int32
	// Lines that begin with n, d, v or x describe vertices and parameters.
	for line, ok := s.NextContent("cndvx"); ok && int64(len(ends)/4) <= m; line, ok = s.NextContent("cndvx") {
		tag, rest := text.CutField(line)
		tagged := string(tag) == "e" || string(tag) == "a"
		if tagged {
			line = rest
		}
		u, v, rest, err := s.Edge(line, n, 1)
		if err != nil {
			return format.Input{}, err
		} else if !tagged && len(rest) > 0 {
			return format.Input{}, s.Errorf("%s has more than the two ends of an edge", text.Show(line))
		}
		ends = append(ends, u, v)
	}
	// Files that give both directions differ on whether m counts both.
	if lines := int64(len(ends) / 2); lines != m && (lines != 2*m || !format.PairReverses(int(n), ends).Doubled()) {
		return format.Input{}, s.CheckCount("edges", m, lines)
	}
	s.NoteUnfinished()
	return s.Finish(int(n), s.Undouble(int(n), ends), format.FromOne)
}

func problemWriter(problem, tag string) func(*bufio.Writer, format.Input) error {
	return func(w *bufio.Writer, in format.Input) error {
		writeNumbers(w, problem, in.Graph.NumVertices(), in.Graph.NumEdges())
		// One direction throughout keeps parallel edges from reading as doubled.
		for ends := in.Graph.Ends(); len(ends) > 0; ends = ends[2:] {
			writeNumbers(w, tag, int(min(ends[0], ends[1]))+1, int(max(ends[0], ends[1]))+1)
		}
		return nil
	}
}
