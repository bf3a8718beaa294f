package vertexcut_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/vertexcut"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
)

// eachFamily runs a subtest for every family, plain and shuffled.
func eachFamily(t *testing.T, test func(t *testing.T, name string)) {
	for _, f := range gen.Families() {
		for _, name := range []string{f.Name(), f.Shuffled().Name()} {
			t.Run(name, func(t *testing.T) { test(t, name) })
		}
	}
}

func TestEveryFamilyAgreesWithTheLinearSolverAndWhatIsPlanted(t *testing.T) {
	var s vertexcut.Solver
	eachFamily(t, func(t *testing.T, name string) {
		for seed := range uint64(testgraph.Cases(4, 40)) {
			in := testgraph.Generate(t, name, int(10+seed*seed*300), seed)
			want := new(spqr.Solver).CertifyVertex(in.Graph).Answer()
			value := connectivity(t, &s, in.Graph)
			if got := decide(t, &s, in.Graph, 3).Answer(); got != want || (value >= 3) != want {
				t.Errorf("seed %d: %v for k = 3 and the connectivity %d, but the linear solver says %v", seed, got, value, want)
			}
			if planted, known := in.VertexConnectivity(); known && value != planted {
				t.Errorf("seed %d: the connectivity is %d, want %d", seed, value, planted)
			}
		}
	})
}

// pairs returns the graph on n vertices that has the edges u-v, for u < v, that pass a test.
func pairs(n int32, joined func(u, v int32) bool) *graph.Graph {
	var ends []int32
	for v := range n {
		for u := range v {
			if joined(u, v) {
				ends = append(ends, u, v)
			}
		}
	}
	return testgraph.Of(int(n), ends...)
}

// thinRing returns a ring with each vertex joined to the next so many, but for one edge
// in a hundred.
func thinRing(rng *rand.Rand, n, reach int32) *graph.Graph {
	var ends []int32
	for v := range n {
		for ahead := range reach {
			if rng.IntN(100) > 0 {
				ends = append(ends, v, (v+1+ahead)%n)
			}
		}
	}
	return testgraph.Shuffled(rng, testgraph.Of(int(n), ends...))
}

// Small graphs have no search that is long enough for phases, and few rounds with fans.
func TestLongPathsAndLongRoundsAreProved(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	var s vertexcut.Solver
	for range testgraph.Cases(30, 3000) {
		chance, n := 0.2+0.7*rng.Float64(), 20+rng.Int32N(60)
		overlap := rng.Int32N(n / 2)
		inOneHalf := func(u, v int32) bool { return v < n/2+overlap || u >= n/2 }
		for _, g := range []*graph.Graph{
			thinRing(rng, 300+rng.Int32N(700), 2+rng.Int32N(12)),
			pairs(n, func(u, v int32) bool { return inOneHalf(u, v) && rng.Float64() < chance }),
		} {
			value := connectivity(t, &s, g)
			if decide(t, &s, g, value+1).Answer() || value > 0 && !decide(t, &s, g, value).Answer() {
				t.Fatalf("the decisions do not fit the connectivity %d", value)
			}
			between(t, &s, testgraph.WithRandomTerminals(rng, g))
		}
	}
}

// growthLimit is how much the steps for each edge may rise at ten times the size. A
// logarithm gives a quarter more, and m^1.5 three times as many.
const growthLimit = 2

// smallCount is so few steps for each edge that they may rise at will. Where a random
// graph has its least degree makes a difference of that size, and clique-grid takes up to
// 91 at all sizes but the smallest.
const smallCount = 100

func TestStepsGrowAboutLinearly(t *testing.T) {
	var s vertexcut.Solver
	small := testgraph.Cases(3_000, 100_000)
	eachFamily(t, func(t *testing.T, name string) {
		var global, terminal [2]int64
		for i, edges := range []int{small, 10 * small} {
			g := testgraph.Generate(t, name, edges, 1).Graph
			connectivity(t, &s, g)
			global[i] = s.Steps() / int64(edges)
			between(t, &s, testgraph.WithRandomTerminals(rand.New(rand.NewPCG(1, 1)), g))
			terminal[i] = s.Steps() / int64(edges)
		}
		for _, steps := range [][2]int64{global, terminal} {
			if steps[0] == 0 || steps[1] > max(growthLimit*steps[0], smallCount) {
				t.Errorf("%d steps for each edge, and %d at ten times the size", steps[0], steps[1])
			}
		}
	})
}

// A search for each route would cross the whole grid, which makes m^1.5.
func TestManyRoutesTakeFewPhases(t *testing.T) {
	const width = 150
	var ends, left, right []int32
	for v := range int32(width * width) {
		if v%width > 0 {
			ends = append(ends, v-1, v)
		}
		if v >= width {
			ends = append(ends, v-width, v)
		}
		if v < width {
			left, right = append(left, v), append(right, width*width-1-v)
		}
	}
	g, err := testgraph.Of(width*width, ends...).WithTerminals(left, right)
	if err != nil {
		t.Fatal(err)
	}
	var s vertexcut.Solver
	routes := between(t, &s, g)
	if routes != width || s.Steps() > 25*int64(g.NumEdges()) {
		t.Errorf("%d routes in %d steps for %d edges", routes, s.Steps(), g.NumEdges())
	}
}

