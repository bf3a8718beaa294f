package check_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/naive"
)

// randomEars returns an ear decomposition of g that pays no heed to links, or
// as much of one as it finds.
func randomEars(rng *rand.Rand, g *graph.Graph) (paths cert.Paths) {
	adjacency := graph.NewAdjacency(g)
	reached, used := []int32{rng.Int32N(int32(g.NumVertices()))}, make([]bool, g.NumEdges())
	for range 30 * g.NumEdges() {
		var path []graph.Dart
		var inner []int32
		v := reached[rng.IntN(len(reached))]
		if paths.Len() < 2 {
			v = reached[0]
		}
		for len(adjacency.Darts(v)) > 0 {
			d := adjacency.Darts(v)[rng.IntN(len(adjacency.Darts(v)))]
			v = g.Head(d)
			if used[d.Edge()] || slices.Contains(inner, v) || slices.Contains(path, d.Reverse()) {
				break
			}
			if path = append(path, d); slices.Contains(reached, v) {
				paths.Append(path...)
				for _, d := range path {
					used[d.Edge()] = true
				}
				reached = append(reached, inner...)
				break
			}
			inner = append(inner, v)
		}
	}
	return paths
}

func TestNoEarDecompositionProvesANoGraph(t *testing.T) {
	rng, accepted, sameLink := rand.New(rand.NewPCG(3, 3)), 0, 0
	for range testgraph.Cases(6_000, 300_000) {
		g := testgraph.Random(rng, 8)
		if g.NumVertices() == 0 {
			continue
		}
		truth := testgraph.BruteForce(g).Connected()
		for range 3 {
			c := &cert.Mader{Paths: randomEars(rng, g)}
			switch err := check.Certificate(g, c); {
			case err == nil && !truth:
				t.Fatalf("accepted %v for %d vertices, ends %v", c, g.NumVertices(), g.Ends())
			case err == nil:
				accepted++
			case !truth && hasReason(err, "one link"):
				sameLink++
			}
		}
	}
	t.Logf("%d accepted for yes graphs; %d for no graphs passed all but the link condition", accepted, sameLink)
	if accepted == 0 || sameLink == 0 {
		t.Error("the decompositions do not get far enough into the checker")
	}
}

// alterList changes, drops, repeats or swaps elements, with values about the
// range 0 to limit.
func alterList[T ~int32](rng *rand.Rand, s []T, limit int) []T {
	s = slices.Clone(s)
	value := T(rng.IntN(limit+3) - 1)
	if len(s) == 0 {
		return append(s, value)
	}
	switch i, j := rng.IntN(len(s)), rng.IntN(len(s)); rng.IntN(6) {
	case 0:
		s[i] = value
	case 1:
		s[i] ^= 1
	case 2:
		s[i], s[j] = s[j], s[i]
	case 3:
		s = slices.Delete(s, i, i+1)
	case 4:
		s = slices.Insert(s, i, value)
	default:
		s = slices.Insert(s, i, s[j])
	}
	return s
}

func alterPathList(rng *rand.Rand, p cert.Paths, darts int) (altered cert.Paths) {
	var rows [][]graph.Dart
	for _, path := range p.All() {
		rows = append(rows, slices.Clone(path))
	}
	if len(rows) == 0 {
		rows = append(rows, nil)
	}
	switch i, j := rng.IntN(len(rows)), rng.IntN(len(rows)); rng.IntN(6) {
	case 0:
		rows[i], rows[j] = rows[j], rows[i]
	case 1:
		rows = slices.Delete(rows, i, i+1)
	case 2:
		rows[i] = append(rows[i], rows[j]...)
		rows = slices.Delete(rows, j, j+1)
	case 3:
		at := rng.IntN(len(rows[i]) + 1)
		rows = slices.Replace(rows, i, i+1, rows[i][:at], rows[i][at:])
	case 4:
		rows = slices.Insert(rows, i, alterList[graph.Dart](rng, nil, darts))
	default:
		rows[i] = alterList(rng, rows[i], darts)
	}
	for _, row := range rows {
		altered.Append(row...)
	}
	return altered
}

