package draw

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
)

// A cactus is the subject of an outline whose members are the components,
// weighed in vertices, and whose joints are the cycles and then the bridges.
type cactus struct {
	Picture
	*forest
	scene      *scene
	darts      []graph.Dart // by slot: the dart that leaves its member
	cycleSlots int32
}

// cactus draws the cactus in place of the graph.
func (p Picture) cactus(s *scene, c *cert.Components, size []int32) {
	k := &cactus{Picture: p, forest: newForest(size), scene: s, cycleSlots: int32(len(c.Cycles.Darts()))}
	joint := func(darts ...graph.Dart) {
		for _, d := range darts {
			k.attach(c.Blob[p.Graph.Tail(d)])
		}
		k.darts = append(k.darts, darts...)
		k.endJoint()
	}
	for _, cycle := range c.Cycles.All() {
		joint(cycle...)
	}
	for _, d := range c.Bridges {
		joint(d, d.Reverse())
	}
	if len(size) > 1 {
		s.notes = append(s.notes,
			"Drawn as its cactus: the largest component, and the cuts that cut the most off it. A number in a node counts vertices.")
	}
	(&outline{scene: s, forest: k.forest, subject: k, limits: summary(len(c.Blob))}).draw()
}

func (k *cactus) single(m int32, root bool) node {
	n := countNode(int(k.own[m]), sky)
	n.tip = "a component of " + english.Count(int(k.own[m]), "vertex")
	switch {
	case k.own[m] == 1:
		n.fill = white
		k.scene.explain(singleKey)
	case root:
		n.fill, n.radius = blue, 1.5*n.radius
		k.scene.explain(key{text: "largest component of a connected part", fill: blue})
	default:
		k.scene.explain(key{text: "component", fill: sky})
	}
	return n
}

func (k *cactus) folded(l load) node {
	n := countNode(int(l.weight), pale)
	n.square = true
	n.tip = fmt.Sprintf("%s in %s, the largest with %s",
		english.Count(int(l.weight), "vertex"), english.Count(int(l.members), "component"), english.Number(int(l.heaviest)))
	k.scene.explain(key{text: "components, and the cuts among them, folded into one node", fill: pale, square: true})
	return n
}

func (k *cactus) closed(slot int32) bool { return slot < k.cycleSlots }

func (k *cactus) kind(slot int32) (int, string) {
	if k.closed(slot) {
		return 0, "cut group"
	}
	return 1, "bridge"
}

func (k *cactus) link(slot int32) link {
	if k.closed(slot) {
		k.scene.explain(key{text: "cut group: losing any two edges of one ring splits the graph", line: pairStyle})
		return link{style: pairStyle, tip: k.dartLabel(k.darts[slot])}
	}
	k.scene.explain(bridgeKey)
	return link{style: bridgeStyle, tip: "bridge " + k.dartLabel(k.darts[slot])}
}

func (k *cactus) cause(from, to int32) string {
	if !k.closed(from) {
		return "cut off by " + k.dartLabel(k.darts[from])
	}
	if j := k.jointOf[to]; to == k.first[j] {
		to = k.first[j+1]
	}
	return "cut off by " + k.dartLabel(k.darts[from]) + " and " + k.dartLabel(k.darts[to-1].Reverse())
}
