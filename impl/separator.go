package impl

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A SeparatorCertifier finds the vertex connectivity and a minimum separator, with
// a proof. An error says that the proof would be too large.
type SeparatorCertifier interface {
	MinSeparator(g *graph.Graph) (*cert.MinSeparator, error)
}

// A KVertexCertifier decides whether a graph is k-vertex-connected, with a proof: a
// [cert.KVertexConnected] or a [cert.KSeparator]. An error says that k is below 1,
// or that the proof would be too large.
type KVertexCertifier interface {
	CertifyVertexK(g *graph.Graph, k int32) (cert.Decision, error)
}

// A TerminalSeparatorCertifier finds the fewest vertices that part the sources of a
// graph from its sinks, with a proof. An error says that the graph has none.
type TerminalSeparatorCertifier interface {
	TerminalSeparator(g *graph.Graph) (*cert.TerminalSeparator, error)
}
