package draw

import (
	"fmt"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/show/impact"
	"github.com/tricert/tricert/internal/show/scene"
)

var (
	blobColours  = []scene.Colour{scene.Green, scene.Sky, scene.Indigo, scene.Olive} // blue is kept for the largest
	groupColours = []scene.Colour{scene.Orange, scene.Purple, scene.Brown}

	glowStyle = scene.Style{Colour: scene.Yellow, Width: 1, Glow: true}
	bridgeKey = scene.Key{Text: "bridge: its loss alone splits the graph", Line: scene.BridgeStyle}
	singleKey = scene.Key{Text: "vertex that is a component by itself", Fill: scene.White}
)

func (p Picture) components(s *scene.Scene, c *cert.Components) {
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
	s.Notes = append(s.Notes, note+".")
	if !p.small() {
		p.cactus(s, c, size)
		return
	}
	p.wholeGraph(s, c.Blob, size)
	for _, d := range c.Bridges {
		l := &s.Links[d.Edge()]
		l.Style, l.Tip = scene.BridgeStyle, "bridge "+l.Tip
		s.Nodes[l.A].Rank, s.Nodes[l.B].Rank = 2, 2
		s.Explain(bridgeKey)
	}
	markGroups(s, p.Graph, c.Cycles)
	p.highlightWorst(s, c, losses)
}

// highlightWorst points out the three bridges or groups that cut off the most
// vertices. It leaves a picture with few cuts alone, and never points at a cut
// round a single vertex.
func (p Picture) highlightWorst(s *scene.Scene, c *cert.Components, losses impact.Losses) {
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
			s.Links[d.Edge()].Style.Glow = true
		}
		phrases, loss[i] = append(phrases, fmt.Sprintf("%s (%d vertices)", name, loss[i])), 0
	}
	if len(phrases) > 0 {
		s.Explain(scene.Key{Text: "cutting off the most: " + english.List(phrases), Line: glowStyle})
	}
}

// wholeGraph draws every vertex, in the colour of its blob, and every edge, as the
// node and link of the same number.
func (p Picture) wholeGraph(s *scene.Scene, blobs, size []int32) {
	fill := colourBlobs(s, size)
	for v, blob := range blobs {
		n := p.vertexNode(int32(v), fill[blob])
		if size[blob] > 1 {
			n.Rank = 1
			n.Tip += ", in a component of " + english.Count(int(size[blob]), "vertex")
		}
		s.Add(n)
	}
	for e := range int32(p.Graph.NumEdges()) {
		u, v := p.Graph.Edge(e)
		s.Links = append(s.Links, p.edgeLink(e, int(u), int(v), scene.PlainStyle))
	}
}

// colourBlobs returns the colour of each blob, and explains them.
func colourBlobs(s *scene.Scene, size []int32) []scene.Colour {
	bySize := make([]int, len(size))
	for blob := range bySize {
		bySize[blob] = blob
	}
	slices.SortStableFunc(bySize, func(a, b int) int { return int(size[b] - size[a]) })
	fill := make([]scene.Colour, len(size))
	for rank, blob := range bySize {
		switch {
		case size[blob] == 1:
			fill[blob] = scene.White
			s.Explain(singleKey)
			continue
		case rank == 0:
			fill[blob] = scene.Blue
		default:
			fill[blob] = blobColours[(rank-1)%len(blobColours)]
		}
		if rank <= len(blobColours) {
			s.Legend = append(s.Legend, scene.Key{Text: "component of " + english.Count(int(size[blob]), "vertex"), Fill: fill[blob]})
		} else if rank == len(blobColours)+1 {
			s.Notes = append(s.Notes, "Further components use the colours again, except that of the largest.")
		}
	}
	return fill
}

// markGroups marks the edges of each cactus cycle, in the colour that has been
// used least at its vertices.
func markGroups(s *scene.Scene, g *graph.Graph, cycles cert.Paths) {
	uses := make([][3]int, len(s.Nodes))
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
			l := &s.Links[d.Edge()]
			l.Style, l.Group, l.Run = scene.PairStyle, i+1, run
			l.Style.Colour = groupColours[k]
			l.Tip = fmt.Sprintf("%s, one of the %d edges of cut group %d", l.Tip, len(cycle), i+1)
			uses[l.A][k]++
			uses[l.B][k]++
		}
		s.Explain(scene.Key{Text: "cut group: losing any two edges with the same number splits the graph", Line: scene.PairStyle})
	}
}
