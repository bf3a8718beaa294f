package check_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/check"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear/spqr"
	"github.com/tricert/tricert/naive"
)

func TestNoAlteredSPQRCertificateProvesAnotherTree(t *testing.T) {
	var checker check.Checker
	r, accepted, rejected := rand.New(rand.NewPCG(3, 3)), 0, 0
	for range testgraph.Cases(2000, 200_000) {
		g := testgraph.RandomWithPairs(r, 8)
		c := new(spqr.Solver).SPQR(g)
		for range 20 {
			h, altered := g, *c
			for range 1 + r.IntN(2) {
				switch r.IntN(6) {
				case 0:
					h = tamperGraph(r, h)
				case 1:
					altered.Kinds = tamperList(r, altered.Kinds)
				case 2:
					altered.Rows = tamperList(r, altered.Rows)
				case 3:
					altered.Virtual = tamperList(r, altered.Virtual)
				default:
					altered.Paths = tamperRows(r, altered.Paths)
				}
			}
			if checker.Certificate(h, &altered) != nil {
				rejected++
				continue
			}
			accepted++
			if err := question.SPQR.Compare(h, question.Certified(&altered), question.Certified(new(naive.Solver).SPQR(h))); err != nil {
				t.Fatalf("%v is accepted for the ends %v: %v", altered, h.Ends(), err)
			}
		}
	}
	if accepted == 0 || rejected < accepted {
		t.Errorf("%d accepted and %d rejected", accepted, rejected)
	}
}

// oneRowNodes returns a certificate with the nodes that the letters name. The
// last node takes all the rows that are left.
func oneRowNodes(letters string, virtual []int32, rows dartRows) *cert.SPQR {
	c := &cert.SPQR{Virtual: virtual, Paths: pathsOfRows(rows)}
	for _, letter := range letters {
		c.Kinds, c.Rows = append(c.Kinds, cert.NodeKind(strings.IndexRune("SPQR", letter))), append(c.Rows, 1)
	}
	c.Rows[len(letters)-1] += int32(len(rows) - len(letters))
	return c
}

