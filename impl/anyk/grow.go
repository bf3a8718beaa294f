package anyk

import (
	"github.com/tricert/tricert/impl/cert"
)

// A goal says which cut of fewer than k edges is wanted.
type goal int

const (
	firstCut   goal = iota // any, so the first that is found
	minimumCut             // one with the fewest edges
)

// grow looks for a cut of fewer than k edges in a graph whose degrees are k or
// more. It returns the side of one, or else nil and the rows that prove that there
// is none. A minimum cut comes with rows too, unless it has no edge. The results mean
// nothing if w.tooLarge is set afterwards.
func (w *network) grow(k int32, wanted goal) (side []int32, rows cert.Paths) {
	const root = 0 // the certificate has no field for the root; renumber keeps vertex 0
	names := w.renumber()
	w.link()
	w.reset(k)
	o := w.newOrder(k, names.degree)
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
		if !w.hasRoom() {
			return nil, cert.Paths{}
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
