package anyk

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// grow looks for a cut of fewer than k edges in a graph whose degrees are k or
// more. It returns the side of one, or else the rows that prove that there is
// none. If least is set and k is above earLimit, the cut is a minimum one, and
// comes with the rows that prove it.
func (w *network) grow(k int32, least bool) (side []int32, rows cert.Paths) {
	if k <= earLimit {
		f := w.newForest(k)
		w.ears(k, f)
		if side = w.newestPart(f); side != nil {
			return side, rows
		}
		return nil, numbering{}.paths(w, w.rows)
	}
	names := w.renumber()
	w.link(false)
	w.clear(k)
	o := w.newOrder(k)
	o.choose(0)
	w.settle(0)
	o.follow(0)
	for v := o.next(); v != none; v = o.next() {
		if paths := w.send(v, k); paths < k {
			// The rows so far have more paths than they need for the new k.
			if k, side = paths, names.vertices(w, w.stranded()); k == 0 || !least {
				return side, rows
			}
		}
		w.keep(v)
		o.follow(v)
	}
	return side, names.paths(w, w.rows)
}

// cut returns the edges of g that leave side, and the smaller side of their cut.
func (w *network) cut(g *graph.Graph, side []int32) (edges, smaller []int32) {
	inSide, ends := mem.TakeZeroed[bool](w.pool, int(w.n)), g.Ends()
	for _, v := range side {
		inSide[v] = true
	}
	for d := 0; d+1 < len(ends); d += 2 {
		if inSide[ends[d]] != inSide[ends[d+1]] {
			edges = append(edges, int32(d/2))
		}
	}
	isSmaller := 2*len(side) <= len(inSide)
	smaller = make([]int32, 0, min(len(side), len(inSide)-len(side)))
	for v, in := range inSide {
		if in == isSmaller {
			smaller = append(smaller, int32(v))
		}
	}
	w.steps += int64(len(side) + len(ends)/2 + len(inSide))
	return mem.Fit(edges), smaller
}

// A rowList is a [cert.Paths] in the making. Its last row is open.
type rowList struct {
	darts []graph.Dart
	ends  []int32
	start int // of the open row
}

// newRows returns a list with room for as many paths of the given length as rows
// can have: k for each vertex, and one for each arc.
func (w *network) newRows(k int32, length int) rowList {
	paths := int(min(int64(w.first[w.n]), int64(k)*int64(w.n)))
	return rowList{darts: mem.TakeEmpty[graph.Dart](w.pool, length*paths), ends: mem.TakeEmpty[int32](w.pool, int(w.n))}
}

func (r *rowList) add(d graph.Dart) { r.darts = append(r.darts, d) }

func (r *rowList) open() []graph.Dart { return r.darts[r.start:] }

func (r *rowList) discard() { r.darts = r.darts[:r.start] }

func (r *rowList) close() {
	r.start = len(r.darts)
	r.ends = append(r.ends, int32(r.start))
}
