// Package anyk finds minimum cuts, and decides k-edge-connectivity and finds
// k-edge-connected components for any k, each with a certificate.
//
// # The idea
//
// Every edge has capacity one. A set of vertices that are known to be
// k-edge-connected to each other grows from a single root. The next vertex sends k
// augmenting paths to any vertices of the set, and joins it. The larger the set, the
// shorter the searches.
//
// The flow of a vertex that joins stays in the graph. This lets a short path reroute a
// long one, in place of going the long way again. It does no harm, because the flow is
// conserved at every vertex outside the set. So the net flow is zero across any cut that
// has the whole set on one side, and k more units cross it only if it has k edges or more.
//
// A vertex that finds only j < k paths has found a cut of j edges. For the minimum
// cut, k drops to j and the growth goes on. For the components, the graph is split
// along the cut as in Gomory and Hu's method, and the vertex is the root of its half.
//
// # Terms
//
//	dart    an edge with a direction; see package graph
//	arc     a dart with its head, as an entry of an adjacency list
//	row     the augmenting paths of one vertex, dart by dart; the rows are the proof
//	open    of a row, the one that is being written; earlier rows are closed
//	done    a vertex that is a root or has its row; any path may end there
//	light   a vertex of degree below k: a component by itself, which needs no row
//	exit    an arc, kept at a vertex as a hint, that led towards a done vertex
//	side    the vertices on one side of a cut
//	part    a connected piece of the graph as split so far; it has one root
//	hub     the vertex that a split adds to one half for the contracted other half
//	level   of a hub, the size of its cut: it has that many paths to its part's root
//	bundle  the parallel edges between two vertices, which share one arc each way
//	phase   one search that finds many paths of a row, as in Dinic's algorithm
//	step    a look at one arc or vertex, the unit in which work is counted
//
// # The files
//
//	network.go   adjacency lists and the flow
//	rows.go      the rows as they are written
//	grow.go      the main loop for the minimum cut and for k-edge-connectivity
//	split.go     the main loop for the components, and how the graph is split
//	search.go    the paths of one row, by one breadth-first search for each
//	blocking.go  many paths at once, by blocking flows, where searches are costly
//	exits.go     the hints that lead a search to a done vertex
//	bundles.go   parallel edges as one edge with a capacity
//	hubs.go      when a path may end at a hub
//	order.go     which vertex is next
//	forest.go    the parts, and the forest that their hubs form
//	cut.go       the edges of a cut, and the cut of no edges
//	ears.go      k = 1 and 2, where the rows are read off a depth-first search
//	renumber.go  the numbering that the searches work in, and the way back
//
// For k up to 2 the time is linear. Beyond that it is close to linear on most graphs,
// but only a far worse bound is proven. docs/any-k.md has the bounds, and the proof
// that the rows show what they claim.
package anyk

import (
	"cmp"
	"fmt"
	"math"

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

	pool     mem.Pool
	net      network
	maxDarts int // in place of the usual limit, unless it is 0; for tests
}

// Err returns why the last call gave no certificate, if that is because it would have
// more darts than a certificate can hold, about 2^31. Otherwise it returns nil.
func (s *Solver) Err() error {
	if !s.net.tooLarge {
		return nil
	}
	return fmt.Errorf("the proof for this graph needs more than %d darts, which is all that a certificate can hold", s.net.maxDarts)
}

// Steps returns the number of arcs and vertices that the last call looked at.
func (s *Solver) Steps() int64 { return s.net.steps }

// MinCut returns a minimum cut of g with its smaller side, in increasing order.
// It takes O(δnm) at worst for minimum degree δ, and O(n+m) if δ is at most 2.
// It returns nil if the proof is too large; see [Solver.Err].
func (s *Solver) MinCut(g *graph.Graph) *cert.MinCut {
	defer s.finish()
	w := s.start(g)
	c := new(cert.MinCut)
	if w.n < 2 {
		return c
	}
	// The edges at a vertex of least degree are the first candidate.
	c.Edges, c.Side = w.cut(g, []int32{w.lightest()})
	if len(c.Edges) > earLimit {
		side, rows := w.grow(int32(len(c.Edges)), minimumCut)
		if w.tooLarge {
			return nil
		}
		if side != nil {
			c.Edges, c.Side = w.cut(g, side)
		}
		c.Paths = rows
		return c
	}
	// growByEars finds some smaller cut, not the smallest, so it is repeated until it finds none.
	for len(c.Edges) > 0 {
		side, rows := w.growByEars(int32(len(c.Edges)))
		if side == nil {
			c.Paths = rows
			break
		}
		c.Edges, c.Side = w.cut(g, side)
	}
	return c
}

// CertifyK decides whether g is k-edge-connected. A yes is a [*cert.KConnected].
// A no is a [*cert.KCut], which need not be a minimum cut, but has no edge if g is not
// connected. It takes O(knm) at worst, and O(n+m α(n)) if k is at most 2 or above the
// minimum degree. It returns nil if k is below 1 or the proof is too large; see [Solver.Err].
func (s *Solver) CertifyK(g *graph.Graph, k int32) cert.Decision {
	defer s.finish()
	w := s.start(g)
	switch {
	case k < 1:
		return nil
	case w.n < 2:
		return &cert.KCut{K: k}
	}
	var side []int32
	var rows cert.Paths
	switch lightest := w.lightest(); {
	case w.arcCount(lightest) < k:
		side = []int32{lightest}
	case k <= earLimit:
		side, rows = w.growByEars(k)
	default:
		side, rows = w.grow(k, firstCut)
	}
	if w.tooLarge {
		return nil
	}
	if side == nil {
		return &cert.KConnected{K: k, Paths: rows}
	}
	// If g is not connected, the cut must be one without edges.
	if component := w.properComponent(g); component != nil {
		side = component
	}
	edges, side := w.cut(g, side)
	return &cert.KCut{K: k, Edges: edges, Side: side}
}

// KComponents returns the k-edge-connected components of g; package cuttree
// lists them. It takes O(knm log n) at worst, and O(n+m) if k is at most 2 or
// above the maximum degree. It returns nil if k is below 1 or the proof is too
// large; see [Solver.Err].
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
		w.growParts(k, names.degree, f)
		if w.tooLarge {
			return nil
		}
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

// start returns the network of g, of which only the degrees are known so far.
func (s *Solver) start(g *graph.Graph) *network {
	s.net = network{pool: &s.pool, progress: s.Progress, n: int32(g.NumVertices())}
	s.net.numberedEdges = int64(g.NumEdges())
	s.net.maxDarts = cmp.Or(s.maxDarts, math.MaxInt32)
	s.net.countArcs(g.Ends())
	return &s.net
}

// finish releases all arrays; no result refers to them. It keeps what Steps and Err read.
func (s *Solver) finish() {
	s.net = network{steps: s.net.steps, maxDarts: s.net.maxDarts, tooLarge: s.net.tooLarge}
	s.pool.Drain()
}
