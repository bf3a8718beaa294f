package edgelist

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tricert/tricert/impl/graphio/internal/format"
	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Comments that the writer of edge lists adds where they are needed.
const (
	headerlessComment = "# edge list without a header row"
	isolatedComment   = "# isolated vertex: "
)

// A preamble is what the comments above an edge list declare.
type preamble struct {
	ours       bool // whether it has the headerlessComment
	headerless bool
	direction  format.Direction
	bipartite  bool   // KONECT: each column counts its own vertices from 1
	vertices   int64  // KONECT: the vertices are 1 to this
	right      int64  // KONECT: and those of a bipartite network's second side
	kind       string // KONECT: what the third column holds
	nodes      int64  // how many vertices there are, whatever their names
	edges      int64  // SNAP and KONECT
}

const thirdColumn = 2

// The kinds of KONECT network whose third column is not a weight.
const (
	konectCounted = "positive" // it says how many parallel edges the row stands for
	konectDynamic = "dynamic"  // its sign says whether the edge comes or goes
)

var konectDirections = map[string]format.Direction{"sym": format.Undirected, "bip": format.Undirected, "asym": format.Directed}

// isSignature reports whether only an edge list has such a preamble.
func (p preamble) isSignature() bool { return p.headerless || p.nodes > 0 || p.edges > 0 }

func (p preamble) isWeighted() bool {
	return p.ours || p.kind != "" && p.kind != "unweighted" && p.kind != konectDynamic
}

func readPreamble(head []byte) (p preamble) {
	const longest = 100 // lines
	for i, line := range text.FirstLines(head, longest, "") {
		if !rows.IsCommentMark(line[0]) {
			break
		}
		words := strings.Fields(string(line[1:]))
		counts, areCounts := text.ParseCounts(make([]int64, 0, 3), line[1:])
		switch {
		case string(line) == headerlessComment:
			p.ours, p.headerless = true, true
		case i == 0 && line[0] == '%' && len(words) == 2 && konectDirections[words[0]] != format.Unstated:
			p.headerless, p.bipartite = true, words[0] == "bip"
			p.direction, p.kind = konectDirections[words[0]], words[1]
		case i == 1 && p.kind != "" && areCounts && len(counts) > 1:
			p.edges, p.vertices = counts[0], counts[1]
			if p.bipartite && len(counts) > 2 {
				p.right = counts[2]
			}
		case len(words) == 4 && words[0] == "Nodes:" && words[2] == "Edges:":
			p.nodes, _ = text.ParseCount([]byte(words[1]))
			p.edges, _ = text.ParseCount([]byte(words[3]))
		case text.Prefix("# Directed graph")(line): // SNAP
			p.direction = format.Directed
		case text.Prefix("# Undirected graph")(line):
			p.direction = format.Undirected
		}
	}
	return p
}

// countRows returns the first row of the sample, and the second too if it is not as wide as the
// third, with the numbers in them. Those are nil unless they are one to three counts.
func (t *table) countRows() (top []rows.Row, counts []int64) {
	top = t.Rows[:1]
	if len(t.Rows) > 2 && len(t.Rows[1].Fields) != len(t.Rows[2].Fields) {
		top = t.Rows[:2]
	}
	var fields []string
	for _, r := range top {
		fields = append(fields, r.Fields...)
	}
	counts, ok := text.ParseCounts(make([]int64, 0, 3), []byte(strings.Join(fields, " ")))
	if !ok || len(counts) == 0 {
		return top, nil
	}
	return top, counts
}

// seemsToBeginWithCounts reports whether the top rows are counts, and cannot be edges like those
// below, which all have another width. applyCounts holds them against the whole file.
func (t *table) seemsToBeginWithCounts() bool {
	top, counts := t.countRows()
	below := t.Rows[len(top):min(len(t.Rows), fewRows)]
	if counts == nil || len(below) == 0 {
		return false
	}
	width := len(below[0].Fields)
	// Between delimiters, a short row is an edge without its weight.
	mayBeEdge := func(r rows.Row) bool {
		return len(r.Fields) == width || t.delimiter != rows.Blanks && len(r.Fields) > 1
	}
	differs := func(r rows.Row) bool { return len(r.Fields) != width }
	return width >= 2 && !slices.ContainsFunc(top, mayBeEdge) && !slices.ContainsFunc(below, differs)
}

