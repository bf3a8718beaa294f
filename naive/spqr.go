package naive

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// SPQR returns the blocks of g and their SPQR trees, found from the definition:
// it tries every vertex as a cut vertex and every pair as a separation pair.
// That takes O(n²m) for each split, and suits a few hundred edges at most.
func (s *Solver) SPQR(g *graph.Graph) *cert.SPQR {
	n := g.NumVertices()
	sp := &splitter{tail: slices.Clone(g.Ends()), real: len(g.Ends()), stamp: make([]int64, n), first: make([]int32, n)}
	var all piece
	for d := graph.Dart(0); int(d) < sp.real; d += 2 {
		sp.steps++
		if g.Tail(d) != g.Head(d) {
			all = append(all, d)
		}
	}

	out := &listing{splitter: sp, listed: make([]bool, n), renamed: map[graph.Dart]graph.Dart{}}
	for blocks := sp.blocks(all); len(blocks) > 0; {
		var block piece
		block, blocks = takeFirst(blocks, out.touchesListed)
		nodes := sp.components(block)
		for next := out.touchesListed; len(nodes) > 0; next = out.hasListedEdge {
			var node piece
			node, nodes = takeFirst(nodes, next)
			out.add(node)
		}
	}
	s.net.steps = sp.steps
	return &out.spqr
}

// takeFirst removes the first piece that is wanted, or else the very first.
func takeFirst(pieces []piece, wanted func(piece) bool) (taken piece, rest []piece) {
	i := max(slices.IndexFunc(pieces, wanted), 0)
	taken = pieces[i]
	return taken, slices.Delete(pieces, i, i+1)
}

// A listing writes nodes into a certificate. Merging has used up some virtual
// edges, so it numbers the others anew.
type listing struct {
	*splitter
	spqr    cert.SPQR
	listed  []bool                    // by vertex: it is in a listed node
	renamed map[graph.Dart]graph.Dart // the virtual darts of the listed nodes
}

func (l *listing) touchesListed(p piece) bool {
	return slices.ContainsFunc(p, func(d graph.Dart) bool { l.steps++; return l.listed[l.tail[d]] || l.listed[l.head(d)] })
}

func (l *listing) hasListedEdge(p piece) bool {
	return slices.ContainsFunc(p, func(d graph.Dart) bool { l.steps++; _, ok := l.renamed[d]; return ok })
}

func (l *listing) add(node piece) {
	kind := l.kind(node)
	var rows [][]graph.Dart
	switch kind {
	case cert.Series:
		rows = append(rows, newGrowth(l.splitter, node).firstCycle())
	case cert.Rigid:
		rows = newGrowth(l.splitter, node).sequence()
	case cert.Parallel, cert.Trivial:
		for i, d := range node {
			if l.tail[d] != l.tail[node[0]] {
				node[i] = d.Reverse()
			}
		}
		rows = append(rows, node)
	}
	for _, row := range rows {
		for i, d := range row {
			l.steps++
			l.listed[l.tail[d]], l.listed[l.head(d)] = true, true
			row[i] = l.rename(d)
		}
		l.spqr.Paths.Append(row...)
	}
	l.spqr.Kinds = append(l.spqr.Kinds, kind)
	l.spqr.Rows = append(l.spqr.Rows, int32(len(rows)))
}

func (l *listing) rename(d graph.Dart) graph.Dart {
	if int(d) < l.real {
		return d
	}
	if _, ok := l.renamed[d]; !ok {
		name := graph.Dart(l.real + len(l.spqr.Virtual))
		l.renamed[d], l.renamed[d.Reverse()] = name, name.Reverse()
		l.spqr.Virtual = append(l.spqr.Virtual, l.tail[d], l.head(d))
	}
	return l.renamed[d]
}
