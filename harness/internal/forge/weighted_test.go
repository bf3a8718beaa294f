package forge_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/internal/forge"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

var weightedKinds = []string{"weighted-cut", "max-flow"}

// offerWeighted offers an honest certificate about g and its forgeries: for the cut between
// its terminals, or for the global one if it has none.
func offerWeighted(g *graph.Graph, rng *rand.Rand, offer func(cert.Certificate)) {
	q := question.WeightedMinCut
	if sources, _ := g.Terminals(); sources != nil {
		q = question.MaxFlow
	}
	solver := q.Solvers[rng.IntN(len(q.Solvers))].New()
	prove := func(g *graph.Graph) cert.Certificate { return solver.Solve(g).Proof }
	offer(prove(g))
	forge.Certificates(g, q.Proof, rng.Uint64(), prove, offer)
}

func TestNoWeightedForgeryProvesAFalseClaim(t *testing.T) {
	rng := rand.New(rand.NewPCG(27, 3))
	for i := range testgraph.Cases(3_000, 200_000) {
		g := testgraph.Network(rng, 7)
		least := testgraph.LeastCut(g)
		offerWeighted(g, rng, func(c cert.Certificate) {
			if !slices.Contains(weightedKinds, c.Kind()) || check.Certificate(g, c) != nil {
				return
			}
			if err := question.MaxFlow.Compare(g, question.MaxFlow.Claim(g, c), question.Answer{Value: least}); err != nil {
				t.Fatalf("graph %d: the checker accepts %+v: %v", i, c, err)
			}
		})
	}
}

// weightedFile returns g as the other checkers read it.
func weightedFile(g *graph.Graph) string {
	var file strings.Builder
	fmt.Fprintln(&file, g.NumVertices(), g.NumEdges())
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		switch {
		case g.Weights() == nil:
			fmt.Fprintln(&file, u, v)
		case g.Weight(e) == graph.Infinite:
			fmt.Fprintln(&file, u, v, "inf")
		default:
			fmt.Fprintln(&file, u, v, g.Weight(e))
		}
	}
	return file.String()
}

// weightedSample is like sample, for the kinds with weights and directions, on graphs that
// have or lack them as input says.
func weightedSample(t *testing.T, input question.Input, size int) (claims []claim) {
	rng := rand.New(rand.NewPCG(27, 4))
	seen := map[string]bool{}
	for len(claims) < size {
		g := testgraph.Network(rng, 8)
		if input.Weighted != (g.Weights() != nil) || input.Directed != g.Directed() {
			continue
		}
		inFile := (&question.Question{Input: input}).Pose(g) // a file holds no terminals
		file, header := weightedFile(g), cert.NewHeader(g)
		add := func(forged cert.Certificate) {
			var text strings.Builder
			if err := cert.NewWriter(&text).Write(header, forged); err != nil {
				t.Fatal(err)
			}
			c := claim{forged.Kind(), file, text.String(), check.Certificate(inFile, forged)}
			if !c.fitsFormat() || seen[c.certificate] {
				return
			}
			seen[c.certificate] = true
			if len(claims)%50 == 0 {
				c.certificate = loosely(t, c.certificate)
			}
			claims = append(claims, c)
		}
		offerWeighted(g, rng, func(c cert.Certificate) {
			if slices.Contains(weightedKinds, c.Kind()) {
				add(c)
			}
		})
		add(question.MinCut.Solvers[0].New().Solve(g.Plain()).Proof) // a kind that ignores both
	}
	requireBothVerdicts(t, claims, weightedKinds, size/100)
	return claims
}

func TestDocumentedCheckerGivesTheSameVerdictsOnWeights(t *testing.T) {
	for flags, input := range map[string]question.Input{
		"":                      {},
		"--weighted":            {Weighted: true},
		"--directed":            {Directed: true},
		"--weighted --directed": {Weighted: true, Directed: true},
	} {
		checker := append(documented(t), strings.Fields(flags)...)
		checker.compareVerdicts(t, weightedSample(t, input, testgraph.Cases(3_000, 80_000)))
	}
}
