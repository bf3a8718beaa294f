package weighted

import (
	"errors"
	"math"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A growth makes one vertex after another a source, and keeps the best cut that it meets.
type growth struct {
	*workspace
	progress func(done, total int)

	// What lasts from pass to pass is in the numbers of the graph.
	bound      amount  // the weight of the best cut; infinite if there is none yet
	best       []int32 // the vertices on one side of it
	bestIsSide bool    // its arcs leave them, and do not enter them
	root       int32
	sinks      []int32      // one for each row of the proof
	rowDarts   []graph.Dart // of all rows
	rowEnds    []int32      // in rowDarts

	// The rest belongs to one pass.
	given    *adjacency
	net      *network
	gatherer *gatherer
	pushedOn []int32 // by vertex: see closeRow
}

// reportEvery is the number of steps between two reports of progress.
const reportEvery = 1 << 20

// pass gives each vertex but the root its turn as the sink. It ends early at a cut of
// weight 0, which needs no proof.
func (g *growth) pass(input *graph.Graph, reversed bool) {
	g.given = newAdjacency(g.workspace, input, reversed)
	rows := input.NumVertices() - 1
	if input.Directed() {
		rows *= 2
	}
	if !reversed {
		g.trySingleVertices()
		g.root = g.given.busiest() // it would be the costliest sink
		g.sinks, g.rowEnds = mem.Make[int32](rows)[:0], mem.Make[int32](rows)[:0]
	}
	if g.bound.isZero() {
		return
	}
	sources, excess := g.given.freeTurns(g.root, g.bound)
	for _, v := range sources[1:] {
		g.sinks, g.rowEnds = append(g.sinks, v), append(g.rowEnds, int32(len(g.rowDarts)))
	}
	if len(sources) == input.NumVertices() {
		return
	}

	w := newNetwork(g.given, nil, sources)
	order := newOrder(w)
	for v, old := range w.original {
		w.setExcess(int32(v), excess[old].get())
		if w.state[v].hasExcess {
			order.offer(int32(v), g.bound)
		}
	}
	mem.Give(&g.pool, excess)
	w.recording, w.pushes = true, g.rowDarts
	g.net, g.gatherer = w, gathererForTurns(w)
	g.pushedOn = mem.TakeZeroed[int32](&g.pool, int(w.n))

	reported := g.steps
	for turn := int32(0); turn < w.n && !g.bound.isZero(); turn++ {
		sink, boundBefore := order.next(g.bound), g.bound
		searchSteps := g.takeTurn(sink)
		order.charge(searchSteps, g.bound != boundBefore)
		g.closeRow(sink)
		w.makeSource(sink)
		order.offerNeighbours(sink, g.bound)
		if g.progress != nil && g.steps-reported >= reportEvery {
			reported = g.steps
			g.progress(len(g.sinks), rows)
		}
	}
}

// trySingleVertices starts with the best cut around one vertex. Often there is no better one,
// and the lower the bound, the less each sink has to gather.
func (g *growth) trySingleVertices() {
	a := g.given
	g.bound = a.infinite
	for v := range int32(a.g.NumVertices()) {
		var entering, leaving amount
		list := a.into(v)
		for i := range list {
			entering = entering.plus(a.inwards(&list[i]))
			leaving = leaving.plus(a.outwards(&list[i]))
		}
		if least := lesser(entering, leaving); least.less(g.bound) {
			g.bound, g.best, g.bestIsSide = least, append(g.best[:0], v), least == leaving
		}
	}
	g.steps += int64(len(a.first) + len(a.entering))
}

// takeTurn brings the excess of the sink up to the bound, or else finds a better cut, and lowers
// the bound to that excess. The rows so far stay valid, since no push depends on the bound. It
// returns the steps that it spent beyond the neighbours of the sink.
func (g *growth) takeTurn(sink int32) (searchSteps int64) {
	w := g.net
	excess := &w.excess[sink]
	for p, end := w.span(sink); p < end && excess.get().less(g.bound); p++ {
		g.steps++
		w.push(p)
	}
	if !excess.get().less(g.bound) {
		return 0
	}
	start := g.steps
	if !g.gatherer.gather(g.bound, sink) {
		g.bound, g.best, g.bestIsSide = excess.get(), g.gatherer.reached(), g.given.reversed
	}
	return g.steps - start
}

// closeRow makes the pushes of this turn a row of the proof. It drops those into the sink, since
// the checker makes them by itself at the end of the row. But it keeps one whose tail pushes on
// to another vertex later, as that push would otherwise move more in the checker.
func (g *growth) closeRow(sink int32) {
	w := g.net
	g.sinks = append(g.sinks, w.original[sink])
	thisRow, start := int32(len(g.sinks)), len(g.rowDarts)
	row := w.pushes[start:]
	first, end := w.span(sink)
	kept := len(row) // the darts that stay gather at the end of the row
	for _, p := range slices.Backward(row) {
		tail := w.arcs[p].tail
		if int32(p) < first || int32(p) >= end {
			g.pushedOn[tail] = thisRow
		}
		if g.pushedOn[tail] == thisRow {
			kept--
			row[kept] = w.darts[p]
		}
	}
	w.pushes = append(w.pushes[:start], row[kept:]...)
	g.rowDarts, g.rowEnds = w.pushes, append(g.rowEnds, int32(len(w.pushes)))
	g.steps += int64(len(row))
}

// certificate returns the best cut with its proof.
func (g *growth) certificate() (c *cert.WeightedCut, err error) {
	c = new(cert.WeightedCut)
	if a := g.given; g.bound != a.infinite {
		isSide := g.bestIsSide
		if !a.directed {
			isSide = 2*len(g.best) <= a.g.NumVertices()
		}
		c.Value = cert.Amount(g.bound)
		c.Edges, c.Side = a.cut(g.best, isSide)
	}
	if g.bound.isZero() {
		return c, nil
	}
	if len(g.rowDarts) > math.MaxInt32 {
		return nil, errors.New("the proof has more pushes than a certificate can hold")
	}
	c.Root, c.Order = g.root, g.sinks
	c.Pushes, err = cert.NewPaths(g.rowDarts, g.rowEnds)
	return c, err
}
