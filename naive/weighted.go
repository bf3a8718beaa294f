package naive

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A weightedNetwork is the residual network of a graph with weights or directions.
// It counts in big integers, so that nothing can overflow.
type weightedNetwork struct {
	g         *graph.Graph
	adjacency *graph.Adjacency
	infinite  *big.Int     // the capacity of an infinite edge: more than all finite weights together
	residual  []big.Int    // by dart
	reached   []bool       // by vertex, in the last search
	onward    []graph.Dart // by reached vertex: the next dart of its path to a target
	steps     *int64
}

// newWeightedNetwork returns the network of g without any flow. If reversed is set,
// its arcs run backwards.
func newWeightedNetwork(g *graph.Graph, reversed bool, steps *int64) *weightedNetwork {
	n := &weightedNetwork{
		g: g, adjacency: graph.NewAdjacency(g), infinite: big.NewInt(1), steps: steps,
		residual: make([]big.Int, 2*g.NumEdges()),
		reached:  make([]bool, g.NumVertices()),
		onward:   make([]graph.Dart, g.NumVertices()),
	}
	for e := range int32(g.NumEdges()) {
		if g.Weight(e) != graph.Infinite {
			n.infinite.Add(n.infinite, big.NewInt(g.Weight(e)))
		}
	}
	for d := range n.residual {
		if !g.Directed() || reversed == (d%2 == 1) {
			n.residual[d].Set(n.capacity(int32(d / 2)))
		}
	}
	*steps += int64(g.NumVertices() + g.NumEdges())
	return n
}

func (n *weightedNetwork) capacity(e int32) *big.Int {
	if n.g.Weight(e) == graph.Infinite {
		return n.infinite
	}
	return big.NewInt(n.g.Weight(e))
}

// shortestPath returns a shortest path of darts with residual capacity, from a vertex
// that isStart to one of the targets. If there is none, it returns nil, and has reached
// all vertices that have a path to a target.
func (n *weightedNetwork) shortestPath(isStart func(int32) bool, targets []int32) (path []graph.Dart) {
	const none = -1
	clear(n.reached)
	*n.steps += int64(len(n.reached))
	for _, v := range targets {
		n.reached[v], n.onward[v] = true, none
	}
	for queue := slices.Clone(targets); len(queue) > 0; queue = queue[1:] {
		for _, out := range n.adjacency.Darts(queue[0]) {
			*n.steps++
			d, u := out.Reverse(), n.g.Head(out)
			if n.reached[u] || n.residual[d].Sign() == 0 {
				continue
			}
			n.reached[u], n.onward[u] = true, d
			queue = append(queue, u)
			if isStart(u) {
				for ; d != none; d = n.onward[n.g.Head(d)] {
					path = append(path, d)
				}
				return path
			}
		}
	}
	return nil
}

// send moves amount along d.
func (n *weightedNetwork) send(d graph.Dart, amount *big.Int) {
	*n.steps++
	n.residual[d].Sub(&n.residual[d], amount)
	n.residual[d.Reverse()].Add(&n.residual[d.Reverse()], amount)
}

// cut returns as a side the vertices that the last search reached, or else those that
// it did not, with the edges that leave it.
func (n *weightedNetwork) cut(reached bool) (edges, side []int32) {
	for v := range int32(n.g.NumVertices()) {
		if n.reached[v] == reached {
			side = append(side, v)
		}
	}
	for e := range int32(n.g.NumEdges()) {
		u, v := n.g.Edge(e)
		if n.reached[u] != n.reached[v] && (n.reached[u] == reached || !n.g.Directed()) {
			edges = append(edges, e)
		}
	}
	return edges, side
}

// lesser returns a copy of the lesser of a and b.
func lesser(a, b *big.Int) *big.Int {
	if a.Cmp(b) < 0 {
		return new(big.Int).Set(a)
	}
	return new(big.Int).Set(b)
}

func amountOf(x *big.Int) cert.Amount {
	low := new(big.Int).And(x, new(big.Int).SetUint64(math.MaxUint64))
	return cert.Amount{Hi: new(big.Int).Rsh(x, 64).Uint64(), Lo: low.Uint64()}
}

