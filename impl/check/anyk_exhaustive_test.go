package check_test

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// This file tries all small certificates for any k on all small graphs, and
// holds each that is accepted to brute force. It knows how a certificate names
// things, but none of the conditions: whether a row may follow is asked of the
// checker alone, so the search goes wherever a fault in it would lead.

// A draft is the start of a certificate, and what its rows have done so far.
type draft struct {
	roots      []int32
	rows, cuts [][]graph.Dart
	tails      []int32
	flow       []int   // by dart
	rank       []int32 // by vertex: 1 for a root, 2 with a row, and minus the degree of a hub
}

// key is the same for two drafts that can go on in the same ways.
func (d draft) key() string { return fmt.Sprint(d.tails, d.flow, d.rank) }

// walks yields each row of at most the given length that is paths from one vertex.
func (d draft) walks(row []graph.Dart, length int, yield func(row []graph.Dart)) {
	for next, tail := range d.tails {
		if len(row) < length && (len(row) == 0 || tail == d.tails[row[0]] || tail == d.tails[row[len(row)-1]^1]) {
			longer := append(slices.Clip(row), graph.Dart(next))
			yield(longer)
			d.walks(longer, length, yield)
		}
	}
}

func (d draft) with(row, cut []graph.Dart) draft {
	d.rows, d.flow, d.rank = append(slices.Clip(d.rows), row), slices.Clone(d.flow), slices.Clone(d.rank)
	v := d.tails[row[0]]
	if cut == nil {
		for _, dart := range row {
			d.flow[dart]++
			d.flow[dart^1]--
		}
		d.rank[v] = 2
		return d
	}
	hub := int32(len(d.rank))
	d.cuts, d.tails = append(slices.Clip(d.cuts), cut), slices.Clone(d.tails)
	d.rank[v], d.rank = 1, append(d.rank, -int32(len(cut)), -int32(len(cut)))
	for _, dart := range cut {
		d.tails, d.flow = append(d.tails, hub+1, d.tails[dart^1]), append(d.flow, d.flow[dart], d.flow[dart^1])
		d.tails[dart^1] = hub
	}
	return d
}

// tuples yields every list of the given length of numbers below limit.
func tuples[T ~int32](length, limit int) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		for tuple := make([]T, length); yield(slices.Clone(tuple)); {
			i := slices.IndexFunc(tuple, func(x T) bool { return int(x) < limit-1 })
			if i < 0 {
				return
			}
			clear(tuple[:i])
			tuple[i]++
		}
	}
}

func members(set []int32) (list []int32) {
	for i, in := range set {
		if in == 1 {
			list = append(list, int32(i))
		}
	}
	return list
}

// A hunt is the search on one graph.
type hunt struct {
	*testing.T
	g        *graph.Graph
	truth    testgraph.Cuts
	length   int // of the longest row
	checker  check.Checker
	accepted map[string]int
}

// offer fails if c is accepted and its claim does not hold.
func (h *hunt) offer(c cert.Certificate, holds bool) {
	if h.checker.Certificate(h.g, c) != nil {
		return
	}
	if h.accepted[c.Kind()]++; !holds {
		h.Fatalf("%d vertices, ends %v: the checker accepts the false %s %+v", h.g.NumVertices(), h.g.Ends(), c.Kind(), c)
	}
}

// explore visits every draft that the checker lets grow out of the given roots.
// Probe has it check a draft, with an empty row after the last.
func (h *hunt) explore(roots []int32, k int32, probe func(draft) error, visit func(draft)) {
	start := draft{roots: roots, tails: h.g.Ends(), flow: make([]int, len(h.g.Ends())), rank: make([]int32, h.g.NumVertices())}
	for _, v := range roots {
		start.rank[v] = 1
	}
	seen := map[string]bool{}
	for todo := []draft{start}; len(todo) > 0; todo = todo[1:] {
		d, passed, split := todo[0], fmt.Sprintf("row %d: it is empty", len(todo[0].rows)+1), map[string]bool{}
		visit(d)
		try := func(next draft) error {
			err := probe(next)
			if hasReason(err, passed) && !seen[next.key()] && len(next.rows) < h.g.NumVertices() {
				seen[next.key()], todo = true, append(todo, next)
			}
			return err
		}
		d.walks(nil, h.length, func(row []graph.Dart) {
			if joined := d.with(row, nil); hasReason(try(joined), "its cut") && !split[joined.key()] {
				split[joined.key()] = true
				for size := 1; size < int(k); size++ {
					for cut := range tuples[graph.Dart](size, len(d.tails)) {
						_ = try(d.with(row, cut))
					}
				}
			}
		})
	}
}

// cuts offers each side with each set of edges, beside the given rows.
func (h *hunt) cuts(k int32, rows cert.Paths) {
	n, least := h.g.NumVertices(), h.truth.Connectivity()
	for side := range tuples[int32](n, 2) {
		var leaving []int32
		for e := range int32(h.g.NumEdges()) {
			if u, v := h.g.Edge(e); side[u] != side[v] {
				leaving = append(leaving, e)
			}
		}
		for set := range tuples[int32](h.g.NumEdges(), 2) {
			edges, side := members(set), members(side)
			isCut := slices.Equal(edges, leaving) && (len(side) > 0 && len(side) < n || n < 2)
			h.offer(&cert.MinCut{Edges: edges, Side: side, Paths: rows}, isCut && len(edges) == least)
			h.offer(&cert.KCut{K: k, Edges: edges, Side: side}, isCut && len(edges) < int(k))
		}
	}
}

