package weighted_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/weighted"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// firstToLast returns g with its first vertex as the source and its last as the sink.
func firstToLast(g *graph.Graph) *graph.Graph {
	return testgraph.Between(g, []int32{0}, []int32{int32(g.NumVertices() - 1)})
}

// reweighted returns the edges of g with the weights that weight gives.
func reweighted(tb testing.TB, g *graph.Graph, weight func(e int32) int64) *graph.Graph {
	tb.Helper()
	weights := make([]int64, g.NumEdges())
	for e := range weights {
		weights[e] = weight(int32(e))
	}
	g, err := g.WithWeights(weights)
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

// Only graphs of this size have long searches, random sinks and global relabellings.
func TestEveryFamily(t *testing.T) {
	var solver weighted.Solver
	for _, f := range gen.Families() {
		t.Run(f.Name(), func(t *testing.T) {
			in := testgraph.Generate(t, f.Weighted().Shuffled().Name(), testgraph.Cases(3_000, 100_000), 1)
			for _, g := range []*graph.Graph{in.Graph, in.Graph.AsDirected()} {
				_, value, _ := solve(t, &solver, g)
				if want, known := in.WeightedCut(g.Directed()); known && value.Lo != uint64(want) {
					t.Errorf("the cut weighs %v, and the planted one %d", value, want)
				}
				_, value, _ = solve(t, &solver, firstToLast(g))
				if want, known := in.MaxFlow(); known && value.Lo != uint64(want) {
					t.Errorf("the flow is %v, and the planted one %d", value, want)
				}
			}
			plain := in.Graph.Plain()
			solve(t, &solver, firstToLast(plain))
			if _, value, _ := solve(t, &solver, plain); int(value.Lo) != len(new(anyk.Solver).MinCut(plain).Edges) {
				t.Errorf("without weights, the cut of %v edges is not that of package anyk", value)
			}
		})
	}
}

// The checker is the judge here. These graphs are too large for brute force, and large enough for
// push-relabel to take over from the searches.
func TestRandomNetworksOfMediumSize(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 5))
	var solver weighted.Solver
	for range testgraph.Cases(3_000, 200_000) {
		g := testgraph.Network(rng, 80)
		proof, _, side := solve(t, &solver, g)
		if !slices.IsSorted(side) {
			t.Fatalf("the side %v is not in order", side)
		}
		flow, isFlow := proof.(*cert.MaxFlow)
		if isFlow && hasCycle(g, flow.Darts) {
			t.Fatalf("the flow on the darts %v has a cycle", flow.Darts)
		}
		if !isFlow && !g.Directed() && 2*len(side) > g.NumVertices() {
			t.Fatalf("the side has %d of %d vertices", len(side), g.NumVertices())
		}
	}
}

// hasCycle drops darts whose tail no dart enters. Some are left exactly if there is a cycle.
func hasCycle(g *graph.Graph, darts []graph.Dart) bool {
	darts = slices.Clone(darts)
	for before := -1; before != len(darts); {
		before = len(darts)
		entered := make([]bool, g.NumVertices())
		for _, d := range darts {
			entered[g.Head(d)] = true
		}
		darts = slices.DeleteFunc(darts, func(d graph.Dart) bool { return !entered[g.Tail(d)] })
	}
	return len(darts) > 0
}

// stepsPerEdge returns the steps that the checked answer for g takes for each edge.
func stepsPerEdge(t *testing.T, g *graph.Graph) float64 {
	t.Helper()
	var solver weighted.Solver
	solve(t, &solver, g)
	return float64(solver.Steps()) / float64(g.NumEdges())
}

