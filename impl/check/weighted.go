package check

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// weighCut checks that edges are those that leave side, and that they have the finite
// weight value. It returns the bound that no cut may be below: value, or, for the claim
// that no cut is finite, the infinite capacity. It leaves a side marked in k.inSide.
func (k *Checker) weighCut(g *graph.Graph, capacity capacities, value cert.Amount, edges, side []int32) (cert.Amount, error) {
	if len(side) == 0 && len(edges) == 0 && value == zero {
		return capacity.infinite, nil
	}
	if err := k.markSide(g, side); err != nil {
		return zero, err
	}
	if err := k.leavingEdges(g, edges); err != nil {
		return zero, err
	}
	var weight cert.Amount
	for _, e := range edges {
		if capacity.isInfinite(e) {
			return zero, fmt.Errorf("the cut has edge %d, whose weight is infinite", e)
		}
		weight = plus(weight, capacity.of(e))
	}
	if weight != value {
		return zero, fmt.Errorf("the value is %v, but the cut weighs %v", value, weight)
	}
	return value, nil
}

// weightedCut checks that the edges of c are a cut, and that none weighs less.
func (k *Checker) weightedCut(g *graph.Graph, c *cert.WeightedCut) error {
	capacity := capacitiesOf(g)
	bound, err := k.weighCut(g, capacity, c.Value, c.Edges, c.Side)
	if err != nil {
		return err
	}

	// A pass bounds the weight that leaves each side with the root. In a directed graph
	// the other sides need a pass of their own, on the reversed arcs.
	passes, perPass := 1, g.NumVertices()-1
	switch {
	case bound == zero || g.NumVertices() < 2:
		passes = 0
	case g.Directed():
		passes = 2
	}
	if rows := passes * perPass; len(c.Order) != rows || c.Pushes.Len() != rows {
		return fmt.Errorf("there are %d vertices in the order and %d rows of pushes, but the proof needs %d of each",
			len(c.Order), c.Pushes.Len(), rows)
	}
	for pass := range passes {
		start := pass * perPass
		order := c.Order[start : start+perPass]
		if err := k.preflow.reset(g, capacity, c.Root, order, pass == 1); err != nil {
			return err
		}
		k.preflow.finishTurn() // the root's
		for i, v := range order {
			if err := k.preflow.gather(c.Pushes.At(start+i), bound); err != nil {
				return fmt.Errorf("row %d, for vertex %d: %w", start+i, v, err)
			}
			k.preflow.finishTurn()
		}
	}
	return nil
}
