package anyk

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// earLimit is the greatest k that ears can handle.
const earLimit = 2

// ears finds the rows and the parts for k of 1 or 2 in linear time, from a
// depth-first search tree. The first root is the first vertex that can be one,
// and a part comes after its parent. The rows are written without a flow.
//
// For k = 1, the row of a vertex is the edge to its parent. For k = 2, take the
// vertices in preorder. Each back edge from a done vertex to one that is not starts an
// ear, which goes on up the tree to a done vertex. A vertex that no ear has reached when
// its turn comes is joined to its parent by a bridge.
func (w *network) ears(k int32, f *forest) {
	w.link()
	w.reset(k)
	toParent := w.exit // by vertex; there are no exits here, so their memory is free
	preorder := mem.TakeEmpty[int32](w.pool, int(w.n))
	for root := range w.n {
		w.steps++
		if w.state[root] != 0 || w.arcCount(root) < k {
			continue
		}
		preorder = w.depthFirst(root, toParent, preorder)
		f.roots = append(f.roots, root)
		f.part[root] = f.addPart()
		for _, v := range preorder {
			w.steps++
			if v != root {
				w.attach(v, toParent[v], k, f)
			}
			w.state[v] = done
			if k == 1 {
				continue
			}
			for _, a := range w.arcsOf(v) {
				w.steps++
				if !w.isDone(a.head) && toParent[a.head].dart != a.dart.Reverse() { // a back edge
					w.addEar(a, toParent)
				}
			}
		}
	}
}

// depthFirst searches from root. It sets the arc to the parent of each other vertex
// that it reaches, and returns all of them in preorder, in the memory that it is given.
func (w *network) depthFirst(root int32, toParent []arc, preorder []int32) []int32 {
	preorder = append(preorder[:0], root)
	// The memory of the queue serves as the stack. In place of a parent, an entry holds
	// the index of the next arc of its vertex.
	stack := w.queue[:0]
	stack = append(stack, visit{arc{head: root}, w.first[root]})
	w.state[root] = seen
	for len(stack) > 0 {
		w.steps++
		top := &stack[len(stack)-1]
		v, nextArc := top.head, &top.parent
		if *nextArc == w.first[v+1] {
			stack = stack[:len(stack)-1]
			continue
		}
		a := w.arcs[*nextArc]
		*nextArc++
		if w.state[a.head] == 0 {
			w.state[a.head] = seen
			toParent[a.head] = arc{v, a.dart.Reverse()}
			preorder = append(preorder, a.head)
			stack = append(stack, visit{a, w.first[a.head]})
		}
	}
	return preorder
}

// attach gives v its part. If v still needs a row, that is the edge to its parent. For
// k = 2 this is one path too few, so the edge is a bridge and the graph is split there.
func (w *network) attach(v int32, toParent arc, k int32, f *forest) {
	parentPart := f.part[toParent.head]
	f.part[v] = parentPart
	if w.isDone(v) || w.arcCount(v) < k {
		return
	}
	w.rows.add(toParent.dart)
	w.rows.closeRow()
	if k == 2 {
		f.part[v] = f.addPart()
		f.addHubs(f.part[v], parentPart)
		f.cuts.add(toParent.dart)
		f.cuts.closeRow()
	}
}

// addEar makes rows for the ear that starts with a. Its first vertex sends one path to
// each end of the ear. That saturates the edge into each later vertex. So a later vertex can
// send both of its paths back along that edge: one cancels the flow, and one reverses it.
func (w *network) addEar(a arc, toParent []arc) {
	w.rows.add(a.dart.Reverse())
	for v := a.head; !w.isDone(v); v = toParent[v].head {
		w.steps++
		w.rows.add(toParent[v].dart)
	}
	var back graph.Dart // from v to the vertex before it on the ear
	for v := a.head; !w.isDone(v); v = toParent[v].head {
		w.steps++
		if v != a.head {
			w.rows.add(back)
			w.rows.add(back)
		}
		w.rows.closeRow()
		w.state[v] = done
		back = toParent[v].dart.Reverse()
	}
}
