package question

import (
	"cmp"
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/results"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

// SPQR asks for the SPQR trees of the blocks.
var SPQR = &Question{
	Name: "spqr", Bench: "SPQR", Title: "SPQR trees", K: 3, OfVertices: true,
	Solvers: []Solver{
		prover("linear", results.Linear, (*spqr.Solver).SPQR),
		prover("naive", results.Cubic, (*naive.Solver).SPQR).upTo(80),
	},
	Proof:    cert.SPQRTrees,
	Families: []string{"sparse", "torus", "onion", "glued-rigid"},
	Form:     trees{},
	forms:    map[string]Form{"skeletons": skeletons{}},
	OneNode:  func(a Answer) bool { return len(a.Proof.(*cert.SPQR).Kinds) == 1 },
}

// A Node is an S, P or R node of an SPQR tree, whatever the tree's root and order.
//
// Any library can list the vertices, and the rest follows: an edge, real or
// virtual, belongs to the P node on its ends if there is one, and otherwise to the
// nodes that hold both ends.
type Node struct {
	Kind     cert.NodeKind
	Vertices []int32        // sorted
	Edges    []SkeletonEdge // only in the form that has them
}

func (a Node) compare(b Node) int {
	return cmp.Or(slices.Compare(a.Vertices, b.Vertices), cmp.Compare(a.Kind, b.Kind))
}

func (a Node) String() string { return fmt.Sprintf("%v node on %s", a.Kind, someVertices(a.Vertices)) }

// trees is the form of SPQR trees.
type trees struct{}

// Claim leaves out the nodes, which are costly to list and seldom needed.
func (trees) Claim(_ *graph.Graph, c cert.Certificate) Answer { return Answer{Proof: c} }

func nodesOf(g *graph.Graph, a Answer) (nodes []Node) {
	c, proven := a.Proof.(*cert.SPQR)
	if !proven {
		return a.Nodes
	}
	for i, darts := range c.Skeletons() {
		if c.Kinds[i] == cert.Trivial {
			continue
		}
		vertices := make([]int32, 0, 2*len(darts))
		for _, d := range darts {
			vertices = append(vertices, c.Tail(g, d), c.Tail(g, d.Reverse()))
		}
		slices.Sort(vertices)
		nodes = append(nodes, Node{Kind: c.Kinds[i], Vertices: slices.Compact(vertices)})
	}
	slices.SortFunc(nodes, Node.compare)
	return nodes
}

var seed = maphash.MakeSeed()

// digest hashes the set of skeletons, each as its kind, its real edges and the
// ends of its virtual ones. That fixes the trees as well: nodes that share the
// ends of a virtual edge are two neighbours, or a bond and all its neighbours.
func digest(g *graph.Graph, c *cert.SPQR) (all uint64) {
	for i, darts := range c.Skeletons() {
		skeleton := uint64(c.Kinds[i])
		for _, d := range darts {
			edge := [2]int32{-1, d.Edge()}
			if int(d.Edge()) >= g.NumEdges() {
				u, v := c.Tail(g, d), c.Tail(g, d.Reverse())
				edge = [2]int32{min(u, v), max(u, v)}
			}
			skeleton += maphash.Comparable(seed, edge)
		}
		all += maphash.Comparable(seed, skeleton)
	}
	return all
}

func (trees) Compare(g *graph.Graph, got, right Answer) error {
	a, proven := got.Proof.(*cert.SPQR)
	if b, _ := right.Proof.(*cert.SPQR); proven && digest(g, a) == digest(g, b) {
		return nil
	}
	nodes, kind := nodesOf(g, got), "wrong nodes"
	if len(nodes) == 0 {
		kind = "no nodes"
	}
	if node, missing, found := firstDifference(nodes, nodesOf(g, right), Node.compare); missing {
		return &Difference{Kind: kind, Detail: fmt.Sprintf("the %v is missing", node)}
	} else if found {
		return &Difference{Kind: kind, Detail: fmt.Sprintf("the %v should not be there", node)}
	} else if proven {
		return &Difference{Kind: kind, Detail: "the nodes have the right vertices and other edges"}
	}
	return nil
}

// firstDifference returns the first item that only one of two sorted lists has,
// and whether it is got that lacks it.
func firstDifference[T any](got, right []T, compare func(a, b T) int) (item T, missing, found bool) {
	for len(got) > 0 && len(right) > 0 && compare(got[0], right[0]) == 0 {
		got, right = got[1:], right[1:]
	}
	switch {
	case len(got) == 0 && len(right) == 0:
		return item, false, false
	case len(got) == 0 || len(right) > 0 && compare(right[0], got[0]) < 0:
		return right[0], true, true
	}
	return got[0], false, true
}

func (trees) Print(g *graph.Graph, a Answer) []byte {
	nodes := nodesOf(g, a)
	text := fmt.Appendln(nil, len(nodes))
	for _, node := range nodes {
		text = appendLine(fmt.Appendf(text, "%v %d ", node.Kind, len(node.Vertices)), node.Vertices)
	}
	return text
}

func (trees) Summary(a Answer) string {
	var count [cert.Rigid + 1]int
	if c, ok := a.Proof.(*cert.SPQR); ok {
		for _, kind := range c.Kinds {
			count[kind]++
		}
	}
	return fmt.Sprintf("%d S, %d P, %d R", count[cert.Series], count[cert.Parallel], count[cert.Rigid])
}

// read takes the number of nodes and then, for each, its letter, its number of
// vertices and those. It passes over Q nodes, on which libraries differ.
func (trees) read(s *scanner, g *graph.Graph) (a Answer) {
	n := g.NumVertices()
	for range s.count("a number of nodes") {
		kind := nodeKind(s)
		vertices := s.vertices(s.number("a number of vertices", 1, n), n)
		slices.Sort(vertices)
		if kind != cert.Trivial {
			a.Nodes = append(a.Nodes, Node{Kind: kind, Vertices: vertices})
		}
	}
	slices.SortFunc(a.Nodes, Node.compare)
	return a
}

func nodeKind(s *scanner) cert.NodeKind {
	letter := s.word()
	kind := strings.Index("SPQR", string(letter))
	if len(letter) != 1 || kind < 0 {
		s.misplaced(letter, "S, P, Q or R")
	}
	return cert.NodeKind(kind)
}
