package question

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/spqrtree"
)

// skeletons is the form of SPQR trees with the edges of each node and the links
// between nodes.
type skeletons struct{ trees }

// A SkeletonEdge is its two ends and the node that it leads to, or realEdge.
type SkeletonEdge [3]int32

const realEdge = -1

func (e SkeletonEdge) compare(other SkeletonEdge) int { return slices.Compare(e[:], other[:]) }

// normalise puts nodes with edges, and those, in the order in which they are
// compared, and lists their vertices. A Q node stands for its real edge.
func normalise(nodes []Node) (sorted []Node) {
	var order []int
	for i := range nodes {
		node := &nodes[i]
		for _, e := range node.Edges {
			node.Vertices = append(node.Vertices, e[0], e[1])
		}
		slices.Sort(node.Vertices)
		node.Vertices = slices.Compact(node.Vertices)
		if node.Kind != cert.Trivial {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(a, b int) int { return nodes[a].compare(nodes[b]) })
	place := slices.Repeat([]int32{realEdge}, 1+len(nodes)) // by 1 + the old one
	for at, i := range order {
		place[1+i] = int32(at)
	}
	for _, i := range order {
		for j, e := range nodes[i].Edges {
			nodes[i].Edges[j] = SkeletonEdge{min(e[0], e[1]), max(e[0], e[1]), place[1+e[2]]}
		}
		slices.SortFunc(nodes[i].Edges, SkeletonEdge.compare)
		sorted = append(sorted, nodes[i])
	}
	return sorted
}

func skeletonsOf(g *graph.Graph, a Answer) []Node {
	c, proven := a.Proof.(*cert.SPQR)
	if !proven {
		return a.Nodes
	}
	index, nodes := spqrtree.New(g, c), make([]Node, len(c.Kinds))
	for i, node := range index.Nodes {
		nodes[i].Kind = c.Kinds[i]
		for at := node.Start; at < node.End; at++ {
			e := SkeletonEdge{2: realEdge}
			e[0], e[1] = index.Ends(at)
			if twin, virtual := index.Twin(at); virtual {
				e[2] = twin.Node
			}
			nodes[i].Edges = append(nodes[i].Edges, e)
		}
	}
	return normalise(nodes)
}

func (f skeletons) Compare(g *graph.Graph, got, right Answer) error {
	if err := f.trees.Compare(g, got, right); err != nil || got.Proof != nil {
		return err
	}
	nodes := skeletonsOf(g, right)
	for i, node := range nodes {
		e, missing, found := firstDifference(got.Nodes[i].Edges, node.Edges, SkeletonEdge.compare)
		if !found {
			continue
		}
		edge := fmt.Sprintf("real edge %d-%d", e[0], e[1])
		if e[2] != realEdge {
			edge = fmt.Sprintf("virtual edge %d-%d to the %v", e[0], e[1], nodes[e[2]])
		}
		if missing {
			return &Difference{Kind: "wrong edges", Detail: fmt.Sprintf("the %v lacks a %s", node, edge)}
		}
		return &Difference{Kind: "wrong edges", Detail: fmt.Sprintf("the %v has a %s too many", node, edge)}
	}
	return nil
}

func (skeletons) Print(g *graph.Graph, a Answer) []byte {
	nodes := skeletonsOf(g, a)
	text := fmt.Appendln(nil, len(nodes))
	for _, node := range nodes {
		text = fmt.Appendln(text, node.Kind, len(node.Edges))
		for _, e := range node.Edges {
			text = appendLine(text, e[:])
		}
	}
	return text
}

// read takes the number of nodes and then, for each, its letter, its number of
// edges and those.
func (skeletons) read(s *scanner, g *graph.Graph) Answer {
	nodes := make([]Node, s.count("a number of nodes"))
	for i := range nodes {
		nodes[i].Kind = nodeKind(s)
		for range s.number("a number of edges", 1, 2*g.NumEdges()) {
			ends, link := s.vertices(2, g.NumVertices()), s.number("a node", realEdge, len(nodes)-1)
			nodes[i].Edges = append(nodes[i].Edges, SkeletonEdge{ends[0], ends[1], int32(link)})
		}
	}
	return Answer{Nodes: normalise(nodes)}
}
