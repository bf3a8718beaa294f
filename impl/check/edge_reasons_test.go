package check_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

type darts = []graph.Dart

func pathList(rows ...darts) (p cert.Paths) {
	for _, row := range rows {
		p.Append(row...)
	}
	return p
}

func hasReason(err error, reason string) bool {
	return err != nil && strings.Contains(err.Error(), reason)
}

// Each condition has a certificate that breaks it first.
func TestEachEdgeConditionHasItsReason(t *testing.T) {
	var (
		k23      = testgraph.Of(2, 0, 1, 0, 1, 0, 1)
		k23Plus  = testgraph.Of(3, 0, 1, 0, 1, 0, 1, 2, 2)
		k4       = testgraph.Of(4, 0, 1, 1, 2, 2, 0, 0, 3, 3, 1, 3, 2)
		triangle = testgraph.Of(3, 0, 1, 1, 2, 2, 0)
		theta    = testgraph.Of(3, 0, 1, 1, 2, 2, 0, 0, 1)
		// Two doubled edges, 0-1 and 2-3, in a ring: edges 1 and 3 are a cut.
		beads = testgraph.Of(4, 0, 1, 1, 2, 2, 3, 3, 0, 0, 1, 2, 3)
		// Vertex 2 has a loop, and lies on a subdivided edge of a K2^3.
		looped = testgraph.Of(3, 0, 1, 1, 2, 2, 0, 0, 1, 2, 2)
		bowTie = testgraph.Of(3, 0, 1, 0, 1, 1, 2, 1, 2)
		edge   = testgraph.Of(2, 0, 1)
	)
	mader := func(rows ...darts) cert.Certificate { return &cert.Mader{Paths: pathList(rows...)} }
	menger := func(rows ...darts) cert.Certificate { return &cert.Menger{Paths: pathList(rows...)} }
	blobs := func(blob []int32, bridges darts, cycles cert.Paths, rows ...darts) cert.Certificate {
		return &cert.Components{Blob: blob, Bridges: bridges, Cycles: cycles, Paths: pathList(rows...)}
	}
	ring, none := pathList(darts{2, 6}), pathList()
	for i, c := range []struct {
		g      *graph.Graph
		c      cert.Certificate
		reason string // empty for a valid certificate
	}{
		{k4, nil, "no certificate"},
		{k4, (*cert.Mader)(nil), "no certificate"},
		{nil, &cert.TooSmall{}, ""},
		{edge, &cert.TooSmall{}, "not fewer than two"},

		{beads, &cert.Cut{Edges: []int32{3, 1}, Side: []int32{2, 3}}, ""},
		{k23, &cert.Cut{Edges: []int32{0, 1, 2}, Side: []int32{0}}, "more than two"},
		{k23, &cert.Cut{Edges: []int32{0, 1}, Side: []int32{0}}, "edge 2 leaves the side"},
		{k23, &cert.Cut{}, "is empty"},
		{k23, &cert.Cut{Side: []int32{0, 1}}, "is empty"},
		{k4, &cert.Cut{Side: []int32{4}}, "does not exist"},
		{k4, &cert.Cut{Side: []int32{1, 1}}, "twice"},
		{edge, &cert.Cut{Edges: []int32{0, 7}, Side: []int32{0}}, "does not leave"},

		{k23, mader(darts{0, 3}, darts{5}), ""},
		{k4, mader(darts{0, 2, 4}, darts{6, 8}, darts{10}), ""},
		{testgraph.Of(1), mader(), "fewer than two"},
		{k23, mader(darts{0, 3}, darts{}), "empty"},
		{k23, mader(darts{0, 3}, darts{6}), "no dart 6"},
		{k23, mader(darts{0, 3}, darts{-1}), "no dart -1"},
		{k23, mader(darts{0, 3}, darts{1}), "used twice"},
		{k23, mader(darts{0, 1}, darts{2}, darts{4}), "used twice"},
		{k23, mader(darts{0, 3}), "edge 2, from vertex 0 to 1, is not used"},
		{k23, mader(darts{0, 2}), "does not leave vertex 1"},
		{k23, mader(darts{0}), "ends at vertex 1"},
		{k23, mader(darts{0, 3, 4}), "no ear"},
		{bowTie, mader(darts{0, 4, 7}), "ends at vertex 1"},
		{k4, mader(darts{0, 2, 4}, darts{8}), "starts at vertex 3"},
		{k4, mader(darts{0, 2, 4}, darts{9, 10}, darts{6}), "K2^3"},
		{bowTie, mader(darts{1, 2}, darts{4, 7}), "K2^3"},
		{theta, mader(darts{0, 2, 4}, darts{6}), "degree two"},
		{k23Plus, mader(darts{0, 3}, darts{4}), "no path joins vertex 2"},
		{beads, mader(darts{0, 2, 4, 6}, darts{8}, darts{10}), "one link"},
		{beads, mader(darts{0, 2, 4, 6}, darts{8}, darts{11}), "one link"},
		{looped, mader(darts{0, 2, 4}, darts{6}, darts{8}), "one link"},

		{k23, menger(darts{0}, darts{2}, darts{4}), ""},
		{testgraph.Of(1), menger(), "fewer than two"},
		{k23, menger(darts{0}, darts{2}), "need 3"},
		{k23, menger(darts{0}, darts{2}, darts{2}), "used twice"},
		{k23, menger(darts{0}, darts{2}, darts{}), "empty"},
		{k23, menger(darts{0}, darts{2}, darts{5}), "its group joins"},
		{k23, menger(darts{0, 2}, darts{4}, darts{4}), "does not leave"},
		{k23Plus, menger(darts{0}, darts{2}, darts{4}, darts{1}, darts{3}, darts{5}), "reached before"},
		{
			testgraph.Of(4, 0, 1, 0, 1, 0, 1, 2, 3, 2, 3, 2, 3),
			menger(darts{0}, darts{2}, darts{4}, darts{6}, darts{8}, darts{10}, darts{7}, darts{9}, darts{11}), "no earlier group",
		},

		// Darts 12 and 14 are the virtual edges 2-3 and 0-1.
		{beads, blobs([]int32{0, 0, 1, 1}, nil, ring, darts{0, 9}, darts{4, 13}, darts{14}, darts{10}), ""},
		{beads, blobs([]int32{0, 0, 1, 1}, nil, ring, darts{0, 9}, darts{4, 13}, darts{12}, darts{10}), "used twice"},
		{beads, blobs([]int32{0, 0, 1, 1}, nil, ring, darts{0, 9}, darts{4, 13}, darts{16}, darts{10}), "no dart 16"},
		{beads, blobs([]int32{0, 0, 1, 1}, nil, ring, darts{0, 9}, darts{4, 13}, darts{10}), "edge 7, from vertex 0 to 1, is not used"},
		{beads, blobs([]int32{0, 0, 0, 0}, nil, ring), "greater number"},
		{beads, blobs([]int32{0, 0, 1, 1}, nil, pathList(darts{2, 12})), "no dart 12 in the graph"},
		{beads, blobs([]int32{0, 0, 1, 1}, nil, pathList(darts{2, 7})), "does not leave blob 1"},
		{beads, blobs([]int32{0, 0, 1, 1}, nil, pathList(darts{2})), "fewer than two"},
		{beads, blobs([]int32{0, 0, 1, 1}, darts{2, 7}, none), "child twice"},
		{beads, blobs([]int32{0, 0, 1, 1}, darts{2, 6}, none), "greater number"},
		{beads, blobs([]int32{0, 0, 1}, nil, none), "given for 3 vertices"},
		{beads, blobs([]int32{0, 0, 1, 4}, nil, none), "cannot exist"},
		{triangle, blobs([]int32{0, 1, 2}, nil, pathList(darts{0, 2, 4})), ""},
		{triangle, blobs([]int32{0, 1, 2}, nil, pathList(darts{0, 2})), "ends in blob 2"},
		{triangle, blobs([]int32{0, 1, 2}, nil, pathList(darts{0, 2, 4, 0})), "more edges than the graph"},
		{k23, blobs([]int32{0, 1}, nil, pathList(darts{0, 3})), "not used"},
		{k23, blobs([]int32{0, 1}, nil, none, darts{0, 3}, darts{4}), "leaves blob 0"},
		{k23Plus, blobs([]int32{0, 0, 2}, nil, none, darts{0, 3}, darts{4}), "blob 1 has no vertex"},
		{k23Plus, blobs([]int32{0, 0, 1}, nil, none, darts{0, 3}, darts{4}, darts{6}), "only one path"},
		{testgraph.Of(2), blobs([]int32{0, 0}, nil, none), "no path joins vertex 1"},
		{testgraph.Of(3, 0, 1, 0, 1, 0, 1, 2, 2, 2, 0), blobs([]int32{0, 0, 1}, nil, none, darts{0, 3}, darts{4}, darts{8}), "leaves blob 1"},
	} {
		if err := check.Certificate(c.g, c.c); c.reason == "" && err != nil || c.reason != "" && !hasReason(err, c.reason) {
			t.Errorf("case %d, %v: got %v, want %q", i, c.c, err, c.reason)
		}
	}
}

