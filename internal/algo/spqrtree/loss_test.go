package spqrtree_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/spqrtree"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
)

// loss adds up the pieces that have an edge to each removed vertex, but the
// largest.
func loss(g *graph.Graph, removed ...int32) int32 {
	adj, total, largest := graph.NewAdjacency(g), 0, 0
	for _, piece := range testgraph.Pieces(g, removed...) {
		apart := func(v int32) bool {
			return !slices.ContainsFunc(adj.Darts(v), func(d graph.Dart) bool { return slices.Contains(piece, g.Head(d)) })
		}
		if !slices.ContainsFunc(removed, apart) {
			total, largest = total+len(piece), max(largest, len(piece))
		}
	}
	return int32(total - largest)
}

func TestLossesAgreeWithBruteForce(t *testing.T) {
	r, vertices, pairs := rand.New(rand.NewPCG(1, 1)), 0, 0
	for range 3000 {
		g := testgraph.RandomWithPairs(r, 16)
		x := spqrtree.New(g, new(spqr.Solver).SPQR(g))
		losses := x.Losses()
		for _, v := range losses.CutVertices() {
			vertices++
			if got, want := losses.OfVertex(v), loss(g, v); got != want {
				t.Fatalf("vertex %d cuts off %d, want %d; ends %v", v, got, want, g.Ends())
			}
		}
		for node := range int32(len(x.Nodes)) {
			if at, ok := x.Pair(node); ok {
				pairs++
				u, v := x.Ends(at)
				if got, want := losses.OfPair(node), loss(g, u, v); got != want {
					t.Fatalf("%d and %d cut off %d, want %d; ends %v", u, v, got, want, g.Ends())
				}
			}
		}
	}
	if vertices < 1000 || pairs < 1000 {
		t.Errorf("only %d cut vertices and %d pairs were tried", vertices, pairs)
	}
}
