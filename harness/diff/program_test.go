package diff_test

import (
	"bufio"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/internal/graphedit"
	"github.com/tricert/tricert/harness/internal/judge"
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
	q, _ := question.Lookup(os.Getenv("TRICERT_QUESTION"))
	has := func(flaw string) bool { return slices.Contains(flaws, flaw) }
	for served := 0; ; served++ {
		var d graphedit.Graph
		var m int
		if _, err := fmt.Fscan(in, &d.N, &m); err != nil {
			return
		}
		for range m {
			var u, v int32
			_, _ = fmt.Fscan(in, &u, &v)
			d.AddEdge(u, v)
		}
		g := d.Graph()
		misbehave(g, has)
		if has("parallels") || has("tires") && served > 0 {
			d.Simplify()
		}
		if has("loops") { // as if a loop were a way out of its vertex
			for i, e := range d.Edges {
				if e[0] == e[1] {
					d.Edges[i][1] = 0
				}
			}
		}
		proof := q.Solvers[0].New().Solve(d.Graph()).Proof
		if has("certifies") {
			_, _ = os.Stdout.Write(judge.ProofText(g, proof))
			continue
		}
		_, _ = os.Stdout.Write(q.Print(d.Graph(), q.Claim(d.Graph(), proof)))
		if os.Getenv("TRICERT_BATCH") == "1" {
			fmt.Println("end")
		}
	}
}

func misbehave(g *graph.Graph, has func(string) bool) {
	if has("recurses") {
		debug.SetMaxStack(1 << 20)
		if g.NumVertices() > 0 {
			search(g, graph.NewAdjacency(g), make([]bool, g.NumVertices()), 0)
		}
	}
	if has("slow") && g.NumEdges() > 1000 || has("hangs") && g.NumVertices() == 0 {
		time.Sleep(time.Hour)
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