func (h *hunt) connected(k int32) {
	n := h.g.NumVertices()
	h.cuts(k, cert.Paths{})
	probe := func(d draft) error {
		rows := append(slices.Clip(d.rows), make([][]graph.Dart, max(n-1-len(d.rows), 0))...)
		c := &cert.KConnected{K: k, Paths: pathList(rows...)}
		err := h.checker.Certificate(h.g, c)
		if err == nil {
			h.offer(c, h.truth.Connectivity() >= int(k))
			h.cuts(k, c.Paths)
		}
		return err
	}
	h.explore([]int32{0}, k, probe, func(d draft) { _ = probe(d) })
}

func (h *hunt) components(k int32) {
	n := h.g.NumVertices()
	probe := func(d draft) error {
		own := make([]int32, len(d.rank))
		for v := range own {
			own[v] = int32(v)
		}
		rows := pathList(append(slices.Clip(d.rows), nil)...)
		return h.checker.Certificate(h.g, &cert.KComponents{K: k, Roots: d.roots, Paths: rows, Cuts: pathList(d.cuts...), Part: own})
	}
	for roots := range tuples[int32](n, 2) {
		h.explore(members(roots), k, probe, func(d draft) {
			c := &cert.KComponents{K: k, Roots: d.roots, Paths: pathList(d.rows...), Cuts: pathList(d.cuts...)}
			for c.Part = range d.labellings() {
				h.offer(c, slices.Equal(h.claimed(c), h.truth.Labels(k)))
			}
		})
	}
}

// labellings yields every way to number the connected pieces of d, and each way
// to give one vertex a part of its own.
func (d draft) labellings() iter.Seq[[]int32] {
	piece := make([]int32, len(d.rank))
	for v := range piece {
		piece[v] = int32(v)
	}
	for range piece {
		for dart, v := range d.tails {
			piece[v] = min(piece[v], piece[d.tails[dart^1]])
		}
	}
	pieces := slices.Compact(slices.Sorted(slices.Values(piece)))
	return func(yield func([]int32) bool) {
		for v := range piece {
			part := slices.Clone(piece)
			part[v] = int32(len(piece) - 1)
			yield(part)
		}
		for numbers := range tuples[int32](len(pieces), min(len(pieces), 4)) {
			part := make([]int32, len(piece))
			for v := range part {
				part[v] = numbers[slices.Index(pieces, piece[v])]
			}
			yield(part)
		}
	}
}

// claimed returns the least vertex of each vertex's component, according to c.
func (h *hunt) claimed(c *cert.KComponents) (labels []int32) {
	degree := make([]int32, h.g.NumVertices())
	for dart, v := range h.g.Ends() {
		if v != h.g.Ends()[dart^1] {
			degree[v]++
		}
	}
	for v := range degree {
		u := 0
		for u < v && (min(degree[u], degree[v]) < c.K || c.Part[u] != c.Part[v]) {
			u++
		}
		labels = append(labels, int32(u))
	}
	return labels
}

// multigraphs returns one of each shape with n vertices and m edges, or with a
// loop for the last of them.
func multigraphs(n, m int) (all []*graph.Graph) {
	shapes := map[string][]int32{}
	for ends := range tuples[int32](2*m, n) {
		var edges [][]int32
		for edge := range slices.Chunk(ends, 2) {
			if edge[0] < edge[1] || edge[0] == edge[1] && len(edges) == m-1 {
				edges = append(edges, edge)
			}
		}
		if len(edges) < m || !slices.IsSortedFunc(edges[:max(m-1, 0)], slices.Compare) {
			continue
		}
		var names []string
		for name := range tuples[int32](n, n) {
			if len(slices.Compact(slices.Sorted(slices.Values(name)))) == n {
				var renamed []int32
				for _, e := range edges {
					renamed = append(renamed, 10*min(name[e[0]], name[e[1]])+max(name[e[0]], name[e[1]]))
				}
				names = append(names, fmt.Sprint(slices.Sorted(slices.Values(renamed))))
			}
		}
		shapes[slices.Min(names)] = ends
	}
	for _, shape := range slices.Sorted(maps.Keys(shapes)) {
		all = append(all, testgraph.Of(n, shapes[shape]...))
	}
	return all
}

func TestNoSmallCertificateForAnyKProvesAFalsehood(t *testing.T) {
	h := hunt{T: t, length: testgraph.Cases(3, 4), accepted: map[string]int{}}
	graphs := 0
	for n := 1; n <= 4; n++ {
		for m := range testgraph.Cases(4, 5) {
			for _, g := range multigraphs(n, m) {
				graphs++
				h.g, h.truth = g, testgraph.AllCuts(g)
				for k := int32(1); k <= 3; k++ {
					h.connected(k)
					h.components(k)
				}
			}
		}
	}
	if t.Log(graphs, "graphs; accepted:", h.accepted); len(h.accepted) != 4 {
		t.Errorf("only these kinds were ever accepted: %v", h.accepted)
	}
}
