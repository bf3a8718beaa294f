package cases

import (
	"cmp"
	"maps"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// usualMaxWeight lets each weight fit 32 bits with a sign, and the sum of the weights of
// the largest case be exact in a double.
const usualMaxWeight = math.MaxInt32

// WeightRange returns the least and the greatest weight that is generated.
func (f Filter) WeightRange() (least, most int64) {
	if slices.Contains(f.Only, "positive") {
		least = 1
	}
	return least, cmp.Or(f.MaxWeight, usualMaxWeight)
}

// asks returns what any of the questions takes beyond the edges.
func (p *Plan) asks() (input question.Input) {
	for _, q := range p.asked {
		input.Weighted = input.Weighted || q.Input.Weighted
		input.Terminals = input.Terminals || q.Input.Terminals
	}
	return input
}

// AddNetwork gives case i the weights and terminals that the questions take, unless it
// has weights of its own that will do. Its edges stay as they are, so other questions see no change.
func (p *Plan) AddNetwork(c Case, i int64) (_ Case, err error) {
	const oneInFew = 4 // of the cases for built-in solvers has each extreme
	asks := p.asks()
	least, most := p.filter.WeightRange()
	unbounded := p.Builtin && p.filter.MaxWeight == 0
	isOutside := func(weight int64) bool { return weight < least || weight > most && !unbounded }
	hasOwn := c.Graph.Weights() != nil && !slices.ContainsFunc(c.Graph.Weights(), isOutside)
	if asks == (question.Input{}) || hasOwn {
		return c, nil
	}
	r := p.random(^i)
	if asks.Weighted {
		weights := randomWeights(r, c.Graph.NumEdges(), least, most, unbounded && r.IntN(oneInFew) == 0)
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

// randomWeights returns m weights from least to most, all drawn in one of the ways that
// break code. With extremes, half are infinite or just below that.
func randomWeights(r *rand.Rand, m int, least, most int64, extremes bool) []int64 {
	spread := func() int64 { return 1 + r.Int64N(most)>>r.IntN(bits.Len64(uint64(most))) }
	common := spread()
	ways := []func() int64{
		func() int64 { return r.Int64N(3) },                  // zeros
		func() int64 { return 1 + r.Int64N(3) },              // ties
		func() int64 { return common },                       // nothing but ties
		func() int64 { return 1 + r.Int64N(100) },            // ordinary ones
		func() int64 { return most - r.Int64N(most-most/4) }, // a few add up to more than 2^31 and 2^32
		func() int64 { return most - r.Int64N(3) },           // they differ only in bits that a float lacks
		spread, // each number of bits is as likely as the next
	}
	draw, weights := ways[r.IntN(len(ways))], make([]int64, m)
	for e := range weights {
		weights[e] = min(max(draw(), least), most)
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
