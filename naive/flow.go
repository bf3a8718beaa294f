package naive

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// nowhere is the target of a search that is to reach all it can.
const nowhere = -1

// A network is a graph in which each edge can carry one unit of flow, either way.
type network struct {
	tail []int32 // by dart
	adj  *graph.Adjacency

	carries []bool       // by dart; never true of a dart and its reverse
	used    []graph.Dart // includes every dart that carries flow

	// The last search.
	reached []int32      // in order
	seen    []bool       // by vertex: it is in reached
	via     []graph.Dart // by vertex: the dart that reached it

	steps int64
}

func (n *network) load(g *graph.Graph) {
	n.tail, n.adj = g.Ends(), graph.NewAdjacency(g)
	n.carries, n.used = zeroed(n.carries, len(n.tail)), n.used[:0]
	n.seen, n.reached = zeroed(n.seen, g.NumVertices()), n.reached[:0]
	n.via = zeroed(n.via, g.NumVertices())
	n.steps = int64(len(n.carries) + len(n.seen)) // cleared here, and walked for the adjacency lists
}

// search goes breadth first from source until it reaches target, and reports
// whether it did. It follows the darts that carry flow if onFlow is set, and
// otherwise the rest, which are the residual graph.
func (n *network) search(source, target int32, onFlow bool) bool {
	for _, v := range n.reached {
		n.steps++
		n.seen[v] = false
	}
	n.reached = append(n.reached[:0], source)
	n.seen[source] = true
	for i := 0; i < len(n.reached); i++ {
		n.steps++
		for _, d := range n.adj.Darts(n.reached[i]) {
			n.steps++
			w := n.tail[d.Reverse()]
			if n.seen[w] || n.carries[d] != onFlow {
				continue
			}
			n.seen[w], n.via[w] = true, d
			n.reached = append(n.reached, w)
			if w == target {
				return true
			}
		}
	}
	return false
}

// sendThree replaces the flow by one of three units from source to sink. If
// there is none it returns false, and the last search has then reached the
// source's side of a cut of at most two edges.
func (n *network) sendThree(source, sink int32) bool {
	for _, d := range n.used {
		n.steps++
		n.carries[d] = false
	}
	n.used = n.used[:0]
	for range 3 {
		if !n.search(source, sink, false) {
			return false
		}
		for v := sink; v != source; v = n.tail[n.via[v]] {
			n.steps++
			if d := n.via[v]; n.carries[d.Reverse()] {
				n.carries[d.Reverse()] = false
			} else {
				n.carries[d] = true
				n.used = append(n.used, d)
			}
		}
	}
	return true
}

// takePath removes one unit of the flow from source to sink, and appends its
// path to darts, walked backwards: from sink to source.
func (n *network) takePath(darts []graph.Dart, source, sink int32) []graph.Dart {
	n.search(source, sink, true)
	for v := sink; v != source; v = n.tail[n.via[v]] {
		n.steps++
		n.carries[n.via[v]] = false
		darts = append(darts, n.via[v].Reverse())
	}
	return darts
}

// cut returns the cut between what the last search reached and the rest.
func (n *network) cut() *cert.Cut {
	c := &cert.Cut{Side: n.reached}
	for _, v := range n.reached {
		for _, d := range n.adj.Darts(v) {
			n.steps++
			if !n.seen[n.tail[d.Reverse()]] {
				c.Edges = append(c.Edges, d.Edge())
			}
		}
	}
	return c
}
