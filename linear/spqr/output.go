package spqr

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// An output collects the nodes of a certificate. They are made children first
// and listed parents first. So each node is turned round when it ends, and the
// whole list at the end, which turns each node back.
type output struct {
	realDarts int
	kinds     []cert.NodeKind
	rows      []int32 // by node
	lengths   []int32 // by row
	darts     []graph.Dart
	virtual   []int32

	rowStart, nodeStart int // in darts
	firstRow            int // of the current node
	lastNodeStart       int // in darts
	steps               int64
}

// reset makes room for the most that a graph can need: with m edges there are
// fewer than m virtual ones. Pages that stay unused are never touched.
func (o *output) reset(g *graph.Graph) {
	m := g.NumEdges()
	*o = output{
		realDarts: 2 * m,
		kinds:     mem.Resize(o.kinds, m)[:0],
		rows:      mem.Resize(o.rows, m)[:0],
		lengths:   mem.Resize(o.lengths, 2*m)[:0],
		darts:     mem.Resize(o.darts, 3*m)[:0],
		virtual:   mem.Resize(o.virtual, 2*m)[:0],
	}
}

func (o *output) add(d graph.Dart) {
	o.darts = append(o.darts, d)
	o.steps++
}

func (o *output) endRow() {
	o.lengths = append(o.lengths, int32(len(o.darts)-o.rowStart))
	o.rowStart = len(o.darts)
}

func (o *output) endNode(kind cert.NodeKind) {
	o.kinds = append(o.kinds, kind)
	o.rows = append(o.rows, int32(len(o.lengths)-o.firstRow))
	reverse(o, o.darts[o.nodeStart:])
	reverse(o, o.lengths[o.firstRow:])
	o.lastNodeStart, o.nodeStart, o.firstRow = o.nodeStart, len(o.darts), len(o.lengths)
}

func (o *output) newVirtual(tail, head int32) graph.Dart {
	o.virtual = append(o.virtual, tail, head)
	return graph.Dart(o.realDarts + len(o.virtual) - 2)
}

// trivial writes a Q node.
func (o *output) trivial(darts ...graph.Dart) {
	o.darts = append(o.darts, darts...)
	o.endRow()
	o.endNode(cert.Trivial)
}

// endBlock ends a block that has been reduced to two parallel darts: rest, and
// the real dart edge. If rest is virtual it is the newest one, made by the
// last node, and edge takes its place there.
func (o *output) endBlock(rest, edge graph.Dart) {
	if int(rest) < o.realDarts {
		o.trivial(rest, edge)
		return
	}
	o.virtual = o.virtual[:len(o.virtual)-2]
	o.steps += int64(len(o.darts[o.lastNodeStart:]))
	replace(o.darts[o.lastNodeStart:], rest, edge)
}

// replace puts the edge of dart to in the place of the edge of dart from.
func replace(darts []graph.Dart, from, to graph.Dart) {
	for i, d := range darts {
		if d.Edge() == from.Edge() {
			darts[i] = to ^ (d ^ from)
		}
	}
}

// certificate returns the nodes, parents first.
func (o *output) certificate() *cert.SPQR {
	reverse(o, o.kinds)
	reverse(o, o.rows)
	reverse(o, o.lengths)
	reverse(o, o.darts)
	o.steps += accumulate(o.lengths)
	o.kinds, o.rows, o.virtual = mem.Fit(o.kinds), mem.Fit(o.rows), mem.Fit(o.virtual)
	o.darts, o.lengths = mem.Fit(o.darts), mem.Fit(o.lengths)
	paths, _ := cert.NewPaths(o.darts, o.lengths) // the lengths add up
	return &cert.SPQR{Kinds: o.kinds, Rows: o.rows, Virtual: o.virtual, Paths: paths}
}

func reverse[T any](o *output, s []T) {
	slices.Reverse(s)
	o.steps += int64(len(s) / 2)
}
