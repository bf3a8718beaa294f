package draw

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

// A cactus is the subject of an outline whose members are the components,
// weighed in vertices, and whose joints are the cycles and then the bridges.
type cactus struct {
	*Picture
	*forest
	darts      []graph.Dart // by slot: the dart that leaves its member
	cycleSlots int32
}

// cactus draws the cactus in place of the graph.
func (p *Picture) cactus(c *cert.Components, size []int32) {
	k := &cactus{Picture: p, forest: newForest(size), cycleSlots: int32(len(c.Cycles.Darts()))}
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
		p.Note("Drawn as its cactus: the largest component, and the cuts that cut the most off it. A number in a node counts vertices.")
	}
	(&outline{Scene: &p.Scene, forest: k.forest, subject: k, limits: summary(len(c.Blob))}).draw()
}

func (k *cactus) single(m int32, root bool) scene.Node {
	n := scene.CountNode(int(k.own[m]), scene.Sky)
	n.Tip = "a component of " + english.Count(int(k.own[m]), "vertex")
	switch {
	case k.own[m] == 1:
		n.Fill = scene.White
		k.Explain(singleKey)
	case root:
		n.Fill, n.Radius = scene.Blue, 1.5*n.Radius
		k.Explain(scene.Key{Text: "largest component of a connected part", Fill: scene.Blue})
	default:
		k.Explain(scene.Key{Text: "component", Fill: scene.Sky})
	}
	return n
}

func (k *cactus) folded(l load) scene.Node {
	n := scene.CountNode(int(l.weight), scene.Pale)
	n.Square = true
	n.Tip = fmt.Sprintf("%s in %s, the largest with %s",
		english.Count(int(l.weight), "vertex"), english.Count(int(l.members), "component"), english.Number(int(l.heaviest)))
	k.Explain(scene.Key{Text: "components, and the cuts among them, folded into one node", Fill: scene.Pale, Square: true})
	return n
}

func (k *cactus) closed(slot int32) bool { return slot < k.cycleSlots }

func (k *cactus) kind(slot int32) (int, string) {
	if k.closed(slot) {
		return 0, "cut group"
	}
	return 1, "bridge"
}

func (k *cactus) link(slot int32) scene.Link {
	if k.closed(slot) {
		k.Explain(scene.Key{Text: "cut group: losing any two edges of one ring splits the graph", Line: scene.PairStyle})
		return scene.Link{Style: scene.PairStyle, Tip: k.dartLabel(k.darts[slot])}
	}
	k.Explain(bridgeKey)
	return scene.Link{Style: scene.BridgeStyle, Tip: "bridge " + k.dartLabel(k.darts[slot])}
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
