package anyk_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/cuttree"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

type solver interface {
	impl.MinCutCertifier
	impl.KCertifier
	impl.KComponentCertifier
	impl.StepCounter
}

// labels returns the least vertex of each vertex's component, once checked.
func labels(g *graph.Graph, c *cert.KComponents) ([]int32, error) {
	tree, err := cuttree.New(g, c)
	if err != nil {
		return nil, err
	}
	var least []int32
	for v := range int32(g.NumVertices()) {
		least = append(least, tree.Vertices(tree.Component(v))[0])
	}
	return least, nil
}

func agree(s solver, g *graph.Graph, truth testgraph.Cuts) error {
	c := s.MinCut(g)
	if err := check.Certificate(g, c); err != nil || len(c.Edges) != truth.Connectivity() {
		return fmt.Errorf("a minimum cut of %d edges, want %d; checker: %w", len(c.Edges), truth.Connectivity(), err)
	}
	for _, k := range []int32{1, 2, 3, 4, 5, 6, 7, 8, math.MaxInt32} {
		c := s.CertifyK(g, k)
		if err := check.Certificate(g, c); err != nil || c.Answer() != (truth.Connectivity() >= int(k)) {
			return fmt.Errorf("k = %d: answer %v; checker: %w", k, c.Answer(), err)
		}
		if cut, ok := c.(*cert.KCut); ok && truth.Connectivity() == 0 && len(cut.Edges) > 0 {
			return fmt.Errorf("k = %d: the cut %v hides that the graph is not connected", k, cut.Edges)
		}
		if got, err := labels(g, s.KComponents(g, k)); err != nil || !slices.Equal(got, truth.Labels(k)) {
			return fmt.Errorf("k = %d: components %v, want %v; checker: %w", k, got, truth.Labels(k), err)
		}
	}
	return nil
}

// One solver of each kind serves all graphs, so that stale buffers would show.
func TestBothSolversAgreeWithBruteForce(t *testing.T) {
	solvers := []solver{new(anyk.Solver), new(naive.Solver)}
	rng := rand.New(rand.NewPCG(16, 16))
	hidden := 0
	for i := range testgraph.Cases(4_000, 1_000_000) {
		g := testgraph.Clustered(rng, 9)
		if i%4 == 0 {
			g = testgraph.Random(rng, 9)
		}
		truth := testgraph.AllCuts(g)
		for _, s := range solvers {
			if err := agree(s, g, truth); err != nil {
				t.Fatalf("%T, %d vertices, ends %v: %v", s, g.NumVertices(), g.Ends(), err)
			}
		}
		if c := solvers[0].MinCut(g); len(c.Edges) > 3 && len(c.Side) > 1 {
			hidden++
		}
	}
	if hidden < 20 {
		t.Errorf("only %d graphs have a minimum cut above 3 and below their degrees", hidden)
	}
}
