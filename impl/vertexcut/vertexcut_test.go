package vertexcut_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/vertexcut"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/naive"
)

// A solver answers all three questions.
type solver interface {
	impl.SeparatorCertifier
	impl.KVertexCertifier
	impl.TerminalSeparatorCertifier
}

func bothSolvers(t *testing.T, test func(t *testing.T, s solver)) {
	t.Run("vertexcut", func(t *testing.T) { test(t, new(vertexcut.Solver)) })
	t.Run("naive", func(t *testing.T) { test(t, new(naive.Solver)) })
}

// accept fails the test unless the solver gave a certificate that the checker accepts.
func accept(t *testing.T, g *graph.Graph, c cert.Certificate, err error) {
	t.Helper()
	if err == nil {
		err = check.Certificate(g, c)
	}
	if err != nil {
		sources, sinks := g.Terminals()
		shown := g.Ends()[:min(len(g.Ends()), 400)]
		t.Fatalf("%v, on %d vertices with the ends %v and the terminals %v %v", err, g.NumVertices(), shown, sources, sinks)
	}
}

// connectivity returns the proven vertex connectivity of g, or -1 if it has none.
func connectivity(t *testing.T, s solver, g *graph.Graph) int {
	t.Helper()
	c, err := s.MinSeparator(g)
	accept(t, g, c, err)
	if value, ok := c.Value(); ok {
		return value
	}
	return -1
}

func decide(t *testing.T, s solver, g *graph.Graph, k int) cert.Decision {
	t.Helper()
	c, err := s.CertifyVertexK(g, int32(k))
	accept(t, g, c, err)
	if got := c.(cert.AnyK).ForK(); int(got) != k {
		t.Fatalf("the answer is for k = %d, not %d", got, k)
	}
	return c
}

// between returns the proven connectivity between the terminals of g, or -1 if they are adjacent.
func between(t *testing.T, s solver, g *graph.Graph) int {
	t.Helper()
	c, err := s.TerminalSeparator(g)
	accept(t, g, c, err)
	if c.Adjacent() {
		return -1
	}
	return len(c.Vertices)
}

func TestSmallMultigraphsEqualBruteForce(t *testing.T) {
	bothSolvers(t, func(t *testing.T, s solver) {
		rng := rand.New(rand.NewPCG(1, 1))
		for i := range testgraph.Cases(6_000, 1_000_000) {
			g := testgraph.RandomWithSeparator(rng, 12)
			if i%4 == 0 {
				g = testgraph.Random(rng, 12)
			}
			n, want := g.NumVertices(), testgraph.VertexConnectivity(g)
			if n < 2 {
				want = -1
			}
			if got := connectivity(t, s, g); got != want {
				t.Fatalf("connectivity %d, want %d, on %v", got, want, g.Ends())
			}
			k := max(1, want-1+rng.IntN(4))
			c := decide(t, s, g, k)
			if c.Answer() != (want >= k) {
				t.Fatalf("%v for k = %d, but the connectivity is %d, on %v", c.Answer(), k, want, g.Ends())
			}
			if no, ok := c.(*cert.KSeparator); ok && want == 0 && len(no.Vertices) > 0 {
				t.Fatalf("the separator %v hides that %v is not connected", no.Vertices, g.Ends())
			}
			if n < 2 {
				continue
			}
			g = testgraph.WithRandomTerminals(rng, g)
			if got, want := between(t, s, g), testgraph.TerminalConnectivity(g); got != want {
				t.Fatalf("%d between the terminals, want %d, on %v", got, want, g.Ends())
			}
		}
	})
}

func TestTheSideIsTheSmallerOneInOrder(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	var s vertexcut.Solver
	for range 1000 {
		g := testgraph.RandomWithSeparator(rng, 20)
		c, err := s.MinSeparator(g)
		accept(t, g, c, err)
		if 2*len(c.Side)+len(c.Vertices) > g.NumVertices() || !slices.IsSorted(c.Side) || !slices.IsSorted(c.Vertices) {
			t.Fatalf("the separator %v has the side %v among %d vertices", c.Vertices, c.Side, g.NumVertices())
		}
	}
}

func TestBadQuestionsAreErrors(t *testing.T) {
	bothSolvers(t, func(t *testing.T, s solver) {
		g := testgraph.Of(2, 0, 1)
		if c, err := s.CertifyVertexK(g, 0); err == nil {
			t.Errorf("k = 0 gave %v", c)
		}
		if c, err := s.TerminalSeparator(g); err == nil {
			t.Errorf("a graph without terminals gave %v", c)
		}
		if got := connectivity(t, s, nil); got != -1 {
			t.Errorf("the nil graph has the connectivity %d", got)
		}
	})
}
