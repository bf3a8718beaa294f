package question_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tricert/tricert/gen"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func proven(q *question.Question, g *graph.Graph) question.Answer {
	return q.Claim(g, q.Solvers[0].New().Solve(g).Proof)
}

// rule returns what is wrong with the output of a program.
func rule(q *question.Question, g *graph.Graph, output string) error {
	g = q.Pose(g)
	answer, err := q.Read([]byte(output), g)
	if err != nil {
		return err
	}
	return q.Compare(g, answer, proven(q, g))
}

func TestEachQuestionReadsWhatItPrintsOnItsFamilies(t *testing.T) {
	for _, q := range question.All {
		for _, name := range append([]string{"cactus", "disconnected", "parallel-pairs"}, q.Families...) {
			family, err := gen.Lookup(name)
			if err != nil {
				t.Fatal(err)
			}
			in, _ := family.Generate(300, 1)
			g := q.Pose(in.Graph)
			right := proven(q, g)
			got, err := q.Read(q.Print(g, right), g)
			if err == nil {
				err = q.Compare(g, got, right)
			}
			if err != nil {
				t.Errorf("%s on %s: %v", q.Name, name, err)
			}
		}
	}
}

func TestAnswersAreReadAndCompared(t *testing.T) {
	diamond := testgraph.Of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3) // two triangles on a bond
	for input, want := range map[string]string{
		"edge: False\nend\n": "",
		"edge: 0":            "",
		"edge: YES":          "the answer is yes, and the right one is no",
		"edge: end\n":        "the output ends where yes or no should be",
		"edge: maybe":        `"maybe" stands where yes or no should be`,
		"edge: no yes":       `"yes" follows the answer`,

		"components: 3\r\n1 3 2 1 0 1 2\r\nend\r\n": "",
		"components: 1 4 0 1 2 3":                   "vertices 0 and 2 are put together, but are not 3-edge-connected",
		"components: ":                              "the output ends where a number of components should be",
		"components: 2\n2 0 2\n1 2\n":               "vertex 2 is listed twice",
		"components: 1\n2 0 2\n":                    "vertex 1 is in no component",
		"components: 1\n4 1 2 3 4\n":                `"4" stands where a vertex from 0 to 3 should be`,

		"components/labels: a a 7 b":   "",
		"components/labels: a a 7":     "the output ends where the label of vertex 3 should be",
		"components-2/labels: 0 0 0 1": "vertices 0 and 3 are kept apart, but are 2-edge-connected",

		"mincut: 2.0": "",
		"mincut: 3":   "the answer is 3, and the right one is 2",
		"mincut: 2.5": `"2.5" stands where a whole number should be`,

		"vertex-mincut: 2": "",
		"vertex-mincut: 3": "the answer is 3, and the right one is 2",
		"vertex-2: yes":    "",
		"vertex-4: yes":    "the answer is yes, and the right one is no",

		"weighted-mincut: 2.0e0":                 "",
		"weighted-mincut: 18446744073709551618":  "the answer is 18446744073709551618, and the right one is 2",
		"weighted-mincut: Infinity":              "the answer is inf, and the right one is 2",
		"weighted-mincut: 2.0000000000000000001": `"2.0000000000000000001" stands where a whole number should be`,
		"weighted-mincut: 1e999999999":           `"1e999999999" stands where a whole number should be`,
		"weighted-mincut: nan":                   `"nan" stands where a whole number should be`,

		"mincut/side: 2  1 2":          "",
		"mincut/side: 2  3 1 0 2":      "",
		"mincut/side: 3  1 0":          "the answer is 3, and the right one is 2",
		"mincut/side: 2  1 0":          "the value 2 is right, but the side [0] has a cut of 3",
		"mincut/side: 2  0":            "the value 2 is right, but the side [] cuts nothing off",
		"mincut/side: 2  2 3 3":        "the value 2 is right, but the side [3 3] has 3 twice, or the graph has no such vertex",
		"mincut/side: 2":               "the output ends where a number of vertices should be",
		"maxflow/side: 2  3 0 1 2":     "",
		"maxflow/side: 2  2 0 2":       "",
		"maxflow/side: 2  2 0 1":       "the value 2 is right, but the side [0 1] has a cut of 4",
		"maxflow/side: 2  1 3":         "the value 2 is right, but the side [3] lacks the source",
		"maxflow/side: 2  2 0 3":       "the value 2 is right, but the side [0 3] holds the sink",
		"vertex-mincut/side: 2  2 1 0": "",
		"vertex-mincut/side: 2  2 1 2": "the value 2 is right, but the separator [1 2] does not separate",
		"vertex-mincut/side: 2  0":     "the value 2 is right, but the separator [] is of another size",
		"st-separator/side: -1  0":     "",

		"blocks/edges: a a a a a": "",
		"blocks/edges: a a b a b": "edge 0 (0-1) and edge 2 (0-3) are kept apart, but are in one block",
		"blocks/edges: a a":       "the output ends where the label of edge 2 should be",

		"bridges: 1 2 0":                "the bridge [0 2] should not be there",
		"blocks: 2 4 3 2 1 0 1 3":       "",
		"blocks: 0":                     "the block [0 1 2 3] is missing",
		"blocks: 2 4 3 2 1 0 4 0 1 2 3": "the block [0 1 2 3] is listed twice",

		"spqr/skeletons: 3  S 3 0 2 -1 2 1 -1 1 0 1  P 3 0 1 0 0 1 -1 1 0 2  S 3 0 3 -1 3 1 -1 0 1 1":                  "",
		"spqr/skeletons: 4  S 3 0 2 3 2 1 -1 1 0 1  P 3 0 1 0 0 1 -1 1 0 2  S 3 0 3 -1 3 1 -1 0 1 1  Q 2 0 2 -1 0 2 0": "",
		"spqr/skeletons: 3  S 3 0 2 -1 2 1 -1 1 0 1  P 2 0 1 0 1 0 2  S 3 0 3 -1 3 1 -1 0 1 1":                         "the P node on [0 1] lacks a real edge 0-1",
		"spqr/skeletons: 3  S 3 0 2 -1 2 1 -1 1 0 2  P 3 0 1 0 0 1 -1 1 0 2  S 3 0 3 -1 3 1 -1 0 1 1":                  "the S node on [0 1 2] lacks a virtual edge 0-1 to the P node on [0 1]",

		"spqr: 4 S 3 3 1 0  Q 2 0 2  P 2 1 0  S 3 0 1 2": "",
		"spqr: 2 S 3 0 1 3  S 3 0 1 2":                   "the P node on [0 1] is missing",
		"spqr: 4 P 2 0 1  S 3 0 1 2  S 3 0 1 3  P 2 1 3": "the P node on [1 3] should not be there",
		"spqr: 1 SP 2 0 1":                               `"SP" stands where S, P, Q or R should be`,
	} {
		name, output, _ := strings.Cut(input, ": ")
		name, form, _ := strings.Cut(name, "/")
		q, err := question.Lookup(name)
		if err == nil {
			q, err = q.As(form)
		}
		if err != nil {
			t.Fatal(err)
		}
		err = rule(q, diamond, output)
		if (err == nil) != (want == "") || err != nil && err.Error() != want {
			t.Errorf("%q: got %v, want %q", input, err, want)
		}
	}
}

