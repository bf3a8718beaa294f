package spqr

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// Most edges of a dense graph join two vertices of an R skeleton that is rigid
// without them. Such an edge is spare: it is left out of the sorts and sweeps,
// and ends the sequence of its node as a path by itself. A back edge from s down
// to v is spare if these edges are there, none of which is spare itself:
//
//   - The highest back edge that ends at v starts above s.
//   - So does that of the parent of v, which is not s.
//   - A back edge leads from s to a proper descendant of v.
//
// With the tree, the first and the third make three disjoint paths from s to v.
// The second ties the tree path between them to the part above s. So s and v are
// no split pair, provided that the edge has no parallel, and that no subtree of
// v reaches up to just s. Then they are in one node only, which is rigid and
// has no edge between them.

// A spareTest is what is known of a vertex, going up from the last in preorder.
type spareTest struct {
	highest int32 // the source of its highest back edge
	end     int32 // one more than its last descendant
	keptTo  int32 // the latest vertex to which it has a back edge that is not spare
	seenBy  int32 // the latest vertex to which it has any
	pairsBy int32 // the latest vertex with which it may be a split pair
}

// findSpares takes the spare chains out of d, in a graph of m edges.
func findSpares(d *chain.Decomposition, m int) {
	d.Spares = chain.NewSpares(d.Pool, m)
	tests := mem.Take[spareTest](d.Pool, len(d.Nodes))
	defer mem.Give(d.Pool, tests)

	for v := range tests {
		tests[v] = spareTest{highest: int32(v), end: int32(v) + 1}
	}
	for _, c := range d.Chains {
		tests[c.Bottom].highest = min(tests[c.Bottom].highest, c.Source)
	}
	rest := d.Chains
	for v := int32(len(tests)) - 1; v >= 0; v-- {
		at, parent := tests[v], d.Nodes[v].Parent
		if parent == none {
			continue
		}
		tests[parent].end = max(tests[parent].end, at.end)
		for child := v + 1; child < at.end; child = tests[child].end {
			tests[d.Nodes[child].Source].pairsBy = v
			d.Steps++
		}
		first := len(rest)
		for ; first > 0 && rest[first-1].Bottom == v; first-- {
			source := &tests[rest[first-1].Source]
			if source.seenBy == v {
				source.pairsBy = v
			}
			source.seenBy = v
			d.Steps++
		}
		top := max(at.highest, tests[parent].highest)
		for _, c := range rest[first:] {
			source := &tests[c.Source]
			if top < c.Source && c.Source < parent && v < source.keptTo && source.keptTo < at.end && source.pairsBy != v {
				d.Spares.Add(c.Down)
			} else {
				source.keptTo = v
			}
		}
		d.Steps += int64(len(rest[first:]))
		rest = rest[:first]
	}
	d.Steps += int64(2*len(tests) + len(d.Chains))
}

// spareEdges lists the spare edges of each node of the output, in input order.
type spareEdges struct {
	darts []graph.Dart
	first []int32 // by node; nil if no edge is spare
}

func (e spareEdges) of(node int) []graph.Dart {
	if e.first == nil {
		return nil
	}
	return e.darts[e.first[node]:e.first[node+1]]
}

// placeSpares finds the node of each spare edge. The nodes that hold a vertex
// form a subtree, whose top, the home of the vertex, is made last. Two subtrees
// that meet in one node do so at the lower of their tops.
func (s *Solver) placeSpares(g *graph.Graph) spareEdges {
	if s.spares == nil {
		return spareEdges{}
	}
	o, ends := &s.out, g.Ends()
	home := mem.Take[int32](&s.pool, g.NumVertices())
	e := spareEdges{first: mem.TakeZeroed[int32](&s.pool, len(o.kinds)+2)}

	for node := range o.kinds {
		for _, d := range o.skeleton(node) {
			tails := ends
			if int(d) >= o.realDarts {
				tails, d = o.virtual, d-graph.Dart(o.realDarts)
			}
			home[tails[d]], home[tails[d.Reverse()]] = int32(node), int32(node)
			s.steps++
		}
	}
	nodeOf := func(d graph.Dart) int32 { return min(home[ends[d]], home[ends[d.Reverse()]]) }
	next := e.first[1:] // a full node ends where the next one starts
	for d := range s.spares.All(&s.steps) {
		next[nodeOf(d)+1]++
	}
	s.steps += accumulate(next)
	e.darts = mem.Take[graph.Dart](&s.pool, int(next[len(o.kinds)]))
	for d := range s.spares.All(&s.steps) {
		at := &next[nodeOf(d)]
		e.darts[*at] = d
		*at++
	}
	return e
}
