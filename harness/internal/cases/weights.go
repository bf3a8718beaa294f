package cases

import (
	"maps"
	"math/rand/v2"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// weightRanges are the ranges that the weights of one graph are drawn from. The first
// two give zeros and ties, and the last sums beyond 32 bits.
var weightRanges = [][2]int64{{0, 2}, {1, 3}, {1, 100}, {0, 1e6}, {1 << 29, 1<<31 - 1}}

// asks returns what any of the questions takes beyond the edges.
func (p *Plan) asks() (input question.Input) {
	for _, q := range p.asked {
		input.Weighted = input.Weighted || q.Input.Weighted
		input.Terminals = input.Terminals || q.Input.Terminals
	}
	return input
}

// addNetwork gives case i the weights and terminals that the questions take, unless it
// has weights of its own. Its edges stay as they are, so other questions see no change.
func (p *Plan) addNetwork(c Case, i int64) (_ Case, err error) {
	const oneInFew = 4 // of the cases for built-in solvers has each extreme
	asks := p.asks()
	if asks == (question.Input{}) || c.Graph.Weights() != nil {
		return c, nil
	}
	r := p.random(^i)
	if asks.Weighted {
		weights := randomWeights(r, c.Graph.NumEdges(), p.Builtin && r.IntN(oneInFew) == 0)
		if c.Graph, err = c.Graph.WithWeights(weights); err != nil {
			return Case{}, err
		}
	}
	n := c.Graph.NumVertices()
	if asks.Terminals && p.Builtin && n >= 2 && r.IntN(oneInFew) == 0 {
		c.Graph, err = c.Graph.WithTerminals(randomTerminals(r, n))
	}
	c.Known = maps.Clone(c.Known)
	for _, q := range p.asked {
		if q.Input != (question.Input{}) { // its answer was known for the graph as it was
			delete(c.Known, q.Name)
		}
	}
	return c, err
}

// randomWeights returns m weights. With extremes, half are infinite or just below that.
func randomWeights(r *rand.Rand, m int, extremes bool) []int64 {
	bounds, weights := weightRanges[r.IntN(len(weightRanges))], make([]int64, m)
	for e := range weights {
		weights[e] = bounds[0] + r.Int64N(bounds[1]-bounds[0]+1)
		if extremes && r.IntN(2) == 0 {
			weights[e] = graph.Infinite - r.Int64N(2)
		}
	}
	return weights
}

// randomTerminals returns a few of n vertices, n being two or more, as sources and sinks.
func randomTerminals(r *rand.Rand, n int) (sources, sinks []int32) {
	const most = 5
	var chosen []int32
	for _, v := range r.Perm(n)[:2+r.IntN(min(n, most)-1)] {
		chosen = append(chosen, int32(v))
	}
	split := 1 + r.IntN(len(chosen)-1)
	return chosen[:split], chosen[split:]
}
