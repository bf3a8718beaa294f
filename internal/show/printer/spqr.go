package printer

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/spqrtree"
	"github.com/tricert/tricert/internal/base/top"
	"github.com/tricert/tricert/internal/show/draw"
)

// A decomposition is the SPQR trees of all blocks, with the cut vertices and the
// separation pairs that they show.
type decomposition struct {
	*spqrtree.Index
	losses *spqrtree.Losses
	ofKind [cert.Rigid + 1]int // how many nodes there are of each kind
	// The R nodes, the nodes at which a separation pair is counted, and the S nodes
	// that have further pairs.
	rigid, pairs, rings []int32
}

func spqrAnswer(g *graph.Graph, c *cert.SPQR) answer {
	d := &decomposition{Index: spqrtree.New(g, c)}
	d.losses = d.Losses()
	for i, kind := range c.Kinds {
		node := int32(i)
		d.ofKind[kind]++
		if _, hasPair := d.Pair(node); hasPair {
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

// summary puts first what matters most: the largest rigid parts, and the separators
// with the most vertices behind them.
func (d *decomposition) summary(p *Printer) {
	p.text("blocks: ").number(len(d.Roots)).text("; SPQR nodes: ").number(d.ofKind[cert.Series]).text(" S, ")
	p.number(d.ofKind[cert.Parallel]).text(" P, ").number(d.ofKind[cert.Rigid]).text(" R\n")

	skeleton := func(node int32, size int) {
		first := firstFew(d.Vertices(node))
		p.number(size).text(" vertices: ").list(size, ", ", func(i int) { p.vertex(first[i]) })
	}
	p.ranked("rigid parts, which no two vertices can split", d.rigid, d.NumVertices, skeleton)
	p.ranked("cut vertices", d.losses.CutVertices(), d.losses.OfVertex, func(v int32, loss int) {
		p.cutsOff("", loss).vertex(v)
	})
	p.ranked("separation pairs where parts meet", d.pairs, d.losses.OfPair, func(node int32, loss int) {
		p.cutsOff("", loss).vertices(d.pair(node))
	})
	p.ranked("rings in which any two vertices but neighbours are a separation pair", d.rings, d.NumVertices, skeleton)
}

// ranked prints a heading with the number of items, and a row for each of the heaviest.
func (p *Printer) ranked(heading string, items []int32, weight func(item int32) int32, row func(item int32, weight int)) {
	p.text(heading).text(": ").number(len(items))
	heaviest := top.Indices(len(items), shown, func(i int) int32 { return weight(items[i]) })
	p.rows(len(items), func(i int) {
		item := items[heaviest[i]]
		row(item, int(weight(item)))
	})
}

// pair returns the separation pair that is counted at a node.
func (d *decomposition) pair(node int32) []int32 {
	at, _ := d.Pair(node)
	u, v := d.Ends(at)
	return []int32{min(u, v), max(u, v)}
}

func (d *decomposition) counts(p *Printer) {
	p.key("blocks").number(len(d.Roots))
	for _, kind := range [...]cert.NodeKind{cert.Series, cert.Parallel, cert.Rigid} {
		p.key(kind.String()).number(d.ofKind[kind])
	}
}

func (d *decomposition) json(p *Printer) {
	p.key("cut_vertices").jsonVertices(d.losses.CutVertices())
	p.key("separation_pairs").array(len(d.pairs), func(i int) { p.jsonVertices(d.pair(d.pairs[i])) })
	p.key("separation_rings").array(len(d.rings), func(i int) { d.jsonVertices(p, d.rings[i]) })
	p.key("nodes").array(len(d.Nodes), func(i int) {
		node := d.Nodes[i]
		p.text(`{"kind":"`).text(d.Cert.Kinds[i].String()).text(`"`).key("block").number(int(node.Block))
		if node.Parent != spqrtree.None {
			p.key("parent").number(int(node.Parent))
		}
		d.jsonVertices(p.key("vertices"), int32(i))
		p.key("edges").array(int(node.End-node.Start), func(k int) { d.jsonEdge(p, node.Start+int32(k)) })
		p.text("}")
	})
}

// jsonVertices prints the vertices of a skeleton, which has two or more.
func (d *decomposition) jsonVertices(p *Printer, node int32) {
	before := "["
	for v := range d.Vertices(node) {
		p.text(before).jsonVertex(v).spill()
		before = ","
	}
	p.text("]")
}

// jsonEdge prints a real edge of a skeleton with its number, and a virtual edge with
// the node that holds its twin.
func (d *decomposition) jsonEdge(p *Printer, at int32) {
	twin, virtual := d.Twin(at)
	if !virtual {
		p.jsonEdge(d.Dart(at))
		return
	}
	p.text(`{"node":`).number(int(twin.Node)).jsonEnds(d.Ends(at)).text("}")
}

func (d *decomposition) paint(picture *draw.Picture) { picture.SPQR(d.Index) }

func (d *decomposition) columns(*Printer) (ofEdges, ofVertices []column) {
	return d.edgeColumns(), d.vertexColumns()
}

// edgeColumns leaves the block and the node of a loop blank, since it is in none.
func (d *decomposition) edgeColumns() []column {
	m := d.Graph.NumEdges()
	isBridge, block, nodeOf := make([]bool, m), blanks(m), blanks(m)
	for i, node := range d.Nodes {
		for at := node.Start; at < node.End; at++ {
			if _, virtual := d.Twin(at); !virtual {
				e := d.Dart(at).Edge()
				isBridge[e], block[e], nodeOf[e] = node.End-node.Start == 1, node.Block, int32(i)
			}
		}
	}
	nodeKind := newColumn("node_kind", "", func(e int32) string {
		if nodeOf[e] == blank {
			return ""
		}
		return d.Cert.Kinds[nodeOf[e]].String()
	})
	return []column{truths("bridge", isBridge), numbers("block", block), numbers("node", nodeOf), nodeKind}
}

func (d *decomposition) vertexColumns() []column {
	n := d.Graph.NumVertices()
	cutVertices, cutsOff := d.losses.CutVertices(), blanks(n)
	for _, v := range cutVertices {
		cutsOff[v] = d.losses.OfVertex(v)
	}
	inPair := make([]bool, n)
	for _, node := range d.pairs {
		for _, v := range d.pair(node) {
			inPair[v] = true
		}
	}
	for _, ring := range d.rings {
		for v := range d.Vertices(ring) {
			inPair[v] = true
		}
	}
	return []column{truths("cut_vertex", marked(n, cutVertices)), numbers("cuts_off", cutsOff), truths("in_separation_pair", inPair)}
}