// Most cases are here for a device of the solver, without which they go over their limit.
func TestStepsGrowSlowly(t *testing.T) {
	same := func(g *graph.Graph) *graph.Graph { return g }
	directed := (*graph.Graph).AsDirected
	flow := func(g *graph.Graph) *graph.Graph { return firstToLast(g.AsDirected()) }
	nearlyEqual := func(g *graph.Graph) *graph.Graph {
		return reweighted(t, g, func(e int32) int64 { return 10_000 + g.Weight(e) })
	}
	const mostGrowth = 2 // in the steps for each edge, at ten times the size
	large := testgraph.Cases(50_000, 1_000_000)
	for i, c := range []struct {
		family string
		posed  func(*graph.Graph) *graph.Graph
		limit  float64
	}{
		{"torus", same, 12}, {"power-law", same, 12}, {"torus", nearlyEqual, 35}, {"regular-4", nearlyEqual, 70},
		{"clique-ring", nearlyEqual, 80}, {"fat", same, 60}, {"stairs", same, 40}, {"wheel", nearlyEqual, 40},
		{"equal-degrees", same, 120}, {"planted-weight", same, 120}, {"equal-degrees", directed, 160},
		{"layered", flow, 120}, {"frames", flow, 250}, {"planted-weight", firstToLast, 60},
	} {
		name := c.family + "-weighted-shuffled"
		before := stepsPerEdge(t, c.posed(testgraph.Generate(t, name, large/10, 1).Graph))
		after := stepsPerEdge(t, c.posed(testgraph.Generate(t, name, large, 1).Graph))
		t.Logf("case %d, %s: %.0f and %.0f steps an edge", i, c.family, before, after)
		if after > c.limit || after > mostGrowth*before {
			t.Errorf("case %d, %s: %.0f and then %.0f steps an edge, want at most %.0f", i, c.family, before, after, c.limit)
		}
	}
}

func TestStepsDoNotGrowWithTheWeights(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 6))
	for _, family := range []string{"regular-4", "torus", "frames"} {
		shape := testgraph.Generate(t, family+"-weighted", 10_000, 1).Graph
		small := reweighted(t, shape, func(e int32) int64 { return 10_000 + shape.Weight(e)%1000 })
		// Sums of these pass 2^64, and no common factor makes them small again.
		const shift = 49
		large := reweighted(t, small, func(e int32) int64 { return small.Weight(e)<<shift + rng.Int64N(1<<shift) })
		for _, pair := range [][2]*graph.Graph{{small, large}, {firstToLast(small), firstToLast(large)}} {
			if before, after := stepsPerEdge(t, pair[0]), stepsPerEdge(t, pair[1]); after > 1.5*before {
				t.Errorf("%s: %.0f steps an edge with small weights, and %.0f with large ones", family, before, after)
			}
		}
	}
}

// At this size, arrays come from the system and go back to it.
func TestCertificatesRepeatAndProgressIsReported(t *testing.T) {
	for _, g := range []*graph.Graph{
		testgraph.Generate(t, "equal-degrees-weighted", 100_000, 1).Graph.AsDirected(),
		firstToLast(testgraph.Generate(t, "frames-weighted", 100_000, 1).Graph),
	} {
		var reports [][2]int
		watched := weighted.Solver{Progress: func(done, total int) { reports = append(reports, [2]int{done, total}) }}
		first, _, _ := solve(t, &watched, g)
		if second, _, _ := solve(t, new(weighted.Solver), g); !reflect.DeepEqual(first, second) {
			t.Error("two calls give different certificates")
		}
		for i, r := range reports {
			if r[0] < 0 || r[0] > r[1] || i > 0 && (r[0] < reports[i-1][0] || r[1] != reports[0][1]) {
				t.Fatalf("the reports %v do not count up to one total", reports)
			}
		}
		if len(reports) < 3 {
			t.Errorf("there are only the reports %v", reports)
		}
	}
}

func TestNoGraphAndNoTerminals(t *testing.T) {
	var solver weighted.Solver
	if _, _, side := solve(t, &solver, nil); len(side) > 0 {
		t.Errorf("the nil graph has the side %v", side)
	}
	if _, err := solver.MaxFlow(testgraph.Of(2, 0, 1)); err == nil {
		t.Error("a graph without terminals has a flow")
	}
}
