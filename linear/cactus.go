package linear

import (
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// This file is the paper's "Computing a Cactus Representation".
//
// Both edges of a 2-cut lie on one chain. On a chain, the branch vertices are
// in the blob of its ends, each cut-off component of the overlap graph is a
// blob, and so is each vertex that is neither. The stretches between the extreme
// vertices of these blobs are laminar: disjoint, or one inside the other.
// Stretches are in contact if one edge joins them, and the edges before,
// between and after a block of stretches in contact are a cycle of the cactus.
//
// Walking up the chain, a stack finds the blocks as it would match brackets:
// coming back to a blob closes a cycle through the blobs seen since. The same
// walk makes the Mader paths. Each of those blobs opens its sequence with its
// stretch, closed by its virtual edge, and in the blob come back to, a virtual
// edge replaces the detour.

type cactusBuilder struct {
	blob      []int32 // by preorder number
	onCycles  int     // how many blobs are the child of a cycle
	result    cert.Components
	cycles    chain.Sequence
	paths     chain.Sequence
	walked    []graph.Dart // the chain so far, less its closed detours
	crossings []int32      // which of those darts lead from one blob to another
	open      []openCycle  // a stack
}

// An openCycle has left its parent blob and not yet come back.
type openCycle struct {
	parent int32
	first  int32 // the index of its first crossing
}

// findBlobs numbers the blobs in preorder of their highest vertex, which puts
// parents before children, and lists the bridges. It overwrites highest, the
// result of addCutOff.
func (b *cactusBuilder) findBlobs(d *chain.Decomposition, p *phases, highest []int32) {
	nodes, views := d.Nodes, p.views
	b.blob, p.component = highest, b.blob
	b.result.Blob = mem.Take(d.Pool, b.result.Blob, len(nodes))
	bridges := b.result.Bridges[:0]
	if d.Bridge != chain.None {
		bridges = mem.Resize(bridges, len(nodes))[:0]
	}
	blob, blobs, onCycles := b.blob, int32(0), 0
	for i := range nodes {
		v, node := int32(i), &nodes[i]
		// From here on, nearest is the blob of the ends of the vertex's chain.
		switch {
		case node.Parent == chain.None:
		case node.Chain == chain.None:
			bridges = append(bridges, node.Up.Reverse())
		case node.Chain == nodes[node.Parent].Chain:
			views[v].nearest = views[node.Parent].nearest
		default:
			views[v].nearest = blob[node.Parent]
		}
		switch top := highest[v]; {
		case p.branch[v]:
			blob[v] = views[v].nearest
		case top != 0 && top != v:
			blob[v] = blob[top]
		default:
			blob[v] = blobs
			blobs++
			if node.Chain != chain.None {
				onCycles++
			}
		}
	}
	for v, input := range d.Vertex {
		b.result.Blob[input] = blob[v]
	}
	b.onCycles, b.result.Bridges = onCycles, bridges
	d.Steps += int64(2 * len(nodes))
	mem.Give(d.Pool, &p.views)
	mem.Give(d.Pool, &d.Vertex)
}

// build walks the chains in the given order, and adds the spare ones. The graph
// has m edges.
func (b *cactusBuilder) build(d *chain.Decomposition, order []int32, spares *chain.Spares, m int) *cert.Components {
	// A cycle has one edge more than it has children. A virtual edge stands in
	// for a cycle's edge, so the paths have no more darts than the chains.
	b.cycles.Pool, b.paths.Pool = d.Pool, d.Pool
	b.cycles.Reset(2*b.onCycles, b.onCycles)
	b.paths.Reset(len(d.Nodes)+len(d.Chains), len(d.Chains)+b.onCycles)
	b.open = mem.Resize(b.open, b.onCycles)[:0]
	b.walked = mem.Take(d.Pool, b.walked, len(d.Nodes)+1)
	b.crossings = mem.Resize(b.crossings, 2*b.onCycles)[:0]
	for _, c := range order {
		if back := &d.Chains[c]; d.Nodes[back.Bottom].Chain != c {
			b.paths.Darts = append(b.paths.Darts, back.Down)
			b.paths.EndPath()
		} else {
			b.walk(d, c, m)
		}
	}
	d.Steps += int64(len(order) + len(d.Nodes) + len(b.cycles.Darts) + len(b.paths.Darts))
	d.Steps += spares.AppendTo(&b.paths)
	mem.Release(&b.open)
	mem.Release(&b.walked)
	mem.Release(&b.crossings)
	b.result.Cycles, b.result.Paths = b.cycles.Paths(), b.paths.Paths()
	return &b.result
}

// walk turns chain c, which has inner vertices, into cycles and Mader paths.
func (b *cactusBuilder) walk(d *chain.Decomposition, c int32, m int) {
	back, nodes, blob := d.Chains[c], d.Nodes, b.blob
	walked := b.walked[:0]
	dart, v, from := back.Down, back.Bottom, blob[back.Source]
	for {
		walked = append(walked, dart)
		if to := blob[v]; to != from {
			// A greater number is a child, which opens a cycle. A smaller one
			// is the parent, or else the next stretch in contact.
			b.crossings = append(b.crossings, int32(len(walked)-1))
			if to > from {
				b.open = append(b.open, openCycle{from, int32(len(b.crossings) - 1)})
			} else if cycle := b.open[len(b.open)-1]; to == cycle.parent {
				b.open = b.open[:len(b.open)-1]
				walked = b.closeCycle(walked, cycle.first, m)
			}
			from = to
		}
		if nodes[v].Chain != c {
			break
		}
		dart, v = nodes[v].Up, nodes[v].Parent
	}
	if len(walked) > 1 || v != back.Source { // else all that is left is a virtual loop
		b.paths.Darts = append(b.paths.Darts, walked...)
		b.paths.EndPath()
	}
}

// closeCycle makes a cycle of the crossings from the given one on, and returns
// walked with a virtual edge in place of that detour.
func (b *cactusBuilder) closeCycle(walked []graph.Dart, first int32, m int) []graph.Dart {
	crossings := b.crossings[first:]
	var shortcut graph.Dart
	for i, at := range crossings {
		// The virtual edge after a crossing starts at its head. Every path
		// here takes it the other way.
		shortcut = graph.Dart(2 * (m + len(b.cycles.Darts))).Reverse()
		b.cycles.Darts = append(b.cycles.Darts, walked[at])
		if i+1 < len(crossings) && at+1 < crossings[i+1] { // a stretch of two or more vertices
			walked[at] = shortcut
			b.paths.Darts = append(b.paths.Darts, walked[at:crossings[i+1]]...)
			b.paths.EndPath()
		}
	}
	b.cycles.EndPath()
	b.crossings = b.crossings[:first]
	return append(walked[:crossings[0]], shortcut)
}
