package draw

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/algo/cuttree"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/scene"
)

func (p Picture) minCut(s *scene.Scene, c *cert.MinCut) {
	claim := "No edge connectivity"
	if len(c.Side) > 0 {
		claim = "Edge connectivity " + english.Number(len(c.Edges))
	}
	p.cut(s, claim, c.Edges, c.Side)
}

// kComponents marks the cuts of the certificate. Of a large graph it draws the
// surroundings of the one that cuts off the most.
func (p Picture) kComponents(s *scene.Scene, c *cert.KComponents) {
	tree := cuttree.New(p.Graph, c)
	size, largest := make([]int32, tree.NumComponents()), 0
	for i := range size {
		if size[i] = int32(len(tree.Vertices(i))); size[i] > size[largest] {
			largest = i
		}
	}
	s.Notes = append(s.Notes, fmt.Sprintf("%s (%d-edge-connected), the largest of %s.",
		english.Count(len(size), "component"), c.K, english.Count(len(tree.Vertices(largest)), "vertex")))
	if !p.small() {
		for cut := range tree.Cuts() {
			p.cut(s, "Of the cuts in the proof, this cuts off the most", cut.Edges, tree.Side(cut))
			return
		}
		p.sides(s, []side{{fill: scene.White}, {vertices: tree.Vertices(largest), fill: scene.Blue, text: "largest component"}}, nil, nil)
		return
	}
	component := make([]int32, p.Graph.NumVertices())
	for v := range component {
		component[v] = int32(tree.Component(int32(v)))
	}
	p.wholeGraph(s, component, size)
	worst := true
	for cut := range tree.Cuts() {
		key := scene.Key{Text: fmt.Sprintf("edge in a cut of up to %d edges", c.K-1), Line: scene.PairStyle}
		if len(cut.Edges) == 1 {
			key = bridgeKey
		}
		s.Explain(key)
		glow := worst && cut.Size > 1 && tree.NumCuts() > 1
		for _, e := range cut.Edges {
			if l := &s.Links[e]; l.Style.Width < key.Line.Width {
				key.Line.Glow = glow || l.Style.Glow
				l.Style = key.Line
			}
		}
		if worst = false; glow {
			s.Explain(scene.Key{Text: "cut that cuts off " + english.Count(cut.Size, "vertex"), Line: glowStyle})
		}
	}
}
