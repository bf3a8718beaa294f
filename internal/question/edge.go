package question

import (
	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/greedy"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/internal/solvers"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/naive"
)

// Edge asks whether a graph is 3-edge-connected.
var Edge = &Question{
	Name: "edge", Bench: "Edge", Title: "3-edge-connectivity", Property: "3-edge-connected", K: 3,
	Solvers: []Solver{
		prover("linear", results.Linear, (*linear.Solver).Certify),
		prover("greedy", results.Linearithmic, (*greedy.Solver).Certify),
		prover("naive", results.Quadratic, (*naive.Solver).Certify).upTo(1000),
		plain("galil-italiano", results.Linear, byReduction).upTo(100_000).testOnly(),
		prover("growth", results.Quadratic, certifyK[*anyk.Solver](3)).upTo(100_000).testOnly(),
	},
	Proof:    cert.EdgeConnectivity,
	Families: []string{"mader", "greedy-worst", "overlap", "torus", "dense", "power-law"},
	Form:     decision{},
	atK:      edgeAt,
	kProof:   cert.KEdgeConnectivity,
	planted:  plantedDecision((*gen.Instance).EdgeAnswer),
}

func byReduction(s *solvers.Galil, g *graph.Graph) Answer {
	yes, err := s.Decide(g)
	if err != nil {
		panic(err) // it has given up on its own work, which counts as a crash
	}
	return Answer{Yes: yes}
}
