//go:build proof

// These tests hold the proved checker of impl/check/proof to the verdicts of
// package check. "make proof" builds it and runs them.

package forge_test

import (
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/internal/forge"
	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// proved returns the proved checker, with a stack that is too small for any
// recursion along a list of the larger tests.
func proved(t *testing.T) program {
	path := os.Getenv("TRICERT_PROVED")
	if path == "" {
		t.Fatal("TRICERT_PROVED does not name the proved checker; run make proof")
	}
	return program{"sh", "-c", `ulimit -s 128 && exec "$0" "$@"`, path}
}

func TestProvedCheckerGivesTheSameVerdicts(t *testing.T) {
	proved(t).compareVerdicts(t, sample(t, 250_000))
}

// provedFor returns the proved checker for graphs that have or lack weights and directions.
func provedFor(t *testing.T, input question.Input) program {
	checker := proved(t)
	if input.Weighted {
		checker = append(checker, "--weighted")
	}
	if input.Directed {
		checker = append(checker, "--directed")
	}
	return checker
}

func TestProvedCheckerGivesTheSameVerdictsOnWeights(t *testing.T) {
	for _, input := range []question.Input{{}, {Weighted: true}, {Directed: true}, {Weighted: true, Directed: true}} {
		provedFor(t, input).compareVerdicts(t, weightedSample(t, input, 15_000))
	}
}

// Coq's numbers cannot overflow, so a difference here is a fault of package check.
func TestProvedCheckerGivesTheSameVerdictsNearTheLimitOfWeights(t *testing.T) {
	const size = 10_000
	rng := rand.New(rand.NewPCG(1, 5))
	beyond64Bits := regexp.MustCompile(`value 1\n([2-9][0-9]{19}|[1-9][0-9]{20})`)
	for _, directed := range []bool{false, true} {
		var claims, withLargeValue []claim
		seen := map[string]bool{}
		for len(claims) < size {
			g := heavyGraph(rng)
			if directed {
				g = g.AsDirected()
			}
			claimed := claimsAbout(t, g) // without terminals, which a file does not hold
			for _, posed := range []*graph.Graph{g, testgraph.WithRandomTerminals(rng, g)} {
				offerWeighted(posed, rng, func(forged cert.Certificate) {
					c := claimed(forged)
					if !c.fitsFormat() || seen[c.certificate] {
						return
					}
					seen[c.certificate] = true
					claims = append(claims, c)
					if beyond64Bits.MatchString(c.certificate) {
						withLargeValue = append(withLargeValue, c)
					}
				})
			}
		}
		requireBothVerdicts(t, withLargeValue, weightedKinds, size/100)
		provedFor(t, question.Input{Weighted: true, Directed: directed}).compareVerdicts(t, claims)
	}
}

// heavyGraph returns a small dense graph whose weights are 2^63-1, which is infinite, or just below.
func heavyGraph(rng *rand.Rand) *graph.Graph {
	n := 2 + rng.Int64N(4)
	edges := make([][3]int64, 6*n)
	for e := range edges {
		edges[e] = [3]int64{rng.Int64N(n), rng.Int64N(n), graph.Infinite - rng.Int64N(10)}
	}
	return testgraph.Weighted(int(n), edges...)
}

func TestProvedCheckerGivesTheSameVerdictsOnSeparators(t *testing.T) {
	proved(t).compareVerdicts(t, separatorSample(t, 60_000))
}

var threeVertexKinds = []string{"too-few-vertices", "separator", "fans", "barnette-grunbaum"}

func TestProvedCheckerGivesTheSameVerdictsOnThreeVertices(t *testing.T) {
	const size = 40_000
	rng := rand.New(rand.NewPCG(1, 4))
	var claims []claim
	seen := map[string]bool{}
	add := func(c claim) {
		if slices.Contains(threeVertexKinds, c.kind) && c.fitsFormat() && !seen[c.certificate] {
			seen[c.certificate] = true
			claims = append(claims, c)
		}
	}
	for len(claims) < size {
		for range 20 {
			g, ears := randomEars(rng)
			add(claimsAbout(t, g)(&cert.BarnetteGrunbaum{Paths: ears}))
		}
		built, _ := randomEars(rng)
		for _, g := range []*graph.Graph{testgraph.Random(rng, 5), testgraph.RandomWithPairs(rng, 10), built} {
			claimed := claimsAbout(t, g)
			for _, named := range question.Vertex.Solvers {
				solver := named.New()
				prove := func(g *graph.Graph) cert.Certificate { return solver.Solve(g).Proof }
				add(claimed(prove(g)))
				forge.Certificates(g, question.Vertex.Proof, rng.Uint64(), prove, func(c cert.Certificate) { add(claimed(c)) })
			}
		}
	}
	requireBothVerdicts(t, claims, threeVertexKinds, size/500)
	proved(t).compareVerdicts(t, claims)
}

// randomEars returns a graph and paths that meet all conditions of a Barnette-Grünbaum
// sequence but perhaps those on links, which the two checkers test in different ways.
func randomEars(rng *rand.Rand) (*graph.Graph, cert.Paths) {
	var ears cert.Paths
	var ends, ofDegreeTwo []int32
	n := int32(1)
	addEar := func(from, to int32, inner int) {
		var darts []graph.Dart
		for range inner {
			darts, ends = append(darts, graph.Dart(len(ends))), append(ends, from, n)
			from, ofDegreeTwo = n, append(ofDegreeTwo, n)
			n++
		}
		darts, ends = append(darts, graph.Dart(len(ends))), append(ends, from, to)
		ears.Append(darts...)
	}
	oldVertex := func() int32 {
		v := rng.Int32N(n)
		if len(ofDegreeTwo) > 0 && rng.IntN(4) > 0 {
			v = ofDegreeTwo[rng.IntN(len(ofDegreeTwo))]
		}
		ofDegreeTwo = slices.DeleteFunc(ofDegreeTwo, func(w int32) bool { return w == v })
		return v
	}
	addEar(0, 0, 1+rng.IntN(3))
	addEar(0, oldVertex(), rng.IntN(3))
	for range rng.IntN(4) {
		addEar(oldVertex(), oldVertex(), rng.IntN(3))
	}
	for len(ofDegreeTwo) > 0 {
		addEar(oldVertex(), oldVertex(), 0)
	}
	return testgraph.Of(int(n), ends...), ears
}

func TestProvedCheckerNeedsNoDeepStack(t *testing.T) {
	var claims []claim
	for _, name := range []string{"torus", "necklace", "cactus-shuffled"} {
		g := testgraph.Generate(t, name, 50_000, 1).Graph
		claimed := claimsAbout(t, g)
		for _, prove := range fastProvers(4) {
			c := claimed(prove(g))
			if c.refusal != nil {
				t.Fatalf("no honest certificate of kind %q for %s: %v", c.kind, name, c.refusal)
			}
			claims = append(claims, c)
		}
	}
	proved(t).compareVerdicts(t, claims)
}

func TestProvedCheckerNeedsNoDeepStackForWeightsOrVertices(t *testing.T) {
	for _, test := range []struct {
		question *question.Question
		family   string
	}{
		{question.DirectedMinCut, "thick-weighted"},
		{question.MaxFlow, "layered-weighted"},
		{question.DisjointPaths, "prism"},
		{question.VertexMinCut, "prism"},
		{question.TerminalSeparator, "planted-rings"},
		{question.Vertex, "prism"},
		{question.Vertex, "necklace"},
	} {
		q := test.question
		g := q.Pose(testgraph.Generate(t, test.family, 30_000, 1).Graph)
		honest := q.Solvers[0].New().Solve(g).Proof
		if cut, ok := honest.(*cert.WeightedCut); ok && len(cut.Order) == 0 {
			t.Fatalf("%s has a cut of weight 0, which needs no pass", test.family)
		}
		c := claimsAbout(t, g)(honest)
		if c.refusal != nil {
			t.Fatalf("no honest certificate for %s on %s: %v", q.Name, test.family, c.refusal)
		}
		provedFor(t, q.Input).compareVerdicts(t, []claim{c})
	}
}

func TestProvedCheckerReadsWeights(t *testing.T) {
	g := testgraph.Weighted(2, [3]int64{0, 1, graph.Infinite - 1}, [3]int64{1, 1, graph.Infinite})
	good := claimsAbout(t, g)(question.WeightedMinCut.Solvers[0].New().Solve(g).Proof)
	withValue := func(value string) string { return strings.Replace(good.certificate, "9223372036854775806", value, 1) }
	for _, test := range []struct {
		flags, graph, certificate, want string
		status                          int
	}{
		{"--weighted", good.graph, good.certificate, "accepted", 0},
		{"--weighted", "2 2 0 1 09223372036854775806 1 1 9223372036854775807", good.certificate, "accepted", 0},
		{"--weighted", "2 2 0 1 9223372036854775805 1 1 inf", good.certificate, "rejected: the certificate is for another graph", 1},
		{"--weighted --directed", good.graph, good.certificate, "rejected: the certificate is for another graph", 1},
		{"--weighted", "2 2\n0 1 9223372036854775808", good.certificate, `graph:2: "9223372036854775808" is not a number from 0 to 2^63-1`, 2},
		{"--weighted", "2 2\n0 1 1.5", good.certificate, `graph:2: "1.5" is not a number from 0 to 2^63-1`, 2},
		{"--weighted", "2 1\n0 1", good.certificate, "graph:3: the file ends too early", 2},
		{"--weighted", good.graph, withValue("79228162514264337593543950335"), "rejected: a condition fails", 1},
		{"--weighted", good.graph, withValue("79228162514264337593543950336"), `cert:5: "79228162514264337593543950336" is not a number from 0 to 2^96-1`, 2},
		{"--weights", good.graph, good.certificate, "usage: proved-check [--weighted] [--directed] GRAPH CERT", 2},
	} {
		output, status := append(proved(t), strings.Fields(test.flags)...).run(t, test.graph, test.certificate)
		if strings.TrimPrefix(output, "unreadable: ") != test.want || status != test.status {
			t.Errorf("got %q and status %d, want %q and %d, for\n%s\n%s", output, status, test.want, test.status, test.graph, test.certificate)
		}
	}
}

func TestProvedCheckerReadsTheFormat(t *testing.T) {
	g := testgraph.Of(2, 0, 1, 0, 1, 0, 1)
	good := claimsAbout(t, g)(&cert.KConnected{K: 3, Paths: new(anyk.Solver).MinCut(g).Paths})
	edit := func(from, to string) string { return strings.ReplaceAll(good.certificate, from, to) }
	for _, test := range []struct {
		graph, certificate, want string
		status                   int
	}{
		{"2 3 0 1\n\n0\t1 0 1", "\ufeff" + edit("\n", " \r\n"), "accepted", 0},
		{good.graph + good.graph, good.certificate + "\n" + edit("kind", "option from \"a b\"\nkind"), "accepted\naccepted", 0},
		{"2 3 0 1 0 1 1 0", good.certificate, "rejected: the certificate is for another graph", 1},
		{"", "", "cert:1: there is no certificate", 2},
		{good.graph, "", "cert:1: the numbers of graphs and of certificates differ", 2},
		{"2 3\n0 1\n0 2\n0 1", good.certificate, "graph:3: an end is not a vertex", 2},
		{"2 3\n0 1\n", good.certificate, "graph:3: the file ends too early", 2},
		{good.graph, edit("certificate 1", "certificate 2"), "cert:1: not a certificate of format version 1", 2},
		{good.graph, edit("k-connected", "spqr"), `cert:3: "spqr" is not a kind of certificate that this checker knows`, 2},
		{good.graph, edit("k 1\n3", "k 2\n3\n3"), "cert:6: want one row of k", 2},
		{good.graph, edit("k 1\n3", "k 1\n3 3"), "cert:5: want one number", 2},
		{good.graph, edit("k 1\n3", "k 1\n0x3"), `cert:5: "0x3" is not a number from 0 to 2^31-1`, 2},
		{good.graph, edit("k 1\n3", "k 1\n2147483648"), `cert:5: "2147483648" is not a number from 0 to 2^31-1`, 2},
		{good.graph, edit("k 1\n3", "k 1\n2147483647"), "rejected: a condition fails", 1},
		{good.graph, edit("paths", "rows"), `cert:6: want "paths" and a number of rows`, 2},
		{good.graph, edit("end", "4"), `cert:8: want "end"`, 2},
	} {
		output, status := proved(t).run(t, test.graph, test.certificate)
		if strings.TrimPrefix(output, "unreadable: ") != test.want || status != test.status {
			t.Errorf("got %q and status %d, want %q and %d, for\n%s\n%s", output, status, test.want, test.status, test.graph, test.certificate)
		}
	}
}
