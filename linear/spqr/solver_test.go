package spqr_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/graphio"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

// A jury keeps its solvers from graph to graph, so stale buffers would show.
type jury struct {
	linear  spqr.Solver
	naive   naive.Solver
	checker check.Checker
}

// agree checks all four certificates for g, compares the two trees and the two
// answers, and returns the answer.
func (j *jury) agree(t testing.TB, g *graph.Graph) bool {
	t.Helper()
	must := func(what string, err error) {
		if err != nil {
			t.Helper()
			t.Fatalf("%s: %v\n%d vertices, ends %v", what, err, g.NumVertices(), g.Ends())
		}
	}
	got, want := j.linear.SPQR(g), j.naive.SPQR(g)
	must("naive tree", j.checker.Certificate(g, want))
	must("linear tree", j.checker.Certificate(g, got))
	must("linear and naive", question.SPQR.Compare(g, question.Certified(got), question.Certified(want)))

	answer, reference := j.linear.CertifyVertex(g), j.naive.CertifyVertex(g)
	must("naive answer", j.checker.Certificate(g, reference))
	must("linear answer", j.checker.Certificate(g, answer))
	if answer.Answer() != reference.Answer() {
		t.Fatalf("both answers are proven for %d vertices, ends %v", g.NumVertices(), g.Ends())
	}
	return answer.Answer()
}

func TestRandomMultigraphsAgreeWithNaive(t *testing.T) {
	var j jury
	r, graphs, yes := rand.New(rand.NewPCG(1, 1)), testgraph.Cases(5000, 200_000), 0
	for range graphs {
		if j.agree(t, testgraph.RandomWithPairs(r, 12)) {
			yes++
		}
	}
	t.Logf("%d graphs, %d of them 3-vertex-connected", graphs, yes)
	if yes < graphs/50 {
		t.Errorf("only %d of %d graphs are 3-vertex-connected", yes, graphs)
	}
}

// These graphs are too large for naive, but the checker is enough.
func TestLargerMultigraphsAreProven(t *testing.T) {
	var j jury
	r := rand.New(rand.NewPCG(2, 2))
	for i := range testgraph.Cases(10_000, 500_000) {
		g := testgraph.RandomWithPairs(r, 10<<(i%6))
		if err := j.checker.Certificate(g, j.linear.SPQR(g)); err != nil {
			t.Fatalf("tree: %v\n%d vertices, ends %v", err, g.NumVertices(), g.Ends())
		}
		if err := j.checker.Certificate(g, j.linear.CertifyVertex(g)); err != nil {
			t.Fatalf("answer: %v\n%d vertices, ends %v", err, g.NumVertices(), g.Ends())
		}
	}
}

// Few edges of a sparse graph are spare, so these get many more between nearby
// vertices, or between any.
func TestDenseMultigraphsAreProven(t *testing.T) {
	var j jury
	r := rand.New(rand.NewPCG(5, 5))
	for i := range testgraph.Cases(3000, 300_000) {
		g := testgraph.RandomWithPairs(r, 10<<(i%3))
		adjacency, ends, hops := graph.NewAdjacency(g), slices.Clone(g.Ends()), 1+r.IntN(6)
		for range r.IntN(8*(g.NumEdges()+1)) * min(1, g.NumEdges()) {
			u := g.Ends()[r.IntN(len(g.Ends()))] / int32(1+i%2) // or only in one half
			v := u
			for range min(hops, hops*len(adjacency.Darts(u))) {
				darts := adjacency.Darts(v)
				v = g.Head(darts[r.IntN(len(darts))])
			}
			ends = append(ends, u, v)
		}
		g = testgraph.Shuffled(r, testgraph.Of(g.NumVertices(), ends...))
		for _, c := range []func() cert.Certificate{
			func() cert.Certificate { return j.linear.SPQR(g) }, func() cert.Certificate { return j.linear.CertifyVertex(g) },
		} {
			if err := j.checker.Certificate(g, c()); err != nil {
				t.Fatalf("%v\n%d vertices, ends %v", err, g.NumVertices(), g.Ends())
			}
		}
	}
}

