package draw

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/english"
	"github.com/tricert/tricert/internal/base/top"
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

// Components draws the 3-edge-connected components, and the cuts between them.
func (p *Picture) Components(c *cert.Components) {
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
	p.Note(note + unconnected(losses.Parts) + ".")
	if !p.small() {
		p.cactus(c, size)
		return
	}
	p.wholeGraph(c.Blob, size)
	for _, d := range c.Bridges {
		l := &p.Links[d.Edge()]
		l.Style, l.Tip = scene.BridgeStyle, "bridge "+l.Tip
		p.Nodes[l.A].Rank, p.Nodes[l.B].Rank = 2, 2
		p.Explain(bridgeKey)
	}
	p.markGroups(c.Cycles)
	p.highlightWorst(c, losses)
}

// unconnected returns the words to add to a note if a graph has several parts.
func unconnected(parts int) string {
	if parts < 2 {
		return ""
	}
	return "; not connected: " + english.Count(parts, "part")
}

// highlightWorst points out the three bridges or groups that cut off the most
// vertices. It leaves a picture with few cuts alone, and never points at a cut
// round a single vertex.
func (p *Picture) highlightWorst(c *cert.Components, losses impact.Losses) {
	const count = 3
	loss := slices.Concat(losses.Bridge, losses.Cycle)
	if len(loss) <= 2*count {
		return
	}
	var phrases []string
	for _, i := range top.Indices(len(loss), count, func(i int) int32 { return loss[i] }) {
		if loss[i] <= 1 {
			break
		}
		darts, name := c.Cycles.At(i-len(c.Bridges)), fmt.Sprintf("group %d", i-len(c.Bridges)+1)
		if i < len(c.Bridges) {
			darts, name = c.Bridges[i:i+1], "bridge "+p.dartLabel(c.Bridges[i])
		}
		for _, d := range darts {
			p.Links[d.Edge()].Style.Glow = true
		}
		phrases = append(phrases, fmt.Sprintf("%s (%d vertices)", name, loss[i]))
	}
	if len(phrases) > 0 {
		p.Explain(scene.Key{Text: "cutting off the most: " + english.List(phrases), Line: glowStyle})
	}
}

// wholeGraph draws every vertex, in the colour of its blob, and every edge, as the
// node and link of the same number.
func (p *Picture) wholeGraph(blobs, size []int32) {
	fill := p.colourBlobs(size)
	for v, blob := range blobs {
		n := p.vertexNode(int32(v), fill[blob])
		if size[blob] > 1 {
			n.Rank = 1
			n.Tip += ", in a component of " + english.Count(int(size[blob]), "vertex")
		}
		p.Add(n)
	}
	for e := range int32(p.Graph.NumEdges()) {
		u, v := p.Graph.Edge(e)
		p.Links = append(p.Links, p.edgeLink(e, int(u), int(v), scene.PlainStyle))
	}
}

// colourBlobs returns the colour of each blob, and explains them.
func (p *Picture) colourBlobs(size []int32) []scene.Colour {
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
			p.Explain(singleKey)
			continue
		case rank == 0:
			fill[blob] = scene.Blue
		default:
			fill[blob] = blobColours[(rank-1)%len(blobColours)]
		}
		if rank <= len(blobColours) {
			p.Legend = append(p.Legend, scene.Key{Text: "component of " + english.Count(int(size[blob]), "vertex"), Fill: fill[blob]})
		} else if rank == len(blobColours)+1 {
			p.Note("Further components use the colours again, except that of the largest.")
		}
	}
	return fill
}

// markGroups marks the edges of each cactus cycle, in the colour that has been
// used least at its vertices.
func (p *Picture) markGroups(cycles cert.Paths) {
	g := p.Graph
	uses := make([][3]int, len(p.Nodes))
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
			l := &p.Links[d.Edge()]
			l.Style, l.Group = scene.PairStyle, i+1
			l.Badge, l.Run = strconv.Itoa(l.Group), run
			l.Style.Colour = groupColours[k]
			l.Tip = fmt.Sprintf("%s, one of the %d edges of cut group %d", l.Tip, len(cycle), i+1)
			uses[l.A][k]++
			uses[l.B][k]++
		}
		p.Explain(scene.Key{Text: "cut group: losing any two edges with the same number splits the graph", Line: scene.PairStyle})
	}
}
