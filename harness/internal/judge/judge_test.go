package judge

import (
	"errors"
	"slices"
	"testing"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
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
	roster, _ := Roster(question.All, nil, true)
	got := failures(t, roster, cases.Case{Graph: diamond, Known: question.Known{"edge": {Yes: true}, "vertex": {Yes: true}, "components": {Labels: []int32{0, 1, 2, 3}}}})
	want := []Class{
		{"edge", "linear", Contradiction, "false no", ""}, {"components", "direct", Contradiction, "too coarse", ""}, {"vertex", "linear", Contradiction, "false no", ""},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestNextProofStandsInForAFailedOne(t *testing.T) {
	solver := func(name string, solve func(*graph.Graph) question.Answer) Solver {
		return GoSolver(question.Edge, name, func() func(*graph.Graph) question.Answer { return solve })
	}
	got := failures(t, []Solver{
		solver("broken", func(*graph.Graph) question.Answer { panic("chain 17") }),
		Builtin(question.Edge)[0],
		solver("eager", func(*graph.Graph) question.Answer { return question.Answer{Yes: true} }),
	}, cases.Case{Graph: diamond})
	if want := []Class{{"edge", "broken", Crash, "panic: chain N", ""}, {"edge", "eager", WrongAnswer, "false yes", ""}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRefereeGetsAProofWhereNoSolverGaveOne(t *testing.T) {
	r := Referee{Question: question.Components, Graph: diamond}
	if err := r.Rule(question.Answer{Labels: []int32{3, 3, 0, 1}}); err != nil || r.Right.Proof == nil {
		t.Errorf("the right answer: %v, with the proof %v", err, r.Right.Proof)
	}
	for _, labels := range [][]int32{{0, 1, 0, 2}, {0, 0, 1, 4}, nil} {
		if r.Rule(question.Answer{Labels: labels}) == nil {
			t.Errorf("%v passes", labels)
		}
	}
}

func TestHangOnATinyGraphIsAFaultAndOnALargeOneIsNot(t *testing.T) {
	p, hang := &Program{Question: question.Edge}, &external.Failure{Symptom: external.Hang}
	if f, ok := errors.AsType[*fault](p.blame(diamond, hang)); !ok || f.symptom != Hang {
		t.Errorf("on a tiny graph: %v", f)
	}
	large, takes := testgraph.Of(6000), p.Solver().Takes
	if err := p.blame(large, hang); !errors.Is(err, errDeclined) || takes(testgraph.Of(1501)) || !takes(testgraph.Of(1500)) {
		t.Errorf("on a large graph: %v, and slow at %d", err, p.SlowAt())
	}
	p.Timeout = 1
	if err := p.blame(large, hang); errors.Is(err, errDeclined) {
		t.Error("with a timeout, every overrun is a hang")
	}
}

func TestRefusalIsNoFailure(t *testing.T) {
	declines := GoSolver(question.Edge, "modest", func() func(*graph.Graph) question.Answer {
		return func(*graph.Graph) question.Answer {
			return question.Answer{Yes: true, Refusal: errors.New("too large")}
		}
	})
	if got := failures(t, []Solver{Builtin(question.Edge)[0], declines}, cases.Case{Graph: diamond}); got != nil {
		t.Error(got)
	}
}
