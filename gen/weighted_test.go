package gen_test

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

func TestWeightedFactsAgreeWithMaxFlow(t *testing.T) {
	var solver naive.Solver
	cuts, flows := 0, 0
	eachFamily(t, func(t *testing.T, f gen.Family) {
		for seed := range uint64(testgraph.Cases(8, 200)) {
			in := generate(t, f.Weighted(), int(seed*seed*29%600), seed)
			for _, g := range []*graph.Graph{in.Graph, in.Graph.AsDirected()} {
				if weight, known := in.WeightedCut(g.Directed()); known {
					cuts++
					if c, _ := solver.WeightedCut(g); c.Value != (cert.Amount{Lo: uint64(weight)}) {
						t.Fatalf("seed %d: the planted cut weighs %d, want %v", seed, weight, c.Value)
					}
				}
				if value, known := in.MaxFlow(); known {
					flows++
					g = testgraph.Between(g, []int32{0}, []int32{int32(g.NumVertices() - 1)})
					if c, _ := solver.MaxFlow(g); c.Value != (cert.Amount{Lo: uint64(value)}) {
						t.Fatalf("seed %d: the planted flow is %d, want %v", seed, value, c.Value)
					}
				}
			}
		}
	})
	if cuts == 0 || flows == 0 {
		t.Errorf("%d cuts and %d flows are known", cuts, flows)
	}
}

func TestWeightedFormHasTheSameEdges(t *testing.T) {
	eachFamily(t, func(t *testing.T, f gen.Family) {
		found, err := gen.Lookup(f.Weighted().Name())
		if err != nil {
			t.Fatal(err)
		}
		plain, weighted := generate(t, f, 300, 1), generate(t, found, 300, 1)
		if !slices.Equal(plain.Graph.Ends(), weighted.Graph.Ends()) {
			t.Error("the edges differ")
		}
		if plain.Graph.Weights() != nil || weighted.Graph.Weights() == nil {
			t.Error("weights belong to the weighted form, and only to that")
		}
		_, cut := plain.WeightedCut(false)
		if _, flow := plain.MaxFlow(); cut || flow {
			t.Error("the plain form states what holds of the weighted one")
		}
	})
}