func alterEdgeCertificate(rng *rand.Rand, g *graph.Graph, c cert.Certificate) cert.Certificate {
	n, m := g.NumVertices(), g.NumEdges()
	switch c := c.(type) {
	case *cert.Cut:
		if rng.IntN(2) == 0 {
			return &cert.Cut{Edges: alterList(rng, c.Edges, m), Side: c.Side}
		}
		return &cert.Cut{Edges: c.Edges, Side: alterList(rng, c.Side, n)}
	case *cert.Mader:
		return &cert.Mader{Paths: alterPathList(rng, c.Paths, 2*m)}
	case *cert.Menger:
		return &cert.Menger{Paths: alterPathList(rng, c.Paths, 2*m)}
	case *cert.Components:
		altered := *c
		switch rng.IntN(4) {
		case 0:
			altered.Blob = alterList(rng, c.Blob, n)
		case 1:
			altered.Bridges = alterList(rng, c.Bridges, 2*m)
		case 2:
			altered.Cycles = alterPathList(rng, c.Cycles, 2*m)
		default:
			altered.Paths = alterPathList(rng, c.Paths, 2*m+2*len(c.Cycles.Darts()))
		}
		return &altered
	}
	return c
}

// A certificate for a graph, altered or not, is tried on that graph and on one
// that differs by an edge. Whenever it is accepted, its claim must be true.
func TestAlteredEdgeCertificatesProveNothingFalse(t *testing.T) {
	rng, accepted, falseClaims := rand.New(rand.NewPCG(4, 4)), 0, 0
	var checker check.Checker
	for range testgraph.Cases(4_000, 200_000) {
		g := testgraph.Random(rng, 7)
		if g.NumEdges() == 0 {
			continue
		}
		ends := slices.Clone(g.Ends())
		ends[rng.IntN(len(ends))] = rng.Int32N(int32(g.NumVertices()))
		certificates := []cert.Certificate{new(linear.Solver).Certify(g), new(naive.Solver).Certify(g), new(linear.Solver).Components(g)}
		for _, h := range []*graph.Graph{g, testgraph.Of(g.NumVertices(), ends...), testgraph.Of(g.NumVertices(), ends[:len(ends)-2]...)} {
			truth := testgraph.BruteForce(h)
			for i := range 30 {
				c := certificates[i%3]
				for range i % 4 {
					c = alterEdgeCertificate(rng, g, c)
				}
				ok := checker.Certificate(h, c) == nil
				if d, decision := c.(cert.Decision); decision && d.Answer() != truth.Connected() {
					falseClaims++
				}
				if ok && !holds(c, truth) {
					t.Fatalf("accepted %T %v for %d vertices, ends %v", c, c, h.NumVertices(), h.Ends())
				} else if ok {
					accepted++
				}
			}
		}
	}
	t.Logf("%d accepted, all true; %d false answers rejected", accepted, falseClaims)
	if accepted == 0 || falseClaims == 0 {
		t.Error("the sample is one-sided")
	}
}

func holds(c cert.Certificate, truth *testgraph.Truth) bool {
	components, ok := c.(*cert.Components)
	if !ok {
		decision, ok := c.(cert.Decision)
		return ok && decision.Answer() == truth.Connected()
	}
	cuts := 0
	for _, cycle := range components.Cycles.All() {
		for i, a := range cycle {
			for _, b := range cycle[:i] {
				if cuts++; !slices.Contains(truth.TwoCuts, [2]int32{min(a, b).Edge(), max(a, b).Edge()}) {
					return false
				}
			}
		}
	}
	for _, d := range components.Bridges {
		if !slices.Contains(truth.Bridges, d.Edge()) {
			return false
		}
	}
	return cuts == len(truth.TwoCuts) && len(components.Bridges) == len(truth.Bridges) &&
		slices.Equal(testgraph.Least(components.Blob), truth.Labels)
}

// Merging two blobs, splitting one or moving a vertex is rejected, however the
// blobs are renumbered.
func TestChangedBlobsAreRejected(t *testing.T) {
	rng, tried := rand.New(rand.NewPCG(5, 5)), 0
	for range testgraph.Cases(5_000, 200_000) {
		g := testgraph.Random(rng, 12)
		if g.NumVertices() < 2 {
			continue
		}
		c := *new(linear.Solver).Components(g)
		right := c.Blob
		c.Blob = testgraph.Spoil(rng, right)
		if slices.Equal(testgraph.Least(c.Blob), testgraph.Least(right)) {
			continue
		}
		if tried++; check.Certificate(g, &c) == nil {
			t.Fatalf("accepted blobs %v in place of %v for ends %v", c.Blob, right, g.Ends())
		}
	}
	if tried == 0 {
		t.Error("no partition was changed")
	}
}
