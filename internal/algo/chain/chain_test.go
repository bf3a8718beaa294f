package chain_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/algo/chain"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// The paper's figure of a chain decomposition, with its vertices counted from 0.
func TestFigureOfThePaper(t *testing.T) {
	var d chain.Decomposition
	d.Build(testgraph.Of(7, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 0, 5, 0, 6, 1, 3, 2, 6, 3, 4))
	terminal := d.Terminals(nil)
	type facts struct {
		terminal, parent int32
		nested           bool
	}
	number := func(c int32) int32 { return d.Chains[c].Down.Edge() - 5 } // the paper's
	got := make([]facts, len(d.Chains))
	for c := range int32(len(d.Chains)) {
		f := facts{terminal: terminal[c], nested: d.Nested(c, terminal)}
		if parent := d.Parent(c, terminal); parent != chain.None {
			f.parent = number(parent)
		}
		got[number(c)-1] = f
	}
	if want := []facts{{0, 0, false}, {5, 1, false}, {3, 1, true}, {6, 2, false}, {4, 1, true}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Walking the chains one by one, as the paper defines them, gives the same paths.
func TestChainsAreThoseOfTheDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 9))
	var d chain.Decomposition
	for range 5_000 {
		g := testgraph.Random(rng, 14)
		d.Build(g)
		visited := make([]bool, g.NumVertices())
		for s := range int32(g.NumVertices()) {
			visited[s] = true
			for c, back := range d.Chains {
				if back.Source != s {
					continue
				}
				want := []graph.Dart{back.Down}
				for v := back.Bottom; !visited[v]; v = d.Nodes[v].Parent {
					visited[v], want = true, append(want, d.Nodes[v].Up)
				}
				if got := d.AppendPath(nil, int32(c)); !slices.Equal(got, want) || g.Tail(back.Down) != d.Vertex[s] {
					t.Fatalf("ends %v: chain %d is %v, want %v", g.Ends(), c, got, want)
				}
			}
		}
		if got := chain.Floor(g); got != g.NumVertices() {
			t.Fatalf("ends %v: the bare search reaches %d of %d vertices", g.Ends(), got, g.NumVertices())
		}
	}
}

// The density from which a graph is sieved rises with the logarithm of its size.
func TestOnlyDenseGraphsAreSieved(t *testing.T) {
	for _, c := range []struct {
		n, m   int
		sieved bool
	}{{10, 250, false}, {10, 251, true}, {1000, 5500, true}, {1 << 17, 11 << 16, false}, {1 << 17, 13 << 16, true}} {
		var ends []int32
		for e := range c.m { // round a cycle, again and again
			ends = append(ends, int32(e%c.n), int32((e+1)%c.n))
		}
		var d chain.Decomposition
		d.BuildSparse(c.n, ends)
		spare, want := len(slices.Collect(d.Spares.All(new(int64)))), 0
		if c.sieved {
			want = c.m - 3*(c.n-1)
		}
		if spare != want || len(d.Chains) != c.m-want-(c.n-1) {
			t.Errorf("%+v: %d spare edges and %d chains", c, spare, len(d.Chains))
		}
	}
}
