package truth

import (
	"slices"

	"github.com/tricert/tricert/internal/testkit/testgraph"
)

type node struct {
	Kind     string
	Block    int
	Parent   *int32
	Vertices vertices
	Edges    []edge
}

func (s *subject) checkSPQR(r *result, counts map[string]int) {
	counts["blocks"], counts["S"], counts["P"], counts["R"] = 0, 0, 0, 0
	blockOf := map[int32]int{} // by real edge
	for i, n := range r.Nodes {
		if n.Kind != "Q" {
			counts[n.Kind]++
		}
		if n.Parent == nil {
			counts["blocks"]++
		} else {
			s.holds("the parent is earlier, in the same block", int(*n.Parent) < i && r.Nodes[*n.Parent].Block == n.Block)
		}
		s.checkSkeleton(r, int32(i))
		for _, e := range s.numbers(slices.DeleteFunc(slices.Clone(n.Edges), func(e edge) bool { return e.Edge == nil })) {
			_, twice := blockOf[e]
			s.holds("an edge is in one node", !twice)
			blockOf[e] = n.Block
		}
	}
	s.equal("edges in nodes", len(blockOf), s.g.NumEdges()-r.Loops)
	for e := range blockOf {
		for f := range blockOf {
			s.equal("two edges are in one block", blockOf[e] == blockOf[f], s.inOneBlock(e, f))
		}
	}
	s.equal("cut vertices", r.CutVertices, slices.DeleteFunc(allVertices(s.g), func(v int32) bool { return len(s.parted(v)) < 2 }))
	s.checkPairs(r)
}

// inOneBlock reports whether no vertex, or none at all, parts two edges.
func (s *subject) inOneBlock(e, f int32) bool {
	endOf := func(e, removed int32) int32 {
		u, v := s.g.Edge(e)
		if u == removed {
			return v
		}
		return u
	}
	return !slices.ContainsFunc(allVertices(s.g), func(v int32) bool {
		return !together(testgraph.Pieces(s.g, v), endOf(e, v), endOf(f, v))
	})
}

// checkSkeleton wants the shape of the node's kind, and a twin for each virtual edge.
func (s *subject) checkSkeleton(r *result, i int32) {
	n := r.Nodes[i]
	var ends []int32
	for _, e := range n.Edges {
		ends = append(ends, int32(slices.Index(n.Vertices, e.Ends[0])), int32(slices.Index(n.Vertices, e.Ends[1])))
		s.holds("a virtual edge has its twin", e.Node == nil || slices.ContainsFunc(r.Nodes[*e.Node].Edges, func(twin edge) bool {
			return twin.Node != nil && *twin.Node == i && slices.Equal(sorted(twin.Ends), sorted(e.Ends))
		}))
	}
	skeleton := testgraph.Of(len(n.Vertices), ends...)
	s.holds("the skeleton is of its kind", map[string]bool{
		"S": len(n.Vertices) >= 3 && len(n.Edges) == len(n.Vertices) && testgraph.AllCuts(skeleton).Connectivity() == 2,
		"P": len(n.Vertices) == 2 && len(n.Edges) >= 3,
		"Q": len(n.Vertices) == 2 && len(n.Edges) <= 2,
		"R": testgraph.VertexConnected(skeleton),
	}[n.Kind])
}

// checkPairs wants each separation pair of a block once, by itself or in a ring.
func (s *subject) checkPairs(r *result) {
	var got, want [][]int32
	for _, pair := range r.SeparationPairs {
		got = append(got, pair)
	}
	for _, ring := range r.SeparationRings {
		for i := range ring {
			for j := range i - 1 {
				if i-j < len(ring)-1 {
					got = append(got, sorted([]int32{ring[i], ring[j]}))
				}
			}
		}
	}
	for _, u := range allVertices(s.g) {
		for _, v := range allVertices(s.g)[u+1:] {
			if len(s.parted(u, v)) > 1 {
				want = append(want, []int32{u, v})
			}
		}
	}
	slices.SortFunc(got, slices.Compare)
	s.equal("separation pairs", got, want)
}
