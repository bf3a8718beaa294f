package graphedit

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// path returns the arcs 0>1, 1>1, 1>2 and 2>3, with the weights 10 to 13.
func path(t *testing.T, source, sink int32) *Graph {
	t.Helper()
	g, err := testgraph.Of(4, 0, 1, 1, 1, 1, 2, 2, 3).AsDirected().WithWeights([]int64{10, 11, 12, 13})
	if err == nil {
		g, err = g.WithTerminals([]int32{source}, []int32{sink})
	}
	if err != nil {
		t.Fatal(err)
	}
	return Of(g)
}

func TestEditsCarryTheNetworkAlong(t *testing.T) {
	d := path(t, 0, 3)
	d.Shuffle(rand.New(rand.NewPCG(1, 1)))
	d.DropLoops()
	d.AddVertex()
	middle := slices.Index(d.Weights, 12)
	d.Contract(middle, middle+1)
	g := d.Graph()
	first, last := graph.Dart(2*slices.Index(g.Weights(), 10)), graph.Dart(2*slices.Index(g.Weights(), 13))
	isPath := g.NumEdges() == 2 && g.Tail(first) == 0 && g.Head(first) == g.Tail(last) && g.Head(last) == 3
	if sources, _ := g.Terminals(); !isPath || !g.Directed() || sources == nil || !HasUsualTerminals(g) {
		t.Errorf("%+v", d)
	}
}

func TestOtherTerminalsFollowTheirVertices(t *testing.T) {
	d := path(t, 2, 3)
	d.Contract(0, 1)
	if sources, sinks := d.Graph().Terminals(); !slices.Equal(sources, []int32{1}) || !slices.Equal(sinks, []int32{2}) {
		t.Errorf("from %v to %v", sources, sinks)
	}
	d.Contract(2, 3)
	if sources, _ := d.Graph().Terminals(); sources != nil {
		t.Errorf("the merged terminals have left %v", sources)
	}
}
