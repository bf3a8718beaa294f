package question_test

import (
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

func TestEachQuestionReadsWhatItPrintsOnItsFamilies(t *testing.T) {
	for _, q := range question.All {
		for _, name := range append([]string{"cactus", "disconnected", "parallel-pairs"}, q.Families...) {
			family, err := gen.Lookup(name)
			if err != nil {
				t.Fatal(err)
			}
			in, _ := family.Generate(300, 1)
			right := proven(q, in.Graph)
			got, err := q.Read(q.Print(in.Graph, right), in.Graph)
			if err == nil {
				err = q.Compare(in.Graph, got, right)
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

		"spqr: 4 S 3 3 1 0  Q 2 0 2  P 2 1 0  S 3 0 1 2": "",
		"spqr: 2 S 3 0 1 3  S 3 0 1 2":                   "the P node on [0 1] is missing",
		"spqr: 4 P 2 0 1  S 3 0 1 2  S 3 0 1 3  P 2 1 3": "the P node on [1 3] should not be there",
		"spqr: 1 SP 2 0 1":                               `"SP" stands where S, P, Q or R should be`,
	} {
		name, output, _ := strings.Cut(input, ": ")
		q, err := question.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		answer, err := q.Read([]byte(output), diamond)
		if err == nil {
			err = q.Compare(diamond, answer, proven(q, diamond))
		}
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
