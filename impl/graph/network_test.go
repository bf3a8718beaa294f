package graph_test

import (
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/graph"
)

func path3(t *testing.T) *graph.Graph {
	t.Helper()
	g, err := graph.New(3, [][2]int32{{0, 1}, {1, 2}})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestNetworkKeepsEachPartAndLeavesTheOriginal(t *testing.T) {
	plain := path3(t)
	g, err := plain.AsDirected().WithWeights([]int64{0, graph.Infinite})
	if err != nil {
		t.Fatal(err)
	}
	if g, err = g.WithTerminals([]int32{1, 0, 1}, []int32{2}); err != nil {
		t.Fatal(err)
	}
	sources, sinks := g.Terminals()
	if !g.Directed() || g.Weight(1) != graph.Infinite || !slices.Equal(sources, []int32{0, 1}) || !slices.Equal(sinks, []int32{2}) {
		t.Errorf("directed %v, weights %v, sources %v, sinks %v", g.Directed(), g.Weights(), sources, sinks)
	}
	for _, g := range []*graph.Graph{plain, g.Plain()} {
		sources, _ := g.Terminals()
		if g.Directed() || g.Weights() != nil || sources != nil || g.Weight(0) != 1 || g.Weight(2) != 0 {
			t.Errorf("a plain graph has directed %v, weights %v, sources %v", g.Directed(), g.Weights(), sources)
		}
	}
}

func TestNetworkRefusesWhatDoesNotFitTheGraph(t *testing.T) {
	g := path3(t)
	for _, weights := range [][]int64{nil, {1}, {1, -1}} {
		if _, err := g.WithWeights(weights); err == nil {
			t.Errorf("the weights %v are accepted", weights)
		}
	}
	for _, ends := range [][2][]int32{{nil, {1}}, {{0}, {3}}, {{-1}, {1}}, {{0, 1}, {1}}} {
		if _, err := g.WithTerminals(ends[0], ends[1]); err == nil {
			t.Errorf("the terminals %v are accepted", ends)
		}
	}
}
