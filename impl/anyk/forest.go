package anyk

import "github.com/tricert/tricert/internal/base/mem"

// A forest is the parts into which a graph has been split, each with one root.
// What no root is connected to stays in part 0.
type forest struct {
	roots []int32 // the first of each connected part of the graph
	cuts  rowList
	part  []int32 // by vertex, and then by hub
	parts int32
}

func (w *network) newForest(k int32) *forest {
	w.steps += int64(w.n)
	return &forest{cuts: w.newRows(k, 1), part: roomy[int32](w, int(w.n))}
}

func (f *forest) addPart() int32 {
	f.parts++
	return f.parts - 1
}

// addHubs joins the part that was just split off to the one that it was in.
func (f *forest) addHubs(part, old int32) { f.part = append(f.part, part, old) }

// newestPart returns the vertices of the last part, or nil if it is the first.
func (w *network) newestPart(f *forest) (vertices []int32) {
	w.steps += int64(w.n)
	for v, part := range f.part[:w.n] {
		if part > 0 && part == f.parts-1 {
			vertices = append(vertices, int32(v))
		}
	}
	return vertices
}

// putParentsFirst renumbers the parts so that each has at most one neighbour
// with a smaller number. It plucks leaves, and gives each the greatest number
// left.
func (w *network) putParentsFirst(f *forest) {
	hubs := f.part[w.n:]
	if len(hubs) == 0 {
		return
	}
	// The exclusive or of the neighbours of a leaf is its one neighbour.
	nodes := mem.TakeZeroed[struct{ degree, neighbours, number int32 }](w.pool, int(f.parts))
	for i, part := range hubs {
		nodes[part].degree++
		nodes[part].neighbours ^= hubs[i^1]
	}
	next := f.parts
	for p := range f.parts {
		for leaf := &nodes[p]; leaf.degree == 0 || leaf.degree == 1; leaf = &nodes[p] {
			w.steps++
			if next--; leaf.degree == 1 {
				parent := &nodes[leaf.neighbours]
				parent.degree, parent.neighbours, p = parent.degree-1, parent.neighbours^p, leaf.neighbours
			}
			leaf.degree, leaf.number = none, next
		}
	}
	for v, part := range f.part {
		f.part[v] = nodes[part].number
	}
	w.steps += int64(len(hubs) + len(nodes) + len(f.part))
}
