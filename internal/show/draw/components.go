package draw

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/impact"
)

var (
	blobColours  = []colour{green, sky, indigo, olive} // blue is kept for the largest
	groupColours = []colour{orange, purple, brown}

	bridgeKey = key{text: "bridge: its loss alone splits the graph", line: bridgeStyle}
	singleKey = key{text: "vertex that is a component by itself", fill: white}
)

func (p Picture) components(s *scene, c *cert.Components) {
	var size []int32
	if len(c.Blob) > 0 {
		size = make([]int32, slices.Max(c.Blob)+1)
	}
	for _, blob := range c.Blob {
		size[blob]++
	}
	losses := impact.Of(p.Graph, c)
	note := english.Count(len(size), "component") + " (3-edge-connected), " + english.Count(len(c.Bridges), "bridge") +
		", " + english.Count(c.Cycles.Len(), "cut group")
	if losses.Parts > 1 {
		note += "; not connected: " + english.Count(losses.Parts, "part")
	}
	s.notes = append(s.notes, note+".")
	if !p.small() {
		p.cactus(s, c, size)
		return
	}
	p.wholeComponents(s, c, size)
	p.highlightWorst(s, c, losses)
}

// highlightWorst points out the three bridges or groups that cut off the most
// vertices. It leaves a picture with few cuts alone, and never points at a cut
// round a single vertex.
func (p Picture) highlightWorst(s *scene, c *cert.Components, losses impact.Losses) {
	const count = 3
	loss := slices.Concat(losses.Bridge, losses.Cycle)
	if len(loss) <= 2*count {
		return
	}
	var phrases []string
	for len(phrases) < count && slices.Max(loss) > 1 {
		i := slices.Index(loss, slices.Max(loss))
		darts, name := c.Cycles.At(i-len(c.Bridges)), fmt.Sprintf("group %d", i-len(c.Bridges)+1)
		if i < len(c.Bridges) {
			darts, name = c.Bridges[i:i+1], "bridge "+p.dartLabel(c.Bridges[i])
		}
		for _, d := range darts {
			s.links[d.Edge()].style.glow = true
		}
		phrases, loss[i] = append(phrases, fmt.Sprintf("%s (%d vertices)", name, loss[i])), 0
	}
	if len(phrases) > 0 {
		s.explain(key{text: "cutting off the most: " + english.List(phrases), line: style{colour: yellow, width: 1, glow: true}})
	}
}

// wholeComponents draws every vertex and edge, as the node and link of the same
// number.
func (p Picture) wholeComponents(s *scene, c *cert.Components, size []int32) {
	fill := s.colourBlobs(size)
	for v, blob := range c.Blob {
		n := p.vertexNode(int32(v), fill[blob])
		if size[blob] > 1 {
			n.rank = 1
			n.tip += ", in a component of " + english.Count(int(size[blob]), "vertex")
		}
		s.add(n)
	}
	for e := range int32(p.Graph.NumEdges()) {
		u, v := p.Graph.Edge(e)
		s.links = append(s.links, p.edgeLink(e, int(u), int(v), plainStyle))
	}
	for _, d := range c.Bridges {
		l := &s.links[d.Edge()]
		l.style, l.tip = bridgeStyle, "bridge "+l.tip
		s.nodes[l.a].rank, s.nodes[l.b].rank = 2, 2
		s.explain(bridgeKey)
	}
	s.markGroups(p.Graph, c.Cycles)
}

// colourBlobs returns the colour of each blob, and explains them.
func (s *scene) colourBlobs(size []int32) []colour {
	bySize := make([]int, len(size))
	for blob := range bySize {
		bySize[blob] = blob
	}
	slices.SortStableFunc(bySize, func(a, b int) int { return int(size[b] - size[a]) })
	fill := make([]colour, len(size))
	for rank, blob := range bySize {
		switch {
		case size[blob] == 1:
			fill[blob] = white
			s.explain(singleKey)
			continue
		case rank == 0:
			fill[blob] = blue
		default:
			fill[blob] = blobColours[(rank-1)%len(blobColours)]
		}
		if rank <= len(blobColours) {
			s.legend = append(s.legend, key{text: "component of " + english.Count(int(size[blob]), "vertex"), fill: fill[blob]})
		} else if rank == len(blobColours)+1 {
			s.notes = append(s.notes, "Further components use the colours again, except that of the largest.")
		}
	}
	return fill
}

// markGroups marks the edges of each cactus cycle, in the colour that has been
// used least at its vertices.
func (s *scene) markGroups(g *graph.Graph, cycles cert.Paths) {
	uses := make([][3]int, len(s.nodes))
	run := 0
	for i, cycle := range cycles.All() {
		var clashes [3]int
		for _, d := range cycle {
			for k := range clashes {
				clashes[k] += uses[g.Tail(d)][k] + uses[g.Head(d)][k]
			}
		}
		k := slices.Index(clashes[:], slices.Min(clashes[:]))
		for j, d := range cycle {
			if j == 0 || g.Head(cycle[j-1]) != g.Tail(d) {
				run++
			}
			l := &s.links[d.Edge()]
			l.style, l.group, l.run = pairStyle, i+1, run
			l.style.colour = groupColours[k]
			l.tip = fmt.Sprintf("%s, one of the %d edges of cut group %d", l.tip, len(cycle), i+1)
			uses[l.a][k]++
			uses[l.b][k]++
		}
		s.explain(key{text: "cut group: losing any two edges with the same number splits the graph", line: pairStyle})
	}
}
