package question

import (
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
	Form:     cut{ofVertices: true},
	forms:    sideForms(cut{ofVertices: true}),
	planted: func(in *gen.Instance) (Answer, bool) {
		vertices, known := in.VertexConnectivity()
		return Counted(vertices), known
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
	Form:     cut{ofVertices: true},
	forms:    sideForms(cut{ofVertices: true}),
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