func TestFalseRefutationsAreRejected(t *testing.T) {
	g := testgraph.Of(3, 0, 1, 0, 1, 0, 1, 1, 2)
	three, bridge := pathList(darts{0}, darts{2}, darts{4}), &cert.Cut{Edges: []int32{3}, Side: []int32{2}}
	for i, c := range []struct {
		labels []int32
		r      *cert.Refutation
		reason string
	}{
		{[]int32{0, 1, 2}, &cert.Refutation{U: 0, V: 1, Paths: three}, ""},
		{[]int32{0, 0, 0}, &cert.Refutation{U: 0, V: 2, Cut: bridge}, ""},
		{[]int32{0, 0, 2}, nil, "no refutation"},
		{[]int32{0, 0}, &cert.Refutation{}, "2 labels"},
		{[]int32{0, 0, 2}, &cert.Refutation{V: 3}, "do not both exist"},
		{[]int32{0, 0, 2}, &cert.Refutation{U: 0, V: 1, Paths: three}, "no cut"},
		{[]int32{0, 0, 2}, &cert.Refutation{U: 0, V: 1, Cut: bridge}, "does not separate"},
		{[]int32{0, 0, 2}, &cert.Refutation{U: 0, V: 1, Cut: &cert.Cut{Side: []int32{0}}}, "leaves the side"},
		{[]int32{0, 0, 2}, &cert.Refutation{U: 0, V: 2, Cut: bridge}, "three paths"},
		{[]int32{0, 0, 2}, &cert.Refutation{U: 0, V: 2, Paths: three}, "not 0 and 2"},
	} {
		if err := check.Refutation(g, c.labels, c.r); c.reason == "" && err != nil || c.reason != "" && !hasReason(err, c.reason) {
			t.Errorf("case %d: got %v, want %q", i, err, c.reason)
		}
	}
}

// The record of used edges has a word for every 64.
func TestEdgesBeyondTheFirstWord(t *testing.T) {
	const m = 130
	g := testgraph.Of(2, slices.Repeat([]int32{0, 1}, m)...)
	for _, missing := range []graph.Dart{63, 64, 129, m} {
		c := &cert.Mader{Paths: pathList(darts{0, 3})}
		for e := graph.Dart(2); e < m; e++ {
			if e != missing {
				c.Paths.Append(2 * e)
			}
		}
		if err := check.Certificate(g, c); hasReason(err, "is not used") != (missing < m) || err != nil && missing == m {
			t.Errorf("without edge %d: %v", missing, err)
		}
	}
}
