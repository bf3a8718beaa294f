package question

import (
	"errors"
	"fmt"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/vertexcut"
	"github.com/tricert/tricert/internal/base/memlimit"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/naive"
)

// VertexMinCut asks for the vertex connectivity, which for a complete graph is n-1.
var VertexMinCut = &Question{
	Name: "vertex-mincut", Bench: "VertexMinCut", Title: "vertex connectivity", OfVertices: true, MinVertices: 2,
	Solvers: []Solver{
		fallible("matching", results.Quadratic, withinMemory((*vertexcut.Solver).MinSeparator)),
		fallible("naive", results.Quadratic, (*naive.Solver).MinSeparator).upTo(flowReach),
	},
	Proof:    cert.MinimumSeparator,
	Families: []string{"planted-separator", "planted-rings", "regular-4"},
	Form:     separatorSize{},
	planted: func(in *gen.Instance) (Answer, bool) {
		vertices, known := in.VertexConnectivity()
		return Answer{Number: vertices}, known
	},
}

// TerminalSeparator asks for the fewest vertices that part the sources from the sinks.
// The answer is -1 if a source is a neighbour of a sink.
var TerminalSeparator = &Question{
	Name: "st-separator", Bench: "TerminalSeparator", Title: "minimum separator between two places",
	OfVertices: true, MinVertices: 2, Input: Input{Terminals: true},
	Solvers: []Solver{
		fallible("matching", results.Quadratic, (*vertexcut.Solver).TerminalSeparator),
		fallible("naive", results.Quadratic, (*naive.Solver).TerminalSeparator).upTo(flowReach),
	},
	Proof:    cert.MinimumTerminalSeparator,
	Families: []string{"planted-rings", "planted-separator"},
	Form:     separatorSize{},
}

func vertexAt(k int32) *Question {
	return &Question{
		Name: fmt.Sprint("vertex-", k), Bench: fmt.Sprint("Vertex", k), K: int(k), OfVertices: true,
		Title: fmt.Sprint(k, "-vertex-connectivity"), Property: fmt.Sprint(k, "-vertex-connected"),
		Solvers: []Solver{
			fallible("matching", results.Quadratic, withinMemory(certifyVertexK[*vertexcut.Solver](k))),
			fallible("naive", results.Quadratic, certifyVertexK[*naive.Solver](k)).upTo(flowReach),
		},
		Proof:    cert.KVertexConnectivity,
		kProof:   cert.KVertexConnectivity,
		Families: familiesAt(k, []string{"torus", "planted-rings"}, []string{"complete", "clique-ring"}),
		Form:     decision{},
		atK:      vertexAt,
		planted: func(in *gen.Instance) (Answer, bool) {
			vertices, known := in.VertexConnectivity()
			return Answer{Yes: vertices >= int(k)}, known
		},
	}
}

func certifyVertexK[S impl.KVertexCertifier](k int32) func(S, *graph.Graph) (cert.Decision, error) {
	return func(s S, g *graph.Graph) (cert.Decision, error) { return s.CertifyVertexK(g, k) }
}

// withinMemory returns the method with the size of its proof limited by the memory that
// the process may still take.
func withinMemory[C any](method func(*vertexcut.Solver, *graph.Graph) (C, error)) func(*vertexcut.Solver, *graph.Graph) (C, error) {
	const (
		bytesPerDart = 8      // four, and as much again for the graph, the solver and the checker
		smallGraph   = 10_000 // edges; its proof has a few megabytes at most, not worth asking the system
	)
	return func(s *vertexcut.Solver, g *graph.Graph) (C, error) {
		s.MaxDarts = 0
		if g.NumEdges() > smallGraph {
			s.MaxDarts = max(memlimit.Room()/bytesPerDart, 1)
		}
		return method(s, g)
	}
}

// separatorSize is the form of the number of vertices in a minimum separator. It is
// printed and read like that of the edges in a cut.
type separatorSize struct{ cutSize }

func (separatorSize) Claim(_ *graph.Graph, c cert.Certificate) Answer {
	if between, ok := c.(*cert.TerminalSeparator); ok {
		if between.Adjacent() {
			return Answer{Proof: c, Number: -1}
		}
		return Answer{Proof: c, Number: len(between.Vertices)}
	}
	connectivity, _ := c.(*cert.MinSeparator).Value()
	return Answer{Proof: c, Number: connectivity}
}

func (f separatorSize) Compare(g *graph.Graph, got, right Answer) error {
	err := f.cutSize.Compare(g, got, right)
	var vertices, side []int32
	switch c := right.Proof.(type) {
	case *cert.MinSeparator:
		vertices, side = c.Vertices, c.Side
	case *cert.TerminalSeparator:
		vertices, side = c.Vertices, c.Side
	}
	isShown := got.Number > right.Number && len(side) > 0 && len(vertices) <= longestWitness
	if d, ok := errors.AsType[*Difference](err); ok && isShown {
		witness := fmt.Sprintf("removing the vertices %v separates %s from the rest", vertices, someVertices(side))
		d.Witness = func() string { return witness }
	}
	return err
}
