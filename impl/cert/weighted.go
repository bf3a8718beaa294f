package cert

import "github.com/tricert/tricert/impl/graph"

// This file has the kinds that heed weights and directions. They serve any graph:
// one without weights has the weight 1 on each edge.
//
// An edge leaves a side if it has exactly one end in it, and an arc if that end is
// its first. A cut is finite if no edge of the weight [graph.Infinite] leaves its
// side. To claim that there is no finite cut, both kinds leave Edges and Side empty
// and Value 0. docs/weighted.md shows why they prove their claims.

// WeightedCut claims that no side of a graph has less weight leaving it than Side.
//
// Its proof is a preflow that grows from Root. Each vertex of Order in turn gathers
// an excess of Value or more, and is a source from then on. Row i of Pushes lists the
// darts along which flow is pushed for vertex i of Order, and is often empty. A push
// moves as much as it can, so the proof holds no amounts.
//
// Order is a pass over all vertices but Root. A directed graph needs a second pass,
// with its arcs reversed. A cut of weight 0 needs none, nor does a graph with fewer
// than two vertices, which has no cut.
type WeightedCut struct {
	Value Amount  // the weight of Edges
	Edges []int32 // the edges that leave Side, in increasing order
	Side  []int32 // some vertices, neither none nor all

	Root   int32
	Order  []int32
	Pushes Paths
}

// Kind returns "weighted-cut".
func (*WeightedCut) Kind() string { return "weighted-cut" }

// Question returns [MinimumWeightedCut].
func (*WeightedCut) Question() Question { return MinimumWeightedCut }

func (c *WeightedCut) sections() []section {
	return []section{
		single("value", &c.Value, amounts),
		list("edges", &c.Edges),
		list("side", &c.Side),
		number("root", &c.Root),
		list("order", &c.Order),
		paths("pushes", &c.Pushes),
	}
}

// MaxFlow claims that its edges are a minimum cut between Sources and Sinks, because
// it holds a flow of the same value, which is thus a maximum flow.
//
// Where there is no finite cut, the flow is greater than all finite weights together.
// It then serves only as the proof of that.
type MaxFlow struct {
	Sources, Sinks []int32 // each in increasing order

	Value Amount  // the weight of Edges, and the value of the flow
	Edges []int32 // the edges that leave Side, in increasing order
	Side  []int32 // all sources, no sink, and any other vertices

	// Darts[i] carries Amounts[i], which is not 0, and all other edges carry nothing.
	// The darts are in increasing order of their edges. None enters a source or leaves
	// a sink, and at every other vertex as much leaves as enters.
	Darts   []graph.Dart
	Amounts []Amount

	// Routes is empty if the graph has weights. Otherwise it holds Value paths from a
	// source to a sink, which share no edge and use only Darts.
	Routes Paths
}

// Kind returns "max-flow".
func (*MaxFlow) Kind() string { return "max-flow" }

// Question returns [MaximumFlow].
func (*MaxFlow) Question() Question { return MaximumFlow }

func (c *MaxFlow) sections() []section {
	return []section{
		list("sources", &c.Sources),
		list("sinks", &c.Sinks),
		single("value", &c.Value, amounts),
		list("edges", &c.Edges),
		list("side", &c.Side),
		list("darts", &c.Darts),
		amounts("amounts", &c.Amounts),
		paths("routes", &c.Routes),
	}
}
