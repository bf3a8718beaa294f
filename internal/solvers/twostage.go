package solvers

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/linear"
)

// TwoStage finds the components with Tsin's algorithm and then proves them.
type TwoStage struct {
	first  Tsin
	second linear.Solver
}

// Components returns nil, which no checker accepts, if the second stage refutes
// the first.
func (s *TwoStage) Components(g *graph.Graph) *cert.Components {
	proof, _, err := s.second.CertifyPartition(g, s.first.Partition(g))
	if err != nil {
		return nil
	}
	return proof
}

// Steps returns the number of elementary steps of the last call.
func (s *TwoStage) Steps() int64 { return s.first.Steps() + s.second.Steps() }
