package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Infinite is the weight of an edge that cannot be cut. Every smaller weight is an
// ordinary one, and there is no limit on their sum.
const Infinite = math.MaxInt64

// A network is what a graph may carry beyond its edges, for questions about flow.
type network struct {
	weights        []int64 // nil if every edge counts once
	directed       bool
	sources, sinks []int32
}

// extras returns the network of g, which for a plain graph is the zero value.
func (g *Graph) extras() network {
	if g == nil || g.network == nil {
		return network{}
	}
	return *g.network
}

// with returns the graph that has the edges of g and the given network.
func (g *Graph) with(extras network) *Graph {
	return &Graph{n: g.NumVertices(), ends: g.Ends(), network: &extras}
}

// Plain returns g without weights, directions, sources and sinks.
func (g *Graph) Plain() *Graph {
	if g == nil || g.network == nil {
		return g
	}
	return &Graph{n: g.n, ends: g.ends}
}

// WithWeights returns g with a weight, or capacity, from 0 to [Infinite] on each
// edge. The graph keeps weights: the caller must not change it while the graph is
// in use.
func (g *Graph) WithWeights(weights []int64) (*Graph, error) {
	if len(weights) != g.NumEdges() {
		return nil, fmt.Errorf("graph: %d weights for %d edges", len(weights), g.NumEdges())
	}
	for e, weight := range weights {
		if weight < 0 {
			return nil, fmt.Errorf("graph: edge %d has the negative weight %d", e, weight)
		}
	}
	extras := g.extras()
	extras.weights = weights
	if weights == nil { // a graph without edges is weighted all the same
		extras.weights = []int64{}
	}
	return g.with(extras), nil
}

// Weights returns the weight of each edge, or nil if g has no weights. The caller
// must not change it.
func (g *Graph) Weights() []int64 { return g.extras().weights }

// Weight returns the weight of edge e, which is 1 if g has no weights, and 0 if
// there is no such edge.
func (g *Graph) Weight(e int32) int64 {
	switch {
	case e < 0 || int(e) >= g.NumEdges():
		return 0
	case g.Weights() == nil:
		return 1
	}
	return g.network.weights[e]
}

// AsDirected returns g with each edge taken as an arc, from its first end to its
// second.
func (g *Graph) AsDirected() *Graph {
	extras := g.extras()
	extras.directed = true
	return g.with(extras)
}

// Directed reports whether the edges of g are arcs.
func (g *Graph) Directed() bool { return g.extras().directed }

// WithTerminals returns g with two sets of vertices that a cut is to separate.
// Neither may be empty, and no vertex may be in both.
func (g *Graph) WithTerminals(sources, sinks []int32) (*Graph, error) {
	if len(sources) == 0 || len(sinks) == 0 {
		return nil, errors.New("graph: there must be a source and a sink")
	}
	extras := g.extras()
	extras.sources = slices.Compact(slices.Sorted(slices.Values(sources)))
	extras.sinks = slices.Compact(slices.Sorted(slices.Values(sinks)))
	for _, v := range slices.Concat(sources, sinks) {
		if v < 0 || int(v) >= g.NumVertices() {
			return nil, fmt.Errorf("graph: the terminal %d is no vertex; there are %d, counted from 0", v, g.NumVertices())
		}
	}
	for _, v := range extras.sources {
		if _, isSink := slices.BinarySearch(extras.sinks, v); isSink {
			return nil, fmt.Errorf("graph: vertex %d is both a source and a sink", v)
		}
	}
	return g.with(extras), nil
}

// Terminals returns the sources and the sinks, each in increasing order, or nil if
// g has none. The caller must not change them.
func (g *Graph) Terminals() (sources, sinks []int32) {
	extras := g.extras()
	return extras.sources, extras.sinks
}
