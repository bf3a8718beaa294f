package weighted

import (
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// Only large graphs need keepWhatArrives. Without any passes for cancelling, each with a cycle does.
func TestFlowThatIsThinnedOutFirst(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 7))
	families := gen.Families()
	var usual, impatient Solver
	thinned := 0
	for i := range testgraph.Cases(600, 50_000) {
		in, err := families[i%len(families)].Weighted().Shuffled().Generate(400, rng.Uint64())
		if err != nil {
			t.Fatal(err)
		}
		last := int32(in.Graph.NumVertices() - 1)
		g := testgraph.Between(in.Graph, []int32{0, 1}, []int32{last - 1, last})
		if i%2 == 0 {
			g = g.AsDirected()
		}
		c, _ := impatient.maxFlow(g, 0)
		if err := check.Certificate(g, c); err != nil {
			t.Fatalf("graph %d: %v", i, err)
		}
		if _, err := usual.MaxFlow(g); err == nil && usual.Steps() != impatient.Steps() {
			thinned++
		}
	}
	if thinned < 20 {
		t.Errorf("only %d flows were thinned out", thinned)
	}
}
