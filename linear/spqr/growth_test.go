package spqr_test

import (
	"runtime/debug"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
)

// costs returns the steps for each edge of both questions, and the size for each
// edge of the tree's certificate, having checked both certificates.
func costs(t *testing.T, f gen.Family, edges int) [3]float64 {
	t.Helper()
	in, err := f.Generate(edges, 1)
	if err != nil {
		t.Fatal(err)
	}
	var solver spqr.Solver
	m := float64(in.Graph.NumEdges())
	tree := solver.SPQR(in.Graph)
	treeSteps, size := float64(solver.Steps()), float64(cert.Size(tree))
	if err := check.Certificate(in.Graph, tree); err != nil {
		t.Fatal(err)
	}
	answer := solver.CertifyVertex(in.Graph)
	if err := check.Certificate(in.Graph, answer); err != nil {
		t.Fatal(err)
	}
	if want, known := in.VertexAnswer(); known && answer.Answer() != want {
		t.Fatalf("the answer is not the planted %v", want)
	}
	return [...]float64{treeSteps / m, float64(solver.Steps()) / m, size / m}
}

// A factor of log m would add 25% in the short run and 62% in the long one.
func TestStepsPerEdgeAreFlat(t *testing.T) {
	for _, base := range gen.Families() {
		for _, f := range []gen.Family{base, base.Shuffled()} {
			t.Run(f.Name(), func(t *testing.T) {
				small, large := costs(t, f, 10_000), costs(t, f, testgraph.Cases(100_000, 3_000_000))
				t.Logf("tree steps, answer steps, tree size: %.1f, then %.1f", small, large)
				// An answer may come early for one size, but never costs much more than the tree.
				if large[0] > 1.1*small[0] || large[1] > 1.2*large[0] || large[2] > 1.1*small[2] {
					t.Error("a cost for each edge grows")
				}
			})
		}
	}
}

func TestSpareEdgesTakeFewSteps(t *testing.T) {
	var steps [2]float64
	for i, name := range []string{"dense", "regular-4"} {
		f, err := gen.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		steps[i] = costs(t, f, 30_000)[0]
	}
	if t.Logf("steps for each edge: %.1f", steps); steps[0] > 0.85*steps[1] {
		t.Error("an edge of a dense graph costs nearly as much as one of a sparse graph")
	}
}

func TestAllocationsDoNotGrowWithTheGraph(t *testing.T) {
	for _, f := range gen.Families() {
		in, err := f.Generate(20_000, 1)
		if err != nil {
			t.Fatal(err)
		}
		if got := testing.AllocsPerRun(1, func() { _, _ = spqr.Decompose(in.Graph) }); got > 200 {
			t.Errorf("%s: %v allocations", f.Name(), got)
		}
	}
}

func TestADeepTreeNeedsNoDeepStack(t *testing.T) {
	const rungs = 200_000
	ladder := [][2]int32{{0, 1}}
	for v := int32(2); v < 2*rungs; v += 2 {
		ladder = append(ladder, [2]int32{v - 2, v}, [2]int32{v - 1, v + 1}, [2]int32{v, v + 1})
	}
	g, err := graph.New(2*rungs, ladder)
	if err != nil {
		t.Fatal(err)
	}
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 18))
	f, err := spqr.Decompose(g)
	if err != nil {
		t.Fatal(err)
	}
	depth := 0
	for n, ok := f.NodeOf(int32(len(ladder) - 1)); ok; n, ok = n.Parent() {
		depth++
	}
	if want := (rungs - 1) + (rungs - 2); depth != want {
		t.Errorf("the last rung is at depth %d, want %d: an S for each square and a P between any two", depth, want)
	}
}
