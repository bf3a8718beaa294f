package solvers

import (
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func TestDecideAgreesWithBruteForce(t *testing.T) {
	var solver Galil
	r, graphs, yes := rand.New(rand.NewPCG(1, 1)), testgraph.Cases(3000, 200_000), 0
	for range graphs {
		g := testgraph.Random(r, 8)
		got, err := solver.Decide(g)
		if want := testgraph.BruteForce(g).Connected(); err != nil || got != want {
			t.Fatalf("got %v, %v, want %v; %d vertices, ends %v", got, err, want, g.NumVertices(), g.Ends())
		}
		if got {
			yes++
		}
	}
	if yes < graphs/20 || yes > graphs-graphs/20 {
		t.Errorf("%d of %d answers are yes", yes, graphs)
	}
}