// Most of these break one rule alone, in ways that chance would not find.
func TestEachVertexRuleHasItsReason(t *testing.T) {
	var (
		triangle = testgraph.Of(3, 0, 1, 1, 2, 2, 0)
		square   = testgraph.Of(4, 0, 1, 1, 2, 2, 3, 3, 0)
		bond     = testgraph.Of(2, 0, 1, 0, 1, 0, 1, 0, 1)
		doubled  = testgraph.Of(3, 0, 1, 1, 2, 2, 0, 2, 0)
		bowtie   = testgraph.Of(5, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 4, 0)
		k4       = testgraph.Of(4, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 1, 3)
		k4Plus   = testgraph.Of(4, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 1, 3, 1, 0)
		twoK4s   = testgraph.Of(6, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 1, 3, 0, 4, 4, 1, 0, 5, 5, 1, 4, 5)
	)
	sequence := func(rows dartRows) cert.Certificate { return &cert.BarnetteGrunbaum{Paths: pathsOfRows(rows)} }
	for _, test := range []struct {
		reason string
		g      *graph.Graph
		c      cert.Certificate
	}{
		{"not too few", k4, &cert.TooFewVertices{}},
		{"more than two", twoK4s, &cert.Separator{Vertices: []int32{0, 1, 2}, Side: []int32{3}}},
		{"side is empty", square, &cert.Separator{}},
		{"other side", square, &cert.Separator{Vertices: []int32{0, 2}, Side: []int32{1, 3}}},
		{"named twice", square, &cert.Separator{Vertices: []int32{0, 1}, Side: []int32{1}}},
		{"leaves the side", k4, &cert.Separator{Vertices: []int32{0, 2}, Side: []int32{1}}},
		{"only 3 vertices", triangle, &cert.Fans{Paths: pathsOfRows(dartRows{{0}, {0}, {0}, {2}, {2}, {2}, {4}, {4}, {4}})}},
		{"meets vertex 3 twice", square, &cert.Fans{Paths: pathsOfRows(dartRows{{0}, {0}, {0}, {2}, {2}, {2}, {3, 1}, {4, 6}, {4, 6}, {}, {}, {}})}},

		{"too few for a K4", doubled, sequence(dartRows{{0, 2, 4}, {6}})},
		{"does not complete a K4", bond, sequence(dartRows{{0, 3}, {4}, {6}})},
		{"start of the cycle", testgraph.Of(5, 0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 2, 3, 1, 4), sequence(dartRows{{0, 2, 4, 6, 8}, {10}, {12}})},
		{"old vertex 0", k4Plus, sequence(dartRows{{0, 2, 4, 6}, {12, 8}, {10}})},
		{"breaks off", k4, sequence(dartRows{{0, 4, 2, 6}, {8}, {10}})},
		{"edge 6 is left out", k4Plus, sequence(dartRows{{0, 2, 4, 6}, {8}, {10}})},
		{"reach 4 of the 5", testgraph.Of(5, k4.Ends()...), sequence(dartRows{{0, 2, 4, 6}, {8}, {10}})},
		{"degree two", testgraph.Of(5, twoK4s.Ends()[:16]...), sequence(dartRows{{0, 2, 4, 6}, {8}, {10}, {12, 14}})},
		{"parallel links", twoK4s, sequence(dartRows{{0, 2, 4, 6}, {8}, {10}, {12, 14}, {16, 18}, {20}})},
		{"one link", twoK4s, sequence(dartRows{{0, 2, 4, 6}, {8}, {10}, {12, 20, 18}, {14}, {16}})},

		{"same kind", square, oneRowNodes("SS", []int32{2, 0}, dartRows{{0, 2, 8}, {4, 6, 9}})},
		{"same kind", bond, oneRowNodes("PP", []int32{0, 1}, dartRows{{0, 2, 8}, {4, 6, 8}})},
		{"whole block", triangle, oneRowNodes("SQ", []int32{2, 0}, dartRows{{0, 2, 6}, {4, 6}})},
		{"it has 2 edges", triangle, oneRowNodes("SP", []int32{2, 0}, dartRows{{0, 2, 6}, {4, 6}})},
		{"starts a block", triangle, oneRowNodes("QQQ", nil, dartRows{{0}, {2}, {4}})},
		{"not a cycle", bowtie, oneRowNodes("S", nil, dartRows{{0, 2, 4, 6, 8, 10}})},
		{"same tail and head", triangle, oneRowNodes("P", nil, dartRows{{0, 2, 4}})},
		{"parallel edges", k4Plus, oneRowNodes("R", nil, dartRows{{0, 2, 4, 6}, {8}, {10}, {12}})},
		{"is in 1 nodes", bond, oneRowNodes("P", []int32{0, 1}, dartRows{{0, 2, 4, 6, 8}})},
		{"1 virtual edges and 0 vertices", bond, oneRowNodes("P", []int32{0, 1}, dartRows{{0, 2, 4, 6, 8, 8}})},
		{"is a loop", testgraph.Of(1, 0, 0), oneRowNodes("Q", nil, dartRows{{0}})},
		{"no such kind", triangle, oneRowNodes("X", nil, dartRows{{0, 2, 4}})},
		{ // two cycles round one bond that meet in a third vertex
			"1 virtual edges and 3 vertices", testgraph.Of(3, 0, 1, 0, 2, 2, 1, 0, 2, 2, 1),
			oneRowNodes("PSS", []int32{0, 1, 0, 1}, dartRows{{0, 10, 12}, {2, 4, 11}, {6, 8, 13}}),
		},
		{ // a bridge between two nodes of one block
			"earlier node of the current block", testgraph.Of(4, 0, 1, 1, 2, 2, 0, 2, 0, 1, 3),
			oneRowNodes("SQP", []int32{2, 0}, dartRows{{0, 2, 10}, {8}, {4, 6, 10}}),
		},
	} {
		if err := check.Certificate(test.g, test.c); err == nil || !strings.Contains(err.Error(), test.reason) {
			t.Errorf("the verdict on %s %v is %q, want %q", test.c.Kind(), test.c, err, test.reason)
		}
	}
}
