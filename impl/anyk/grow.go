package anyk

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// A goal says which cut of fewer than k edges is wanted.
type goal int

const (
	firstCut goal = iota
	minimumCut
)

// grow looks for a cut of fewer than k edges in a graph whose degrees are k or
// more. It returns the side of one, or else nil and the rows that prove that there
// is none. A minimum cut comes with rows too, unless it has no edge.
func (w *network) grow(k int32, wanted goal) (side []int32, rows cert.Paths) {
	const root = 0 // the certificate does not name it
	names := w.renumber()
	w.link()
	w.reset(k)
	o := w.newOrder(k)
	o.claim(root)
	w.markDone(root)
	o.offerNeighbours(root)
	for v := o.next(); v != none; v = o.next() {
		if paths := w.send(v, k); paths < k {
			side = names.vertices(w, w.sourceSide())
			if paths == 0 || wanted == firstCut {
				return side, cert.Paths{}
			}
			// The rows so far stay valid: they have more paths than the new k needs.
			k = paths
		}
		w.keepRow(v)
		o.offerNeighbours(v)
	}
	return side, names.paths(w, w.rows)
}

// growByEars is [network.grow] for a k up to earLimit, and for the first cut.
func (w *network) growByEars(k int32) (side []int32, rows cert.Paths) {
	f := w.newForest(k)
	w.ears(k, f)
	if f.parts > 1 {
		return w.lastPart(f), cert.Paths{}
	}
	return nil, numbering{}.paths(w, w.rows)
}

// cut returns the edges of g that leave side, and the smaller side of their cut.
func (w *network) cut(g *graph.Graph, side []int32) (edges, smaller []int32) {
	ends := g.Ends()
	inSide := mem.TakeZeroed[bool](w.pool, int(w.n))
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
