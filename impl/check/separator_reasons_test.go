package check_test

import (
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

// fourCycle has the darts 0, 2, 4, 6 from 0 to 1 to 2 to 3 to 0, and the loops 8 to 11.
func fourCycle() *graph.Graph { return testgraph.Of(4, 0, 1, 1, 2, 2, 3, 3, 0) }

// fourCycleFans proves that it is 2-vertex-connected. The targets 0 and 2 are the roots
// too, and are not neighbours, so the first round has a fan from 2 to 1 and 3.
func fourCycleFans() cert.FanProof {
	return cert.FanProof{
		Targets: []int32{0, 2},
		Main:    pathList([]graph.Dart{1, 2}, []graph.Dart{5, 6}),
		Stars:   pathList([]graph.Dart{0, 7}, []graph.Dart{10}),
		Rounds:  pathList([]graph.Dart{3, 4}),
	}
}

func wantReason(t *testing.T, g *graph.Graph, c cert.Certificate, want string) {
	t.Helper()
	err := check.Certificate(g, c)
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("%+v: got %v, want %q", c, err, want)
	}
}

func TestReasonsAgainstFanProofs(t *testing.T) {
	type row = []graph.Dart
	type proof = cert.FanProof
	for want, change := range map[string]func(*proof){
		"": func(*proof) {},

		"k is 0, but must be at least 1":        func(p *proof) { p.Stars = pathList() },
		"has 4 vertices, not more than k = 4":   func(p *proof) { p.Stars = pathList(row{8}, row{9}, row{10}, row{11}) },
		"list vertex 4, which does not exist":   func(p *proof) { p.Targets[1] = 4 },
		"list vertex -1, which does not exist":  func(p *proof) { p.Targets[1] = -1 },
		"the targets list vertex 0 twice":       func(p *proof) { p.Targets[1] = 0 },
		"vertex 3 is no target, and has no":     func(p *proof) { p.Main = pathList(row{1, 2}) },
		"main row 0: it is empty":               func(p *proof) { p.Main = pathList(row{}) },
		"main row 0: there is no dart 12":       func(p *proof) { p.Main = pathList(row{12}) },
		"main row 0: there is no dart -1":       func(p *proof) { p.Main = pathList(row{-1}) },
		"it is for vertex 0, which is done":     func(p *proof) { p.Main = pathList(row{0, 7}) },
		"vertex 1 has 2 successors, but needs":  func(p *proof) { p.Main = pathList(row{1, 1}) },
		"leaves 1 of the vertices that are not": func(p *proof) { p.Targets = []int32{0} },

		"star 1: it is empty":                  func(p *proof) { p.Stars = pathList(row{0, 7}, row{}) },
		"star 0: there is no dart 12":          func(p *proof) { p.Stars = pathList(row{12}, row{10}) },
		"vertex 0 has been a root before":      func(p *proof) { p.Stars = pathList(row{0, 7}, row{0, 7}) },
		"dart 2 does not leave the root 0":     func(p *proof) { p.Stars = pathList(row{0, 2}, row{10}) },
		"dart 12 does not leave the root 0":    func(p *proof) { p.Stars = pathList(row{0, 12}, row{10}) },
		"round 0, row 0: it leaves 1 of":       func(p *proof) { p.Stars = pathList(row{0}, row{10}) },
		"round 0: no row is left for target 2": func(p *proof) { p.Rounds = pathList() },
		"vertex 2 has 2 successors, but needs": func(p *proof) { p.Rounds = pathList(row{3}) },
		"dart 1 enters vertex 0, which has":    func(p *proof) { p.Rounds = pathList(row{1, 3, 4}) },
		"the rounds need 1 rows, but there":    func(p *proof) { p.Rounds.Append(3, 4) },
	} {
		c := &cert.KVertexConnected{Fans: fourCycleFans()}
		change(&c.Fans)
		c.K = int32(c.Fans.Stars.Len())
		wantReason(t, fourCycle(), c, want)
	}

	// Two leaves of a claw need a row, in the order of the targets.
	claw := testgraph.Of(4, 0, 1, 1, 2, 1, 3)
	outOfTurn := proof{Targets: []int32{0, 1, 2, 3}, Stars: pathList(row{0}), Rounds: pathList(row{5})}
	wantReason(t, claw, &cert.KVertexConnected{K: 1, Fans: outOfTurn}, "it is for vertex 3, but target 2 is next")
}

