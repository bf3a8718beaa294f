package solvers_test

import (
	"math"
	"slices"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/greedy"
	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/solvers"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
)

func lookup(t *testing.T, name string) gen.Family {
	t.Helper()
	f, err := gen.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func generate(t *testing.T, f gen.Family, edges int, seed uint64) *gen.Instance {
	t.Helper()
	in, err := f.Generate(edges, seed)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// stepsPerEdge checks an answer and returns what it cost.
func stepsPerEdge(t *testing.T, in *gen.Instance, solver any, c cert.Certificate) float64 {
	t.Helper()
	if err := check.Certificate(in.Graph, c); err != nil {
		t.Fatal(err)
	}
	if d, ok := c.(cert.Decision); ok {
		if want, known := in.EdgeAnswer(); known && d.Answer() != want {
			t.Fatalf("the answer is %v against the construction", d.Answer())
		}
	}
	counter, ok := solver.(impl.StepCounter)
	if !ok {
		t.Fatalf("%T counts no steps", solver)
	}
	return float64(counter.Steps()) / float64(in.Graph.NumEdges())
}

// linearFigures returns the steps per edge of direct, two-stage and linear.
func linearFigures(t *testing.T, in *gen.Instance) (figures [3]float64) {
	t.Helper()
	for i, s := range []impl.ComponentCertifier{new(linear.Solver), new(solvers.TwoStage)} {
		figures[i] = stepsPerEdge(t, in, s, s.Components(in.Graph))
	}
	var s linear.Solver
	figures[2] = stepsPerEdge(t, in, &s, s.Certify(in.Graph))
	return figures
}

// Steps per edge at 10^5 edges, or with TRICERT_LONG at 10^7, are held to the
// most that a few seeds give at 10^4, since how much of a graph needs the sweep
// is up to chance, and can double the figure. So is how soon linear meets a cut and
// stops, so it may come up to direct, which never stops.
func TestStepsPerEdgeStayFlat(t *testing.T) {
	for _, plain := range gen.Families() {
		for _, f := range []gen.Family{plain, plain.Shuffled()} {
			t.Run(f.Name(), func(t *testing.T) {
				var small [3]float64
				for seed := range uint64(testgraph.Cases(4, 16)) {
					for i, figure := range linearFigures(t, generate(t, f, 10_000, seed)) {
						small[i] = max(small[i], figure)
					}
				}
				large := linearFigures(t, generate(t, f, testgraph.Cases(100_000, 10_000_000), 1))
				t.Logf("direct, two-stage, linear: %.1f -> %.1f", small, large)
				grew := func(to [3]float64) bool {
					return to[0] > 1.15*small[0] || to[1] > 1.15*small[1] || to[2] > 1.15*max(small[0], small[2])
				}
				// One size may be unlucky. Real growth shows at a third size too.
				if grew(large) && grew(linearFigures(t, generate(t, f, 1_000_000, 1))) {
					t.Errorf("steps per edge grow from %.1f to %.1f", small, large)
				}
			})
		}
	}
}

// On its worst case, greedy pays the same number of steps per edge for each
// doubling of the size.
func TestGreedyPaysItsLogFactor(t *testing.T) {
	f := lookup(t, "greedy-worst")
	var figures, perDoubling []float64
	for edges := 1_000; edges <= testgraph.Cases(100_000, 10_000_000); edges *= 10 {
		in, s := generate(t, f, edges, 1), new(greedy.Solver)
		if figures = append(figures, stepsPerEdge(t, in, s, s.Certify(in.Graph))); len(figures) > 1 {
			perDoubling = append(perDoubling, (figures[len(figures)-1]-figures[len(figures)-2])/math.Log2(10))
		}
	}
	t.Logf("steps per edge from 10^3 edges up: %.1f", figures)
	if slices.Min(perDoubling) < 1 || slices.Max(perDoubling) > 1.2*slices.Min(perDoubling) {
		t.Errorf("steps per edge %.1f do not grow logarithmically", figures)
	}
}
