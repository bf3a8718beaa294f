package check

import (
	"errors"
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
	if passes == 0 {
		return nil
	}

	p := &k.preflow
	p.tails, p.adjacency = g.Ends(), graph.NewAdjacency(g)
	for pass := range passes {
		p.reset(g, capacity, pass == 1)
		if err := p.admit(c.Root, nil, zero); err != nil {
			return fmt.Errorf("the root: %w", err)
		}
		for i := pass * perPass; i < (pass+1)*perPass; i++ {
			if err := p.admit(c.Order[i], c.Pushes.At(i), bound); err != nil {
				return fmt.Errorf("row %d: %w", i, err)
			}
		}
	}
	return nil
}

// A preflow is sent by the vertices that are done: into any other vertex, at least as
// much flows as out of it, and the difference is its excess. So the excess of a set
// with no vertex that is done has all come in through the cut around it, and the first
// of the set to gather an excess of k shows that this cut weighs k or more.
type preflow struct {
	tails     []int32 // by dart
	adjacency *graph.Adjacency
	residual  []cert.Amount // by dart: how much more it may carry
	excess    []cert.Amount // by vertex; it means nothing once the vertex is done
	done      []bool
}

// reset makes p the preflow that carries nothing, with no vertex done.
func (p *preflow) reset(g *graph.Graph, capacity capacities, reversed bool) {
	p.residual = zeroed(p.residual, len(p.tails))
	p.excess = zeroed(p.excess, g.NumVertices())
	p.done = zeroed(p.done, g.NumVertices())
	forwards, backwards := !reversed, reversed || !g.Directed()
	for e := range int32(g.NumEdges()) {
		if forwards {
			p.residual[2*e] = capacity.of(e)
		}
		if backwards {
			p.residual[2*e+1] = capacity.of(e)
		}
	}
}

var errDone = errors.New("its vertex is done already")

// admit pushes the darts of row and then those that enter v. If that gives v an excess
// of bound or more, v is done, and sends all that it can to its neighbours.
func (p *preflow) admit(v int32, row []graph.Dart, bound cert.Amount) error {
	if uint(v) >= uint(len(p.done)) {
		return fmt.Errorf("there is no vertex %d", v)
	}
	if p.done[v] {
		return errDone
	}
	for _, d := range row {
		if uint(d) >= uint(len(p.tails)) {
			return fmt.Errorf("there is no dart %d", d)
		}
		p.push(d)
	}
	for _, d := range p.adjacency.Darts(v) {
		p.push(d.Reverse())
	}
	if less(p.excess[v], bound) {
		return fmt.Errorf("vertex %d gathers an excess of %v, less than %v", v, p.excess[v], bound)
	}
	p.done[v] = true
	for _, d := range p.adjacency.Darts(v) {
		p.push(d)
	}
	return nil
}

// push moves as much along d as its residual capacity allows, and the excess of its
// tail unless that is done.
func (p *preflow) push(d graph.Dart) {
	tail, head := p.tails[d], p.tails[d^1]
	amount := p.residual[d]
	if !p.done[tail] && less(p.excess[tail], amount) {
		amount = p.excess[tail]
	}
	p.residual[d] = minus(p.residual[d], amount)
	p.residual[d^1] = plus(p.residual[d^1], amount)
	p.excess[tail] = minus(p.excess[tail], amount)
	p.excess[head] = plus(p.excess[head], amount)
}
