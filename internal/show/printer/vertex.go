package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/algo/spqrtree"
)

// separatorSummary speaks of no cut vertex: the certificate does not say that
// the graph is connected with its vertices, or that both are needed.
func (p *Printer) separatorSummary(c *cert.Separator) {
	p.text("3-vertex-connected: no, ")
	p.text([]string{"it is not connected\n", "it is not connected without one vertex\n", "it is not connected without two vertices\n"}[len(c.Vertices)])
	for _, v := range c.Vertices {
		p.text("  vertex ").vertex(v).text("\n")
	}
	p.side(c.Side)
}

// A decomposition is what there is to print of an SPQR certificate.
type decomposition struct {
	*spqrtree.Index
	losses              *spqrtree.Losses
	kinds               [cert.Rigid + 1]int // how many nodes there are of each
	rigid, pairs, rings []int32             // nodes
}

func (p *Printer) decomposition(c *cert.SPQR) *decomposition {
	d := &decomposition{Index: spqrtree.New(p.in.Graph, c)}
	d.losses = d.Losses()
	for i, kind := range c.Kinds {
		node := int32(i)
		d.kinds[kind]++
		if _, ok := d.Pair(node); ok {
			d.pairs = append(d.pairs, node)
		}
		if kind == cert.Rigid {
			d.rigid = append(d.rigid, node)
		} else if d.IsRing(node) {
			d.rings = append(d.rings, node)
		}
	}
	return d
}

// spqrSummary puts first what matters most: the largest rigid parts, and the
// separators with the most vertices behind them.
func (p *Printer) spqrSummary(c *cert.SPQR) {
	d := p.decomposition(c)
	p.text("blocks: ").number(len(d.Roots)).text("; SPQR nodes: ").number(d.kinds[cert.Series]).text(" S, ")
	p.number(d.kinds[cert.Parallel]).text(" P, ").number(d.kinds[cert.Rigid]).text(" R\n")

	skeleton := func(node, size int32) {
		var first []int32
		for v := range d.Vertices(node) {
			if first = append(first, v); len(first) == shown {
				break
			}
		}
		p.number(int(size)).text(" vertices: ").list(int(size), ", ", func(i int) { p.vertex(first[i]) })
	}
	p.text("rigid parts, which no two vertices can split: ").number(len(d.rigid))
	p.ranked(d.rigid, d.NumVertices, skeleton)

	cut := d.losses.CutVertices()
	p.text("cut vertices: ").number(len(cut))
	p.ranked(cut, d.losses.OfVertex, func(v, loss int32) {
		p.text("cuts off ").count(int(loss), "vertex", "vertices").text(": ").vertex(v)
	})

	p.text("separation pairs where parts meet: ").number(len(d.pairs))
	p.ranked(d.pairs, d.losses.OfPair, func(node, loss int32) {
		p.text("cuts off ").count(int(loss), "vertex", "vertices").text(": ").vertices(d.pair(node))
	})

	p.text("rings in which any two vertices but neighbours are a separation pair: ").number(len(d.rings))
	p.ranked(d.rings, d.NumVertices, skeleton)
}

// pair returns the separation pair that is counted at a node.
func (d *decomposition) pair(node int32) []int32 {
	at, _ := d.Pair(node)
	u, v := d.Ends(at)
	return []int32{min(u, v), max(u, v)}
}

// ranked ends a heading, and prints a row for each of the heaviest items.
func (p *Printer) ranked(items []int32, weight func(item int32) int32, row func(item, weight int32)) {
	best := greatest(len(items), func(i int) int { return int(weight(items[i])) })
	p.rows(len(items), func(i int) { row(items[best[i]], weight(items[best[i]])) })
}

func (p *Printer) spqrJSON(c *cert.SPQR) {
	d := p.decomposition(c)
	p.key("blocks").number(len(d.Roots))
	for _, kind := range [...]cert.NodeKind{cert.Series, cert.Parallel, cert.Rigid} {
		p.key(kind.String()).number(d.kinds[kind])
	}
	skeleton := func(node int32) {
		before := "["
		for v := range d.Vertices(node) {
			p.text(before).jsonVertex(v).spill()
			before = ","
		}
		p.text("]")
	}
	p.text("}").key("cut_vertices").jsonVertices(d.losses.CutVertices())
	p.key("separation_pairs").array(len(d.pairs), func(i int) { p.jsonVertices(d.pair(d.pairs[i])) })
	p.key("separation_rings").array(len(d.rings), func(i int) { skeleton(d.rings[i]) })
	p.key("nodes").array(len(d.Nodes), func(i int) {
		node := d.Nodes[i]
		p.text(`{"kind":"`).text(c.Kinds[i].String()).text(`"`).key("block").number(int(node.Block))
		if node.Parent != spqrtree.None {
			p.key("parent").number(int(node.Parent))
		}
		p.key("vertices")
		skeleton(int32(i))
		p.key("edges").array(int(node.End-node.Start), func(k int) { p.jsonSkeletonEdge(d.Index, node.Start+int32(k)) }).text("}")
	})
}

// jsonSkeletonEdge prints a real edge with its number, and a virtual edge with
// the node that holds its twin.
func (p *Printer) jsonSkeletonEdge(x *spqrtree.Index, at int32) {
	twin, virtual := x.Twin(at)
	if !virtual {
		p.jsonEdge(x.Dart(at))
		return
	}
	p.text(`{"node":`).number(int(twin.Node)).jsonEnds(x.Ends(at))
}