func TestReasonsAgainstSeparators(t *testing.T) {
	opposite, between := []int32{0, 2}, []int32{1}
	for _, test := range []struct {
		g    *graph.Graph
		c    cert.Certificate
		want string
	}{
		{fourCycle(), &cert.KVertexConnected{K: 3, Fans: fourCycleFans()}, "there are 2 stars, but k is 3"},

		{fourCycle(), &cert.KSeparator{K: 3, Vertices: opposite, Side: between}, ""},
		{fourCycle(), &cert.KSeparator{K: 4}, ""},
		{fourCycle(), &cert.KSeparator{K: 3}, "has 4 vertices, more than k = 3"},
		{testgraph.Of(0), &cert.KSeparator{}, "not fewer than k = 0"},
		{fourCycle(), &cert.KSeparator{K: 2, Vertices: opposite, Side: between}, "has 2 vertices, not fewer than k = 2"},
		{fourCycle(), &cert.KSeparator{K: 9, Vertices: opposite}, "the side is empty"},
		{fourCycle(), &cert.KSeparator{K: 3, Vertices: opposite, Side: []int32{1, 3}}, "no vertex is left"},
		{fourCycle(), &cert.KSeparator{K: 3, Vertices: opposite, Side: []int32{4}}, "there is no vertex 4"},
		{fourCycle(), &cert.KSeparator{K: 3, Vertices: opposite, Side: []int32{2}}, "vertex 2 is named twice"},
		{fourCycle(), &cert.KSeparator{K: 3, Vertices: []int32{0}, Side: between}, "edge 1 leaves the side"},

		{fourCycle(), &cert.MinSeparator{Vertices: opposite, Side: between, Fans: fourCycleFans()}, ""},
		{testgraph.Of(0), &cert.MinSeparator{}, ""},
		{testgraph.Of(1, 0, 0), &cert.MinSeparator{}, ""},
		{testgraph.Of(2), &cert.MinSeparator{Side: between}, ""},
		{testgraph.Of(2), &cert.MinSeparator{}, "there are 0 stars, but a connectivity of 1"},
		{testgraph.Of(2), &cert.MinSeparator{Side: between, Fans: cert.FanProof{Targets: between}}, "but no star"},
		{fourCycle(), &cert.MinSeparator{Fans: fourCycleFans()}, "there are 2 stars, but a connectivity of 3"},
		{fourCycle(), &cert.MinSeparator{Vertices: []int32{0, 3}, Side: between, Fans: fourCycleFans()}, "edge 1 leaves the side"},
	} {
		wantReason(t, test.g, test.c, test.want)
	}
}

func TestReasonsAgainstTerminalSeparators(t *testing.T) {
	type row = []graph.Dart
	type claim = cert.TerminalSeparator
	honest := func() *claim {
		return &claim{Sources: []int32{0}, Sinks: []int32{2}, Vertices: []int32{1, 3}, Side: []int32{0}, Routes: pathList(row{0, 2}, row{7, 5})}
	}
	for want, change := range map[string]func(*claim){
		"": func(*claim) {},

		"there must be a source and a sink":  func(c *claim) { c.Sinks = nil },
		"route 0: it is empty":               func(c *claim) { c.Routes = pathList(row{}) },
		"dart 2 does not leave a source":     func(c *claim) { c.Routes = pathList(row{2}) },
		"dart 8 does not leave a source":     func(c *claim) { c.Routes = pathList(row{8}) },
		"route 0: dart 5":                    func(c *claim) { c.Routes = pathList(row{0, 5}) },
		"route 1: it passes vertex 1":        func(c *claim) { c.Routes = pathList(row{0, 2}, row{0, 2}) },
		"route 0: it passes vertex 0":        func(c *claim) { c.Routes = pathList(row{0, 1, 7, 5}) },
		"it ends at vertex 1, which is no":   func(c *claim) { c.Routes = pathList(row{0}) },
		"1 routes, but the separator has 2":  func(c *claim) { c.Routes = pathList(row{0, 2}) },
		"no vertices, and one route of one":  func(c *claim) { c.Vertices, c.Side, c.Routes = nil, nil, pathList(row{0, 2}) },
		"edge 3 leaves the side":             func(c *claim) { c.Vertices, c.Routes = []int32{1}, pathList(row{0, 2}) },
		"source 0 is not on the side":        func(c *claim) { c.Side = []int32{2} },
		"sink 1 is on the side or in the se": func(c *claim) { c.Sinks, c.Routes = []int32{1, 2}, pathList(row{0}, row{7, 5}) },
	} {
		c := honest()
		change(c)
		wantReason(t, fourCycle(), c, want)
	}
	wantReason(t, fourCycle(), &claim{Sources: []int32{0}, Sinks: []int32{1}, Routes: pathList(row{0})}, "")
	reversed, err := fourCycle().WithTerminals([]int32{2}, []int32{0})
	if err != nil {
		t.Fatal(err)
	}
	wantReason(t, reversed, honest(), "other sources or sinks")
}
