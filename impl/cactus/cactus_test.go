package cactus_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/cactus"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/solvers"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
)

func TestQueriesMatchBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for range testgraph.Cases(4_000, 1_000_000) {
		g := testgraph.Random(rng, 10)
		truth := testgraph.BruteForce(g)
		for _, method := range []impl.ComponentCertifier{new(linear.Solver), new(solvers.TwoStage)} {
			c, err := cactus.New(g, method.Components(g))
			if err == nil {
				err = compare(g, c, truth)
			}
			if err != nil {
				t.Fatalf("%T on %d vertices, ends %v: %v", method, g.NumVertices(), g.Ends(), err)
			}
		}
	}
}

func compare(g *graph.Graph, c *cactus.Cactus, truth *testgraph.Truth) error {
	var cuts [][2]int32
	for e, f := range c.TwoCuts() {
		cuts = append(cuts, [2]int32{e, f})
	}
	slices.SortFunc(cuts, func(a, b [2]int32) int { return slices.Compare(a[:], b[:]) })
	if !slices.Equal(cuts, truth.TwoCuts) || c.NumTwoCuts() != int64(len(cuts)) {
		return fmt.Errorf("%d 2-cuts %v, want %v", c.NumTwoCuts(), cuts, truth.TwoCuts)
	}
	if bridges := slices.Sorted(slices.Values(c.Bridges())); !slices.Equal(bridges, truth.Bridges) {
		return fmt.Errorf("bridges %v, want %v", bridges, truth.Bridges)
	}
	least := slices.Compact(slices.Sorted(slices.Values(truth.Labels)))
	if c.NumComponents() != len(least) {
		return fmt.Errorf("%d components, want %d", c.NumComponents(), len(least))
	}
	for u := range int32(g.NumVertices()) {
		if i := c.Component(u); least[i] != truth.Labels[u] || !slices.Contains(c.Vertices(i), u) {
			return fmt.Errorf("vertex %d is in component %d, %v; want the labels %v", u, i, c.Vertices(i), truth.Labels)
		}
		for v := range int32(g.NumVertices()) {
			paths, cut, err := c.Connectivity(u, v)
			if err != nil || paths != truth.Paths[u][v] || paths < 3 && (len(cut) != paths || !testgraph.Separates(g, cut, u, v)) {
				return fmt.Errorf("%d to %d: %d paths, cut %v, error %w; want %d paths", u, v, paths, cut, err, truth.Paths[u][v])
			}
		}
	}
	return nil
}

func TestBadArguments(t *testing.T) {
	g := testgraph.Of(2, 0, 1)
	for _, proof := range []*cert.Components{nil, {Blob: []int32{0, 0}}} {
		if _, err := cactus.New(g, proof); err == nil {
			t.Errorf("accepted %v", proof)
		}
	}
	c, err := cactus.New(g, new(linear.Solver).Components(g))
	if err != nil {
		t.Fatal(err)
	}
	if _, _, err := c.Connectivity(0, 2); err == nil || c.Component(2) != -1 || c.Vertices(2) != nil || c.Cycle(0) != nil {
		t.Error("there is an answer about something that does not exist")
	}
}

func Example() {
	// Vertices 0 and 1 are joined three times, once by way of 2; 3 hangs on 2.
	g, _ := graph.New(4, [][2]int32{{0, 1}, {0, 1}, {0, 2}, {2, 1}, {2, 3}})
	c, err := cactus.New(g, new(linear.Solver).Components(g))
	if err != nil {
		panic(err)
	}
	fmt.Println("components:", c.NumComponents(), "first:", c.Vertices(0), "bridges:", c.Bridges())
	for e, f := range c.TwoCuts() {
		fmt.Println("2-cut:", e, f)
	}
	paths, cut, _ := c.Connectivity(0, 3)
	fmt.Println("paths from 0 to 3:", paths, "cut:", cut)
	// Output:
	// components: 3 first: [0 1] bridges: [4]
	// 2-cut: 2 3
	// paths from 0 to 3: 1 cut: [4]
}
