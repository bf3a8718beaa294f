package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/english"
)

// search lists the vertices in the order of the depth-first search.
func (l *lesson) search() {
	d := &l.chains
	l.heading("The search")
	l.paragraph("A depth-first search reaches each vertex by one edge, and those edges form a tree with its root at the top. " +
		"Every other edge is a back edge: it leads from a vertex down to one of its descendants.")
	for v, node := range d.Nodes {
		text := "is a root"
		if node.Parent != chain.None {
			text = "is below " + l.names[d.Vertex[node.Parent]]
		}
		var bottoms []int32
		for _, c := range d.Chains {
			if int(c.Source) == v {
				bottoms = append(bottoms, d.Vertex[c.Bottom])
			}
		}
		if len(bottoms) == 1 {
			text += ", with a back edge to " + l.list(bottoms)
		} else if len(bottoms) > 1 {
			text += ", with back edges to " + l.list(bottoms)
		}
		l.item(fmt.Sprintf("%4d. ", v+1), "%s %s", l.names[d.Vertex[v]], text)
	}
	l.endList()
	if d.Trees > 1 {
		l.paragraph("The search needed %d roots, so the graph is not connected.", d.Trees)
	}
}

// decomposition numbers the chains and lists them.
func (l *lesson) decomposition() {
	d := &l.chains
	order := make([]int32, len(d.Chains))
	for c := range order {
		order[c] = int32(c)
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(d.Chains[a].Source, d.Chains[b].Source) })
	l.chainOf, l.paths = make([]int, l.g.NumEdges()), append(l.paths, nil)
	for i, c := range order {
		l.paths = append(l.paths, d.AppendPath(nil, c))
		for _, dart := range l.paths[i+1] {
			l.chainOf[dart.Edge()] = i + 1
		}
	}

	l.heading("The chains")
	l.paragraph("Take the back edges in the order of their upper ends. Each starts a chain, which goes down that edge " +
		"and climbs the tree until it meets its own start or an earlier chain.")
	if len(order) == 0 {
		l.paragraph("There is no back edge here, and so no chain.")
	} else {
		l.listChains(order)
	}
	l.leftOver()
}

func (l *lesson) listChains(order []int32) {
	d := &l.chains
	l.paragraph("The parent of a chain is the one that goes on up the tree from where it ends. " +
		"A chain is nested if it also starts at an inner vertex of its parent, and interlacing if it starts higher up.")
	terminal := d.Terminals(nil)
	for i, c := range order {
		var traits []string
		if terminal[c] == d.Chains[c].Source {
			traits = append(traits, "a cycle")
		}
		switch parent := d.Parent(c, terminal); {
		case parent == chain.None:
			traits = append(traits, "no parent")
		case d.Nested(c, terminal):
			traits = append(traits, "nested in "+chainName(slices.Index(order, parent)+1))
		default:
			traits = append(traits, "interlacing, child of "+chainName(slices.Index(order, parent)+1))
		}
		l.item(fmt.Sprintf("%5s ", chainName(i+1)), "%s (%s)", l.walk(l.paths[i+1]...), strings.Join(traits, ", "))
	}
	l.endList()
}

// leftOver names the edges that are in no chain.
func (l *lesson) leftOver() {
	var bridges []string
	loops := 0
	for e := range int32(l.g.NumEdges()) {
		if u, v := l.g.Edge(e); u == v {
			loops++
		} else if l.chainOf[e] == 0 {
			bridges = append(bridges, l.edge(e))
		}
	}
	if len(bridges) > 0 {
		l.paragraph("A tree edge that is in no chain lies on no cycle, so it is a bridge. Here: %s.", english.List(bridges))
	}
	if loops > 0 {
		l.paragraph("Loops are in no chain and in no cut. This graph has %d.", loops)
	}
}

func chainName(number int) string { return fmt.Sprintf("C%d", number) }
