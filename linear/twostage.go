package linear

import (
	"fmt"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/base/mem"
)

// CertifyPartition proves or refutes, in O(n+m), that labels is the partition
// of g into 3-edge-connected components. There is a label from 0 to n-1 for
// each vertex; anything else is an error. Without an error, exactly one of the
// two results is not nil.
//
// This is the second stage of the two-stage method (the paper's "Verifying a
// Cactus Representation"): it contracts each class, tests that what is left is
// a forest of bridges and cycles, and certifies each class with its virtual
// edges.
func CertifyPartition(g *graph.Graph, labels []int32) (*cert.Components, *cert.Refutation, error) {
	return new(Solver).CertifyPartition(g, labels)
}

// CertifyPartition is like the function of that name, but uses the buffers of s
// and counts its steps.
func (s *Solver) CertifyPartition(g *graph.Graph, labels []int32) (*cert.Components, *cert.Refutation, error) {
	n := g.NumVertices()
	if len(labels) != n {
		return nil, nil, fmt.Errorf("linear: %d labels for %d vertices", len(labels), n)
	}
	for v, label := range labels {
		if label < 0 || int(label) >= n {
			return nil, nil, fmt.Errorf("linear: vertex %d has label %d; labels go from 0 to %d", v, label, n-1)
		}
	}
	t := twoStage{solver: s, g: g, result: new(cert.Components)}
	suspects, ok := t.contract(labels)
	if ok {
		suspects, ok = t.certifyBlobs()
	}
	s.steps = int64(len(labels)) + t.steps
	if !ok {
		return nil, refute(g, labels, suspects, &s.steps), nil
	}
	return t.result, nil, nil
}

type twoStage struct {
	solver *Solver
	g      *graph.Graph
	blobs  int
	result *cert.Components
	steps  int64
}

// contract fills in the blobs, bridges and cycles. The contracted graph is a
// forest of bridges and cycles exactly if each of its chains is a cycle. The
// ends of any other chain are joined three times, and a vertex from each of
// these two classes is returned.
func (t *twoStage) contract(labels []int32) (suspects [2]int32, ok bool) {
	pool := &t.solver.contraction
	defer pool.Drain()
	class := mem.TakeZeroed[int32](pool, len(labels)) // by label, counted from 1
	someVertex := mem.TakeEmpty[int32](pool, len(labels))
	for v, label := range labels {
		if class[label] == 0 {
			someVertex = append(someVertex, int32(v))
			class[label] = int32(len(someVertex))
		}
	}
	ends := t.g.Ends()
	between, original := mem.TakeEmpty[int32](pool, len(ends)), chain.Subgraph(mem.TakeEmpty[graph.Dart](pool, len(ends)/2))
	for d := 0; d < len(ends); d += 2 {
		if a, b := labels[ends[d]], labels[ends[d+1]]; a != b {
			between, original = append(between, class[a]-1, class[b]-1), append(original, graph.Dart(d))
		}
	}
	t.steps += int64(len(labels) + len(ends)/2)

	d := chain.Decomposition{Pool: pool}
	defer func() { t.steps += d.Steps }()
	d.BuildFrom(len(someVertex), between)
	mem.Give(pool, between)
	pool.Trim()
	var cycles chain.Sequence
	cycles.Reset(len(original), len(d.Chains))
	for c, terminal := range d.Terminals(pool) {
		if source := d.Chains[c].Source; source != terminal {
			return [2]int32{someVertex[d.Vertex[source]], someVertex[d.Vertex[terminal]]}, false
		}
		cycles.Darts = d.AppendPath(cycles.Darts, int32(c))
		cycles.EndPath()
		t.steps++
	}
	for i, dart := range cycles.Darts {
		cycles.Darts[i] = original.InWhole(dart)
	}
	// Numbering the blobs in preorder puts parents before children.
	blobOfClass, blob := mem.Take[int32](pool, len(someVertex)), mem.Make[int32](len(labels))
	for v, node := range d.Nodes {
		blobOfClass[d.Vertex[v]] = int32(v)
		if node.Chain == chain.None && node.Parent != chain.None {
			t.result.Bridges = append(t.result.Bridges, original.InWhole(node.Up).Reverse())
		}
	}
	for v, label := range labels {
		blob[v] = blobOfClass[class[label]-1]
	}
	t.result.Bridges = mem.Fit(t.result.Bridges)
	t.blobs, t.result.Blob, t.result.Cycles = len(someVertex), blob, cycles.Paths()
	t.steps += int64(len(cycles.Darts) + len(d.Nodes) + len(labels))
	return suspects, true
}

// certifyBlobs fills in the paths. If a blob's graph has a cut, so has g, and
// a vertex from each side is returned.
func (t *twoStage) certifyBlobs() (suspects [2]int32, ok bool) {
	parts := splitIntoBlobs(t.g, t.result, t.blobs)
	t.steps += parts.steps
	var paths chain.Sequence
	paths.Reset(len(parts.darts), len(parts.darts))
	for blob := range t.blobs {
		t.steps++
		vertices, darts, ends := parts.of(blob)
		if len(vertices) == 1 {
			continue
		}
		sequence, no := t.solver.certify(len(vertices), ends)
		t.steps += t.solver.Steps() + int64(len(sequence.Darts()))
		if cut, found := no.(*cert.Cut); found {
			return across(cut.Side, vertices), false
		}
		for _, path := range sequence.All() {
			for _, d := range path {
				paths.Darts = append(paths.Darts, darts.InWhole(d))
			}
			paths.EndPath()
		}
	}
	t.result.Paths = paths.Paths()
	return suspects, true
}

// across returns one of the vertices whose index is in side and one whose
// index is not.
func across(side, vertices []int32) [2]int32 {
	inside := make([]bool, len(vertices))
	for _, i := range side {
		inside[i] = true
	}
	outside := 0
	for inside[outside] {
		outside++
	}
	return [2]int32{vertices[side[0]], vertices[outside]}
}
