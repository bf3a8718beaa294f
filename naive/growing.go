package naive

import (
	"slices"

	"github.com/tricert/tricert/impl/graph"
)

// A growingNetwork is a graph that can gain vertices and edges, with a flow
// that is never reset.
type growingNetwork struct {
	tail  []int32        // by dart
	flow  []int          // by dart
	darts [][]graph.Dart // by vertex: those that leave it
	done  []bool         // by vertex: paths may end at it

	// The last search.
	reached []int32
	seen    []bool       // by vertex
	via     []graph.Dart // by vertex

	steps *int64
}

func newGrowingNetwork(g *graph.Graph, steps *int64) *growingNetwork {
	*steps = 0
	net := &growingNetwork{steps: steps}
	for range g.NumVertices() {
		net.addVertex()
	}
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		net.addEdge(u, v, 0)
	}
	return net
}

func (n *growingNetwork) addVertex() int32 {
	*n.steps++
	n.darts, n.done, n.seen, n.via = append(n.darts, nil), append(n.done, false), append(n.seen, false), append(n.via, 0)
	return int32(len(n.darts) - 1)
}

func (n *growingNetwork) addEdge(u, v int32, flow int) {
	*n.steps++
	d := graph.Dart(len(n.tail))
	n.tail, n.flow = append(n.tail, u, v), append(n.flow, flow, -flow)
	n.darts[u] = append(n.darts[u], d)
	n.darts[v] = append(n.darts[v], d.Reverse())
}

func (n *growingNetwork) push(d graph.Dart) {
	*n.steps++
	n.flow[d]++
	n.flow[d.Reverse()]--
}

// search goes breadth first from source over darts with room for more flow, and
// returns the first done vertex that it reaches, or nowhere.
func (n *growingNetwork) search(source int32) int32 {
	for _, v := range n.reached {
		*n.steps++
		n.seen[v] = false
	}
	n.reached, n.seen[source] = append(n.reached[:0], source), true
	for i := 0; i < len(n.reached); i++ {
		for _, d := range n.darts[n.reached[i]] {
			*n.steps++
			if w := n.tail[d.Reverse()]; !n.seen[w] && n.flow[d] < 1 {
				n.reached, n.seen[w], n.via[w] = append(n.reached, w), true, d
				if n.done[w] {
					return w
				}
			}
		}
	}
	return nowhere
}

// send pushes flow from v along up to k paths, and returns them one after
// another. If they are fewer, the last search has reached v's side of a cut.
func (n *growingNetwork) send(v, k int32) (row []graph.Dart, paths int32) {
	for ; paths < k; paths++ {
		w, start := n.search(v), len(row)
		if w == nowhere {
			break
		}
		for ; w != v; w = n.tail[n.via[w]] {
			n.push(n.via[w])
			row = append(row, n.via[w])
		}
		slices.Reverse(row[start:])
	}
	return row, paths
}

// leaving returns the darts that leave what the last search reached, in order.
func (n *growingNetwork) leaving() (cut []graph.Dart) {
	for d, v := range n.tail {
		*n.steps++
		if n.seen[v] && !n.seen[n.tail[d^1]] {
			cut = append(cut, graph.Dart(d))
		}
	}
	return cut
}

// cut returns the edges that leave what the last search reached, and that side.
func (n *growingNetwork) cut() (edges, side []int32) {
	for _, d := range n.leaving() {
		edges = append(edges, d.Edge())
	}
	return edges, slices.Clone(n.reached)
}

// split takes back the flow of row, and leads the darts of cut through two hubs.
func (n *growingNetwork) split(row, cut []graph.Dart) {
	for _, d := range row {
		n.push(d.Reverse())
	}
	inner, outer := n.addVertex(), n.addVertex()
	for _, d := range cut {
		back := d.Reverse()
		head := n.tail[back]
		*n.steps += int64(len(n.darts[head]))
		n.darts[head] = slices.DeleteFunc(n.darts[head], func(other graph.Dart) bool { return other == back })
		n.tail[back], n.darts[inner] = inner, append(n.darts[inner], back)
		n.addEdge(outer, head, n.flow[d])
	}
}

// parts numbers the connected parts of the network, going from each on to those
// that its hubs lead to. It clears the flow.
func (n *growingNetwork) parts(firstHub int32) []int32 {
	clear(n.flow)
	clear(n.done)
	part, count := slices.Repeat([]int32{nowhere}, len(n.darts)), int32(0)
	for v := range firstHub {
		for todo := []int32{v}; len(todo) > 0; todo = todo[1:] {
			*n.steps++
			if part[todo[0]] != nowhere {
				continue
			}
			n.search(todo[0])
			for _, w := range n.reached {
				*n.steps++
				part[w] = count
				if w >= firstHub {
					todo = append(todo, firstHub+((w-firstHub)^1))
				}
			}
			count++
		}
	}
	return part
}
