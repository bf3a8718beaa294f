package vertexcut

import (
	"math/rand/v2"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// A good plan has its targets close together, so the main pass finds nearly every
// separator. Random targets leave many to the rounds, and random roots to late ones.
func TestAnyPlanFindsAMinimumSeparator(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	var s Solver
	for range testgraph.Cases(20_000, 1_000_000) {
		g := testgraph.RandomWithSeparator(rng, 14)
		if g.NumVertices() < 2 {
			continue
		}
		e := s.newEven(g)
		some := func() (vertices []int32) {
			for _, v := range rng.Perm(int(e.n))[:e.upper] {
				vertices = append(vertices, int32(v))
			}
			return vertices
		}
		c := new(cert.MinSeparator)
		if !e.refuted() {
			c.Fans, _ = e.prove(plan{targets: some(), roots: some()})
		}
		c.Vertices, c.Side = e.separator()
		s.pool.Drain()
		if err := check.Certificate(g, c); err != nil {
			t.Fatalf("%v, on %d vertices with the ends %v", err, g.NumVertices(), g.Ends())
		}
	}
}
