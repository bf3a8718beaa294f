package question

import (
	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/solvers"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/naive"
)

// Components asks for the 3-edge-connected components.
var Components = &Question{
	Name: "components", Bench: "Components", Title: "3-edge-connected components", K: 3,
	Solvers: []Solver{
		prover("direct", results.Linear, (*linear.Solver).Components),
		prover("two-stage", results.Linear, (*solvers.TwoStage).Components),
		plain("tsin", results.Linear, labelled[*solvers.Tsin]),
		plain("naive", results.Quadratic, labelled[*naive.Solver]).upTo(1000),
		prover("growth", results.Quadratic, kComponents[*anyk.Solver](3)).upTo(100_000).testOnly(),
	},
	Proof:    cert.EdgeComponents,
	Families: []string{"cubic-shuffled", "sparse", "torus", "dense", "necklace", "onion"},
	Form:     classes{3},
	forms:    map[string]Form{"labels": labels{classes{3}}},
	atK:      componentsAt,
	kProof:   cert.KEdgeComponents,
	planted:  plantedClasses(3),
}

func labelled[S impl.Partitioner](s S, g *graph.Graph) Answer { return Answer{Labels: s.Partition(g)} }
