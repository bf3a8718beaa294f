package naive

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// unbounded is a capacity that no flow here can fill. A dart from the source
// straight to a sink carries three units at most, and any other dart one.
const unbounded = 4

// A splitNetwork is a graph in which each vertex can carry one unit of flow.
// Vertex v is split into an entry, node 2v, and an exit, node 2v+1, with an arc
// of capacity one between them. Each dart is an arc of unbounded capacity from
// an exit to an entry, so a small cut consists of vertices alone.
//
// Arc a^1 is the residual arc of arc a. Arc 2v is that of vertex v, and arc
// 2n+2d that of dart d.
type splitNetwork struct {
	n    int32
	head []int32   // by arc
	room []int8    // by arc: how much more flow it takes
	out  [][]int32 // by node: the arcs that leave it
	used []int32   // includes every arc whose room has changed

	// The last search.
	reached []int32 // in order
	seen    []bool  // by node: it is in reached
	via     []int32 // by node: the arc that reached it

	steps int64
}

func newSplitNetwork(g *graph.Graph) *splitNetwork {
	n := g.NumVertices()
	net := &splitNetwork{n: int32(n), out: make([][]int32, 2*n), seen: make([]bool, 2*n), via: make([]int32, 2*n)}
	for v := range net.n {
		net.addArc(2*v, 2*v+1)
	}
	for d, v := range g.Ends() {
		net.addArc(2*v+1, 2*g.Head(graph.Dart(d)))
	}
	return net
}

func (net *splitNetwork) addArc(from, to int32) {
	a := int32(len(net.head))
	net.head = append(net.head, to, from)
	net.room = append(net.room, net.capacity(a), 0)
	net.out[from] = append(net.out[from], a)
	net.out[to] = append(net.out[to], a^1)
	net.steps++
}

func (net *splitNetwork) capacity(a int32) int8 {
	switch {
	case a%2 == 1:
		return 0
	case a < 2*net.n:
		return 1
	}
	return unbounded
}

// search goes breadth first from source along the usable arcs, and returns the
// first sink that it reaches, or nowhere.
func (net *splitNetwork) search(source int32, isSink, usable func(int32) bool) int32 {
	for _, x := range net.reached {
		net.steps++
		net.seen[x] = false
	}
	net.reached = append(net.reached[:0], source)
	net.seen[source] = true
	for i := 0; i < len(net.reached); i++ {
		for _, a := range net.out[net.reached[i]] {
			net.steps++
			if x := net.head[a]; usable(a) && !net.seen[x] {
				net.seen[x], net.via[x] = true, a
				net.reached = append(net.reached, x)
				if isSink(x) {
					return x
				}
			}
		}
	}
	return nowhere
}

// threePaths appends to paths three paths from the node source to sinks that
// pass through no vertex twice. If there are none it returns false, and the
// last search has then reached the source's side of a separator.
func (net *splitNetwork) threePaths(paths *cert.Paths, source int32, isSink func(int32) bool) bool {
	if net.send(3, source, isSink, func(int32) bool { return false }) < 3 {
		return false
	}
	for range 3 {
		paths.Append(net.takePath(source, isSink)...)
	}
	return true
}

// send replaces the flow by one of up to so many units from the node source to
// sinks, which enters no node that is to be avoided. It returns their number. If
// that is less, the last search has reached the source's side of a separator.
func (net *splitNetwork) send(units int, source int32, isSink, avoid func(int32) bool) int {
	for _, a := range net.used {
		net.steps++
		net.room[a], net.room[a^1] = net.capacity(a), net.capacity(a^1)
	}
	net.used = net.used[:0]
	for sent := range units {
		sink := net.search(source, isSink, func(a int32) bool { return net.room[a] > 0 && !avoid(net.head[a]) })
		if sink == nowhere {
			return sent
		}
		net.push(source, sink, 1)
	}
	return units
}

// takePath removes one unit from the flow, and returns the darts of its path.
func (net *splitNetwork) takePath(source int32, isSink func(int32) bool) []graph.Dart {
	sink := net.search(source, isSink, func(a int32) bool { return a%2 == 0 && net.room[a^1] > 0 })
	return net.push(source, sink, -1)
}

// push adds flow along the path of the last search, and returns its darts.
func (net *splitNetwork) push(source, sink int32, flow int8) []graph.Dart {
	var darts []graph.Dart
	for x := sink; x != source; x = net.head[net.via[x]^1] {
		net.steps++
		a := net.via[x]
		net.room[a] -= flow
		net.room[a^1] += flow
		net.used = append(net.used, a)
		if a >= 2*net.n {
			darts = append(darts, graph.Dart(a/2-net.n))
		}
	}
	slices.Reverse(darts)
	return darts
}

// separator returns the vertices that the last search entered and could not
// leave, and as their side those that it left.
func (net *splitNetwork) separator() *cert.Separator {
	c := new(cert.Separator)
	for v := range net.n {
		net.steps++
		if net.seen[2*v+1] {
			c.Side = append(c.Side, v)
		} else if net.seen[2*v] {
			c.Vertices = append(c.Vertices, v)
		}
	}
	return c
}
