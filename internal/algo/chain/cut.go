package chain

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/internal/base/mem"
)

// A Refuter turns what a decomposition shows into a certificate for the answer
// no. The zero value is ready for use. It keeps its buffer, so a certificate
// is valid until its next call.
type Refuter struct{ side []int32 }

// Obvious returns the certificate for a graph that is too small, is not
// connected or has a bridge. It returns nil for a 2-edge-connected graph.
func (r *Refuter) Obvious(d *Decomposition) cert.Decision {
	switch {
	case len(d.Nodes) < 2:
		return &cert.TooSmall{}
	case d.Trees > 1:
		return r.cut(d, 0, None, []int32{})
	case d.Bridge != None:
		return r.cut(d, d.Bridge, None, []int32{d.Nodes[d.Bridge].Up.Edge()})
	}
	return nil
}

// Link returns the 2-cut of a 2-edge-connected graph to which no more chains
// can be added: the first and last edge of a link, a maximal stretch of a chain
// without branch vertices. It returns nil if all vertices are branch vertices.
func (r *Refuter) Link(d *Decomposition, branch []bool) cert.Decision {
	top := int32(1)
	for int(top) < len(branch) && branch[top] {
		top++
		d.Steps++
	}
	if int(top) == len(branch) {
		return nil
	}
	// The link ends below at the highest branch vertex under top, or else with
	// the back edge.
	c := d.Nodes[top].Chain
	below, entry := int32(None), d.Chains[c].Down
	for v := d.Chains[c].Bottom; v != top; v = d.Nodes[v].Parent {
		if branch[v] {
			below, entry = v, d.Nodes[v].Up
		}
		d.Steps++
	}
	return r.cut(d, top, below, []int32{entry.Edge(), d.Nodes[top].Up.Edge()})
}

// cut returns the cut around the subtree of top less the subtree of below.
// It lists the smaller of the two sides.
func (r *Refuter) cut(d *Decomposition, top, below int32, edges []int32) *cert.Cut {
	// In preorder, the side is [top, holeStart) and [holeEnd, end).
	holeStart, holeEnd := top+1, top+1
	if below != None {
		holeStart, holeEnd = below, d.subtreeEnd(below, below+1)
	}
	names, end := d.Vertex, d.subtreeEnd(top, holeEnd)
	parts := [3][]int32{names[top:holeStart], names[holeEnd:end]}
	if 2*(len(parts[0])+len(parts[1])) > len(names) {
		parts = [3][]int32{names[:top], names[holeStart:holeEnd], names[end:]}
	}
	r.side = mem.Exactly(r.side, len(parts[0])+len(parts[1])+len(parts[2]))[:0]
	for _, part := range parts {
		r.side = append(r.side, part...)
	}
	d.Steps += int64(len(r.side))
	return &cert.Cut{Edges: edges, Side: r.side}
}

// subtreeEnd returns the first vertex after the subtree of v, given one that is
// not beyond it.
func (d *Decomposition) subtreeEnd(v, end int32) int32 {
	for ; int(end) < len(d.Nodes) && d.Nodes[end].Parent >= v; d.Steps++ {
		end++
	}
	return end
}
