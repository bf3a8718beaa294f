package check_test

import (
	"math"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

type weightedEdge = [3]int64

func units(amounts ...uint64) (list []cert.Amount) {
	for _, a := range amounts {
		list = append(list, cert.Amount{Lo: a})
	}
	return list
}

// A spoiling changes a valid certificate so that it breaks one condition first.
type spoiling[C any] struct {
	reason string // empty if it stays valid
	change func(c *C)
}

func wantReasons[C any, P interface {
	*C
	cert.Certificate
}](t *testing.T, g *graph.Graph, valid C, spoilings ...spoiling[C]) {
	t.Helper()
	for i, s := range append(spoilings, spoiling[C]{"", func(*C) {}}) {
		c := valid
		s.change(&c)
		err := check.Certificate(g, P(&c))
		if hasReason(err, s.reason) != (s.reason != "") {
			t.Errorf("case %d: got %v, want %q", i, err, s.reason)
		}
	}
}

func TestEachConditionOfAWeightedCutHasItsReason(t *testing.T) {
	type cut = cert.WeightedCut
	type spoil = spoiling[cut]
	type list = []int32

	// Vertex 1 needs what the root sends to vertex 3, by way of vertex 2.
	square := testgraph.Weighted(4, weightedEdge{0, 1, 2}, weightedEdge{1, 2, 3}, weightedEdge{2, 3, 5}, weightedEdge{3, 0, 2})
	wantReasons(t, square, cut{Value: units(4)[0], Edges: list{0, 3}, Side: list{0}, Order: list{1, 2, 3}, Pushes: pathList(darts{5}, nil, nil)},
		spoil{"is empty", func(c *cut) { c.Side = nil }},
		spoil{"is empty", func(c *cut) { c.Side, c.Edges = nil, nil }},
		spoil{"is empty", func(c *cut) { c.Side = list{0, 1, 2, 3} }},
		spoil{"vertex 0 twice", func(c *cut) { c.Side = list{0, 0} }},
		spoil{"edge 0 is the next to leave", func(c *cut) { c.Edges = list{3, 0} }},
		spoil{"goes on with edge 1", func(c *cut) { c.Edges = list{0, 3, 1} }},
		spoil{"the value is 3, but the cut weighs 4", func(c *cut) { c.Value.Lo = 3 }},
		spoil{"the value is 18446744073709551620", func(c *cut) { c.Value.Hi = 1 }},
		spoil{"needs 3 of each", func(c *cut) { c.Order = list{1, 2} }},
		spoil{"needs 3 of each", func(c *cut) { c.Pushes = pathList(darts{5}) }},
		spoil{"the root -1 is no vertex", func(c *cut) { c.Root = -1 }},
		spoil{"vertex 4, which does not exist", func(c *cut) { c.Order = list{1, 2, 4} }},
		spoil{"vertex 2 has two turns", func(c *cut) { c.Order = list{1, 2, 2} }},
		spoil{"vertex 0 has two turns", func(c *cut) { c.Order = list{1, 2, 0} }},
		spoil{"there is no dart 8", func(c *cut) { c.Pushes = pathList(darts{8}, nil, nil) }},
		spoil{"there is no dart -1", func(c *cut) { c.Pushes = pathList(darts{-1}, nil, nil) }},
		spoil{"dart 0 has an end that is done", func(c *cut) { c.Pushes = pathList(darts{0}, nil, nil) }},
		spoil{"dart 6 has an end that is done", func(c *cut) { c.Pushes = pathList(darts{6}, nil, nil) }},
		spoil{"an excess of 2, less than 4", func(c *cut) { c.Pushes = pathList(nil, nil, nil) }},
		spoil{"an excess of 4, less than 5", func(c *cut) { c.Value.Lo, c.Edges, c.Side = 5, list{0, 1}, list{1} }},
		spoil{"an excess of 4, less than 13", func(c *cut) { c.Value.Lo, c.Edges, c.Side = 0, nil, nil }},
		spoil{"", func(c *cut) { c.Pushes = pathList(darts{5, 4, 5, 2, 3}, nil, nil) }},
	)

	// The light arc enters the root, so only the second pass meets it.
	arcs := testgraph.Weighted(2, weightedEdge{0, 1, 5}, weightedEdge{1, 0, 3}).AsDirected()
	wantReasons(t, arcs, cut{Value: units(3)[0], Edges: list{1}, Side: list{1}, Order: list{1, 1}, Pushes: pathList(nil, nil)},
		spoil{"edge 1 is the next to leave", func(c *cut) { c.Edges = list{0, 1} }},
		spoil{"needs 2 of each", func(c *cut) { c.Order, c.Pushes = list{1}, pathList(nil) }},
		spoil{"row 1, for vertex 1", func(c *cut) { c.Value.Lo, c.Edges, c.Side = 5, list{0}, list{0} }},
	)

	wantReasons(t, testgraph.Weighted(2, weightedEdge{0, 1, 0}), cut{Edges: list{0}, Side: list{1}},
		spoil{"needs 0 of each", func(c *cut) { c.Order, c.Pushes = list{1}, pathList(nil) }},
	)
	wantReasons(t, nil, cut{})
	wantReasons(t, testgraph.Weighted(2, weightedEdge{0, 1, graph.Infinite}), cut{Order: list{1}, Pushes: pathList(nil)},
		spoil{"whose weight is infinite", func(c *cut) { c.Value.Lo, c.Edges, c.Side = 1, list{0}, list{0} }},
	)

	// The weights add up to 2^64, and so are more than the number that stands for an infinite one.
	heavy := weightedEdge{0, 1, graph.Infinite - 1}
	wantReasons(t, testgraph.Weighted(2, heavy, heavy, weightedEdge{0, 1, 4}),
		cut{Value: cert.Amount{Hi: 1}, Edges: list{0, 1, 2}, Side: list{0}, Order: list{1}, Pushes: pathList(nil)},
		spoil{"the cut weighs 18446744073709551616", func(c *cut) { c.Value.Hi = 0 }},
		spoil{"less than 18446744073709551617", func(c *cut) { c.Value.Hi, c.Edges, c.Side = 0, nil, nil }},
	)
}

func TestEachConditionOfAMaxFlowHasItsReason(t *testing.T) {
	type flow = cert.MaxFlow
	type spoil = spoiling[flow]
	type list = []int32

	g := testgraph.Weighted(3, weightedEdge{0, 1, 5}, weightedEdge{2, 1, 2}, weightedEdge{0, 2, 1})
	valid := flow{
		Sources: list{0}, Sinks: list{2}, Value: units(3)[0], Edges: list{1, 2}, Side: list{0, 1},
		Darts: darts{0, 3, 4}, Amounts: units(2, 2, 1),
	}
	wantReasons(t, g, valid,
		spoil{"a source and a sink", func(c *flow) { c.Sinks = nil }},
		spoil{"increasing order", func(c *flow) { c.Sources = list{1, 0} }},
		spoil{"the terminal 3 is no vertex", func(c *flow) { c.Sinks = list{3} }},
		spoil{"vertex 0 is a terminal twice", func(c *flow) { c.Sinks = list{0, 2} }},
		spoil{"the cut weighs 3", func(c *flow) { c.Value.Lo = 2 }},
		spoil{"wrong about vertex 0", func(c *flow) { c.Side = list{2} }},
		spoil{"wrong about vertex 1", func(c *flow) { c.Sinks = list{1, 2} }},
		spoil{"2 amounts for 3 darts", func(c *flow) { c.Amounts = units(2, 2) }},
		spoil{"there is no dart 6", func(c *flow) { c.Darts = darts{0, 3, 6} }},
		spoil{"edge 0 after edge 0", func(c *flow) { c.Darts, c.Amounts = darts{0, 0, 3, 4}, units(1, 1, 2, 1) }},
		spoil{"edge 2 carries 0", func(c *flow) { c.Amounts = units(2, 2, 0) }},
		spoil{"edge 2 carries 2", func(c *flow) { c.Amounts = units(1, 1, 2) }},
		spoil{"edge 0 carries 3402", func(c *flow) { c.Amounts = append([]cert.Amount{{Hi: math.MaxUint64}}, units(2, 1)...) }},
		spoil{"edge 0 leaves a sink or enters a source", func(c *flow) { c.Darts = darts{1, 3, 4} }},
		spoil{"edge 1 leaves a sink or enters a source", func(c *flow) { c.Darts = darts{0, 2, 4} }},
		spoil{"not conserved at vertex 1", func(c *flow) { c.Amounts = units(3, 2, 1) }},
		spoil{"not conserved at vertex 1", func(c *flow) { c.Amounts = units(1, 2, 1) }},
		spoil{"the value 2, not 3", func(c *flow) { c.Amounts = units(1, 1, 1) }},
		spoil{"the value 3, not 9", func(c *flow) { c.Value.Lo, c.Edges, c.Side = 0, nil, nil }},
		spoil{"1 routes, not 0", func(c *flow) { c.Routes = pathList(darts{4}) }},
	)
	wantReasons(t, testgraph.Between(g, list{0}, list{2}), valid,
		spoil{"other sources or sinks", func(c *flow) { c.Sources, c.Darts, c.Amounts = list{0, 1}, darts{3, 4}, units(2, 1) }},
	)
	wantReasons(t, g.AsDirected(), flow{
		Sources: list{0}, Sinks: list{2}, Value: units(1)[0], Edges: list{2}, Side: list{0, 1}, Darts: darts{4}, Amounts: units(1),
	}, spoil{"against arc 1", func(c *flow) { c.Darts, c.Amounts = darts{0, 3}, units(1, 1) }})

	// Edge 3 is parallel to edge 0, and carries nothing.
	valid.Value, valid.Amounts, valid.Routes = units(2)[0], units(1, 1, 1), pathList(darts{0, 3}, darts{4})
	wantReasons(t, testgraph.Of(3, 0, 1, 2, 1, 0, 2, 0, 1), valid,
		spoil{"1 routes, not 2", func(c *flow) { c.Routes = pathList(darts{4}) }},
		spoil{"edge 2 is used twice", func(c *flow) { c.Routes = pathList(darts{4}, darts{4}) }},
		spoil{"route 0", func(c *flow) { c.Routes = pathList(darts{0, 2}, darts{4}) }},
		spoil{"from vertex 0 to 1", func(c *flow) { c.Routes = pathList(darts{0}, darts{4}) }},
		spoil{"from vertex 1 to 2", func(c *flow) { c.Routes = pathList(darts{3}, darts{4}) }},
		spoil{"dart 6, which carries no flow", func(c *flow) { c.Routes = pathList(darts{6, 3}, darts{4}) }},
	)
}

func TestOtherKindsAreRefusedOnWeightsAndDirections(t *testing.T) {
	weighted := testgraph.Weighted(1)
	for _, c := range cert.Kinds() {
		heeds := c.Question() == cert.MinimumWeightedCut || c.Question() == cert.MaximumFlow
		for _, g := range []*graph.Graph{weighted, weighted.Plain().AsDirected()} {
			err := check.Certificate(g, c)
			if hasReason(err, "weights or directions") == heeds {
				t.Errorf("%s: %v", c.Kind(), err)
			}
		}
	}
}
