package question_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/question"
	"github.com/tricert/tricert/internal/testkit/testgraph"
)

func chosen(t *testing.T, form string, names ...string) []*question.Question {
	t.Helper()
	questions, err := question.Choose(names, question.All, 0, form)
	if err != nil {
		t.Fatal(err)
	}
	return questions
}

func TestAFormAppliesToTheQuestionsThatHaveIt(t *testing.T) {
	questions := chosen(t, "side", "edge", "mincut")
	if questions[0].FormName != "" || questions[1].FormName != "side" {
		t.Errorf("the forms are %q and %q", questions[0].FormName, questions[1].FormName)
	}
	if _, err := question.Choose([]string{"edge", "blocks"}, nil, 0, "side"); err == nil {
		t.Error("a form that no question has is taken")
	}
}

func TestOurOwnAnswersPassInEachForm(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, form := range []string{"side", "edges"} {
		for _, q := range chosen(t, form) {
			for range 200 {
				g := testgraph.Random(r, 7)
				if q.FormName == "" || g.NumVertices() < q.MinVertices {
					continue
				}
				q, g := q.InFractions(), q.Pose(g)
				if err := rule(q, g, string(q.Print(g, proven(q, g)))); err != nil {
					t.Fatalf("%s on %v: %v", q.Name, g.Ends(), err)
				}
			}
		}
	}
}

func TestExactlyTheMinimumSeparatorsPass(t *testing.T) {
	q, r := chosen(t, "side", "vertex-mincut")[0], rand.New(rand.NewPCG(1, 1))
	for range 300 {
		g := testgraph.Random(r, 6)
		n := g.NumVertices()
		if n < 2 {
			continue
		}
		value := int(proven(q, g).Value.Int64())
		for subset := range 1 << n {
			var set []int32
			for v := range int32(n) {
				if subset>>v&1 == 1 {
					set = append(set, v)
				}
			}
			want := len(set) == value && len(testgraph.Pieces(g, set...)) > 1
			if value == n-1 {
				want = len(set) == 0 || len(set) == value
			}
			output := fmt.Sprintln(value, len(set), strings.Trim(fmt.Sprint(set), "[]"))
			if err := rule(q, g, output); (err == nil) != want {
				t.Fatalf("%q on %v: %v", output, g.Ends(), err)
			}
		}
	}
}

func TestTheWordOfALoopIsPassedOver(t *testing.T) {
	q, g := chosen(t, "edges", "blocks")[0], testgraph.Of(3, 1, 1, 0, 1, 1, 2, 2, 1, 0, 0)
	for output, right := range map[string]bool{"a a b b b": true, "x a b b x": true, "x a a a y": false, "x a b c y": false} {
		if err := rule(q, g, output); (err == nil) != right {
			t.Errorf("%q: %v", output, err)
		}
	}
}

func TestFractionsAreReadAsTheNearestDouble(t *testing.T) {
	const numerator = 1<<50 + 1 // over 64, that is 17592186044416.015625
	g, err := testgraph.Of(2, 0, 1).WithWeights([]int64{numerator})
	if err != nil {
		t.Fatal(err)
	}
	for output, want := range map[string]string{
		"17592186044416.015625": "<nil>",
		"17592186044416.016":    "<nil>",
		"17592186044416":        "the answer is 17592186044416, and the right one is 17592186044416.015625",
		"0.3":                   "the answer is 0.3, which is no multiple of 1/64, as every weight is",
		"nan":                   `"nan" stands where a number should be`,
	} {
		if got := fmt.Sprint(rule(question.MaxFlow.InFractions(), g, output)); got != want {
			t.Errorf("%s: got %s, want %s", output, got, want)
		}
	}
}
