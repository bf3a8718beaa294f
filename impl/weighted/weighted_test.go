package weighted_test

import (
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/weighted"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// solve returns the checked answer for g, between its terminals if it has any.
func solve(tb testing.TB, solver *weighted.Solver, g *graph.Graph) (proof cert.Certificate, value cert.Amount, side []int32) {
	tb.Helper()
	if flow, err := solver.MaxFlow(g); err == nil {
		proof, value, side = flow, flow.Value, flow.Side
	} else if cut, err := solver.WeightedCut(g); err == nil {
		proof, value, side = cut, cut.Value, cut.Side
	}
	if err := check.Certificate(g, proof); err != nil {
		tb.Fatalf("%v, on a graph of %d vertices and %d edges", err, g.NumVertices(), g.NumEdges())
	}
	return proof, value, side
}

func TestAgreesWithBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 2))
	var solver weighted.Solver
	for i := range testgraph.Cases(20_000, 1_000_000) {
		g := testgraph.Network(rng, 9)
		_, value, side := solve(t, &solver, g)
		want := testgraph.LeastCut(g)
		if (want == nil) != (len(side) == 0) || want != nil && want.Cmp(value.Big()) != 0 {
			t.Fatalf("graph %d: the side %v weighs %v, and the least cut %v", i, side, value, want)
		}
	}
}
