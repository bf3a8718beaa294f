package diff_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/campaign"
	"github.com/tricert/tricert/impl/graph"
)

// adapter returns the options for a question, which the form of its answer may follow: "maxflow:side".
func adapter(command, question string, only ...string) diff.Options {
	question, form, _ := strings.Cut(question, ":")
	return diff.Options{
		Exec: command, Batch: true, Questions: []string{question}, Answer: form, Only: only,
		Threads: 1, Timeout: patient, ShrinkTime: patient,
	}
}

func adapted(t *testing.T, command, question string, cases int64, only ...string) *campaign.Report {
	t.Helper()
	options := adapter(command, question, only...)
	options.Seed, options.Cases, options.EdgeLimit = 1, cases, 150
	return run(t, options)
}

// adaptedOn tests one graph, and leaves it unshrunk.
func adaptedOn(t *testing.T, command, question string, g *graph.Graph) *campaign.Report {
	t.Helper()
	options := adapter(command, question)
	options.ShrinkTime = time.Nanosecond
	options.Inputs = func(yield func(diff.Input, error) bool) { yield(diff.Input{Graph: g}, nil) }
	return run(t, options)
}

func wantRight(t *testing.T, command, questions string, only ...string) {
	t.Helper()
	for question := range strings.FieldsSeq(questions) {
		if r := adapted(t, command, question, 100, only...); len(r.Findings) > 0 || r.Solvers[1].Cases < 20 {
			t.Errorf("%s: %s", question, r.Text())
		}
	}
}

// wantFault looks for a minimum cut that is too high on a graph with the trait.
func wantFault(t *testing.T, r *campaign.Report, trait string, mostEdges int) {
	t.Helper()
	for _, g := range r.Findings {
		if g.Kind == "too high" && g.Trait == trait && g.Graph.Edges <= mostEdges {
			return
		}
	}
	t.Errorf("want a fault with %s on %d edges:\n%s", trait, mostEdges, r.Text())
}

func TestIgraph(t *testing.T) {
	igraph := python(t, "igraph")
	wantRight(t, igraph, "edge components-4 vertex vertex-4 vertex-mincut mincut mincut:side bridges cut-vertices blocks")
	wantRight(t, igraph, "weighted-mincut:side", "positive")
	wantRight(t, igraph, "directed-mincut:side maxflow maxflow:side st-mincut:side")
}

func TestLEMON(t *testing.T) {
	lemon := compiled(t, "lemon", "lemon/core.h", "-llemon")
	wantRight(t, lemon, "edge components components-5 mincut bridges cut-vertices blocks blocks:edges")
	wantRight(t, lemon, "mincut:side weighted-mincut weighted-mincut:side directed-mincut directed-mincut:side")
	wantRight(t, lemon, "maxflow maxflow:side")
}

// The faults of docs/libraries.md are looked for in the releases that it names.
func TestNetworkX(t *testing.T) {
	networkx := python(t, "networkx")
	wantRight(t, networkx, "edge components vertex bridges cut-vertices blocks", "simple", "nontrivial")
	wantRight(t, networkx+" scattered", "vertex-mincut:side weighted-mincut:side maxflow:side", "simple", "connected")
	wantRight(t, networkx+" scattered", "blocks:edges")
	if version(t, strings.Fields(networkx)[0], "-c", "import networkx; print(networkx.__version__)") == "2.8.8" {
		wantFault(t, adapted(t, networkx, "mincut", 19), "loops", 3)

		k5WithLoops := complete(t, 5, true)
		r := adaptedOn(t, networkx, "vertex-mincut", k5WithLoops)
		if !strings.Contains(r.Text(), "the answer is 6, and the right one is 4") {
			t.Errorf("want 6 for K5 with loops:\n%s", r.Text())
		}
	}
}

