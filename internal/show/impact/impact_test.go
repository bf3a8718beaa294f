package impact_test

import (
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/show/impact"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
)

// smallerSide counts the vertices that the cut leaves with either end of its
// first edge.
func smallerSide(g *graph.Graph, cut ...int32) int32 {
	var sides [2]int32
	a, b := g.Edge(cut[0])
	for v := range int32(g.NumVertices()) {
		for i, end := range []int32{a, b} {
			if !testgraph.Separates(g, cut, v, end) {
				sides[i]++
			}
		}
	}
	return min(sides[0], sides[1])
}

func TestLossesMatchBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(10, 10))
	for range 3_000 {
		g := testgraph.Random(rng, 14)
		c := new(linear.Solver).Components(g)
		losses := impact.Of(g, c)
		for i, d := range c.Bridges {
			if want := smallerSide(g, d.Edge()); losses.Bridge[i] != want {
				t.Fatalf("ends %v: bridge %d cuts off %d, want %d", g.Ends(), d.Edge(), losses.Bridge[i], want)
			}
		}
		for i, cycle := range c.Cycles.All() {
			want := int32(0)
			for j, a := range cycle {
				for _, b := range cycle[:j] {
					want = max(want, smallerSide(g, a.Edge(), b.Edge()))
				}
			}
			if losses.Cycle[i] != want {
				t.Fatalf("ends %v: cycle %v cuts off %d, want %d", g.Ends(), cycle, losses.Cycle[i], want)
			}
		}
	}
}
