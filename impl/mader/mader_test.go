package mader_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tricert/tricert/greedy"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/impl/mader"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
)

// replay applies the operations, refusing any that is not one of Mader's.
func replay(c *mader.Construction) (ends []int32, err error) {
	ends = []int32{c.U, c.V, c.V, c.U, c.U, c.V}
	for i, op := range c.Operations {
		before := int32(len(ends) / 2)
		if op.From.Subdivides >= before || op.To.Subdivides >= before || op.From.Subdivides >= 0 && op.From.Subdivides == op.To.Subdivides {
			return nil, fmt.Errorf("operation %d does not subdivide distinct old edges", i)
		}
		for _, end := range []mader.End{op.From, op.To} {
			if slices.Contains(ends[:2*before], end.Vertex) == (end.Subdivides >= 0) {
				return nil, fmt.Errorf("operation %d is wrong about whether vertex %d is new", i, end.Vertex)
			}
		}
		for _, end := range []mader.End{op.From, op.To} {
			if e := end.Subdivides; e >= 0 {
				ends = append(ends, end.Vertex, ends[2*e+1])
				ends[2*e+1] = end.Vertex
			}
		}
		ends = append(ends, op.From.Vertex, op.To.Vertex)
	}
	return ends, nil
}

func edgeSet(ends []int32) (edges []int32) {
	for pair := range slices.Chunk(ends, 2) {
		edges = append(edges, slices.Min(pair)<<16|slices.Max(pair))
	}
	slices.Sort(edges)
	return edges
}

// turned reverses some of the paths, which keeps a sequence valid.
func turned(rng *rand.Rand, c *cert.Mader) *cert.Mader {
	var result cert.Mader
	for _, path := range c.Paths.All() {
		if path = slices.Clone(path); rng.IntN(2) == 0 {
			slices.Reverse(path)
			for i, d := range path {
				path[i] = d.Reverse()
			}
		}
		result.Paths.Append(path...)
	}
	return &result
}

func TestReplayRebuildsTheInput(t *testing.T) {
	rng, subdividing := rand.New(rand.NewPCG(7, 7)), map[int]int{}
	for range testgraph.Cases(5_000, 200_000) {
		g := testgraph.Random(rng, 16)
		for _, answer := range []cert.Decision{new(linear.Solver).Certify(g), new(greedy.Solver).Certify(g)} {
			sequence, yes := answer.(*cert.Mader)
			if !yes {
				continue
			}
			c, err := mader.New(g, turned(rng, sequence))
			if err != nil {
				t.Fatal(err)
			}
			if ends, err := replay(c); err != nil || !slices.Equal(edgeSet(ends), edgeSet(g.Ends())) {
				t.Fatalf("ends %v: %v gives %v, %v", g.Ends(), c, ends, err)
			}
			for _, op := range c.Operations {
				subdividing[int(min(op.From.Subdivides, 0)+min(op.To.Subdivides, 0)+2)]++
			}
		}
	}
	if len(subdividing) != 3 {
		t.Errorf("not all three operations came up: %v", subdividing)
	}
}

func TestFalseSequenceIsAnError(t *testing.T) {
	for _, c := range []*cert.Mader{nil, {}} {
		if _, err := mader.New(testgraph.Of(2, 0, 1), c); err == nil {
			t.Errorf("accepted %v", c)
		}
	}
}

func Example() {
	k4, _ := graph.New(4, [][2]int32{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}})
	if sequence, yes := new(linear.Solver).Certify(k4).(*cert.Mader); yes {
		c, _ := mader.New(k4, sequence)
		fmt.Printf("%+v\n", *c)
	}
	// Output: {U:0 V:2 Operations:[{From:{Vertex:1 Subdivides:1} To:{Vertex:3 Subdivides:2}}]}
}