// takeCounts takes the counts out of the sample.
func (t *table) takeCounts() error {
	top, counts := t.countRows()
	if counts == nil {
		return t.s.ErrorAt(top[0].Line, "--header counts needs the numbers of vertices and edges here")
	}
	t.Drop(len(top))
	t.counts, t.start, t.width = counts, top[len(top)-1].Line+1, t.Widest
	return nil
}

// expectedEdges returns how many rows the top of the file declares, or 0.
func (t *table) expectedEdges() int64 {
	switch {
	case t.counts == nil:
		return t.preamble.edges
	case len(t.counts) == 3 && t.counts[1] != t.counts[0]:
		return t.counts[1] // "n m" and some parameter, and not the "n n m" of a matrix
	}
	return t.counts[len(t.counts)-1]
}

// applyPreamble holds the rows against what the top of the file declares, and adds the vertices
// that it declares.
func (r *reader) applyPreamble() error {
	edges := int64(r.Len() / 2)
	if edges < r.preamble.edges {
		return r.s.Errorf("a comment at the top declares %d edges, but the file ends after %d; it may be cut short, "+
			"or else pass over the comment with --skip", r.preamble.edges, edges)
	}
	if edges == 0 {
		r.s.Notef("the file has no edges")
	}
	if r.counts != nil {
		return r.applyCounts(edges)
	}
	return r.addDeclaredVertices(edges)
}

// applyCounts holds the counts above the edges against them: of the vertices, of
// the edges, or of both. The vertices are counted from 0 if there is a vertex 0.
func (r *reader) applyCounts(edges int64) error {
	n, base := r.counts[0], int64(1)
	if r.AreNumbers() && slices.Contains(r.Ends, 0) {
		base = 0
	}
	countsEdges := r.expectedEdges() == edges
	countsVertices := r.AreNumbers() && edges > 0 && int64(slices.Max(r.Ends)) < base+min(n, math.MaxInt32)
	if !countsEdges && (len(r.counts) > 1 || !countsVertices) {
		return r.s.ErrorAt(r.start-1, "the row is no edge like those below, and does not give their count of %d; "+
			"the file may be cut short, or else pass over the row with --skip %d", edges, r.start-1)
	}
	r.s.Notef("the text above line %d was taken for counts of vertices or edges", r.start)
	if len(r.counts) == 1 && countsEdges {
		return nil
	}
	r.preamble.nodes = n
	if !countsVertices {
		return nil
	}
	return r.addNumbered(base, n, edges)
}

// addDeclaredVertices adds the vertices that KONECT's counts declare, unless
// the rows name them in some other way.
func (r *reader) addDeclaredVertices(count int64) error {
	p := r.preamble
	if p.vertices == 0 || !r.AreNumbers() && !p.bipartite {
		return nil
	}
	if !p.bipartite && (count == 0 || slices.Min(r.Ends) >= 1 && int64(slices.Max(r.Ends)) <= p.vertices) {
		return r.addNumbered(1, p.vertices, count)
	}
	err := r.s.CheckClaim(min(p.vertices, 1<<40)+min(p.right, 1<<40), count)
	if err == nil && p.bipartite {
		r.addSides([2]int64{p.vertices, p.right})
	}
	return err
}

// addNumbered adds n vertices that are counted from base.
func (r *reader) addNumbered(base, n, edges int64) error {
	err := r.s.CheckClaim(n, edges)
	var digits [20]byte
	for id := base; id < base+n && err == nil; id++ {
		r.AddVertex(strconv.AppendInt(digits[:0], id, 10))
	}
	return err
}

// nameOnSide returns the name of a vertex of a bipartite network.
func (r *reader) nameOnSide(side int, id []byte) []byte {
	k, _ := text.ParseCount(id)
	r.strays = r.strays || !text.IsPlainNumber(id) || k < 1 || k > [2]int64{r.preamble.vertices, r.preamble.right}[side]
	return append([]byte{"LR"[side]}, id...)
}

// addSides names the vertices of both sides. Names take memory, so far more of
// them than the rows bear out are left to a note.
func (r *reader) addSides(sizes [2]int64) {
	const free = 1 << 16
	r.preamble.nodes = sizes[0] + sizes[1]
	if r.preamble.nodes > int64(r.Len())+free || r.strays {
		return
	}
	for side, size := range sizes {
		for id := range size {
			r.AddVertex(strconv.AppendInt([]byte{"LR"[side]}, id+1, 10))
		}
	}
}
