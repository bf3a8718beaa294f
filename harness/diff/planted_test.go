package diff_test

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// These tests plant faults of the kinds that libraries have had in a plain solver by
// shortest augmenting paths, which the test program runs under the flaw "flows".

// A network holds residual capacities. Arc a^1 is the reverse of arc a.
type network struct {
	out      [][]int
	head     []int32
	residual []int64
}

// newNetwork takes an edge as two arcs. For a question about vertices, v+n is the exit of v.
func newNetwork(q *question.Question, g *graph.Graph, has func(string) bool) *network {
	n := int32(g.NumVertices())
	net := &network{out: make([][]int, 2*n)}
	arc := func(u, v int32, capacity int64) {
		net.out[u], net.out[v] = append(net.out[u], len(net.head)), append(net.out[v], len(net.head)+1)
		net.head, net.residual = append(net.head, v, u), append(net.residual, capacity, 0)
	}
	for e := range int32(g.NumEdges()) {
		u, v := g.Edge(e)
		exit, capacity := int32(0), g.Weight(e)
		if has("zero-is-one") {
			capacity = max(capacity, 1)
		}
		if has("truncates") {
			capacity -= capacity % question.Denominator
		}
		if q.OfVertices {
			exit, capacity = n, int64(n)
		}
		arc(u+exit, v, capacity)
		if !g.Directed() {
			arc(v+exit, u, capacity)
		}
	}
	for v := int32(0); v < n && q.OfVertices; v++ {
		arc(v, v+n, 1)
	}
	return net
}

// flow returns the value of a flow, and what the source can still reach.
func (net *network) flow(source, sink int32, has func(string) bool) (value int64, reached []int32) {
	residual := slices.Clone(net.residual)
	for {
		via := slices.Repeat([]int{-1}, len(net.out))
		reached = []int32{source}
		for i := 0; i < len(reached); i++ {
			for _, a := range net.out[reached[i]] {
				if v := net.head[a]; residual[a] > 0 && via[v] < 0 && v != source {
					via[v], reached = a, append(reached, v)
				}
			}
		}
		if via[sink] < 0 {
			return value, reached
		}
		amount := int64(math.MaxInt64)
		for v := sink; v != source; v = net.head[via[v]^1] {
			amount = min(amount, residual[via[v]])
		}
		for v := sink; v != source; v = net.head[via[v]^1] {
			residual[via[v]] -= amount
			if !has("never-cancels") {
				residual[via[v]^1] += amount
			}
		}
		value += amount
		if has("32-bit") {
			value = int64(int32(value))
		}
	}
}

// byFlows answers a question about a minimum cut, or whether one is below k.
func byFlows(q *question.Question, g *graph.Graph, has func(string) bool) question.Answer {
	n, net := int32(g.NumVertices()), newNetwork(q, g, has)
	neighbours := map[[2]int32]bool{}
	for d := range graph.Dart(2 * g.NumEdges()) {
		neighbours[[2]int32{g.Tail(d), g.Head(d)}] = true
	}
	best, side := int64(math.MaxInt64), []int32(nil)
	if q.OfVertices {
		best = int64(n - 1)
	}
	if q.OfVertices && has("counts-loops") && len(neighbours) == int(n*n) { // as if by the least degree
		best += 2
	}
	for s := range n {
		for t := range n {
			isAsked := s != t && (s == 0 || g.Directed() && t == 0)
			switch {
			case q.Input.Terminals:
				isAsked = s == 0 && t == n-1
			case q.OfVertices:
				isAsked = s < t && int64(s) <= best && !neighbours[[2]int32{s, t}]
			}
			if !isAsked {
				continue
			}
			value, reached := net.cut(q, s, t, has)
			if value < best || has("last-side") {
				side = reached
			}
			best = min(best, value)
		}
	}
	if has("source-alone") {
		side = []int32{0}
	}
	a := question.Counted(best)
	a.Side, a.Yes = side, n >= 2 && best >= int64(q.K)
	return a
}

// cut returns the value of a minimum cut between s and t, with its side or its separator.
func (net *network) cut(q *question.Question, s, t int32, has func(string) bool) (int64, []int32) {
	if !q.OfVertices {
		return net.flow(s, t, has)
	}
	n := int32(len(net.out) / 2)
	value, reached := net.flow(s+n, t, has)
	return value, slices.DeleteFunc(slices.Clone(reached), func(v int32) bool { return v >= n || slices.Contains(reached, v+n) })
}

