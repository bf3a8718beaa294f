package question_test

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func TestPoseAddsDefaultsAndDropsTheRest(t *testing.T) {
	plain := testgraph.Of(3, 0, 1, 1, 2)
	if question.Edge.Pose(plain) != plain {
		t.Error("a plain graph is copied for a plain question")
	}
	flow := &question.Question{Input: question.Input{Weighted: true, Directed: true, Terminals: true}}
	g := flow.Pose(plain)
	sources, sinks := g.Terminals()
	if !g.Directed() || !slices.Equal(g.Weights(), []int64{1, 1}) || sources[0] != 0 || sinks[0] != 2 {
		t.Errorf("directed %v, weights %v, sources %v, sinks %v", g.Directed(), g.Weights(), sources, sinks)
	}
	g, _ = g.WithWeights([]int64{5, 7})
	weighted := (&question.Question{Input: question.Input{Weighted: true}}).Pose(g)
	sources, _ = weighted.Terminals()
	if weighted.Directed() || weighted.Weight(1) != 7 || sources != nil {
		t.Errorf("directed %v, weights %v, sources %v", weighted.Directed(), weighted.Weights(), sources)
	}
}

func TestASlowSolverReportsProgress(t *testing.T) {
	solver, reported := question.MinCut.Solvers[0].New(), false
	solver.OnProgress(func(int, int) { reported = true })
	const n = 1 << 16
	var ends []int32
	for v := range int32(n) {
		ends = append(ends, v, (v+1)%n, v, (v+2)%n)
	}
	solver.Solve(testgraph.Of(n, ends...))
	if !reported {
		t.Error("no progress was reported")
	}
}
