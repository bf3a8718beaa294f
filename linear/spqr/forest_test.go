package spqr_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

// eachForest runs a test on the forests of both solvers, whose roots differ.
func eachForest(t *testing.T, test func(*graph.Graph, *spqr.Forest)) {
	t.Helper()
	r := rand.New(rand.NewPCG(5, 5))
	for range 1000 {
		g := testgraph.RandomWithPairs(r, 11)
		for _, c := range []*cert.SPQR{new(spqr.Solver).SPQR(g), new(naive.Solver).SPQR(g)} {
			f, err := spqr.New(g, c)
			if err != nil {
				t.Fatal(err)
			}
			if test(g, f); t.Failed() {
				t.Fatalf("%d vertices, ends %v", g.NumVertices(), g.Ends())
			}
		}
	}
}

func sortedPair(u, v int32) [2]int32 { return [2]int32{min(u, v), max(u, v)} }

func TestWalkingFromTheRootsMeetsEverythingOnce(t *testing.T) {
	eachForest(t, func(g *graph.Graph, f *spqr.Forest) {
		met, nodes := make([]int, g.NumEdges()), 0
		for b := range f.Blocks() {
			walk := []spqr.Node{b.Root()}
			for i := 0; i < len(walk); i++ {
				checkSkeleton(t, g, f, walk[i], met)
				for child := range walk[i].Children() {
					if parent, _ := child.Parent(); parent != walk[i] || child.Block() != b {
						t.Errorf("node %d does not know its place", child.Index())
					}
					walk = append(walk, child)
				}
			}
			slices.SortFunc(walk, func(a, b spqr.Node) int { return a.Index() - b.Index() })
			if _, ok := b.Root().Parent(); ok || !slices.Equal(walk, slices.Collect(b.Nodes())) {
				t.Errorf("block %d is not the tree under its root", b.Index())
			}
			nodes += len(walk)
		}
		if nodes != len(slices.Collect(f.Nodes())) || nodes != len(f.Certificate().Kinds) {
			t.Errorf("the walk met %d nodes", nodes)
		}
		for e, times := range met {
			u, v := g.Edge(int32(e))
			if _, ok := f.NodeOf(int32(e)); ok != (u != v) || ok != (times == 1) {
				t.Errorf("edge %d was met %d times", e, times)
			}
		}
	})
}

func checkSkeleton(t *testing.T, g *graph.Graph, f *spqr.Forest, n spqr.Node, met []int) {
	var tails, ends []int32
	for e := range n.Edges() {
		u, v := e.Ends()
		tails, ends = append(tails, u), append(ends, u, v)
		id, isReal := e.Real()
		twin, isVirtual := e.Twin()
		if isReal {
			met[id]++
			if home, _ := f.NodeOf(id); isVirtual || home != n || sortedPair(g.Edge(id)) != sortedPair(u, v) {
				t.Errorf("real edge %d is misplaced", id)
			}
		} else if back, _ := twin.Twin(); back != e || twin.Node() == n || sortedPair(twin.Ends()) != sortedPair(u, v) {
			t.Errorf("a virtual edge of node %d has a wrong twin", n.Index())
		}
	}
	slices.Sort(ends)
	if got := n.Vertices(); len(tails) != n.NumEdges() || !slices.Equal(slices.Sorted(slices.Values(got)), slices.Compact(ends)) ||
		n.Kind() == cert.Series && !slices.Equal(got, tails) {
		t.Errorf("node %d has the vertices %v", n.Index(), got)
	}
}

func TestCutVerticesAgreeWithBruteForce(t *testing.T) {
	eachForest(t, func(g *graph.Graph, f *spqr.Forest) {
		var want []int32
		for v := range int32(g.NumVertices()) {
			if len(testgraph.Pieces(g, v)) > len(testgraph.Pieces(g)) {
				want = append(want, v)
			}
		}
		if got := f.CutVertices(); !slices.Equal(got, want) {
			t.Errorf("the cut vertices are %v, want %v", got, want)
		}
	})
}

func TestSeparationPairsAgreeWithBruteForce(t *testing.T) {
	eachForest(t, func(g *graph.Graph, f *spqr.Forest) {
		for b := range f.Blocks() {
			var inside, outside []int32
			for n := range b.Nodes() {
				inside = append(inside, n.Vertices()...)
			}
			for v := range int32(g.NumVertices()) {
				if !slices.Contains(inside, v) {
					outside = append(outside, v)
				}
			}
			got, want := map[[2]int32]int{}, map[[2]int32]int{}
			for u, v := range b.SeparationPairs() {
				got[[2]int32{u, v}]++
			}
			for _, u := range inside {
				for _, v := range inside {
					if u < v && len(testgraph.Pieces(g, append(outside, u, v)...)) > 1 {
						want[[2]int32{u, v}] = 1
					}
				}
			}
			if !maps.Equal(got, want) || b.NumSeparationPairs() != int64(len(want)) {
				t.Errorf("block %d has the %d pairs %v, want %v", b.Index(), b.NumSeparationPairs(), got, want)
			}
			for range b.SeparationPairs() {
				break // an iterator that went on would panic
			}
		}
	})
}

func TestNewRefusesWhatIsNotProven(t *testing.T) {
	g := testgraph.Of(2, 0, 1)
	for _, c := range []*cert.SPQR{nil, {}} {
		if _, err := spqr.New(g, c); err == nil {
			t.Errorf("%v was accepted", c)
		}
	}
}

func TestZeroValuesAreEmpty(t *testing.T) {
	var (
		f spqr.Forest
		b spqr.Block
		n spqr.Node
		e spqr.Edge
	)
	_, hasNode := f.NodeOf(0)
	_, hasParent := n.Parent()
	_, isReal := e.Real()
	_, hasTwin := e.Twin()
	u, _ := e.Ends()
	size := f.NumBlocks() + len(f.CutVertices()) + len(slices.Collect(f.Nodes())) + int(b.NumSeparationPairs()) +
		n.NumEdges() + len(n.Vertices()) + len(slices.Collect(n.Children()))
	if hasNode || hasParent || isReal || hasTwin || u != -1 || size != 0 || b.Root() != n || n.Block() != b || n.Kind() != cert.Trivial {
		t.Error("a zero value is not empty")
	}
}
