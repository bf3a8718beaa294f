package solvers_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/solvers"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// A panel is one of each edge solver. Reusing them tests their buffers too.
type panel struct {
	seats   []seat
	checker check.Checker
}

type seat struct {
	question.Instance
	q    *question.Question
	name string
}

func newPanel() *panel {
	p := new(panel)
	for _, q := range []*question.Question{question.Edge, question.Components} {
		for _, s := range q.Solvers {
			if !s.TestOnly {
				p.seats = append(p.seats, seat{s.New(), q, s.Name})
			}
		}
	}
	return p
}

// agree wants every solver to find the given components, and to prove it.
func (p *panel) agree(t *testing.T, g *graph.Graph, labels []int32) (yes bool) {
	t.Helper()
	right := question.Answer{Yes: len(labels) >= 2 && slices.Max(labels) == 0, Labels: labels}
	for _, s := range p.seats {
		got := s.Solve(g)
		var err error
		if got.Proof != nil {
			if err = p.checker.Certificate(g, got.Proof); err == nil {
				got = s.q.Claim(g, got.Proof)
			}
		}
		if err == nil {
			err = s.q.Compare(g, got, right)
		}
		if err != nil {
			t.Fatalf("%s on %d vertices, ends %v: %v; components are %v", s.name, g.NumVertices(), g.Ends(), err, labels)
		}
	}
	return right.Yes
}

func TestEdgeSolversMatchBruteForce(t *testing.T) {
	p, rng := newPanel(), rand.New(rand.NewPCG(1, 1))
	cases, yes := testgraph.Cases(20_000, 1_000_000), 0
	for range cases {
		g := testgraph.Random(rng, 11)
		if p.agree(t, g, testgraph.BruteForce(g).Labels) {
			yes++
		}
	}
	t.Logf("%d graphs, %d of them 3-edge-connected", cases, yes)
	if yes < cases/10 || yes > cases*9/10 {
		t.Errorf("%d of %d graphs are 3-edge-connected: the sample is one-sided", yes, cases)
	}
}

// Larger graphs nest segments more deeply than brute force can follow.
func TestEdgeSolversAgreeOnLargerGraphs(t *testing.T) {
	p, rng := newPanel(), rand.New(rand.NewPCG(2, 2))
	for range testgraph.Cases(2_000, 100_000) {
		g := testgraph.Random(rng, 80)
		p.agree(t, g, testgraph.Least(new(solvers.Tsin).Partition(g)))
	}
}

// Some hundred more edges among a few of the vertices put a graph on either side
// of the density from which it is sieved, and leave it cuts. Tsin sieves nothing.
func TestEdgeSolversAgreeOnDenseGraphs(t *testing.T) {
	p, rng := newPanel(), rand.New(rand.NewPCG(3, 3))
	for range testgraph.Cases(1_000, 100_000) {
		g := testgraph.Random(rng, 30)
		n, ends := g.NumVertices(), slices.Clone(g.Ends())
		for range 2 * rng.IntN(800) * min(n, 1) {
			ends = append(ends, int32(rng.IntN(1+rng.IntN(1+n/4))))
		}
		g = testgraph.Shuffled(rng, testgraph.Of(n, ends...))
		p.agree(t, g, new(solvers.Tsin).Partition(g))
	}
}

func TestEdgeSolversOnKnownTraps(t *testing.T) {
	k4 := func(a int32) []int32 {
		return []int32{a, a + 1, a, a + 2, a, a + 3, a + 1, a + 2, a + 1, a + 3, a + 2, a + 3}
	}
	for name, c := range map[string]struct{ ends, labels []int32 }{
		"no vertex":       {nil, nil},
		"one vertex":      {[]int32{0, 0}, []int32{0}},
		"one edge":        {[]int32{0, 1}, []int32{0, 1}},
		"K2^3 and a loop": {[]int32{0, 1, 0, 1, 0, 1, 1, 1}, []int32{0, 0}},
		"two triangles":   {[]int32{0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3}, []int32{0, 1, 2, 3, 4, 5}},
		"root is a cut":   {[]int32{0, 1, 0, 2, 0, 1, 0, 2, 0, 1, 0, 2}, []int32{0, 0, 0}},
		"isolated vertex": {k4(1), []int32{0, 1, 1, 1, 1}},
		"one-vertex blob": {slices.Concat(k4(0), k4(4), []int32{8, 0, 8, 1, 8, 4, 8, 5}), []int32{0, 0, 0, 0, 4, 4, 4, 4, 8}},
		"theta":           {[]int32{0, 2, 2, 1, 0, 3, 3, 1, 0, 4, 4, 1}, []int32{0, 0, 2, 3, 4}},
	} {
		t.Run(name, func(t *testing.T) { newPanel().agree(t, testgraph.Of(len(c.labels), c.ends...), c.labels) })
	}
}
