package question

import (
	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/vertexcut"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

// Vertex asks whether a graph is 3-vertex-connected.
var Vertex = &Question{
	Name: "vertex", Bench: "Vertex", Title: "3-vertex-connectivity", Property: "3-vertex-connected", K: 3, OfVertices: true,
	Solvers: []Solver{
		prover("linear", results.Linear, (*spqr.Solver).CertifyVertex),
		prover("naive", results.Quadratic, (*naive.Solver).CertifyVertex).upTo(500),
		fallible("matching", results.Quadratic, certifyVertexK[*vertexcut.Solver](3)).upTo(100_000).testOnly(),
	},
	Proof:    cert.VertexConnectivity,
	Families: []string{"power-law", "torus", "overlap"},
	Form:     decision{},
	atK:      vertexAt,
	kProof:   cert.KVertexConnectivity,
	planted:  plantedDecision((*gen.Instance).VertexAnswer),
}
