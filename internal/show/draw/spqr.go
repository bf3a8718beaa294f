package draw

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

const (
	maxSPQRNodes = 60 // in a decomposition that is drawn in full
	maxListed    = 5  // vertices named beside a node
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
	Picture
	*forest
	scene     *scene.Scene
	proof     *cert.SPQR
	skeletons [][]graph.Dart
	shared    [][2]int32 // by joint: the ends of a virtual edge, or a cut vertex twice
	blocks    int
}

func (p Picture) spqr(s *scene.Scene, c *cert.SPQR) {
	t := &spqr{Picture: p, forest: newForest(make([]int32, len(c.Kinds))), scene: s, proof: c}
	t.connect()
	var count [len(nodeKeys)]int
	for _, kind := range c.Kinds {
		count[kind]++
	}
	s.Notes = append(s.Notes, fmt.Sprintf("SPQR trees of %s, with %s S, %s P and %s R nodes. The number in a node counts its vertices.",
		english.Count(t.blocks, "block"), english.Number(count[cert.Series]), english.Number(count[cert.Parallel]), english.Number(count[cert.Rigid])))
	limits := limits{perRoot: maxSPQRNodes, perInner: maxSPQRNodes, trees: maxSPQRNodes, depth: 8}
	if len(c.Kinds) > maxSPQRNodes {
		s.Notes = append(s.Notes, "Only the branches with the most edges are drawn.")
		limits = summary(p.Graph.NumEdges())
	}
	(&outline{Scene: s, forest: t.forest, subject: t, limits: limits}).draw()
}

// connect finds the joints. The nodes come parents first, so a virtual edge or
// a vertex that was seen before leads to the parent.
func (t *spqr) connect() {
	g, c := t.Graph, t.proof
	firstWithEdge := slices.Repeat([]int32{-1}, len(c.Virtual)/2)
	firstWithVertex := slices.Repeat([]int32{-1}, g.NumVertices())
	for i, darts := range c.Skeletons() {
		t.skeletons = append(t.skeletons, darts)
		self, parent, shared, isRoot := int32(i), int32(-1), [2]int32{}, true
		for _, d := range darts {
			ends := [2]int32{c.Tail(g, d), c.Tail(g, d.Reverse())}
			for _, v := range ends {
				if firstWithVertex[v] < 0 {
					firstWithVertex[v] = self
				} else if isRoot && firstWithVertex[v] != self {
					parent, shared = firstWithVertex[v], [2]int32{v, v}
				}
			}
			switch virtual := int(d.Edge()) - g.NumEdges(); {
			case virtual < 0:
				t.own[self]++
			case firstWithEdge[virtual] < 0:
				firstWithEdge[virtual] = self
			default:
				parent, shared, isRoot = firstWithEdge[virtual], ends, false
			}
		}
		if isRoot {
			t.blocks++
		}
		if parent >= 0 {
			t.attach(parent)
			t.attach(self)
			t.endJoint()
			t.shared = append(t.shared, shared)
		}
	}
}

func (t *spqr) single(m int32, _ bool) scene.Node {
	var vertices []int32
	for _, d := range t.skeletons[m] {
		vertices = append(vertices, t.proof.Tail(t.Graph, d), t.proof.Tail(t.Graph, d.Reverse()))
	}
	slices.Sort(vertices)
	vertices = slices.Compact(vertices)
	kind := t.proof.Kinds[m]
	t.scene.Explain(nodeKeys[kind])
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
	t.scene.Explain(scene.Key{Text: "that many nodes, folded into one", Fill: scene.Pale, Square: true})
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
	t.scene.Explain(k)
	return scene.Link{Style: k.Line, Tip: t.cause(slot, slot)}
}

func (t *spqr) cause(from, _ int32) string {
	pair := t.shared[t.jointOf[from]]
	return "at " + t.names(slices.Compact(pair[:]))
}
