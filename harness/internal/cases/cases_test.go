package cases

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

func plan(t *testing.T, maxVertices, maxEdges int, sources ...string) func(int64) Case {
	t.Helper()
	filter, _ := NewFilter(Restrictions{VertexLimit: maxVertices, EdgeLimit: maxEdges})
	p, err := NewPlan(1, sources, nil, filter, question.Edge)
	if err != nil {
		t.Fatal(err)
	}
	return func(i int64) Case {
		if i >= p.Len() {
			return Case{}
		}
		c, err := p.At(i)
		if err != nil {
			t.Fatal(err)
		}
		return c
	}
}

func TestCensusHasEachMultigraphOnce(t *testing.T) {
	at, seen := plan(t, 3, 4, Exhaustive), map[string]bool{}
	for i := int64(0); at(i).Graph != nil; i++ {
		d := graphedit.Of(at(i).Graph)
		slices.SortFunc(d.Edges, func(a, b [2]int32) int { return slices.Compare(a[:], b[:]) })
		key := fmt.Sprint(*d)
		if seen[key] || d.N > 3 || len(d.Edges) > 4 {
			t.Fatalf("case %d is %s", i, key)
		}
		seen[key] = true
	}
	// Up to 4 of 0, 1, 3 and 6 pairs, with repetition.
	if want := 1 + 5 + 35 + 210; len(seen) != want {
		t.Errorf("%d graphs, want %d", len(seen), want)
	}
}

func TestDefaultPlanTakesTheCensusInOrder(t *testing.T) {
	at, census, next := plan(t, 0, 0), plan(t, 0, 0, Exhaustive), int64(0)
	for i := range int64(100) {
		if c := at(i); c.Origin == census(0).Origin {
			if Hash(0, c.Graph) != Hash(0, census(next).Graph) {
				t.Fatalf("case %d is not graph %d of the census", i, next)
			}
			next++
		}
	}
	if next < 20 {
		t.Errorf("%d graphs of the census", next)
	}
}

func TestMetamorphicChangesHaveTheirKnownEffect(t *testing.T) {
	at := plan(t, 0, 0, Metamorphic)
	for i := range int64(400) {
		c := at(i)
		truth := testgraph.BruteForce(c.Graph)
		if !slices.Equal(testgraph.Least(c.Known["components"].Labels), truth.Labels) || c.Known["edge"].Yes != truth.Connected() {
			t.Fatalf("%s, ends %v: known %v, true %v", c.Origin, c.Graph.Ends(), c.Known["components"].Labels, truth.Labels)
		}
	}
}

func TestRandomCodesAreOftenYesOrANearMiss(t *testing.T) {
	const count = 500
	r, yes, near := rand.New(rand.NewPCG(1, 1)), 0, 0
	for range count {
		truth := testgraph.BruteForce(Decode(RandomCode(r)))
		if truth.Connected() {
			yes++
		} else if len(truth.TwoCuts) == 1 {
			near++
		}
	}
	if yes < count/5 || near < count/10 {
		t.Errorf("of %d graphs, %d are a yes and %d have one 2-cut", count, yes, near)
	}
}

func TestCutsAreNearTheThresholdAndBelowEveryDegree(t *testing.T) {
	const count, k = 300, 6
	r, near := rand.New(rand.NewPCG(1, 1)), map[int]int{}
	for range count {
		d := graphedit.Of(nearCut(r, k, false).Graph)
		d.DropLoops()
		degree := make([]int, d.N)
		for _, v := range d.Graph().Ends() {
			degree[v]++
		}
		if cut := len(new(naive.Solver).MinCut(d.Graph()).Edges); cut < slices.Min(degree) {
			near[cut]++
		}
	}
	if near[k-1] < count/4 || near[k] < count/4 {
		t.Errorf("of %d graphs, the cuts below every degree are %v", count, near)
	}
}

func TestShardsAreEvenAndOutOfStepWithTheRota(t *testing.T) {
	shards := len(rota)
	total, places := make([]int, shards), map[[2]int]bool{}
	for i := range 200 * shards {
		shard := ShardOf(int64(i), shards)
		total[shard]++
		places[[2]int{shard, i % len(rota)}] = true
	}
	if slices.Min(total) != slices.Max(total) || len(places) != shards*len(rota) {
		t.Errorf("shard sizes %v; %d pairs of shard and source", total, len(places))
	}
}

// Stored campaigns depend on both.
func TestHashAndShardsAreStable(t *testing.T) {
	if got := fmt.Sprint(Hash(0, corner(0).Graph), ShardOf(1000, 7), ShardOf(1<<40, 1000)); got != "14060752036929820222 6 805" {
		t.Error(got)
	}
}

func TestPropertiesMatchTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 1000 {
		g := Decode(RandomCode(r)[:4])
		if r.IntN(4) > 0 {
			g = testgraph.Random(r, 7)
		}
		simplified := graphedit.Of(g)
		simplified.Simplify()
		loopless := graphedit.Of(g)
		loopless.DropLoops()
		for trait, want := range map[Traits]bool{
			CutVertex: slices.ContainsFunc(g.Ends(), func(v int32) bool { return len(testgraph.Pieces(g, v)) > len(testgraph.Pieces(g)) }),
			Parallels: len(simplified.Edges) < len(loopless.Edges), Loops: len(loopless.Edges) < g.NumEdges(),
			Disconnected: len(testgraph.Pieces(g)) > 1, FewVertices: g.NumVertices() < 4,
		} {
			if (TraitsOf(g)&trait != 0) != want {
				t.Fatalf("%d vertices, ends %v: %v should be %v", g.NumVertices(), g.Ends(), trait.Names(), want)
			}
		}
		for name, want := range map[string]bool{
			"simple":      len(simplified.Edges) == g.NumEdges(),
			"bridgeless":  len(testgraph.BruteForce(g).Bridges) == 0,
			"connected":   connectedWithout(g, -1),
			"biconnected": biconnected(g),
		} {
			if f, err := NewFilter(Restrictions{Only: []string{name}}); err != nil || f.Admits(g) != want {
				t.Fatalf("%d vertices, ends %v: %s should be %v (%v)", g.NumVertices(), g.Ends(), name, want, err)
			}
		}
	}
}

func connectedWithout(g *graph.Graph, gone int32) bool {
	d := graphedit.Of(g)
	d.Keep(func(v int32) bool { return v != gone })
	d.Contract(0, len(d.Edges))
	return d.N == 1
}

func biconnected(g *graph.Graph) bool {
	for v := int32(-1); int(v) < g.NumVertices(); v++ {
		if !connectedWithout(g, v) {
			return false
		}
	}
	return true
}
