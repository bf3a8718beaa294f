package cuttree_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/cuttree"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

// realCuts holds the cuts of a tree to all that their documentation says.
func realCuts(g *graph.Graph, k int32, tree *cuttree.Tree) error {
	truth, n := testgraph.AllCuts(g), g.NumVertices()
	sides, last := make([]string, n), n
	for c := range tree.Cuts() {
		side := c.Side()
		var leaving []int32
		for e := range int32(g.NumEdges()) {
			if u, v := g.Edge(e); slices.Contains(side, u) != slices.Contains(side, v) {
				leaving = append(leaving, e)
			}
		}
		if len(leaving) == 0 || len(leaving) >= int(k) || !slices.Equal(c.Edges, leaving) || c.Size != len(side) || c.Size > last {
			return fmt.Errorf("cut %v of size %d, after one of %d, has the side %v, which %v leave", c.Edges, c.Size, last, side, leaving)
		}
		connected := 0
		for v := range n {
			inSide := slices.Contains(side, int32(v))
			sides[v] += fmt.Sprint(inSide)
			if truth[side[0]][v] > 0 {
				connected++
			} else if inSide {
				return fmt.Errorf("side %v is not within a connected part", side)
			}
		}
		if last = c.Size; 2*c.Size > connected {
			return fmt.Errorf("side %v is the greater one", side)
		}
	}
	for u := range n {
		for v := range u {
			if truth[u][v] > 0 && (sides[u] == sides[v]) != (truth[u][v] >= int(k)) {
				return fmt.Errorf("the cuts are wrong about vertices %d and %d", u, v)
			}
		}
	}
	return nil
}

// The two solvers differ where certificates may: one gives rows to vertices of
// low degree, and the other lumps what has no root into part 0.
func TestCutsAreReal(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for i := range testgraph.Cases(3_000, 300_000) {
		g, k := testgraph.Clustered(rng, 9), 1+rng.Int32N(8)
		if i%2 == 0 {
			g, k = testgraph.Random(rng, 9), 1+rng.Int32N(4)
		}
		for _, solver := range []impl.KComponentCertifier{new(anyk.Solver), new(naive.Solver)} {
			tree, err := cuttree.New(g, solver.KComponents(g, k))
			if err == nil {
				err = realCuts(g, k, tree)
			}
			if err != nil {
				t.Fatalf("%T, k = %d, %d vertices, ends %v: %v", solver, k, g.NumVertices(), g.Ends(), err)
			}
		}
	}
}

func TestWhatDoesNotExist(t *testing.T) {
	g := testgraph.Of(2, 0, 1)
	if _, err := cuttree.New(g, &cert.KComponents{K: 1, Part: []int32{0, 1}}); err == nil {
		t.Error("a false certificate made a tree")
	}
	tree, err := cuttree.New(g, new(anyk.Solver).KComponents(g, 2))
	if err != nil {
		t.Fatal(err)
	}
	if tree.NumComponents() != 2 || tree.Component(2) != -1 || tree.Vertices(2) != nil || len(cuttree.Cut{}.Side()) != 0 {
		t.Error("there is a third vertex or component, or the zero Cut has a side")
	}
	if cuts := slices.Collect(tree.Cuts()); len(cuts) != 1 {
		t.Errorf("one edge gives %d cuts", len(cuts))
	}
}
