package spqr

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// An output collects the nodes of a certificate as they are made, children first.
type output struct {
	realDarts int
	kinds     []cert.NodeKind
	firstRow  []int32 // by node, and one more for the node that is being written
	firstDart []int32 // by row, likewise
	darts     []graph.Dart
	virtual   []int32
}

// newOutput makes room for the most that a graph of m edges can need, of which
// so many are not spare: there are fewer virtual edges than those.
func newOutput(pool *mem.Pool, m, edges int) output {
	return output{
		realDarts: 2 * m,
		darts:     mem.TakeEmpty[graph.Dart](pool, 3*edges),
		virtual:   mem.TakeEmpty[int32](pool, 2*edges),
		firstDart: append(mem.TakeEmpty[int32](pool, 2*edges+1), 0),
		firstRow:  append(mem.TakeEmpty[int32](pool, edges+1), 0),
		kinds:     mem.TakeEmpty[cert.NodeKind](pool, edges),
	}
}

func (o *output) add(d graph.Dart) { o.darts = append(o.darts, d) }

func (o *output) endRow() { o.firstDart = append(o.firstDart, int32(len(o.darts))) }

func (o *output) endNode(kind cert.NodeKind) {
	o.kinds = append(o.kinds, kind)
	o.firstRow = append(o.firstRow, int32(len(o.firstDart)-1))
}

func (o *output) skeleton(node int) []graph.Dart {
	return o.darts[o.firstDart[o.firstRow[node]]:o.firstDart[o.firstRow[node+1]]]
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
func (o *output) endBlock(rest, edge graph.Dart) (steps int64) {
	if int(rest) < o.realDarts {
		o.trivial(rest, edge)
		return 0
	}
	o.virtual = o.virtual[:len(o.virtual)-2]
	darts := o.skeleton(len(o.kinds) - 1)
	i := slices.IndexFunc(darts, func(d graph.Dart) bool { steps++; return d.Edge() == rest.Edge() })
	if darts[i] != rest {
		edge = edge.Reverse()
	}
	darts[i] = edge
	return steps
}

// A result is a certificate, in buffers that last from call to call.
type result struct {
	kinds         []cert.NodeKind
	rows, virtual []int32
	paths         chain.Sequence
}

// certificate lists the nodes of the output, parents first, and ends each R
// node with its spare edges.
func (s *Solver) certificate(spares spareEdges) *cert.SPQR {
	o, r := &s.out, &s.result
	s.pool.Trim()
	r.kinds, r.rows = mem.Exactly(r.kinds, len(o.kinds)), mem.Exactly(r.rows, len(o.kinds))
	r.virtual = mem.Exactly(r.virtual, len(o.virtual))
	r.paths.Reset(len(o.darts)+len(spares.darts), len(o.firstDart)-1+len(spares.darts))

	copy(r.virtual, o.virtual)
	for i := range o.kinds {
		node := len(o.kinds) - 1 - i
		starts := o.firstDart[o.firstRow[node] : o.firstRow[node+1]+1]
		r.paths.AddAll(o.darts, starts)
		extra := spares.of(node)
		for _, d := range extra {
			r.paths.Add(d)
		}
		r.kinds[i], r.rows[i] = o.kinds[node], int32(len(starts)-1+len(extra))
	}
	paths := r.paths.Paths()
	s.steps += int64(len(r.kinds) + paths.Len() + len(paths.Darts())) // each was copied once
	return &cert.SPQR{Kinds: r.kinds, Rows: r.rows, Virtual: r.virtual, Paths: paths}
}
