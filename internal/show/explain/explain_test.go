package explain_test

import (
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/tricert/tricert/greedy"
	"github.com/tricert/tricert/impl"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/show/explain"
	"github.com/tricert/tricert/internal/testkit/testgraph"
	"github.com/tricert/tricert/linear"
	"github.com/tricert/tricert/naive"
)

func fromOne(v int32) string { return strconv.Itoa(int(v) + 1) }

func explained(t *testing.T, g *graph.Graph, name func(int32) string, solver impl.Certifier) string {
	t.Helper()
	var b strings.Builder
	if err := explain.Write(&b, g, name, solver.Certify(g)); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func wantAll(t *testing.T, text string, phrases ...string) {
	t.Helper()
	unwrapped := regexp.MustCompile(`\n *`).ReplaceAllString(text, " ")
	for _, phrase := range phrases {
		if !strings.Contains(unwrapped, phrase) {
			t.Errorf("%q is missing from\n%s", phrase, text)
		}
	}
}

// The paper gives the chains, parents and classes of this graph in a figure.
func TestChainsOfThePaper(t *testing.T) {
	g := testgraph.Of(7, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 0, 5, 0, 6, 1, 3, 2, 6, 3, 4)
	wantAll(t, explained(t, g, fromOne, new(linear.Solver)),
		"1 is a root, with back edges to 6 and 7",
		"C1 1 - 6 - 5 - 4 - 3 - 2 - 1 (a cycle, no parent)",
		"C2 1 - 7 - 6 (interlacing, child of C1)",
		"C3 2 - 4 (nested in C1)",
		"C4 3 - 7 (interlacing, child of C2)",
		"C5 4 - 5 (nested in C1)",
		"1. Start with C1 and C2. They join 1 to 6 by three links.",
		"2. Add C4. It starts at 3, which splits a link between 6 and 1. It ends at 7, which splits a link between 1 and 6.",
		"3. Add C3. It starts at 2, which splits a link between 3 and 1. It ends at 4, which splits a link between 6 and 3.",
		"4. Add C5. It starts at the branch vertex 4. It ends at 5, which splits a link between 6 and 4.")
}

func TestEveryAnswerIsExplained(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for range 500 {
		g := testgraph.Random(rng, 8)
		truth := testgraph.BruteForce(g)
		for _, solver := range []impl.Certifier{new(linear.Solver), new(greedy.Solver), new(naive.Solver)} {
			text := explained(t, g, fromOne, solver)
			switch cut, _ := solver.Certify(g).(*cert.Cut); {
			case g.NumVertices() < 2:
				wantAll(t, text, "at least two vertices")
			case truth.Connected():
				wantAll(t, text, "So the graph is 3-edge-connected.")
			case len(cut.Edges) == 2:
				wantAll(t, text, "Both edges of the cut lie on C", "So the graph is not 3-edge-connected.")
			default:
				wantAll(t, text, "joins the two sides. ", "So the graph is not 3-edge-connected.")
			}
			if strings.Contains(text, "it is a bridge") != (len(truth.Bridges) > 0) {
				t.Fatalf("the bridges are %v, but the text is\n%s", truth.Bridges, text)
			}
		}
	}
}

func TestNamesStayText(t *testing.T) {
	names := []string{"New  York", "\x1b[2J\n", "%s", "a - b", `"`, ""}
	g := testgraph.Of(6, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0)
	text := explained(t, g, func(v int32) string { return names[v] }, new(linear.Solver))
	wantAll(t, text, `"New  York" - "" - "\"" - "a - b" - %s - "\x1b[2J\n" - "New  York"`)
	if strings.Contains(text, "\x1b") {
		t.Errorf("an escape character in %q", text)
	}
}

func TestRefusals(t *testing.T) {
	large := testgraph.Of(51)
	for want, c := range map[string]struct {
		g *graph.Graph
		c cert.Certificate
	}{
		"51 vertices and 0 edges is too large": {large, new(linear.Solver).Certify(large)},
		"only an answer about":                 {testgraph.Of(2), &cert.TooFewVertices{}},
		"":                                     {testgraph.Of(2), &cert.Mader{}}, // in the checker's words
	} {
		var b strings.Builder
		if err := explain.Write(&b, c.g, fromOne, c.c); err == nil || !strings.Contains(err.Error(), want) || b.Len() > 0 {
			t.Errorf("got the error %v and %q, want an error with %q and no text", err, b.String(), want)
		}
	}
}