func TestOnlyTheSkeletonsOfTreesMatter(t *testing.T) {
	cycles := func(virtual []int32, rows ...[]graph.Dart) question.Answer {
		c := &cert.SPQR{Virtual: virtual}
		for _, row := range rows {
			c.Kinds, c.Rows = append(c.Kinds, cert.Series), append(c.Rows, 1)
			c.Paths.Append(row...)
		}
		return question.Certified(c)
	}
	square := testgraph.Of(4, 0, 1, 1, 2, 2, 3, 3, 0, 0, 1) // edges 0 and 4 are parallel
	halves := cycles([]int32{2, 0}, []graph.Dart{0, 2, 10}, []graph.Dart{4, 6, 11})
	turned := cycles([]int32{0, 2}, []graph.Dart{7, 5, 11}, []graph.Dart{2, 11, 0})
	if err := question.SPQR.Compare(square, halves, turned); err != nil {
		t.Error(err)
	}
	whole := cycles(nil, []graph.Dart{0, 2, 4, 6})
	otherEdge := cycles([]int32{2, 0}, []graph.Dart{8, 2, 10}, []graph.Dart{4, 6, 11})
	for _, other := range []question.Answer{whole, otherEdge, cycles(nil)} {
		if question.SPQR.Compare(square, halves, other) == nil || question.SPQR.Compare(square, other, halves) == nil {
			t.Errorf("%v is taken for the two halves", other)
		}
	}
}

func TestDerivedAnswersMatchTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		g := testgraph.Random(r, 8)
		var bridges, cutVertices question.Answer
		for _, e := range testgraph.BruteForce(g).Bridges {
			u, v := g.Edge(e)
			bridges.Sets = append(bridges.Sets, []int32{u, v})
		}
		for v := range int32(g.NumVertices()) {
			if len(testgraph.Pieces(g, v)) > len(testgraph.Pieces(g)) {
				cutVertices.Sets = append(cutVertices.Sets, []int32{v})
			}
		}
		for q, want := range map[*question.Question]question.Answer{question.Bridges: bridges, question.CutVertices: cutVertices} {
			if err := q.Compare(g, want, proven(q, g)); err != nil {
				t.Fatalf("%d vertices, ends %v: %v", g.NumVertices(), g.Ends(), err)
			}
		}
	}
}

func TestAQuestionWithKIsAnsweredOnlyForThatK(t *testing.T) {
	g := testgraph.Of(2, 0, 1)
	for _, three := range []*question.Question{question.Edge, question.Components, question.Vertex} {
		five, _ := three.At(5)
		six, _ := question.Lookup(three.Name + "-6")
		if back, _ := five.At(3); back != three || five.Stem() != three.Name {
			t.Errorf("%s leads back to %s", five.Name, back.Name)
		}
		if c := proven(five, g).Proof; !five.Answers(c) || six.Answers(c) || three.Answers(c) {
			t.Errorf("a certificate for %s is mistaken", five.Name)
		}
	}
	for _, name := range []string{"edge-0", "edge-2147483648", "edge-4-4", "spqr-4", "edge-"} {
		if _, err := question.Lookup(name); err == nil {
			t.Errorf("%s is a question", name)
		}
	}
}
