package judge

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
)

// diamond is K4 less the edge 2-3: two triangles on a bond.
var diamond = testgraph.Of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3)

func failures(t *testing.T, solvers []Solver, c cases.Case) (classes []Class) {
	t.Helper()
	j, err := New(solvers)
	if err != nil {
		t.Fatal(err)
	}
	defer j.Close()
	verdict, err := j.Test(t.Context(), c)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range verdict.Failures {
		classes = append(classes, f.Class)
	}
	return classes
}

func TestProofAgainstTheConstructionIsAContradiction(t *testing.T) {
	roster, _ := Roster(Questions, nil, true)
	got := failures(t, roster, cases.Case{Graph: diamond, Known: cases.Known{Edge: new(true), Vertex: new(true), Partition: []int32{0, 1, 2, 3}}})
	want := []Class{
		{Edge, "linear", Contradiction, "false no"}, {Components, "direct", Contradiction, "too coarse"}, {Vertex, "linear", Contradiction, "false no"},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNextProofStandsInForAFailedOne(t *testing.T) {
	solver := func(name string, solve func(*graph.Graph) Answer) Solver {
		return GoSolver(Edge, name, func() func(*graph.Graph) Answer { return solve })
	}
	got := failures(t, []Solver{
		solver("broken", func(*graph.Graph) Answer { panic("chain 17") }),
		Builtin(Edge)[0],
		solver("eager", func(*graph.Graph) Answer { return Answer{Yes: true} }),
	}, cases.Case{Graph: diamond})
	if want := []Class{{Edge, "broken", Crash, "panic: chain N"}, {Edge, "eager", WrongAnswer, "false yes"}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNodesAreReadAndCompared(t *testing.T) {
	right := nodesOf(diamond, new(spqr.Solver).SPQR(diamond))
	for output, want := range map[string]string{
		"4 S 3 3 1 0  Q 2 0 2  P 2 1 0  S 3 0 1 2":   "",
		"2 S 3 0 1 3  S 3 0 1 2":                     "the P node on [0 1] is missing",
		"4 P 2 0 1  S 3 0 1 2  S 3 0 1 3  P 2 1 3\n": "the P node on [1 3] should not be there",
		"1 SP 2 0 1": `"SP" stands where S, P, Q or R should be`,
		"1 R 2 0 4":  `"4" stands where a vertex from 0 to 3 should be`,
	} {
		nodes, err := parseNodes([]byte(output), diamond)
		_, got := compareNodes(nodes, right)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", output, got, want)
		}
	}
}
