package check

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// A preflow follows one pass of a [cert.WeightedCut], in which each vertex has a turn and
// is done after it. Into a vertex that is not done, at least as much flows as out of it,
// and the difference is its excess. So the excess of a set in which none is done has all
// come in through the cut around it, and the first of the set to gather an excess of k
// shows that this cut weighs k or more.
//
// A vertex goes by the number of its turn, and the edges are sorted by their earlier end.
// Those of the present turn are then the ones between its vertex and any that is not done.
type preflow struct {
	turn   int32        // the vertices before it are done
	edges  []flowEdge   // those of turn t are from first[t] to first[t+1]
	first  []int32      // by turn
	place  []graph.Dart // by edge of the graph: its even dart, as a dart of edges
	turnOf []int32      // by vertex of the graph
	excess []cert.Amount
}

// A flowEdge has two darts: dart 0 leaves its earlier end, and dart 1 its later one.
type flowEdge struct {
	tail     [2]int32
	residual [2]cert.Amount // how much more each may carry
}

// reset checks that the root and the order list each vertex once, given that they are as
// many, and makes p the preflow that carries nothing.
func (p *preflow) reset(g *graph.Graph, capacity capacities, root int32, order []int32, reversed bool) error {
	n, ends := g.NumVertices(), g.Ends()
	p.turn, p.turnOf, p.excess = 0, zeroed(p.turnOf, n), zeroed(p.excess, n)
	if uint(root) >= uint(n) {
		return fmt.Errorf("the root %d is no vertex", root)
	}
	for i, v := range order {
		if uint(v) >= uint(n) {
			return fmt.Errorf("the order lists vertex %d, which does not exist", v)
		}
		if v == root || p.turnOf[v] != 0 {
			return fmt.Errorf("vertex %d has two turns in one pass", v)
		}
		p.turnOf[v] = int32(i + 1)
	}

	// A counting sort: each first starts at the end of its edges, and moves down.
	p.first = zeroed(p.first, n+1)
	for d := 0; d < len(ends); d += 2 {
		p.first[min(p.turnOf[ends[d]], p.turnOf[ends[d+1]])]++
	}
	for t := range n {
		p.first[t+1] += p.first[t]
	}
	p.place = zeroed(p.place, g.NumEdges())
	for e := range p.place {
		u, v := p.turnOf[ends[2*e]], p.turnOf[ends[2*e+1]]
		p.first[min(u, v)]--
		p.place[e] = graph.Dart(2 * p.first[min(u, v)])
		if u > v {
			p.place[e]++
		}
	}

	p.edges = zeroed(p.edges, g.NumEdges())
	forwards, backwards := !reversed, reversed || !g.Directed()
	for e, d := range p.place {
		edge, even := &p.edges[d>>1], d&1
		edge.tail[even], edge.tail[1-even] = p.turnOf[ends[2*e]], p.turnOf[ends[2*e+1]]
		if forwards {
			edge.residual[even] = capacity.of(int32(e))
		}
		if backwards {
			edge.residual[1-even] = capacity.of(int32(e))
		}
	}
	return nil
}

// gather pushes the darts of row, and then those that enter the vertex whose turn it is.
// That must give it an excess of bound or more.
func (p *preflow) gather(row []graph.Dart, bound cert.Amount) error {
	for _, d := range row {
		if uint(d) >= 2*uint(len(p.place)) {
			return fmt.Errorf("there is no dart %d", d)
		}
		sorted := p.place[d>>1] ^ d&1
		edge := &p.edges[sorted>>1]
		if edge.tail[0] < p.turn {
			return fmt.Errorf("dart %d has an end that is done", d)
		}
		p.push(edge, sorted&1)
	}
	for e := p.first[p.turn]; e < p.first[p.turn+1]; e++ {
		p.push(&p.edges[e], 1)
	}
	if less(p.excess[p.turn], bound) {
		return fmt.Errorf("it gathers an excess of %v, less than %v", p.excess[p.turn], bound)
	}
	return nil
}

// push moves as much along dart d of the edge as its residual capacity and the excess of
// its tail allow.
func (p *preflow) push(edge *flowEdge, d graph.Dart) {
	tail, head := edge.tail[d], edge.tail[1-d]
	amount := edge.residual[d]
	if less(p.excess[tail], amount) {
		amount = p.excess[tail]
	}
	edge.residual[d] = minus(edge.residual[d], amount)
	edge.residual[1-d] = plus(edge.residual[1-d], amount)
	p.excess[tail] = minus(p.excess[tail], amount)
	p.excess[head] = plus(p.excess[head], amount)
}

// finishTurn makes the vertex whose turn it is done, and fills the darts that leave it.
// Its edges and its excess are never looked at again.
func (p *preflow) finishTurn() {
	for e := p.first[p.turn]; e < p.first[p.turn+1]; e++ {
		head := p.edges[e].tail[1]
		p.excess[head] = plus(p.excess[head], p.edges[e].residual[0])
	}
	p.turn++
}
