package graphio_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tricert/tricert/impl/graphio"
)

// run returns the output of an outside program, and skips if it is missing.
func run(t *testing.T, stdin, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is not installed", program)
	}
	cmd := exec.CommandContext(t.Context(), program, args...)
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stderr = strings.NewReader(stdin), &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, &stderr)
	}
	return string(out)
}

// pythonGraphs runs testdata/interop.py, and returns its graphs by file in the
// form of canonical.
func pythonGraphs(t *testing.T, args ...string) map[string]string {
	t.Helper()
	pythons := []string{"python3", "/usr/bin/python3"}
	i := slices.IndexFunc(pythons, func(python string) bool {
		return exec.CommandContext(t.Context(), python, "-c", "import networkx, igraph").Run() == nil
	})
	if i < 0 {
		t.Skip("Python with networkx and igraph is not installed")
	}
	var records []struct {
		File  string
		Nodes []string
		Edges [][2]string
	}
	if err := json.Unmarshal([]byte(run(t, "", pythons[i], append([]string{"testdata/interop.py"}, args...)...)), &records); err != nil || len(records) == 0 {
		t.Fatalf("%d graphs: %v", len(records), err)
	}
	graphs := map[string]string{}
	for _, r := range records {
		graphs[r.File] = canonicalOf(r.Nodes, r.Edges)
	}
	return graphs
}

func TestFilesOfNetworkxAndIgraph(t *testing.T) {
	folder := t.TempDir()
	for file, want := range pythonGraphs(t, "write", folder) {
		text, err := os.ReadFile(filepath.Join(folder, file))
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{file, "stdin"} {
			if in, err := readFrom(bytes.NewReader(text), name, options{}); err != nil {
				t.Errorf("%s: %v", file, err)
			} else if canonical(in) != want {
				t.Errorf("%s as %s:\n got %s\nwant %s", file, name, canonical(in), want)
			}
		}
	}
}

func TestNetworkxReadsOurs(t *testing.T) {
	multi := &graphio.Input{Graph: randomGraph(t, rand.New(rand.NewPCG(1, 2)), 8, 30)}
	folder, args, want := t.TempDir(), []string{"read"}, map[string]string{}
	for i, in := range []*graphio.Input{multi, awkward(t)} {
		for _, format := range []string{"sparse6", "pajek", "adjlist", "gml", "graphml", "gexf", "json"}[3*i:] {
			path := filepath.Join(folder, fmt.Sprint(i, ".", format))
			if err := os.WriteFile(path, []byte(written(t, in, format)), 0o600); err != nil {
				t.Fatal(err)
			}
			args, want[path] = append(args, path), canonical(in)
		}
	}
	got := pythonGraphs(t, args...)
	for path := range want {
		if got[path] != want[path] {
			t.Errorf("%s:\n got %s\nwant %s", path, got[path], want[path])
		}
	}
}

// Each graph of nauty is read as its own lister prints it, and written again to
// the same bytes.
func TestStreamsOfNauty(t *testing.T) {
	for _, c := range [][]string{
		{"graph6", "nauty-geng", "6"}, {"sparse6", "nauty-geng", "-s", "4"}, {"sparse6", "nauty-geng", "-s", "8", "0:6"},
		{"graph6", "nauty-genrang", "-g", "-S1", "70", "5"}, {"sparse6", "nauty-genrang", "-S1", "-e40", "64", "50"},
	} {
		stream := run(t, "", c[1], c[2:]...)
		r, err := graphio.NewReader(strings.NewReader(stream), "stdin", options{})
		if err != nil {
			t.Fatal(err)
		}
		listed := strings.Fields(run(t, stream, "nauty-listg", "-q", "-e"))
		for line := range strings.Lines(stream) {
			in, err := r.Next()
			if err != nil {
				t.Fatal(err)
			}
			fields := listed[:2+2*in.Graph.NumEdges()]
			listed = listed[len(fields):]
			var text strings.Builder
			for pair := range slices.Chunk(fields, 2) {
				fmt.Fprintln(&text, pair[0], pair[1])
			}
			if canonical(in) != canonical(mustRead(t, text.String())) || written(t, in, c[0]) != line {
				t.Fatalf("%q reads as %s and is written as %q", line, spell(in), written(t, in, c[0]))
			}
		}
	}
}

func TestFilesOfGraphviz(t *testing.T) {
	for _, text := range []string{
		strings.ReplaceAll(written(t, awkward(t), "dot"), "%", ""), // Graphviz renames nodes that begin so
		run(t, "", "gvgen", "-g", "3,4"),
		`digraph { a, b -> subgraph cluster_s { c -> { d e } } -> f:n; a -> c [key=k]; a -> c [key=k]; g; <h> -> "h" }`,
		`strict graph { a -- b -- a -- a; subgraph s { c } d -- subgraph s { e } }`,
	} {
		in := mustRead(t, text)
		counts := strings.Fields(run(t, text, "gc", "-n", "-e"))
		if got := fmt.Sprint(in.Graph.NumVertices(), in.Graph.NumEdges()); got != counts[0]+" "+counts[1] {
			t.Errorf("%s has the counts %s, but Graphviz finds %s", text, got, counts)
		}
		laidOut := mustRead(t, run(t, text, "dot", "-Tdot"))
		if _, _, placed := laidOut.Position(0); canonical(laidOut) != canonical(in) || !placed {
			t.Errorf("after layout:\n got %s\nwant %s", canonical(laidOut), canonical(in))
		}
	}
}
