package solvers

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

const none = -1

// The adjacency lists share one array of slots, so that one cache miss fetches a
// vertex and its list. A header is negative. After it comes, for each neighbour,
// the index of that neighbour's header.
type slot int32

const unvisited slot = -1 << 31

func visited(preorder int32) slot { return slot(^preorder) }

func (s slot) isHeader() bool  { return s < 0 }
func (s slot) preorder() int32 { return int32(^s) }

// A list says where the header of a vertex is, and its first empty slot.
type list struct{ header, free slot }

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
	cursor slot  // into slots
	parent int32 // its parent, until the tree edge has been skipped
}

// Tsin finds the 3-edge-connected components in O(n+m), without a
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
type Tsin struct {
	pool     mem.Pool
	slots    []slot
	vertices []vertex
	stack    []frame
	labels   []int32
	steps    int64
}

// Partition returns a label for each vertex of g, equal for two vertices
// exactly if they are 3-edge-connected.
func (s *Tsin) Partition(g *graph.Graph) []int32 {
	n := g.NumVertices()
	lists := s.layOut(g)
	s.vertices, s.stack = mem.Take[vertex](&s.pool, n), mem.Take[frame](&s.pool, n)
	defer s.finish()

	count := int32(0)
	for _, list := range lists {
		if s.slots[list.header] == unvisited {
			count = s.search(list.header, count)
		}
	}
	// A vertex was absorbed by an ancestor, which by now points at the vertex
	// that is left of their component.
	for v := range s.vertices {
		if at := &s.vertices[v]; at.degree == absorbed {
			at.next = s.vertices[at.next].next
		} else {
			at.next = int32(v)
		}
	}
	s.labels = mem.Exactly(s.labels, n)
	for v, list := range lists {
		s.labels[v] = s.vertices[s.slots[list.header].preorder()].next
	}
	s.steps += int64(len(lists) + len(s.vertices) + len(s.labels))
	return s.labels
}

func (s *Tsin) finish() {
	s.slots, s.vertices, s.stack = nil, nil, nil
	s.pool.Drain()
}

// Steps returns the number of elementary steps that the last call took.
func (s *Tsin) Steps() int64 { return s.steps }

func (s *Tsin) layOut(g *graph.Graph) []list {
	n, ends := g.NumVertices(), g.Ends()
	lists, slots := mem.TakeZeroed[list](&s.pool, n), mem.Take[slot](&s.pool, n+len(ends)+1)
	for _, v := range ends {
		lists[v].free++ // an offset from the header, until that has its place
	}
	next := slot(0)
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
	s.slots, s.steps = slots, int64(len(ends)+len(lists)+len(ends)/2)
	return lists
}

// search runs from a root, numbers its tree from count on, and returns the
// next free number.
func (s *Tsin) search(root slot, count int32) int32 {
	slots, vertices, stack := s.slots, s.vertices, s.stack
	depth := 0
	w := frame{v: count, low: count, cursor: root + 1, parent: none}
	slots[root], vertices[count] = visited(count), vertex{next: none}
	count++
	for steps := int64(1); ; steps++ {
		target := slots[w.cursor]
		if target.isHeader() { // w is finished
			if depth == 0 {
				s.steps += steps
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
			slots[target], vertices[count] = visited(count), vertex{next: none, degree: 1}
			count++
			continue
		}
		switch u := slots[target].preorder(); {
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
func (s *Tsin) leaveChild(w *frame, u, low int32) {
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
func (s *Tsin) absorb(w, x int32) {
	for x != none {
		at := &s.vertices[x]
		s.vertices[w].degree += at.degree - 2
		x, at.next, at.degree = at.next, w, absorbed
		s.steps++
	}
}
