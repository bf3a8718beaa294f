//go:build unix

package judge_test

import (
	"context"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/external"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// investigateHang looks into a hang on K4 that came after a triangle. The mock is a batch,
// and is right unless hangs says otherwise. A cold process has had no graph yet.
func investigateHang(t *testing.T, hangs func(g *graph.Graph, cold bool) bool) *finding.Evidence {
	t.Helper()
	q := question.Edge
	mock := judge.Solver{Question: q, Name: judge.ExternalName, External: true, Batch: true}
	mock.Start = func() (judge.Instance, error) {
		runner, err := external.NewRunner(external.Program{Command: "cat", Batch: true})
		solve := func(ctx context.Context, g *graph.Graph) (judge.Answer, error) {
			if hangs(g, !runner.Running()) {
				runner.Restart()
				return judge.Answer{}, judge.ErrHang
			}
			_, err := runner.Run(ctx, []byte("end\n"), external.Limits{Time: time.Hour, Output: 100})
			return judge.Answer{Answer: q.Solvers[0].New().Solve(g)}, err
		}
		return judge.Instance{Solve: solve, Runner: runner}, err
	}
	filter, _ := cases.NewFilter(cases.Restrictions{})
	in := finding.Investigator{Solvers: []judge.Solver{judge.Builtin(q)[0], mock}, Filter: filter, ShrinkTime: time.Hour}
	k4, triangle := cases.AllCorners()[0], cases.AllCorners()[9]
	class := judge.Class{Question: q.Name, Solver: mock.Name, Symptom: judge.Hang}
	return in.Investigate(t.Context(), k4, 0, judge.Failure{Class: class, Earlier: []*graph.Graph{triangle.Graph}})
}

// A slow solver gets through the first graph of a process on the time that it has to start.
func TestSlowSolverIsNotSaidToKeepState(t *testing.T) {
	e := investigateHang(t, func(g *graph.Graph, cold bool) bool { return !cold && g.NumVertices() >= 4 })
	if e.After != nil || !e.Repeats || e.Unconfirmed {
		t.Error(e.Describe())
	}
}

func TestHangThatNeverComesAgainIsUnconfirmed(t *testing.T) {
	if e := investigateHang(t, func(*graph.Graph, bool) bool { return false }); !e.Unconfirmed {
		t.Error(e.Describe())
	}
}
