package impl

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A MinCutCertifier finds a minimum cut, with a proof.
type MinCutCertifier interface {
	MinCut(g *graph.Graph) *cert.MinCut
}

// A KCertifier decides whether a graph is k-edge-connected, for k of 1 or more,
// with a proof: a [cert.KConnected] or a [cert.KCut].
type KCertifier interface {
	CertifyK(g *graph.Graph, k int32) cert.Decision
}

// A KComponentCertifier finds the k-edge-connected components, for k of 1 or
// more, with a proof.
type KComponentCertifier interface {
	KComponents(g *graph.Graph, k int32) *cert.KComponents
}
