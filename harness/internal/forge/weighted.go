package forge

import (
	"math/big"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/naive"
)

// weighedCut returns the edges that leave a side, and their weight. An infinite one counts as the
// number that stands for it, and now and then the sum wraps round at 64 bits.
func (f forger) weighedCut(side []int32) (value cert.Amount, edges []int32) {
	sum := new(big.Int)
	for e := range int32(f.g.NumEdges()) {
		u, v := f.g.Edge(e)
		hasFirst, hasSecond := slices.Contains(side, u), slices.Contains(side, v)
		if hasFirst != hasSecond && (hasFirst || !f.g.Directed()) {
			edges = append(edges, e)
			sum.Add(sum, big.NewInt(f.g.Weight(e)))
		}
	}
	high, low := new(big.Int).DivMod(sum, new(big.Int).Lsh(big.NewInt(1), 64), new(big.Int))
	if f.r.IntN(8) == 0 {
		return cert.Amount{Lo: low.Uint64()}, edges
	}
	return cert.Amount{Hi: high.Uint64(), Lo: low.Uint64()}, edges
}

// stronger returns the graph with more capacity: with its arcs as edges, or with some weights
// raised. An honest proof about it overstates the cuts here.
func (f forger) stronger() *graph.Graph {
	g, weights := f.g.Plain(), make([]int64, f.g.NumEdges())
	undirected := f.g.Directed() && f.r.IntN(2) == 0
	for e := range weights {
		weights[e] = f.g.Weight(int32(e))
		if !undirected && weights[e] < graph.Infinite && f.r.IntN(2) == 0 {
			weights[e]++
		}
	}
	if f.g.Directed() && !undirected {
		g = g.AsDirected()
	}
	g, _ = g.WithWeights(weights) // they fit it
	return g
}

// weightedCut claims that no cut is finite, that a random cut is minimum without any pushes, and
// that it is by the proof about a stronger graph.
func (f forger) weightedCut() []*cert.WeightedCut {
	lazy := new(cert.WeightedCut)
	for v := int32(1); v < f.n; v++ {
		lazy.Order = append(lazy.Order, v)
		lazy.Pushes.Append()
	}
	if f.g.Directed() {
		lazy = f.secondPassTwice(lazy)
	}
	all := []*cert.WeightedCut{{}, lazy, f.otherSide(lazy)}
	if overstated, err := new(naive.Solver).WeightedCut(f.stronger()); err == nil {
		all = append(all, overstated, f.otherSide(overstated))
	}
	return all
}

// otherSide returns the proof with a random cut.
func (f forger) otherSide(honest *cert.WeightedCut) *cert.WeightedCut {
	c := *honest
	c.Side, _ = f.side()
	c.Value, c.Edges = f.weighedCut(c.Side)
	return &c
}

// secondPassTwice returns the proof with its last pass as both passes.
func (f forger) secondPassTwice(honest *cert.WeightedCut) *cert.WeightedCut {
	c := *honest
	c.Order, c.Pushes = nil, cert.Paths{}
	for range 2 {
		for i := max(len(honest.Order)-int(f.n)+1, 0); i < len(honest.Order); i++ {
			c.Order = append(c.Order, honest.Order[i])
			c.Pushes.Append(honest.Pushes.At(i)...)
		}
	}
	return &c
}

// skipVertex returns the proof with a random cut, and with a second turn for another vertex in
// place of each vertex of its side.
func (f forger) skipVertex(honest *cert.WeightedCut) *cert.WeightedCut {
	c := f.otherSide(honest)
	c.Order = slices.Clone(c.Order)
	for i, v := range c.Order {
		if slices.Contains(c.Side, v) {
			c.Order[i] = c.Order[f.r.IntN(len(c.Order))]
		}
	}
	return c
}

// maxFlow claims that no cut is finite, and that a cut is minimum by a flow that is none, or
// that is one in a stronger graph.
func (f forger) maxFlow() []*cert.MaxFlow {
	sources, sinks := f.g.Terminals()
	if sources == nil {
		return nil
	}
	all := []*cert.MaxFlow{{Sources: sources, Sinks: sinks}, f.fillSinks(), f.onePath(false), f.onePath(true)}
	between, _ := f.stronger().WithTerminals(sources, sinks) // they fit it
	if overstated, err := new(naive.Solver).MaxFlow(between); err == nil {
		overstated.Value, overstated.Edges = f.weighedCut(overstated.Side)
		all = append(all, overstated)
	}
	return all
}

// fillSinks returns the cut round the sinks, with a flow on its edges that comes from nowhere.
func (f forger) fillSinks() *cert.MaxFlow {
	c := new(cert.MaxFlow)
	c.Sources, c.Sinks = f.g.Terminals()
	for v := range f.n {
		if !slices.Contains(c.Sinks, v) {
			c.Side = append(c.Side, v)
		}
	}
	c.Value, c.Edges = f.weighedCut(c.Side)
	for _, e := range c.Edges {
		d := graph.Dart(2 * e)
		if slices.Contains(c.Sinks, f.g.Tail(d)) {
			d = d.Reverse()
		}
		if weight := f.g.Weight(e); weight > 0 {
			c.Darts, c.Amounts = append(c.Darts, d), append(c.Amounts, cert.Amount{Lo: uint64(weight)})
		}
	}
	return c
}

// onePath returns the cut round the sources, with all its weight as the flow along one path,
// whatever that can carry. If inUnits is set, it lists each dart once for each unit.
func (f forger) onePath(inUnits bool) *cert.MaxFlow {
	const mostUnits = 16
	c := new(cert.MaxFlow)
	c.Sources, c.Sinks = f.g.Terminals()
	c.Side = c.Sources
	c.Value, c.Edges = f.weighedCut(c.Side)
	isSink := func(v int32) bool { return slices.Contains(c.Sinks, v) }
	path, _ := f.route(c.Sources[0], isSink, func(graph.Dart) bool { return true })
	amount := c.Value
	if inUnits {
		path, amount = slices.Repeat(path, int(min(c.Value.Lo, mostUnits))), cert.Amount{Lo: 1}
	}
	c.Darts, c.Amounts = slices.Sorted(slices.Values(path)), slices.Repeat([]cert.Amount{amount}, len(path))
	return c
}

// otherSource returns an honest certificate with some other source, which is a true claim about
// another question.
func (f forger) otherSource(honest *cert.MaxFlow) *cert.MaxFlow {
	between, err := f.g.WithTerminals([]int32{f.r.Int32N(f.n)}, honest.Sinks)
	if err != nil {
		return nil
	}
	c, _ := new(naive.Solver).MaxFlow(between)
	return c
}

// fewerTerminals returns an honest certificate for the first source and the first sink, which
// names all of them.
func (f forger) fewerTerminals(honest *cert.MaxFlow) *cert.MaxFlow {
	between, _ := f.g.WithTerminals(honest.Sources[:1], honest.Sinks[:1]) // they fit it
	c, _ := new(naive.Solver).MaxFlow(between)
	c.Sources, c.Sinks = honest.Sources, honest.Sinks
	return c
}
