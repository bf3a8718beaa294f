package draw

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/algo/spqrtree"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

const (
	maxSPQRNodes = 60 // in a decomposition that is drawn in full
	maxListed    = 5  // vertices or edges that are named in one phrase
)

var nodeKeys = [...]scene.Key{
	cert.Series:   {Text: "S: a cycle", Fill: scene.Green},
	cert.Parallel: {Text: "P: three or more ways between two vertices", Fill: scene.Sky},
	cert.Trivial:  {Text: "Q: a bridge or a double edge", Fill: scene.White},
	cert.Rigid:    {Text: "R: 3-vertex-connected", Fill: scene.Blue},
}

// An spqr is the subject of an outline whose members are the nodes of the SPQR
// trees, weighed in real edges. A joint is a tree edge, or ties a block to an
// earlier one at a cut vertex.
type spqr struct {
	*Picture
	*forest
	trees  *spqrtree.Index
	shared [][2]int32 // by joint: the ends of a virtual edge, or a cut vertex twice
}

// SPQR draws the SPQR trees in place of the graph.
func (p *Picture) SPQR(trees *spqrtree.Index) {
	c := trees.Cert
	t := &spqr{Picture: p, forest: newForest(make([]int32, len(c.Kinds))), trees: trees}
	t.connect()
	var count [len(nodeKeys)]int
	for _, kind := range c.Kinds {
		count[kind]++
	}
	p.Note(fmt.Sprintf("SPQR trees of %s, with %s S, %s P and %s R nodes. The number in a node counts its vertices.",
		english.Count(len(t.trees.Roots), "block"), english.Number(count[cert.Series]), english.Number(count[cert.Parallel]), english.Number(count[cert.Rigid])))
	limits := limits{perRoot: maxSPQRNodes, perInner: maxSPQRNodes, trees: maxSPQRNodes, depth: 8}
	if len(c.Kinds) > maxSPQRNodes {
		p.Note("Only the branches with the most edges are drawn.")
		limits = summary(p.Graph.NumEdges())
	}
	(&outline{Scene: &p.Scene, forest: t.forest, subject: t, limits: limits}).draw()
}

// connect finds the joints. The nodes come parents first, so a vertex of a root
// that was seen before leads to the block above.
func (t *spqr) connect() {
	firstWith := slices.Repeat([]int32{spqrtree.None}, t.Graph.NumVertices())
	for i, node := range t.trees.Nodes {
		self, parent, shared := int32(i), node.Parent, [2]int32{}
		for v := range t.trees.Vertices(self) {
			if firstWith[v] == spqrtree.None {
				firstWith[v] = self
			} else if node.Parent == spqrtree.None {
				parent, shared = firstWith[v], [2]int32{v, v}
			}
		}
		for at := node.Start; at < node.End; at++ {
			if twin, virtual := t.trees.Twin(at); !virtual {
				t.own[self]++
			} else if twin.Node == node.Parent {
				shared[0], shared[1] = t.trees.Ends(at)
			}
		}
		if parent != spqrtree.None {
			t.attach(parent)
			t.attach(self)
			t.endJoint()
			t.shared = append(t.shared, shared)
		}
	}
}

func (t *spqr) single(m int32, _ bool) scene.Node {
	vertices, kind := slices.Sorted(t.trees.Vertices(m)), t.trees.Cert.Kinds[m]
	t.Explain(nodeKeys[kind])
	n := scene.CountNode(len(vertices), nodeKeys[kind].Fill)
	n.Inside, n.Radius = kind.String()+" "+n.Inside, 1.2*n.Radius+2
	n.Tip = english.Count(len(vertices), "vertex") + ", " + english.Count(int(t.own[m]), "real edge")
	if len(vertices) <= maxListed {
		n.Tip += ": " + t.names(vertices)
	}
	// The label of a node names what it shares with its parent already.
	if up := t.up[m]; up >= 0 {
		vertices = slices.DeleteFunc(vertices, func(v int32) bool { return slices.Contains(t.shared[t.jointOf[up]][:], v) })
	}
	if len(vertices) > 0 && len(vertices) <= maxListed {
		n.Label = "with " + t.names(vertices)
	}
	return n
}

func (t *spqr) folded(l load) scene.Node {
	n := scene.CountNode(int(l.members), scene.Pale)
	n.Square, n.Label = true, english.Count(int(l.weight), "edge")
	n.Tip = english.Count(int(l.members), "node") + " with " + n.Label
	t.Explain(scene.Key{Text: "that many nodes, folded into one", Fill: scene.Pale, Square: true})
	return n
}

func (*spqr) closed(int32) bool { return false }

func (t *spqr) kind(slot int32) (int, string) {
	if pair := t.shared[t.jointOf[slot]]; pair[0] != pair[1] {
		return 0, "subtree"
	}
	return 1, "block"
}

func (t *spqr) link(slot int32) scene.Link {
	k := scene.Key{Text: "tree edge: the nodes share two vertices", Line: scene.PairStyle}
	if kind, _ := t.kind(slot); kind == 1 {
		k = scene.Key{Text: "two blocks share a cut vertex", Line: scene.BridgeStyle}
	}
	t.Explain(k)
	return scene.Link{Style: k.Line, Tip: t.cause(slot, slot)}
}

func (t *spqr) cause(from, _ int32) string {
	pair := t.shared[t.jointOf[from]]
	return "at " + t.names(slices.Compact(pair[:]))
}