// The roots of a thin graph must come in order, or each round undoes the last.
func TestRoundsOnAThinGraphShareTheirPaths(t *testing.T) {
	const n, reach = 2000, 20
	ring := pairs(n, func(u, v int32) bool { return v-u <= reach || u+n-v <= reach })
	g := testgraph.Shuffled(rand.New(rand.NewPCG(1, 1)), ring)
	var s vertexcut.Solver
	value := connectivity(t, &s, g)
	if value != 2*reach || s.Steps() > 100*int64(g.NumEdges()) {
		t.Errorf("the connectivity %d in %d steps for %d edges", value, s.Steps(), g.NumEdges())
	}
}

func TestCliquesAndBicliquesNeedNoRounds(t *testing.T) {
	for _, name := range []string{"complete-shuffled", "bipartite-shuffled"} {
		g := testgraph.Generate(t, name, 10_000, 1).Graph
		c, err := new(vertexcut.Solver).MinSeparator(g)
		accept(t, g, c, err)
		if c.Fans.Rounds.Len() > 0 || cert.Size(c) > 3*g.NumEdges() {
			t.Errorf("%s: %d rows in the rounds, and %d numbers in all", name, c.Fans.Rounds.Len(), cert.Size(c))
		}
	}
}

func halfDense(n int32) *graph.Graph {
	rng := rand.New(rand.NewPCG(4, 4))
	return pairs(n, func(_, _ int32) bool { return rng.IntN(2) == 0 })
}

func fanDarts(p cert.FanProof) int64 { return int64(len(p.Main.Darts()) + len(p.Rounds.Darts())) }

func TestAProofThatCannotFitIsRefusedAtOnceWithBounds(t *testing.T) {
	g := halfDense(400)
	var s vertexcut.Solver
	c, err := s.MinSeparator(g)
	accept(t, g, c, err)
	value, _ := c.Value()
	darts, steps := fanDarts(c.Fans), s.Steps()

	s.MaxDarts = darts / 2
	_, minErr := s.MinSeparator(g)
	if s.Steps() > steps/2 {
		t.Errorf("the refusal took %d steps, and the proof %d", s.Steps(), steps)
	}
	_, decisionErr := s.CertifyVertexK(g, int32(value))
	for _, err := range []error{minErr, decisionErr} {
		refusal, ok := errors.AsType[*vertexcut.TooLargeError](err)
		if !ok {
			t.Fatalf("got %v, want a refusal", err)
		}
		accept(t, g, refusal.Upper, nil)
		accept(t, g, refusal.Lower, nil)
		if len(refusal.Upper.Vertices) != value || int(refusal.Lower.K) < value/3 {
			t.Errorf("the bounds are %d and %d, for the connectivity %d", refusal.Lower.K, len(refusal.Upper.Vertices), value)
		}
		if !strings.Contains(refusal.Error(), fmt.Sprint(s.MaxDarts)) || refusal.Darts < darts*3/4 || refusal.Darts > darts*3/2 {
			t.Errorf("%v, but it takes %d", refusal, darts)
		}
	}
}

func TestNoProofPassesTheLimit(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	refused, proved := 0, 0
	for range 4000 {
		g := testgraph.RandomWithSeparator(rng, 24)
		s := vertexcut.Solver{MaxDarts: 1 + rng.Int64N(300)}
		c, err := s.MinSeparator(g)
		var fans cert.FanProof
		if refusal, ok := errors.AsType[*vertexcut.TooLargeError](err); ok {
			refused++
			if refusal.Upper != nil {
				accept(t, g, refusal.Upper, nil)
			}
			if refusal.Lower != nil {
				accept(t, g, refusal.Lower, nil)
				fans = refusal.Lower.Fans
			}
		} else {
			proved++
			accept(t, g, c, err)
			fans = c.Fans
		}
		if fanDarts(fans) > s.MaxDarts {
			t.Fatalf("%d darts, with the limit %d", fanDarts(fans), s.MaxDarts)
		}
	}
	if min(refused, proved) < 100 {
		t.Errorf("%d refusals and %d proofs", refused, proved)
	}
}

func TestProgressRisesToAtMostItsTotal(t *testing.T) {
	var reports []int
	s := vertexcut.Solver{Progress: func(done, total int) {
		if done > total {
			t.Errorf("%d of %d", done, total)
		}
		reports = append(reports, done)
	}}
	connectivity(t, &s, halfDense(400))
	if len(reports) < 2 || !slices.IsSorted(reports) {
		t.Errorf("the reports are %v", reports)
	}
}

func TestAGraphAlwaysGetsTheSameCertificate(t *testing.T) {
	var used vertexcut.Solver
	for _, g := range []*graph.Graph{halfDense(200), testgraph.Generate(t, "torus", 2000, 1).Graph, halfDense(150), halfDense(30)} {
		got, err := used.MinSeparator(g)
		accept(t, g, got, err)
		var fresh vertexcut.Solver
		if want, _ := fresh.MinSeparator(g); !reflect.DeepEqual(got, want) || used.Steps() != fresh.Steps() {
			t.Errorf("a solver that was used before gives another proof for %d vertices", g.NumVertices())
		}
	}
}

func BenchmarkMinSeparator(b *testing.B) {
	for _, name := range []string{"planted-separator", "planted-rings", "torus", "barnette-grunbaum"} {
		b.Run(name, func(b *testing.B) {
			g := testgraph.Generate(b, name+"-shuffled", 1_000_000, 1).Graph
			var s vertexcut.Solver
			for b.Loop() {
				if _, err := s.MinSeparator(g); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
