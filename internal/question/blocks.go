package question

import (
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/spqrtree"
)

// The questions about single edges and vertices. The certificates of others prove
// their answers in passing.
var (
	Bridges     = derived(Components, "bridges", "Bridges", "bridges", 2, sets{"bridge", 2, bridges})
	CutVertices = derived(SPQR, "cut-vertices", "CutVertices", "cut vertices", 2, sets{"cut vertex", 1, cutVertices})
	Blocks      = derived(SPQR, "blocks", "Blocks", "blocks", 2, sets{"block", 0, blocks})
)

func derived(from *Question, name, bench, title string, k int, form Form) *Question {
	return &Question{
		Name: name, Bench: bench, Title: title, K: k, OfVertices: from.OfVertices, Derived: true,
		Solvers: from.Solvers[:1], Proof: from.Proof, Form: form,
	}
}

func bridges(g *graph.Graph, c cert.Certificate) (list [][]int32) {
	for _, d := range c.(*cert.Components).Bridges {
		list = append(list, []int32{g.Tail(d), g.Head(d)})
	}
	return list
}

func blocks(g *graph.Graph, c cert.Certificate) [][]int32 {
	index := spqrtree.New(g, c.(*cert.SPQR))
	list := make([][]int32, len(index.Roots))
	for i, node := range index.Nodes {
		list[node.Block] = slices.AppendSeq(list[node.Block], index.Vertices(int32(i)))
	}
	for i, block := range list {
		slices.Sort(block)
		list[i] = slices.Compact(block)
	}
	return list
}

// cutVertices returns the vertices that are in two or more blocks.
func cutVertices(g *graph.Graph, c cert.Certificate) (list [][]int32) {
	count := make([]int32, g.NumVertices())
	for _, block := range blocks(g, c) {
		for _, v := range block {
			count[v]++
			if count[v] == 2 {
				list = append(list, []int32{v})
			}
		}
	}
	return list
}