// WeightedCut returns a minimum cut of g by its weights and directions: the least of
// the minimum cuts between each vertex and all smaller ones. Each of those takes O(nm)
// paths that fill a dart, and O(n) others in between, whatever the weights.
func (s *Solver) WeightedCut(g *graph.Graph) (*cert.WeightedCut, error) {
	s.net.steps = 0
	c, passes := new(cert.WeightedCut), 1
	if g.Directed() {
		passes = 2
	}
	var least *big.Int
	for pass := range passes {
		reversed := pass == 1
		net := newWeightedNetwork(g, reversed, &s.net.steps)
		if least == nil {
			least = net.infinite
		}

		// The vertices before v are the sources of a preflow. Each push moves as much as
		// it can, as the checker's will.
		excess := make([]big.Int, g.NumVertices())
		for v := range int32(g.NumVertices()) {
			var row []graph.Dart
			push := func(d graph.Dart) {
				tail, head := g.Tail(d), g.Head(d)
				amount := lesser(&net.residual[d], &excess[tail])
				net.send(d, amount)
				excess[tail].Sub(&excess[tail], amount)
				excess[head].Add(&excess[head], amount)
			}
			hasExcess := func(u int32) bool { return u > v && excess[u].Sign() > 0 }
			for v > 0 && excess[v].Cmp(least) < 0 {
				path := net.shortestPath(hasExcess, []int32{v})
				if path == nil { // all that enters the reached vertices has come to v
					least = new(big.Int).Set(&excess[v])
					c.Value = amountOf(least)
					c.Edges, c.Side = net.cut(reversed)
				}
				for _, d := range path {
					push(d)
				}
				row = append(row, path...)
			}
			if len(c.Pushes.Darts())+len(row) > math.MaxInt32 {
				return nil, errors.New("the proof has more pushes than a certificate can hold")
			}
			if v > 0 {
				c.Order = append(c.Order, v)
				c.Pushes.Append(row...)
			}
			for _, d := range net.adjacency.Darts(v) {
				excess[v].Set(&net.residual[d]) // a source has whatever it takes
				push(d)
			}
		}
	}
	if least.Sign() == 0 {
		c.Order, c.Pushes = nil, cert.Paths{}
	}
	return c, nil
}

// MaxFlow returns a minimum cut between the sources and the sinks of g, and a maximum
// flow, by Edmonds and Karp's shortest augmenting paths, in O(nm(n+m)).
func (s *Solver) MaxFlow(g *graph.Graph) (*cert.MaxFlow, error) {
	s.net.steps = 0
	sources, sinks := g.Terminals()
	if sources == nil {
		return nil, errors.New("the graph has no sources and sinks")
	}
	isSource := func(v int32) bool { _, found := slices.BinarySearch(sources, v); return found }
	net, value := newWeightedNetwork(g, false, &s.net.steps), new(big.Int)
	for value.Cmp(net.infinite) < 0 {
		path := net.shortestPath(isSource, sinks)
		if path == nil {
			break
		}
		amount := new(big.Int).Sub(net.infinite, value)
		for _, d := range path {
			amount = lesser(amount, &net.residual[d])
		}
		for _, d := range path {
			net.send(d, amount)
		}
		value.Add(value, amount)
	}

	c := &cert.MaxFlow{Sources: slices.Clone(sources), Sinks: slices.Clone(sinks)}
	if value.Cmp(net.infinite) < 0 {
		c.Value = amountOf(value)
		c.Edges, c.Side = net.cut(false)
	}
	for e := range int32(g.NumEdges()) {
		d := graph.Dart(2 * e)
		flow := new(big.Int).Sub(net.capacity(e), &net.residual[d])
		if flow.Sign() < 0 {
			d = d.Reverse()
		}
		if flow.Sign() != 0 {
			c.Darts = append(c.Darts, d)
			c.Amounts = append(c.Amounts, amountOf(flow.Abs(flow)))
		}
	}
	if g.Weights() == nil {
		c.Routes = routesOf(g, c)
	}
	return c, nil
}

// routesOf takes a flow of units apart. A walk from a source along unused darts of the
// flow can only get stuck at a sink.
func routesOf(g *graph.Graph, c *cert.MaxFlow) (routes cert.Paths) {
	unused := make([][]graph.Dart, g.NumVertices()) // by tail
	for _, d := range c.Darts {
		unused[g.Tail(d)] = append(unused[g.Tail(d)], d)
	}
	for _, source := range c.Sources {
		for len(unused[source]) > 0 {
			var route []graph.Dart
			for v := source; len(unused[v]) > 0; {
				d := unused[v][0]
				unused[v] = unused[v][1:]
				route, v = append(route, d), g.Head(d)
			}
			routes.Append(route...)
		}
	}
	return routes
}
