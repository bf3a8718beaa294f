package diff_test

import (
	"bufio"
	"cmp"
	"fmt"
	"math/big"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/internal/cases"
	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/harness/internal/judge"
	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
	"github.com/tricert/tricert/internal/question"
)

// The test binary is also the external solver of the tests, with the flaws that
// its arguments name.
const programFlag = "-be-a-solver"

func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == programFlag {
		serve(os.Args[2:])
		return
	}
	os.Exit(m.Run())
}

func program(t *testing.T, flaws ...string) string {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := fmt.Sprintf(`"%s" %s %s`, self, programFlag, strings.Join(flaws, " "))
	if runtime.GOOS != "windows" {
		command = "GORACE=atexit_sleep_ms=0 " + command
	}
	return command
}

func serve(flaws []string) {
	in := bufio.NewReader(os.Stdin)
	q, _ := question.Lookup(os.Getenv("TRICERT_QUESTION") + "-" + os.Getenv("TRICERT_K"))
	if q == nil {
		q, _ = question.Lookup(os.Getenv("TRICERT_QUESTION"))
	}
	has := func(flaw string) bool { return slices.Contains(flaws, flaw) }
	q, _ = q.As(os.Getenv("TRICERT_ANSWER"))
	if os.Getenv("TRICERT_FRACTIONS") == "1" {
		q = q.InFractions()
	}
	for served, most := 0, int32(0); ; served++ {
		var d graphedit.Graph
		var m int
		if _, err := fmt.Fscan(in, &d.N, &m); err != nil {
			return
		}
		if q.Input.Weighted {
			d.Weights = []int64{}
		}
		for e := range m {
			var u, v int32
			_, _ = fmt.Fscan(in, &u, &v)
			d.AddEdge(u, v)
			if q.Input.Weighted {
				var weight float64
				_, _ = fmt.Fscan(in, &weight)
				if q.Input.Fractions {
					weight *= question.Denominator
				}
				d.Weights[e] = int64(weight)
			}
			if has("no-zeros") {
				d.Weights[e] = max(1, d.Weights[e])
			}
		}
		g := q.Pose(d.Graph())
		if has("dies-after-five") && served == 5 {
			os.Exit(4)
		}
		misbehave(g, has)
		if has("parallels") {
			d.Simplify()
		}
		if most = max(most, d.N); has("remembers") && most > 4 { // as if the vertices of a large graph were still there
			d.N = most
		}
		if has("loops") { // as if a loop were a way out of its vertex
			for i, e := range d.Edges {
				if e[0] == e[1] {
					d.Edges[i][1] = 0
				}
			}
		}
		proof := q.Solvers[0].New().Solve(q.Pose(d.Graph())).Proof
		if has("certifies") {
			_, _ = os.Stdout.Write(judge.ProofText(g, proof))
			continue
		}
		answer := distort(g, q.Claim(q.Pose(d.Graph()), proof), served, has)
		if has("flows") {
			answer = byFlows(q, g, has)
		}
		_, _ = os.Stdout.Write(q.Print(d.Graph(), answer))
		if os.Getenv("TRICERT_BATCH") == "1" {
			fmt.Println("end")
		}
	}
}

// distort makes mistakes that each need something else of a graph.
func distort(g *graph.Graph, a question.Answer, served int, has func(string) bool) question.Answer {
	degree, copies, heavy := make([]int, max(1, g.NumVertices())), map[[2]int32]int{}, false
	for _, e := range graphedit.Of(g).Edges {
		if u, v := min(e[0], e[1]), max(e[0], e[1]); u != v {
			degree[u], degree[v], copies[[2]int32{u, v}] = degree[u]+1, degree[v]+1, copies[[2]int32{u, v}]+1
			heavy = heavy || copies[[2]int32{u, v}] == 4
		}
	}
	traits := cases.TraitsOf(g)
	tree, _ := a.Proof.(*cert.SPQR)
	switch {
	case has("degree"):
		a.Value, a.Yes = big.NewInt(int64(slices.Min(degree))), slices.Min(degree) >= 3
	case has("more-if-two-triangles") && hasTwoTriangles(g), has("more-if-seven") && slices.Max(degree) >= 6:
		a.Value = plus(a.Value, 1)
	case has("order") && g.NumVertices() >= 4 && g.NumEdges() > 0: // too high or too low, as the first edge has it
		u, v := g.Edge(0)
		a.Value = plus(a.Value, cmp.Compare(u, v)|1)
	case has("blind"):
		a.Sets = nil
	case has("denies"):
		a.Yes = false
	case has("contrary-if-tiny") && g.NumVertices() <= 3:
		a.Yes = !a.Yes
	case has("heavy") && heavy, has("more-at-times") && served%4 == 2, has("more-if-square") && g.NumVertices() == 4,
		has("more-if-looped") && traits&cases.Loops != 0, has("more-if-disconnected") && traits&cases.Disconnected != 0:
		a.Value = plus(a.Value, 1)
	case has("blank-if-one-node") && len(tree.Kinds) == 1:
		a.Proof = nil
	case has("bondless") && slices.Contains(tree.Kinds, cert.Parallel):
		tree.Kinds[slices.Index(tree.Kinds, cert.Parallel)] = cert.Trivial
	}
	return a
}

// plus leaves the missing value of another question as it is.
func plus(value *big.Int, more int) *big.Int {
	if value == nil {
		return nil
	}
	return big.NewInt(value.Int64() + int64(more))
}

func hasTwoTriangles(g *graph.Graph) bool {
	return g.NumVertices() == 6 && g.NumEdges() == 6 && cases.TraitsOf(g) == cases.Disconnected
}

func misbehave(g *graph.Graph, has func(string) bool) {
	if has("refuses") && cases.TraitsOf(g)&cases.Parallels != 0 && os.Getenv("TRICERT_QUESTION") == "mincut" {
		fmt.Fprintln(os.Stderr, "ValueError: no multigraphs")
		os.Exit(1)
	}
	if has("once") && g.NumVertices() == 6 && os.Remove(os.Getenv("ONCE")) == nil {
		if has("lies") {
			fmt.Println("7\nend")
		}
		os.Exit(128 + 15) // as a shell reports SIGTERM
	}
	if has("recurses") {
		debug.SetMaxStack(1 << 20)
		if g.NumVertices() > 0 {
			search(g, graph.NewAdjacency(g), make([]bool, g.NumVertices()), 0)
		}
	}
	if has("slow") && g.NumEdges() > 1000 || has("hangs") {
		time.Sleep(time.Hour)
	}
	if name := map[int]string{4: "KeyError", 6: "ValueError"}[g.NumVertices()]; has("throws") && name != "" {
		fmt.Fprintf(os.Stderr, "%s: %d\n    at solve\n", name, g.NumEdges())
		os.Exit(1)
	}
	if g.NumEdges() < 7 {
		return
	}
	if has("crashes") {
		fmt.Fprintln(os.Stderr, "\x1b[31m<assertion> & failed")
		os.Exit(3)
	}
	if has("babbles") {
		fmt.Println("debug: start")
	}
	for has("floods") {
		fmt.Println(strings.Repeat("1 ", 1<<15))
	}
}

func search(g *graph.Graph, a *graph.Adjacency, seen []bool, v int32) {
	seen[v] = true
	for _, d := range a.Darts(v) {
		if !seen[g.Head(d)] {
			search(g, a, seen, g.Head(d))
		}
	}
}
