package chain

import (
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/mem"
)

// The search of a large graph is a string of cache misses, so the adjacency
// lists are laid out to make it one miss a vertex. All of them share one array
// of slots. Each vertex has a header slot, followed by one slot for each dart
// that leaves it, and a dart points straight at the header of its head. The
// load that asks whether a neighbour is visited thus also fetches its list.
type slot struct {
	// In a header, the vertex's preorder number plus one, or 0 while it is
	// unvisited. Otherwise the index of the header of the dart's head.
	to int32
	// In a header, the complement of the vertex's number, which is negative.
	// Otherwise the dart.
	id int32
}

// A lead is a dart to a vertex that was unvisited when its tail was scanned.
type lead struct {
	header int32
	down   graph.Dart
	parent int32
}

type search struct {
	lists []struct{ header, free int32 }
	slots []slot
	leads []lead
}

// layOut builds the adjacency lists. Each is filled from its end, so that the
// stack of leads gives the darts back in input order.
func (s *search) layOut(g *graph.Graph) {
	n, ends := g.NumVertices(), g.Ends()
	s.lists = mem.Zeroed(s.lists, n)
	s.slots = mem.Resize(s.slots, n+len(ends)+1)
	lists, slots := s.lists, s.slots
	for _, v := range ends {
		lists[v].free++
	}
	next := int32(0)
	for v := range lists {
		list := &lists[v]
		slots[next] = slot{0, ^int32(v)}
		list.header, list.free = next, next+list.free
		next = list.free + 1
	}
	slots[next] = slot{0, -1} // ends the last list
	for d := 0; d+1 < len(ends); d += 2 {
		u, v := &lists[ends[d]], &lists[ends[d+1]]
		slots[u.free] = slot{v.header, int32(d)}
		u.free--
		slots[v.free] = slot{u.header, int32(d + 1)}
		v.free--
	}
}

// searchForest numbers the vertices in preorder and lists the back edges.
//
// Each list is scanned once, whole, when its vertex is reached. A neighbour
// visited by then is an ancestor, so that dart is a back edge, seen from
// below. The others are stacked as leads; the latest lead to a vertex that is
// still unvisited is the next tree edge. Unlike a search that resumes lists,
// this asks for all neighbours at once, and the misses overlap.
func (d *Decomposition) searchForest(g *graph.Graph) {
	n, m := g.NumVertices(), g.NumEdges()
	s := &d.search
	s.layOut(g)
	mem.Give(d.Pool, &s.lists)
	d.Nodes, d.Vertex = mem.Resize(d.Nodes, n), mem.Take(d.Pool, d.Vertex, n)
	d.Chains, s.leads = mem.Resize(d.Chains, m), mem.Resize(s.leads, m)
	slots, leads, nodes, vertex, chains := s.slots, s.leads, d.Nodes, d.Vertex, d.Chains
	stacked, found, root, skipped := 0, int32(0), int32(0), 0
	d.Trees = 0
	for v := range int32(n) {
		for stacked > 0 && slots[leads[stacked-1].header].to != 0 {
			stacked--
			skipped++
		}
		var arrival lead
		if stacked > 0 {
			stacked--
			arrival = leads[stacked]
		} else {
			for slots[root].id >= 0 || slots[root].to != 0 {
				root++
			}
			arrival = lead{root, graph.Dart(None).Reverse(), None}
			d.Trees++
		}
		header := &slots[arrival.header]
		header.to, vertex[v] = v+1, ^header.id
		node := Node{Parent: arrival.parent, Up: arrival.down.Reverse(), Chain: None, Source: v}
		for i := arrival.header + 1; slots[i].id >= 0; i++ {
			dart := graph.Dart(slots[i].id)
			w := slots[slots[i].to].to - 1
			if w < 0 {
				leads[stacked] = lead{slots[i].to, dart, v}
				stacked++
			} else if dart != node.Up && w != v { // the parent edge, not the parent vertex
				chains[found] = Chain{w, v, dart.Reverse()}
				if w < node.Source {
					node.Source, node.Chain = w, found
				}
				found++
			}
		}
		nodes[v] = node
	}
	d.Chains = chains[:found]
	// Laying out takes a step a dart, a vertex and an edge; scanning, a step a
	// vertex and a dart.
	d.Steps += int64(2*n) + 5*int64(m) + int64(skipped) + int64(root)
	mem.Give(d.Pool, &s.slots)
	mem.Give(d.Pool, &s.leads)
}

// Floor runs a plain depth-first search of g, adjacency lists included, and
// returns the number of vertices reached. No solver that searches the graph
// can do much less, so benchmarks show times as multiples of it.
func Floor(g *graph.Graph) int {
	var s search
	s.layOut(g)
	mem.Release(&s.lists)
	slots, stack, reached := s.slots, mem.Make[int32](g.NumEdges() + 1)[:0], 0
	for root := int32(0); reached < g.NumVertices(); root++ {
		if slots[root].id >= 0 || slots[root].to != 0 {
			continue
		}
		for stack = append(stack, root); len(stack) > 0 && reached < g.NumVertices(); {
			header := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; slots[header].to != 0 {
				continue
			}
			reached++
			slots[header].to = int32(reached)
			for i := header + 1; slots[i].id >= 0; i++ {
				if slots[slots[i].to].to == 0 {
					stack = append(stack, slots[i].to)
				}
			}
		}
	}
	mem.Release(&s.slots)
	mem.Release(&stack)
	return reached
}
