package naive_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

// One solver serves all graphs, so that stale buffers would show.
func TestEdgeAnswersAgreeWithBruteForce(t *testing.T) {
	var solver naive.Solver
	rng := rand.New(rand.NewPCG(7, 7))
	kinds := map[string]int{}
	for range testgraph.Cases(10_000, 1_000_000) {
		g := testgraph.Random(rng, 9)
		truth := testgraph.BruteForce(g)
		c := solver.Certify(g)
		kinds[c.Kind()]++
		if err := check.Certificate(g, c); err != nil || c.Answer() != truth.Connected() {
			t.Fatalf("%d vertices, ends %v: answer %v, checker: %v", g.NumVertices(), g.Ends(), c.Answer(), err)
		}
		if got := solver.Partition(g); !slices.Equal(got, truth.Labels) {
			t.Fatalf("%d vertices, ends %v: partition %v, want %v", g.NumVertices(), g.Ends(), got, truth.Labels)
		}
	}
	if len(kinds) != 3 {
		t.Errorf("the certificates were %v, want all three kinds", kinds)
	}
}

func TestNilGraphIsTooSmall(t *testing.T) {
	var solver naive.Solver
	if c, ok := solver.Certify(nil).(*cert.TooSmall); !ok || len(solver.Partition(nil)) != 0 {
		t.Errorf("got %v and %v", c, solver.Partition(nil))
	}
}

// A search that stops at its target makes every flow on a torus local.
func TestSearchesStopEarly(t *testing.T) {
	var solver naive.Solver
	g := testgraph.Generate(t, "torus", 20_000, 1).Graph
	if err := check.Certificate(g, solver.Certify(g)); err != nil {
		t.Fatal(err)
	}
	if perEdge := solver.Steps() / int64(g.NumEdges()); perEdge < 2 || perEdge > 200 {
		t.Errorf("%d steps an edge, want a small constant", perEdge)
	}
}

func BenchmarkCertifyTenVertices(b *testing.B) {
	var solver naive.Solver
	g := testgraph.Generate(b, "power-law", 24, 1).Graph
	b.ReportAllocs()
	for b.Loop() {
		solver.Certify(g)
	}
}
