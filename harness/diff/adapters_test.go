package diff_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tricert/tricert/harness/diff"
	"github.com/tricert/tricert/harness/internal/campaign"
)

func adapted(t *testing.T, command, question string, cases int64, only ...string) *campaign.Report {
	t.Helper()
	return run(t, diff.Options{
		Exec: command, Batch: true, Questions: []string{question}, Only: only,
		Seed: 1, Cases: cases, EdgeLimit: 150, Threads: 1, Timeout: patient, ShrinkTime: patient,
	})
}

func wantRight(t *testing.T, command, questions string, only ...string) {
	t.Helper()
	for question := range strings.FieldsSeq(questions) {
		if r := adapted(t, command, question, 100, only...); len(r.Findings) > 0 || r.Solvers[1].Cases < 20 {
			t.Error(r.Text())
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
	wantRight(t, python(t, "igraph"), "edge components-4 vertex mincut bridges cut-vertices blocks")
}

func TestLEMON(t *testing.T) {
	lemon := compiled(t, "lemon", "lemon/core.h", "-llemon")
	wantRight(t, lemon, "edge components components-5 mincut bridges cut-vertices blocks")
}

// The faults of docs/libraries.md are looked for in the releases that it names.
func TestNetworkX(t *testing.T) {
	networkx := python(t, "networkx")
	wantRight(t, networkx, "edge components vertex bridges cut-vertices blocks", "simple", "nontrivial")
	if version(t, strings.Fields(networkx)[0], "-c", "import networkx; print(networkx.__version__)") == "2.8.8" {
		wantFault(t, adapted(t, networkx, "mincut", 19), "loops", 3)
	}
}

func TestBoost(t *testing.T) {
	boost := compiled(t, "boost", "boost/graph/adjacency_list.hpp")
	wantRight(t, boost, "edge mincut blocks", "simple")
	wantRight(t, boost, "cut-vertices")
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
