package forge_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/harness/internal/forge"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

var separatorKinds = []string{"k-separator", "k-vertex-connected", "min-separator", "terminal-separator"}

// separatorSample is like sample, for the kinds about vertex connectivity for any k.
func separatorSample(t *testing.T, size int) (claims []claim) {
	rng := rand.New(rand.NewPCG(1, 3))
	seen := map[string]bool{}
	for len(claims) < size {
		g := testgraph.RandomWithSeparator(rng, 10)
		claimed := claimsAbout(t, g) // without terminals, which a file does not hold
		add := func(forged cert.Certificate) {
			c := claimed(forged)
			if slices.Contains(separatorKinds, c.kind) && c.fitsFormat() && !seen[c.certificate] {
				seen[c.certificate] = true
				claims = append(claims, c)
			}
		}
		decision, err := question.Vertex.At([]int{1, 2, 4, 5}[rng.IntN(4)]) // 3 has other kinds
		if err != nil {
			t.Fatal(err)
		}
		questions := []*question.Question{question.VertexMinCut, decision}
		if g.NumVertices() >= 2 {
			g = testgraph.WithRandomTerminals(rng, g)
			questions = append(questions, question.TerminalSeparator)
		}
		for _, q := range questions {
			solver := q.Solvers[rng.IntN(len(q.Solvers))].New()
			prove := func(g *graph.Graph) cert.Certificate { return solver.Solve(g).Proof }
			add(prove(g))
			forge.Certificates(g, q.Proof, rng.Uint64(), prove, add)
		}
	}
	requireBothVerdicts(t, claims, separatorKinds, size/100)
	return claims
}

func TestDocumentedCheckerGivesTheSameVerdictsOnSeparators(t *testing.T) {
	documented(t).compareVerdicts(t, separatorSample(t, testgraph.Cases(10_000, 300_000)))
}
