package edgelist

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/tricert/tricert/impl/graph"

	"github.com/tricert/tricert/impl/graphio/internal/rows"
	"github.com/tricert/tricert/impl/graphio/internal/text"
)

// Comments that the writer of edge lists adds where they are needed.
const (
	headerlessComment = "# edge list without a header row"
	isolatedComment   = "# isolated vertex: "
)

// A preamble is what the lines above an edge list declare.
type preamble struct {
	delimiter  byte
	sepLine    bool // whether the first line is the "sep=;" of spreadsheets
	headerless bool
	bipartite  bool   // KONECT: each column counts its own vertices from 1
	vertices   int64  // KONECT: the vertices are 1 to this
	right      int64  // KONECT: and those of a bipartite network's second side
	kind       string // KONECT: what the third column holds
	nodes      int64  // how many vertices there are, whatever their names
	edges      int64  // SNAP and KONECT
}

func readPreamble(head []byte) (p preamble) {
	konect := false
	for i, line := range text.FirstLines(head, 100, "") {
		if d, ok := bytes.CutPrefix(line, []byte("sep=")); ok && i == 0 && len(d) == 1 {
			p.delimiter, p.sepLine = d[0], true
			continue
		}
		if !rows.IsCommentMark(line[0]) {
			break
		}
		words := bytes.Fields(line[1:])
		counts, numeric := text.ParseCounts(make([]int64, 0, 3), line[1:])
		switch {
		case string(line) == headerlessComment:
			p.headerless, p.delimiter = true, rows.Blanks
		case i == 0 && line[0] == '%' && len(words) == 2 && slices.Contains([]string{"sym", "asym", "bip"}, string(words[0])):
			konect, p.headerless, p.bipartite = true, true, string(words[0]) == "bip"
			p.kind = string(words[1])
		case i == 1 && konect && numeric && len(counts) > 1:
			p.edges, p.vertices = counts[0], counts[1]
			if p.bipartite && len(counts) > 2 {
				p.right = counts[2]
			}
		case len(words) == 4 && string(words[0]) == "Nodes:" && string(words[2]) == "Edges:":
			p.nodes, _ = text.ParseCount(words[1])
			p.edges, _ = text.ParseCount(words[3])
		}
	}
	return p
}

// The kinds of KONECT network whose third column is not a weight.
const (
	konectCounted = "positive" // it says how many parallel edges the row stands for
	konectDynamic = "dynamic"  // its sign says whether the edge comes or goes
)

const defaultCopies = 3

// thirdColumnMatters reports whether a row can be other than one edge.
func (r *edgeListReader) thirdColumnMatters() bool {
	kind := r.preamble.kind
	return (kind == konectCounted || kind == konectDynamic) && len(r.Fields) > 2 && !r.s.Options.KeepLines
}

// applyThirdColumn repeats the edge just read as often as its row says, up to a
// limit. By default that is three, on which stored certificates rely.
func (r *edgeListReader) applyThirdColumn() error {
	const freeCopies = 1 << 22 // before the limit on expansion applies
	most := cmp.Or(r.s.Options.MaxCopies, defaultCopies)
	count, err := strconv.ParseFloat(string(r.Fields[2]), 64)
	switch {
	case r.preamble.kind == konectDynamic && count < 0:
		return r.s.ErrorAt(r.Line, "the row removes an edge, so the file is a history and not one graph; --keep-lines reads every row as an edge")
	case err != nil || count < 1 || math.IsNaN(count):
		return r.s.ErrorAt(r.Line, "%s is not a number of edges; --keep-lines reads every row as one edge", text.Show(r.Fields[2]))
	case r.preamble.kind == konectDynamic || r.s.Options.Simple:
		return nil
	}
	copies := int(min(count, float64(most), graph.MaxEdges)) - 1
	if copies > 0 && r.copies == 0 {
		r.s.Notef("the third column counts parallel edges; --keep-lines reads every row as one edge")
	}
	if count >= float64(most)+1 {
		r.greatestCount = max(r.greatestCount, int(min(count, graph.MaxEdges)))
	}
	ratio, listed := cmp.Or(r.s.Options.MaxExpansion, text.DefaultExpansion), r.Len()/2-r.copies
	if r.copies += copies; (r.copies-freeCopies)/ratio > listed {
		return r.s.ErrorAt(r.Line, "the counts make more than %d edges a row; if that is right, raise --max-expansion", ratio)
	} else if err := r.s.CheckClaim(0, int64(listed+r.copies)); err != nil {
		return err
	}
	for range copies {
		r.addEdge()
	}
	return nil
}

// noteCappedCounts says if the graph has fewer parallel edges than the file.
func (r *edgeListReader) noteCappedCounts() {
	if r.greatestCount > 0 {
		r.s.Notef("of the parallel edges that a row counts only %d were kept, so cuts of that many edges or more may be understated; "+
			"to keep all, pass --max-copies %d", cmp.Or(r.s.Options.MaxCopies, defaultCopies), r.greatestCount)
	}
}

// addDeclaredVertices adds the vertices that KONECT's counts declare, unless
// the rows name them in some other way.
func (r *edgeListReader) addDeclaredVertices(count int64) error {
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
func (r *edgeListReader) addNumbered(base, n, edges int64) error {
	err := r.s.CheckClaim(n, edges)
	var digits [20]byte
	for id := base; id < base+n && err == nil; id++ {
		r.AddVertex(strconv.AppendInt(digits[:0], id, 10))
	}
	return err
}

// nameOnSide returns the name of a vertex of a bipartite network.
func (r *edgeListReader) nameOnSide(side int, id []byte) []byte {
	k, _ := text.ParseCount(id)
	r.strays = r.strays || !text.IsPlainNumber(id) || k < 1 || k > [2]int64{r.preamble.vertices, r.preamble.right}[side]
	return append([]byte{"LR"[side]}, id...)
}

// addSides names the vertices of both sides. Names take memory, so far more of
// them than the rows bear out are left to a note.
func (r *edgeListReader) addSides(sizes [2]int64) {
	const free = 1 << 16
	if r.preamble.nodes = sizes[0] + sizes[1]; r.preamble.nodes > int64(r.Len())+free || r.strays {
		return
	}
	for side, size := range sizes {
		for id := range size {
			r.AddVertex(strconv.AppendInt([]byte{"LR"[side]}, id+1, 10))
		}
	}
}
