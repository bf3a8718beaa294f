package numbered

import (
	"bufio"
	"bytes"
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/text"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/shell"
)

// The formats of the DIMACS and PACE challenges have comment lines "c ...", a
// line "p KIND n m", and a line for each edge with vertices counted from 1.
// DIMACS begins it with "e", or with "a" for an arc, and may end it with a weight. PACE has
// only the two ends.
var (
	DIMACS = &format.Format{
		Name:       "dimacs",
		Extensions: []string{"dimacs", "col", "clq"},
		Signed:     func(head []byte) bool { return problemKind(head) != "" },
		Read:       readDIMACS,
		Weights:    true,
		Arcs:       true,
		Write:      writeDIMACS,
	}
	PACE = &format.Format{
		Name:       "pace",
		Extensions: []string{"gr"},
		Signed: func(head []byte) bool {
			kind := problemKind(head)
			return kind != "" && !slices.Contains(dimacsKinds, kind)
		},
		Read:  readDIMACS,
		Write: writePACE,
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

type dimacsReader struct {
	*format.Source
	n         int64
	ends      []int32
	entries   entrySink
	low, cost *format.Field      // which a problem of minimum cost has on either side of the weight
	terminals map[string][]int32 // of a flow problem, under "s" and "t"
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
	r := dimacsReader{Source: s, entries: newEntrySink(s), n: n, terminals: map[string][]int32{}}
	if kind == "min" {
		r.low, r.cost = s.Declare("low", format.NoRole), s.Declare("cost", format.NoRole)
	}
	// Lines that begin with d, v or x give parameters and coordinates.
	for line, ok := s.NextContent("cdvx"); ok && int64(len(r.ends)/4) <= m; line, ok = s.NextContent("cdvx") {
		if line[0] == 'n' {
			r.readNode(line)
		} else if err := r.readEdge(line); err != nil {
			return format.Input{}, err
		}
	}
	ends := r.ends
	// Files that give both directions differ on whether m counts both.
	if lines := int64(len(ends) / 2); lines != m && (lines != 2*m || !format.PairReverses(int(n), ends).Doubled()) {
		return format.Input{}, s.CheckCount("edges", m, lines)
	}
	s.NoteUnfinished()
	if kind == "max" {
		r.noteFlowProblem()
	}
	return s.Finish(int(n), s.Undouble(int(n), ends), format.FromOne)
}

func (r *dimacsReader) readEdge(line []byte) error {
	tag, rest := text.CutField(line)
	tagged := true
	switch string(tag) {
	case "a":
		r.Direction = format.Directed
	case "e":
		r.Direction = format.Undirected
	default:
		r.Direction, tagged, rest = format.Undirected, false, line
	}
	u, v, rest, err := r.Edge(rest, r.n, 1)
	if err != nil {
		return err
	}
	if !tagged && len(rest) > 0 {
		return r.Errorf("%s has more than the two ends of an edge", text.Show(line))
	}
	r.ends = append(r.ends, u, v)
	if !r.entries.wantsWeight() || len(rest) == 0 && !r.entries.tracked {
		return nil
	}
	weight, rest := text.CutField(rest)
	if r.cost != nil {
		r.Set(r.low, weight)
		weight, rest = text.CutField(rest)
		r.Set(r.cost, rest)
	}
	r.entries.end(weight)
	return nil
}

// readNode looks for "n 1 s" and "n 9 t". Other problems have a supply or a weight there.
func (r *dimacsReader) readNode(line []byte) {
	_, rest := text.CutField(line)
	number, rest := text.CutField(rest)
	role, _ := text.CutField(rest)
	if string(role) != "s" && string(role) != "t" {
		return
	}
	if v, err := r.Vertex(number, r.n, 1); err == nil {
		r.terminals[string(role)] = append(r.terminals[string(role)], v)
	}
}

// noteFlowProblem gives the command that answers what the file asks, unless the options
// show that the user knows.
func (r *dimacsReader) noteFlowProblem() {
	sources, sinks := r.terminals["s"], r.terminals["t"]
	if len(sources) == 0 || len(sinks) == 0 || r.Options.Directed && r.Options.Weight != "" {
		return
	}
	var flags []byte
	for _, v := range sources {
		flags = fmt.Appendf(flags, " --source %d", v+1)
	}
	for _, v := range sinks {
		flags = fmt.Appendf(flags, " --sink %d", v+1)
	}
	r.Notef("the file poses a maximum-flow problem, which this answers: tricert mincut %s --weight auto --directed%s",
		shell.Quote(english.Visible(r.Name)), flags)
}

// writeDIMACS, like writePACE, gives all edges one direction, so that parallel ones do not
// read back as doubled.
func writeDIMACS(w *bufio.Writer, in format.Input) error {
	problem, tag := "p edge ", "e "
	if in.Graph.Directed() {
		problem, tag = "p sp ", "a "
	}
	writeCounts(w, problem, in)
	writeEdges(w, tag, in, 1, lesserFirst)
	return nil
}

func writePACE(w *bufio.Writer, in format.Input) error {
	writeCounts(w, "p tw ", in)
	writeEdges(w, "", in, 1, lesserFirst)
	return nil
}
