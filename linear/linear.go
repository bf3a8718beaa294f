// Package linear certifies 3-edge-connectivity, and the 3-edge-connected
// components, in O(n+m): the phase algorithm of Mehlhorn, Neumann and Schmidt,
// "Certifying 3-Edge-Connectivity", Algorithmica 77 (2017).
//
// The graph is cut into chains, ears that each consist of a back edge of a
// depth-first tree and a piece of the way back up. Once its parent chain is
// there, a chain can be added as a Mader path as soon as a branch vertex, one
// of degree three, lies on the tree path between its ends. For an interlacing
// chain that is always so. A nested chain has both ends inside its parent and
// may have to wait; with what hangs from it, it forms a segment, which touches
// the parent at its attachment points. Adding a segment makes these branch
// vertices, and so frees every segment that overlaps it. A search of the
// overlap graph therefore gives an order for the segments. Any component of
// that graph that the search misses is cut off by two edges, and is a blob, a
// 3-edge-connected component, of its own.
//
// The paper has one phase for each chain. Here all phases take each of their
// steps together, in one pass in preorder, so that a short chain costs nothing
// to set up and memory is read in order:
//
//	segments.go  part I of every phase: add what need not wait, group the rest
//	order.go     part II: intervals, the overlap graph, the order of segments
//	cactus.go    the blobs, the cactus cycles, and a Mader sequence for each blob
//	twostage.go  proving, or refuting, the components that another solver found
//
// In a dense graph, only the edges of three spanning forests go through these
// passes. Every pass takes constant time for each vertex, chain or interval, and
// there are at most two intervals a chain. docs/algorithms.md says more.
package linear

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Solver keeps its buffers from one small graph to the next, so a certificate
// is valid only until the next call. The zero value is ready for use by one
// goroutine at a time.
type Solver struct {
	pool     mem.Pool
	steps    int64
	refuter  chain.Refuter
	sequence chain.Sequence
	cactus   cactus

	contraction mem.Pool // for CertifyPartition, whose blobs have pool
}

// Certify decides whether g is 3-edge-connected, in O(n+m). The certificate is
// a [cert.Mader], a [cert.Cut] or a [cert.TooSmall].
func (s *Solver) Certify(g *graph.Graph) cert.Decision {
	paths, no := s.certify(g.NumVertices(), g.Ends())
	if no != nil {
		return no
	}
	return &cert.Mader{Paths: paths}
}

// certify returns the Mader sequence of the graph with n vertices and these ends
// of its edges, or else the proof that there is none.
func (s *Solver) certify(n int, ends []int32) (paths cert.Paths, no cert.Decision) {
	var p phases
	d := &p.Decomposition
	defer s.finish(d)
	d.Pool = &s.pool
	d.BuildSparse(n, ends)
	no = s.refuter.Obvious(d)
	if no != nil {
		return paths, no
	}
	p.formSegments()
	p.addReachable()
	no = s.refuter.Link(d, p.branch)
	if no != nil {
		return paths, no
	}
	return s.sequence.Of(d, p.chainOrder(), len(ends)/2), nil
}

// Components finds the 3-edge-connected components of g, its bridges and the
// cactus of its 2-cuts, in O(n+m). This is the direct method: the phases carry
// on past every cut.
func (s *Solver) Components(g *graph.Graph) *cert.Components {
	var p phases
	defer s.finish(&p.Decomposition)
	p.Pool = &s.pool
	p.BuildSparse(g.NumVertices(), g.Ends())
	p.formSegments()
	p.addReachable()
	highest := p.addCutOff()
	order := p.chainOrder()
	return s.cactus.build(&p, highest, order, g.NumEdges())
}

// Steps returns the number of elementary steps that the last call took.
func (s *Solver) Steps() int64 { return s.steps }

func (s *Solver) finish(d *chain.Decomposition) {
	s.steps = d.Steps
	s.pool.Drain()
}
