// Package gen makes families of graphs for tests and benchmarks, each with
// what is known of it by construction.
//
// A family, a size and a seed give the same graph on every platform and Go
// release. Generating takes time linear in the size, and little memory beyond
// the graph's own 8 bytes an edge. No generator runs a solver, so what it knows
// of a graph is a second opinion on any solver's answer.
package gen

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tricert/tricert/impl/graph"
)

const (
	weightedSuffix = "-weighted"
	shuffledSuffix = "-shuffled"
)

// A Family makes graphs of one kind at any size.
type Family struct {
	name        string
	description string
	build       func(b *builder, edges int)
	weighted    bool
	shuffled    bool
}

// Families returns every family, unshuffled and without weights.
func Families() []Family { return slices.Clone(families) }

// Lookup returns the family with the given name. Any name may end in
// "-weighted", in "-shuffled", or in both in that order; see [Family.Weighted] and
// [Family.Shuffled].
func Lookup(name string) (Family, error) {
	base, shuffled := strings.CutSuffix(name, shuffledSuffix)
	base, weighted := strings.CutSuffix(base, weightedSuffix)
	names := make([]string, len(families))
	for i, f := range families {
		if f.name == base {
			f.weighted, f.shuffled = weighted, shuffled
			return f, nil
		}
		names[i] = f.name
	}
	return Family{}, fmt.Errorf("no family is named %q; there are %s, and each may end in %s, %s or %[3]s%[4]s",
		name, strings.Join(names, ", "), weightedSuffix, shuffledSuffix)
}

// Name returns the name under which [Lookup] finds f.
func (f Family) Name() string {
	name := f.name
	if f.weighted {
		name += weightedSuffix
	}
	if f.shuffled {
		name += shuffledSuffix
	}
	return name
}

// Description says in one line what the graphs of f are.
func (f Family) Description() string { return f.description }

// Shuffled returns the family of the same graphs with their vertex numbers,
// edge numbers and edge directions permuted at random. That gives a search
// another root and another tree, and takes away all locality in memory. A family
// with weights of its own keeps its directions, and its first and last vertex.
func (f Family) Shuffled() Family {
	f.shuffled = true
	return f
}

// Weighted returns the family of the same graphs with weights. Some families have
// their own, and the others get random ones from 1 to 1000. What an [Instance] says
// of numbers of edges and vertices still holds of the graph without them.
func (f Family) Weighted() Family {
	f.weighted = true
	return f
}

// Generate returns a graph with about the given number of edges. A size below
// that of the family's smallest graph gives that graph.
func (f Family) Generate(edges int, seed uint64) (*Instance, error) {
	if f.build == nil {
		return nil, errors.New("gen: the zero Family makes no graphs; get one from Lookup or Families")
	}
	if edges < 0 || edges > graph.MaxEdges {
		return nil, fmt.Errorf("gen: %d edges; the number must be from 0 to %d", edges, graph.MaxEdges)
	}
	b := newBuilder(edges, seed)
	f.build(b, edges)
	switch {
	case f.shuffled && b.weights != nil:
		b.shuffleNetwork()
	case f.shuffled:
		b.shuffle()
	}
	in, err := b.instance()
	if err == nil && f.weighted {
		err = b.addWeights(in)
	}
	return in, err
}

// An Instance is a generated graph with what is known of it by construction.
type Instance struct {
	Graph    *graph.Graph
	facts    facts
	weighing weighing
}

// facts is what a family states of its graph.
type facts struct {
	edgeAnswer   truth   // whether it is 3-edge-connected
	vertexAnswer truth   // whether it is 3-vertex-connected
	blob         []int32 // the component of each vertex; nil if not stated
	connectivity int     // the size of a minimum cut; 0 if not stated
	clusters     clusters

	vertexConnectivity int // 0 if not stated
}

type truth int8

const (
	unknown truth = iota
	no
	yes
)

func truthOf(holds bool) truth {
	if holds {
		return yes
	}
	return no
}

// EdgeAnswer reports whether the graph is 3-edge-connected, if that is known.
func (in *Instance) EdgeAnswer() (answer, known bool) {
	return in.facts.edgeAnswer == yes, in.facts.edgeAnswer != unknown
}

// VertexAnswer reports whether the graph is 3-vertex-connected, if that is
// known.
func (in *Instance) VertexAnswer() (answer, known bool) {
	return in.facts.vertexAnswer == yes, in.facts.vertexAnswer != unknown
}

// Partition returns the 3-edge-connected component of each vertex, numbered
// from 0 without gaps, if that is known. The caller must not change the slice.
func (in *Instance) Partition() (labels []int32, known bool) {
	if in.facts.blob == nil && in.facts.edgeAnswer == yes {
		return make([]int32, in.Graph.NumVertices()), true
	}
	return in.facts.blob, in.facts.blob != nil
}

// Connectivity returns the number of edges in a minimum cut, if that is known.
func (in *Instance) Connectivity() (edges int, known bool) {
	return in.facts.connectivity, in.facts.connectivity > 0
}

// VertexConnectivity returns the number of vertices in a minimum separator, or n-1 for
// a complete graph, if that is known.
func (in *Instance) VertexConnectivity() (vertices int, known bool) {
	return in.facts.vertexConnectivity, in.facts.vertexConnectivity > 0
}

// KPartition is like [Instance.Partition], for the k-edge-connected components.
func (in *Instance) KPartition(k int) (labels []int32, known bool) {
	switch {
	case k < 1:
		return nil, false
	case k == 3:
		return in.Partition()
	case k <= in.facts.connectivity || k < 3 && in.facts.edgeAnswer == yes:
		return make([]int32, in.Graph.NumVertices()), true
	case k <= in.facts.clusters.inner:
		labels, _ = in.facts.clusters.merged(k)
		return labels, true
	}
	return nil, false
}
