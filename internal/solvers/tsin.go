package solvers

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

const (
	none      = -1
	unvisited = -1 << 31
)

// A vertex is stored under its preorder number.
type vertex struct {
	next   int32 // on the path that it lies on; once absorbed, the vertex that took it
	degree int32 // counting what it has absorbed; absorbed once it is taken itself
	last   int32 // its last descendant
}

const absorbed = -1

// A frame is a vertex on the search's stack.
type frame struct {
	v, low int32
	cursor int32 // into slots
	parent int32 // its parent, until the tree edge has been skipped
}

// tsin finds the 3-edge-connected components in O(n+m), without a
// proof, by the absorb-eject algorithm of Y. H. Tsin, "A Simple
// 3-Edge-Connected Component Algorithm", Theory of Computing Systems 40 (2007).
// It is the first stage of the two-stage method, and the baseline that shows
// what a proof costs.
//
// One depth-first search shrinks the graph as it goes. A vertex absorbs another
// that is known to be in its component, taking over its edges. When the search
// leaves a vertex w, what is left of its subtree is one path down from w, the
// w-path, which ends at the back edge that reaches highest. A second back edge
// that leaves a stretch of that path, or one that comes into it from w, proves
// the stretch 3-edge-connected to w, and w absorbs it. A vertex left with
// degree two or less is a finished component, and is ejected.
//
// It keeps its buffers from one small graph to the next, so a result is
// valid only until the next call. The zero value is ready for use.
type tsin struct {
	// For each vertex, slots has a negative header and then the index of the
	// header of each neighbour, so that one cache miss fetches both. A visited
	// vertex has the complement of its preorder number in its header.
	slots    []int32
	lists    []struct{ header, free int32 }
	vertices []vertex
	stack    []frame
	labels   []int32
	steps    int64
}

// Partition returns a label for each vertex of g, equal for two vertices
// exactly if they are 3-edge-connected.
func (s *tsin) Partition(g *graph.Graph) []int32 {
	n := g.NumVertices()
	s.layOut(g)
	s.vertices, s.stack = mem.Resize(s.vertices, n), mem.Resize(s.stack, n)
	s.steps = 4*int64(n) + 5*int64(g.NumEdges()) // all passes but absorbing
	visited := int32(0)
	for _, list := range s.lists {
		if s.slots[list.header] == unvisited {
			visited = s.search(list.header, visited)
		}
	}
	// A vertex is absorbed by an ancestor, whose label is settled by then.
	for v := range s.vertices {
		if at := &s.vertices[v]; at.degree == absorbed {
			at.next = s.vertices[at.next].next
		} else {
			at.next = int32(v)
		}
	}
	s.labels = mem.Resize(s.labels, n)
	for v, list := range s.lists {
		s.labels[v] = s.vertices[^s.slots[list.header]].next
	}
	mem.Release(&s.slots)
	mem.Release(&s.lists)
	mem.Release(&s.vertices)
	mem.Release(&s.stack)
	return s.labels
}

// Steps returns the number of elementary steps that the last call took.
func (s *tsin) Steps() int64 { return s.steps }

func (s *tsin) layOut(g *graph.Graph) {
	n, ends := g.NumVertices(), g.Ends()
	s.lists, s.slots = mem.Zeroed(s.lists, n), mem.Resize(s.slots, n+len(ends)+1)
	lists, slots := s.lists, s.slots
	for _, v := range ends {
		lists[v].free++
	}
	next := int32(0)
	for v := range lists {
		slots[next] = unvisited
		degree := lists[v].free
		lists[v].header, lists[v].free = next, next+1
		next += 1 + degree
	}
	slots[next] = unvisited
	for d := 0; d+1 < len(ends); d += 2 {
		u, v := &lists[ends[d]], &lists[ends[d+1]]
		slots[u.free] = v.header
		u.free++
		slots[v.free] = u.header
		v.free++
	}
}

// search runs from a root, numbers its tree from count on, and returns the
// next free number.
func (s *tsin) search(root, count int32) int32 {
	slots, vertices, stack := s.slots, s.vertices, s.stack
	depth := 0
	w := frame{v: count, low: count, cursor: root + 1, parent: none}
	slots[root], vertices[count] = ^count, vertex{next: none}
	count++
	for {
		target := slots[w.cursor]
		if target < 0 { // w is finished
			if depth == 0 {
				return count
			}
			vertices[w.v].last = count - 1
			child := w
			depth--
			w = stack[depth]
			s.leaveChild(&w, child.v, child.low)
			continue
		}
		w.cursor++
		if slots[target] == unvisited {
			stack[depth] = w
			depth++
			w = frame{v: count, low: count, cursor: target + 1, parent: w.v}
			slots[target], vertices[count] = ^count, vertex{next: none, degree: 1}
			count++
			continue
		}
		switch u := ^slots[target]; {
		case u == w.parent: // the tree edge; a parallel edge is a back edge
			w.parent = none
		case u < w.v:
			vertices[w.v].degree++
			if u < w.low {
				w.low = u
				s.absorb(w.v, vertices[w.v].next)
				vertices[w.v].next = none
			}
		case u > w.v: // a back edge from below, which becomes a loop
			at := &vertices[w.v]
			at.degree--
			for x := at.next; x != none && x <= u && u <= vertices[x].last; x = at.next {
				at.degree += vertices[x].degree - 2
				at.next, vertices[x].next, vertices[x].degree = vertices[x].next, w.v, absorbed
				s.steps++
			}
		}
	}
}

// leaveChild takes the path of a finished child u into w. Of that path and the
// w-path, the one whose back edge reaches higher stays, and w absorbs the other.
func (s *tsin) leaveChild(w *frame, u, low int32) {
	at, path := &s.vertices[w.v], u
	at.degree++
	if child := &s.vertices[u]; child.degree <= 2 { // eject
		at.degree += child.degree - 2
		path = child.next
	}
	if low < w.low {
		w.low, at.next, path = low, path, at.next
	}
	s.absorb(w.v, path)
}

// absorb merges the path that starts at x into w.
func (s *tsin) absorb(w, x int32) {
	for x != none {
		at := &s.vertices[x]
		s.vertices[w].degree += at.degree - 2
		x, at.next, at.degree = at.next, w, absorbed
		s.steps++
	}
}
