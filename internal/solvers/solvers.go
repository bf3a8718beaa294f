// Package solvers lists the built-in solvers by question. The commands, the
// differential tests and the benchmarks all take their solvers from here.
package solvers

import (
	"fmt"
	"strings"

	"github.com/tricert/tricert/greedy"
	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

// Growth is what theory says of a solver's time on a graph of size n.
type Growth string

// The bounds of the built-in solvers.
const (
	Linear    Growth = "n"
	LogLinear Growth = "n log n"
	Quadratic Growth = "n^2" // or worse: for small graphs only
)

// An Entry names a solver of type S.
type Entry[S any] struct {
	Name   string
	Growth Growth
	// New returns a solver for one goroutine. It is also an impl.StepCounter.
	New func() S
}

// A List holds the solvers for one question, the default first.
type List[S any] []Entry[S]

// Edge lists the solvers that decide 3-edge-connectivity.
var Edge = List[impl.Certifier]{
	{"linear", Linear, func() impl.Certifier { return new(linear.Solver) }},
	{"greedy", LogLinear, func() impl.Certifier { return new(greedy.Solver) }},
	{"naive", Quadratic, func() impl.Certifier { return new(naive.Solver) }},
}

// Components lists the solvers that find the 3-edge-connected components with
// a proof.
var Components = List[impl.ComponentCertifier]{
	{"direct", Linear, func() impl.ComponentCertifier { return new(linear.Solver) }},
	{"two-stage", Linear, func() impl.ComponentCertifier { return new(TwoStage) }},
}

// Partitions lists the solvers that find them without a proof.
var Partitions = List[impl.Partitioner]{
	{"tsin", Linear, func() impl.Partitioner { return new(Tsin) }},
	{"naive", Quadratic, func() impl.Partitioner { return new(naive.Solver) }},
}

// Vertex lists the solvers that decide 3-vertex-connectivity.
var Vertex = List[impl.VertexCertifier]{
	{"linear", Linear, func() impl.VertexCertifier { return new(spqr.Solver) }},
	{"naive", Quadratic, func() impl.VertexCertifier { return new(naive.Solver) }},
}

// SPQR lists the solvers that find the blocks and their SPQR trees. The naive
// one is far worse than quadratic, and suits a few hundred edges at most.
var SPQR = List[impl.SPQRCertifier]{
	{"linear", Linear, func() impl.SPQRCertifier { return new(spqr.Solver) }},
	{"naive", Quadratic, func() impl.SPQRCertifier { return new(naive.Solver) }},
}

// A Decider decides 3-edge-connectivity without a certificate about the graph
// itself. An error means that it has found a fault in its own work.
type Decider interface {
	Decide(g *graph.Graph) (bool, error)
}

// Deciders lists further opinions on 3-edge-connectivity.
var Deciders = List[Decider]{
	{"galil-italiano", Linear, func() Decider { return new(Galil) }},
}

// Names returns the names in l.
func (l List[S]) Names() []string {
	names := make([]string, len(l))
	for i, entry := range l {
		names[i] = entry.Name
	}
	return names
}

// Lookup returns the entry with the given name.
func (l List[S]) Lookup(name string) (Entry[S], error) {
	for _, entry := range l {
		if entry.Name == name {
			return entry, nil
		}
	}
	return Entry[S]{}, fmt.Errorf("unknown solver %q; choose from %s", name, strings.Join(l.Names(), ", "))
}
