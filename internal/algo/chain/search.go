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
	to int32 // in a header, see visit; otherwise the index of the head's header
	id int32 // in a header, see vertex; otherwise the dart
}

func headerOf(v int32) slot { return slot{id: ^v} }

func (s slot) isHeader() bool   { return s.id < 0 }
func (s slot) vertex() int32    { return ^s.id }
func (s slot) dart() graph.Dart { return graph.Dart(s.id) }

func (s *slot) visit(preorder int32) { s.to = preorder + 1 }
func (s slot) visited() bool         { return s.to != 0 }
func (s slot) preorder() int32       { return s.to - 1 }

// A lead is a dart to a vertex that was unvisited when its tail was scanned.
type lead struct{ slot, parent int32 }

// layOut builds the adjacency lists. Each is filled from its end, so that the
// stack of leads gives the darts back in input order.
func (d *Decomposition) layOut(n int, ends []int32) []slot {
	pool := d.Pool
	lists, slots := mem.TakeZeroed[struct{ header, free int32 }](pool, n), mem.Take[slot](pool, n+len(ends)+1)
	defer mem.Give(pool, lists)
	for _, v := range ends {
		lists[v].free++ // an offset from the header, until that has its place
	}
	next := int32(0)
	for v := range lists {
		list := &lists[v]
		slots[next] = headerOf(int32(v))
		list.header, list.free = next, next+list.free
		next = list.free + 1
	}
	slots[next] = headerOf(int32(n)) // ends the last list
	for dart := 0; dart+1 < len(ends); dart += 2 {
		u, v := &lists[ends[dart]], &lists[ends[dart+1]]
		slots[u.free] = slot{v.header, int32(dart)}
		u.free--
		slots[v.free] = slot{u.header, int32(dart + 1)}
		v.free--
	}
	d.Steps += int64(len(ends) + len(lists) + len(ends)/2)
	return slots
}

// searchForest numbers the vertices in preorder and lists the back edges.
//
// Each list is scanned once, whole, when its vertex is reached. A neighbour
// visited by then is an ancestor, so that dart is a back edge, seen from
// below. The others are stacked as leads; the latest lead to a vertex that is
// still unvisited is the next tree edge. Unlike a search that resumes lists,
// this asks for all neighbours at once, and the misses overlap.
func (d *Decomposition) searchForest(n int, ends []int32) {
	slots, m := d.layOut(n, ends), len(ends)/2
	nodes, vertex := mem.Take[Node](d.Pool, n), mem.Take[int32](d.Pool, n)
	chains, leads := mem.Take[Chain](d.Pool, m), mem.Take[lead](d.Pool, m)
	stacked, mostStacked, found, root, steps := 0, 0, int32(0), int32(0), 0
	d.Trees = 0
	for v := range int32(n) {
		for stacked > 0 && slots[slots[leads[stacked-1].slot].to].visited() {
			stacked--
			steps++
		}
		node, header := Node{Parent: None, Up: None, Chain: None, Source: v}, root
		if stacked > 0 {
			stacked--
			down := slots[leads[stacked].slot]
			node.Parent, node.Up, header = leads[stacked].parent, down.dart().Reverse(), down.to
		} else {
			for ; !slots[header].isHeader() || slots[header].visited(); header++ {
				steps++
			}
			root = header
			d.Trees++
		}
		slots[header].visit(v)
		vertex[v] = slots[header].vertex()
		for i := header + 1; !slots[i].isHeader(); i++ {
			steps++
			dart, head := slots[i].dart(), slots[slots[i].to]
			if !head.visited() {
				leads[stacked] = lead{i, v}
				stacked++
			} else if w := head.preorder(); dart != node.Up && w != v { // the parent edge, not the parent vertex
				chains[found] = Chain{w, v, dart.Reverse()}
				if w < node.Source {
					node.Source, node.Chain = w, found
				}
				found++
			}
		}
		nodes[v], mostStacked = node, max(mostStacked, stacked)
	}
	d.Nodes, d.Vertex, d.Chains = nodes, vertex, chains[:found]
	d.Steps += int64(len(nodes) + steps)
	mem.Give(d.Pool, slots)
	mem.Give(d.Pool, leads[:mostStacked:mostStacked]) // the rest has no pages to pass on
}

// Floor runs a plain depth-first search of g, adjacency lists included, and
// returns the number of vertices reached. No solver that searches the graph
// can do much less, so benchmarks show times as multiples of it.
func Floor(g *graph.Graph) int {
	d := Decomposition{Pool: new(mem.Pool)}
	defer d.Pool.Drain()
	slots, stack, reached := d.layOut(g.NumVertices(), g.Ends()), mem.TakeEmpty[int32](d.Pool, g.NumEdges()+1), 0
	for root := int32(0); reached < g.NumVertices(); root++ {
		if !slots[root].isHeader() || slots[root].visited() {
			continue
		}
		for stack = append(stack, root); len(stack) > 0 && reached < g.NumVertices(); {
			header := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if slots[header].visited() {
				continue
			}
			slots[header].visit(int32(reached))
			reached++
			for i := header + 1; !slots[i].isHeader(); i++ {
				if !slots[slots[i].to].visited() {
					stack = append(stack, slots[i].to)
				}
			}
		}
	}
	return reached
}
