// Package solvertest tests connectivity solvers written in Go, in the manner of
// [testing/fstest]: call one function from a test, and fail if it returns an
// error.
//
//	if err := solvertest.Partitioner(new(mySolver), solvertest.Options{}); err != nil {
//		t.Fatal(err)
//	}
//
// The solver gets the cases of "tricert diff", the same on every run, one at a
// time. The error describes the first wrong answer, rejected certificate, panic
// or hang, with the smallest graph that shrinking finds for it.
package solvertest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/finding"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// Options adjust a test. The zero value suits a solver that takes any
// multigraph and is no slower than quadratic.
type Options struct {
	Seed uint64
	// Cases is the number of graphs to generate (default 2,000).
	Cases int
	// EdgeLimit is the most edges of a graph (default 1,000). Two million admit
	// the deepest.
	EdgeLimit int
	// MinVertices is the fewest vertices of a graph.
	MinVertices int
	// Only restricts the graphs to those that are "nonempty", "nontrivial",
	// "loop-free", "simple", "connected", "bridgeless" or "biconnected".
	Only []string
	// Timeout is the time for one graph (default: a minute). A solver that
	// overruns it is left running, since nothing can stop a goroutine.
	Timeout time.Duration
}

// Decider tests a function that reports whether a graph is 3-edge-connected.
func Decider(connected func(*graph.Graph) bool, o Options) error {
	return test(question.Edge, connected != nil, decision(connected), o)
}

// VertexDecider tests a function that reports whether a graph is
// 3-vertex-connected.
func VertexDecider(connected func(*graph.Graph) bool, o Options) error {
	return test(question.Vertex, connected != nil, decision(connected), o)
}

// Partitioner tests a solver that finds 3-edge-connected components.
func Partitioner(s impl.Partitioner, o Options) error {
	return test(question.Components, s != nil, func(g *graph.Graph) question.Answer { return question.Answer{Labels: s.Partition(g)} }, o)
}

// Certifier tests a solver that certifies 3-edge-connectivity.
func Certifier(s impl.Certifier, o Options) error {
	return test(question.Edge, s != nil, certified(s, impl.Certifier.Certify), o)
}

// ComponentCertifier tests a solver that certifies 3-edge-connected components.
func ComponentCertifier(s impl.ComponentCertifier, o Options) error {
	return test(question.Components, s != nil, certified(s, impl.ComponentCertifier.Components), o)
}

// VertexCertifier tests a solver that certifies 3-vertex-connectivity.
func VertexCertifier(s impl.VertexCertifier, o Options) error {
	return test(question.Vertex, s != nil, certified(s, impl.VertexCertifier.CertifyVertex), o)
}

// SPQRCertifier tests a solver that certifies SPQR trees.
func SPQRCertifier(s impl.SPQRCertifier, o Options) error {
	return test(question.SPQR, s != nil, certified(s, impl.SPQRCertifier.SPQR), o)
}

// MinCut tests a function that returns the edge connectivity of a graph with two or
// more vertices.
func MinCut(connectivity func(*graph.Graph) int, o Options) error {
	return test(question.MinCut, connectivity != nil, func(g *graph.Graph) question.Answer { return question.Counted(connectivity(g)) }, o)
}

// MinCutCertifier tests a solver that certifies minimum cuts.
func MinCutCertifier(s impl.MinCutCertifier, o Options) error {
	return test(question.MinCut, s != nil, certified(s, impl.MinCutCertifier.MinCut), o)
}

// KDecider tests a function that reports whether a graph is k-edge-connected.
func KDecider(k int, connected func(*graph.Graph) bool, o Options) error {
	return testAt(question.Edge, k, connected != nil, decision(connected), o)
}

// KPartitioner tests a function that finds k-edge-connected components, and labels
// them as an [impl.Partitioner] does.
func KPartitioner(k int, partition func(*graph.Graph) []int32, o Options) error {
	return testAt(question.Components, k, partition != nil, func(g *graph.Graph) question.Answer { return question.Answer{Labels: partition(g)} }, o)
}

// KCertifier tests a solver that certifies k-edge-connectivity.
func KCertifier(k int, s impl.KCertifier, o Options) error {
	return testAt(question.Edge, k, s != nil, func(g *graph.Graph) question.Answer { return question.Certified(s.CertifyK(g, int32(k))) }, o)
}

