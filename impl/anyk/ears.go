package anyk

import "github.com/tricert/tricert/impl/graph"

// earLimit is the greatest k that ears can handle.
const earLimit = 2

// ears finds the rows and the parts for k of 1 or 2 in linear time, from a
// depth-first search tree. The first root is the first vertex that can be one,
// and a part comes after its parent.
//
// One path is the edge to the parent. For two, take the vertices in preorder.
// Each other edge from a done vertex to one that is not starts an ear, which
// goes on up the tree to a done vertex. A vertex that no ear has reached when
// its turn comes hangs on a bridge.
func (w *network) ears(k int32, f *forest) {
	w.link(false)
	w.clear(k)
	up := w.exit // the arc to the parent is as good as an exit
	for root := range w.n {
		w.steps++
		if w.state[root] != 0 || w.degree(root) < k {
			continue
		}
		preorder := w.descend(root, up)
		f.roots, f.part[root] = append(f.roots, root), f.addPart()
		for _, v := range preorder {
			w.steps++
			if v != root {
				w.hang(v, up[v], k, f)
			}
			w.state[v] = done
			if k == 1 {
				continue
			}
			for _, a := range w.arcsOf(v) {
				w.steps++
				if w.state[a.head] != done && up[a.head].dart != a.dart.Reverse() {
					w.ear(a, up)
				}
			}
		}
	}
}

// descend searches depth first from root. It sets the arc up to the parent of
// each other vertex that it reaches, and returns all of them in preorder.
func (w *network) descend(root int32, up []arc) []int32 {
	// The queue serves as a stack of vertices, each with its next arc.
	preorder, stack := w.spare[:0], w.queue[:0]
	preorder, stack = append(preorder, root), append(stack, visit{arc{head: root}, w.first[root]})
	w.state[root] = seen
	for len(stack) > 0 {
		w.steps++
		top := &stack[len(stack)-1]
		if top.from == w.first[top.head+1] {
			stack = stack[:len(stack)-1]
			continue
		}
		a := w.arcs[top.from]
		top.from++
		if w.state[a.head] == 0 {
			w.state[a.head], up[a.head] = seen, arc{top.head, a.dart.Reverse()}
			preorder, stack = append(preorder, a.head), append(stack, visit{a, w.first[a.head]})
		}
	}
	return preorder
}

// hang gives v its part, and if it needs a row, the edge up to its parent.
func (w *network) hang(v int32, up arc, k int32, f *forest) {
	f.part[v] = f.part[up.head]
	if w.state[v] == done || w.degree(v) < k {
		return
	}
	w.rows.add(up.dart)
	w.rows.close()
	if k == 2 {
		f.part[v] = f.addPart()
		f.addHubs(f.part[v], f.part[up.head])
		f.cuts.add(up.dart)
		f.cuts.close()
	}
}

// ear makes rows for the ear that starts with a. Its first vertex sends a path
// to either end. Each later one then finds the edge before it full towards it,
// and can send both of its paths back along that.
func (w *network) ear(a arc, up []arc) {
	w.rows.add(a.dart.Reverse())
	for v := a.head; w.state[v] != done; v = up[v].head {
		w.steps++
		w.rows.add(up[v].dart)
	}
	var back graph.Dart
	for v := a.head; w.state[v] != done; v = up[v].head {
		w.steps++
		if v != a.head {
			w.rows.add(back)
			w.rows.add(back)
		}
		w.rows.close()
		w.state[v], back = done, up[v].dart.Reverse()
	}
}
