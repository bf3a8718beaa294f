package check

import (
	"math/bits"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// Weights are added in 128 bits, where nothing overflows. A graph has fewer than 2^29
// edges, so its finite weights add up to less than 2^92. No edge carries more than
// that sum and one, so all edges together carry less than 2^121.

var zero cert.Amount

func plus(a, b cert.Amount) cert.Amount {
	low, carry := bits.Add64(a.Lo, b.Lo, 0)
	return cert.Amount{Hi: a.Hi + b.Hi + carry, Lo: low}
}

// minus returns a - b, modulo 2^128.
func minus(a, b cert.Amount) cert.Amount {
	low, borrow := bits.Sub64(a.Lo, b.Lo, 0)
	return cert.Amount{Hi: a.Hi - b.Hi - borrow, Lo: low}
}

// less reports whether a - b has to borrow.
func less(a, b cert.Amount) bool {
	_, borrow := bits.Sub64(a.Lo, b.Lo, 0)
	_, borrow = bits.Sub64(a.Hi, b.Hi, borrow)
	return borrow != 0
}

// capacities tells how much each edge of a graph may carry.
type capacities struct {
	weights []int64 // nil if each is 1
	// infinite stands in for an infinite weight. It is one more than all finite weights
	// together, so a cut has less capacity exactly if it is finite.
	infinite cert.Amount
}

func capacitiesOf(g *graph.Graph) capacities {
	c := capacities{weights: g.Weights(), infinite: cert.Amount{Lo: 1}}
	for e := range int32(g.NumEdges()) {
		if !c.isInfinite(e) {
			c.infinite = plus(c.infinite, c.of(e))
		}
	}
	return c
}

func (c *capacities) isInfinite(e int32) bool {
	return c.weights != nil && c.weights[e] == graph.Infinite
}

func (c *capacities) of(e int32) cert.Amount {
	switch {
	case c.weights == nil:
		return cert.Amount{Lo: 1}
	case c.isInfinite(e):
		return c.infinite
	}
	return cert.Amount{Lo: uint64(c.weights[e])}
}