// KComponentCertifier tests a solver that certifies k-edge-connected components.
func KComponentCertifier(k int, s impl.KComponentCertifier, o Options) error {
	return testAt(question.Components, k, s != nil, func(g *graph.Graph) question.Answer { return question.Certified(s.KComponents(g, int32(k))) }, o)
}

// Bridges tests a function that returns the two ends of each bridge, in any order.
func Bridges(bridges func(*graph.Graph) [][2]int32, o Options) error {
	return test(question.Bridges, bridges != nil, listed(bridges, func(ends [2]int32) []int32 { return ends[:] }), o)
}

// CutVertices tests a function that returns the cut vertices, in any order.
func CutVertices(vertices func(*graph.Graph) []int32, o Options) error {
	return test(question.CutVertices, vertices != nil, listed(vertices, func(v int32) []int32 { return []int32{v} }), o)
}

// Blocks tests a function that returns the vertices of each block, in any order.
// Blocks of one vertex may be left out.
func Blocks(blocks func(*graph.Graph) [][]int32, o Options) error {
	return test(question.Blocks, blocks != nil, listed(blocks, slices.Clone), o)
}

func listed[T any](list func(*graph.Graph) []T, vertices func(T) []int32) func(*graph.Graph) question.Answer {
	return func(g *graph.Graph) (a question.Answer) {
		for _, item := range list(g) {
			a.Sets = append(a.Sets, vertices(item))
		}
		return a
	}
}

func testAt(q *question.Question, k int, present bool, solve func(*graph.Graph) question.Answer, o Options) error {
	q, err := q.At(k)
	if err != nil {
		return fmt.Errorf("solvertest: %w", err)
	}
	return test(q, present, solve, o)
}

func decision(connected func(*graph.Graph) bool) func(*graph.Graph) question.Answer {
	return func(g *graph.Graph) question.Answer { return question.Answer{Yes: connected(g)} }
}

func certified[S any, C cert.Certificate](s S, method func(S, *graph.Graph) C) func(*graph.Graph) question.Answer {
	return func(g *graph.Graph) question.Answer { return question.Certified(method(s, g)) }
}

func test(q *question.Question, present bool, solve func(*graph.Graph) question.Answer, o Options) error {
	if !present || o.Cases < 0 || o.Timeout < 0 {
		return errors.New("solvertest: the solver is nil, or an option is negative")
	}
	filter, err := cases.NewFilter(cases.Restrictions{Only: o.Only, EdgeLimit: cmp.Or(o.EdgeLimit, 1000), MinVertices: max(o.MinVertices, q.MinVertices)})
	if err != nil {
		return fmt.Errorf("solvertest: %w", err)
	}
	plan, err := cases.NewPlan(o.Seed, nil, nil, filter, q)
	if err != nil {
		return fmt.Errorf("solvertest: %w", err)
	}
	subject := judge.GoSolver(q, "solver", func() func(*graph.Graph) question.Answer { return solve })
	in := finding.Investigator{
		Solvers: []judge.Solver{judge.Builtin(q)[0], subject},
		Filter:  filter, Timeout: judge.Timeout(o.Timeout), ShrinkTime: finding.DefaultShrinkTime,
	}
	return search(in, plan, int64(cmp.Or(o.Cases, 2000)))
}

// search returns the first finding among count cases, as an error.
func search(in finding.Investigator, plan *cases.Plan, count int64) error {
	j, err := judge.New(in.Solvers)
	if err != nil {
		return err
	}
	defer j.Close()
	ctx, tested := context.Background(), false
	for index := range count {
		if recipe, isLarge := plan.LargeAt(index); isLarge && recipe.TooLarge {
			continue
		}
		c, err := plan.At(index)
		if err != nil {
			return err
		}
		if !in.Filter.Admits(c.Graph) {
			continue
		}
		tested = true
		var verdict *judge.Verdict
		if stall := j.Supervise(in.Timeout, func() { verdict, err = j.Test(ctx, c) }); stall != nil {
			return describe(in.Investigate(ctx, c, index, stall.Failure))
		} else if err != nil {
			return err
		} else if len(verdict.Failures) > 0 {
			return describe(in.Investigate(ctx, c, index, verdict.Failures[0]))
		}
	}
	if !tested {
		return errors.New("solvertest: the restrictions keep out every graph")
	}
	return nil
}

func describe(e *finding.Evidence) error {
	return errors.New(strings.TrimSpace(e.Title() + "\n" + e.Describe() + e.Log))
}