// nauty-geng makes each unlabelled graph once. The counts are the known numbers
// of graphs, and of 3-vertex-connected graphs, on 1 to 9 vertices.
func TestEverySmallGraphAgreesWithNaive(t *testing.T) {
	if _, err := exec.LookPath("nauty-geng"); err != nil {
		t.Skip("nauty-geng is not installed")
	}
	want := [][2]int{{1, 0}, {2, 0}, {4, 0}, {11, 1}, {34, 3}, {156, 17}, {1044, 136}, {12346, 2388}, {274668, 80890}}
	var j jury
	r := rand.New(rand.NewPCG(3, 3))
	for i, counts := range want[:testgraph.Cases(8, 9)] {
		text, err := exec.Command("nauty-geng", "-q", strconv.Itoa(i+1)).Output()
		if err != nil {
			t.Fatal(err)
		}
		in, err := graphio.NewReader(bytes.NewReader(text), "geng.g6", graphio.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got [2]int
		for next, err := in.Next(); !errors.Is(err, io.EOF); next, err = in.Next() {
			if err != nil {
				t.Fatal(err)
			}
			got[0]++
			if j.agree(t, next.Graph) {
				got[1]++
			}
			j.agree(t, testgraph.Shuffled(r, next.Graph))
		}
		if got != counts {
			t.Errorf("%d vertices: %v graphs and 3-vertex-connected graphs, want %v", i+1, got, counts)
		}
	}
}

func TestKnownTrees(t *testing.T) {
	for _, test := range []struct {
		name  string
		g     *graph.Graph
		kinds string
	}{
		{"nil", nil, ""},
		{"loops only", testgraph.Of(2, 0, 0, 1, 1), ""},
		{"bridge and double edge", testgraph.Of(3, 0, 1, 1, 2, 2, 1), "QQ"},
		{"triple edge and loop", testgraph.Of(2, 0, 1, 0, 1, 0, 1, 1, 1), "P"},
		{"two triangles", testgraph.Of(6, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3), "SS"},
		{"parallels at pairs", testgraph.Of(6, 1, 5, 1, 5, 1, 3, 1, 3, 0, 4, 0, 4, 3, 4, 0, 5, 2, 3, 2, 5, 3, 5), "PPPPSSS"},
		{"chords that only touch", testgraph.Of(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 2, 2, 4), "PPSSS"},
		{"K3,3: three segments with the same attachments", testgraph.Of(6, 0, 3, 0, 4, 0, 5, 1, 3, 1, 4, 1, 5, 2, 3, 2, 4, 2, 5), "R"},
		{"two K4s on one edge", testgraph.Of(6, 0, 2, 2, 3, 3, 1, 1, 4, 4, 5, 5, 0, 0, 1, 0, 3, 2, 1, 1, 5, 4, 0), "PRR"},
	} {
		new(jury).agree(t, test.g)
		var kinds []string
		for _, kind := range new(spqr.Solver).SPQR(test.g).Kinds {
			kinds = append(kinds, kind.String())
		}
		slices.Sort(kinds)
		if got := strings.Join(kinds, ""); got != test.kinds {
			t.Errorf("%s: the nodes are %q, want %q", test.name, got, test.kinds)
		}
	}
}

func TestSeparatorsAreSmallest(t *testing.T) {
	var solver spqr.Solver
	r := rand.New(rand.NewPCG(4, 4))
	for range 2000 {
		g := testgraph.RandomWithPairs(r, 9)
		c, ok := solver.CertifyVertex(g).(*cert.Separator)
		if !ok || len(c.Vertices) == 0 {
			continue
		}
		smaller := len(testgraph.Pieces(g)) > 1
		for v := range int32(g.NumVertices()) {
			smaller = smaller || len(c.Vertices) == 2 && len(testgraph.Pieces(g, v)) > 1
		}
		if smaller {
			t.Fatalf("%v is not a smallest separator of %v", c.Vertices, g.Ends())
		}
	}
}
