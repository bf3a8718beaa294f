package draw

import (
	"fmt"

	"github.com/tricert/tricert/internal/algo/cuttree"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

// KComponents marks the cuts of the certificate. Of a large graph it draws the
// surroundings of the one that cuts off the most.
func (p *Picture) KComponents(k int32, tree *cuttree.Tree) {
	size, largest := make([]int32, tree.NumComponents()), 0
	for i := range size {
		size[i] = int32(len(tree.Vertices(i)))
		if size[i] > size[largest] {
			largest = i
		}
	}
	p.Note(fmt.Sprintf("%s (%d-edge-connected), the largest of %s%s.",
		english.Count(len(size), "component"), k, english.Count(len(tree.Vertices(largest)), "vertex"), unconnected(tree.NumRegions())))
	if !p.small() {
		for cut := range tree.Cuts() {
			p.Cut("Of the cuts in the proof, this cuts off the most", cut.Edges, tree.Side(cut))
			return
		}
		p.sides([]side{{fill: scene.White}, {vertices: tree.Vertices(largest), fill: scene.Blue, text: "largest component"}}, nil, nil)
		return
	}
	component := make([]int32, p.Graph.NumVertices())
	for v := range component {
		component[v] = int32(tree.Component(int32(v)))
	}
	p.wholeGraph(component, size)
	worst := true
	for cut := range tree.Cuts() {
		key := scene.Key{Text: fmt.Sprintf("edge in a cut of up to %d edges", k-1), Line: scene.PairStyle}
		if len(cut.Edges) == 1 {
			key = bridgeKey
		}
		p.Explain(key)
		glow := worst && cut.Size > 1 && tree.NumCuts() > 1
		for _, e := range cut.Edges {
			if l := &p.Links[e]; l.Style.Width < key.Line.Width {
				key.Line.Glow = glow || l.Style.Glow
				l.Style = key.Line
			}
		}
		worst = false
		if glow {
			p.Explain(scene.Key{Text: "cut that cuts off " + english.Count(cut.Size, "vertex"), Line: glowStyle})
		}
	}
}
