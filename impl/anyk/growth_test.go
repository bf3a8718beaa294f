package anyk_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/anyk"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// Stand-ins for k.
const (
	minimumCut     = 0
	greatestDegree = -1
)

func maxDegree(g *graph.Graph) int32 {
	degree := make([]int32, g.NumVertices())
	for _, v := range g.Ends() {
		degree[v]++
	}
	return slices.Max(degree)
}

// solve returns the steps and the darts that a family takes for each edge.
func solve(t *testing.T, family string, edges int, k int32) (steps, darts float64) {
	t.Helper()
	in := generate(t, family+"-shuffled", edges)
	g := in.Graph
	if k == greatestDegree {
		k = maxDegree(g)
	}
	var s anyk.Solver
	var proof cert.Certificate
	var rows cert.Paths
	if k == minimumCut {
		c := s.MinCut(g)
		proof, rows = c, c.Paths
		if want, known := in.Connectivity(); known && len(c.Edges) != want {
			t.Errorf("a minimum cut of %d edges, want %d", len(c.Edges), want)
		}
	} else {
		c := s.KComponents(g, k)
		proof, rows = c, c.Paths
	}
	if err := check.Certificate(g, proof); err != nil {
		t.Fatal(err)
	}
	m := float64(g.NumEdges())
	return float64(s.Steps()) / m, float64(len(rows.Darts())) / m
}

// Each of these families grows as m^1.5 or faster without the device that is named.
func TestStepsGrowSlowly(t *testing.T) {
	const factor, maxDarts = 16, 8
	large := testgraph.Cases(160_000, 2_000_000)
	for _, c := range []struct {
		family   string
		k        int32
		exponent float64
		steps    float64 // for each edge, at the larger size
	}{
		{"satellite", 4, 1.15, 150}, // low hubs are put off, not ruled out
		{"nested-gadgets", 5, 1.15, 180},
		{"layers", greatestDegree, 1.1, 40}, // phases
		{"wide-ring", minimumCut, 1.1, 50},
		{"clique-grid", minimumCut, 1.35, 220},
		{"clique-grid", greatestDegree, 1.35, 150}, // a phase is tried again after one that did not pay
		{"web", 50, 1.45, 170},                     // renewed exits
		{"web", 20, 1.3, 120},
		{"noi", minimumCut, 1.1, 40}, // bundles
		{"bicycle-wheel", minimumCut, 1.1, 30},
		{"nested-pairs", 4, 1.2, 450}, // the middle of a large side comes next
	} {
		t.Run(fmt.Sprint(c.family, "/", c.k), func(t *testing.T) {
			before, _ := solve(t, c.family, large/factor, c.k)
			steps, darts := solve(t, c.family, large, c.k)
			exponent := 1 + math.Log(steps/before)/math.Log(factor)
			t.Logf("%.0f and then %.0f steps for each edge, the exponent %.2f, %.1f darts", before, steps, exponent, darts)
			if exponent > c.exponent || steps > c.steps || darts > maxDarts {
				t.Errorf("want at most %.0f steps, the exponent %.2f and %d darts", c.steps, c.exponent, maxDarts)
			}
		})
	}
}
