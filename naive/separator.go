package naive

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// MinSeparator returns a minimum separator of g. It tries to prove a connectivity
// of n-1, and then the size of each separator that refutes the last try.
func (s *Solver) MinSeparator(g *graph.Graph) (*cert.MinSeparator, error) {
	net := newSplitNetwork(g)
	defer func() { s.net.steps = net.steps }()

	c := new(cert.MinSeparator)
	for k := g.NumVertices() - 1; k > 0; k = len(c.Vertices) {
		proof, smaller, err := net.even(g, k)
		if err != nil {
			return nil, err
		}
		if smaller == nil {
			c.Fans = proof
			break
		}
		c.Vertices, c.Side = smaller.Vertices, smaller.Side
	}
	return c, nil
}

// CertifyVertexK decides whether g is k-vertex-connected, by Even's method: at most
// n+k² flows of k units in the graph with its vertices split. A yes is a
// [*cert.KVertexConnected]. A no is a [*cert.KSeparator], of no vertices if g is not
// connected.
func (s *Solver) CertifyVertexK(g *graph.Graph, k int32) (cert.Decision, error) {
	net := newSplitNetwork(g)
	defer func() { s.net.steps = net.steps }()

	switch {
	case k < 1:
		return nil, fmt.Errorf("naive: k is %d, but must be at least 1", k)
	case g.NumVertices() <= int(k):
		return &cert.KSeparator{K: k}, nil
	}
	yes := &cert.KVertexConnected{K: k}
	for _, try := range []int{1, int(k)} {
		proof, smaller, err := net.even(g, try)
		if err != nil {
			return nil, err
		}
		if smaller != nil {
			return &cert.KSeparator{K: k, Vertices: smaller.Vertices, Side: smaller.Side}, nil
		}
		yes.Fans = proof
	}
	return yes, nil
}

// TerminalSeparator returns the fewest vertices that part the sources of g from its
// sinks, by one maximum flow in the graph with its vertices split, in O(n(n+m)).
func (s *Solver) TerminalSeparator(g *graph.Graph) (*cert.TerminalSeparator, error) {
	s.net.steps = 0
	sources, sinks := g.Terminals()
	if sources == nil {
		return nil, errors.New("naive: the graph has no sources and sinks")
	}
	c := &cert.TerminalSeparator{Sources: slices.Clone(sources), Sinks: slices.Clone(sinks)}

	// The first source stands for all sources, and the first sink for all sinks.
	source, sink := sources[0], sinks[0]
	ends := slices.Clone(g.Ends())
	for d, v := range ends {
		if _, isSource := slices.BinarySearch(sources, v); isSource {
			ends[d] = source
		}
		if _, isSink := slices.BinarySearch(sinks, v); isSink {
			ends[d] = sink
		}
	}
	for d := range ends {
		if ends[d] == source && ends[d^1] == sink {
			c.Routes.Append(graph.Dart(d))
			return c, nil
		}
	}
	merged, err := graph.FromEnds(g.NumVertices(), ends)
	if err != nil {
		return nil, err
	}
	net := newSplitNetwork(merged)
	defer func() { s.net.steps = net.steps }()

	isSink := func(node int32) bool { return node == 2*sink }
	routes := net.send(math.MaxInt, 2*source+1, isSink, func(int32) bool { return false })
	least := net.separator()
	c.Vertices, c.Side = least.Vertices, slices.Concat(least.Side, sources[1:])
	for range routes {
		c.Routes.Append(net.takePath(2*source+1, isSink)...)
	}
	return c, nil
}

// even returns a proof that g is k-vertex-connected, or else a smaller separator.
// The first k vertices are both the targets and the roots. It needs 0 < k < n.
func (net *splitNetwork) even(g *graph.Graph, k int) (proof cert.FanProof, smaller *cert.Separator, err error) {
	main := fanWriter{net: net, g: g, done: make([]bool, net.n)}
	for t := range int32(k) {
		proof.Targets = append(proof.Targets, t)
		main.done[t] = true
	}
	for v := int32(k); v < net.n; v++ {
		smaller, err = main.fan(&proof.Main, v, k)
		if smaller != nil || err != nil {
			return proof, smaller, err
		}
	}

	round := fanWriter{net: net, g: g, done: make([]bool, net.n)}
	adjacency := graph.NewAdjacency(g)
	for root := range int32(k) {
		round.deleted++
		clear(round.done)
		net.steps += int64(net.n)
		star := append([]graph.Dart{round.loop(root)}, adjacency.Darts(root)...)
		for _, d := range star[1:] {
			round.done[g.Head(d)] = true
		}
		proof.Stars.Append(star...)
		for t := root + 1; int(t) < k; t++ {
			if round.done[t] {
				continue
			}
			smaller, err = round.fan(&proof.Rounds, t, k-int(root))
			if smaller != nil || err != nil {
				return proof, smaller, err
			}
		}
	}
	return proof, nil, nil
}

// A fanWriter finds each fan by a flow of its own, and writes it as a row that
// first undoes the fan before.
type fanWriter struct {
	net     *splitNetwork
	g       *graph.Graph
	done    []bool  // by vertex: a path may end here
	deleted int32   // the vertices below this number are the roots so far
	last    []int32 // the vertices of the last fan, but for its start
}

// loop returns the number that a row has for a dart from v to v.
func (w *fanWriter) loop(v int32) graph.Dart { return graph.Dart(2*w.g.NumEdges()) + graph.Dart(v) }

// fan appends the row of a fan of so many paths from v, and makes v done. If there
// is no such fan, it returns the separator that is in the way.
func (w *fanWriter) fan(rows *cert.Paths, v int32, paths int) (*cert.Separator, error) {
	isSink := func(node int32) bool { return node%2 == 1 && w.done[node/2] }
	isDeleted := func(node int32) bool { return node/2 < w.deleted }
	if w.net.send(paths, 2*v+1, isSink, isDeleted) < paths {
		smaller := w.net.separator()
		for root := range w.deleted - 1 { // the latest root has no neighbour on the side
			smaller.Vertices = append(smaller.Vertices, root)
		}
		return smaller, nil
	}
	var row []graph.Dart
	for _, x := range w.last {
		if x >= w.deleted {
			row = append(row, w.loop(x))
		}
	}
	w.last = w.last[:0]
	for range paths {
		for _, d := range w.net.takePath(2*v+1, isSink) {
			row = append(row, d)
			w.last = append(w.last, w.g.Head(d))
		}
	}
	row = append(row, w.loop(v))
	if len(row) > math.MaxInt32-len(rows.Darts()) {
		return nil, errors.New("naive: the fans have more darts than a certificate can hold")
	}
	rows.Append(row...)
	w.done[v] = true
	return nil, nil
}
