package naive_test

import (
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

func TestWeightedCutsAgreeWithBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 1))
	var solver naive.Solver
	for i := range testgraph.Cases(5_000, 200_000) {
		g := testgraph.Network(rng, 8)
		var proof cert.Certificate
		var value cert.Amount
		var side []int32
		if flow, err := solver.MaxFlow(g); err == nil {
			proof, value, side = flow, flow.Value, flow.Side
		} else if cut, err := solver.WeightedCut(g); err == nil {
			proof, value, side = cut, cut.Value, cut.Side
		}
		if err := check.Certificate(g, proof); err != nil {
			t.Fatalf("graph %d: %v", i, err)
		}
		want := testgraph.LeastCut(g)
		if (want == nil) != (len(side) == 0) || want != nil && want.Cmp(value.Big()) != 0 {
			t.Fatalf("graph %d: the side %v weighs %v, and the least cut %v", i, side, value, want)
		}
	}
}
