package impl

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A WeightedCutCertifier finds a minimum cut by the weights and directions of a
// graph, with a proof. It fails only if the proof is too long for a certificate.
type WeightedCutCertifier interface {
	WeightedCut(g *graph.Graph) (*cert.WeightedCut, error)
}

// A MaxFlowCertifier finds a minimum cut between the sources and the sinks of a
// graph, with a maximum flow as its proof. It fails only if the graph has none.
type MaxFlowCertifier interface {
	MaxFlow(g *graph.Graph) (*cert.MaxFlow, error)
}
