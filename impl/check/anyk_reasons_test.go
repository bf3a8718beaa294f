package check_test

import (
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// Each condition has a certificate that breaks it first.
func TestEachConditionForAnyKHasItsReason(t *testing.T) {
	type list = []int32
	var (
		one      = testgraph.Of(1, 0, 0)
		apart    = testgraph.Of(2)
		double   = testgraph.Of(2, 0, 1, 0, 1)
		triangle = testgraph.Of(3, 0, 1, 1, 2, 2, 0)
		path     = testgraph.Of(3, 0, 1, 1, 2)
		// A triangle, and vertex 3 on a bridge from vertex 2.
		kite = testgraph.Of(4, 0, 1, 1, 2, 2, 0, 2, 3)
	)
	round := pathList(darts{1, 2, 4}, darts{3, 3}) // grows the triangle
	connected := func(k int32, rows ...darts) cert.Certificate { return &cert.KConnected{K: k, Paths: pathList(rows...)} }
	parts := func(k int32, roots, part list, cuts cert.Paths, rows ...darts) cert.Certificate {
		return &cert.KComponents{K: k, Roots: roots, Paths: pathList(rows...), Cuts: cuts, Part: part}
	}
	none, cut := pathList(), func(cut ...graph.Dart) cert.Paths { return pathList(cut) }
	for i, c := range []struct {
		g      *graph.Graph
		c      cert.Certificate
		reason string // empty for a valid certificate
	}{
		{one, &cert.KCut{K: 1}, ""},
		{one, &cert.KCut{}, "not fewer than k = 0"},
		{one, &cert.KCut{K: 1, Side: list{0}}, "is empty"},
		{apart, &cert.KCut{K: 1}, "is empty"},
		{double, &cert.KCut{K: 3, Edges: list{0, 1}, Side: list{1}}, ""},
		{double, &cert.KCut{K: 2, Edges: list{0, 1}, Side: list{1}}, "not fewer than k = 2"},
		{double, &cert.KCut{K: 3, Edges: list{1, 0}, Side: list{1}}, "edge 0 is the next"},
		{double, &cert.KCut{K: 4, Edges: list{0, 1, 1}, Side: list{1}}, "goes on with edge 1"},

		{triangle, &cert.KConnected{K: 2, Paths: round}, ""},
		{triangle, &cert.KConnected{K: 1, Paths: round}, ""},
		{triangle, &cert.KConnected{K: 3, Paths: round}, "has 2 paths, fewer than 3"},
		{triangle, &cert.KConnected{K: -1, Paths: round}, "at least 1"},
		{one, connected(1), "fewer than two"},
		{triangle, connected(1, darts{1}), "need 2"},
		{double, connected(1, darts{}), "empty"},
		{double, connected(1, darts{4}), "no dart 4"},
		{double, connected(1, darts{-1}), "no dart -1"},
		{double, connected(2, darts{1, 1}), "flow already"},
		{kite, connected(1, darts{1, 7}, nil, nil), "does not leave vertex 0"},
		{path, connected(1, darts{2}, darts{3}), "ends at level 0"},
		{triangle, connected(1, darts{2, 1}, darts{3}), "ends at level 0"},
		{triangle, connected(1, darts{1}, darts{2, 4}), "is done"},

		{one, &cert.MinCut{}, ""},
		{apart, &cert.MinCut{Side: list{0}}, ""},
		{apart, &cert.MinCut{Side: list{0}, Paths: round}, "has no edge"},
		{triangle, &cert.MinCut{Edges: list{0, 2}, Side: list{0}, Paths: round}, ""},
		{path, &cert.MinCut{Edges: list{0, 1}, Side: list{1}, Paths: pathList(darts{1}, darts{3})}, "fewer than 2"},

		{nil, parts(1, nil, nil, none), ""},
		{one, parts(1, nil, list{0}, none), ""},
		{one, parts(0, nil, list{0}, none), "at least 1"},
		{one, parts(1, nil, nil, none), "0 rows of parts"},
		{one, parts(1, nil, list{1}, none), "cannot exist"},
		{one, parts(1, list{1}, list{0}, none), "no vertex of the graph"},
		{one, parts(1, list{0, 0}, list{0}, none), "second root"},
		{double, parts(2, list{0}, list{0, 0}, none), "has no row"},
		{double, parts(2, list{0, 1}, list{0, 1}, none), "joins part 0 to part 1"},
		{double, parts(3, list{0}, list{0, 1, 1, 0}, cut(1, 3), darts{1, 3}), ""},
		{double, parts(3, list{0}, list{0, 0}, none, darts{1, 3}), "its cut has 0 darts"},
		{double, parts(2, list{0}, list{0, 0, 1, 2}, cut(1), darts{1, 3}), "1 cuts, but 0 rows"},
		{double, parts(3, list{0}, list{0, 1, 1, 0}, cut(1, 2), darts{1, 3}), "dart 2 of its cut carries no"},
		{double, parts(3, list{0}, list{0, 1, 1, 0}, cut(1, 9), darts{1, 3}), "dart 9 of its cut carries no"},
		{double, parts(3, list{0}, list{0, 1, 1, 0}, cut(1, 1), darts{1, 3}), "twice"},
		{double, parts(3, list{0}, list{0, 0, 0, 0}, cut(1, 3), darts{1, 3}), "second root"},
		{kite, parts(2, list{0}, list{0, 0, 0, 1, 1, 0}, cut(7), darts{1, 2, 4}, darts{3, 3}, darts{7}), ""},
		{kite, parts(2, list{0}, list{0, 0, 0, 1, 1, 0}, cut(1), darts{1, 2, 4}, darts{3, 3}, darts{7}), "was 1 before"},
		// With the leaf 0 split off, its hub must not pass for a second way to vertex 2.
		{path, parts(2, list{2}, list{1, 0, 0, 1, 0}, cut(0), darts{0, 2}, darts{5, 2}), "ends at level 1, below 2"},
		{path, parts(2, list{1}, list{0, 2, 1, 0, 2, 1, 2}, pathList(darts{0}, darts{3}), darts{0}, darts{3}), "part 2 is a child twice"},
	} {
		err := check.Certificate(c.g, c.c)
		if c.reason == "" && err != nil || c.reason != "" && !hasReason(err, c.reason) {
			t.Errorf("case %d, %s: got %v, want %q", i, c.c.Kind(), err, c.reason)
		}
	}
}
