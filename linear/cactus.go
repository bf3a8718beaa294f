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

// A cactus is the result, in buffers that last from call to call.
type cactus struct {
	blobOfInput   []int32
	bridges       []graph.Dart
	cycles, paths chain.Sequence
}

// A walker turns chains into cycles and Mader paths.
type walker struct {
	*cactus
	nodes     []chain.Node
	blob      []int32      // by preorder number
	edges     int          // of the graph
	walked    []graph.Dart // the chain so far, less its closed detours
	crossings []int32      // which of those darts lead from one blob to another
	open      []openCycle  // a stack
	steps     int64
}

// An openCycle has left its parent blob and not yet come back.
type openCycle struct {
	parent int32
	first  int32 // the index of its first crossing
}

// build makes the certificate for a graph of m edges from the results of
// addCutOff and chainOrder.
func (c *cactus) build(p *phases, highest, order []int32, m int) *cert.Components {
	blob, onCycles := c.findBlobs(p, highest)
	w := walker{
		cactus: c, nodes: p.Nodes, blob: blob, edges: m,
		walked:    mem.TakeEmpty[graph.Dart](p.Pool, len(p.Nodes)+1),
		crossings: mem.TakeEmpty[int32](p.Pool, 2*onCycles),
		open:      mem.TakeEmpty[openCycle](p.Pool, onCycles),
	}
	p.Pool.Trim()
	// A cycle has one edge more than it has children. A virtual edge stands in
	// for a cycle's edge, so the paths have no more darts than the graph has edges.
	c.cycles.Reset(2*onCycles, onCycles)
	c.paths.Reset(m, m-len(p.Nodes)+p.Trees+onCycles)

	for _, k := range order {
		if back := p.Chains[k]; p.Nodes[back.Bottom].Chain != k {
			c.paths.Add(back.Down)
		} else {
			w.walk(k, back)
		}
	}
	p.Steps += int64(len(order)) + w.steps
	c.paths.AddSpares(&p.Decomposition)
	return &cert.Components{Blob: c.blobOfInput, Bridges: c.bridges, Cycles: c.cycles.Paths(), Paths: c.paths.Paths()}
}

// findBlobs numbers the blobs in preorder of their highest vertex, which puts
// parents before children, and lists the bridges. It returns the blob of each
// preorder number, and how many blobs are the child of a cycle.
func (c *cactus) findBlobs(p *phases, highest []int32) (blob []int32, onCycles int) {
	blob = mem.Take[int32](p.Pool, len(p.Nodes))
	defer mem.Give(p.Pool, highest, p.Vertex)
	p.Pool.Trim()
	c.blobOfInput = mem.Exactly(c.blobOfInput, len(blob))
	bridges := c.bridges[:0]
	if p.Bridge != chain.None {
		bridges = mem.Resize(bridges, len(blob))[:0]
	}

	blobs := int32(0)
	for v, node := range p.Nodes {
		switch top := highest[v]; {
		case p.branch[v]:
			blob[v] = blob[node.Source]
		case top != 0 && int(top) != v:
			blob[v] = blob[top]
		default:
			blob[v] = blobs
			blobs++
			if node.Chain != chain.None {
				onCycles++
			} else if node.Parent != chain.None {
				bridges = append(bridges, node.Up.Reverse())
			}
		}
	}
	for v, input := range p.Vertex {
		c.blobOfInput[input] = blob[v]
	}
	c.bridges = mem.Fit(bridges)
	p.Steps += int64(len(p.Nodes) + len(p.Vertex))
	return blob, onCycles
}

// walk follows chain c, which starts with back and has inner vertices.
func (w *walker) walk(c int32, back chain.Chain) {
	nodes, blob, walked := w.nodes, w.blob, w.walked
	dart, v, from := back.Down, back.Bottom, blob[back.Source]
	for ; ; w.steps++ {
		walked = append(walked, dart)
		if to := blob[v]; to != from {
			// A greater number is a child, which opens a cycle. A smaller one
			// is the parent, or else the next stretch in contact.
			w.crossings = append(w.crossings, int32(len(walked)-1))
			if to > from {
				w.open = append(w.open, openCycle{from, int32(len(w.crossings) - 1)})
			} else if cycle := w.open[len(w.open)-1]; to == cycle.parent {
				w.open = w.open[:len(w.open)-1]
				walked = w.closeCycle(walked, cycle.first)
			}
			from = to
		}
		if nodes[v].Chain != c {
			break
		}
		dart, v = nodes[v].Up, nodes[v].Parent
	}
	if len(walked) > 1 || v != back.Source { // else all that is left is a virtual loop
		w.paths.Add(walked...)
	}
}

// closeCycle makes a cycle of the crossings from the given one on, and returns
// walked with a virtual edge in place of that detour.
func (w *walker) closeCycle(walked []graph.Dart, first int32) []graph.Dart {
	crossings := w.crossings[first:]
	var shortcut graph.Dart
	for i, at := range crossings {
		// The virtual edge after a crossing starts at its head. Every path
		// here takes it the other way.
		shortcut = graph.Dart(2 * (w.edges + len(w.cycles.Darts))).Reverse()
		w.cycles.Darts = append(w.cycles.Darts, walked[at])
		if i+1 < len(crossings) && at+1 < crossings[i+1] { // a stretch of two or more vertices
			walked[at] = shortcut
			w.paths.Add(walked[at:crossings[i+1]]...)
		}
	}
	w.cycles.EndPath()
	w.steps += int64(len(crossings))
	w.crossings = w.crossings[:first]
	return append(walked[:crossings[0]], shortcut)
}