// triangleSolver is right about a triangle, whatever its vertices are called, but for its blocks.
const triangleSolver = `
import sys
sys.path.insert(0, "../adapters")
from protocol import serve

def names(n):
    return [7, 3, 5][:n]

serve(
    names=names,
    components_labels=lambda n, edges: {v: v for edge in edges for v in edge},
    spqr=lambda n, edges: [("S", names(n))],
    spqr_skeletons=lambda n, edges: [("S", [(u, v, -1) for u, v in edges])],
    blocks=lambda n, edges: [range(n)],
)
`

func TestPythonGlueMapsNamesBack(t *testing.T) {
	interpreter := strings.Fields(python(t, "sys"))[0]
	script := filepath.Join(t.TempDir(), "triangle.py")
	if err := os.WriteFile(script, []byte(triangleSolver), 0o600); err != nil {
		t.Fatal(err)
	}
	command := interpreter + ` -B "` + script + `"`
	triangle := complete(t, 3, false)
	for _, question := range []string{"components:labels", "spqr", "spqr:skeletons"} {
		if r := adaptedOn(t, command, question, triangle); len(r.Findings) > 0 || r.Solvers[1].Cases != 1 {
			t.Errorf("%s: %s", question, r.Text())
		}
	}
	if r := adaptedOn(t, command, "blocks", triangle); !strings.Contains(r.Text(), "unknown:0") {
		t.Errorf("numbers passed for names:\n%s", r.Text())
	}
}

func TestBoost(t *testing.T) {
	boost := compiled(t, "boost", "boost/graph/adjacency_list.hpp")
	wantRight(t, boost, "edge mincut blocks", "simple")
	wantRight(t, boost, "blocks:edges", "simple")
	wantRight(t, boost, "mincut:side weighted-mincut weighted-mincut:side", "simple", "connected")
	wantRight(t, boost, "cut-vertices maxflow")
	wantRight(t, boost+" edmonds-karp", "maxflow")
	wantRight(t, boost+" boykov-kolmogorov", "maxflow", "loop-free")
	if version(t, "sh", "-c", `printf '#include <boost/version.hpp>\nBOOST_VERSION' | g++ -E -P -x c++ -`) == "107400" {
		if r := adapted(t, boost, "blocks", 100); traits(r) != "parallels" {
			t.Error(r.Text())
		}
		r := adapted(t, boost, "mincut", 1500)
		wantFault(t, r, "parallels", 8)
		wantFault(t, r, "loops", 4)
		r = adapted(t, boost+" stoer-wagner", "mincut", 1000)
		wantFault(t, r, "loops", 3)
		wantFault(t, r, "parallels", 100)
	}
}

func complete(t *testing.T, n int32, withLoops bool) *graph.Graph {
	t.Helper()
	var edges [][2]int32
	for v := range n {
		for u := range v {
			edges = append(edges, [2]int32{u, v})
		}
		if withLoops {
			edges = append(edges, [2]int32{v, v})
		}
	}
	g, err := graph.New(int(n), edges)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func version(t *testing.T, command ...string) string {
	t.Helper()
	out, err := exec.Command(command[0], command[1:]...).Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(out))
}

// python returns the command of a library's adapter. A distribution's modules are
// for its own Python, which need not be the first on the path.
func python(t *testing.T, library string) string {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "import "+library).Run() == nil {
			return python + " -B ../adapters/" + library + "_solver.py"
		}
	}
	t.Skipf("no python3 has %s", library)
	return ""
}

// compiled returns the command of the adapter for a library that has the header.
func compiled(t *testing.T, library, header string, flags ...string) string {
	t.Helper()
	if exec.Command("g++", "-E", "-x", "c++", "-include", header, os.DevNull).Run() != nil {
		t.Skipf("no g++ has %s", header)
	}
	program := filepath.Join(t.TempDir(), library)
	args := append([]string{"-std=c++17", "-o", program, "../adapters/" + library + "_solver.cpp"}, flags...)
	if out, err := exec.Command("g++", args...).CombinedOutput(); err != nil {
		t.Fatalf("%v:\n%s", err, out)
	}
	return `"` + program + `"`
}
