package anyk

import "github.com/tricert/tricert/internal/base/mem"

// A forest is the parts into which a graph has been split. The two hubs of each split
// are an edge of the forest, between their parts. A connected component that has only
// light vertices has no root, and stays in part 0.
type forest struct {
	roots []int32 // the roots without a row: at most one in each connected component
	cuts  rowList // by split: the darts of its cut
	part  []int32 // by vertex, and then by hub
	parts int32   // their number
}

func (w *network) newForest(k int32) *forest {
	w.steps += int64(w.n)
	return &forest{cuts: w.newRows(k, 1), part: growable[int32](w, int(w.n))}
}

// addPart returns the number of a new part.
func (f *forest) addPart() int32 {
	f.parts++
	return f.parts - 1
}

// addHubs joins the part that was just split off to the one that it was in.
func (f *forest) addHubs(newPart, oldPart int32) { f.part = append(f.part, newPart, oldPart) }

// lastPart returns the vertices of the part that was added last. After [network.ears]
// that is a leaf of the forest, so fewer than k edges leave it.
func (w *network) lastPart(f *forest) (vertices []int32) {
	w.steps += int64(w.n)
	for v, part := range f.part[:w.n] {
		if part == f.parts-1 {
			vertices = append(vertices, int32(v))
		}
	}
	return vertices
}

// putParentsFirst renumbers the parts so that each has at most one neighbour with a
// smaller number, which is how the checker sees that they form a forest. The order in
// which they were made will not do, since a split moves old hubs into its new part. So
// leaves are removed one by one, and each gets the greatest number left.
func (w *network) putParentsFirst(f *forest) {
	hubs := f.part[w.n:] // hubs 2i and 2i+1 are a pair
	if len(hubs) == 0 {
		return
	}
	type node struct {
		degree     int32 // none once it is removed
		neighbours int32 // their exclusive or, which for a leaf is its one neighbour
		number     int32
	}
	nodes := mem.TakeZeroed[node](w.pool, int(f.parts))
	for i, part := range hubs {
		nodes[part].degree++
		nodes[part].neighbours ^= hubs[i^1]
	}
	next := f.parts
	for p := range f.parts {
		// Removing a leaf may make its parent one, which is then removed at once.
		for nodes[p].degree == 0 || nodes[p].degree == 1 {
			w.steps++
			leaf := &nodes[p]
			next--
			leaf.number = next
			if leaf.degree == 1 {
				parent := leaf.neighbours
				nodes[parent].degree--
				nodes[parent].neighbours ^= p
				p = parent
			}
			leaf.degree = none
		}
	}
	for v, part := range f.part {
		f.part[v] = nodes[part].number
	}
	w.steps += int64(len(hubs) + len(nodes) + len(f.part))
}
