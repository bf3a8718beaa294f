package anyk_test

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/naive"
)

func generate(t *testing.T, family string, edges int) *gen.Instance {
	t.Helper()
	return testgraph.Generate(t, family, edges, uint64(edges))
}

// eachFamily runs a subtest on a graph of every family, plain and shuffled.
func eachFamily(t *testing.T, edges int, test func(*testing.T, *gen.Instance)) {
	t.Helper()
	for _, f := range gen.Families() {
		for _, name := range []string{f.Name(), f.Shuffled().Name()} {
			t.Run(name, func(t *testing.T) { test(t, generate(t, name, edges)) })
		}
	}
}

// agreeWithOthers holds s to the linear solver for k = 3, and to what is planted.
func agreeWithOthers(t *testing.T, s solver, in *gen.Instance) {
	t.Helper()
	g := in.Graph
	cut, three := s.MinCut(g), new(linear.Solver).Certify(g).Answer()
	edges, known := in.Connectivity()
	if err := check.Certificate(g, cut); err != nil || known && len(cut.Edges) != edges || (len(cut.Edges) >= 3) != three {
		t.Errorf("%T: a minimum cut of %d edges; checker: %v", s, len(cut.Edges), err)
	}
	if c := s.CertifyK(g, 3); check.Certificate(g, c) != nil || c.Answer() != three {
		t.Errorf("%T: the answer for k = 3 is %v; checker: %v", s, c.Answer(), check.Certificate(g, c))
	}
	for _, k := range []int32{1, 2, 3, 4, 7} {
		want, known := in.KPartition(int(k))
		if k == 3 {
			want, known = new(linear.Solver).Components(g).Blob, true
		}
		if got, err := labels(g, s.KComponents(g, k)); err != nil || known && !slices.Equal(got, testgraph.Least(want)) {
			t.Errorf("%T: wrong components for k = %d; checker: %v", s, k, err)
		}
	}
}

// Only graphs of this size have long paths, costly searches and far hubs.
func TestEveryFamily(t *testing.T) {
	var s anyk.Solver
	eachFamily(t, testgraph.Cases(3_000, 100_000), func(t *testing.T, in *gen.Instance) { agreeWithOthers(t, &s, in) })
}

func TestEveryFamilyByMaxFlow(t *testing.T) {
	eachFamily(t, testgraph.Cases(200, 3_000), func(t *testing.T, in *gen.Instance) { agreeWithOthers(t, new(naive.Solver), in) })
}

// stepsForEach returns the steps that s took for each vertex and edge of g.
func stepsForEach(t *testing.T, s solver, g *graph.Graph, c cert.Certificate) int64 {
	t.Helper()
	if err := check.Certificate(g, c); err != nil {
		t.Fatal(err)
	}
	return s.Steps() / int64(g.NumVertices()+g.NumEdges())
}

func TestSmallAndHugeKAreLinear(t *testing.T) {
	var s anyk.Solver
	eachFamily(t, testgraph.Cases(10_000, 1_000_000), func(t *testing.T, in *gen.Instance) {
		g := in.Graph
		for _, k := range []int32{1, 2, math.MaxInt32} {
			if steps := max(stepsForEach(t, &s, g, s.CertifyK(g, k)), stepsForEach(t, &s, g, s.KComponents(g, k))); steps > 20 {
				t.Errorf("k = %d: %d steps for each vertex and edge", k, steps)
			}
		}
	})
}

// Each family is here for a device of the search, without which it takes several
// times the limit.
func TestHardFamiliesTakeFewSteps(t *testing.T) {
	var s anyk.Solver
	for _, c := range []struct {
		family string
		k      int32 // 0 for the minimum cut
		limit  int64
	}{
		{"fat", 0, 40}, {"complete", 0, 30}, {"thick", 0, 45}, {"circulant", 0, 40}, {"clique-ring", 0, 80},
		{"torus", 4, 40}, {"gadgets", 4, 110}, {"nested-gadgets", 4, 110}, {"holed-grid", 4, 45},
		{"deep", 4, 160}, {"nested-pairs", 4, 600}, {"hypercube", 0, 35}, {"cubic", 0, 43},
	} {
		g := generate(t, c.family+"-shuffled", 100_000).Graph
		var proof cert.Certificate = s.MinCut(g)
		if c.k > 0 {
			proof = s.KComponents(g, c.k)
		}
		if steps := stepsForEach(t, &s, g, proof); steps > c.limit {
			t.Errorf("%s, k = %d: %d steps for each vertex and edge, want at most %d", c.family, c.k, steps, c.limit)
		}
	}
}

// At this size, arrays come from the system and go back to it.
func TestCertificatesRepeatAndOutliveTheCall(t *testing.T) {
	var reports [][2]int
	watched := anyk.Solver{Progress: func(done, total int) { reports = append(reports, [2]int{done, total}) }}
	g := generate(t, "holed-grid", 300_000).Graph
	watched.MinCut(generate(t, "torus", 1_000).Graph)
	if len(reports) > 0 {
		t.Errorf("a quick call reports %v", reports)
	}
	first := watched.KComponents(g, 4)
	if second := new(anyk.Solver).KComponents(g, 4); check.Certificate(g, first) != nil || !reflect.DeepEqual(first, second) {
		t.Error("two calls give different certificates, or a false one")
	}
	total := len(first.Roots) + first.Paths.Len()
	for i, r := range reports {
		if r[1] != total || r[0] > total || i > 0 && r[0] <= reports[i-1][0] {
			t.Fatalf("the reports %v do not count up to %d", reports, total)
		}
	}
	if len(reports) < 3 {
		t.Errorf("there are only the reports %v", reports)
	}
}

func TestNoGraphAndNoK(t *testing.T) {
	for _, s := range []solver{new(anyk.Solver), new(naive.Solver)} {
		if err := agree(s, nil, nil); err != nil {
			t.Errorf("%T: %v", s, err)
		}
		if g := testgraph.Of(2, 0, 1); s.CertifyK(g, 0) != nil || s.KComponents(g, -1) != nil {
			t.Errorf("%T has a certificate for a k below 1", s)
		}
	}
}

func TestTooLargeAProofIsRefused(t *testing.T) {
	g := generate(t, "torus", 2_000).Graph
	s := anyk.WithMaxDarts(2*g.NumEdges() + 500) // enough to name the darts, but not for the rows
	for name, isRefused := range map[string]func() bool{
		"MinCut":      func() bool { return s.MinCut(g) == nil },
		"CertifyK":    func() bool { return s.CertifyK(g, 4) == nil },
		"KComponents": func() bool { return s.KComponents(g, 4) == nil },
	} {
		if !isRefused() || s.Err() == nil {
			t.Errorf("%s: a certificate beyond the limit, or no reason: %v", name, s.Err())
		}
		small := generate(t, "torus", 100).Graph
		if err := check.Certificate(small, s.MinCut(small)); err != nil || s.Err() != nil {
			t.Errorf("after %s: %v, %v", name, err, s.Err())
		}
	}
}
