package shrink

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
)

func connected(g *graph.Graph) bool { return new(linear.Solver).Certify(g).Answer() }

func torus(t *testing.T) *graph.Graph {
	t.Helper()
	family, _ := gen.Lookup("torus-shuffled")
	in, err := family.Generate(20_000, 1)
	if err != nil {
		t.Fatal(err)
	}
	return in.Graph
}

// Deleting alone would stop at thousands of edges.
func TestLargeGraphShrinksInFewTests(t *testing.T) {
	tests := 0
	small, minimal := Graph(t.Context(), torus(t), func(g *graph.Graph) bool { tests++; return connected(g) })
	if !minimal || small.NumEdges() != 3 || tests > 500 {
		t.Errorf("ends %v after %d tests, minimal %v", small.Ends(), tests, minimal)
	}
}

func TestResultIsLocallyMinimal(t *testing.T) {
	r, shrunk := rand.New(rand.NewPCG(1, 1)), 0
	fails := func(g *graph.Graph) bool { return g.NumVertices() >= 5 && connected(g) }
	for range 300 {
		g := testgraph.Random(r, 14)
		if !fails(g) {
			continue
		}
		small, minimal := Graph(t.Context(), g, fails)
		if shrunk++; !minimal || !fails(small) {
			t.Fatalf("%v became %v", g.Ends(), small.Ends())
		}
		for e := range small.NumEdges() {
			deleted, contracted := graphedit.Of(small), graphedit.Of(small)
			deleted.Delete(e, e+1)
			contracted.Contract(e, e+1)
			if fails(deleted.Graph()) || fails(contracted.Graph()) {
				t.Fatalf("edge %d of %v can go", e, small.Ends())
			}
		}
	}
	if shrunk < 10 {
		t.Errorf("only %d graphs were shrunk", shrunk)
	}
}

func TestContextEndsShrinking(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	small, minimal := Graph(ctx, torus(t), func(g *graph.Graph) bool { cancel(); return connected(g) })
	if minimal || !connected(small) || small.NumEdges() < 5000 {
		t.Errorf("%d edges, minimal %v", small.NumEdges(), minimal)
	}
}
