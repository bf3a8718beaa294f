package question

import (
	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/naive"
)

// MinCut asks for the edge connectivity.
var MinCut = &Question{
	Name: "mincut", Bench: "MinCut", Title: "minimum cut", MinVertices: 2,
	Solvers: []Solver{
		growth((*anyk.Solver).MinCut),
		prover("naive", results.Quadratic, (*naive.Solver).MinCut).upTo(flowReach),
	},
	Proof:    cert.MinimumCut,
	Families: []string{"planted-min-cut", "thick", "clique-ring"},
	Form:     cut{},
	forms:    sideForms(cut{}),
	planted: func(in *gen.Instance) (Answer, bool) {
		edges, known := in.Connectivity()
		return Counted(edges), known
	},
}
