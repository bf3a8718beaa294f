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
	filter, err := cases.NewFilter(o.Only, 0, cmp.Or(o.EdgeLimit, 1000))
	if err != nil {
		return fmt.Errorf("solvertest: %w", err)
	}
	plan, err := cases.NewPlan(o.Seed, nil, nil, filter)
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
