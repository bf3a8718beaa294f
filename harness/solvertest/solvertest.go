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
//
// With [Options.Fuzz], the same call is the body of a fuzz test, and "go test -fuzz"
// seeks out graphs that reach new code in the solver.
//
// This file has a function for each kind of solver, and search.go runs them.
package solvertest

import (
	"fmt"
	"slices"
	"testing"
	"time"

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
	// "loop-free", "simple", "connected", "bridgeless", "biconnected", or "positive"
	// in their weights.
	Only []string
	// MaxWeight is the greatest weight (default 2^31-1).
	MaxWeight int64
	// Timeout is the time for one graph (default: a minute). A solver that
	// overruns it is left running, since nothing can stop a goroutine.
	Timeout time.Duration
	// Fuzz, if set, supplies the graphs, of up to 96 vertices and edges. Its seeds come
	// from the first Cases (default 100). A finding then fails the fuzz test, and the
	// error is only about the options.
	Fuzz *testing.F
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

// EdgeBlocks tests a function that returns a label for each edge, the same within a
// block. The label of a loop may be any.
func EdgeBlocks(label func(*graph.Graph) []int32, o Options) error {
	return testNamed("blocks", "edges", label != nil, func(g *graph.Graph) question.Answer { return question.Answer{Labels: label(g)} }, o)
}

// KVertexDecider tests a function that reports whether a graph is k-vertex-connected.
func KVertexDecider(k int, connected func(*graph.Graph) bool, o Options) error {
	return testAt(question.Vertex, k, connected != nil, decision(connected), o)
}

// Cut tests a function that returns the value of a minimum cut, for the named question of
// "tricert diff": "mincut", "weighted-mincut", "directed-mincut", "maxflow", "st-mincut",
// "st-paths", "vertex-mincut" or "st-separator". Each graph has two or more vertices, and
// carries the weights, directions, source and sink that the question takes.
func Cut(name string, value func(*graph.Graph) int64, o Options) error {
	q, err := question.Lookup(name)
	if err == nil {
		_, err = q.As("side") // which only these questions have
	}
	if err != nil {
		return fmt.Errorf("solvertest: %q is no question about the value of a cut", name)
	}
	return test(q, value != nil, func(g *graph.Graph) question.Answer { return question.Counted(value(g)) }, o)
}

// CutWithSide is like [Cut], for a function that also returns the vertices of one side, or
// of the separator. Any minimum cut passes. The side is the source's if there is one, and
// the one that the arcs leave. A complete graph has no separator.
func CutWithSide(name string, cut func(*graph.Graph) (value int64, side []int32), o Options) error {
	return testNamed(name, "side", cut != nil, func(g *graph.Graph) question.Answer {
		value, side := cut(g)
		a := question.Counted(value)
		a.Side = side
		return a
	}, o)
}

// Prover tests a function that returns a certificate for the named question of
// "tricert diff", such as "maxflow" or "vertex-4". An error counts as a panic.
func Prover[C cert.Certificate](name string, prove func(*graph.Graph) (C, error), o Options) error {
	return testNamed(name, "", prove != nil, func(g *graph.Graph) question.Answer {
		c, err := prove(g)
		if err != nil {
			panic(err)
		}
		return question.Certified(c)
	}, o)
}

func testNamed(name, form string, present bool, solve func(*graph.Graph) question.Answer, o Options) error {
	questions, err := question.Choose([]string{name}, nil, 0, form)
	if err != nil {
		return fmt.Errorf("solvertest: %w", err)
	}
	return test(questions[0], present, solve, o)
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
