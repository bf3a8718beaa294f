package question

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/spqrtree"
	"github.com/tricert/tricert/internal/base/english"
)

// The questions about single edges and vertices. The certificates of others prove
// their answers in passing.
var (
	Bridges     = derived(Components, "bridges", "Bridges", "bridges", 2, sets{"bridge", 2, bridges}, nil)
	CutVertices = derived(SPQR, "cut-vertices", "CutVertices", "cut vertices", 2, sets{"cut vertex", 1, cutVertices}, nil)
	Blocks      = derived(SPQR, "blocks", "Blocks", "blocks", 2, blockSets, map[string]Form{"edges": edgeLabels{blockSets}})

	blockSets = sets{"block", 0, blocks}
)

func derived(from *Question, name, bench, title string, k int, form Form, forms map[string]Form) *Question {
	return &Question{
		Name: name, Bench: bench, Title: title, K: k, OfVertices: from.OfVertices, Derived: true,
		Solvers: from.Solvers[:1], Proof: from.Proof, Form: form, forms: forms,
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

// edgeLabels is the form of blocks that has a word for each edge, the same within a
// block. Libraries differ on the block of a loop, so its word is passed over.
type edgeLabels struct{ sets }

func (f edgeLabels) Claim(g *graph.Graph, c cert.Certificate) Answer {
	a, trees := f.sets.Claim(g, c), c.(*cert.SPQR)
	a.Labels = make([]int32, g.NumEdges())
	index := spqrtree.New(g, trees)
	for i, darts := range trees.Skeletons() {
		for _, d := range darts {
			if isReal := int(d.Edge()) < g.NumEdges(); isReal {
				a.Labels[d.Edge()] = index.Nodes[i].Block
			}
		}
	}
	return a
}

func (edgeLabels) Compare(g *graph.Graph, got, right Answer) error {
	if len(got.Labels) != g.NumEdges() {
		return fmt.Errorf("%s for %s", english.Count(len(got.Labels), "label"), english.Count(g.NumEdges(), "edge"))
	}
	name := func(e int32) string {
		u, v := g.Edge(e)
		return fmt.Sprintf("edge %d (%d-%d)", e, u, v)
	}
	listed, proven := firstEdges(g, got.Labels), firstEdges(g, right.Labels)
	if e, f, found := splitPair(listed, proven); found {
		return &Difference{Kind: "too coarse", Detail: name(e) + " and " + name(f) + " are put together, but are in two blocks"}
	}
	if e, f, found := splitPair(proven, listed); found {
		return &Difference{Kind: "too fine", Detail: name(e) + " and " + name(f) + " are kept apart, but are in one block"}
	}
	return nil
}

// firstEdges labels each edge by the first that has its label, and each loop by itself.
func firstEdges(g *graph.Graph, labels []int32) []int32 {
	first, renamed := map[int32]int32{}, make([]int32, len(labels))
	for e := range int32(len(labels)) {
		renamed[e] = e
		if u, v := g.Edge(e); u == v {
			continue
		}
		if _, seen := first[labels[e]]; !seen {
			first[labels[e]] = e
		}
		renamed[e] = first[labels[e]]
	}
	return renamed
}

func (edgeLabels) Print(_ *graph.Graph, a Answer) []byte { return appendLine(nil, a.Labels) }

func (edgeLabels) read(s *scanner, g *graph.Graph) Answer {
	return Answer{Labels: s.labels(g.NumEdges(), "edge")}
}