func planted(t *testing.T, name, flaw string) diff.Options {
	t.Helper()
	c := mock(t, "flows "+flaw)
	name, c.Answer, _ = strings.Cut(name, "/")
	c.Questions, c.Cases, c.EdgeLimit, c.MaxFindings = []string{name}, 120, 2*cases.Tiny, 1
	return c
}

func TestRightFlowsPass(t *testing.T) {
	for _, name := range strings.Fields("mincut/side weighted-mincut/side directed-mincut/side maxflow/side st-mincut/side vertex-mincut/side vertex-4") {
		if r := run(t, planted(t, name, "")); len(r.Findings) > 0 {
			t.Error(r.Text())
		}
	}
}

func TestPlantedFaultsAreFoundWithWhatTheyNeed(t *testing.T) {
	for _, c := range []struct{ flaw, questions, kind, trait string }{
		{"never-cancels", "mincut weighted-mincut directed-mincut maxflow vertex-mincut", "too low", ""},
		{"never-cancels", "edge edge-5 vertex-2", "false no", ""},
		{"32-bit", "weighted-mincut maxflow", "too low", "large-weight"},
		{"zero-is-one", "weighted-mincut maxflow", "too high", "zero-weight"},
		{"last-side", "mincut/side weighted-mincut/side", "wrong side", "none"},
		{"source-alone", "maxflow/side", "wrong side", "none"},
		{"last-side", "vertex-mincut/side", "wrong separator", ""},
		{"counts-loops", "vertex-mincut", "too high", "loops"},
		{"counts-loops", "vertex vertex-4 vertex-5", "false yes", "loops"},
	} {
		for _, name := range strings.Fields(c.questions) {
			t.Run(c.flaw+"/"+name, func(t *testing.T) {
				f := onlyFinding(t, run(t, planted(t, name, c.flaw)))
				needsWeight := strings.HasSuffix(f.Trait, "-weight")
				if f.Kind != c.kind || (c.trait != "" || needsWeight) && f.Trait != c.trait {
					t.Errorf("%s, trait %s\n%s", f.Title(), f.Trait, f.Describe())
				}
			})
		}
	}
}

func TestWeightsAreShrunkToRoundOnes(t *testing.T) {
	f := onlyFinding(t, run(t, planted(t, "maxflow", "32-bit")))
	var sum int64
	for _, weight := range f.Graph.Weights {
		sum += weight
	}
	if f.Graph.Vertices != 2 || sum != 1<<31 || !strings.Contains(f.Describe(), "needs    a large weight") {
		t.Error(f.Describe())
	}
}

func TestRestrictionsOnWeightsKeepTheirFaultsOut(t *testing.T) {
	c := planted(t, "weighted-mincut", "32-bit zero-is-one")
	c.MaxWeight, c.Only = 1000, []string{"positive"}
	if r := run(t, c); len(r.Findings) > 0 || r.Cases < c.Cases/2 {
		t.Error(r.Text())
	}
}

func TestFractions(t *testing.T) {
	c := planted(t, "maxflow", "")
	c.Fractions = true
	if r := run(t, c); len(r.Findings) > 0 {
		t.Error(r.Text())
	}
	c.Exec, c.Out = program(t, "flows truncates"), t.TempDir()
	f := onlyFinding(t, run(t, c))
	input, err := os.ReadFile(filepath.Join(f.Folder, "input.txt"))
	if err != nil || string(input) != "2 1\n0 1 0.015625\n" || !strings.Contains(f.Describe(), "0>1:0.015625") || !strings.Contains(f.Replay, "--fractions") {
		t.Errorf("%q, %v\n%s", input, err, f.Describe())
	}
}

func TestNamedInputWithoutAGraphIsTheEmptyGraph(t *testing.T) {
	inputs := func(yield func(diff.Input, error) bool) {
		_ = yield(diff.Input{}, nil) && yield(diff.Input{Name: "empty"}, nil)
	}
	if r := run(t, diff.Options{Inputs: inputs}); r.Cases != 1 || len(r.Findings) > 0 {
		t.Error(r.Text())
	}
}
