// Package weighted finds minimum cuts by weights and directions, of a whole graph or
// between its sources and its sinks, each with a certificate. The answers are exact for
// any weights, and no bound on the time depends on them.
//
// # Terms
//
// An undirected edge is two opposite arcs with its weight as their capacity. A directed
// edge is one such arc, and a reverse of capacity 0. The residual capacity of an arc is
// how much more it may carry; flow along an arc lowers that, and raises that of its
// reverse. In a preflow, at least as much enters a vertex as leaves it, unless the vertex
// is a source. The difference is its excess. To push along an arc is to move the lesser
// of its residual capacity and its tail's excess.
//
// Every arc that leaves a source is kept full. So once no excess has a residual path to a
// sink, the arcs into the vertices that have such a path are a minimum cut, and the excess
// of the sinks is its weight.
//
// # Between sources and sinks
//
// [Solver.MaxFlow] first lets the sinks search for excess along the widest paths, for a few
// passes over the graph (search.go). Goldberg and Tarjan's push-relabel method does the rest
// (pushrelabel.go), and gather.go shares the time between the two. The excess that is left then
// goes back to the sources, which makes the preflow a flow (flow.go).
//
// # The whole graph
//
// [Solver.WeightedCut] keeps one preflow throughout, as Hao and Orlin's method does. At
// first a root is the only source. Each other vertex in turn is the sink, and then becomes
// a source (grow.go). Any cut has a first sink on its far side, so the least of the cuts
// that these turns find is a minimum one. Arcs need a second pass, in reverse, for the cuts
// that have the root on their far side.
//
// Unlike in that method, a sink gathers no more excess than the best cut so far weighs.
// Mostly its neighbours have enough (free.go), if the sinks come in a good order (order.go).
// Otherwise it searches for more. Only a sink that is still short after three passes over the
// arcs turns to push-relabel, which bounds the time at n maximum flows. On all graphs that
// were tried the time is close to linear; docs/weighted.md has the figures.
//
// Under all this, adjacency.go reads the graph, network.go holds the residual network, and
// amount.go has its arithmetic.
package weighted

import (
	"errors"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Solver serves one goroutine at a time. The zero value is ready to use. Its random
// choices have a fixed seed, so a graph always gets the same certificate. A graph without
// weights has the weight 1 on each edge.
type Solver struct {
	// Progress, unless it is nil, is told now and then what part of the work is done.
	// A quick call may end without a report.
	Progress func(done, total int)

	space workspace
}

// A workspace is what all parts of one call share.
type workspace struct {
	pool   mem.Pool
	steps  int64
	unused int32 // takes what is read only to bring it into the cache, or the compiler would drop that
}

// Steps returns the number of arcs and vertices that the last call looked at.
func (s *Solver) Steps() int64 { return s.space.steps }

// WeightedCut returns a minimum cut of g, whatever its terminals. The side is in increasing
// order, and the smaller one if g is undirected. It takes O(n³m) at worst, and fails
// only if the proof has more pushes than a certificate can hold.
func (s *Solver) WeightedCut(g *graph.Graph) (*cert.WeightedCut, error) {
	s.space.steps = 0
	if g.NumVertices() < 2 {
		return new(cert.WeightedCut), nil
	}
	defer s.space.pool.Drain()
	growth := growth{workspace: &s.space, progress: s.Progress}
	growth.pass(g, false)
	if g.Directed() && !growth.bound.isZero() {
		s.space.pool.Drain()
		growth.pass(g, true)
	}
	return growth.certificate()
}

// MaxFlow returns a minimum cut between the sources and the sinks of g, and a maximum flow.
// The side is in increasing order, and the largest that a minimum cut has. The flow has no
// cycle, so no route repeats a vertex. It takes O(n²√m + nm) at worst, and fails only if g
// has no terminals.
func (s *Solver) MaxFlow(g *graph.Graph) (*cert.MaxFlow, error) {
	s.space.steps = 0
	c := new(cert.MaxFlow)
	sources, sinks := g.Terminals()
	if sources == nil {
		return nil, errors.New("the graph has no sources and sinks")
	}
	c.Sources, c.Sinks = slices.Clone(sources), slices.Clone(sinks)
	defer s.space.pool.Drain()
	a := newAdjacency(&s.space, g, false)
	w := newNetwork(a, sinks, nil)
	sources, sinks = translated(sources, w.number), translated(sinks, w.number)

	for _, v := range sources {
		w.makeSource(v)
	}
	gatherer := gathererForFlow(w, s.Progress)
	gatherer.gather(unlimited, sinks...)

	if value := w.takeExcess(sinks, a.infinite); value != a.infinite {
		c.Value = cert.Amount(value)
		c.Edges, c.Side = a.cut(gatherer.reached(), false)
	}
	f := flowOf(w, a)
	f.returnExcess(f.cancelCycles())
	c.Darts, c.Amounts = f.byEdge(g.NumEdges())
	if g.Weights() == nil {
		c.Routes = f.routes(sinks)
	}
	return c, nil
}
