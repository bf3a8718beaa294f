// Package anyk finds minimum cuts, and decides k-edge-connectivity and finds
// k-edge-connected components for any k, each with a certificate.
//
// All three grow a set of done vertices. The next vertex sends k augmenting
// paths, its row, to any vertices that are done, and is then done as well. The
// more are done, the nearer they are, and the flow stays in the graph, so that
// a short path can reroute a long one. A vertex that finds fewer than k paths
// has found a small cut. For the components the graph is then split along it,
// as in Gomory and Hu's method for all minimum cuts.
//
// For k up to 2 the rows are read off a depth-first search, in linear time.
// Beyond that, time is close to linear on most graphs, but only a far worse bound
// is proven. docs/any-k.md has the details.
package anyk

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Solver serves one goroutine at a time. The zero value is ready to use. Its
// random choices have a fixed seed, so a graph always gets the same certificate.
type Solver struct {
	// Progress, unless it is nil, is told now and then how many of the vertices
	// that need a row have one. A quick call may end without a report.
	Progress func(done, total int)

	pool mem.Pool
	net  network
}

// Steps returns the number of darts and vertices that the last call looked at.
func (s *Solver) Steps() int64 { return s.net.steps }

// MinCut returns a minimum cut of g with its smaller side, in increasing order.
// It takes O(δnm) at worst for minimum degree δ, and O(n+m) if δ is at most 2.
func (s *Solver) MinCut(g *graph.Graph) *cert.MinCut {
	defer s.finish()
	c, w := new(cert.MinCut), s.start(g)
	if w.n < 2 {
		return c
	}
	c.Edges, c.Side = w.cut(g, []int32{w.lightest()})
	for k := len(c.Edges); k > 0; k = len(c.Edges) {
		var side []int32
		if side, c.Paths = w.grow(int32(k), true); side != nil {
			c.Edges, c.Side = w.cut(g, side)
		}
		if side == nil || k > earLimit {
			break
		}
	}
	return c
}

// CertifyK decides whether g is k-edge-connected. A yes is a [*cert.KConnected].
// A no is a [*cert.KCut], which need not be a minimum cut. It takes O(knm) at
// worst, and O(n+m) if k is at most 2 or above the minimum degree. It returns
// nil if k is below 1.
func (s *Solver) CertifyK(g *graph.Graph, k int32) cert.Decision {
	defer s.finish()
	w := s.start(g)
	switch {
	case k < 1:
		return nil
	case w.n < 2:
		return &cert.KCut{K: k}
	}
	side := []int32{w.lightest()}
	if w.degree(side[0]) >= k {
		var rows cert.Paths
		if side, rows = w.grow(k, false); side == nil {
			return &cert.KConnected{K: k, Paths: rows}
		}
	}
	edges, side := w.cut(g, side)
	return &cert.KCut{K: k, Edges: edges, Side: side}
}

// KComponents returns the k-edge-connected components of g; package cuttree
// lists them. It takes O(knm log n) at worst, and O(n+m) if k is at most 2 or
// above the maximum degree. It returns nil if k is below 1.
func (s *Solver) KComponents(g *graph.Graph, k int32) *cert.KComponents {
	defer s.finish()
	w := s.start(g)
	if k < 1 {
		return nil
	}
	var names numbering
	f := w.newForest(k)
	if k <= earLimit {
		w.ears(k, f)
	} else {
		names = w.renumber()
		w.growParts(k, f)
		w.putParentsFirst(f)
	}
	return &cert.KComponents{
		K:     k,
		Roots: names.vertices(w, f.roots),
		Paths: names.paths(w, w.rows),
		Cuts:  names.paths(w, f.cuts),
		Part:  names.byVertex(w, f.part),
	}
}

func (s *Solver) start(g *graph.Graph) *network {
	s.net = network{pool: &s.pool, progress: s.Progress, n: int32(g.NumVertices())}
	s.net.count(g.Ends())
	return &s.net
}

// finish lets go of all arrays; no result refers to them.
func (s *Solver) finish() {
	s.net = network{steps: s.net.steps}
	s.pool.Drain()
}
